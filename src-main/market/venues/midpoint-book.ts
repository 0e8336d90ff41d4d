import type { StmMode } from '../../../shared/market/orders.ts';
import { midpoint, type Price } from '../../../shared/market/price.ts';
import { Book } from '../books/book.ts';
import { availableIn } from '../books/matching.ts';
import { modeOf, preventSelfTrade } from '../books/self-trade.ts';
import { byStamp, isSelfTrade, sharesBroker, type Part } from '../orders/order.ts';
import { isSpread, reaches } from '../sides.ts';
import type { SymbolState } from '../symbol-state.ts';
import { trade, type Terms } from '../trades.ts';
import type { TradingVenue } from './trading-venue.ts';

/** `lit.midpoint`: one lit venue's hidden midpoint orders, keyed by their limits. */
export class MidpointBook {
  readonly book = new Book();
  private readonly state: SymbolState;
  private readonly venue: TradingVenue;

  constructor(state: SymbolState, venue: TradingVenue) {
    this.state = state;
    this.venue = venue;
  }

  /** The midpoint, if there is one and this part's limit reaches it. */
  priceOf({ order, price }: Part): Price | null {
    const middle = this.middle;
    return middle !== null && reaches(order.side, price, middle) ? middle : null;
  }

  /** Trades up to `most` of an incoming part's shares with the pegs. Returns how many traded. */
  meet(incoming: Part, mode: StmMode, most = incoming.left, queue = this.queueFor(incoming)): number {
    const { state } = this;
    const { order } = incoming;
    const { nbbo } = state.quote;
    const price = this.middle;
    let traded = 0;
    for (const [index, part] of queue.entries()) {
      if (price === null || incoming.left === 0 || traded === most || state.controls?.stops(incoming, price)) break;
      const twins = isSelfTrade(order, part.order);
      if (twins && preventSelfTrade(state, incoming, part, mode)) continue;
      const jumped = this.prefers(incoming, part) && queue.some((other, at) => at > index && other.stamp < part.stamp);
      const quantity = Math.min(incoming.left, most - traded, part.left);
      const precedence = jumped ? 'broker' : 'time';
      const terms: Terms = { rule: 'lit.midpoint', quantity, price, mark: null, nbbo, precedence, darkPricing: null };
      trade(state, this.venue, incoming, part, terms, twins);
      traded += quantity;
    }
    return traded;
  }

  /** What `meet` would give, for `lit.fok`. */
  available(incoming: Part): { shares: number; stopped: boolean } {
    const queue = this.queueFor(incoming);
    const price = this.middle;
    if (price !== null && queue.length > 0 && this.state.controls?.breachedBy(price))
      return { shares: 0, stopped: true };
    return availableIn(queue, incoming.order, { reserves: true, stmMode: modeOf(incoming) });
  }

  /** Each resting peg is tried as if incoming, against those entered before it. */
  matchResting(): void {
    const { bid, ask } = this.book;
    const price = bid.best && ask.best && this.venue.phase === 'continuous' ? this.middle : null;
    if (price === null || !bid.best || !ask.best) return;
    if (!reaches('bid', bid.best.price, price) || !reaches('ask', ask.best.price, price)) return;
    for (const part of this.book.partsTo(price).sort((a, b) => a.order.sequence - b.order.sequence)) {
      if (part.left === 0) continue;
      const earlier = this.queueFor(part).filter(({ order }) => order.sequence < part.order.sequence);
      this.state.controls?.noteArrival();
      this.meet(part, modeOf(part), part.left, earlier);
    }
  }

  private get middle(): Price | null {
    const { nbbo } = this.state.quote;
    return isSpread(nbbo) ? midpoint(nbbo.bid, nbbo.ask) : null;
  }

  private prefers(incoming: Part, resting: Part): boolean {
    return this.venue.traits.brokerPreference && sharesBroker(incoming.order, resting.order);
  }

  private queueFor(incoming: Part): Part[] {
    const { side, instructions } = incoming.order;
    const half = this.book.facing(side);
    if (!half.best || instructions.bypass || instructions.postOnly || this.venue.phase !== 'continuous') return [];
    const price = this.priceOf(incoming);
    const rank = (part: Part): number => Number(this.prefers(incoming, part));
    return price === null ? [] : half.partsTo(price).sort((a, b) => rank(b) - rank(a) || byStamp(a, b));
  }
}
