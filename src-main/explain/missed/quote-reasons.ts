import type { BookSide } from '../../../shared/market/orders.ts';
import type { Statement } from '../../../shared/protocol/explanation.ts';
import { sentences, type Voice } from '../../../shared/wording/voice.ts';
import {
  hiddenReason,
  inactiveReason,
  matchingReason,
  priceRange,
  separateBooks,
  unprotectedClause,
  upTo,
} from '../reasons.ts';
import type { MissedQuote } from './quotes.ts';

function reasonFor(miss: MissedQuote, v: Voice): Statement {
  if ('part' in miss) return inactiveReason(miss.cause, miss.part, v);
  const { cause, quote, home } = miss;
  const [there, here] = [v.venue(quote.venue), v.venue(home)];
  switch (cause) {
    case 'not-open':
      return v.cite(
        'session.hours',
        `${there} was not trading continuously, so nothing could take that quote.`,
        `${there} ne négociait pas en continu; rien ne pouvait donc prendre ce cours.`,
      );
    case 'extended':
      return v.cite(
        'quote.nbbo',
        `${there} was in its extended session, whose quotes are not protected.`,
        `${there} était en séance prolongée, dont les cours ne sont pas protégés.`,
      );
    case 'hidden':
      return hiddenReason(home === 'smart' ? quote.venue : home, v);
    case 'tsx-odd':
    case 'dealer-quote':
    case 'peg':
      return matchingReason(cause, v);
    case 'other-lot':
      return separateBooks(v);
    case 'no-check':
      return v.cite(
        'olob.trigger',
        'An odd lot there trades only with the dealer, at a check of the odd-lot book, and never while the NBBO is locked or crossed.',
        'Un lot irrégulier ne s’y négocie qu’avec le teneur, lors d’une vérification du registre, et jamais quand le NBBO est figé ou croisé.',
      );
    case 'unprotected':
      return {
        rule: home === 'smart' ? 'router.sweep' : 'quote.nbbo',
        text: sentences(
          unprotectedClause([quote.venue], v),
          home === 'smart' && v.say('The router therefore passed it by.', 'Le routeur l’a donc laissé de côté.'),
          v.say(`Only an order sent to ${there} can take it.`, `Seul un ordre envoyé sur ${there} peut le prendre.`),
        ),
      };
    case 'resting':
      return v.cite(
        'protect.route',
        `Only an incoming order is routed: yours was already resting on ${here}, and stays there.`,
        `Seul un ordre entrant est acheminé : le vôtre attendait déjà sur ${here}, et y reste.`,
      );
    case 'directed':
      return v.cite(
        'protect.dao',
        'Yours is a directed action order, so it was not sent to other venues.',
        'Le vôtre est à traitement imposé; il n’a donc pas été envoyé aux autres marchés.',
      );
    case 'unknown':
      return v.cite('quote.nbbo', 'The order did not take it.', 'L’ordre ne l’a pas pris.');
    case 'terms':
      return v.cite(
        'quote.nbbo',
        'The order did not take it, for the reason given above.',
        'L’ordre ne l’a pas pris, pour la raison donnée plus haut.',
      );
  }
}

/** Tells one venue's quotes that were left for one cause. `side` is the order's. */
export function quoteStatement(misses: readonly [MissedQuote, ...MissedQuote[]], side: BookSide, v: Voice): Statement {
  const [first] = misses;
  const prices = priceRange(
    misses.map(({ quote }) => quote.price),
    v,
  );
  const odd = first.lot === 'odd' ? v.say(' odd lots', ' des lots irréguliers') : '';
  const terms = `${misses.length === 1 ? ` ${v.shares(first.quote.size)}` : odd} ${prices}`;
  const span = upTo(first.time, (misses.at(-1) ?? first).time, v);
  const verb =
    side === 'bid' ? v.say('offered', 'offrait') : v.say(misses.length === 1 || odd ? 'bid for' : 'bid', 'demandait');
  const { rule, text: reason } = reasonFor(first, v);
  const seen = v.say(
    `${v.venue(first.quote.venue)} ${verb}${terms}${span}, which met your price.`,
    `${v.venue(first.quote.venue)} ${verb}${terms}${span}, ce qui respectait votre prix.`,
  );
  return { rule, text: `${seen} ${reason}` };
}
