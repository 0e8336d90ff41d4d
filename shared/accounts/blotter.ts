import type { MarketEvent, OrderEvent, Party } from '../market/events.ts';
import type { DarkOffset, OrderRequest, OrderStatus } from '../market/orders.ts';
import type { Price } from '../market/price.ts';
import type { Time } from '../market/time.ts';
import type { RuleId } from '../rules/catalogue.ts';

/** An order as its events leave it. The market forgets finished orders; a blotter keeps them. */
export interface OrderState {
  readonly request: OrderRequest;
  readonly status: OrderStatus;
  readonly entered: Time;
  readonly updated: Time;
  /** The total, as amended. */
  readonly quantity: number;
  readonly filled: number;
  readonly left: number;
  /** The limit or cap, as amended or repriced. */
  readonly price: Price | null;
  /** A Dark order's offset, once it has been amended. */
  readonly offset?: DarkOffset;
  /** A stop, once it has been amended. */
  readonly stop?: Price;
  /** The rule that rejected, cancelled or expired it, or a part of it. */
  readonly rule: RuleId | null;
}

function entered(request: OrderRequest, time: Time): OrderState {
  const { quantity, price } = request;
  return {
    request,
    status: 'open',
    entered: time,
    updated: time,
    quantity,
    filled: 0,
    left: quantity,
    price,
    rule: null,
  };
}

function changeBy(event: OrderEvent, order: OrderState): Partial<OrderState> | null {
  switch (event.type) {
    case 'rejected':
      return { status: 'rejected', left: 0, rule: event.rule };
    case 'delayed':
      return event.request === 'order' ? { status: 'pending' } : null;
    case 'arrived':
      return { status: 'open' };
    case 'held':
      return { status: 'held' };
    case 'activated':
      return { status: 'open', price: event.price };
    case 'repriced':
      return { price: event.to };
    case 'amended':
      return {
        quantity: event.quantity,
        price: event.price,
        left: event.left,
        ...(event.offset && { offset: event.offset }),
        ...(event.stop && { stop: event.stop }),
      };
    case 'cancelled':
    case 'expired':
      if (event.facts?.total !== undefined) return { quantity: event.facts.total, left: event.left };
      return { status: event.left === 0 ? event.type : order.status, left: event.left, rule: event.rule };
    default:
      return null;
  }
}

function fillOf(order: OrderState, party: Party, quantity: number): Partial<OrderState> {
  const filled = order.filled + quantity;
  if (party.left > 0) return { filled, left: party.left };
  if (filled === order.quantity) return { filled, left: 0, status: 'filled', rule: null };
  // Another part was taken out earlier, so the order ends as that part did.
  return { filled, left: 0, status: order.rule === 'session.expiry' ? 'expired' : 'cancelled' };
}

export class Blotter {
  private readonly orders = new Map<string, OrderState>();
  private readonly wants: (request: OrderRequest) => boolean;

  /** Follows the orders that `wants` picks, going on from `known`. */
  constructor(wants: (request: OrderRequest) => boolean = () => true, known: Iterable<OrderState> = []) {
    this.wants = wants;
    for (const order of known) this.orders.set(order.request.id, order);
  }

  get(id: string): OrderState | undefined {
    return this.orders.get(id);
  }

  all(): IterableIterator<OrderState> {
    return this.orders.values();
  }

  /** Returns the orders that the event changed. */
  apply(event: MarketEvent): OrderState[] {
    if (event.type === 'trade') {
      const parties = event.buyer.id === event.seller.id ? [event.buyer] : [event.buyer, event.seller];
      return parties.flatMap((party) => {
        const order = party.id === null ? undefined : this.orders.get(party.id);
        return order ? [this.put({ ...order, ...fillOf(order, party, event.quantity), updated: event.time })] : [];
      });
    }
    if (event.type === 'refused' || event.type === 'parent' || !('id' in event)) return [];
    if (event.type === 'accepted')
      return this.wants(event.request) ? [this.put(entered(event.request, event.time))] : [];
    const rejectedAtEntry = event.type === 'rejected' && this.wants(event.request);
    const order = this.orders.get(event.id) ?? (rejectedAtEntry ? entered(event.request, event.time) : undefined);
    const change = order && changeBy(event, order);
    return order && change ? [this.put({ ...order, ...change, updated: event.time })] : [];
  }

  private put(order: OrderState): OrderState {
    this.orders.set(order.request.id, order);
    return order;
  }
}
