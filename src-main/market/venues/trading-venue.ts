import type { Place } from '../../../shared/market/events.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import type { Hours } from '../../../shared/market/time.ts';
import type { VenueRow } from '../../../shared/market/venue-table.ts';
import { traitsOf, type Phase, type Venue } from '../../../shared/market/venues.ts';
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
  protected readonly floor: Floor;
  protected scheduled: Phase = 'closed';
  protected halted = false;

  constructor(floor: Floor, name: Venue) {
    this.floor = floor;
    this.name = name;
    this.traits = traitsOf(name, floor.switches);
    const { needs } = this.traits;
    this.enabled = floor.setup.venues.includes(name) && (needs === undefined || floor.switches[needs]);
    this.last = floor.spec.close;
  }

  /** Acts on the bell that is ringing now. Most venues run one continuous session. */
  ring(): void {
    const { from, to } = this.traits.hours;
    if (this.floor.now === from) this.setPhase('continuous');
    else if (this.floor.now === to) this.close();
  }

  /** Why the venue does not take this request at this hour; null if it does. */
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

  protected unlessContinuous(): HoursFault | null {
    return this.phase === 'continuous' ? null : this.closedTo(null, this.traits.hours);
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
