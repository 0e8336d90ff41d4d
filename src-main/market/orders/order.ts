import type { Lot } from '../../../shared/market/lots.ts';
import type { BookSide, DarkOffset, Instructions, OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { PartStanding } from '../../../shared/market/standing.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Venue } from '../../../shared/market/venues.ts';
import type { BrokerQueue, Level } from '../books/level.ts';

// Fields that a constructor sets are `declare`d, which saves writing each of them twice for every order.

/** A working order. Its shares are in its parts; a held or pending order is not yet split. */
export class Order {
  declare readonly request: OrderRequest;
  declare readonly id: string;
  declare readonly side: BookSide;
  declare readonly broker: number;
  /** The request's, with any anonymity that its venue gives. */
  declare readonly instructions: Instructions;
  /** Rank by first entry, which no amendment changes. */
  declare readonly sequence: number;
  declare readonly entered: Time;
  declare quantity: number;
  filled = 0;
  declare limit: Price | null;
  offset: DarkOffset | null = null;
  /** Null until an amendment moves the stop. */
  amendedStop: Price | null = null;
  board: Part | null = null;
  odd: Part | null = null;
  /** A stop that has triggered, or an OLBO that has become a limit order. */
  activated = false;
  /** A Smart Limit that the signal has moved back. */
  steppedBack = false;
  /** When its latest request leaves a speed bump, which the next may not overtake; zero if it has met none. */
  lastArrival: Time = 0;
  /** Its place in the `OrderTable`. */
  key = 0;
  nextByKey: Order | null = null;

  constructor(request: OrderRequest, sequence: number, entered: Time, instructions = request.instructions) {
    this.request = request;
    this.id = request.id;
    this.side = request.type === 'order' && request.side !== 'buy' ? 'ask' : 'bid';
    this.broker = request.broker;
    this.instructions = instructions;
    this.sequence = sequence;
    this.entered = entered;
    this.quantity = request.quantity;
    this.limit = request.price;
  }

  get stop(): Price | null {
    return this.amendedStop ?? this.instructions.stop ?? null;
  }

  get left(): number {
    return (this.board?.left ?? 0) + (this.odd?.left ?? 0);
  }

  get parts(): Part[] {
    return [this.board, this.odd].filter((part) => part !== null);
  }

  addPart(lot: Lot, quantity: number, venue: Venue): Part {
    const part = new Part(this, lot, quantity, venue);
    this[lot] = part;
    return part;
  }
}

/** Shares of one order in one place. It carries its own queue links, so that it leaves a book in constant time. */
export class Part {
  declare readonly order: Order;
  declare readonly lot: Lot;
  declare left: number;
  shown = 0;
  declare price: Price | null;
  declare venue: Venue;
  place: PartStanding['place'] | 'incoming' = 'incoming';
  /** Time priority: lower is earlier. */
  stamp = 0;
  arrives: Time | null = null;

  level: Level | null = null;
  previous: Part | null = null;
  next: Part | null = null;
  brokerQueue: BrokerQueue | null = null;
  brokerPrevious: Part | null = null;
  brokerNext: Part | null = null;

  constructor(order: Order, lot: Lot, quantity: number, venue: Venue) {
    this.order = order;
    this.lot = lot;
    this.left = quantity;
    this.price = order.limit;
    this.venue = venue;
  }
}

export function bySequence(a: Part, b: Part): number {
  return a.order.sequence - b.order.sequence;
}

export function byStamp(a: Part, b: Part): number {
  return a.stamp - b.stamp;
}

/** What priority and eligibility read of an order. A request has it too, so that an explanation can ask. */
export type OrderTerms = Pick<Order, 'broker' | 'instructions'>;

export function isSelfTrade(a: OrderTerms, b: OrderTerms): boolean {
  return a.instructions.stm !== undefined && a.instructions.stm === b.instructions.stm && a.broker === b.broker;
}

export function hasBrokerPreference({ anonymous, jitney }: Instructions): boolean {
  return !anonymous && jitney === undefined;
}

export function sharesBroker(a: OrderTerms, b: OrderTerms): boolean {
  return a.broker === b.broker && hasBrokerPreference(a.instructions) && hasBrokerPreference(b.instructions);
}

/** `aon` is fill or kill on board lots. On a pure odd lot it may wait, since the dealer always fills it whole. */
export function isFillOrKill(instructions: Instructions, hasBoardLots: boolean): boolean {
  return instructions.duration === 'fok' || (instructions.duration === 'aon' && hasBoardLots);
}

/** Whether what it cannot trade at once is cancelled under `lit.fak`. */
export function isFillAndKill(instructions: Instructions): boolean {
  return instructions.duration === 'fak' || instructions.bypass === true;
}
