import type { Precedence } from '../../../shared/market/events.ts';
import type { StmMode } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Nbbo } from '../../../shared/market/quotes.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import type { SymbolState } from '../symbol-state.ts';
import { hasBrokerPreference, isSelfTrade, sharesBroker, type Order, type Part } from '../orders/order.ts';
import { reaches } from '../sides.ts';
import { trade, type Terms } from '../trades.ts';
import type { TradingVenue } from '../venues/trading-venue.ts';
import { removeFromBook, type HalfBook } from './book.ts';
import type { Level } from './level.ts';
import { preventSelfTrade, stopsAtTwin } from './self-trade.ts';

/** How an incoming order may use a displayed book. */
export interface Access {
  readonly rule: RuleId;
  /** The worst price that it may trade at. */
  readonly worst: Price | null;
  readonly brokerPreference: boolean;
  readonly reserves: boolean;
  readonly stmMode: StmMode;
}

interface Matching {
  readonly state: SymbolState;
  readonly venue: TradingVenue;
  readonly incoming: Part;
  readonly access: Access;
  readonly nbbo: Nbbo;
  readonly usedUp: Part[];
}

/** Trades an incoming part against one side of a displayed book, under `lit.priority`. */
export function match(state: SymbolState, venue: TradingVenue, half: HalfBook, incoming: Part, access: Access): void {
  const { side } = incoming.order;
  let level = half.best;
  if (!level || !reaches(side, access.worst, level.price)) return;
  const matching: Matching = { state, venue, incoming, access, nbbo: state.quote.nbbo, usedUp: [] };
  while (level && incoming.left > 0 && reaches(side, access.worst, level.price)) {
    matchLevel(matching, level);
    level = access.reserves ? half.best : half.behind(level.price);
  }
  for (const part of matching.usedUp) refill(state, part);
}

function matchLevel(matching: Matching, level: Level): void {
  const { incoming, access } = matching;
  const { order } = incoming;
  if (access.brokerPreference && hasBrokerPreference(order.instructions)) {
    let jumped = false;
    for (let part = level.firstOf(order.broker), next; part && incoming.left > 0; part = next) {
      next = part.brokerNext;
      // An iceberg whose display this order has just used up still stands ahead, but was not passed.
      jumped ||= (part.previous?.shown ?? 0) > 0;
      meet(matching, level, part, jumped ? 'broker' : 'time');
    }
  }
  for (let part = level.first, next; part && incoming.left > 0; part = next) {
    next = part.next;
    if (part.shown > 0) meet(matching, level, part, 'time');
  }
  if (!access.reserves) return;
  for (let part = level.first; part && incoming.left > 0; part = level.first) meet(matching, level, part, 'reserve');
}

function meet(matching: Matching, level: Level, resting: Part, precedence: Precedence): void {
  const { state, incoming, access } = matching;
  const twins = isSelfTrade(incoming.order, resting.order);
  if (twins && preventSelfTrade(state, incoming, resting, access.stmMode)) return;
  const fromReserve = precedence === 'reserve';
  const terms: Terms = {
    rule: fromReserve ? 'lit.iceberg' : access.rule,
    quantity: Math.min(incoming.left, fromReserve ? resting.left : resting.shown),
    price: level.price,
    mark: incoming.lot === 'odd' ? 'odd' : null,
    nbbo: matching.nbbo,
    precedence,
    darkPricing: null,
  };
  trade(state, matching.venue, incoming, resting, terms, twins);
  if (!fromReserve && resting.shown === 0 && resting.left > 0) matching.usedUp.push(resting);
}

/** Shows an iceberg's next display, at the back of its price. */
export function refill(state: SymbolState, part: Part): void {
  const { level, order } = part;
  if (!level) return;
  removeFromBook(part);
  part.shown = Math.min(part.left, order.instructions.show ?? part.left);
  part.stamp = state.nextStamp();
  level.half.add(part, level.price);
  state.emit({
    type: 'refilled',
    time: state.now,
    symbol: state.symbol,
    rule: 'lit.iceberg',
    id: order.id,
    venue: part.venue,
    shown: part.shown,
    reserve: part.left - part.shown,
  });
}

/** The shares that `match` would trade, counted no further than `wanted`. */
export function available(half: HalfBook, order: Order, wanted: number, access: Access): number {
  let shares = 0;
  for (const level of half.levelsTo(access.worst)) {
    if (order.instructions.stm === undefined) {
      shares += access.reserves ? level.total : level.shown;
      if (shares >= wanted) return wanted;
      continue;
    }
    const queue = [...level.parts()];
    const preferred = (part: Part): number =>
      Number(part.brokerQueue !== null && access.brokerPreference && sharesBroker(order, part.order));
    let reserves = 0;
    for (const part of queue.sort((a, b) => preferred(b) - preferred(a))) {
      if (!isSelfTrade(order, part.order) || access.stmMode === 'suppress') {
        shares += part.shown;
        reserves += part.left - part.shown;
      } else if (stopsAtTwin(access.stmMode)) return Math.min(shares, wanted);
    }
    if (access.reserves) shares += reserves;
    if (shares >= wanted) return wanted;
  }
  return shares;
}
