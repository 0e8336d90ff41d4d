import { isOnClose, isOnOpen, type OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Band, Indication } from '../../../shared/market/quotes.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import type { Time } from '../../../shared/market/time.ts';
import { BELL, type ListingMarket } from '../../../shared/market/venues.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import { allocate, announce, indicate, isHeldUp, prepare, type Call } from '../auctions/auction.ts';
import { Book, removeFromBook, type HalfBook } from '../books/book.ts';
import { byStamp, isFillOrKill, type Part } from '../orders/order.ts';
import { LitBookVenue } from './lit-book-venue.ts';
import type { HoursRejection, SavedVenue } from './trading-venue.ts';

const BEFORE_OPEN = { from: BELL.preopen, to: BELL.open };
const CONTINUOUS = { from: BELL.open, to: BELL.close };

/** A lit venue that opens by auction, and closes by one where it is the listing market. */
export abstract class AuctionVenue extends LitBookVenue {
  declare readonly name: ListingMarket;
  protected readonly onClose = new Book();
  /** Whether a delayed opening takes orders, and is checked again by itself. */
  protected readonly liveOpening: boolean = this.state.switches['live-opening'];
  private checkedRevision = 0;

  get isListingMarket(): boolean {
    return this.state.spec.listing === this.name;
  }

  /** Whether orders queue for an opening auction, as they also do on the listing market in a halt of the symbol. */
  get isBeforeOpen(): boolean {
    return this.phase === 'preopen' || this.phase === 'delayed' || (this.phase === 'halted' && this.awaitsReopening);
  }

  /** Whether it has yet to open for the day, halted or not. */
  protected get isUnopened(): boolean {
    return this.scheduled === 'preopen' || this.scheduled === 'delayed';
  }

  private get awaitsReopening(): boolean {
    return this.state.halt !== null && this.isListingMarket && (this.isUnopened || this.scheduled === 'continuous');
  }

  /** Tries the opening at 09:30, and again on the timer for as long as it is put off. */
  recheckOnTimer(): void {
    const { state, name } = this;
    this.openIfDue();
    if (!this.isUnopened || !this.liveOpening) return;
    const time = state.now + state.setup.settings['open-recheck-ms'];
    state.schedule(time, name === 'alpha' ? { kind: 'recheck' } : { kind: 'recheck', venue: name });
  }

  /** Tries an opening that a band or a halt has put off. */
  openIfDue(): void {
    if (!this.isUnopened || this.state.now < BELL.open) return;
    this.tryOpening(false);
    this.checkedRevision = this.book.revision;
  }

  protected recheckIfChanged(): void {
    if (this.phase === 'delayed' && this.liveOpening && this.book.revision !== this.checkedRevision) this.openIfDue();
  }

  /** Returns false, changing nothing, if the opening is not delayed. */
  forceOpen(): boolean {
    if (this.phase !== 'delayed') return false;
    this.tryOpening(true);
    return true;
  }

  override load(memory: SavedVenue): void {
    super.load(memory);
    this.checkedRevision = this.book.revision;
  }

  /** `halt.regulatory`: runs the listing market's auction, and ends the halt. Before 09:30 the pre-open goes on. */
  reopen(): void {
    const { state } = this;
    const call = this.awaitsReopening && state.now >= BELL.open ? this.call('open') : null;
    const indication = call && prepare(state, call, true);
    if (indication) announce(state, indication, indication.price === null ? 'no-trade' : 'traded', 'halt.regulatory');
    state.halt = null;
    this.halted = false;
    if (call && indication) this.open(call, indication.price, 'halt.regulatory');
    else this.followHalt('halt.regulatory');
  }

  /** What is published of the coming auction. On-close interest is published from 15:40, like X-MOC entry. */
  indication(now: Time): Indication | null {
    if (this.isBeforeOpen) return indicate(this.call('open'));
    const closing = this.scheduled === 'continuous' || this.scheduled === 'closing';
    return closing && this.isListingMarket && now >= BELL.xMocEntry ? indicate(this.call('close')) : null;
  }

  hoursRejection(request: OrderRequest): HoursRejection | null {
    const { duration, bypass } = request.instructions;
    if (this.phase === 'continuous') return isOnOpen(duration) ? this.closedTo(duration, BEFORE_OPEN) : null;
    if (this.phase === 'extended') {
      if (isOnOpen(duration)) return this.closedTo(duration, BEFORE_OPEN);
      return isOnClose(duration) ? this.closedTo(duration, this.traits.hours) : null;
    }
    if (!this.isBeforeOpen || (this.phase === 'delayed' && !this.liveOpening)) {
      return this.closedTo(null, this.traits.hours);
    }
    if (request.type === 'cross') return this.closedTo(null, CONTINUOUS);
    if (duration === 'fak' || isFillOrKill(request.instructions, request.quantity >= this.state.boardLot)) {
      return this.closedTo(duration ?? null, CONTINUOUS);
    }
    return bypass ? this.closedTo('bypass', CONTINUOUS) : null;
  }

  /** The one price of its extended session. */
  get extendedPrice(): Price | null {
    return this.state.closingPrice;
  }

  override sessionRejection(request: OrderRequest): Reason | null {
    const closingPrice = this.phase === 'extended' ? this.extendedPrice : null;
    const plainLimit =
      request.type === 'order' && request.kind === 'regular' && request.instructions.stop === undefined;
    if (closingPrice === null || (plainLimit && request.price === closingPrice)) return null;
    return { rule: 'extended.price', closingPrice, ...(this.name !== 'alpha' && { venue: this.name }) };
  }

  override enterPart(part: Part): void {
    if (isOnClose(part.order.instructions.duration)) this.rest(part, 'moc', 'auction.entry');
    else if (this.isBeforeOpen && part.order.request.kind !== 'mid-peg') this.rest(part, 'lit', 'auction.entry');
    else super.enterPart(part);
  }

  protected abstract bands(auction: 'open' | 'close', reference: Price): Band[];

  /** For what else trades or is priced once an auction is over. The price is null if nothing traded. */
  protected abstract afterAuction(call: Call, price: Price | null): void;

  /** Opens the book, unless a band delays it. */
  protected tryOpening(forced: boolean): void {
    const { state } = this;
    if (state.halt) return;
    const call = this.call('open');
    const indication = prepare(state, call, forced);
    const { price, breached } = indication;
    if (isHeldUp(indication) && !forced) {
      if (this.phase === 'delayed') return;
      announce(state, indication, 'delayed', breached && !call.guarantees ? breached.rule : 'tsx.guarantee');
      this.setPhase('delayed', call.guarantees ? 'tsx.guarantee' : 'open.delayed');
      return;
    }
    if (forced) announce(state, indication, 'forced', 'open.delayed');
    else announce(state, indication, price === null ? 'no-trade' : 'traded', 'auction.price');
    this.open(call, price, 'open.sequence');
  }

  private open(call: Call, price: Price | null, rule: RuleId): void {
    const { state } = this;
    if (this.isListingMarket) state.controls?.breaker?.noteOpening();
    if (price !== null) allocate(state, call, price);
    this.leaveOpening(price ?? call.reference);
    this.setPhase('continuous', rule);
    this.afterAuction(call, price);
    if (!this.isListingMarket || state.opened) return;
    state.opened = true;
    state.openingPrice = price;
  }

  /** `auction.close`. A book that is halted, or never opened, closes at the reference without trading. */
  protected runClosing(): void {
    const { state } = this;
    const call = this.call('close');
    let price: Price | null = null;
    if (this.holdsClosingAuction) {
      const indication = prepare(state, call, false);
      price = indication.breached ? null : indication.price;
      const outcome = indication.breached ? 'outside-band' : price === null ? 'no-trade' : 'traded';
      announce(state, indication, outcome, 'auction.close');
    }
    if (price !== null) allocate(state, call, price);
    this.afterAuction(call, price);
    const rule = state.halt ? 'halt.regulatory' : 'auction.remainder';
    for (const part of this.closingParts()) if (part.left > 0) state.cancel(part.order, rule);
    state.closingPrice = price ?? call.reference;
  }

  protected get holdsClosingAuction(): boolean {
    return this.phase === 'continuous' || this.phase === 'closing';
  }

  /** By time. */
  protected closingParts(): Part[] {
    return this.onClose.partsTo().sort(byStamp);
  }

  protected override bookFor(part: Part): HalfBook | null {
    return part.place === 'moc' ? this.onClose.own(part.order.side) : super.bookFor(part);
  }

  protected call(auction: 'open' | 'close'): Call {
    const { halt, quote, spec } = this.state;
    if (halt && auction === 'open')
      return { venue: this, auction, books: [this.book], reference: quote.last, bands: [] };
    const reference = auction === 'open' ? spec.close : this.last;
    const books = auction === 'open' ? [this.book] : [this.book, this.onClose];
    return { venue: this, auction, books, reference, bands: this.bands(auction, reference) };
  }

  /** `auction.remainder`. A market order keeps its time priority at its new limit. */
  protected leaveOpening(price: Price): void {
    for (const part of this.book.partsTo().sort(byStamp)) {
      if (isOnOpen(part.order.instructions.duration)) this.state.cancel(part.order, 'auction.remainder');
      else if (part.price === null) this.limitInPlace(part, price, 'auction.remainder');
    }
  }

  /** Gives a booked market order a limit. It keeps its time. */
  limitInPlace(part: Part, price: Price, rule: RuleId): void {
    removeFromBook(part);
    this.state.setLimit(part, price, rule);
    this.addToBook(part);
  }
}
