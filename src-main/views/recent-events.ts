import type { MarketEvent } from '../../shared/market/events.ts';
import type { Session } from '../day/session.ts';
import { publicMarketOf, type PublicMarket } from '../explain/public-market.ts';
import type { Market } from '../market/market.ts';

/** Several frames' worth at the highest speed. */
const KEPT = 8_192;

/** `seen` is the market as the events left it, by symbol, where they moved one of the member's orders. */
export interface Batch {
  readonly events: readonly MarketEvent[];
  readonly seen?: ReadonlyMap<string, PublicMarket>;
}

/** The latest events of a session, in the batches that they came in, so that following an order needs no replay. */
export class RecentEvents {
  /** How many batches there have been. */
  end = 0;
  private start = 0;
  private market: Market;
  private readonly session: Session;
  private readonly ring: Batch[] = [];
  private readonly working = new Set<string | null>();

  constructor(session: Session) {
    this.session = session;
    this.market = session.market;
    session.listen({
      events: (events) => {
        this.start = Math.max(this.first, this.end + 1 - KEPT);
        this.ring[this.end++ % KEPT] = { events, seen: this.around(events) };
      },
    });
  }

  /** Whether every batch from this cursor on is still kept. */
  has(cursor: number): boolean {
    return cursor >= this.first;
  }

  since(cursor: number): Batch[] {
    return Array.from(
      { length: this.end - cursor },
      (_, index) => this.ring[(cursor + index) % KEPT] ?? { events: [] },
    );
  }

  /** The cursor of the batch in which an order was entered, if it is still kept. */
  entryOf(id: string): number | null {
    for (let cursor = this.end - 1; this.has(cursor); cursor--) {
      // An order's entry is the first event of its command.
      const first = this.ring[cursor % KEPT]?.events[0];
      if ((first?.type === 'accepted' || first?.type === 'rejected') && first.id === id) return cursor;
    }
    return null;
  }

  private around(events: readonly MarketEvent[]): Batch['seen'] {
    const { working, session } = this;
    let seen: Map<string, PublicMarket> | undefined;
    for (const event of events) {
      if (event.type === 'accepted' && event.request.broker === session.day.member) working.add(event.id);
      if (working.size === 0) continue;
      for (const party of event.type === 'trade' ? [event.buyer, event.seller] : 'id' in event ? [event] : []) {
        if (!working.has(party.id)) continue;
        if ('left' in party && party.left === 0) working.delete(party.id);
        seen ??= new Map();
        if (!seen.has(event.symbol)) seen.set(event.symbol, publicMarketOf(session.market.view(event.symbol)));
      }
    }
    return seen;
  }

  /** A fault gives the session another market, and what was heard from the old one may never have been saved. */
  private get first(): number {
    if (this.market !== this.session.market) [this.market, this.start] = [this.session.market, ++this.end];
    return this.start;
  }
}
