import type { SignalState } from '../../../shared/market/quotes.ts';
import type { Time } from '../../../shared/market/time.ts';

export type Lamp = 'on' | 'recent' | 'off';

/** The signal lasts milliseconds, so its lamp glows on for this long on the viewer's own clock. */
const AFTERGLOW_MS = 1_000;

export function lampOf({ on, lastOn }: SignalState, now: Time, speed: number): Lamp {
  if (on) return 'on';
  return lastOn !== null && now - lastOn <= AFTERGLOW_MS * Math.max(1, speed) ? 'recent' : 'off';
}
