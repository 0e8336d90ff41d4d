import type { ParentFigures } from '../../shared/parents/benchmarks.ts';
import type { ParentBook } from '../../shared/parents/book.ts';
import { workingShares, type Parent } from '../../shared/parents/parent.ts';
import type { ParentsUpdate } from '../../shared/protocol/parents.ts';
import { dueOf, figuresIn } from '../agents/algorithms/figures.ts';
import type { Feed } from './feeds.ts';
import { REFRESH_MS } from './pace.ts';

interface Sent {
  readonly state: string;
  readonly drift: string;
}

function stateOf(parent: Parent): string {
  const { updated, status, paused, filled, wanted, price, until, rate, target, stopLoss } = parent;
  return [updated, status, paused, filled, wanted, price, until, rate, target, stopLoss, workingShares(parent)].join();
}

export function parentsFeed(): Feed<ParentsUpdate> {
  let source: ParentBook | null = null;
  let driftedAt = -Infinity;
  /** Null for another broker's. */
  const sent = new Map<Parent, Sent | null>();
  return (session) => {
    const { parents: book, market } = session.shown;
    const reset = book !== source;
    if (reset) sent.clear();
    source = book;
    // The schedule and the market's volume move all the time, so they are read only now and then.
    const drifts = performance.now() - driftedAt >= REFRESH_MS;
    if (drifts) driftedAt = performance.now();
    const parents: ParentFigures[] = [];
    for (const parent of book.all()) {
      const { id, symbol } = parent.request;
      if (!sent.has(parent) && !session.store.isOwn(id)) sent.set(parent, null);
      const last = sent.get(parent);
      const state = last === null ? null : stateOf(parent);
      if (state === null || (state === last?.state && !drifts)) continue;
      const drift = [parent.volume, dueOf(parent, market.time), market.view(symbol).level1().closingPrice].join();
      if (state === last?.state && drift === last.drift) continue;
      sent.set(parent, { state, drift });
      parents.push(figuresIn(market, parent));
    }
    return reset || parents.length > 0 ? { reset, parents } : undefined;
  };
}
