import { z } from 'zod';
import { LIT_VENUES } from '../../../shared/market/venues.ts';
import { definePreference } from '../../app/preferences.ts';
import type { DepthView } from './depth.ts';

export const WHOLE_BOOK: DepthView = { by: 'order', venue: 'all' };

export const depthView = definePreference<DepthView>(
  'level2.view',
  z.object({ by: z.enum(['order', 'price']), venue: z.enum(['all', ...LIT_VENUES]) }),
  WHOLE_BOOK,
);
