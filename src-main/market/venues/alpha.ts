import { bookSideOf, type NewOrder, type OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Band } from '../../../shared/market/quotes.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import { BELL } from '../../../shared/market/venues.ts';
import type { Call } from '../auctions/auction.ts';
import { removeFromBook, type HalfBook } from '../books/book.ts';
import { match } from '../books/matching.ts';
import type { SymbolState } from '../symbol-state.ts';
import { byStamp, type Order, type Part } from '../orders/order.ts';
import { capped, restingPrice } from '../sides.ts';
import { marketBand, priceBandAround } from './alpha-bands.ts';
import { OddLotBook } from './alpha-odd-lots.ts';
import { AuctionVenue } from './auction-venue.ts';
import type { HoursRejection, SettleHooks, SavedVenue } from './trading-venue.ts';

export class Alpha extends AuctionVenue {
  override readonly settlesAfterEveryOrder = true;
  private readonly oddLots: OddLotBook;
  private readonly shortPegs = new Set<Order>();
  /** The day's volume when the pegs last moved; it grows with every print that sets the last sale. */
  private peggedAtVolume = -1;
  private checkedRevision = 0;

  constructor(state: SymbolState) {
    super(state, 'alpha');
    this.oddLots = new OddLotBook(state, this);
  }

  override onBell(): void {
    const { now } = this.state;
    if (now === BELL.preopen) this.setPhase('preopen');
    else if (now === BELL.open) this.recheckOnTimer();
    else if (now === BELL.extended) this.setPhase('extended');
    else if (now === BELL.close || now === BELL.end) {
      if (now === BELL.close && this.isListingMarket) this.runClosing();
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
    if (this.phase !== 'extended') return super.hoursRejection(request);
    const { duration } = request.instructions;
    if (duration === 'moo' || duration === 'loo') return this.closedTo(duration, { from: BELL.preopen, to: BELL.open });
    return duration === 'moc' ? this.closedTo(duration, this.traits.hours) : null;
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

  override load(memory: SavedVenue): void {
    super.load(memory);
    this.checkedRevision = this.book.revision;
  }

  /** Tries the opening at 09:30, and again on the timer for as long as it is delayed. */
  recheckOnTimer(): void {
    this.openIfDue();
    if (this.isUnopened && this.state.switches['live-opening']) {
      this.state.schedule(this.state.now + this.state.setup.settings['open-recheck-ms'], { kind: 'recheck' });
    }
  }

  /** Tries an opening that a band or a halt has put off. */
  openIfDue(): void {
    if (this.isUnopened && this.state.now >= BELL.open) this.checkOpening();
  }

  private recheckIfChanged(): void {
    if (this.phase !== 'delayed' || !this.state.switches['live-opening']) return;
    if (this.book.revision !== this.checkedRevision) this.checkOpening();
  }

  /** Returns false, changing nothing, if the opening is not delayed. */
  forceOpen(): boolean {
    if (this.phase !== 'delayed') return false;
    this.tryOpening(true);
    return true;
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
    if (!this.state.oddLotsDue) return;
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

  private checkOpening(): void {
    this.tryOpening(false);
    this.checkedRevision = this.book.revision;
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
