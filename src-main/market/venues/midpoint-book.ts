import type { StmMode } from '../../../shared/market/orders.ts';
import { midpoint, type Price } from '../../../shared/market/price.ts';
import { HiddenBook } from '../books/hidden-book.ts';
import { availableFrom, enteredBefore, queueIn, type Offer } from '../books/hidden-queue.ts';
import { modeOf, preventSelfTrade } from '../books/self-trade.ts';
import type { BoundsTest } from '../books/stamp-tree.ts';
import { bySequence, hasBrokerPreference, isSelfTrade, type Part } from '../orders/order.ts';
import { isSpread, reaches } from '../sides.ts';
import type { SymbolState } from '../symbol-state.ts';
import { trade, type Terms } from '../trades.ts';
import type { TradingVenue } from './trading-venue.ts';

/** `lit.midpoint`: one lit venue's hidden midpoint orders, keyed by their limits. */
export class MidpointBook {
  readonly book = new HiddenBook(hasBrokerPreference);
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
  meet(incoming: Part, mode: StmMode, most = incoming.left, within?: BoundsTest): number {
    const { state } = this;
    const { order } = incoming;
    const { nbbo } = state.quote;
    let traded = 0;
    for (const { part, price, jumped } of this.queueFor(incoming, within)) {
      if (incoming.left === 0 || traded === most || state.controls?.stops(incoming, price)) break;
      const twins = isSelfTrade(order, part.order);
      if (twins && preventSelfTrade(state, incoming, part, mode)) continue;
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
    return availableFrom(this.state, incoming, this.queueFor(incoming));
  }

  /** Each resting peg is tried as if incoming, against those entered before it. */
  matchResting(): void {
    const { bid, ask } = this.book;
    const price = bid.best && ask.best && this.venue.phase === 'continuous' ? this.middle : null;
    if (price === null || !bid.best || !ask.best) return;
    if (!reaches('bid', bid.best.price, price) || !reaches('ask', ask.best.price, price)) return;
    for (const part of [...bid.partsTo(price), ...ask.partsTo(price)].sort(bySequence)) {
      if (part.left === 0) continue;
      this.state.controls?.noteArrival();
      this.meet(part, modeOf(part), part.left, enteredBefore(part));
    }
  }

  private get middle(): Price | null {
    const { nbbo } = this.state.quote;
    return isSpread(nbbo) ? midpoint(nbbo.bid, nbbo.ask) : null;
  }

  private queueFor(incoming: Part, within?: BoundsTest): Iterable<Offer> {
    const { side, broker, instructions } = incoming.order;
    const half = this.book.facing(side);
    if (!half.best || instructions.bypass || instructions.postOnly || this.venue.phase !== 'continuous') return [];
    const price = this.priceOf(incoming);
    const prefers = this.venue.traits.brokerPreference && hasBrokerPreference(instructions);
    return price === null ? [] : queueIn([half], price, { broker: prefers ? broker : undefined, within });
  }
}
