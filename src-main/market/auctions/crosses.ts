import { bookSideOf, type NewCross } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import type { Floor } from '../floor.ts';
import type { Part } from '../order.ts';
import { betters, capped, isSmall, isSpread, leastImprovement, opposite } from '../sides.ts';
import { printCross } from '../trades.ts';
import type { TradingVenue } from '../venues/trading-venue.ts';

function smallClientSide(floor: Floor, { client, quantity }: NewCross, price: Price): 'bid' | 'ask' | null {
  return client !== null && isSmall(quantity, price, floor.boardLot) ? bookSideOf(client) : null;
}

/** Why a priced cross may not print now (`lit.cross`, `xcross.client`). */
export function crossFault(floor: Floor, cross: NewCross, price: Price): Reason | null {
  const { nbbo } = floor.quote;
  if (price < (nbbo.bid ?? price) || price > (nbbo.ask ?? price)) return { rule: 'lit.cross', price, nbbo };
  const client = smallClientSide(floor, cross, price);
  const improves = client === null || (isSpread(nbbo) && betters(client, nbbo[opposite(client)], price));
  return improves ? null : { rule: 'xcross.client', price, nbbo };
}

/** Prints an X-COP or X-MOC at the listing market's price, or at a small client's better one. */
export function printAuctionCross(floor: Floor, omega: TradingVenue, part: Part, price: Price): void {
  const { order } = part;
  const { nbbo } = floor.quote;
  const client = order.request.type === 'cross' ? smallClientSide(floor, order.request, price) : null;
  if (client === null) printCross(floor, omega, part, price, 'xcross.print');
  else if (isSpread(nbbo))
    printCross(floor, omega, part, capped(client, price, leastImprovement(client, nbbo)), 'xcross.client');
  else floor.reject(order, { rule: 'xcross.client', price, nbbo });
}
