import { createSelector } from '@reduxjs/toolkit';
import { z } from 'zod';
import { LIT_VENUES } from '../../../shared/market/venues.ts';
import { definePreference } from '../../app/preferences.ts';
import { selectLitVenues } from '../../services/day/day.ts';
import type { DepthView } from './depth.ts';

export const WHOLE_BOOK: DepthView = { by: 'order', venue: 'all' };

export const depthView = definePreference<DepthView>(
  'level2.view',
  z.object({ by: z.enum(['order', 'price']), venue: z.enum(['all', ...LIT_VENUES]) }),
  WHOLE_BOOK,
);

/** The stored view may name a venue that this day does not have. */
export const selectDepthView = createSelector([depthView.select, selectLitVenues], (view, venues): DepthView => ({
  ...view,
  venue: venues.find((venue) => venue === view.venue) ?? 'all',
}));
