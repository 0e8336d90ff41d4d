import { ceilToTick, midpoint } from '../../shared/market/price.ts';
import type { SymbolHalt } from '../../shared/market/quotes.ts';
import type { MocPeriods } from '../../shared/market/venue-table.ts';
import { BELL } from '../../shared/market/venues.ts';
import type { Statement } from '../../shared/protocol/explanation.ts';
import { haltSentence, imbalanceSentence } from '../../shared/wording/market-news.ts';
import { sentences } from '../../shared/wording/voice.ts';
import { isSpread, opposite, reaches } from '../market/sides.ts';
import { termsReason, type OwnTerms } from './idle-reasons.ts';
import { outlook } from './waiting-lit.ts';
import { brokenQuote, yourShares, type WaitingPart } from './waiting-part.ts';

// What an order waits for in a halt of its symbol, and in the books and periods that the rules of 2024 add.

function onVenue(at: WaitingPart): string {
  const { part, v } = at;
  const [price, venue] = [part.price === null ? '' : `${v.at(part.price)} `, v.venue(part.venue)];
  return yourShares(at, `${price}on ${venue}`, `${price}sur ${venue}`);
}

export function waitingInHalt(at: WaitingPart, halt: SymbolHalt): Statement[] {
  const { view, part, v } = at;
  const indication = part.place === 'lit' && part.venue === view.spec.listing ? view.indication(part.venue) : null;
  const next = indication
    ? v.say('The order takes part in the reopening auction.', 'L’ordre participe à l’enchère de réouverture.')
    : part.place === 'moc'
      ? v.say(
          'If the halt lasts over the close, the order is cancelled.',
          'Si la suspension dure jusqu’à la clôture, l’ordre sera annulé.',
        )
      : v.say(
          'The order keeps its place, and cannot trade before the halt ends.',
          'L’ordre garde son rang, et ne peut se négocier avant la fin de la suspension.',
        );
  return [{ rule: halt.rule, text: sentences(onVenue(at), haltSentence(halt, v), next, outlook(at, indication)) }];
}

export function waitingOnTerms(at: WaitingPart, terms: OwnTerms): Statement[] {
  const { view, part, side, v } = at;
  const { nbbo } = view;
  const [rule, text] = termsReason(terms, v);
  const far = nbbo[opposite(side)];
  let state = v.say(`The NBBO is ${v.nbbo(nbbo)}.`, `Le NBBO est de ${v.nbbo(nbbo)}.`);
  if (view.phase(part.venue) !== 'continuous') {
    const phase = v.phase(part.venue, view.phase(part.venue));
    state = v.say(`${phase}, so it waits.`, `${phase}; l’ordre attend donc.`);
  } else if (terms !== 'peg') {
    if (view.dealer === null) state = v.say('This symbol has no dealer.', 'Ce symbole n’a pas de teneur.');
    else if (far !== null && nbbo[side] !== null && !isSpread(nbbo)) state = `${brokenQuote(nbbo, v)}.`;
  } else if (!isSpread(nbbo)) state = `${brokenQuote(nbbo, v)}.`;
  else if (part.price === null) {
    const middle = v.price(midpoint(nbbo.bid, nbbo.ask));
    state = v.say(
      `It sleeps while the midpoint, now ${middle}, is beyond your limit.`,
      `L’ordre dort tant que le point milieu, maintenant de ${middle}, dépasse votre limite.`,
    );
  }
  return [{ rule, text: sentences(onVenue(at), text, state) }];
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
  const say = (rule: Statement['rule'], en: string, fr: string): Statement[] => [
    ...statements,
    { rule, text: v.say(en, fr) },
  ];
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
