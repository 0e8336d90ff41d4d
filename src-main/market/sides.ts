import type { BookSide } from '../../shared/market/orders.ts';
import {
  asPrice,
  ceilToTick,
  floorToTick,
  midpoint,
  tickAbove,
  tickBelow,
  type Price,
} from '../../shared/market/price.ts';
import type { Nbbo } from '../../shared/market/quotes.ts';

// The rules are written for a buy. These mirror them, so that no rule is written twice.

export const BOTH_SIDES: readonly BookSide[] = ['bid', 'ask'];

export function opposite(side: BookSide): BookSide {
  return side === 'bid' ? 'ask' : 'bid';
}

/** Whether an order on this side, with this limit or none, would trade at the price. */
export function reaches(side: BookSide, limit: Price | null, price: Price): boolean {
  return limit === null || (side === 'bid' ? limit >= price : limit <= price);
}

/** Whether `price` is strictly higher than `other` for a bid, or lower for an offer. */
export function betters(side: BookSide, price: Price, other: Price): boolean {
  return side === 'bid' ? price > other : price < other;
}

/** The price, held back to the limit if there is one. */
export function capped(side: BookSide, price: Price, limit: Price | null): Price {
  return limit !== null && betters(side, price, limit) ? limit : price;
}

/** One tick less aggressive; null where no valid price is left. */
export function stepBack(side: BookSide, price: Price): Price | null {
  if (side === 'ask') return tickAbove(price);
  const below = tickBelow(price);
  return below > 0 ? below : null;
}

/** A last sale can lie between ticks, where no order may rest; the order then takes the more cautious tick. */
export function restingPrice(side: BookSide, price: Price): Price {
  const floor = floorToTick(price);
  return side === 'bid' && floor > 0 ? floor : ceilToTick(price);
}

export interface Spread {
  readonly bid: Price;
  readonly ask: Price;
}

/** Two-sided, and neither locked nor crossed. */
export function isSpread(nbbo: Nbbo): nbbo is Spread {
  return nbbo.bid !== null && nbbo.ask !== null && nbbo.bid < nbbo.ask;
}

export function isLockedOrCrossed(nbbo: Nbbo): boolean {
  return nbbo.bid !== null && nbbo.ask !== null && nbbo.bid >= nbbo.ask;
}

/** The worst price that still improves on the quote for an order on this side: a tick, or half of a one-tick spread. */
export function leastImprovement(side: BookSide, spread: Spread): Price {
  if (tickAbove(spread.bid) === spread.ask) return midpoint(spread.bid, spread.ask);
  return side === 'bid' ? tickBelow(spread.ask) : tickAbove(spread.bid);
}

/** The side that has more shares, given the bids less the offers. */
export function heavierSide(surplus: number): BookSide | null {
  return surplus === 0 ? null : surplus > 0 ? 'bid' : 'ask';
}

const SMALL_ORDER_LOTS = 50;
const SMALL_ORDER_VALUE = asPrice(1_000_000_000);

/** UMIR's small order: at most 50 board lots and at most $100,000. */
export function isSmall(quantity: number, price: Price, boardLot: number): boolean {
  return quantity <= SMALL_ORDER_LOTS * boardLot && quantity * price <= SMALL_ORDER_VALUE;
}
