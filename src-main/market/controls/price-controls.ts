import { asPrice, type Price } from '../../../shared/market/price.ts';
import type { Band } from '../../../shared/market/quotes.ts';
import { hasBreaker, type SymbolSpec } from '../../../shared/market/setup.ts';
import { MINUTE_MS, within, type Hours, type Time } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import type { Part } from '../orders/order.ts';
import type { SymbolState } from '../symbol-state.ts';
import { Breaker, type BreakerMemory } from './breaker.ts';

const HOURS: Hours = { from: BELL.open, to: BELL.close };
const LEAST_PERCENT = 10;
/** The threshold for a previous close under each price. */
const PERCENT_UNDER = [
  [5_000, 300],
  [10_000, 50],
  [50_000, 30],
  [100_000, 20],
  [300_000, 15],
] as const;

export interface SavedControls {
  readonly minute: Time;
  readonly atMinute: Price;
  readonly breaker: BreakerMemory | null;
}

function percentFor(spec: SymbolSpec): number {
  return hasBreaker(spec) ? LEAST_PERCENT : (PERCENT_UNDER.find(([under]) => spec.close < under)?.[1] ?? LEAST_PERCENT);
}

/** One symbol's marketplace thresholds (`control.threshold`), and its circuit breaker if it has one. */
export class PriceControls {
  readonly breaker: Breaker | null;
  private readonly state: SymbolState;
  private readonly percent: number;
  /** The minute of the latest sale, and the last sale at its start. */
  private minute: Time = 0;
  private atMinute: Price;
  /** The last sale when the order in hand arrived. */
  private atArrival: Price;

  constructor(state: SymbolState) {
    this.state = state;
    this.percent = percentFor(state.spec);
    this.breaker = hasBreaker(state.spec) ? new Breaker() : null;
    this.atMinute = this.atArrival = state.spec.close;
  }

  noteArrival(): void {
    this.atArrival = this.state.quote.last;
  }

  /** Hears of a print before it becomes the last sale. */
  noteSale(price: Price, inAuction: boolean): void {
    const { now } = this.state;
    this.atMinute = inAuction ? price : this.lastAtMinute;
    this.minute = now - (now % MINUTE_MS);
    this.breaker?.noteSale(now, price);
  }

  /** The band that a trade at this price would lie outside, if any. */
  breachedBy(price: Price, atArrival = this.atArrival): Band | null {
    if (!within(this.state.now, HOURS)) return null;
    const { percent, lastAtMinute } = this;
    const low = Math.ceil((Math.max(atArrival, lastAtMinute) * Math.max(0, 100 - percent)) / 100);
    const high = Math.floor((Math.min(atArrival, lastAtMinute) * (100 + percent)) / 100);
    return price < low || price > high ? { rule: 'control.threshold', low: asPrice(low), high: asPrice(high) } : null;
  }

  /** Cancels an order whose board lots are about to trade outside the band, and says whether it did. */
  stops(incoming: Part, price: Price): boolean {
    const band = incoming.lot === 'board' ? this.breachedBy(price) : null;
    if (band) this.state.cancel(incoming.order, 'control.threshold', { threshold: { price, band } });
    return band !== null;
  }

  save(): SavedControls {
    return { minute: this.minute, atMinute: this.atMinute, breaker: copyOf(this.breaker?.memory ?? null) };
  }

  load({ minute, atMinute, breaker }: SavedControls): void {
    this.minute = minute;
    this.atMinute = atMinute;
    if (this.breaker) this.breaker.memory = copyOf(breaker) ?? this.breaker.memory;
  }

  private get lastAtMinute(): Price {
    return this.state.now < this.minute + MINUTE_MS ? this.atMinute : this.state.quote.last;
  }
}

function copyOf(memory: BreakerMemory | null): BreakerMemory | null {
  const extremes = memory?.extremes;
  return memory && { ...memory, extremes: extremes ? { lows: [...extremes.lows], highs: [...extremes.highs] } : null };
}
