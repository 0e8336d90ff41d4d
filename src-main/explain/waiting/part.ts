import type { BookSide } from '../../../shared/market/orders.ts';
import { midpoint } from '../../../shared/market/price.ts';
import type { PartStanding, Standing } from '../../../shared/market/standing.ts';
import type { Voice } from '../../../shared/wording/voice.ts';
import type { Market } from '../../market/market.ts';
import type { Spread } from '../../market/sides.ts';
import type { SymbolView } from '../../market/symbol-view.ts';

/** A part of a working order, and the market around it. */
export interface WaitingPart {
  readonly market: Market;
  readonly view: SymbolView;
  readonly order: Standing;
  readonly part: PartStanding;
  readonly side: BookSide;
  /** Whether hidden orders may be told of. */
  readonly xray: boolean;
  readonly v: Voice;
}

/** "Your 50 shares are waiting in Alpha's odd-lot book." */
export function yourShares({ part, v }: WaitingPart, en: string, fr: string): string {
  const one = part.quantity === 1;
  return v.say(
    `Your ${v.shares(part.quantity)} ${one ? 'is' : 'are'} waiting ${en}.`,
    `${one ? 'Votre' : 'Vos'} ${v.shares(part.quantity)} ${one ? 'attend' : 'attendent'} ${fr}.`,
  );
}

export function sleeping({ bid, ask }: Spread, v: Voice): string {
  const middle = v.price(midpoint(bid, ask));
  return v.say(
    `It sleeps while the midpoint, now ${middle}, is beyond your limit.`,
    `L’ordre dort tant que le point milieu, maintenant de ${middle}, dépasse votre limite.`,
  );
}

/** "Your 100 shares are waiting at 10.00 on TSX." */
export function onVenue(at: WaitingPart): string {
  const { part, v } = at;
  const [price, venue] = [part.price === null ? '' : `${v.at(part.price)} `, v.venue(part.venue)];
  return yourShares(at, `${price}on ${venue}`, `${price}sur ${venue}`);
}

export function queue({ part, v }: WaitingPart): string {
  if (part.ordersAhead === 0) return v.say('You are first at that price.', 'Vous êtes en tête à ce prix.');
  const orders = v.count(part.ordersAhead);
  const many = part.ordersAhead > 1 ? 's' : '';
  return v.say(
    `Ahead of you at that price: ${v.shares(part.sharesAhead)} in ${orders} order${many}.`,
    `Devant vous à ce prix : ${v.shares(part.sharesAhead)} en ${orders} ordre${many}.`,
  );
}
