import { concerns, type MarketEvent } from '../../../shared/market/events.ts';
import type { Lot } from '../../../shared/market/lots.ts';
import { bookSideOf, isOnClose, type NewOrder } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Nbbo } from '../../../shared/market/quotes.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Venue } from '../../../shared/market/venues.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import { takerOf } from '../../../shared/wording/fill.ts';
import { isSpread, opposite, reaches } from '../../market/sides.ts';
import { takes } from '../../market/venues/dark-priority.ts';
import { isHidden, type RestingOrder, type RestingPart } from '../resting-order.ts';

type Cause =
  | 'post-only'
  | 'fok'
  | 'threshold'
  | 'tick-limit'
  | 'tsx-odd'
  | 'peg'
  | 'self-trade'
  | 'protection'
  | 'other-lot'
  | 'dealer-only'
  | 'no-spread'
  | 'comp'
  | 'their-comp'
  | 'no-price'
  | 'midpoint'
  | 'their-price'
  | 'others-first'
  | 'unknown';

/** An order from the other side that came to the order's venue, reached its price, and did not trade with it. */
export interface MissedOrder {
  readonly cause: Cause;
  readonly time: Time;
  /** With its limit and its shares as they were when it came. */
  readonly request: NewOrder;
  readonly part: RestingPart;
  readonly nbbo: Nbbo;
  /** The order's own price then, and its limit. */
  readonly price: Price | null;
  readonly limit: Price | null;
}

interface IncomingOrder {
  readonly miss: Omit<MissedOrder, 'cause'>;
  /** What the market did with it, in this step. */
  readonly events: MarketEvent[];
}

const COMES: readonly MarketEvent['type'][] = ['accepted', 'rejected', 'activated', 'routed', 'arrived'];

/** A working order on the other side. */
interface OtherOrder {
  readonly request: NewOrder;
  limit: Price | null;
  left: number;
  held: boolean;
  /** Where each of its parts was last sent or booked. */
  readonly venues: Partial<Record<Lot, Venue>>;
}

/** Finds the orders from the other side that came to an order's venue and did not trade with it. */
export class MissedOrders {
  private readonly resting: RestingOrder;
  /** The working orders on the other side, as far as their entries were heard. */
  private readonly others = new Map<string, OtherOrder>();
  private readonly incoming = new Map<string, IncomingOrder>();

  constructor(resting: RestingOrder) {
    this.resting = resting;
  }

  /** The request of an order on the other side, if its entry was heard. */
  requestOf(id: string): NewOrder | undefined {
    return this.others.get(id)?.request;
  }

  /** Takes the order's own events too, since an order that trades with it is no miss. */
  follow(event: MarketEvent): void {
    if (event.type === 'trade') {
      for (const { id, left } of [event.buyer, event.seller]) {
        this.incoming.get(id ?? '')?.events.push(event);
        this.setLeft(id ?? '', left);
      }
      return;
    }
    if (!('id' in event) || event.id === null) return;
    const { id } = event;
    if ((event.type === 'accepted' || event.rule === 'lit.post-only') && 'request' in event) {
      const { request } = event;
      if (typeof request === 'object' && request.type === 'order' && bookSideOf(request.side) !== this.resting.side)
        this.others.set(id, { request, limit: request.price, left: request.quantity, held: false, venues: {} });
    }
    const other = this.others.get(id);
    if (!other) return;
    if (event.type === 'amended' || event.type === 'activated') other.limit = event.price;
    if (event.type === 'amended') other.left = event.left;
    if (event.type === 'held' || event.type === 'activated') other.held = event.type === 'held';
    if (event.type === 'booked' || event.type === 'routed')
      other.venues[this.resting.lotOf(event.quantity)] = event.venue;
    const moves = event.type === 'amended' ? event.kept.length === 0 && !other.held : COMES.includes(event.type);
    if (event.type === 'delayed' || event.type === 'held') this.incoming.delete(id);
    else if (moves) this.comes(event, other);
    this.incoming.get(id)?.events.push(event);
    if (event.type === 'rejected' || 'left' in event) this.setLeft(id, 'left' in event ? event.left : 0);
  }

  /** The misses of the step that has just been followed. `reached` hears also of those that other sentences tell. */
  endStep(reached: (part: RestingPart) => void): MissedOrder[] {
    if (this.incoming.size === 0) return [];
    const misses = Array.from(this.incoming.values()).flatMap((incoming) => {
      const met = incoming.events.some((event) => event.type === 'trade' && concerns(event, this.resting.order.id));
      if (met) return [];
      reached(incoming.miss.part);
      const cause = this.causeOf(incoming);
      return cause ? { ...incoming.miss, cause } : [];
    });
    this.incoming.clear();
    return misses;
  }

  private setLeft(id: string, left: number): void {
    const other = this.others.get(id);
    if (other && left > 0) other.left = left;
    else this.others.delete(id);
  }

  /** The shares of the other order that an event brings to the venue where this part waits. */
  private sharesFor({ venue, lot }: RestingPart, event: MarketEvent, { request, left, venues }: OtherOrder): number {
    if (event.type === 'routed') return event.venue === venue && event.lot === lot ? left : 0;
    if (event.type === 'arrived' && event.venue !== venue) return 0;
    if (request.venue !== 'smart') return request.venue === venue ? left : 0;
    // The router can send an order's board lots and its odd lot to different venues.
    const odd = left % this.resting.boardLot;
    return (venues.board === venue ? left - odd : 0) + (venues.odd === venue ? odd : 0);
  }

  private comes(event: MarketEvent, other: OtherOrder): void {
    const { resting } = this;
    const parts = other.left < resting.boardLot ? [resting.odd, resting.board] : [resting.board, resting.odd];
    const part = parts.find((each) => each && each.place !== 'attached' && this.sharesFor(each, event, other) > 0);
    const request = { ...other.request, price: other.limit, quantity: part ? this.sharesFor(part, event, other) : 0 };
    if (!part || resting.whyInactive(part) || this.incoming.has(request.id) || isOnClose(request.instructions.duration))
      return;
    const nbbo = 'nbbo' in event ? event.nbbo : resting.nbbo;
    const own = isHidden(part) ? resting.limit : part.price;
    if (own !== null && !reaches(opposite(resting.side), request.price, own)) return;
    const miss = { time: event.time, request, part, nbbo, price: resting.priceAt(part, nbbo), limit: resting.limit };
    this.incoming.set(request.id, { miss, events: [] });
  }

  /** Null if another sentence tells why not. */
  private causeOf({ miss, events }: IncomingOrder): Cause | null {
    const { order, boardLot, side } = this.resting;
    const { request, part, nbbo, price } = miss;
    const trades = events.filter((event) => event.type === 'trade').filter((trade) => takerOf(trade).id === request.id);
    if (events.some((event) => event.type === 'passed-over' && event.other === order.id)) return null;
    const isOdd = part.lot === 'odd';
    const alike = trades.filter(({ quantity, suppressed }) => !suppressed && quantity < boardLot === isOdd);
    const usedUp = alike.some((trade) =>
      isOdd ? takerOf(trade).left % boardLot === 0 : takerOf(trade).left < boardLot,
    );
    if (usedUp && part.place !== 'olob' && alike.every(({ venue }) => venue === part.venue)) return null;
    const under = (...rules: RuleId[]): boolean => events.some(({ rule }) => rules.includes(rule));
    if (part.place === 'olob') return 'dealer-only';
    if (part.place === 'tsx-odd') return 'tsx-odd';
    if (under('control.threshold')) return 'threshold';
    if (part.place === 'midpoint') return under('lit.fok') ? 'fok' : under('lit.self-trade') ? 'self-trade' : 'peg';
    if (request.kind === 'mid-peg' && !isHidden(part)) return 'peg';
    if (!this.resting.holds(request.quantity, part.lot)) return 'other-lot';
    const otherwise = alike.length > 0 ? 'others-first' : 'unknown';
    if (isHidden(part)) {
      const kind = request.kind === 'dark' ? 'dark' : 'sdl';
      if (!isSpread(nbbo)) return 'no-spread';
      if (part.place === 'dark' && !takes(order.instructions, kind)) return 'comp';
      if (kind === 'dark' && !takes(request.instructions, 'dark')) return 'their-comp';
      if (price === null) return 'no-price';
      if (under('lit.self-trade')) return 'self-trade';
      if (!reaches(opposite(side), request.price, price)) return 'their-price';
      if (under('lit.fok')) return 'fok';
      return kind === 'dark' ? 'midpoint' : part.place === 'drk' ? 'their-price' : otherwise;
    }
    if (under('lit.post-only')) return 'post-only';
    if (under('lit.fok')) return 'fok';
    if (under('lit.self-trade')) return 'self-trade';
    if (
      events.some(
        (event) => event.rule === 'control.tick-limit' || (event.type === 'cancelled' && event.facts?.tickLimit),
      )
    )
      return 'tick-limit';
    const protects = under(
      'protect.route',
      'protect.reprice',
      'protect.cancel',
      'router.sweep',
      'smart-limit.on',
      'olob.short-peg',
    );
    const heldBack = events.some((event) => event.type === 'cancelled' && event.facts?.away);
    return protects || heldBack ? 'protection' : otherwise;
  }
}
