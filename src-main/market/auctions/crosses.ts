import { bookSideOf, type NewCross } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import type { SymbolState } from '../symbol-state.ts';
import type { Part } from '../orders/order.ts';
import { betters, capped, isSmall, isSpread, leastImprovement, opposite } from '../sides.ts';
import { printCross } from '../trades.ts';
import type { TradingVenue } from '../venues/trading-venue.ts';

function smallClientSide(state: SymbolState, { client, quantity }: NewCross, price: Price): 'bid' | 'ask' | null {
  return client !== null && isSmall(quantity, price, state.boardLot) ? bookSideOf(client) : null;
}

/** Why a priced cross may not print now (`lit.cross`, `xcross.client`). */
export function crossRejection(state: SymbolState, cross: NewCross, price: Price): Reason | null {
  const { nbbo } = state.quote;
  if (price < (nbbo.bid ?? price) || price > (nbbo.ask ?? price)) return { rule: 'lit.cross', price, nbbo };
  const client = smallClientSide(state, cross, price);
  const improves = client === null || (isSpread(nbbo) && betters(client, nbbo[opposite(client)], price));
  if (!improves) return { rule: 'xcross.client', price, nbbo };
  const band = cross.quantity >= state.boardLot ? state.controls?.breachedBy(price, state.quote.last) : null;
  return band ? { rule: 'control.threshold', price, band } : null;
}

/** Prints an X-COP or X-MOC at the listing market's price, or at a small client's better one. */
export function printAuctionCross(state: SymbolState, omega: TradingVenue, part: Part, price: Price): void {
  const { order } = part;
  const { nbbo } = state.quote;
  const client = order.request.type === 'cross' ? smallClientSide(state, order.request, price) : null;
  if (client === null) printCross(state, omega, part, price, 'xcross.print');
  else if (isSpread(nbbo))
    printCross(state, omega, part, capped(client, price, leastImprovement(client, nbbo)), 'xcross.client');
  else state.reject(order, { rule: 'xcross.client', price, nbbo });
}
