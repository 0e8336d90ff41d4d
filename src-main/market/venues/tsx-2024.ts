import type { Amend, Cancel } from '../../../shared/market/commands.ts';
import type { Lot } from '../../../shared/market/lots.ts';
import {
  bookSideOf,
  isOnClose,
  type BookSide,
  type NewOrder,
  type OrderRequest,
} from '../../../shared/market/orders.ts';
import { ceilToTick, type Price } from '../../../shared/market/price.ts';
import type { Band, ClosingImbalance, Indication } from '../../../shared/market/quotes.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import { SECOND_MS, type Time } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import { announce, prepare, type Call } from '../auctions/auction.ts';
import { priceBandAround, type Turnover } from '../auctions/bands.ts';
import { TSX_CLOSE, TSX_OPENING } from '../auctions/tsx-allocation.ts';
import type { Book, HalfBook } from '../books/book.ts';
import { availableIn, match, matchAt, refill } from '../books/matching.ts';
import { modeOf } from '../books/self-trade.ts';
import { byStamp, isFillOrKill, type Order, type Part } from '../orders/order.ts';
import { opposite, reaches } from '../sides.ts';
import type { SymbolState } from '../symbol-state.ts';
import { tradeWithDealer } from '../trades.ts';
import type { HoursRejection, SavedVenue, SettleHooks } from './trading-venue.ts';
import { Moc } from './tsx-moc.ts';
import { TsxOddLots, type OddLotOffer } from './tsx-odd-lots.ts';
import { Tsx } from './tsx.ts';

const IMBALANCE_EVERY_MS = 10 * SECOND_MS;
const LONG_LIFE_MS = SECOND_MS;

interface SavedTsx extends SavedVenue {
  readonly imbalance?: ClosingImbalance | null;
  readonly turnover?: Turnover;
}

/** TSX under `tsx-2024`. */
export class Tsx2024 extends Tsx {
  protected override readonly liveOpening = true;
  private readonly oddLots: TsxOddLots;
  private readonly moc: Moc;
  /** What the fill-or-kill order in hand counted on for its odd part. */
  private promised: OddLotOffer | null = null;

  constructor(state: SymbolState) {
    super(state, 'tsx');
    this.oddLots = new TsxOddLots(state, this);
    this.moc = new Moc(state, this, this.onClose);
  }

  override get extendedPrice(): Price | null {
    const { closingPrice } = this.state;
    return closingPrice && ceilToTick(closingPrice);
  }

  override onBell(): void {
    if (!this.isListingMarket) return;
    const { now, spec } = this.state;
    const { hours, closingAuction, extendedHours } = this.traits;
    const { imbalance, extensionEnd } = this.moc.periods;
    if (now === hours.from) this.setPhase('preopen');
    else if (now === BELL.open) this.recheckOnTimer();
    else if (now === imbalance && spec.kind !== 'etf') this.state.schedule(now, { kind: 'imbalance' });
    else if (now === closingAuction) this.closeOrExtend();
    else if (now === extensionEnd && this.scheduled === 'closing') this.finishClose();
    else if (now === extendedHours?.from) this.setPhase('extended', 'tsx.extended');
    else if (now === extendedHours?.to) this.close();
  }

  override settleHooks(): SettleHooks {
    return {
      ...super.settleHooks(),
      'delayed-opening': this.recheckIfChanged.bind(this),
      'listing-prices': this.matchDayOrders.bind(this),
      'tsx-odd-lots': this.oddLots.check.bind(this.oddLots),
    };
  }

  /** Of the close, only `imbalance` is published. */
  override indication(now: Time): Indication | null {
    return this.isBeforeOpen ? super.indication(now) : null;
  }

  override publishOnTimer(): void {
    const next = this.state.now + IMBALANCE_EVERY_MS;
    if (next < BELL.close) this.state.schedule(next, { kind: 'imbalance' });
    if (this.phase === 'continuous') this.publish(false);
    else this.imbalance = null;
  }

  override hoursRejection(request: OrderRequest): HoursRejection | null {
    return this.phase === 'closing' ? null : super.hoursRejection(request);
  }

  override sessionRejection(request: OrderRequest): Reason | null {
    if (this.phase !== 'closing') return super.sessionRejection(request) ?? this.moc.rejection(request);
    const isLoc = request.type === 'order' && isOnClose(request.instructions.duration) && request.price !== null;
    return isLoc && bookSideOf(request.side) !== this.imbalance?.imbalanceSide ? null : this.inExtension;
  }

  override changeRefusal(order: Order, command: Amend | Cancel): Reason | null {
    const part = order.board?.venue === this.name ? order.board : order.odd;
    if (part?.venue !== this.name) return null;
    if (this.phase === 'closing') return this.inExtension;
    const until = order.entered + LONG_LIFE_MS;
    if (order.instructions.longLife && this.state.now < until) return { rule: 'tsx.long-life', until };
    return part.place === 'moc' ? this.moc.refusal(order, command) : null;
  }

  override postOnlyRejection(request: NewOrder): Reason | null {
    if (this.phase !== 'extended' || request.price === null) return super.postOnlyRejection(request);
    const trades = this.extendedQueue(bookSideOf(request.side), request.price).length > 0;
    return trades ? { rule: 'lit.post-only', against: request.price } : null;
  }

  override enter(order: Order): void {
    const { board, odd, instructions } = order;
    this.promised = board && odd && isFillOrKill(instructions, true) ? this.oddLots.offerTo(odd) : null;
    super.enter(order);
  }

  override enterPart(part: Part): void {
    const guaranteed = this.guaranteedPrice(part);
    if (isOnClose(part.order.instructions.duration)) this.rest(part, 'moc', this.moc.entryRule);
    else if (part.lot === 'odd') this.oddLots.enter(part, this.promised);
    else if (this.phase === 'extended') this.enterExtended(part);
    else if (guaranteed !== null) this.fillGuaranteed(part, guaranteed);
    else super.enterPart(part);
  }

  override displayedBook(lot: Lot): Book {
    return lot === 'odd' ? this.oddLots.book : this.book;
  }

  /** From the close on, no stop is triggered: nothing that it could become is taken. */
  override printed(price: Price, quantity: number): void {
    if (this.state.now >= BELL.close) this.last = price;
    else {
      this.moc.notePrint(price, quantity);
      super.printed(price, quantity);
    }
  }

  override save(): SavedTsx {
    return { ...super.save(), imbalance: this.imbalance, turnover: this.moc.turnover };
  }

  override load(memory: SavedTsx): void {
    super.load(memory);
    this.imbalance = memory.imbalance ?? null;
    this.moc.turnover = memory.turnover ?? this.moc.turnover;
  }

  protected override get holdsClosingAuction(): boolean {
    return super.holdsClosingAuction && this.state.spec.kind !== 'etf';
  }

  protected override closingParts(): Part[] {
    return this.moc.parts;
  }

  protected override bookFor(part: Part): HalfBook | null {
    if (part.place === 'tsx-odd') return this.oddLots.book.own(part.order.side);
    return part.place === 'moc' && part.lot === 'odd' ? this.moc.oddLots.own(part.order.side) : super.bookFor(part);
  }

  protected override bands(auction: 'open' | 'close', reference: Price): Band[] {
    if (auction === 'open') return [priceBandAround(this.state, reference)];
    return this.scheduled === 'closing' ? [] : this.moc.bands();
  }

  protected override call(auction: 'open' | 'close'): Call {
    const call = super.call(auction);
    if (auction === 'open') return { ...call, allocation: TSX_OPENING, guarantees: !this.state.halt };
    return { ...call, allocation: TSX_CLOSE, ...(this.scheduled === 'closing' && { among: this.moc.finalBand() }) };
  }

  protected override afterAuction({ auction }: Call, price: Price | null): void {
    if (auction === 'open') this.oddLots.opened = true;
    if (price === null) return;
    if (auction === 'open') this.uncross(price);
    else this.oddLots.followClose(this.moc.oddLots.partsTo(price), price);
  }

  protected override fillable(order: Order): number {
    const { board, odd } = order;
    return (board ? this.boardLotsFillable(board) : 0) + (odd && this.oddLots.offerTo(odd) ? odd.left : 0);
  }

  private boardLotsFillable(board: Part): number {
    const { order, price } = board;
    const access = this.access(board, 'lit.priority', price);
    if (this.phase === 'extended' && price !== null)
      return Math.min(board.left, availableIn(this.extendedQueue(order.side, price), order, access).shares);
    const guaranteed = this.guaranteedPrice(board);
    const dealerFills =
      guaranteed !== null &&
      !this.state.controls?.breachedBy(guaranteed) &&
      !this.midpoints?.available(board).stopped &&
      !availableIn(this.book.facing(order.side).partsTo(guaranteed), order, access).stopped;
    return dealerFills ? board.left : super.fillable(order);
  }

  private get inExtension(): Reason {
    const imbalanceSide = this.imbalance?.imbalanceSide ?? null;
    return { rule: 'moc.extension', until: this.moc.periods.extensionEnd, imbalanceSide };
  }

  /** `tsx.mgf`: the price at which an incoming part is sure to be filled, if it is. */
  private guaranteedPrice({ order, lot, price }: Part): Price | null {
    const { side, instructions } = order;
    const { dealer, spec, setup, boardLot, quote } = this.state;
    if (!instructions.mgf || instructions.bypass || instructions.postOnly || lot === 'odd') return null;
    const best = dealer !== null && this.phase === 'continuous' ? this.book.facing(side).best : null;
    if (best?.price !== quote.nbbo[opposite(side)] || !reaches(side, price, best.price)) return null;
    return order.left <= best.shown + (spec.mgf ?? setup.settings['mgf-lots'] * boardLot) ? best.price : null;
  }

  private fillGuaranteed(part: Part, price: Price): void {
    const { state } = this;
    const { nbbo } = state.quote;
    this.midpoints?.meet(part, modeOf(part));
    match(state, this, this.book.facing(part.order.side), part, this.access(part, 'lit.priority', price));
    if (part.left > 0) tradeWithDealer(state, part, price, 'tsx.mgf', this, nbbo);
  }

  /** Displays go before a guaranteed order's reserve, which can leave that reserve crossing the book. It then takes. */
  private uncross(cop: Price): void {
    for (const part of this.book.partsTo(cop)) {
      if (part.left === 0) continue;
      this.state.controls?.noteArrival();
      match(this.state, this, this.book.facing(part.order.side), part, this.access(part, 'tsx.opening', part.price));
      if (part.shown === 0) refill(this.state, part);
    }
  }

  private publish(extension: boolean): void {
    const { now: time, symbol } = this.state;
    const imbalance = (this.imbalance = this.moc.imbalance(extension));
    this.state.emit({ type: 'imbalance', time, symbol, rule: 'moc.imbalance', imbalance });
  }

  private closeOrExtend(): void {
    if (this.holdsClosingAuction) {
      this.moc.fixPegs();
      const indication = prepare(this.state, this.call('close'), false);
      if (indication.breached) {
        announce(this.state, indication, 'delayed', 'moc.extension');
        this.setPhase('closing', 'moc.extension');
        this.publish(true);
        return;
      }
    }
    this.finishClose();
  }

  /** Day orders stay for the extended session. Those that still wait for an opening are treated as left over from it. */
  private finishClose(): void {
    this.runClosing();
    this.leaveOpening(this.last);
    this.imbalance = null;
    this.setPhase('closed', 'tsx.extended');
  }

  /** The orders that an order on this side meets at the extended session's price, by time. */
  private extendedQueue(side: BookSide, price: Price): Part[] {
    return this.book.facing(side).partsTo(price).sort(byStamp);
  }

  private enterExtended(part: Part): void {
    const price = this.extendedPrice;
    if (price !== null) this.takeExtended(part, price, this.extendedQueue(part.order.side, price));
    if (part.left > 0) this.leaveRemainder(part, 'extended', 'tsx.extended');
  }

  private takeExtended(part: Part, price: Price, queue: readonly Part[]): void {
    matchAt(this.state, this, queue, part, { ...this.access(part, 'tsx.extended', price), worst: price });
  }

  /** `tsx.extended`: where day orders on both sides reach the price, each is tried against those before it. */
  private matchDayOrders(): void {
    const price = this.phase === 'extended' ? this.extendedPrice : null;
    const { bid, ask } = this.book;
    if (price === null || !bid.best || !ask.best || bid.best.price < price || ask.best.price > price) return;
    for (const part of this.book.partsTo(price).sort(byStamp)) {
      if (part.left === 0) continue;
      const earlier = this.extendedQueue(part.order.side, price).filter(({ stamp }) => stamp < part.stamp);
      this.takeExtended(part, price, earlier);
      if (part.shown === 0) refill(this.state, part);
    }
  }
}
