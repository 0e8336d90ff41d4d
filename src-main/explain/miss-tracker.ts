import type { Booked, MarketEvent, Party, Trade } from '../../shared/market/events.ts';
import { bookSideOf, type BookSide, type DarkOffset, type NewOrder } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import { defaultOffset, type Settings } from '../../shared/market/settings.ts';
import type { Time } from '../../shared/market/time.ts';
import { isLitVenue, type Venue } from '../../shared/market/venues.ts';
import { makerOf, takerOf } from '../../shared/wording/fill.ts';
import { sharesBroker } from '../market/orders/order.ts';
import { betters, isSpread, reaches } from '../market/sides.ts';
import { darkPrice } from '../market/venues/dark-price.ts';
import { obstacleBetween, preferenceOver, takes, type DarkPart } from '../market/venues/dark-priority.ts';
import { drkPrice } from '../market/venues/drk-price.ts';

/** Why a trade that a waiting order might have had went to another. */
export type Cause =
  | 'price'
  | 'time'
  | 'broker'
  | 'anonymous'
  | 'reserve'
  | 'bypass'
  | 'smart-size'
  | 'round-robin'
  | 'comp'
  | 'no-price'
  | 'drk-rank'
  | 'auction'
  | 'auction-price'
  | 'elsewhere'
  | 'unprotected'
  | 'directed'
  | 'extended'
  | 'cross'
  | 'odd-book'
  | 'dealer';

/** Another order's trade that this one might have had. */
export interface Miss {
  readonly cause: Cause;
  readonly trade: Trade;
  /** Where the order was waiting, and at what price. */
  readonly venue: Venue;
  readonly place: Booked['place'];
  readonly price: Price | null;
  readonly left: number;
  readonly joined: QueueEntry;
}

/** How and when an order last went to the back of its queue. */
export interface QueueEntry {
  readonly by: MarketEvent['type'];
  readonly time: Time;
  /** Counts the symbol's events, and so ranks two orders that joined a queue in one millisecond. */
  readonly sequence: number;
}

/** The order's board lots or its odd lot, where they rest. */
interface RestingPart {
  readonly venue: Venue;
  readonly place: Booked['place'];
  price: Price | null;
  joined: QueueEntry;
}

/** The orders that an event sends to the back of their queue. */
export function requeuedBy(event: MarketEvent): string[] {
  if (event.type === 'trade') return event.darkPricing ? [event.buyer, event.seller].flatMap(({ id }) => id ?? []) : [];
  if (event.type === 'amended') return event.kept.length === 0 ? [event.id] : [];
  return event.type === 'booked' || event.type === 'refilled' || event.type === 'held' ? [event.id] : [];
}

/** As much of another order as a trade shows, in the form that the market's rules read. */
function partOf({ id, broker, anonymous }: Party, left: number): DarkPart {
  return { order: { id: id ?? '', broker, instructions: anonymous ? { anonymous } : {} }, left };
}

/** Follows where an order waits, from its own events, and tells which of the others' trades passed it by. */
export class MissTracker {
  private readonly order: NewOrder;
  private readonly side: BookSide;
  private readonly boardLot: number;
  private limit: Price | null;
  private offset: DarkOffset;
  private board: RestingPart | null = null;
  private odd: RestingPart | null = null;
  /** The latest directed action order to trade; its trades with a reserve name the iceberg's rule, not its own. */
  private directed: string | null = null;
  /** The latest Dark order that a minimum or a self-trade key kept from this one. */
  private keptFrom: string | null = null;
  /** The incoming order that last traded with this one, until a display is refilled. */
  private takenBy: string | null = null;
  private left: number;
  private sequence = 0;
  /** When each other working order joined its queue. One that is not listed joined before the replay began. */
  private readonly joinedAt = new Map<string, number>();

  constructor(order: NewOrder, boardLot: number, settings: Settings) {
    this.order = order;
    this.side = bookSideOf(order.side);
    this.boardLot = boardLot;
    this.limit = order.price;
    this.left = order.quantity;
    this.offset = order.instructions.offset ?? defaultOffset(settings);
  }

  waitsOn(venue: Venue): boolean {
    return this.board?.venue === venue || this.odd?.venue === venue || this.order.venue === venue;
  }

  followOwn(event: MarketEvent): void {
    const joined = { by: event.type, time: event.time, sequence: ++this.sequence };
    if (this.board && event.type !== 'booked' && requeuedBy(event).includes(this.order.id)) this.board.joined = joined;
    if (event.type === 'trade') this.takenBy = event.taker && takerOf(event).id;
    else if (event.type === 'refilled' || event.type === 'booked') this.takenBy = null;
    if (event.type === 'booked') {
      this[event.quantity < this.boardLot ? 'odd' : 'board'] = {
        venue: event.venue,
        place: event.place,
        price: event.price,
        joined,
      };
    } else if (event.type === 'repriced') {
      for (const part of [this.board, this.odd]) if (part?.price === event.from) part.price = event.to;
    } else if (event.type === 'amended') {
      this.limit = event.price;
      this.left = event.left;
      this.offset = event.offset ?? this.offset;
      if (!event.kept.includes('board') && this.board?.place !== 'dark') this.board = null;
      if (!event.kept.includes('odd')) this.odd = null;
    } else if (event.type === 'trade')
      this.setLeft(event.buyer.id === this.order.id ? event.buyer.left : event.seller.left);
    else if (event.type === 'cancelled' || event.type === 'expired') this.setLeft(event.left);
  }

  /** Takes every event that is not the order's own. */
  followOther(event: MarketEvent): Miss | null {
    const miss = event.type === 'trade' ? this.missIn(event) : null;
    if (event.type === 'passed-over' && event.other === this.order.id) this.keptFrom = event.id;
    for (const id of requeuedBy(event)) this.joinedAt.set(id, ++this.sequence);
    const parties = event.type === 'trade' ? [event.buyer, event.seller] : 'left' in event ? [event] : [];
    for (const { id, left } of parties) if (id !== null && left === 0) this.joinedAt.delete(id);
    return miss;
  }

  private missIn(trade: Trade): Miss | null {
    if (trade.rule === 'protect.dao') this.directed = takerOf(trade).id;
    const part = trade.quantity < this.boardLot ? this.odd : this.board;
    const cause = part && this.causeAt(part, trade);
    if (!part || !cause) return null;
    const { venue, place, joined } = part;
    return { cause, trade, venue, place, price: this.priceAt(part, trade), left: this.left, joined };
  }

  /** A preference is named only where it let a later order past. */
  private wasPassed({ joined }: RestingPart, trade: Trade): boolean {
    return (this.joinedAt.get(makerOf(trade).id ?? '') ?? 0) > joined.sequence;
  }

  private setLeft(left: number): void {
    this.left = left;
    if (left < this.boardLot) this.board = null;
    if (left % this.boardLot === 0) this.odd = null;
  }

  private priceAt({ place, price }: RestingPart, { nbbo }: Trade): Price | null {
    if (place !== 'dark' && place !== 'drk') return price;
    if (!isSpread(nbbo)) return null;
    const { side, limit } = this;
    return place === 'drk'
      ? drkPrice(this.order.kind, side, limit, nbbo)
      : (darkPrice(side, this.offset, limit, nbbo)?.price ?? null);
  }

  private causeAt(part: RestingPart, trade: Trade): Cause | null {
    const { side } = this;
    const price = this.priceAt(part, trade);
    const here = trade.venue === part.venue;
    if (trade.mark === 'open' || trade.mark === 'close') {
      const inIt = here && (part.place === 'lit' || (part.place === 'moc' && trade.mark === 'close'));
      return inIt ? (reaches(side, price, trade.price) ? 'auction' : 'auction-price') : null;
    }
    if (part.place === 'moc' || part.place === 'attached') return null;
    const displayed = part.place !== 'dark' && part.place !== 'drk';
    if (trade.mark === 'cross') return displayed && here && reaches(side, price, trade.price) ? 'cross' : null;
    if (bookSideOf(makerOf(trade).side) !== side) return null;
    if (!displayed) return here ? this.darkCause(part, price, trade) : null;
    if (price === null) return null;
    const better = betters(side, trade.price, price);
    if (part.place === 'olob') return better || here ? null : 'odd-book';
    if (!here) return better ? null : this.awayCause(part, price, trade);
    return better ? 'price' : this.homeCause(part, price, trade);
  }

  private homeCause(part: RestingPart, price: Price, trade: Trade): Cause | null {
    const taker = takerOf(trade);
    // An incoming order leaves a resting one unfinished only for its reserve.
    if (taker.id === this.takenBy && trade.precedence !== 'reserve')
      return trade.price === price ? 'reserve' : 'bypass';
    if (trade.price !== price) return null;
    if (trade.precedence !== 'broker' || !this.wasPassed(part, trade)) return 'time';
    return this.brokerCause(trade);
  }

  private brokerCause(trade: Trade): Cause {
    const taker = partOf(takerOf(trade), 0).order;
    return this.order.broker === taker.broker && !sharesBroker(this.order, taker) ? 'anonymous' : 'broker';
  }

  private awayCause(part: RestingPart, price: Price, trade: Trade): Cause | null {
    if (part.place === 'omega-odd') return 'dealer';
    if (!isLitVenue(trade.venue)) return null;
    if (trade.price === price) return 'elsewhere';
    if (trade.rule === 'extended.price') return 'extended';
    return takerOf(trade).id === this.directed ? 'directed' : 'unprotected';
  }

  private darkCause(part: RestingPart, price: Price | null, trade: Trade): Cause | null {
    const inDrk = part.place === 'drk';
    const kind = trade.rule === 'dark.midpoint' ? 'dark' : 'sdl';
    if (!inDrk && !takes(this.order.instructions, kind)) return 'comp';
    if (price === null) return 'no-price';
    if (betters(this.side, trade.price, price)) return trade.rule === 'drk.smart-peg' ? 'drk-rank' : 'price';
    // The three orders as they stood before the trade. Only board lots trade in the dark.
    const before = (party: Party): DarkPart =>
      partOf(party, party.left - (party.left % this.boardLot) + trade.quantity);
    const [taker, maker] = [before(takerOf(trade)), before(makerOf(trade))];
    const own = { order: this.order, left: this.left };
    // A minimum or a self-trade key is no matter of priority, and has an event of its own.
    const ineligible = taker.order.id === this.keptFrom || (kind === 'dark' && obstacleBetween(taker, own));
    if (trade.price !== price || ineligible) return null;
    if (!this.wasPassed(part, trade)) return inDrk ? 'time' : 'round-robin';
    if (inDrk) return trade.precedence === 'broker' ? this.brokerCause(trade) : null;
    return preferenceOver(taker, maker, own);
  }
}
