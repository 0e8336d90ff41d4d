import { ceilToTick } from '../../../shared/market/price.ts';
import type { Indication } from '../../../shared/market/quotes.ts';
import type { MocPeriods } from '../../../shared/market/venue-table.ts';
import { BELL, isListingMarket, type ListingMarket, type Venue } from '../../../shared/market/venues.ts';
import type { Statement } from '../../../shared/protocol/explanation.ts';
import { breachSentence, imbalanceSentence } from '../../../shared/wording/market-news.ts';
import { sentences } from '../../../shared/wording/voice.ts';
import { reaches } from '../../market/sides.ts';
import { onVenue, yourShares, type WaitingPart } from './part.ts';

export function outlook({ view, part, side, v }: WaitingPart, indication: Indication | null): string | null {
  if (!indication) return null;
  if (indication.price === null)
    return v.say('As things stand, nothing would trade.', 'En l’état, rien ne se négocierait.');
  const price = v.price(indication.price);
  const reservesLast = view.traits(indication.venue).moc !== null;
  if (!reaches(side, part.price, indication.price))
    return v.say(
      `The indicative price is ${price}, which your limit does not reach.`,
      `Le prix indicatif est de ${price}, que votre limite n’atteint pas.`,
    );
  return sentences(
    v.say(
      `The indicative price is ${price}, which your order reaches.`,
      `Le prix indicatif est de ${price}, que votre ordre atteint.`,
    ),
    indication.imbalanceSide === side &&
      v.say(
        `${v.count(indication.imbalance)} on your side would go unfilled: ${reservesLast ? 'reserves first, then ' : ''}the least aggressive and the latest.`,
        `De votre côté, ${v.count(indication.imbalance)} resteraient inexécutées : ${reservesLast ? 'd’abord les réserves, puis ' : ''}les moins agressives et les plus récentes.`,
      ),
  );
}

export function delayedOpening({ view, v }: WaitingPart, venue: Venue): Statement[] {
  const indication = isListingMarket(venue) && view.phase(venue) === 'delayed' ? view.indication(venue) : null;
  if (!indication) return [];
  const text = sentences(
    v.say(`${v.venue(venue)}’s opening is delayed.`, `L’ouverture sur ${v.venue(venue)} est retardée.`),
    breachSentence(indication, v),
    v.say(
      'It opens when an operator forces it or, under a live opening, when the price fits.',
      'Elle aura lieu quand un opérateur la forcera ou, en ouverture dynamique, quand le prix conviendra.',
    ),
  );
  return [{ rule: view.traits(venue).moc ? 'tsx.guarantee' : 'open.delayed', text }];
}

export function waitingForAuction(at: WaitingPart, venue: ListingMarket): Statement[] {
  const { view, part, v } = at;
  const indication = view.indication(venue);
  const closing = part.place === 'moc' || view.phase(venue) === 'closing';
  const time = v.time(closing ? (view.traits(venue).closingAuction ?? BELL.close) : BELL.open);
  const where = yourShares(
    at,
    `${v.at(part.price)} for ${v.venue(venue)}’s ${closing ? 'closing' : 'opening'} auction, due at ${time}`,
    `${v.at(part.price)} l’enchère ${closing ? 'de clôture' : 'd’ouverture'} sur ${v.venue(venue)}, prévue à ${time}`,
  );
  const text = sentences(where, outlook(at, closing === (indication?.auction === 'close') ? indication : null));
  return [{ rule: closing ? 'auction.close' : 'auction.entry', text }, ...delayedOpening(at, venue)];
}

/** For a closing order, and for any order in an extension of the close. */
export function waitingForClose(at: WaitingPart, { imbalance: from, freeze, extensionEnd }: MocPeriods): Statement[] {
  const { market, view, order, part, side, v } = at;
  const { imbalance } = view;
  const extended = view.phase(part.venue) === 'closing';
  const [venue, time] = [v.venue(part.venue), v.time(extended ? extensionEnd : BELL.close)];
  const where = yourShares(
    at,
    `${v.at(part.price)} for ${venue}’s closing auction, due at ${time}`,
    `${v.at(part.price)} l’enchère de clôture sur ${venue}, prévue à ${time}`,
  );
  const near = extended ? null : (imbalance?.near ?? null);
  const price =
    near !== null &&
    (reaches(side, part.price, near)
      ? v.say(`The near price is ${v.price(near)}.`, `Le prix proche est de ${v.price(near)}.`)
      : v.say(
          `The near price is ${v.price(near)}, which your limit does not reach.`,
          `Le prix proche est de ${v.price(near)}, que votre limite n’atteint pas.`,
        ));
  const odd =
    part.lot === 'odd' &&
    v.say(
      'An odd lot follows the auction: the dealer fills it if board lots trade at a price that it reaches.',
      'Un lot irrégulier suit l’enchère : le teneur l’exécute si des lots réguliers se négocient à un prix qu’il atteint.',
    );
  const statements: Statement[] = [
    { rule: 'moc.close', text: sentences(where, odd, imbalance && imbalanceSentence(imbalance, v), price) },
  ];
  const say = (rule: Statement['rule'], en: string, fr: string): Statement[] => [...statements, v.cite(rule, en, fr)];
  if (extended)
    return say(
      'moc.extension',
      'The close is extended, and meanwhile no order can be amended or cancelled.',
      'La clôture est prolongée, et aucun ordre ne se modifie ni ne s’annule d’ici là.',
    );
  if (order.entered >= freeze)
    return say(
      'moc.pegged',
      `It came in the freeze, so it goes no further than the midpoint of ${venue}’s quote at the close, and cannot be changed.`,
      `Arrivé pendant le gel, l’ordre n’ira pas au-delà du milieu des cours de ${venue} à la clôture, et ne peut pas être changé.`,
    );
  if (market.time < from)
    return say(
      'moc.periods',
      `It can be amended or cancelled until ${v.time(from)}.`,
      `L’ordre peut être modifié ou annulé jusqu’à ${v.time(from)}.`,
    );
  return market.time < freeze && part.price !== null
    ? say(
        'moc.periods',
        `It can no longer be cancelled. Until ${v.time(freeze)}, its price can be made more aggressive.`,
        `L’ordre ne s’annule plus. Jusqu’à ${v.time(freeze)}, son prix peut devenir plus agressif.`,
      )
    : say('moc.periods', 'It can no longer be amended or cancelled.', 'L’ordre ne se modifie ni ne s’annule plus.');
}

/** For what is left on TSX once it has closed. */
export function waitingAfterClose(at: WaitingPart): Statement[] {
  const { view, part, side, v } = at;
  const price = ceilToTick(view.level1().closingPrice ?? view.last);
  const [from, to, shown] = [v.time(BELL.extended), v.time(BELL.end), v.price(price)];
  const text =
    part.place !== 'held' && part.place !== 'midpoint' && reaches(side, part.price, price)
      ? v.say(
          `From ${from} to ${to} it can trade only at the closing price of ${shown}, by time.`,
          `De ${from} à ${to}, l’ordre ne peut se négocier qu’au cours de clôture de ${shown}, par ancienneté.`,
        )
      : v.say(
          `After the close only limits that reach ${shown} trade there, so it cannot trade again today.`,
          `Après la clôture, seules les limites qui atteignent ${shown} s’y négocient; l’ordre ne peut donc plus se négocier aujourd’hui.`,
        );
  return [{ rule: 'tsx.extended', text: sentences(onVenue(at), text) }];
}
