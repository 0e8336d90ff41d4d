import { isDisplayed, type Place } from '../../../shared/market/events.ts';
import type { Lot } from '../../../shared/market/lots.ts';
import type { Instructions, OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import type { Hours } from '../../../shared/market/time.ts';
import type { VenueRow } from '../../../shared/market/venue-table.ts';
import { traitsOf, type Phase, type Venue } from '../../../shared/market/venues.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import { removeFromBook, type Book, type HalfBook } from '../books/book.ts';
import type { SymbolState } from '../symbol-state.ts';
import type { Order, Part } from '../orders/order.ts';

export type HoursRejection = Extract<Reason, { rule: 'session.hours' }>;

export interface SavedVenue {
  readonly scheduled: Phase;
  readonly halted: boolean;
  readonly last: Price;
}

/** `market.settle`: the steps, in their order. */
export const SETTLE_STEPS = [
  'delayed-opening',
  'listing-prices',
  'host-phase',
  'stops',
  'short-pegs',
  'odd-lots',
  'tsx-odd-lots',
  'dark-orders',
  'signals',
  'smart-limits',
  'pegs',
  'lit-midpoints',
] as const;
export type SettleHooks = Partial<Record<(typeof SETTLE_STEPS)[number], () => void>>;

/** One venue in one symbol: its phase, its books and what it does with an incoming order. */
export abstract class TradingVenue {
  readonly name: Venue;
  /** Its row of the venue table, under the day's switches. */
  readonly traits: VenueRow;
  /** False if the day lacks this venue, or the switch that brings it. It then never opens. */
  readonly enabled: boolean;
  /** Whether an order sent here can leave something to settle although no best price has changed. */
  readonly settlesAfterEveryOrder: boolean = true;
  /** Whether its board-lot prints set the national last sale. */
  readonly setsLastSale: boolean = true;
  phase: Phase = 'closed';
  /** Its own last board-lot sale. */
  last: Price;
  protected readonly state: SymbolState;
  protected scheduled: Phase = 'closed';
  protected halted = false;
  private takenWords: Instructions | null = null;

  constructor(state: SymbolState, name: Venue) {
    this.state = state;
    this.name = name;
    this.traits = traitsOf(name, state.switches);
    const { needs } = this.traits;
    this.enabled = state.setup.venues.includes(name) && (needs === undefined || state.switches[needs]);
    this.last = state.spec.close;
  }

  /** Acts on the bell that is ringing now. Most venues run one continuous session. */
  onBell(): void {
    this.followHours('session.hours');
  }

  protected followHours(rule: RuleId): void {
    const { from, to } = this.traits.hours;
    if (this.state.now === from) this.setPhase('continuous', rule);
    else if (this.state.now === to) this.close();
  }

  /** What it does at each step while the market settles. */
  settleHooks(): SettleHooks {
    return {};
  }

  /** Whether `order.unsupported` has just passed an order that it cannot tell from this one. */
  hasTaken(request: OrderRequest): boolean {
    return request.instructions === this.takenWords && this.isPlainLimit(request);
  }

  noteTaken(request: OrderRequest): void {
    if (request.instructions !== this.takenWords && this.isPlainLimit(request)) this.takenWords = request.instructions;
  }

  private isPlainLimit({ type, kind, price, quantity }: OrderRequest): boolean {
    return type === 'order' && kind === 'regular' && price !== null && quantity >= this.state.boardLot;
  }

  /** Why the venue does not take this request at this hour; null if it does. */
  abstract hoursRejection(request: OrderRequest): HoursRejection | null;

  /** What else a period of its day forbids, which `order.checks` names last. */
  sessionRejection(request: OrderRequest): Reason | null;
  sessionRejection(): Reason | null {
    return null;
  }

  /** Trades, books or cancels one incoming part. */
  abstract enterPart(part: Part): void;

  /** Trades what it can of a routed part, never through a protected quote, and leaves the rest with the router. */
  abstract visit(part: Part): void;

  /** The side of the book in which a part with this place waits; null if it waits in none. */
  protected abstract bookFor(part: Part): HalfBook | null;

  /** Deals with all of an order's incoming parts. */
  enter(order: Order): void {
    if (order.board?.place === 'incoming') this.enterPart(order.board);
    if (order.odd?.place === 'incoming') this.enterPart(order.odd);
  }

  /** The book that Level 2 shows for this size of lot. */
  displayedBook(lot: Lot): Book | null;
  displayedBook(): Book | null {
    return null;
  }

  /** A part's price at this instant, which on a dark book follows the NBBO. */
  priceOf(part: Part): Price | null {
    return part.price;
  }

  printed(price: Price, quantity: number): void;
  printed(price: Price): void {
    this.last = price;
  }

  /** Returns false, changing nothing, if the venue is in no phase to be halted or resumed. */
  setHalted(halted: boolean): boolean {
    if (halted ? this.phase !== 'continuous' : !this.halted) return false;
    this.halted = halted;
    this.showPhase('session.halt');
    return true;
  }

  /** Shows that the symbol's halt has begun or ended. Its end also ends a halt of this venue alone. */
  followHalt(rule: RuleId): void {
    if (!this.state.halt) this.halted = false;
    this.showPhase(rule);
  }

  /** Puts a part in the book that its place names, under the stamp that it has. */
  addToBook(part: Part): void {
    this.bookFor(part)?.add(part, this.keyOf(part));
  }

  save(): SavedVenue {
    return { scheduled: this.scheduled, halted: this.halted, last: this.last };
  }

  load(memory: SavedVenue): void {
    this.scheduled = memory.scheduled;
    this.halted = memory.halted;
    this.last = memory.last;
    this.phase = this.phaseNow();
  }

  hold(part: Part, until: 'stop' | 'open' | 'close', rule: RuleId): void {
    const { state } = this;
    part.place = 'held';
    part.stamp = state.nextStamp();
    this.addToBook(part);
    state.emit({
      type: 'held',
      time: state.now,
      symbol: state.symbol,
      rule,
      id: part.order.id,
      venue: this.name,
      until,
    });
  }

  /** Books a part at the back of its queue. */
  rest(part: Part, place: Place, rule: RuleId): void {
    const displayed = isDisplayed(place);
    const show = part.lot === 'board' ? part.order.instructions.show : undefined;
    part.place = place;
    part.shown = displayed ? Math.min(part.left, show ?? part.left) : 0;
    part.stamp = this.state.nextStamp();
    this.addToBook(part);
    this.state.announceBooked(part, place, rule, this.priceOf(part), this.shownAhead(part));
  }

  /** The displayed shares before a part that has just been booked. */
  private shownAhead(part: Part): number {
    const { level } = part;
    if (!level?.longLife?.has(part) || this.phase !== 'continuous') return (level?.shown ?? 0) - part.shown;
    return [...level.longLife].reduce((sum, { shown }) => sum + shown, -part.shown);
  }

  protected keyOf(part: Part): Price | null {
    return part.price;
  }

  protected setPhase(phase: Phase, rule: RuleId = 'session.hours'): void {
    this.scheduled = phase;
    if (phase === 'closed') this.halted = false;
    this.showPhase(rule);
  }

  /** `session.expiry` */
  protected close(): void {
    this.setPhase('closed');
    for (const order of this.state.workingOrders()) {
      const here = order.parts.filter(({ venue, place }) => venue === this.name && place !== 'transit');
      if (order.instructions.duration === 'gtc') this.holdOvernight(order, here);
      else for (const part of here) if (part.left > 0) this.state.endPart(part, 'expired', 'session.expiry');
    }
  }

  /** `order.gtc`. The parts keep their stamps, by which the next day enters them. */
  private holdOvernight({ id }: Order, parts: readonly Part[]): void {
    const { now: time, symbol } = this.state;
    if (parts.every(({ place }) => place === 'overnight')) return;
    for (const part of parts) {
      removeFromBook(part);
      part.place = 'overnight';
      part.shown = 0;
    }
    this.state.emit({ type: 'held', time, symbol, rule: 'order.gtc', id, venue: this.name, until: 'next-day' });
  }

  protected unlessContinuous(): HoursRejection | null {
    return this.phase === 'continuous' ? null : this.closedTo(null, this.traits.hours);
  }

  protected closedTo(what: HoursRejection['what'], hours: Hours | null): HoursRejection {
    return { rule: 'session.hours', venue: this.name, phase: this.phase, what, hours };
  }

  /** A halt of the symbol covers every venue that trades it and has not closed. */
  private phaseNow(): Phase {
    const { halt, now, spec } = this.state;
    const { hours, ownListingsOnly } = this.traits;
    const opensLater = this.enabled && now < hours.from && (!ownListingsOnly || spec.listing === this.name);
    return this.halted || (halt && (this.scheduled !== 'closed' || opensLater)) ? 'halted' : this.scheduled;
  }

  private showPhase(rule: RuleId): void {
    const { state } = this;
    const phase = this.phaseNow();
    if (phase === this.phase) return;
    this.phase = phase;
    state.quote.revision++;
    const { now: time, symbol } = state;
    const halt = phase === 'halted' && state.halt;
    state.emit({ type: 'phase', time, symbol, rule, venue: this.name, phase, ...(halt && { rule: halt.rule, halt }) });
  }
}
