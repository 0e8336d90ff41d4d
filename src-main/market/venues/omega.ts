import type { Lot } from '../../../shared/market/lots.ts';
import { bookSideOf, type NewOrder, type OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import { within, type Hours } from '../../../shared/market/time.ts';
import { BELL, traitsOf } from '../../../shared/market/venues.ts';
import { printAuctionCross } from '../auctions/crosses.ts';
import { Book, removeFromBook, type HalfBook } from '../books/book.ts';
import { available, match } from '../books/matching.ts';
import { byStamp, type Order, type Part } from '../orders/order.ts';
import { capped, opposite, reaches } from '../sides.ts';
import { LitBookVenue } from './lit-book-venue.ts';
import type { HoursRejection, SettleHooks } from './trading-venue.ts';

const OPENING_ENTRY: Hours = { from: BELL.earlyOpen, to: BELL.open };

export class Omega extends LitBookVenue {
  readonly oddBook = new Book();
  private readonly forOpening = new Book();
  private readonly forClosing = new Book();
  private readonly listing = traitsOf(this.state.spec.listing, this.state.switches);

  override settleHooks(): SettleHooks {
    return { ...super.settleHooks(), 'listing-prices': this.followListingMarket.bind(this) };
  }

  hoursRejection(request: OrderRequest): HoursRejection | null {
    const { closingAuction, moc } = this.listing;
    const extended = moc && this.state.now >= BELL.close && this.state.closingPrice === null;
    const published = extended ? moc.extensionEnd : (closingAuction ?? BELL.close);
    const { kind } = request;
    const hours =
      kind === 'x-moc'
        ? { from: BELL.xMocEntry, to: published }
        : kind === 'x-cop' || kind === 'olbo'
          ? OPENING_ENTRY
          : null;
    return hours && !within(this.state.now, hours) ? this.closedTo(kind, hours) : this.unlessContinuous();
  }

  override enterPart(part: Part): void {
    if (part.lot === 'board') {
      super.enterPart(part);
      return;
    }
    this.takeOddLots(part, part.price);
    if (part.left > 0) this.leaveRemainder(part, 'omega-odd', 'omega.odd-book');
  }

  override displayedBook(lot: Lot): Book {
    return lot === 'odd' ? this.oddBook : this.book;
  }

  /** `omega.odd-book` */
  takeOddLots(part: Part, worst: Price | null): void {
    match(this.state, this, this.oddBook.facing(part.order.side), part, this.access(part, 'omega.odd-book', worst));
  }

  override postOnlyRejection(request: NewOrder): Reason | null {
    const side = bookSideOf(request.side);
    const best = request.quantity % this.state.boardLot > 0 ? this.oddBook.facing(side).best : null;
    const oddPartTrades = best && reaches(side, this.passivePrice(request), best.price);
    return super.postOnlyRejection(request) ?? (oddPartTrades ? { rule: 'lit.post-only', against: best.price } : null);
  }

  /** Acts on the listing market's prices once they are out. A halted Omega does so when it resumes. */
  followListingMarket(): void {
    const { state, forOpening, forClosing } = this;
    if (this.phase !== 'continuous') return;
    if (state.opened && (forOpening.bid.best || forOpening.ask.best)) this.followOpening(state.openingPrice);
    if (state.closingPrice === null || !forClosing.bid.best) return;
    for (const part of forClosing.partsTo()) printAuctionCross(state, this, part, state.closingPrice);
  }

  protected override fillable(order: Order): number {
    const { odd, side } = order;
    const oddShares =
      odd &&
      available(this.state, this.oddBook.facing(side), odd, odd.left, this.access(odd, 'omega.odd-book', odd.price));
    return super.fillable(order) + (oddShares ?? 0);
  }

  protected override bookFor(part: Part): HalfBook | null {
    const { side, request } = part.order;
    if (part.place === 'omega-odd') return this.oddBook.own(side);
    if (part.place !== 'held' || request.kind === 'regular') return super.bookFor(part);
    return (request.kind === 'x-moc' ? this.forClosing : this.forOpening).own(side);
  }

  private followOpening(cop: Price | null): void {
    const held = this.forOpening.partsTo().sort(byStamp);
    if (cop === null) {
      for (const part of held) this.state.cancel(part.order, 'open.no-price');
      return;
    }
    for (const part of held) if (part.order.request.type === 'cross') printAuctionCross(this.state, this, part, cop);
    for (const part of held) if (part.order.request.type === 'order') this.activateOlbo(part, cop);
  }

  private activateOlbo(part: Part, cop: Price): void {
    const { state } = this;
    const { order } = part;
    const { nbbo } = state.quote;
    const far = nbbo[opposite(order.side)];
    const aggressive = far !== null && reaches(order.side, cop, far);
    const price = capped(order.side, aggressive ? cop : (nbbo[order.side] ?? cop), order.limit);
    removeFromBook(part);
    part.place = 'incoming';
    part.price = order.limit = price;
    order.activated = true;
    const rule = aggressive ? 'olbo.active' : 'olbo.passive';
    state.emit({
      type: 'activated',
      time: state.now,
      symbol: state.symbol,
      rule,
      id: order.id,
      trigger: cop,
      price,
      nbbo,
    });
    state.controls?.noteArrival();
    this.enterPart(part);
  }
}
