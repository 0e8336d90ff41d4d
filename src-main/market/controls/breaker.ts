import { WHOLE_CENTS_FROM, type Price } from '../../../shared/market/price.ts';
import type { SymbolHalt } from '../../../shared/market/quotes.ts';
import { clock, MINUTE_MS, within, type Hours, type Time } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';

const HOURS: Hours = { from: BELL.open, to: clock(15, 30) };
const WIDER_UNTIL = clock(9, 50);
const WIDER_AFTER_HALT_MS = 30 * MINUTE_MS;
const WINDOW_MS = 5 * MINUTE_MS;
const HALT_MS = 5 * MINUTE_MS;
const TICKS = 20;
const PERCENT = 10;

interface Sale {
  readonly time: Time;
  readonly price: Price;
}

export interface BreakerMemory {
  /** Of the sales since the last opening, those that no later one has matched or passed. Null before the first opening. */
  extremes: { readonly lows: Sale[]; readonly highs: Sale[] } | null;
  widerUntil: Time;
}

/** In hundredths of a tick, so that a price between ticks is a whole number too. */
function ticksFromZero(price: Price): number {
  return price + Math.min(price, WHOLE_CENTS_FROM);
}

/** `control.breaker` in one symbol. */
export class Breaker {
  memory: BreakerMemory = { extremes: null, widerUntil: WIDER_UNTIL };
  /** The halt that a trade has called for. It begins as the market settles. */
  tripped: SymbolHalt | null = null;

  noteOpening(): void {
    this.memory.extremes = { lows: [], highs: [] };
  }

  noteHaltEnd(now: Time): void {
    this.memory.widerUntil = Math.max(WIDER_UNTIL, now + WIDER_AFTER_HALT_MS);
  }

  noteSale(time: Time, price: Price): void {
    const { extremes, widerUntil } = this.memory;
    if (!extremes || !within(time, HOURS)) return;
    const times = time < widerUntil ? 2 : 1;
    for (const sales of [extremes.lows, extremes.highs]) {
      while (sales[0] && sales[0].time < time - WINDOW_MS) sales.shift();
      const from = sales[0]?.price ?? price;
      const ticks = Math.abs(ticksFromZero(price) - ticksFromZero(from));
      if (ticks >= 100 * times * TICKS && 100 * Math.abs(price - from) >= times * PERCENT * from)
        this.tripped ??= { rule: 'control.breaker', since: time, until: time + HALT_MS, move: { from, to: price } };
      const sign = sales === extremes.lows ? 1 : -1;
      for (let last = sales.at(-1); last && sign * (last.price - price) >= 0; last = sales.at(-1)) sales.pop();
      sales.push({ time, price });
    }
  }
}
