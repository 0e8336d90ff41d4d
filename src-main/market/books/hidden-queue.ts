import type { Price } from '../../../shared/market/price.ts';
import { isSelfTrade, type Part } from '../orders/order.ts';
import type { SymbolState } from '../symbol-state.ts';
import type { HiddenHalf, Search } from './hidden-book.ts';
import { modeOf, stopsAtTwin } from './self-trade.ts';
import type { BoundsTest } from './stamp-tree.ts';

function firstIn(halves: readonly HiddenHalf[], price: Price, wanted: Search): Part | null {
  let first: Part | null = null;
  for (const half of halves) {
    const part = half.first(price, wanted);
    if (part && (!first || part.stamp < first.stamp)) first = part;
  }
  return first;
}

/** The wanted orders of these books, by stamp. Each is looked for only when it is asked for, so the books may change. */
export function* byStampIn(halves: readonly HiddenHalf[], price: Price, wanted: Search): Generator<Part> {
  let stamp = 0;
  const within: BoundsTest = (bounds) => bounds.lastStamp > stamp && (wanted.within?.(bounds) ?? true);
  const later = { broker: wanted.broker, within, wanted: wanted.wanted };
  for (let part = firstIn(halves, price, later); part; part = firstIn(halves, price, later)) {
    ({ stamp } = part);
    yield part;
  }
}

/** A resting order that is next to trade. */
export interface Offer {
  readonly part: Part;
  readonly price: Price;
  /** Whether broker preference put it before an order that is still there. */
  readonly jumped: boolean;
}

/** The queue at a price: the orders with the preference of `wanted.broker`, if it names one, and then the others. */
export function* queueIn(halves: readonly HiddenHalf[], price: Price, wanted: Search): Generator<Offer> {
  const anyone = { within: wanted.within, wanted: wanted.wanted };
  const preferred = new Set<Part>();
  if (wanted.broker !== undefined)
    for (const part of byStampIn(halves, price, wanted)) {
      preferred.add(part);
      yield { part, price, jumped: firstIn(halves, price, anyone) !== part };
    }
  for (const part of byStampIn(halves, price, anyone)) if (!preferred.has(part)) yield { part, price, jumped: false };
}

/** For `lit.fok`: what these offers would give, counted until there is enough, and whether something would stop the order. */
export function availableFrom(
  { controls }: SymbolState,
  incoming: Part,
  offers: Iterable<Offer>,
): { shares: number; stopped: boolean } {
  const mode = modeOf(incoming);
  let shares = 0;
  for (const { part, price } of offers) {
    if (controls?.breachedBy(price)) return { shares, stopped: true };
    if (!isSelfTrade(incoming.order, part.order) || mode === 'suppress') shares += part.left;
    else if (stopsAtTwin(mode)) return { shares, stopped: true };
    if (shares >= incoming.left) break;
  }
  return { shares, stopped: false };
}

/** For a pass over resting orders, in which each meets only those entered before it. */
export function enteredBefore({ order }: Part): BoundsTest {
  return ({ firstSequence }) => firstSequence < order.sequence;
}
