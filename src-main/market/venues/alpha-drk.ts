import type { Precedence } from '../../../shared/market/events.ts';
import type { BookSide, OrderKind } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Nbbo } from '../../../shared/market/quotes.ts';
import type { HalfBook } from '../books/book.ts';
import { HiddenBook, type HiddenHalf } from '../books/hidden-book.ts';
import { availableFrom, enteredBefore, queueIn, type Offer } from '../books/hidden-queue.ts';
import type { Level } from '../books/level.ts';
import type { BoundsTest } from '../books/stamp-tree.ts';
import { modeOf, preventSelfTrade } from '../books/self-trade.ts';
import type { SymbolState } from '../symbol-state.ts';
import { bySequence, hasBrokerPreference, isFillOrKill, isSelfTrade, type Part } from '../orders/order.ts';
import { betters, BOTH_SIDES, capped, isSpread, opposite, reaches, type Spread } from '../sides.ts';
import type { Signals } from './signal.ts';
import { trade } from '../trades.ts';
import { drkFurthest, drkPrice, drkWorstAllowed } from './drk-price.ts';
import { TradingVenue, type HoursRejection, type SettleHooks } from './trading-venue.ts';

const KINDS: readonly OrderKind[] = ['regular', 'mid-peg', 'smart-peg', 'primary-peg'];

/** The terms on which a book's next orders trade. */
interface Terms {
  readonly half: HiddenHalf;
  readonly price: Price;
  readonly discretion: boolean;
}

interface DrkOffer extends Offer {
  readonly discretion: boolean;
}

function kindOf({ order: { request } }: Part): OrderKind {
  return request.type === 'order' ? request.kind : 'regular';
}

function bookedPrice(part: Part, spread: Spread): Price | null {
  return drkPrice(kindOf(part), part.order.side, part.order.limit, spread);
}

/** Alpha DRK. Each kind of order has a book keyed by limit, so its first order goes furthest whatever the NBBO. */
export class AlphaDrk extends TradingVenue {
  private readonly books = KINDS.map(() => new HiddenBook(hasBrokerPreference));
  private readonly signals: Signals;
  /** The NBBO and signals under which resting orders last failed to match. */
  private triedAt: Nbbo | null = null;
  private triedSignals = 0;
  private lastSequence = 0;

  constructor(state: SymbolState, signals: Signals) {
    super(state, 'alpha-drk');
    this.signals = signals;
  }

  override settleHooks(): SettleHooks {
    return { pegs: this.matchResting.bind(this) };
  }

  hoursRejection(): HoursRejection | null {
    return this.unlessContinuous();
  }

  enterPart(part: Part): void {
    const { state } = this;
    const { order } = part;
    const { nbbo } = state.quote;
    if (isFillOrKill(order.instructions, true)) {
      const available = isSpread(nbbo) ? availableFrom(state, part, this.offersTo(part, nbbo)).shares : 0;
      if (available < part.left) {
        state.cancel(order, 'lit.fok', { available, nbbo });
        return;
      }
    }
    this.visit(part);
    if (part.left === 0) return;
    if (order.instructions.duration === 'fak') state.endPart(part, 'cancelled', 'lit.fak', { nbbo });
    else this.rest(part, 'drk', 'drk.price');
    // An amended or delayed order keeps its rank of first entry, so later orders must be tried against it.
    if (part.left === 0 || order.sequence === this.lastSequence || !isSpread(nbbo)) return;
    if (this.mayAccept(opposite(order.side), this.gives(part, nbbo), nbbo).length > 0) this.triedAt = null;
  }

  visit(part: Part): void {
    const { nbbo } = this.state.quote;
    if (!isSpread(nbbo)) return;
    const { side } = part.order;
    const best = this.bestGiven(opposite(side), nbbo);
    const worst = best === null ? null : this.accepts(part, nbbo);
    if (best !== null && worst !== null && reaches(side, worst, best))
      this.match(part, this.offersTo(part, nbbo), nbbo);
  }

  /** One pass over the resting orders, each as if incoming against those entered before it. */
  private matchResting(): void {
    const { nbbo } = this.state.quote;
    const spread = this.phase === 'continuous' && isSpread(nbbo) ? nbbo : null;
    const signals = Number(this.signals.bid.on) + 2 * Number(this.signals.ask.on);
    if (spread === this.triedAt && signals === this.triedSignals) return;
    this.triedAt = spread;
    this.triedSignals = signals;
    if (!spread) return;
    for (const part of this.overlapping(spread)) {
      if (part.left === 0) continue;
      this.state.controls?.noteArrival();
      const { eventCount } = this.state;
      this.match(part, this.offersTo(part, spread, enteredBefore(part)), spread);
      if (this.state.eventCount > eventCount) this.triedAt = null;
    }
  }

  override addToBook(part: Part): void {
    super.addToBook(part);
    this.lastSequence = Math.max(this.lastSequence, part.order.sequence);
  }

  override priceOf(part: Part): Price | null {
    const { nbbo } = this.state.quote;
    return isSpread(nbbo) ? bookedPrice(part, nbbo) : null;
  }

  protected bookFor(part: Part): HalfBook | null {
    return part.place === 'drk' ? (this.books[KINDS.indexOf(kindOf(part))]?.own(part.order.side) ?? null) : null;
  }

  protected override keyOf({ order }: Part): Price | null {
    return order.limit;
  }

  private gives(part: Part, spread: Spread): Price | null {
    const { side, limit } = part.order;
    return drkFurthest(kindOf(part), side, limit, spread, this.signals[side].on);
  }

  /** The worst price that an incoming order accepts (`drk.improvement`). */
  private accepts(part: Part, spread: Spread): Price | null {
    const { side, limit, quantity, request } = part.order;
    const worst = drkWorstAllowed(side, quantity, this.state.boardLot, spread, this.state.switches);
    if (request.kind === 'regular') return capped(side, worst, limit);
    const pegged = this.gives(part, spread);
    return pegged === null ? null : capped(side, worst, pegged);
  }

  /** The books on a side whose first order would take this price, were it large enough. */
  private mayAccept(side: BookSide, price: Price | null, spread: Spread): HalfBook[] {
    const halves: HalfBook[] = [];
    for (const book of this.books) {
      const first = book.own(side).best?.first;
      if (!first || price === null) continue;
      const furthest = kindOf(first) === 'regular' ? (first.order.limit ?? price) : this.gives(first, spread);
      if (furthest !== null && reaches(side, furthest, price)) halves.push(book.own(side));
    }
    return halves;
  }

  private bestGiven(side: BookSide, spread: Spread): Price | null {
    let best: Price | null = null;
    for (const book of this.books) {
      const first = book.own(side).best?.first;
      const price = first ? this.gives(first, spread) : null;
      if (price !== null && (best === null || betters(side, price, best))) best = price;
    }
    return best;
  }

  /** The resting orders, by first entry, that may accept a price which the other side gives. */
  private overlapping(spread: Spread): Part[] {
    const parts: Part[] = [];
    for (const side of BOTH_SIDES) {
      const best = this.bestGiven(opposite(side), spread);
      for (const half of this.mayAccept(side, best, spread)) for (const part of half.partsTo(best)) parts.push(part);
    }
    return parts.sort(bySequence);
  }

  /** What an incoming order can trade with, in the order of `drk.priority`. Each is found only when it is asked for. */
  private *offersTo(incoming: Part, spread: Spread, within?: BoundsTest): Generator<DrkOffer> {
    const { side, broker, instructions } = incoming.order;
    const worst = this.accepts(incoming, spread);
    if (worst === null) return;
    const termsAt = (half: HiddenHalf, level: Level | null): Terms[] => {
      const furthest = level?.first && this.gives(level.first, spread);
      const booked = level?.first && bookedPrice(level.first, spread);
      if (!furthest || !booked || !reaches(side, worst, furthest)) return [];
      const discretion = !reaches(side, worst, booked);
      return [{ half, price: discretion ? worst : booked, discretion }];
    };
    const sign = side === 'bid' ? 1 : -1;
    const compare = (a: Terms, b: Terms): number =>
      Number(a.discretion) - Number(b.discretion) || sign * (a.price - b.price);
    let waiting: Terms[] = [];
    for (const book of this.books) waiting.push(...termsAt(book.facing(side), book.facing(side).best));
    for (let [best] = waiting.sort(compare); best; [best] = waiting.sort(compare)) {
      const { price, discretion } = best;
      const halves = waiting.filter((terms) => compare(terms, best) === 0).map(({ half }) => half);
      // A keener limit can mean a better price, and such an order has had its turn.
      const wanted = (part: Part): boolean => discretion || bookedPrice(part, spread) === price;
      const search = { broker: hasBrokerPreference(instructions) ? broker : undefined, within, wanted };
      for (const { part, jumped } of queueIn(halves, price, search)) yield { part, price, discretion, jumped };
      waiting = [...waiting.slice(halves.length), ...halves.flatMap((half) => termsAt(half, half.behind(price)))];
    }
  }

  private match(incoming: Part, offers: Iterable<DrkOffer>, nbbo: Nbbo): void {
    const { state } = this;
    const { order } = incoming;
    for (const { part, price, discretion, jumped } of offers) {
      if (incoming.left === 0 || state.controls?.stops(incoming, price)) return;
      const twins = isSelfTrade(order, part.order);
      if (twins && preventSelfTrade(state, incoming, part, modeOf(incoming))) continue;
      const precedence: Precedence = jumped ? 'broker' : discretion ? 'discretion' : 'time';
      const rule = discretion ? 'drk.smart-peg' : 'drk.priority';
      const quantity = Math.min(incoming.left, part.left);
      trade(
        state,
        this,
        incoming,
        part,
        { rule, quantity, price, mark: null, nbbo, precedence, darkPricing: null },
        twins,
      );
      if (incoming.left === 0) return;
    }
  }
}
