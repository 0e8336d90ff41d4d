import { isOnOpen } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import { Book } from '../books/book.ts';
import { modeOf, preventSelfTrade, stopsAtTwin } from '../books/self-trade.ts';
import { byStamp, isFillAndKill, isSelfTrade, type Part } from '../orders/order.ts';
import { BOTH_SIDES, isLockedOrCrossed, opposite, reaches } from '../sides.ts';
import type { SymbolState } from '../symbol-state.ts';
import { trade, tradeWithDealer } from '../trades.ts';
import type { AuctionVenue } from './auction-venue.ts';

/** Whom an odd lot can trade with: a resting odd lot, or with none the dealer. */
export interface OddLotOffer {
  readonly price: Price;
  readonly resting: Part | null;
}

/** `tsx.odd-lot`: odd lots that trade with the dealer, or whole with each other, and show on Level 2. */
export class TsxOddLots {
  readonly book = new Book();
  /** The book has opened, and the odd lots that waited for that have yet to be tried. */
  opened = false;
  private readonly state: SymbolState;
  private readonly tsx: AuctionVenue;

  constructor(state: SymbolState, tsx: AuctionVenue) {
    this.state = state;
    this.tsx = tsx;
  }

  /** What would fill an incoming odd lot now, for `lit.fok`. */
  offerTo(part: Part): OddLotOffer | null {
    const mode = modeOf(part);
    for (const offer of this.offersTo(part)) {
      if (!offer.resting || !isSelfTrade(part.order, offer.resting.order)) return offer;
      if (stopsAtTwin(mode)) break;
    }
    return null;
  }

  /** `promised` is what a fill-or-kill order counted on, in case its own board lots have moved the quote. */
  enter(part: Part, promised: OddLotOffer | null): void {
    const { state, tsx } = this;
    this.take(part, promised && !this.offerTo(part) ? [promised] : this.offersTo(part));
    if (part.left === 0) return;
    if (isFillAndKill(part.order.instructions)) {
      state.endPart(part, 'cancelled', 'lit.fak', { nbbo: state.quote.nbbo });
      return;
    }
    if (part.price === null && !tsx.isBeforeOpen) state.setLimit(part, state.quote.last, 'tsx.odd-lot');
    tsx.rest(part, 'tsx-odd', 'tsx.odd-lot');
  }

  /** Gives the dealer the booked odd lots that reach its price. */
  check(): void {
    const { book } = this;
    if (this.opened) this.tryWaiting();
    if (!book.bid.best && !book.ask.best) return;
    const reached = BOTH_SIDES.flatMap((side) => {
      const first = book.own(side).best?.first;
      const price = first ? this.dealerPrice(first) : null;
      return price === null
        ? []
        : book
            .own(side)
            .partsTo(price)
            .map((part) => ({ part, price }));
    });
    for (const { part, price } of reached.sort((a, b) => byStamp(a.part, b.part)))
      this.take(part, [{ price, resting: null }]);
  }

  /** After the closing auction, these and the booked odd lots that reach its price trade at it. */
  followClose(closing: readonly Part[], price: Price): void {
    if (this.state.dealer === null) return;
    for (const part of [...closing, ...this.book.partsTo(price)].sort(byStamp))
      tradeWithDealer(this.state, part, price, 'moc.close');
  }

  /** Each is tried as if incoming, against those before it, and keeps its time. */
  private tryWaiting(): void {
    const { state, tsx } = this;
    this.opened = false;
    if (tsx.phase !== 'continuous') return;
    for (const part of this.book.partsTo().sort(byStamp)) {
      if (part.left > 0)
        this.take(
          part,
          this.offersTo(part).filter(({ resting }) => !resting || resting.stamp < part.stamp),
        );
      if (part.left === 0) continue;
      if (isOnOpen(part.order.instructions.duration)) state.cancel(part.order, 'auction.remainder');
      else if (part.price === null) tsx.limitInPlace(part, state.quote.last, 'tsx.odd-lot');
    }
  }

  private dealerPrice({ order: { side }, price: limit }: Part): Price | null {
    const { state, tsx } = this;
    const { nbbo } = state.quote;
    const quoted = tsx.phase === 'continuous' && !isLockedOrCrossed(nbbo) ? nbbo[opposite(side)] : null;
    const price = tsx.phase === 'extended' ? tsx.extendedPrice : quoted;
    return state.dealer !== null && price !== null && reaches(side, limit, price) ? price : null;
  }

  /** In the order in which they are tried. */
  private offersTo(part: Part): OddLotOffer[] {
    const price = this.dealerPrice(part);
    if (price !== null) return [{ price, resting: null }];
    if (this.tsx.phase !== 'continuous' || part.order.instructions.postOnly) return [];
    const { bid, ask } = this.state.quote.nbbo;
    return this.book
      .facing(part.order.side)
      .partsTo(part.price)
      .flatMap((resting) => {
        const at = resting.left === part.left ? resting.price : null;
        return at !== null && at >= (bid ?? at) && at <= (ask ?? at) ? [{ price: at, resting }] : [];
      });
  }

  private take(part: Part, offers: readonly OddLotOffer[]): void {
    const { state, tsx } = this;
    const rule = tsx.phase === 'extended' ? 'tsx.extended' : 'tsx.odd-lot';
    for (const { price, resting } of offers) {
      if (part.left === 0) return;
      const { nbbo } = state.quote;
      if (!resting) tradeWithDealer(state, part, price, rule);
      else if (isSelfTrade(part.order, resting.order)) preventSelfTrade(state, part, resting, modeOf(part));
      else
        trade(state, tsx, part, resting, {
          rule,
          quantity: part.left,
          price,
          mark: 'odd',
          nbbo,
          precedence: 'time',
          darkPricing: null,
        });
    }
  }
}
