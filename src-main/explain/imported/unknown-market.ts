import type { MarketEvent, Trade } from '../../../shared/market/events.ts';
import { bookSideOf } from '../../../shared/market/orders.ts';
import type { Standing } from '../../../shared/market/standing.ts';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import type { Statement } from '../../../shared/protocol/explanation.ts';
import { takerOf } from '../../../shared/wording/fill.ts';
import { sentenceFor } from '../../../shared/wording/sentence.ts';
import { sentences, type Voice } from '../../../shared/wording/voice.ts';
import type { Market } from '../../market/market.ts';
import { isImmediateCancel } from '../event-reasons.ts';
import { contraAt } from '../reasons.ts';
import { isHidden } from '../resting-order.ts';
import { leftSentence } from '../summary.ts';
import { waitingFor } from '../waiting/waiting.ts';

/** Who took the other side of a trade, if that was not a real order. */
function standInTrade(trade: Trade, id: string, broker: number | null, quoted: boolean, v: Voice): string | null {
  const [own, other] = trade.buyer.id === id ? [trade.buyer, trade.seller] : [trade.seller, trade.buyer];
  const terms = `${v.dealt(own.side)} ${v.shares(trade.quantity)} ${v.at(trade.price)}`;
  const done = v.say(`${terms} on ${v.venue(trade.venue)}`, `${terms} sur ${v.venue(trade.venue)}`);
  const left = leftSentence(own.left, v);
  if (other.id === id) return null;
  if (other.id === null)
    return quoted
      ? null
      : sentences(
          v.say(
            `${done}, with the odd-lot dealer, at a price that a stand-in set.`,
            `${done}, avec le teneur de lots irréguliers, à un prix fixé par un substitut.`,
          ),
          left,
        );
  // A venue's own log holds other members' orders, and a reply must not name them.
  const named = other.broker === own.broker ? ` (${other.id})` : '';
  const party =
    other.broker !== broker
      ? v.say(`another order of the same file${named}`, `un autre ordre du même fichier${named}`)
      : quoted
        ? v.say('a stand-in for a row of the quote list', 'un substitut d’une ligne de la liste de cotes')
        : v.say('a stand-in for the other side, which is unknown', 'un substitut de la contrepartie, qui est inconnue');
  const priced =
    trade.taker === null
      ? v.say('An auction has one price for everyone.', 'Une enchère a un prix unique pour tous.')
      : trade.darkPricing || trade.rule.startsWith('drk.') || trade.rule === 'lit.midpoint'
        ? v.say('A dark book takes its price from the quote.', 'Un registre opaque tire son prix de la cote.')
        : takerOf(trade) === own
          ? v.say(
              'An incoming order gets the resting order’s price.',
              'Un ordre entrant obtient le prix de l’ordre en attente.',
            )
          : v.say('A resting order trades at its own price.', 'Un ordre en attente se négocie à son propre prix.');
  return sentences(v.say(`${done}, with ${party}.`, `${done}, avec ${party}.`), priced, left);
}

/** An event's sentence as it would be with every quote and queue left out. */
function withoutMarket(event: MarketEvent, id: string, v: Voice): string {
  if (event.type === 'arrived')
    return v.say(`It reached ${v.venue(event.venue)}.`, `Il a atteint ${v.venue(event.venue)}.`);
  if (event.type === 'routed') {
    const [shares, venue] = [v.shares(event.quantity), v.venue(event.venue)];
    return v.say(`The simulator sent ${shares} to ${venue}.`, `Le simulateur a envoyé ${shares} sur ${venue}.`);
  }
  if (event.type === 'booked' && event.place !== 'attached' && event.rule !== 'auction.entry') {
    const hidden = isHidden(event) || event.price === null;
    const terms = sentences(v.shares(event.quantity), !hidden && v.at(event.price));
    return v.say(
      `Booked ${terms} on ${v.venue(event.venue)}. Its place in the queue is unknown.`,
      `Inscription de ${terms} sur ${v.venue(event.venue)}. Son rang dans la file est inconnu.`,
    );
  }
  if (event.type === 'repriced' && event.away === null)
    return v.say(
      `Repriced to ${v.price(event.to)}, from a last sale or a quote that is only assumed.`,
      `Prix fixé à ${v.price(event.to)}, d’après un dernier cours ou une cote qui n’est que supposé.`,
    );
  if (isImmediateCancel(event))
    return v.say(
      `Cancelled ${v.shares(event.quantity)}: such an order never rests. What it could have traded with is unknown.`,
      `Annulation de ${v.shares(event.quantity)} : un tel ordre ne reste jamais au registre. On ignore avec quoi il aurait pu se négocier.`,
    );
  const text = sentenceFor(event, id, v.language);
  return text.replace(/ (The NBBO was|Le NBBO était de) \S+ × \S+\./, '');
}

/** An imported order's own event, told with no more of the market than the files gave. */
export function importedSentence(
  event: MarketEvent,
  id: string,
  { standIns, quoted }: { readonly standIns: number | null; readonly quoted: boolean },
  v: Voice,
): string {
  const traded = event.type === 'trade' ? standInTrade(event, id, standIns, quoted, v) : null;
  // A quote list shows only each venue's best price, and no hidden order.
  const queued = event.type === 'booked' && event.ahead === 0 && event.place !== 'olob' && !isHidden(event);
  const sought = event.rule === 'sdl.immediate' && event.type === 'cancelled';
  return traded ?? (quoted && !queued && !sought ? sentenceFor(event, id, v.language) : withoutMarket(event, id, v));
}

/** What an imported order waits for, with nothing said of a queue or a market that the files do not show. */
export function waitingInUnknownMarket(market: Market, order: Standing, quoted: boolean, v: Voice): Statement[] {
  const side = order.request.type === 'order' ? bookSideOf(order.request.side) : 'bid';
  return order.parts.flatMap((part): Statement[] => {
    const { place, venue, quantity, price } = part;
    const byQuote = place === 'olob' || isHidden(part);
    const byRule =
      ['attached', 'transit', 'overnight'].includes(place) || (place === 'held' && order.stop !== undefined);
    if (byRule || (quoted && byQuote)) return waitingFor(market, { ...order, parts: [part] }, false, v);
    const terms = sentences(v.shares(quantity), !isHidden(part) && v.at(price));
    const trading = place === 'lit' && market.view(order.request.symbol).phase(venue) === 'continuous';
    const needs = trading && price !== null ? contraAt(side, v.price(price), v) : null;
    const text = sentences(
      v.say(
        `In the simulator, ${terms} still wait on ${v.venue(venue)}.`,
        `Dans le simulateur, il reste ${terms} sur ${v.venue(venue)}.`,
      ),
      needs
        ? v.say(
            `They trade when ${needs} reaches that book. Whether one did is unknown.`,
            `L’ordre se négocie quand ${needs} atteint ce registre. On ignore si c’est arrivé.`,
          )
        : v.say('What they could have traded with is unknown.', 'On ignore avec quoi l’ordre aurait pu se négocier.'),
    );
    return [{ rule: VENUE_INFO[venue].priority, text }];
  });
}
