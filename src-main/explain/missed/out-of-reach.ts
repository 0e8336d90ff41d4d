import { VENUE_INFO } from '../../../shared/market/venues.ts';
import type { Statement } from '../../../shared/protocol/explanation.ts';
import { sentences, type Voice } from '../../../shared/wording/voice.ts';
import { hiddenReason, matchingReason, unprotectedClause } from '../reasons.ts';
import type { Misses } from './trade-reasons.ts';
import type { OutOfReach } from './trades.ts';

/** Why trades at or through an order's price were never within its reach. */
export function outOfReachReason(cause: OutOfReach, misses: Misses, v: Voice): Statement {
  const [miss] = misses;
  const venue = v.venue(miss.venue);
  const sameSide = v.say(
    `That was an incoming order on your own side, which took an order resting there. Yours rests on ${venue}, and a resting order is never routed to another venue.`,
    `C’était un ordre entrant de votre côté, qui a pris un ordre en attente là-bas. Le vôtre attend sur ${venue}, et un ordre en attente n’est jamais acheminé ailleurs.`,
  );
  switch (cause) {
    case 'auction-away':
      return v.cite(
        'auction.price',
        `That was an auction, which takes only the orders in its own book. Yours was on ${venue}.`,
        `C’était une enchère, qui ne prend que les ordres de son propre registre. Le vôtre était sur ${venue}.`,
      );
    case 'other-lot':
      return v.cite(
        'lot.size',
        'Odd lots and board lots trade apart, and neither is held to the other’s prices.',
        'Les lots irréguliers et les lots réguliers se négocient à part, sans être tenus aux prix les uns des autres.',
      );
    case 'dark-away':
      return v.cite(
        VENUE_INFO[miss.trade.venue].priority,
        `That was in a dark book, which meets only orders sent to it. Yours was on ${venue}.`,
        `C’était dans un registre opaque, qui ne réunit que les ordres qu’on y envoie. Le vôtre était sur ${venue}.`,
      );
    case 'tsx-odd':
    case 'dealer-quote':
    case 'peg':
      return matchingReason(cause, v);
    case 'hidden':
      return hiddenReason(miss.venue, v);
    case 'same-side':
      return { rule: 'protect.route', text: sameSide };
    case 'same-side-unprotected': {
      const venues = misses.map(({ trade }) => trade.venue);
      return { rule: 'quote.nbbo', text: sentences(sameSide, unprotectedClause(venues, v)) };
    }
    case 'dealer-check':
      return v.cite(
        'olob.trigger',
        'Your odd lot meets no other order. The dealer fills it at the opposite side of the NBBO, when that reaches your limit at a check, and never at another trade’s price.',
        'Votre lot irrégulier ne rencontre aucun autre ordre. Le teneur l’exécute au cours opposé du NBBO, quand celui-ci atteint votre limite lors d’une vérification, et jamais au prix d’une autre transaction.',
      );
    case 'same-side-dark':
      return miss.place === 'dark'
        ? v.cite(
            'dark.midpoint',
            'That was an order on your own side, which met a Dark order. Yours meets a Dark order only at the midpoint, and only if both take Dark orders and their caps and minimums allow it.',
            'C’était un ordre de votre côté, qui a rencontré un ordre Dark. Le vôtre n’en rencontre un qu’au point milieu, si tous deux acceptent les ordres Dark et que leurs plafonds et minimums le permettent.',
          )
        : v.cite(
            'drk.price',
            'That was an order on your own side, which met a hidden order. Resting orders there meet only at a price that both can give under the NBBO, and are tried in order of entry.',
            'C’était un ordre de votre côté, qui a rencontré un ordre caché. Les ordres en attente ne s’y rencontrent qu’à un prix que tous deux peuvent donner selon le NBBO, et sont essayés par ordre de saisie.',
          );
    case 'kept-apart':
      return v.cite(
        'dark.midpoint',
        'A minimum size (MAQ) or a self-trade key kept the incoming order from yours.',
        'Une taille minimale (MAQ) ou une clé d’autonégociation tenait l’ordre entrant à l’écart du vôtre.',
      );
    case 'ineligible':
      return v.cite(
        VENUE_INFO[miss.venue].priority,
        'The order on the other side could not trade with yours, by the prices, sizes or instructions of the two.',
        'L’ordre du côté opposé ne pouvait pas se négocier avec le vôtre, vu leurs prix, tailles ou instructions.',
      );
  }
}
