import type { Order } from './order.ts';

const FIRST_BUCKETS = 256;
/** Keeps a key small enough for V8 to hold without boxing. */
const KEY_MASK = 0x3fff_ffff;

/** Ids mostly end in a counter, and this keeps neighbours in neighbouring buckets. */
function keyOf(id: string): number {
  let key = 0;
  for (let index = 0; index < id.length; index++) key = (Math.imul(key, 31) + id.charCodeAt(index)) & KEY_MASK;
  return key;
}

const emptyBuckets = (count: number): (Order | null)[] => new Array<Order | null>(count).fill(null);

/**
 * One symbol's working orders by id. A `Map` took over a third of the market's time, since nearly every command adds or
 * deletes a key; here an order carries its own key and link, and leaves without its id being read again.
 */
export class WorkingOrders {
  private buckets = emptyBuckets(FIRST_BUCKETS);
  private size = 0;
  /** A new order is looked up just before it is added. */
  private lastId = '';
  private lastKey = keyOf('');

  get(id: string): Order | null {
    const key = keyOf(id);
    this.lastId = id;
    this.lastKey = key;
    let order = this.buckets[key & (this.buckets.length - 1)] ?? null;
    while (order && (order.key !== key || order.id !== id)) order = order.nextByKey;
    return order;
  }

  add(order: Order): void {
    if (++this.size * 2 > this.buckets.length) {
      const orders = this.unsorted();
      this.buckets = emptyBuckets(this.buckets.length * 4);
      for (const each of orders) this.link(each);
    }
    order.key = order.id === this.lastId ? this.lastKey : keyOf(order.id);
    this.link(order);
  }

  delete(order: Order): void {
    const bucket = order.key & (this.buckets.length - 1);
    let before = this.buckets[bucket] ?? null;
    if (before === order) this.buckets[bucket] = order.nextByKey;
    else {
      while (before && before.nextByKey !== order) before = before.nextByKey;
      if (!before) return;
      before.nextByKey = order.nextByKey;
    }
    order.nextByKey = null;
    this.size--;
  }

  /** In order of first entry. */
  where(wanted: (order: Order) => boolean = () => true): Order[] {
    return this.unsorted()
      .filter(wanted)
      .sort((a, b) => a.sequence - b.sequence);
  }

  private unsorted(): Order[] {
    const orders: Order[] = [];
    for (const first of this.buckets) for (let order = first; order; order = order.nextByKey) orders.push(order);
    return orders;
  }

  private link(order: Order): void {
    const bucket = order.key & (this.buckets.length - 1);
    order.nextByKey = this.buckets[bucket] ?? null;
    this.buckets[bucket] = order;
  }
}
