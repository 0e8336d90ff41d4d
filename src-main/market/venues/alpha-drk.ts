import type { Precedence } from '../../../shared/market/events.ts';
import type { BookSide, OrderKind } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Nbbo } from '../../../shared/market/quotes.ts';
import { Book, type HalfBook } from '../books/book.ts';
import { modeOf, preventSelfTrade, stopsAtTwin } from '../books/self-trade.ts';
import type { SymbolState } from '../symbol-state.ts';
import { isFillOrKill, isSelfTrade, sharesBroker, type Part } from '../orders/order.ts';
import { betters, BOTH_SIDES, capped, isSpread, opposite, reaches, type Spread } from '../sides.ts';
import type { Signals } from './signal.ts';
import { trade } from '../trades.ts';
import { drkFurthest, drkPrice, drkWorstAllowed } from './drk-price.ts';
import { TradingVenue, type HoursRejection, type SettleHooks } from './trading-venue.ts';

const KINDS: readonly OrderKind[] = ['regular', 'mid-peg', 'smart-peg', 'primary-peg'];

interface Offer {
  readonly part: Part;
  readonly price: Price;
  readonly discretion: boolean;
  readonly ownBroker: boolean;
}

function kindOf({ order: { request } }: Part): OrderKind {
  return request.type === 'order' ? request.kind : 'regular';
}

function bookedPrice(part: Part, spread: Spread): Price | null {
  return drkPrice(kindOf(part), part.order.side, part.order.limit, spread);
}

/** Alpha DRK. Each kind of order has a book keyed by limit, so its first order goes furthest whatever the NBBO. */
export class AlphaDrk extends TradingVenue {
  private readonly books = KINDS.map(() => new Book());
  private readonly signals: Signals;
  /** The NBBO and signals under which resting orders last failed to match. */
  private triedAt: Nbbo | null = null;
  private triedSignals = 0;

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
    const offers = isSpread(nbbo) ? this.offersTo(part, nbbo) : [];
    if (isFillOrKill(order.instructions, true)) {
      const available = fillable(state, part, offers);
      if (available < part.left) {
        state.cancel(order, 'lit.fok', { available, nbbo });
        return;
      }
    }
    this.match(part, offers, nbbo);
    if (part.left === 0) return;
    if (order.instructions.duration === 'fak') state.endPart(part, 'cancelled', 'lit.fak', { nbbo });
    else this.rest(part, 'drk', 'drk.price');
    // An amended order keeps its rank of first entry, so later orders must be tried against it.
    const price = part.left > 0 && isSpread(nbbo) ? this.gives(part, nbbo) : null;
    if (isSpread(nbbo) && this.mayAccept(opposite(order.side), price, nbbo).length > 0) this.triedAt = null;
  }

  visit(part: Part): void {
    const { nbbo } = this.state.quote;
    if (isSpread(nbbo)) this.match(part, this.offersTo(part, nbbo), nbbo);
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
      const earlier = this.offersTo(part, spread).filter((offer) => offer.part.order.sequence < part.order.sequence);
      if (earlier.length > 0) this.triedAt = null;
      this.state.controls?.noteArrival();
      this.match(part, earlier, spread);
    }
  }

  override priceOf(part: Part): Price | null {
    const { nbbo } = this.state.quote;
    return isSpread(nbbo) ? bookedPrice(part, nbbo) : null;
  }

  protected bookFor(part: Part): HalfBook | null {
    return part.place === 'drk' ? (this.books[KINDS.indexOf(kindOf(part))]?.own(part.order.side) ?? null) : null;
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
    return parts.sort((a, b) => a.order.sequence - b.order.sequence);
  }

  /** What an incoming order can trade with, in the order of `drk.priority`. */
  private offersTo(incoming: Part, spread: Spread): Offer[] {
    const { side } = incoming.order;
    const worst = this.accepts(incoming, spread);
    if (worst === null) return [];
    const offers: Offer[] = [];
    const within = (part: Part | null | undefined): boolean => {
      const furthest = part ? this.gives(part, spread) : null;
      return furthest !== null && reaches(side, worst, furthest);
    };
    const halves = this.books.map((book) => book.facing(side)).filter((half) => within(half.best?.first));
    for (const part of halves.flatMap((half) => half.partsTo(worst))) {
      const booked = bookedPrice(part, spread);
      if (booked === null || !within(part)) continue;
      const discretion = !reaches(side, worst, booked);
      offers.push({
        part,
        price: discretion ? worst : booked,
        discretion,
        ownBroker: sharesBroker(incoming.order, part.order),
      });
    }
    const sign = side === 'bid' ? 1 : -1;
    return offers.sort(
      (a, b) =>
        Number(a.discretion) - Number(b.discretion) ||
        sign * (a.price - b.price) ||
        Number(b.ownBroker) - Number(a.ownBroker) ||
        a.part.stamp - b.part.stamp,
    );
  }

  private match(incoming: Part, offers: readonly Offer[], nbbo: Nbbo): void {
    const { state } = this;
    const { order } = incoming;
    const others = offers.filter((offer) => !offer.ownBroker);
    for (const { part, price, discretion, ownBroker } of offers) {
      if (incoming.left === 0 || state.controls?.stops(incoming, price)) return;
      const twins = isSelfTrade(order, part.order);
      if (twins && preventSelfTrade(state, incoming, part, modeOf(incoming))) continue;
      const rival = ownBroker && others.find((other) => other.discretion === discretion && other.price === price);
      const jumped = rival && rival.part.stamp < part.stamp;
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
    }
  }
}

function fillable({ controls }: SymbolState, incoming: Part, offers: readonly Offer[]): number {
  const mode = modeOf(incoming);
  let shares = 0;
  for (const { part, price } of offers) {
    if (controls?.breachedBy(price)) break;
    if (!isSelfTrade(incoming.order, part.order) || mode === 'suppress') shares += part.left;
    else if (stopsAtTwin(mode)) break;
  }
  return shares;
}
