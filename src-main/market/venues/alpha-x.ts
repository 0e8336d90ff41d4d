import { bookSideOf, type BookSide, type NewOrder } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Nbbo } from '../../../shared/market/quotes.ts';
import type { SymbolState } from '../symbol-state.ts';
import { byStamp, type Order, type Part } from '../orders/order.ts';
import { capped, reaches, stepBack } from '../sides.ts';
import type { Signal, Signals } from './signal.ts';
import { PlainLitVenue } from './lit-book-venue.ts';
import type { SettleHooks } from './trading-venue.ts';

/** What one side's signal has done to its Smart Limits. */
interface SmartLimits {
  readonly side: BookSide;
  readonly signal: Signal;
  readonly steppedBack: Set<Order>;
  /** The NBBO that they last stepped back from, while the signal is on. */
  steppedFrom: Nbbo | null;
}

export class AlphaX extends PlainLitVenue {
  override readonly settlesAfterEveryOrder = true;
  private readonly signals: Signals;
  private readonly bids: SmartLimits;
  private readonly asks: SmartLimits;

  constructor(state: SymbolState, signals: Signals) {
    super(state, 'alpha-x');
    this.signals = signals;
    this.bids = { side: 'bid', signal: signals.bid, steppedBack: new Set(), steppedFrom: null };
    this.asks = { side: 'ask', signal: signals.ask, steppedBack: new Set(), steppedFrom: null };
  }

  override settleHooks(): SettleHooks {
    return { 'smart-limits': this.moveSmartLimits.bind(this) };
  }

  override enter(order: Order): void {
    const { board, side } = order;
    if (order.request.kind === 'smart-limit' && board?.place === 'incoming') {
      const price = this.safePrice(side, board.price);
      order.steppedBack = price !== null;
      if (price !== null) this.state.move(board, price, 'smart-limit.on', this.state.quote.nbbo[side] ?? price);
    }
    super.enter(order);
  }

  override addToBook(part: Part): void {
    super.addToBook(part);
    if (part.order.steppedBack) (part.order.side === 'bid' ? this.bids : this.asks).steppedBack.add(part.order);
  }

  private moveSmartLimits(): void {
    if (this.phase !== 'continuous') return;
    this.moveSide(this.bids);
    this.moveSide(this.asks);
  }

  private moveSide(limits: SmartLimits): void {
    if (limits.signal.on) this.stepAway(limits);
    else {
      limits.steppedFrom = null;
      if (limits.steppedBack.size > 0) this.comeBack(limits);
    }
  }

  protected override entryPrice(request: NewOrder): Price | null {
    return (
      (request.kind === 'smart-limit' ? this.safePrice(bookSideOf(request.side), request.price) : null) ?? request.price
    );
  }

  /** Where the signal sends a Smart Limit at this price; null if it may stay. */
  private safePrice(side: BookSide, price: Price | null): Price | null {
    const best = this.state.quote.nbbo[side];
    return this.signals[side].on && best !== null && reaches(side, price, best) ? stepBack(side, best) : null;
  }

  /** `smart-limit.on` */
  private stepAway(limits: SmartLimits): void {
    const { side } = limits;
    const { nbbo } = this.state.quote;
    const best = nbbo[side];
    if (best === null || nbbo === limits.steppedFrom) return;
    limits.steppedFrom = nbbo;
    for (const part of this.book.own(side).partsTo(best).sort(byStamp)) {
      const price = part.order.request.kind === 'smart-limit' ? this.safePrice(side, part.price) : null;
      if (price === null) continue;
      part.order.steppedBack = true;
      this.moveAndEnter(part, price, 'smart-limit.on', best);
    }
  }

  /** `smart-limit.back` */
  private comeBack({ side, steppedBack: orders }: SmartLimits): void {
    const parts = [...orders].flatMap((order) => (order.steppedBack ? order.parts : []));
    orders.clear();
    for (const part of parts.sort(byStamp)) {
      const { order } = part;
      const best = this.state.quote.nbbo[side] ?? order.limit;
      order.steppedBack = false;
      if (best !== null && part.left > 0)
        this.moveAndEnter(part, capped(side, best, order.limit), 'smart-limit.back', best);
    }
  }
}
