import type { BookSide } from '../../../shared/market/orders.ts';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import type { Statement } from '../../../shared/protocol/explanation.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import { counterparty } from '../../../shared/wording/fill.ts';
import { capitalised, sentences, type Voice } from '../../../shared/wording/voice.ts';
import { inactiveReason, priceRange, upTo } from '../reasons.ts';
import { outOfReachReason } from './out-of-reach.ts';
import type { MissedTrade } from './trades.ts';

/** Trades that passed an order by for one cause. */
export type Misses = [MissedTrade, ...MissedTrade[]];

function priorityRule({ venue, trade }: MissedTrade): RuleId {
  return trade.mark === 'odd'
    ? 'omega.odd-book'
    : ['extended.price', 'tsx.extended', 'lit.midpoint'].includes(trade.rule)
      ? trade.rule
      : VENUE_INFO[venue].priority;
}

function roundRobin({ joined }: MissedTrade, v: Voice): string {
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

function missReason(misses: Misses, v: Voice): Statement {
  const [miss] = misses;
  // A Dark order or a peg changes its price with no event of its own.
  const moved = misses.some(({ price }) => price !== miss.price);
  const own = miss.price === null ? '' : v.price(miss.price);
  const venue = v.venue(miss.venue);
  switch (miss.cause) {
    case 'price':
      return moved
        ? v.cite(
            priorityRule(miss),
            `Each had a better price than yours at the time (first ${v.price(miss.trade.price)} against your ${own}), and price comes first.`,
            `Chaque fois, le prix était meilleur que le vôtre (d’abord ${v.price(miss.trade.price)} contre ${own}), et le prix prime.`,
          )
        : v.cite(
            priorityRule(miss),
            `That was a better price than your ${own}, and price comes first.`,
            `C’était un meilleur prix que le vôtre, ${own}, et le prix prime.`,
          );
    case 'time':
      return v.cite(
        priorityRule(miss),
        'At one price, earlier orders go first.',
        'À prix égal, les ordres les plus anciens passent d’abord.',
      );
    case 'broker':
      return v.cite(
        priorityRule(miss),
        `The incoming order came from the same broker, and on ${venue} that comes before time.`,
        `L’ordre entrant venait du même courtier, ce qui prime l’ancienneté sur ${venue}.`,
      );
    case 'smart-size':
      return { rule: 'dark.priority', text: smartSize(misses, v) };
    case 'round-robin':
      return { rule: 'dark.round-robin', text: roundRobin(miss, v) };
    case 'anonymous':
      return v.cite(
        priorityRule(miss),
        'The incoming order came from the same broker, which comes before time. Yours is anonymous, so it has no such preference.',
        'L’ordre entrant venait du même courtier, ce qui prime l’ancienneté. Le vôtre est anonyme et n’a donc pas cette préférence.',
      );
    case 'jitney':
      return v.cite(
        'order.markers',
        'The incoming order came from the same broker, which comes before time. Yours is a jitney order, so it has no such preference.',
        'L’ordre entrant venait du même courtier, ce qui prime l’ancienneté. Le vôtre est un ordre jitney et n’a donc pas cette préférence.',
      );
    case 'long-life':
      return v.cite(
        'tsx.long-life',
        'A long-life order goes before earlier ones at its price.',
        'Un ordre de longue durée passe avant les ordres plus anciens à son prix.',
      );
    case 'reserve':
      return v.cite(
        'lit.iceberg',
        'Your display was used up, and a reserve waits for all displayed volume at its price.',
        'Votre affichage était épuisé, et une réserve passe après tout le volume affiché à son prix.',
      );
    case 'bypass':
      return v.cite(
        'lit.bypass',
        `That is worse than your ${own}, but your display was used up, and a bypass order leaves reserves alone.`,
        `C’est moins bon que votre ${own}, mais votre affichage était épuisé, et un ordre de contournement ignore les réserves.`,
      );
    case 'comp':
      return miss.trade.rule === 'dark.midpoint'
        ? v.cite(
            'dark.comp',
            'That was between two Dark orders, and your COMP takes SDL orders only.',
            'C’était entre deux ordres Dark, et votre COMP n’accepte que les ordres SDL.',
          )
        : v.cite(
            'dark.comp',
            'The incoming order was an SDL order, and your COMP takes Dark orders only.',
            'L’ordre entrant était un ordre SDL, et votre COMP n’accepte que les ordres Dark.',
          );
    case 'no-price':
      return v.cite(
        miss.place === 'dark' ? 'dark.cap' : miss.place === 'midpoint' ? 'lit.midpoint' : 'drk.price',
        `Your limit kept you out with the NBBO ${misses.length > 1 ? 'at first ' : ''}at ${v.nbbo(miss.trade.nbbo)}.`,
        `Votre limite vous écartait avec un NBBO ${misses.length > 1 ? 'd’abord ' : ''}de ${v.nbbo(miss.trade.nbbo)}.`,
      );
    case 'drk-rank':
      return v.cite(
        'drk.priority',
        `Your booked price${moved ? '' : ` of ${own}`} did not reach the incoming order; a Smart Peg’s discretion did.`,
        `Votre prix inscrit${moved ? '' : ` de ${own}`} n’atteignait pas l’ordre entrant; la latitude d’un Smart Peg, oui.`,
      );
    case 'auction':
      if (miss.trade.rule !== 'auction.allocation')
        return v.cite(
          miss.trade.rule,
          'The auction fills market orders first, then displayed volume before reserves. Better prices go first and then earlier orders, though an order may meet its own broker’s before those.',
          'L’enchère sert d’abord les ordres au marché, puis le volume affiché avant les réserves. Les meilleurs prix passent d’abord, puis les plus anciens, mais un ordre peut rencontrer avant eux ceux de son propre courtier.',
        );
      return v.cite(
        'auction.allocation',
        'The auction fills market orders first, then better prices, then earlier orders.',
        'L’enchère sert d’abord les ordres au marché, puis les meilleurs prix, puis les plus anciens.',
      );
    case 'auction-price':
      return v.cite(
        'auction.price',
        `Your limit of ${own} did not reach the auction’s price.`,
        `Votre limite de ${own} n’atteignait pas le prix de l’enchère.`,
      );
    case 'elsewhere':
      return v.cite(
        'lit.priority',
        `Yours waits on ${venue}. Each venue has its own queue, and nothing stops a trade at the same price on another venue.`,
        `Le vôtre attend sur ${venue}. Chaque marché a sa propre file, et rien n’empêche une transaction au même prix ailleurs.`,
      );
    case 'extended':
      return v.cite(
        miss.trade.rule,
        `That is worse than your ${own}, but ${v.venue(miss.trade.venue)}’s extended session trades at the closing price, whatever the quotes elsewhere.`,
        `C’est moins bon que votre ${own}, mais la séance prolongée sur ${v.venue(miss.trade.venue)} négocie au cours de clôture, quels que soient les cours ailleurs.`,
      );
    case 'unprotected':
      return v.cite(
        'quote.nbbo',
        `That is worse than your ${own}, but ${venue}’s quotes were not protected: only a book that trades continuously, with no order delay, is.`,
        `C’est moins bon que votre ${own}, mais les cours sur ${venue} n’étaient pas protégés : seul l’est un registre en négociation continue et sans délai.`,
      );
    case 'directed':
      return v.cite(
        'protect.dao',
        `That is worse than your ${own}, but a directed action order is not checked against other venues.`,
        `C’est moins bon que votre ${own}, mais un ordre à traitement imposé n’est pas comparé aux autres marchés.`,
      );
    case 'cross':
      return v.cite(
        miss.trade.rule,
        'That was a cross, which resting orders do not interfere with.',
        'C’était une application, où les ordres en attente ne s’interposent pas.',
      );
    case 'odd-book':
      return v.cite(
        'olob.entry',
        'Yours is on Alpha, where odd lots trade only with the dealer.',
        'Le vôtre est sur Alpha, où les lots irréguliers ne se négocient qu’avec le teneur.',
      );
    case 'dealer':
      return v.cite(
        'omega.odd-book',
        'Yours is on Omega, where it meets only other odd lots sent there.',
        'Le vôtre est sur Omega, où il ne rencontre que les autres lots irréguliers qui y sont envoyés.',
      );
    case 'stop':
    case 'held':
    case 'transit':
    case 'halted':
    case 'symbol-halted':
    case 'after-close':
    case 'awaits-auction':
      return inactiveReason(miss.cause, miss, v);
    default:
      return outOfReachReason(miss.cause, misses, v);
  }
}

/** Tells several misses as one. `named` gives the other orders' ids. */
export function tradeStatement(misses: Misses, side: BookSide, named: boolean, v: Voice): Statement {
  const [first] = misses;
  const trades = misses.map((miss) => miss.trade);
  const shares = v.shares(trades.reduce((sum, trade) => sum + trade.quantity, 0));
  const prices = priceRange(
    trades.map(({ price }) => price),
    v,
  );
  const where = v.list([...new Set(trades.map((trade) => v.venue(trade.venue)))]);
  const parties = trades.map((trade) => (side === 'bid' ? trade.buyer : trade.seller));
  const ids = [...new Set(parties.map((party) => party.id))];
  const [party] = parties;
  const names = named && ids.length <= 4 && !ids.includes(null) ? v.list(ids.map(String)) : null;
  const who =
    party && ids.length === 1
      ? names
        ? v.say(
            `order ${names} (${counterparty(party, v)})`,
            `l’ordre ${names} (${counterparty(party, v).replace(/^le /, '')})`,
          )
        : counterparty(party, v)
      : names
        ? v.say(`orders ${names}`, `les ordres ${names}`)
        : v.say(`${v.count(ids.length)} other orders`, `${v.count(ids.length)} autres ordres`);
  const span = upTo(first.trade.time, (trades.at(-1) ?? first.trade).time, v);
  const { rule, text: reason } = missReason(misses, v);
  const traded = v.say(
    `${who} traded ${shares} ${prices} on ${where}${span}.`,
    `${who} ${ids.length > 1 ? 'ont' : 'a'} négocié ${shares} ${prices} sur ${where}${span}.`,
  );
  return { rule, text: `${capitalised(traded)} ${reason}` };
}
