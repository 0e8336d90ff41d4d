import { z } from 'zod';
import type { Instant } from '../market/day.ts';
import type { MarketEvent } from '../market/events.ts';
import { clock, type Time } from '../market/time.ts';
import { BELL } from '../market/venues.ts';
import { orderIdField, symbolField, timeField } from './fields.ts';
import { NO_PARAMS, request } from './wire.ts';

export const SPEEDS = [0.1, 0.5, 1, 2, 5, 10, 30, 100, 300, 1_000] as const;

export const JUMPS = {
  preopen: BELL.preopen,
  beforeOpen: clock(9, 29, 50),
  midday: clock(12),
  xMocEntry: BELL.xMocEntry,
  beforeClose: clock(15, 59, 50),
} as const;

export interface ClockState {
  /** The instant that every view shows. */
  readonly time: Time;
  readonly paused: boolean;
  readonly speed: number;
  /** Set while a jump is under way. */
  readonly jump: { readonly from: Time; readonly to: Time } | null;
  /** How far the day has run: the end of the timeline. */
  readonly end: Time;
  /** Set while the views show the past. The day waits, and takes no orders from the screen. */
  readonly rewound: Instant | null;
}

/** Pausing also stops a jump. Running leaves a rewind. */
export const setClock = request()(
  'clock.set',
  z.object({ paused: z.boolean().optional(), speed: z.number().min(0.001).max(10_000).optional() }),
);

/**
 * Answers once the clock is there. A time before the day's end branches into a new day, and the original is kept;
 * a lesson or the demo goes back to it instead. With `afresh`, orders that the member typed at that very time are left
 * behind too, so that a second try at the same instant does not double the first.
 */
export const jumpTo = request<{ branched: boolean }>()(
  'clock.jump',
  z.object({ time: timeField, afresh: z.boolean().optional() }),
);

export interface Rewound extends Instant {
  /** What happened at this step, as the member may see it. None after a seek to a time. */
  readonly events: readonly MarketEvent[];
}

/** Shows a time, the entry of one of the member's orders, or a fill by its number. */
export const rewindTo = request<Rewound>()(
  'rewind.seek',
  z.union([z.object({ time: timeField }), z.object({ order: orderIdField }), z.object({ fill: z.int().min(1) })]),
);

/** Steps to the next or previous event: in one symbol if it is named, and among the member's own if `own`. */
export const rewindStep = request<Rewound>()(
  'rewind.step',
  z.object({ direction: z.enum(['forward', 'back']), symbol: symbolField.optional(), own: z.boolean().optional() }),
);

/** Back to the present. */
export const rewindLeave = request()('rewind.leave', NO_PARAMS);

/** Starts a new day, paused, from the instant shown. A lesson or the demo goes back to it instead. */
export const rewindBranch = request<{ id: string }>()('rewind.branch', NO_PARAMS);
