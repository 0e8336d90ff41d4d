import type { DarkPricing } from '../../../shared/market/events.ts';
import type { BookSide, DarkOffset } from '../../../shared/market/orders.ts';
import { asPrice, midpoint, tickAbove, tickBelow, type Price } from '../../../shared/market/price.ts';
import { betters, capped, type Spread } from '../sides.ts';

const THREE_DECIMALS_FROM = 5_000;
const MILL = 10;

export interface DarkPrice extends DarkPricing {
  readonly price: Price;
}

/** `dark.price`, before any cap. A spread is a multiple of half a cent, so a tenth of it is whole units. */
function offsetPrice(side: BookSide, offset: DarkOffset, { bid, ask }: Spread): Price {
  if (offset === 50) return midpoint(bid, ask);
  const tenth = (ask - bid) / 10;
  return asPrice(side === 'bid' ? Math.min(bid + tenth, tickAbove(bid)) : Math.max(ask - tenth, tickBelow(ask)));
}

/** `dark.rounding`: in favour of the order that trades against this resting side. */
function rounded(side: BookSide, price: Price): Price {
  if (price < THREE_DECIMALS_FROM) return price;
  return asPrice((side === 'bid' ? Math.ceil(price / MILL) : Math.floor(price / MILL)) * MILL);
}

/** The price at which a resting Dark order would trade now; null while its cap does not improve on the quote. */
export function darkPrice(side: BookSide, offset: DarkOffset, cap: Price | null, spread: Spread): DarkPrice | null {
  const uncapped = offsetPrice(side, offset, spread);
  const exact = capped(side, uncapped, cap);
  if (!betters(side, exact, spread[side])) return null;
  const price = rounded(side, exact);
  return { price, offset, capped: exact !== uncapped, rounded: price !== exact };
}
