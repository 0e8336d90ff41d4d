import type {
  Appointed,
  Auctioned,
  Banned,
  ImbalancePublished,
  PhaseChanged,
  Quoted,
  Signalled,
} from '../market/events.ts';
import type { ClosingImbalance, Indication, SymbolHalt } from '../market/quotes.ts';
import { capitalised, sentences, type Voice } from './voice.ts';

/** What holds an auction up, if anything. */
export function breachSentence({ venue, price, breached, unfilled }: Indication, v: Voice): string | null {
  if (price === null) return null;
  if (breached) {
    const range = `${v.price(breached.low)} ${v.say('to', 'à')} ${v.price(breached.high)}`;
    return v.say(
      `The auction price of ${v.price(price)} lies outside ${v.venue(venue)}’s band of ${range}.`,
      `Le prix de l’enchère, ${v.price(price)}, est hors de la bande ${v.ofVenue(venue)}, de ${range}.`,
    );
  }
  if (unfilled === undefined) return null;
  return v.say(
    `At ${v.price(price)}, guaranteed orders would be left with ${v.shares(unfilled)} unfilled.`,
    `À ${v.price(price)}, il manquerait ${v.shares(unfilled)} aux ordres garantis.`,
  );
}

export function haltSentence({ since, until, move }: SymbolHalt, v: Voice): string {
  if (move && until !== null)
    return v.say(
      `A move from ${v.price(move.from)} to ${v.price(move.to)} within five minutes tripped the circuit breaker, which halts the symbol on every venue until ${v.time(until)}.`,
      `Un mouvement de ${v.price(move.from)} à ${v.price(move.to)} en cinq minutes au plus a déclenché le coupe-circuit, qui suspend le symbole sur tous les marchés jusqu’à ${v.time(until)}.`,
    );
  return v.say(
    `The symbol has been under a regulatory halt on every venue since ${v.time(since)}.`,
    `Le symbole fait l’objet d’une suspension réglementaire sur tous les marchés depuis ${v.time(since)}.`,
  );
}

export function imbalanceSentence(
  { venue, reference, paired, imbalance, imbalanceSide }: ClosingImbalance,
  v: Voice,
): string {
  const left = imbalanceSide ? `${v.shares(imbalance)} ${v.toDeal(imbalanceSide)}` : v.say('none', 'aucun');
  return v.say(
    `${v.venue(venue)} published its closing imbalance: ${left}, with ${v.count(paired)} paired at the reference of ${v.price(reference)}.`,
    `${v.venue(venue)} a publié son déséquilibre de clôture : ${left}, et un volume apparié de ${v.count(paired)} à la référence de ${v.price(reference)}.`,
  );
}

function auctionSentence({ indication, outcome, rule }: Auctioned, v: Voice): string {
  const { price, paired, imbalance, imbalanceSide } = indication;
  const venue = v.venue(indication.venue);
  const name =
    rule === 'halt.regulatory'
      ? v.say(`${venue}’s reopening auction`, `L’enchère de réouverture sur ${venue}`)
      : indication.auction === 'open'
        ? v.say(`${venue}’s opening auction`, `L’enchère d’ouverture sur ${venue}`)
        : v.say(`${venue}’s closing auction`, `L’enchère de clôture sur ${venue}`);
  if (outcome === 'delayed')
    return sentences(v.say(`${name} was delayed.`, `${name} a été retardée.`), breachSentence(indication, v));
  if (price === null || outcome === 'outside-band')
    return sentences(v.say(`${name} traded nothing.`, `${name} n’a rien négocié.`), breachSentence(indication, v));
  const side = v.toDeal(imbalanceSide ?? 'ask');
  return sentences(
    outcome === 'forced' && v.say('An operator forced the opening.', 'Un opérateur a forcé l’ouverture.'),
    v.say(
      `${name} set ${v.price(price)}, the price that traded the most: ${v.shares(paired)}.`,
      `${name} a fixé ${v.price(price)}, le prix qui négociait le plus : ${v.shares(paired)}.`,
    ),
    imbalance > 0 &&
      v.say(`That left ${v.count(imbalance)} ${side} unfilled.`, `Il restait ${v.count(imbalance)} ${side}.`),
  );
}

/** Events that are about the market, and not one order. */
export function newsSentence(
  event: PhaseChanged | Auctioned | ImbalancePublished | Quoted | Signalled | Appointed | Banned,
  v: Voice,
): string {
  switch (event.type) {
    case 'phase':
      return sentences(`${v.phase(event.venue, event.phase)}.`, event.halt && haltSentence(event.halt, v));
    case 'auction':
      return auctionSentence(event, v);
    case 'imbalance':
      return imbalanceSentence(event.imbalance, v);
    case 'quote':
      return v.say(`The NBBO is ${v.nbbo(event.nbbo)}.`, `Le NBBO est de ${v.nbbo(event.nbbo)}.`);
    case 'signal': {
      const side = event.side === 'bid' ? v.say('bid', 'acheteur') : v.say('offer', 'vendeur');
      return v.say(
        `The Quote Decay Signal went ${event.on ? 'on' : 'off'} for the ${side}.`,
        `Le signal d’érosion des cours s’est ${event.on ? 'allumé' : 'éteint'} du côté ${side}.`,
      );
    }
    case 'appointed':
      return capitalised(
        v.say(
          `${v.broker(event.broker)} is now the odd-lot dealer in ${event.symbol}.`,
          `${v.broker(event.broker)} est maintenant le teneur de lots irréguliers de ${event.symbol}.`,
        ),
      );
    case 'barred': {
      const who = v.trader(event);
      return capitalised(
        v.say(
          `${who} is ${event.barred ? 'barred' : 'no longer barred'} from odd lots.`,
          `${who} ${event.barred ? 'est exclu' : 'n’est plus exclu'} des lots irréguliers.`,
        ),
      );
    }
  }
}
