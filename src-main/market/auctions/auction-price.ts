import type { BookSide } from '../../../shared/market/orders.ts';
import { ceilToTick, floorToTick, tickAbove, tickBelow, type Price } from '../../../shared/market/price.ts';
import type { Band } from '../../../shared/market/quotes.ts';
import { UNLIMITED, type Book } from '../books/book.ts';
import { capped } from '../sides.ts';

export interface Uncrossing {
  readonly price: Price;
  readonly paired: number;
  /** Bids less offers at that price. */
  readonly surplus: number;
}

export interface Interest {
  readonly price: Price;
  readonly shares: number;
}

/** Only the prices that reach the other side's best, since no others can trade or add to an imbalance. */
function interestOf(books: readonly Book[], side: BookSide): Interest[] {
  const facing = books.flatMap((book) => book.facing(side).best?.price ?? []);
  if (facing.length === 0) return [];
  const furthest = facing.reduce((a, b) => capped(side, a, b));
  return books
    .flatMap((book) => [...book.own(side).levelsTo(furthest)])
    .map((level) => ({ price: level.price, shares: level.total }));
}

/** Volume and imbalance change only at a limit, so the winner is a limit, its neighbour, or next to the reference. */
function candidates(interest: readonly Interest[], reference: Price, among: Band | null): Price[] {
  const prices = new Set([floorToTick(reference), ceilToTick(reference)]);
  for (const { price } of interest) {
    if (price !== UNLIMITED.bid && price !== UNLIMITED.ask)
      prices.add(tickBelow(price)).add(price).add(tickAbove(price));
  }
  if (among) prices.add(ceilToTick(among.low)).add(floorToTick(among.high));
  const allowed = (price: Price): boolean => price > 0 && (!among || (price >= among.low && price <= among.high));
  return [...prices].filter(allowed).sort((a, b) => a - b);
}

function outranks(next: Uncrossing, best: Uncrossing, reference: Price): boolean {
  const lead =
    next.paired - best.paired ||
    Math.abs(best.surplus) - Math.abs(next.surplus) ||
    Math.abs(best.price - reference) - Math.abs(next.price - reference) ||
    next.price - best.price;
  return lead > 0;
}

/** `auction.price`; null if nothing would trade. */
export function uncross(books: readonly Book[], reference: Price, among: Band | null = null): Uncrossing | null {
  return uncrossInterest((side) => interestOf(books, side), reference, among);
}

export function uncrossInterest(
  interest: (side: BookSide) => readonly Interest[],
  reference: Price,
  among: Band | null = null,
): Uncrossing | null {
  const bids = interest('bid').toSorted((a, b) => a.price - b.price);
  const asks = interest('ask').toSorted((a, b) => a.price - b.price);
  let buying = bids.reduce((sum, { shares }) => sum + shares, 0);
  let selling = 0;
  let nextBid = 0;
  let nextAsk = 0;
  let best: Uncrossing | null = null;
  for (const price of candidates([...bids, ...asks], reference, among)) {
    for (let bid = bids[nextBid]; bid && bid.price < price; bid = bids[++nextBid]) buying -= bid.shares;
    for (let ask = asks[nextAsk]; ask && ask.price <= price; ask = asks[++nextAsk]) selling += ask.shares;
    const next = { price, paired: Math.min(buying, selling), surplus: buying - selling };
    if (next.paired > 0 && (!best || outranks(next, best, reference))) best = next;
  }
  return best;
}

export function sharesIn(books: readonly Book[], side: BookSide, price: Price | null = null): number {
  return books.flatMap((book) => [...book.own(side).levelsTo(price)]).reduce((sum, level) => sum + level.total, 0);
}
