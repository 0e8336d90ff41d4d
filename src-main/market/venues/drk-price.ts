import type { BookSide, OrderKind } from '../../../shared/market/orders.ts';
import { midpoint, UNITS_PER_DOLLAR, type Price } from '../../../shared/market/price.ts';
import type { Switches } from '../../../shared/market/profiles.ts';
import { capped, isSmall, leastImprovement, opposite, reaches, type Spread } from '../sides.ts';

/** Since 2020 an order of many board lots is large only if it is also worth more than this. */
const LARGE_ORDER_FLOOR = 30_000 * UNITS_PER_DOLLAR;

/** `drk.price`; null for a midpoint peg that sleeps. */
export function drkPrice(kind: OrderKind, side: BookSide, limit: Price | null, spread: Spread): Price | null {
  const middle = midpoint(spread.bid, spread.ask);
  if (kind === 'mid-peg') return reaches(side, limit, middle) ? middle : null;
  return capped(side, kind === 'regular' ? middle : spread[side], limit);
}

/** The furthest that a resting order goes, with a Smart Peg's discretion while the signal is off (`drk.smart-peg`). */
export function drkFurthest(
  kind: OrderKind,
  side: BookSide,
  limit: Price | null,
  spread: Spread,
  signalOn: boolean,
): Price | null {
  const discretion = kind === 'smart-peg' && !signalOn;
  return discretion ? capped(side, midpoint(spread.bid, spread.ask), limit) : drkPrice(kind, side, limit, spread);
}

/** `drk.improvement`: the worst price that an incoming order of this size may take. */
export function drkWorstAllowed(
  side: BookSide,
  quantity: number,
  boardLot: number,
  spread: Spread,
  switches: Switches,
): Price {
  const far = spread[opposite(side)];
  const small = isSmall(quantity, far, boardLot) || (switches['umir-2020'] && quantity * far <= LARGE_ORDER_FLOOR);
  return small ? leastImprovement(side, spread) : far;
}
