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
  /** The shares of the incoming part that were not sent to this book. */
  readonly unsent: number;
  readonly nbbo: Nbbo;
  readonly usedUp: Part[];
}

/** Trades an incoming part against one side of a displayed book, under `lit.priority`. */
export function match(
  state: SymbolState,
  venue: TradingVenue,
  half: HalfBook,
  incoming: Part,
  access: Access,
  unsent = 0,
): void {
  const { side } = incoming.order;
  let level = half.best;
  if (!level || !reaches(side, access.worst, level.price)) return;
  const matching: Matching = { state, venue, incoming, access, unsent, nbbo: state.quote.nbbo, usedUp: [] };
  while (level && incoming.left > unsent && reaches(side, access.worst, level.price)) {
    if (state.controls?.stops(incoming, level.price)) break;
    matchLevel(matching, level);
    level = access.reserves ? half.best : half.behind(level.price);
  }
  for (const part of matching.usedUp) refill(state, part);
}

/** Trades an incoming part with these orders at one price, whatever theirs: the displays in turn, then the reserves. */
export function matchAt(
  state: SymbolState,
  venue: TradingVenue,
  queue: readonly Part[],
  incoming: Part,
  access: Access & { worst: Price },
): void {
  const matching: Matching = { state, venue, incoming, access, unsent: 0, nbbo: state.quote.nbbo, usedUp: [] };
  for (const part of queue) if (incoming.left > 0 && part.left > 0) meet(matching, access.worst, part, 'time');
  for (const part of access.reserves ? queue : [])
    if (incoming.left > 0 && part.left > 0) meet(matching, access.worst, part, 'reserve');
  for (const part of matching.usedUp) refill(state, part);
}

function matchLevel(matching: Matching, level: Level): void {
  const { incoming, access, unsent } = matching;
  const { order } = incoming;
  const { price, longLife } = level;
  if (access.brokerPreference && level.half.brokerPreference && hasBrokerPreference(order.instructions)) {
    if (longLife) meetLongLife(matching, price, longLife, true);
    let jumped = false;
    for (let part = level.firstOf(order.broker), next; part && incoming.left > unsent; part = next) {
      next = part.brokerNext;
      // An iceberg whose display this order has just used up still stands ahead, but was not passed.
      jumped ||= (part.previous?.shown ?? 0) > 0;
      if (part.shown > 0) meet(matching, price, part, jumped ? 'broker' : 'time');
    }
  }
  if (longLife) meetLongLife(matching, price, longLife, false);
  for (let part = level.first, next; part && incoming.left > unsent; part = next) {
    next = part.next;
    if (part.shown > 0) meet(matching, price, part, 'time');
  }
  if (!access.reserves) return;
  if (longLife) for (const part of longLife) if (incoming.left > unsent) meet(matching, price, part, 'reserve');
  for (let part = level.first; part && incoming.left > unsent; part = level.first)
    meet(matching, price, part, 'reserve');
}

/** `tsx.long-life`: the displays that go first among the incoming broker's own orders, or among the others. */
function meetLongLife(matching: Matching, price: Price, parts: Iterable<Part>, ownBroker: boolean): void {
  const { incoming, unsent } = matching;
  for (const part of parts) {
    if (incoming.left <= unsent) return;
    if (part.shown === 0 || (ownBroker && !sharesBroker(incoming.order, part.order))) continue;
    let passed = part.previous;
    while (passed?.shown === 0) passed = passed.previous;
    const byBroker = ownBroker && passed && !sharesBroker(incoming.order, passed.order);
    meet(matching, price, part, byBroker ? 'broker' : passed ? 'long-life' : 'time');
  }
}

function meet(matching: Matching, price: Price, resting: Part, precedence: Precedence): void {
  const { state, incoming, access } = matching;
  const twins = isSelfTrade(incoming.order, resting.order);
  if (twins && preventSelfTrade(state, incoming, resting, access.stmMode)) return;
  const fromReserve = precedence === 'reserve';
  const terms: Terms = {
    rule: fromReserve ? 'lit.iceberg' : access.rule,
    quantity: Math.min(incoming.left - matching.unsent, fromReserve ? resting.left : resting.shown),
    price,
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

/** What an order would get from a queue, and whether a twin there would stop it. */
export function availableIn(
  queue: readonly Part[],
  order: Order,
  { reserves, stmMode }: Pick<Access, 'reserves' | 'stmMode'>,
): { shares: number; stopped: boolean } {
  let [shown, hidden] = [0, 0];
  for (const part of queue) {
    if (!isSelfTrade(order, part.order) || stmMode === 'suppress') {
      // An order that shows nothing has no reserve: it trades whole in its turn.
      shown += part.shown || part.left;
      hidden += part.shown && part.left - part.shown;
    } else if (stopsAtTwin(stmMode)) return { shares: shown, stopped: true };
  }
  return { shares: shown + (reserves ? hidden : 0), stopped: false };
}

/** The shares that `match` would trade, counted no further than `wanted`. */
export function available(state: SymbolState, half: HalfBook, incoming: Part, wanted: number, access: Access): number {
  const { order } = incoming;
  const rank = (part: Part): number =>
    2 * Number(half.brokerPreference && access.brokerPreference && sharesBroker(order, part.order)) +
    Number(part.order.instructions.longLife === true);
  let shares = 0;
  for (const level of half.levelsTo(access.worst)) {
    if (incoming.lot === 'board' && state.controls?.breachedBy(level.price)) break;
    const here =
      order.instructions.stm === undefined
        ? { shares: access.reserves ? level.total : level.shown, stopped: false }
        : availableIn(
            [...level.parts()].sort((a, b) => rank(b) - rank(a)),
            order,
            access,
          );
    shares += here.shares;
    if (here.stopped || shares >= wanted) break;
  }
  return Math.min(shares, wanted);
}
