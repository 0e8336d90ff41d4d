import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { z } from 'zod';
import { definePreference } from '../../app/preferences.ts';
import { addSlice, store, watch, type RootState } from '../../app/store.ts';
import { findOrder, followBlotter } from '../blotter/state.ts';
import { selectDayId, selectTradingBlock } from '../day/day.ts';
import { DEFAULT_LIMITS, type Breach, type Limits } from './limits.ts';
import { outcomeOfEvents, type Outcome } from './outcome.ts';
import { progressKey } from './progress.ts';

export const orderLimits = definePreference<Limits>(
  'order-limits',
  z.object({
    shares: z.int().positive().nullable(),
    dollars: z.int().positive().nullable(),
    percent: z
      .string()
      .regex(/^\d+(\.\d+)?$/)
      .nullable(),
  }),
  DEFAULT_LIMITS,
);

export interface PendingConfirmation {
  readonly line: string;
  readonly breaches: readonly Breach[];
}

interface Entry {
  /** The latest, however it was sent. */
  readonly outcome: Outcome | null;
  /** Counts the outcomes, so that an equal one still shows as new. */
  readonly outcomes: number;
  readonly confirmation: PendingConfirmation | null;
  readonly editingLimits: boolean;
}

const IDLE: Entry = { outcome: null, outcomes: 0, confirmation: null, editingLimits: false };

const slice = createSlice({
  name: 'entry',
  initialState: IDLE,
  reducers: { changed: (entry, { payload }: PayloadAction<Partial<Entry>>): Entry => ({ ...entry, ...payload }) },
});
export const selectEntry = addSlice<Entry>(slice);
const change = (entry: Partial<Entry>): void => void store.dispatch(slice.actions.changed(entry));

export const selectConfirmation = (state: RootState): PendingConfirmation | null => selectEntry(state).confirmation;
export const editLimits = (editingLimits: boolean): void => change({ editingLimits });

export function report<Shown extends Outcome | null>(outcome: Shown): Shown {
  const state = store.getState();
  const order = outcome?.id === undefined ? undefined : findOrder(state, outcome.id);
  const shown = order ? { ...outcome, progress: progressKey(order) } : outcome;
  change({ outcome: shown, outcomes: selectEntry(state).outcomes + 1 });
  return shown;
}

let settle: ((confirmed: boolean) => void) | null = null;

export function answer(confirmed: boolean): void {
  if (!settle) return;
  settle(confirmed);
  settle = null;
  change({ confirmation: null });
}

/** Asks the user to confirm an order. One that is still waiting counts as declined. */
export function confirm(confirmation: PendingConfirmation): Promise<boolean> {
  answer(false);
  change({ confirmation });
  return new Promise((resolve) => (settle = resolve));
}

export function startEntry(): void {
  // A speed bump can make a request too late, long after it was acknowledged.
  followBlotter((refusal) => report(outcomeOfEvents([refusal], refusal.id ?? undefined)));
  watch(selectTradingBlock, (block) => block && answer(false));
  watch(selectDayId, () => {
    answer(false);
    report(null);
  });
}
