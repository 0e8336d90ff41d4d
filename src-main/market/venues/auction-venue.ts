import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Band, Indication } from '../../../shared/market/quotes.ts';
import type { Time } from '../../../shared/market/time.ts';
import { BELL, type ListingMarket } from '../../../shared/market/venues.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import { allocate, announce, indicate, prepare, type Call } from '../auctions/auction.ts';
import { Book, removeFromBook, type HalfBook } from '../books/book.ts';
import { byStamp, isFillOrKill, type Part } from '../orders/order.ts';
import { LitBookVenue } from './lit-book-venue.ts';
import type { HoursRejection } from './trading-venue.ts';

const BEFORE_OPEN = { from: BELL.preopen, to: BELL.open };
const CONTINUOUS = { from: BELL.open, to: BELL.close };

/** A lit venue that opens by auction, and closes by one where it is the listing market. */
export abstract class AuctionVenue extends LitBookVenue {
  declare readonly name: ListingMarket;
  private readonly onClose = new Book();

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
    if (this.phase === 'continuous') {
      return duration === 'moo' || duration === 'loo' ? this.closedTo(duration, BEFORE_OPEN) : null;
    }
    if (!this.isBeforeOpen || (this.phase === 'delayed' && !this.state.switches['live-opening'])) {
      return this.closedTo(null, this.traits.hours);
    }
    if (request.type === 'cross') return this.closedTo(null, CONTINUOUS);
    if (duration === 'fak' || isFillOrKill(request.instructions, request.quantity >= this.state.boardLot)) {
      return this.closedTo(duration ?? null, CONTINUOUS);
    }
    return bypass ? this.closedTo('bypass', CONTINUOUS) : null;
  }

  override enterPart(part: Part): void {
    if (part.order.instructions.duration === 'moc') this.rest(part, 'moc', 'auction.entry');
    else if (this.isBeforeOpen) this.rest(part, 'lit', 'auction.entry');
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
    if (breached && !forced) {
      if (this.phase === 'delayed') return;
      announce(state, indication, 'delayed', breached.rule);
      this.setPhase('delayed', 'open.delayed');
      return;
    }
    if (forced) announce(state, indication, 'forced', 'open.delayed');
    else announce(state, indication, price === null ? 'no-trade' : 'traded', 'auction.price');
    this.open(call, price, 'open.sequence');
  }

  private open(call: Call, price: Price | null, rule: RuleId): void {
    const { state } = this;
    if (price !== null) allocate(state, call, price);
    for (const part of this.book.partsTo().sort(byStamp)) this.leaveOpening(part, price ?? call.reference);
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
    if (this.phase === 'continuous' || this.phase === 'closing') {
      const indication = prepare(state, call, false);
      price = indication.breached ? null : indication.price;
      const outcome = indication.breached ? 'outside-band' : price === null ? 'no-trade' : 'traded';
      announce(state, indication, outcome, 'auction.close');
    }
    if (price !== null) allocate(state, call, price);
    this.afterAuction(call, price);
    const rule = state.halt ? 'halt.regulatory' : 'auction.remainder';
    for (const part of this.onClose.partsTo().sort(byStamp)) state.cancel(part.order, rule);
    state.closingPrice = price ?? call.reference;
  }

  protected override bookFor(part: Part): HalfBook | null {
    return part.place === 'moc' ? this.onClose.own(part.order.side) : super.bookFor(part);
  }

  private call(auction: 'open' | 'close'): Call {
    const { halt, quote, spec } = this.state;
    if (halt && auction === 'open')
      return { venue: this, auction, books: [this.book], reference: quote.last, bands: [] };
    const reference = auction === 'open' ? spec.close : this.last;
    const books = auction === 'open' ? [this.book] : [this.book, this.onClose];
    return { venue: this, auction, books, reference, bands: this.bands(auction, reference) };
  }

  /** `auction.remainder`. A market order keeps its time priority at its new limit. */
  private leaveOpening(part: Part, price: Price): void {
    const { duration } = part.order.instructions;
    if (duration === 'moo' || duration === 'loo') this.state.cancel(part.order, 'auction.remainder');
    else if (part.price === null) {
      removeFromBook(part);
      this.state.setLimit(part, price, 'auction.remainder');
      this.addToBook(part);
    }
  }
}
