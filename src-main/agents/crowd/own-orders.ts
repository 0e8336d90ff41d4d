import type { BookSide } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Destination } from '../../../shared/market/venues.ts';
import type { Keyed } from '../../market/orders/order-table.ts';
import type { Participant } from './participant.ts';
import type { SymbolContext } from './symbol-context.ts';

/** What a participant knows of one of its orders. */
export interface OwnOrder {
  readonly id: string;
  readonly side: BookSide;
  readonly venue: Destination;
  readonly sent: Time;
  price: Price | null;
  left: number;
  filled: number;
  /** Its cancel has been sent, and may still be in a speed bump. */
  leaving: boolean;
}

/** The same, as its events find it. */
export interface FiledOrder extends OwnOrder, Keyed<FiledOrder> {
  readonly own: OwnOrders;
}

export function isLive(order: OwnOrder): boolean {
  return order.left > 0 && !order.leaving;
}

/** One participant's orders. */
export class OwnOrders {
  readonly owner: Participant;
  /** Oldest first. One that finishes stays, with nothing left, until the next time that the participant acts. */
  readonly list: OwnOrder[] = [];
  /** Counts the changes to them. */
  revision = 0;
  private hasFinished = false;
  private readonly context: SymbolContext;

  constructor(owner: Participant, context: SymbolContext) {
    this.owner = owner;
    this.context = context;
  }

  add({ id, side, venue, sent, price, left, filled, leaving }: OwnOrder): OwnOrder {
    const order = { id, side, venue, sent, price, left, filled, leaving, own: this, key: 0, nextByKey: null };
    this.revision++;
    this.list.push(order);
    this.context.orders.add(order);
    return order;
  }

  setLeft(order: FiledOrder, left: number): void {
    this.revision++;
    order.left = left;
    if (left > 0) return;
    this.hasFinished = true;
    this.context.orders.delete(order);
  }

  setPrice(order: OwnOrder, price: Price | null): void {
    this.revision++;
    order.price = price;
  }

  cancel(order: OwnOrder): void {
    if (!isLive(order)) return;
    const { day, spec } = this.context;
    this.revision++;
    order.leaving = true;
    day.send({ type: 'cancel', symbol: spec.name, id: order.id });
  }

  cancelAll(): void {
    for (const order of this.list) this.cancel(order);
  }

  reprice(order: OwnOrder, price: Price): void {
    const { day, spec } = this.context;
    if (isLive(order)) day.send({ type: 'amend', symbol: spec.name, id: order.id, price });
  }

  /** Cancels the oldest orders beyond a number, and any that were sent before a time. */
  prune(most: number, since: Time): void {
    let count = this.list.length;
    for (const order of this.list) {
      if (count-- <= most && order.sent >= since) return;
      this.cancel(order);
    }
  }

  forgetFinished(): void {
    if (!this.hasFinished) return;
    const { list } = this;
    this.hasFinished = false;
    let kept = 0;
    for (const order of list) if (order.left > 0) list[kept++] = order;
    while (list.length > kept) list.pop();
  }

  save(): OwnOrder[] {
    return this.list
      .filter(({ left }) => left > 0)
      .map(({ id, side, venue, sent, price, left, filled, leaving }) => ({
        id,
        side,
        venue,
        sent,
        price,
        left,
        filled,
        leaving,
      }));
  }
}
