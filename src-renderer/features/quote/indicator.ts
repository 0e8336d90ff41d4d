import type { SignalState } from '../../../shared/market/quotes.ts';
import type { Time } from '../../../shared/market/time.ts';

export type Indicator = 'on' | 'recent' | 'off';

/** The signal lasts milliseconds, so its indicator stays lit for this long in real time. */
const LINGER_MS = 1_000;

export function indicatorOf({ on, lastOn }: SignalState, now: Time, speed: number): Indicator {
  if (on) return 'on';
  return lastOn !== null && now - lastOn <= LINGER_MS * Math.max(1, speed) ? 'recent' : 'off';
}
