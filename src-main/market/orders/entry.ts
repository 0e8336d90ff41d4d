import type { Lot } from '../../../shared/market/lots.ts';
import { instructionsOn } from '../../../shared/market/order-words.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { VenueRow } from '../../../shared/market/venue-table.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import type { Triggered } from '../books/stops.ts';
import { bookRejection, entryRejection, venueOf } from './checks.ts';
import type { SymbolState } from '../symbol-state.ts';
import { Order, type Part } from './order.ts';
import { Router } from '../router/router.ts';
import { announceArrival, delayPart, isDelayed } from './speed-bump.ts';
import { printCross } from '../trades.ts';
import type { Venues } from '../venues/index.ts';
import type { TradingVenue } from '../venues/trading-venue.ts';

/** A new order's way in: the checks, the speed bump, the hold, the split into lots. */
export class OrderEntry {
  readonly router: Router;
  private readonly state: SymbolState;
  private readonly venues: Venues;

  constructor(state: SymbolState, venues: Venues) {
    this.state = state;
    this.venues = venues;
    this.router = new Router(state, venues);
  }

  receive(request: OrderRequest): void {
    const { state } = this;
    const { now: time, symbol } = state;
    const { id } = request;
    const direct = venueOf(this.venues, request);
    const venue = direct ?? this.router.postVenue(request);
    const delayed = direct !== null && isDelayed(state, venue, request);
    const hours = direct ? direct.hoursRejection(request) : this.router.hoursRejection(request);
    const reason =
      request.breach ??
      entryRejection(state, this.venues, request, hours, direct) ??
      (delayed ? null : bookRejection(state, direct, request));
    if (reason) {
      state.emit({ type: 'rejected', time, symbol, rule: reason.rule, id, request, reason });
      return;
    }
    const order = new Order(
      request,
      state.nextStamp(),
      time,
      direct ? instructionsOn(venue.traits, request.instructions) : undefined,
    );
    state.orders.add(order);
    state.emit({
      type: 'accepted',
      time,
      symbol,
      rule: entryRule(request, state.boardLot, venue.traits),
      id,
      request,
      nbbo: state.quote.nbbo,
    });
    if (request.instructions.until !== undefined) state.schedule(request.instructions.until, { kind: 'expiry', id });
    const whole = order.addPart('board', request.quantity, venue.name);
    if (delayed) {
      delayPart(state, venue, whole);
      return;
    }
    if (direct && venue.traits.delay !== null) announceArrival(state, venue, order);
    this.admit(whole, venue);
  }

  /** A part comes out of a speed bump. The market may have changed on its way, so it is checked again. */
  arrive(id: string, lot: Lot, visit = false): void {
    const { state } = this;
    const part = state.orders.get(id)?.[lot];
    if (part?.place !== 'transit' || part.arrives !== state.now) return;
    const { order } = part;
    const { request } = order;
    const venue = this.venues[part.venue];
    part.place = 'incoming';
    part.arrives = null;
    // A routed order has arrived only when the slower of its parts has.
    if (order.parts.every(({ arrives }) => (arrives ?? 0) <= state.now)) announceArrival(state, venue, order);
    if (request.venue === 'smart') {
      state.controls?.noteArrival();
      if (visit) this.router.endVisit(part);
      else this.router.deliver(part);
      return;
    }
    const reason =
      entryRejection(state, this.venues, request, venue.hoursRejection(request)) ??
      bookRejection(state, venueOf(this.venues, request), request);
    if (reason) state.reject(order, reason);
    else this.admit(part, venue);
  }

  /** `lit.stop`: enters the triggered stops, always the earliest first, until none is left or one trips the breaker. */
  enterTriggeredStops(): void {
    const { triggered } = this.state;
    // The list is sorted latest first, and again only when an entering stop has added to it.
    for (let sorted = 0; triggered.length > 0 && !this.state.controls?.breaker?.tripped;) {
      if (triggered.length > sorted) triggered.sort((a, b) => b.part.stamp - a.part.stamp);
      const next = triggered.pop();
      sorted = triggered.length;
      if (next && next.part.left > 0) this.activateStop(next);
    }
  }

  /** Sends an order's incoming parts on, to its venue or the router. */
  enter(order: Order, venue = venueOf(this.venues, order.request)): void {
    this.state.controls?.noteArrival();
    if (venue) venue.enter(order);
    else this.router.enter(order);
  }

  announceSplit(order: Order, board: number, odd: number): void {
    const { state } = this;
    const { now: time, symbol, boardLot } = state;
    const { venue } = order.request;
    const rule = venue !== 'smart' && this.venues[venue].traits.oddLots === 'book' ? 'omega.mixed' : 'lot.size';
    state.emit({ type: 'split', time, symbol, rule, id: order.id, board, odd, boardLot });
  }

  private admit(whole: Part, venue: TradingVenue): void {
    const { state } = this;
    const { order } = whole;
    const { request } = order;
    if (request.type === 'cross') {
      if (request.price === null) venue.hold(whole, request.kind === 'x-cop' ? 'open' : 'close', 'xcross.entry');
      else printCross(state, venue, whole, request.price, 'lit.cross');
      return;
    }
    if (venue.traits.oddLots === 'dealer' && request.venue !== 'smart' && whole.left >= state.boardLot)
      state.oddLotsDue = true;
    if (request.kind === 'olbo') venue.hold(whole, 'open', 'olbo.entry');
    else if (request.instructions.stop !== undefined && !order.activated) venue.hold(whole, 'stop', 'lit.stop');
    else {
      this.split(whole);
      this.enter(order, request.venue === 'smart' ? null : venue);
    }
  }

  private split(whole: Part): void {
    const { order } = whole;
    const odd = whole.left % this.state.boardLot;
    if (odd === 0) return;
    order.addPart('odd', odd, whole.venue);
    whole.left -= odd;
    if (whole.left === 0) order.board = null;
    else this.announceSplit(order, whole.left, odd);
  }

  private activateStop({ part, print }: Triggered): void {
    const { state } = this;
    const { order } = part;
    const venue = this.venues[part.venue];
    if (state.halt && venue.hoursRejection(order.request)) {
      state.waitingStops = [...state.waitingStops, { id: order.id, print }];
      venue.addToBook(part);
      return;
    }
    order.activated = true;
    part.place = 'incoming';
    state.emit({
      type: 'activated',
      time: state.now,
      symbol: state.symbol,
      rule: 'lit.stop',
      id: order.id,
      trigger: print,
      price: order.limit,
      nbbo: state.quote.nbbo,
    });
    const reason = bookRejection(state, venueOf(this.venues, order.request), termsOf(order, order.left, order.limit));
    if (reason) state.reject(order, reason);
    else this.admit(part, venue);
  }
}

/** A working order as if it were sent afresh with this size and price. */
export function termsOf(order: Order, quantity: number, price: Order['limit']): OrderRequest {
  const { request } = order;
  if (request.type === 'cross' || !order.activated) return { ...request, quantity, price };
  return { ...request, quantity, price, kind: 'regular', instructions: { ...request.instructions, stop: undefined } };
}

function entryRule({ type, kind, venue, quantity }: OrderRequest, boardLot: number, { oddLots }: VenueRow): RuleId {
  if (kind === 'dark' || kind === 'sdl' || kind === 'olbo') return `${kind}.entry`;
  if (type === 'cross') return kind === 'regular' ? 'lit.cross' : 'xcross.entry';
  return quantity < boardLot && venue !== 'smart' && oddLots === 'dealer' ? 'olob.entry' : 'order.checks';
}
