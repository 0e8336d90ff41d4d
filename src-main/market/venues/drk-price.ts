import type { BookSide, OrderKind } from '../../../shared/market/orders.ts';
import { midpoint, type Price } from '../../../shared/market/price.ts';
import { capped, reaches, type Spread } from '../sides.ts';

/** `drk.price`; null for a midpoint peg that sleeps. */
export function drkPrice(kind: OrderKind, side: BookSide, limit: Price | null, spread: Spread): Price | null {
  const middle = midpoint(spread.bid, spread.ask);
  if (kind === 'mid-peg') return reaches(side, limit, middle) ? middle : null;
  return capped(side, kind === 'regular' ? middle : spread[side], limit);
}
