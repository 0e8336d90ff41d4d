import type { BookSide } from '../../../shared/market/orders.ts';
import { asPrice, type Price } from '../../../shared/market/price.ts';
import { restingPrice } from '../sides.ts';

function distanceFrom(quote: Price): number {
  if (quote < 10_000) return 1_000;
  if (quote < 50_000) return 2_500;
  if (quote < 500_000) return 5_000;
  return quote < 1_000_000 ? 10_000 : 50_000;
}

/** `control.tick-limit`: the furthest that an order on this side trades, given the quote that it finds. Null for no end. */
export function tickLimitFrom(side: BookSide, quote: Price | undefined): Price | null {
  if (quote === undefined) return null;
  const furthest = quote + (side === 'bid' ? 1 : -1) * distanceFrom(quote);
  return furthest > 0 ? restingPrice(side, asPrice(furthest)) : null;
}
