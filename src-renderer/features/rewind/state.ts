import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { Time } from '../../../shared/market/time.ts';
import { rewindLeave, rewindStep, rewindTo, type Rewound } from '../../../shared/protocol/clock.ts';
import type { ParamsOf } from '../../../shared/protocol/wire.ts';
import { ask } from '../../app/connection.ts';
import { selectClock, selectRewound } from '../../services/day/day.ts';
import { attempt } from '../../app/notices.ts';
import { chooseOrder, selectSymbol, watchSymbol } from '../../services/day/selection.ts';
import { addSlice, store, watch, type RootState } from '../../app/store.ts';

interface Timeline {
  readonly open: boolean;
  /** Where the handle is while the host catches up with it. */
  readonly scrubbed: Time | null;
  /** The answer to the latest step or jump. */
  readonly step: Rewound | null;
}

const CLOSED: Timeline = { open: false, scrubbed: null, step: null };

const slice = createSlice({
  name: 'rewind',
  initialState: CLOSED,
  reducers: {
    changed: (state, { payload }: PayloadAction<Partial<Timeline>>) => ({ ...state, ...payload }) as typeof state,
  },
});
export const selectTimeline = addSlice<Timeline>(slice);
const change = (timeline: Partial<Timeline>): void => void store.dispatch(slice.actions.changed(timeline));

export const selectTimelineShown = (state: RootState): boolean => selectTimeline(state).open || selectRewound(state);

export function followRewinds(): void {
  watch(selectRewound, (rewound) => rewound && change({ open: true }));
  // The handle is let go only once the panels have caught up, or it would flick back.
  watch(
    (state) => selectTimeline(state).scrubbed === selectClock(state).time,
    (caughtUp) => caughtUp && change({ scrubbed: null }),
  );
}

/** A held key must not leave the timeline stepping long after it is let go. */
const MOST_WAITING = 5;

type Seek = () => Promise<Rewound | null>;

let seeking = false;
let waiting: Seek[] = [];

/** One seek at a time. Each step counts, and a seek to a place replaces whatever still waits. */
function seek(request: Seek, { isStep = false } = {}): void {
  waiting = isStep ? [...waiting, request].slice(0, MOST_WAITING) : [request];
  if (seeking) return;
  const run = async (): Promise<void> => {
    seeking = true;
    try {
      for (let due = waiting.shift(); due; due = waiting.shift()) {
        const step = await due();
        const missed = waiting.length === 0 && step?.time !== selectTimeline(store.getState()).scrubbed;
        change(missed ? { step, scrubbed: null } : { step });
      }
    } catch (error) {
      waiting = [];
      change({ scrubbed: null });
      throw error;
    } finally {
      seeking = false;
    }
  };
  attempt(run());
}

export function scrubTo(time: Time): void {
  change({ scrubbed: time });
  seek(() => ask(rewindTo, { time }));
}

export type Scope = 'symbol' | 'own' | 'all';

export function step(direction: 'forward' | 'back', scope: Scope): void {
  const symbol = scope === 'symbol' ? selectSymbol(store.getState()) : undefined;
  seek(() => ask(rewindStep, { direction, symbol, own: scope === 'own' }), { isStep: true });
}

/** Shows an order's entry or a fill, with its symbol and order selected. */
export function goTo(target: ParamsOf<typeof rewindTo>, symbol: string, orderId: string | null): void {
  watchSymbol(symbol);
  if (orderId !== null) chooseOrder(orderId);
  seek(() => ask(rewindTo, target));
}

export function backToLive(): void {
  seek(() => ask(rewindLeave, {}));
}

export function showTimeline(open: boolean): void {
  if (!open && selectRewound(store.getState())) backToLive();
  change({ open });
}
