import { SECOND_MS, within, type Time } from '../../../shared/market/time.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import { jumpTo, setClock } from '../../../shared/protocol/clock.ts';
import { ask } from '../../app/connection.ts';

/** Going back lands this long before the end of an order's hours, so that what it waits for comes soon. */
const LEEWAY_MS = 10 * SECOND_MS;

export const jumpClock = (time: Time): Promise<unknown> => ask(jumpTo, { time, afresh: true });

/** A time at which an order that was rejected for its hours would be taken. Null for any other rejection. */
export function timeWithinHours(reason: Reason, now: Time): Time | null {
  if (reason.rule !== 'session.hours' || reason.hours === null || within(now, reason.hours)) return null;
  return now < reason.hours.from ? reason.hours.from : reason.hours.to - LEEWAY_MS;
}

/** The clock waits there, or the hours could end again before the order is sent. */
export async function pauseAt(time: Time): Promise<void> {
  await ask(setClock, { paused: true });
  await jumpClock(time);
}
