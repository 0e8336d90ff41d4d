import type { MarketEvent } from '../../shared/market/events.ts';
import type { Session } from '../day/session.ts';
import type { Market } from '../market/market.ts';

/** Several frames' worth at the highest speed. */
const KEPT = 8_192;

/** The latest events of a session, in the batches that they came in, so that following an order needs no replay. */
export class RecentEvents {
  /** How many batches there have been. */
  end = 0;
  private start = 0;
  private market: Market;
  private readonly session: Session;
  private readonly ring: (readonly MarketEvent[])[] = [];

  constructor(session: Session) {
    this.session = session;
    this.market = session.market;
    session.listen({
      events: (events) => {
        this.start = Math.max(this.first, this.end + 1 - KEPT);
        this.ring[this.end++ % KEPT] = events;
      },
    });
  }

  /** Whether every batch from this cursor on is still kept. */
  has(cursor: number): boolean {
    return cursor >= this.first;
  }

  since(cursor: number): (readonly MarketEvent[])[] {
    return Array.from({ length: this.end - cursor }, (_, index) => this.ring[(cursor + index) % KEPT] ?? []);
  }

  /** The cursor of the batch in which an order was entered, if it is still kept. */
  entryOf(id: string): number | null {
    for (let cursor = this.end - 1; this.has(cursor); cursor--) {
      // An order's entry is the first event of its command.
      const first = this.ring[cursor % KEPT]?.[0];
      if ((first?.type === 'accepted' || first?.type === 'rejected') && first.id === id) return cursor;
    }
    return null;
  }

  /** A fault gives the session another market, and what was heard from the old one may never have been saved. */
  private get first(): number {
    if (this.market !== this.session.market) [this.market, this.start] = [this.session.market, ++this.end];
    return this.start;
  }
}
