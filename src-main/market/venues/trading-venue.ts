import type { Place } from '../../../shared/market/events.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import type { Hours } from '../../../shared/market/time.ts';
import type { Phase, Venue } from '../../../shared/market/venues.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import type { HalfBook } from '../books/book.ts';
import type { Floor } from '../floor.ts';
import type { Order, Part } from '../order.ts';

export type HoursFault = Extract<Reason, { rule: 'session.hours' }>;

export interface VenueMemory {
  readonly scheduled: Phase;
  readonly halted: boolean;
  readonly last: Price;
}

/** One venue in one symbol: its phase, its books and what it does with an incoming order. */
export abstract class TradingVenue {
  abstract readonly name: Venue;
  /** When it takes ordinary orders, as told in a rejection. */
  abstract readonly hours: Hours;
  /** Its speed bump, if it has one. */
  readonly delay: 'random' | 'static' | null = null;
  phase: Phase = 'closed';
  /** Its own last board-lot sale. */
  last: Price;
  protected readonly floor: Floor;
  protected scheduled: Phase = 'closed';
  protected halted = false;

  constructor(floor: Floor) {
    this.floor = floor;
    this.last = floor.spec.close;
  }

  /** Acts on the bell that is ringing now. */
  abstract ring(): void;

  abstract hoursFault(request: OrderRequest): HoursFault | null;

  /** Trades, books or cancels one incoming part. */
  abstract enterPart(part: Part): void;

  /** The side of the book in which a part with this place waits; null if it waits in none. */
  protected abstract halfFor(part: Part): HalfBook | null;

  /** Deals with all of an order's incoming parts. */
  enter(order: Order): void {
    if (order.board?.place === 'incoming') this.enterPart(order.board);
    if (order.odd?.place === 'incoming') this.enterPart(order.odd);
  }

  /** A part's price at this instant, which on a dark book follows the NBBO. */
  priceOf(part: Part): Price | null {
    return part.price;
  }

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

  /** Puts a part in the book that its place names, under the stamp that it has. */
  shelve(part: Part): void {
    this.halfFor(part)?.add(part, this.keyOf(part));
  }

  save(): VenueMemory {
    return { scheduled: this.scheduled, halted: this.halted, last: this.last };
  }

  load(memory: VenueMemory): void {
    this.scheduled = memory.scheduled;
    this.halted = memory.halted;
    this.last = memory.last;
    this.phase = this.halted ? 'halted' : this.scheduled;
  }

  hold(part: Part, until: 'stop' | 'open' | 'close', rule: RuleId): void {
    const { floor } = this;
    part.place = 'held';
    part.stamp = floor.nextStamp();
    this.shelve(part);
    floor.emit({
      type: 'held',
      time: floor.now,
      symbol: floor.symbol,
      rule,
      id: part.order.id,
      venue: this.name,
      until,
    });
  }

  /** Books a part at the back of its queue. */
  rest(part: Part, place: Place, rule: RuleId): void {
    const displayed = place === 'lit' || place === 'extended' || place === 'omega-odd';
    const show = part.lot === 'board' ? part.order.instructions.show : undefined;
    part.place = place;
    part.shown = displayed ? Math.min(part.left, show ?? part.left) : 0;
    part.stamp = this.floor.nextStamp();
    this.shelve(part);
    this.floor.announceBooked(part, place, rule, this.priceOf(part), (part.level?.shown ?? 0) - part.shown);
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
    for (const order of this.floor.orders.where()) {
      for (const part of order.parts) {
        const here = part.venue === this.name && part.place !== 'transit';
        if (here && part.left > 0) this.floor.endPart(part, 'expired', 'session.expiry');
      }
    }
  }

  /** Runs one continuous session, and no more. */
  protected ringSingleSession(): void {
    if (this.floor.now === this.hours.from) this.setPhase('continuous');
    else if (this.floor.now === this.hours.to) this.close();
  }

  protected unlessContinuous(): HoursFault | null {
    return this.phase === 'continuous' ? null : this.closedTo(null, this.hours);
  }

  protected closedTo(what: HoursFault['what'], hours: Hours | null): HoursFault {
    return { rule: 'session.hours', venue: this.name, phase: this.phase, what, hours };
  }

  private showPhase(rule: RuleId): void {
    const { floor } = this;
    const phase = this.halted ? 'halted' : this.scheduled;
    if (phase === this.phase) return;
    this.phase = phase;
    floor.quote.revision++;
    floor.emit({ type: 'phase', time: floor.now, symbol: floor.symbol, rule, venue: this.name, phase });
  }
}
