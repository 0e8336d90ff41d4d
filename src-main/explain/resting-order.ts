import type { MarketEvent, Place } from '../../shared/market/events.ts';
import type { Lot } from '../../shared/market/lots.ts';
import { bookSideOf, type BookSide, type DarkOffset, type NewOrder } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import type { Switches } from '../../shared/market/profiles.ts';
import type { Nbbo, VenueStatus } from '../../shared/market/quotes.ts';
import { defaultOffset } from '../../shared/market/settings.ts';
import type { MarketSetup } from '../../shared/market/setup.ts';
import type { Time } from '../../shared/market/time.ts';
import type { VenueRow } from '../../shared/market/venue-table.ts';
import { HOME_OF, type Venue } from '../../shared/market/venues.ts';
import type { RuleId } from '../../shared/rules/catalogue.ts';
import { isSpread, reaches } from '../market/sides.ts';
import { darkPrice } from '../market/venues/dark-price.ts';
import { drkPrice } from '../market/venues/drk-price.ts';
import type { PublicMarket } from './public-market.ts';

/** How and when an order last went to the back of its queue. */
export interface QueueEntry {
  readonly by: MarketEvent['type'];
  readonly rule: RuleId;
  readonly time: Time;
  /** Counts the symbol's events, and so ranks two orders that joined a queue in one millisecond. */
  readonly sequence: number;
}

/** The order's board lots or its odd lot, where they wait. */
export interface RestingPart {
  readonly venue: Venue;
  readonly place: Place | 'held' | 'transit';
  readonly lot: Lot;
  price: Price | null;
  joined: QueueEntry;
}

/** What keeps a part from trading with anything at all just now. */
export type Inactive = 'stop' | 'held' | 'transit' | 'awaits-auction' | 'halted' | 'symbol-halted' | 'after-close';

/** The orders that an event sends to the back of their queue. */
export function requeuedBy(event: MarketEvent): string[] {
  if (event.type === 'trade') return event.darkPricing ? [event.buyer, event.seller].flatMap(({ id }) => id ?? []) : [];
  if (event.type === 'amended') return event.kept.length === 0 ? [event.id] : [];
  return event.type === 'booked' || event.type === 'refilled' || event.type === 'held' ? [event.id] : [];
}

export function isHidden({ place }: { readonly place: string }): boolean {
  return place === 'dark' || place === 'drk' || place === 'midpoint';
}

/** Under the rules of 2024, how an odd lot trades on a venue with these odd-lot books; null under the older rules. */
export function oddLotMatchingOn(oddLots: VenueRow['oddLots'], switches: Switches): 'tsx-odd' | 'dealer-quote' | null {
  if (oddLots === 'both') return 'tsx-odd';
  return oddLots === 'dealer' && switches['alpha-2024'] ? 'dealer-quote' : null;
}

export function isTrading({ phase }: VenueStatus): boolean {
  return phase === 'continuous' || phase === 'extended';
}

/** Follows where an order waits, and the state of the venues, from the events alone. */
export class RestingOrder {
  readonly order: NewOrder;
  readonly side: BookSide;
  readonly boardLot: number;
  readonly switches: Switches;
  limit: Price | null;
  stop: Price | undefined;
  left: number;
  nbbo: Nbbo = { bid: null, ask: null };
  board: RestingPart | null = null;
  odd: RestingPart | null = null;
  /** The whole order, while it is held out of the book or on its way to one. */
  private outside: RestingPart | null = null;
  private offset: DarkOffset;
  private halted = false;
  private sequence = 0;
  private readonly venues = new Map<Venue, VenueStatus>();

  constructor(order: NewOrder, boardLot: number, { settings, rules }: MarketSetup) {
    this.switches = rules.switches;
    this.order = order;
    this.side = bookSideOf(order.side);
    this.boardLot = boardLot;
    this.limit = order.price;
    this.stop = order.instructions.stop;
    this.left = order.quantity;
    this.offset = order.instructions.offset ?? defaultOffset(settings);
  }

  /** The part that a trade or a quote of this size of lot bears on most. */
  partFor(lot: Lot): RestingPart | null {
    const odd = this.odd?.place === 'attached' ? null : this.odd;
    return (lot === 'odd' ? odd : this.board) ?? this.outside ?? this.board ?? odd;
  }

  lotOf(quantity: number): Lot {
    return quantity < this.boardLot ? 'odd' : 'board';
  }

  /** Whether so many shares hold any of this size of lot. */
  holds(quantity: number, lot: Lot): boolean {
    return lot === 'odd' ? quantity % this.boardLot > 0 : quantity >= this.boardLot;
  }

  waitsOn(venue: Venue): boolean {
    return this.board?.venue === venue || this.odd?.venue === venue || this.order.venue === venue;
  }

  statusOf(venue: Venue): VenueStatus {
    return this.venues.get(venue) ?? { venue, phase: 'continuous', protected: true };
  }

  whyInactive({ place, venue }: RestingPart): Inactive | null {
    if (place === 'transit') return place;
    if (place === 'held') return this.stop === undefined ? 'held' : 'stop';
    const status = this.statusOf(venue);
    if (status.phase === 'halted') return this.halted ? 'symbol-halted' : 'halted';
    if (status.phase === 'closed' || (status.phase === 'extended' && place === 'midpoint')) return 'after-close';
    return place === 'moc' || !isTrading(status) ? 'awaits-auction' : null;
  }

  /** Where a part would trade under this quote. */
  priceAt({ place, price }: RestingPart, nbbo: Nbbo): Price | null {
    if (!isHidden({ place })) return price;
    if (!isSpread(nbbo)) return null;
    const { side, limit } = this;
    return place !== 'dark'
      ? drkPrice(this.order.kind, side, limit, nbbo)
      : (darkPrice(side, this.offset, limit, nbbo)?.price ?? null);
  }

  /** Whether this price is at or through the order's. A hidden order's is its limit, if it has one. */
  accepts(part: RestingPart, price: Price, nbbo: Nbbo): boolean {
    if (!isHidden(part)) return reaches(this.side, part.price, price);
    const own = this.limit ?? this.priceAt(part, nbbo);
    return own !== null && reaches(this.side, own, price);
  }

  /** As `oddLotMatchingOn`, for an odd lot that waits in this place. */
  oddLotMatching(place: RestingPart['place']): 'tsx-odd' | 'dealer-quote' | null {
    return oddLotMatchingOn(place === 'tsx-odd' ? 'both' : place === 'olob' ? 'dealer' : null, this.switches);
  }

  nextSequence(): number {
    return ++this.sequence;
  }

  see({ nbbo, venues, halted }: PublicMarket): void {
    this.halted = halted;
    this.nbbo = nbbo;
    for (const status of venues) this.venues.set(status.venue, status);
  }

  followOther(event: MarketEvent): void {
    if (event.type === 'quote') this.nbbo = event.nbbo;
    else if (event.type === 'phase') {
      if (event.halt ?? event.rule === 'halt.regulatory') this.halted = event.halt !== undefined;
      this.venues.set(event.venue, { ...this.statusOf(event.venue), phase: event.phase });
    }
  }

  followOwn(event: MarketEvent): void {
    const joined = { by: event.type, rule: event.rule, time: event.time, sequence: this.nextSequence() };
    if (this.board && event.type !== 'booked' && requeuedBy(event).includes(this.order.id)) this.board.joined = joined;
    if (event.type === 'booked') {
      const lot = this.lotOf(event.quantity);
      this[lot] = { venue: event.venue, place: event.place, lot, price: event.price, joined };
    } else if (event.type === 'held' && event.until === 'next-day') {
      for (const lot of ['board', 'odd'] as const) if (this[lot]?.venue === event.venue) this[lot] = null;
      this.outside = null;
    } else if (event.type === 'held' || (event.type === 'delayed' && event.request === 'order')) {
      const place = event.type === 'held' ? 'held' : 'transit';
      this.outside = { venue: event.venue, place, lot: 'board', price: this.limit, joined };
    } else if (event.type === 'arrived' || event.type === 'activated') {
      this.outside = null;
      if (event.type === 'activated') this.limit = event.price;
    } else if (event.type === 'repriced') {
      // A market order's odd part can get a price while its board lots still wait for the auction.
      const board = event.from === null && event.rule !== 'auction.remainder' ? null : this.board;
      for (const part of [board, this.odd]) if (part?.price === event.from) part.price = event.to;
    } else if (event.type === 'amended') {
      this.limit = event.price;
      this.left = event.left;
      this.offset = event.offset ?? this.offset;
      this.stop = event.stop ?? this.stop;
      if (this.outside) this.outside.price = event.price;
      if (!event.kept.includes('board') && this.board?.venue !== HOME_OF.dark) this.board = null;
      if (!event.kept.includes('odd')) this.odd = null;
    } else if (event.type === 'trade')
      this.setLeft(event.buyer.id === this.order.id ? event.buyer.left : event.seller.left);
    else if (event.type === 'cancelled' || event.type === 'expired') this.setLeft(event.left);
  }

  private setLeft(left: number): void {
    this.left = left;
    for (const lot of ['board', 'odd'] as const) if (!this.holds(left, lot)) this[lot] = null;
    if (left === 0) this.outside = null;
  }
}
