import { VENUE_INFO } from '../../shared/market/venues.ts';
import type { RuleId } from '../../shared/rules/catalogue.ts';
import { sentences, type Voice } from '../../shared/wording/voice.ts';
import { apartReason } from './apart-reasons.ts';
import { idleReason } from './idle-reasons.ts';
import type { Miss } from './miss-tracker.ts';

/** Trades that passed an order by for one cause. */
export type Misses = [Miss, ...Miss[]];

function priorityRule({ venue, trade }: Miss): RuleId {
  return trade.mark === 'odd'
    ? 'omega.odd-book'
    : ['extended.price', 'tsx.extended', 'lit.midpoint'].includes(trade.rule)
      ? trade.rule
      : VENUE_INFO[venue].priority;
}

function roundRobin({ joined }: Miss, v: Voice): string {
  const time = v.time(joined.time);
  const [en, fr] =
    joined.by === 'trade'
      ? ['traded', 's’est négocié']
      : joined.by === 'amended'
        ? ['grew', 'a grossi']
        : ['entered', 'est entré'];
  return v.say(
    `Yours was further back in the round robin: it went to the back at ${time}, when it ${en}.`,
    `Le vôtre était plus loin dans la file tournante : il est passé à la fin à ${time}, quand il ${fr}.`,
  );
}

function smartSize(misses: Misses, v: Voice): string {
  const least = v.shares(misses.reduce((size, { trade }) => Math.min(size, trade.quantity), Infinity));
  const left = v.count(misses[0].left);
  return sentences(
    v.say(
      'An order big enough to fill the incoming one goes before the queue (smart size).',
      'Un ordre assez gros pour combler l’ordre entrant passe avant la file (taille intelligente).',
    ),
    misses.length === 1
      ? v.say(`That took ${least}, and yours had ${left}.`, `Il fallait ${least}, et le vôtre en avait ${left}.`)
      : v.say(
          `That took at least ${least}, and yours had ${left}.`,
          `Il fallait au moins ${least}, et le vôtre en avait ${left}.`,
        ),
  );
}

export function missReason(misses: Misses, v: Voice): [RuleId, string] {
  const [miss] = misses;
  // A Dark order or a peg changes its price with no event of its own.
  const moved = misses.some(({ price }) => price !== miss.price);
  const own = miss.price === null ? '' : v.price(miss.price);
  const venue = v.venue(miss.venue);
  switch (miss.cause) {
    case 'price':
      return [
        priorityRule(miss),
        moved
          ? v.say(
              `Each had a better price than yours at the time (first ${v.price(miss.trade.price)} against your ${own}), and price comes first.`,
              `Chaque fois, le prix était meilleur que le vôtre (d’abord ${v.price(miss.trade.price)} contre ${own}), et le prix prime.`,
            )
          : v.say(
              `That was a better price than your ${own}, and price comes first.`,
              `C’était un meilleur prix que le vôtre, ${own}, et le prix prime.`,
            ),
      ];
    case 'time':
      return [
        priorityRule(miss),
        v.say('At one price, earlier orders go first.', 'À prix égal, les ordres les plus anciens passent d’abord.'),
      ];
    case 'broker':
      return [
        priorityRule(miss),
        v.say(
          `The incoming order came from the same broker, and on ${venue} that comes before time.`,
          `L’ordre entrant venait du même courtier, ce qui prime l’ancienneté sur ${venue}.`,
        ),
      ];
    case 'smart-size':
      return ['dark.priority', smartSize(misses, v)];
    case 'round-robin':
      return ['dark.round-robin', roundRobin(miss, v)];
    case 'anonymous':
      return [
        priorityRule(miss),
        v.say(
          'The incoming order came from the same broker, which comes before time. Yours is anonymous, so it has no such preference.',
          'L’ordre entrant venait du même courtier, ce qui prime l’ancienneté. Le vôtre est anonyme et n’a donc pas cette préférence.',
        ),
      ];
    case 'jitney':
      return [
        'order.markers',
        v.say(
          'The incoming order came from the same broker, which comes before time. Yours is a jitney order, so it has no such preference.',
          'L’ordre entrant venait du même courtier, ce qui prime l’ancienneté. Le vôtre est un ordre jitney et n’a donc pas cette préférence.',
        ),
      ];
    case 'long-life':
      return [
        'tsx.long-life',
        v.say(
          'A long-life order goes before earlier ones at its price.',
          'Un ordre de longue durée passe avant les ordres plus anciens à son prix.',
        ),
      ];
    case 'reserve':
      return [
        'lit.iceberg',
        v.say(
          'Your display was used up, and a reserve waits for all displayed volume at its price.',
          'Votre affichage était épuisé, et une réserve passe après tout le volume affiché à son prix.',
        ),
      ];
    case 'bypass':
      return [
        'lit.bypass',
        v.say(
          `That is worse than your ${own}, but your display was used up, and a bypass order leaves reserves alone.`,
          `C’est moins bon que votre ${own}, mais votre affichage était épuisé, et un ordre de contournement ignore les réserves.`,
        ),
      ];
    case 'comp':
      return miss.trade.rule === 'dark.midpoint'
        ? [
            'dark.comp',
            v.say(
              'That was between two Dark orders, and your COMP takes SDL orders only.',
              'C’était entre deux ordres Dark, et votre COMP n’accepte que les ordres SDL.',
            ),
          ]
        : [
            'dark.comp',
            v.say(
              'The incoming order was an SDL order, and your COMP takes Dark orders only.',
              'L’ordre entrant était un ordre SDL, et votre COMP n’accepte que les ordres Dark.',
            ),
          ];
    case 'no-price':
      return [
        miss.place === 'dark' ? 'dark.cap' : miss.place === 'midpoint' ? 'lit.midpoint' : 'drk.price',
        v.say(
          `Your limit kept you out with the NBBO ${misses.length > 1 ? 'at first ' : ''}at ${v.nbbo(miss.trade.nbbo)}.`,
          `Votre limite vous écartait avec un NBBO ${misses.length > 1 ? 'd’abord ' : ''}de ${v.nbbo(miss.trade.nbbo)}.`,
        ),
      ];
    case 'drk-rank':
      return [
        'drk.priority',
        v.say(
          `Your booked price${moved ? '' : ` of ${own}`} did not reach the incoming order; a Smart Peg’s discretion did.`,
          `Votre prix inscrit${moved ? '' : ` de ${own}`} n’atteignait pas l’ordre entrant; la latitude d’un Smart Peg, oui.`,
        ),
      ];
    case 'auction':
      if (miss.trade.rule !== 'auction.allocation')
        return [
          miss.trade.rule,
          v.say(
            'The auction fills market orders first, then displayed volume before reserves. Better prices go first and then earlier orders, though an order may meet its own broker’s before those.',
            'L’enchère sert d’abord les ordres au marché, puis le volume affiché avant les réserves. Les meilleurs prix passent d’abord, puis les plus anciens, mais un ordre peut rencontrer avant eux ceux de son propre courtier.',
          ),
        ];
      return [
        'auction.allocation',
        v.say(
          'The auction fills market orders first, then better prices, then earlier orders.',
          'L’enchère sert d’abord les ordres au marché, puis les meilleurs prix, puis les plus anciens.',
        ),
      ];
    case 'auction-price':
      return [
        'auction.price',
        v.say(
          `Your limit of ${own} did not reach the auction’s price.`,
          `Votre limite de ${own} n’atteignait pas le prix de l’enchère.`,
        ),
      ];
    case 'elsewhere':
      return [
        'lit.priority',
        v.say(
          `Yours waits on ${venue}. Each venue has its own queue, and nothing stops a trade at the same price on another venue.`,
          `Le vôtre attend sur ${venue}. Chaque marché a sa propre file, et rien n’empêche une transaction au même prix ailleurs.`,
        ),
      ];
    case 'extended':
      return [
        miss.trade.rule,
        v.say(
          `That is worse than your ${own}, but ${v.venue(miss.trade.venue)}’s extended session trades at the closing price, whatever the quotes elsewhere.`,
          `C’est moins bon que votre ${own}, mais la séance prolongée sur ${v.venue(miss.trade.venue)} négocie au cours de clôture, quels que soient les cours ailleurs.`,
        ),
      ];
    case 'unprotected':
      return [
        'quote.nbbo',
        v.say(
          `That is worse than your ${own}, but ${venue}’s quotes were not protected: only a book that trades continuously, with no order delay, is.`,
          `C’est moins bon que votre ${own}, mais les cours sur ${venue} n’étaient pas protégés : seul l’est un registre en négociation continue et sans délai.`,
        ),
      ];
    case 'directed':
      return [
        'protect.dao',
        v.say(
          `That is worse than your ${own}, but a directed action order is not checked against other venues.`,
          `C’est moins bon que votre ${own}, mais un ordre à traitement imposé n’est pas comparé aux autres marchés.`,
        ),
      ];
    case 'cross':
      return [
        miss.trade.rule,
        v.say(
          'That was a cross, which resting orders do not interfere with.',
          'C’était une application, où les ordres en attente ne s’interposent pas.',
        ),
      ];
    case 'odd-book':
      return [
        'olob.entry',
        v.say(
          'Yours is on Alpha, where odd lots trade only with the dealer.',
          'Le vôtre est sur Alpha, où les lots irréguliers ne se négocient qu’avec le teneur.',
        ),
      ];
    case 'dealer':
      return [
        'omega.odd-book',
        v.say(
          'Yours is on Omega, where it meets only other odd lots sent there.',
          'Le vôtre est sur Omega, où il ne rencontre que les autres lots irréguliers qui y sont envoyés.',
        ),
      ];
    case 'stop':
    case 'held':
    case 'transit':
    case 'halted':
    case 'symbol-halted':
    case 'after-close':
    case 'awaits-auction':
      return idleReason(miss.cause, miss.venue, miss.place, v);
    default:
      return apartReason(miss.cause, misses, v);
  }
}
