import type { BookSide } from '../../shared/market/orders.ts';
import type { Nbbo } from '../../shared/market/quotes.ts';
import type { PartStanding, Standing } from '../../shared/market/standing.ts';
import type { Voice } from '../../shared/wording/voice.ts';
import type { Market } from '../market/market.ts';
import type { SymbolView } from '../market/symbol-view.ts';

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

/** "a sell at 10.00 or lower": what could trade with an order on this side. */
export function contraAt(side: BookSide, price: string, v: Voice): string {
  return side === 'bid'
    ? v.say(`a sell at ${price} or lower`, `une vente à ${price} ou moins`)
    : v.say(`a buy at ${price} or higher`, `un achat à ${price} ou plus`);
}

/** What is wrong with an NBBO that is not a spread. */
export function brokenQuote(nbbo: Nbbo, v: Voice): string {
  const { bid, ask } = nbbo;
  const state =
    bid === null || ask === null
      ? v.say('lacks a side', 'incomplet')
      : bid === ask
        ? v.say('is locked', 'figé')
        : v.say('is crossed', 'croisé');
  return v.say(`The NBBO of ${v.nbbo(nbbo)} ${state}`, `Le NBBO de ${v.nbbo(nbbo)} est ${state}`);
}
