import { priceBand } from '../../../shared/market/fees.ts';
import type { Price } from '../../../shared/market/price.ts';
import { HOME_OF, type Venue } from '../../../shared/market/venues.ts';
import { betters, capped, isLockedOrCrossed, reaches, restingPrice, stepBack } from '../../market/sides.ts';
import type { Slice, Turn } from './turn.ts';

/** How to rest at the midpoint in each dark book that is open, under the day's rules. */
export function darkBooks({ setup, view, parent }: Turn): Omit<Slice, 'quantity'>[] {
  const meetsDark = setup.rules.switches['dark-to-dark'];
  const { price } = parent;
  const comp = meetsDark ? ({ comp: 'both' } as const) : {};
  const books = [
    { venue: HOME_OF.dark, kind: 'dark', price, instructions: { offset: 50, ...comp } },
    { venue: HOME_OF['mid-peg'], kind: 'mid-peg', price },
  ] as const;
  return books.filter(({ venue }) => setup.venues.includes(venue) && view.phase(venue) === 'continuous');
}

/** Its own side of the quote, within its limit; null while the quote is locked or crossed. */
function priceToRest({ near, far, side, view, parent }: Turn): Price | null {
  if (isLockedOrCrossed(view.nbbo)) return null;
  const last = restingPrice(side, view.last);
  const price = near ?? (far !== null && reaches(side, last, far) ? stepBack(side, far) : last);
  return price === null ? null : capped(side, price, parent.price);
}

/** The shortest queue, and of equal queues the best rebate. */
function venueToRest(turn: Turn, price: Price): Venue | undefined {
  const { view, side, setup } = turn;
  const queue = (venue: Venue): number =>
    view.depth(venue, side, 'board', 1).find((each) => each.price === price)?.size ?? 0;
  const fee = (venue: Venue): number => Number(setup.fees[venue][priceBand(price)].make);
  return turn.litVenues().sort((a, b) => queue(a) - queue(b) || fee(a) - fee(b))[0];
}

export function restInLitBook(turn: Turn, quantity: number): void {
  const price = priceToRest(turn);
  const venue = price === null ? undefined : venueToRest(turn, price);
  if (venue && quantity > 0) turn.send('lit', { quantity, price, venue });
}

export function followQuote(turn: Turn): void {
  const price = priceToRest(turn);
  for (const child of turn.children('lit'))
    if (price !== null && child.price !== null && betters(turn.side, price, child.price)) turn.follow(child, price);
}

export function leaveHaltedVenues(turn: Turn): void {
  for (const child of turn.children('lit', 'dark'))
    if (child.venue !== 'smart' && turn.view.phase(child.venue) === 'halted') turn.withdraw(child, 'halt');
}

/** The far side of the quote if it is within the limit. Otherwise it notes why it waits. */
export function quoteToTake(turn: Turn): Price | null {
  const { far, side, parent } = turn;
  if (far !== null && reaches(side, parent.price, far)) return far;
  turn.wait(far === null ? 'no-quote' : 'limit');
  return null;
}

/** An odd lot rests where the dealer does not fill it at once, and is sent again when the quote has moved away. */
export function sendOddLot(turn: Turn, quantity: number): void {
  const price = quoteToTake(turn);
  if (price === null) return;
  for (const child of turn.children('odd'))
    if (child.price !== null && betters(turn.side, price, child.price)) turn.withdraw(child, 'moved');
  if (turn.children('odd').length === 0 && turn.unsent >= quantity)
    turn.send('odd', { quantity, price, venue: 'smart' });
}
