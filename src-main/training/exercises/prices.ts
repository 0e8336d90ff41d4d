import type { MarketEvent } from '../../../shared/market/events.ts';
import { sharesIn } from '../../../shared/market/lots.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { SymbolSpec } from '../../../shared/market/setup.ts';
import type { Time } from '../../../shared/market/time.ts';
import { midpointOf } from '../../reports/markouts.ts';

interface Print {
  readonly time: Time;
  readonly price: Price;
  readonly quantity: number;
}

/** What one run of an exercise made public. Prices are in price units, and need not be whole. */
export class Prices {
  /** The first print of each of the listing market's auctions. */
  readonly auctions: Partial<Record<'open' | 'close', Print>> = {};
  private readonly symbol: SymbolSpec;
  private readonly midpoints: { readonly time: Time; readonly price: number }[] = [];
  private readonly prints: Print[] = [];

  constructor(symbol: SymbolSpec) {
    this.symbol = symbol;
  }

  hear(event: MarketEvent): void {
    if (event.type === 'quote') {
      const price = midpointOf(event.nbbo);
      if (price !== null) this.midpoints.push({ time: event.time, price });
    } else if (event.type === 'trade' && !event.suppressed) {
      const { time, price, quantity, mark, venue } = event;
      this.prints.push({ time, price, quantity });
      if ((mark === 'open' || mark === 'close') && venue === this.symbol.listing)
        this.auctions[mark] ??= { time, price, quantity };
    }
  }

  /** As the millisecond began. */
  midpointAt(time: Time): number {
    const { midpoints } = this;
    let [low, high] = [0, midpoints.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((midpoints[middle]?.time ?? time) < time) low = middle + 1;
      else high = middle;
    }
    return midpoints[low - 1]?.price ?? this.symbol.close;
  }

  /** Of every print from one time to another, both included. */
  vwap(from: Time, to: Time): number | null {
    const prints = this.prints.filter(({ time }) => time >= from && time <= to);
    const volume = sharesIn(prints);
    return volume === 0 ? null : prints.reduce((sum, { price, quantity }) => sum + price * quantity, 0) / volume;
  }
}
