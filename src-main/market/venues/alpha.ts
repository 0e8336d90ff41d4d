import { bookSideOf, isOnClose, isOnOpen, type NewOrder, type OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Band } from '../../../shared/market/quotes.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import { BELL } from '../../../shared/market/venues.ts';
import type { Call } from '../auctions/auction.ts';
import { marketBand, priceBandAround } from '../auctions/bands.ts';
import { removeFromBook, type HalfBook } from '../books/book.ts';
import { match } from '../books/matching.ts';
import type { SymbolState } from '../symbol-state.ts';
import { byStamp, type Order, type Part } from '../orders/order.ts';
import { capped, restingPrice } from '../sides.ts';
import { OddLotBook } from './alpha-odd-lots.ts';
import { AuctionVenue } from './auction-venue.ts';
import type { HoursRejection, SettleHooks } from './trading-venue.ts';

export class Alpha extends AuctionVenue {
  override readonly settlesAfterEveryOrder = true;
  private readonly oddLots: OddLotBook;
  private readonly shortPegs = new Set<Order>();
  /** The day's volume when the pegs last moved; it grows with every print that sets the last sale. */
  private peggedAtVolume = -1;

  constructor(state: SymbolState) {
    super(state, 'alpha');
    this.oddLots = new OddLotBook(state, this);
  }

  override onBell(): void {
    const { now } = this.state;
    const { auctions, hours, extendedHours, closingAuction } = this.traits;
    if (!auctions) this.followHours('alpha.continuous');
    else if (now === hours.from) this.setPhase('preopen');
    else if (now === BELL.open) this.recheckOnTimer();
    else if (now === extendedHours?.from) this.setPhase('extended');
    else if (now === hours.to || now === extendedHours?.to) {
      if (now === closingAuction && this.isListingMarket) this.runClosing();
      this.close();
    }
  }

  override settleHooks(): SettleHooks {
    return {
      'delayed-opening': this.recheckIfChanged.bind(this),
      'short-pegs': this.moveShortPegs.bind(this),
      'odd-lots': this.checkOddLots.bind(this),
    };
  }

  override hoursRejection(request: OrderRequest): HoursRejection | null {
    if (this.traits.auctions) return super.hoursRejection(request);
    // `alpha.continuous`: an auction order is turned away for what it is, not for the time of day.
    const { duration } = request.instructions;
    return isOnOpen(duration) || isOnClose(duration) ? null : this.unlessContinuous();
  }

  override enter(order: Order): void {
    const { board, odd } = order;
    if (odd && board && odd.place !== 'attached') {
      removeFromBook(odd);
      this.rest(odd, 'attached', 'olob.mixed');
    } else if (odd?.place === 'attached' && !board) {
      odd.place = 'incoming';
      odd.price = order.limit;
    }
    if (board && this.state.switches['short-peg'] && order.side === 'ask') this.followLastSale(board);
    super.enter(order);
  }

  override enterPart(part: Part): void {
    if (part.lot === 'odd') this.oddLots.enter(part);
    else if (this.phase === 'extended') this.enterExtended(part);
    else super.enterPart(part);
  }

  override postOnlyRejection(request: NewOrder): Reason | null {
    const best = this.phase === 'extended' ? this.book.facing(bookSideOf(request.side)).best : null;
    return best ? { rule: 'lit.post-only', against: best.price } : super.postOnlyRejection(request);
  }

  override addToBook(part: Part): void {
    super.addToBook(part);
    if (part.place === 'attached' && this.isShortPeg(part.order.request, true)) this.shortPegs.add(part.order);
  }

  /** `olob.short-peg` */
  private moveShortPegs(): void {
    const { volume } = this.state.quote;
    if (this.shortPegs.size === 0 || volume === this.peggedAtVolume || this.phase === 'halted') return;
    this.peggedAtVolume = volume;
    const parts: Part[] = [];
    for (const order of this.shortPegs) {
      if (order.board && order.odd?.place === 'attached') parts.push(order.board);
      else this.shortPegs.delete(order);
    }
    for (const part of parts.sort(byStamp)) if (part.left > 0) this.followLastSale(part);
  }

  private checkOddLots(): void {
    if (!this.state.oddLotsDue && !this.oddLots.followsQuotes) return;
    this.state.oddLotsDue = false;
    if (this.phase === 'continuous') this.oddLots.check();
  }

  protected override entryPrice(request: NewOrder): Price | null {
    const mixed = request.quantity % this.state.boardLot > 0;
    return this.isShortPeg(request, mixed) ? this.pegPrice(request.price) : request.price;
  }

  protected override fillable(order: Order): number {
    const { board, odd } = order;
    if (!board) return odd && this.oddLots.dealerPrice(odd) !== null ? odd.left : 0;
    const shares = super.fillable(order);
    return shares === board.left ? order.left : shares;
  }

  protected bands(auction: 'open' | 'close', reference: Price): Band[] {
    const market = auction === 'open' ? marketBand(this.state) : null;
    return [priceBandAround(this.state, reference), ...(market ? [market] : [])];
  }

  protected afterAuction(call: Call, price: Price | null): void {
    this.oddLots.afterAuction(call, price);
  }

  protected override bookFor(part: Part): HalfBook | null {
    return part.place === 'olob' ? this.oddLots.book.own(part.order.side) : super.bookFor(part);
  }

  private enterExtended(part: Part): void {
    match(this.state, this, this.book.facing(part.order.side), part, this.access(part, 'extended.price', part.price));
    if (part.left > 0) this.leaveRemainder(part, 'extended', 'extended.price');
  }

  private isShortPeg(request: OrderRequest, mixed: boolean): boolean {
    const short = request.type === 'order' && request.side === 'short';
    return short && mixed && this.state.switches['short-peg'] && this.phase !== 'extended';
  }

  private pegPrice(limit: Price | null): Price {
    return capped('ask', restingPrice('ask', this.state.quote.last), limit);
  }

  /** Puts a short sale's board part at its peg, or back at its limit once an amendment leaves no odd part. */
  private followLastSale(board: Part): void {
    const { order } = board;
    const { last } = this.state.quote;
    const pegged = this.isShortPeg(order.request, order.odd !== null);
    if (!pegged && (!this.shortPegs.delete(order) || board.place === 'incoming')) return;
    const price = pegged ? this.pegPrice(order.limit) : (order.limit ?? board.price);
    if (price === null || price === board.price) return;
    if (board.place === 'incoming') this.state.move(board, price, 'olob.short-peg', last);
    else this.moveAndEnter(board, price, 'olob.short-peg', last);
  }
}
