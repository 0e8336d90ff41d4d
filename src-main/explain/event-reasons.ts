import type { OrderState } from '../../shared/accounts/blotter.ts';
import type { Activated, Ended, MarketEvent } from '../../shared/market/events.ts';
import { bookSideOf, type BookSide, type NewOrder } from '../../shared/market/orders.ts';
import { midpoint } from '../../shared/market/price.ts';
import type { Switches } from '../../shared/market/profiles.ts';
import type { Nbbo } from '../../shared/market/quotes.ts';
import { isDarkVenue, oddLotsOn } from '../../shared/market/venues.ts';
import type { Statement } from '../../shared/protocol/explanation.ts';
import type { Voice } from '../../shared/wording/voice.ts';
import { isLockedOrCrossed, isSpread, opposite, reaches, type Spread } from '../market/sides.ts';
import { drkFurthest, drkWorstAllowed } from '../market/venues/drk-price.ts';
import { brokenQuote, matchingReason, noDarkTrading } from './reasons.ts';
import { oddLotMatchingOn } from './resting-order.ts';

/** An order as one of its events left it. */
interface Context {
  readonly order: OrderState;
  readonly request: NewOrder;
  readonly side: BookSide;
  readonly boardLot: number;
  readonly switches: Switches;
  readonly v: Voice;
}

function improvementNeeded({ order, side, boardLot, switches, v }: Context, spread: Spread): Statement | null {
  const far = spread[opposite(side)];
  const worst = drkWorstAllowed(side, order.quantity, boardLot, spread, switches);
  if (order.request.kind !== 'regular' || !reaches(side, order.price, far) || worst === far) return null;
  const [needed, quote] = [v.price(worst), v.price(far)];
  return v.cite(
    'drk.improvement',
    `${switches['umir-2020'] ? 'An order of at most $30,000, or of at most 50 board lots and $100,000,' : 'An order of at most 50 board lots and $100,000'} must improve on the quote: it needed ${needed} or better, and could not take an order booked at ${quote}.`,
    `${switches['umir-2020'] ? 'Un ordre d’au plus 30 000 $, ou d’au plus 50 lots réguliers et 100 000 $,' : 'Un ordre d’au plus 50 lots réguliers et 100 000 $'} doit améliorer le cours : il lui fallait ${needed} ou mieux, et il ne pouvait pas prendre un ordre inscrit à ${quote}.`,
  );
}

function shortOnDrk(at: Context, spread: Spread): Statement | null {
  const { order, request, side, v } = at;
  const middle = midpoint(spread.bid, spread.ask);
  if (drkFurthest(request.kind, side, order.price, spread, false) === middle) return improvementNeeded(at, spread);
  return v.cite(
    'drk.price',
    `No order on Alpha DRK gives more than the midpoint, ${v.price(middle)}, and yours did not go that far.`,
    `Aucun ordre sur Alpha DRK ne va au-delà du point milieu, ${v.price(middle)}, et le vôtre n’allait pas jusque-là.`,
  );
}

function noDealerPrice({ side, v }: Context, nbbo: Nbbo): Statement {
  const far = nbbo[opposite(side)];
  const best = v.best(opposite(side));
  const text = isLockedOrCrossed(nbbo)
    ? v.say(
        `${brokenQuote(nbbo, v)}, so the dealer could not trade.`,
        `${brokenQuote(nbbo, v)}; le teneur ne pouvait donc pas négocier.`,
      )
    : v.say(
        `The dealer trades only at ${best}, and ${far === null ? 'there was none' : `your limit did not reach ${v.price(far)}`}.`,
        `Le prix du teneur est toujours ${best}, et ${far === null ? 'il n’y en avait pas' : `votre limite n’atteignait pas ${v.price(far)}`}.`,
      );
  return { rule: 'olob.incoming', text };
}

/** Why an order that may not rest found no more to trade with. */
function shortfall(at: Context, { quantity, facts }: Ended): Statement | null {
  const { order, boardLot, v } = at;
  const { kind, venue, instructions } = order.request;
  const nbbo = facts?.nbbo;
  if (nbbo && kind === 'sdl') return isSpread(nbbo) ? null : noDarkTrading('dark.quote', nbbo, v);
  if (nbbo && isDarkVenue(venue)) return isSpread(nbbo) ? shortOnDrk(at, nbbo) : noDarkTrading('drk.price', nbbo, v);
  const oddLots = venue === 'smart' ? 'dealer' : oddLotsOn(venue, at.switches);
  const special = kind === 'mid-peg' ? 'peg' : quantity < boardLot ? oddLotMatchingOn(oddLots, at.switches) : null;
  if (nbbo && special) return matchingReason(special, v);
  // The router's odd part comes with an NBBO only from Alpha's dealer.
  if (nbbo && quantity < boardLot) return noDealerPrice(at, nbbo);
  if (quantity % boardLot > 0 && (oddLots === 'book' || quantity < boardLot)) {
    return v.cite(
      'omega.odd-book',
      'Odd shares on Omega meet only other odd lots there, never board lots.',
      'Sur Omega, un lot irrégulier ne rencontre que d’autres lots irréguliers, jamais des lots réguliers.',
    );
  }
  if (!instructions.bypass) return null;
  return v.cite(
    'lit.bypass',
    'A bypass order trades with displayed volume only, never with an iceberg’s reserve.',
    'Un ordre de contournement ne se négocie qu’avec le volume affiché, jamais avec la réserve d’un iceberg.',
  );
}

function olboCap({ side, v }: Context, { rule, trigger, price, nbbo }: Activated): Statement | null {
  const uncapped = rule === 'olbo.active' ? trigger : (nbbo[side] ?? trigger);
  if (price === null || price === uncapped) return null;
  return v.cite(
    'olbo.passive',
    `Your limit of ${v.price(price)} capped it: without one it would have been priced at ${v.price(uncapped)}.`,
    `Votre limite de ${v.price(price)} l’a plafonné : sans elle, son prix aurait été de ${v.price(uncapped)}.`,
  );
}

/** The end of an order that may not rest. */
export function isImmediateCancel(event: MarketEvent): event is Ended & { readonly type: 'cancelled' } {
  return event.type === 'cancelled' && ['lit.fak', 'lit.fok', 'sdl.immediate'].includes(event.rule);
}

/** The reason behind one of an order's own events, where the event alone does not show it. It uses public data only. */
export function reasonBehind(
  event: MarketEvent,
  order: OrderState,
  boardLot: number,
  switches: Switches,
  v: Voice,
): Statement | null {
  if (order.request.type !== 'order') return null;
  const at: Context = { order, request: order.request, side: bookSideOf(order.request.side), boardLot, switches, v };
  if (event.type === 'activated') return event.rule === 'lit.stop' ? null : olboCap(at, event);
  if (event.type === 'booked')
    return event.place === 'drk' && isSpread(event.nbbo) ? improvementNeeded(at, event.nbbo) : null;
  return isImmediateCancel(event) ? shortfall(at, event) : null;
}
