import type { Appointed, Auctioned, Banned, PhaseChanged, Quoted, Signalled } from '../market/events.ts';
import type { Indication, SymbolHalt } from '../market/quotes.ts';
import { capitalised, sentences, type Voice } from './voice.ts';

export function breachSentence({ price, breached }: Indication, v: Voice): string | null {
  if (price === null || !breached) return null;
  const range = `${v.price(breached.low)} ${v.say('to', 'à')} ${v.price(breached.high)}`;
  return v.say(
    `The auction price of ${v.price(price)} lies outside Alpha’s band of ${range}.`,
    `Le prix de l’enchère, ${v.price(price)}, est hors de la bande d’Alpha, de ${range}.`,
  );
}

export function haltSentence({ since }: SymbolHalt, v: Voice): string {
  return v.say(
    `The symbol has been under a regulatory halt on every venue since ${v.time(since)}.`,
    `Le symbole fait l’objet d’une suspension réglementaire sur tous les marchés depuis ${v.time(since)}.`,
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
  const side = imbalanceSide === 'bid' ? v.say('to buy', 'à l’achat') : v.say('to sell', 'à la vente');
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
  event: PhaseChanged | Auctioned | Quoted | Signalled | Appointed | Banned,
  v: Voice,
): string {
  switch (event.type) {
    case 'phase':
      return sentences(`${v.phase(event.venue, event.phase)}.`, event.halt && haltSentence(event.halt, v));
    case 'auction':
      return auctionSentence(event, v);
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
      const who =
        event.trader === null
          ? v.broker(event.broker)
          : v.say(`trader ${event.trader}`, `le négociateur ${event.trader}`);
      return capitalised(
        v.say(
          `${who} is ${event.barred ? 'barred' : 'no longer barred'} from odd lots.`,
          `${who} ${event.barred ? 'est exclu' : 'n’est plus exclu'} des lots irréguliers.`,
        ),
      );
    }
  }
}
