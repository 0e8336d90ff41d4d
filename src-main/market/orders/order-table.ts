const FIRST_BUCKETS = 256;
/** Keeps a key small enough for V8 to hold without boxing. */
const KEY_MASK = 0x3fff_ffff;

/** An entry of an `OrderTable`, which sets its key and its link. */
export interface Keyed<Entry> {
  readonly id: string;
  key: number;
  nextByKey: Entry | null;
}

/** Ids mostly end in a counter, and this keeps neighbours in neighbouring buckets. */
function keyOf(id: string): number {
  let key = 0;
  for (let index = 0; index < id.length; index++) key = (Math.imul(key, 31) + id.charCodeAt(index)) & KEY_MASK;
  return key;
}

const emptyBuckets = <Entry>(count: number): (Entry | null)[] => new Array<Entry | null>(count).fill(null);

/**
 * Orders by id. A `Map` took over a third of the market's time, since nearly every command adds or deletes a key; here
 * an order carries its own key and link, and leaves without its id being read again.
 */
export class OrderTable<Entry extends Keyed<Entry>> {
  private buckets = emptyBuckets<Entry>(FIRST_BUCKETS);
  private size = 0;
  private lastId = '';
  private lastKey = keyOf('');

  get(id: string): Entry | null {
    return this.find(id, keyOf(id));
  }

  /** A new order's id is asked about just before it is added, so its key is kept. */
  has(id: string): boolean {
    this.lastId = id;
    this.lastKey = keyOf(id);
    return this.find(id, this.lastKey) !== null;
  }

  add(order: Entry): void {
    if (++this.size * 2 > this.buckets.length) {
      const orders = this.all();
      this.buckets = emptyBuckets(this.buckets.length * 4);
      for (const each of orders) this.link(each);
    }
    order.key = order.id === this.lastId ? this.lastKey : keyOf(order.id);
    this.link(order);
  }

  delete(order: Entry): void {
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

  /** In no particular order. */
  all(): Entry[] {
    const orders: Entry[] = [];
    for (const first of this.buckets) for (let order = first; order; order = order.nextByKey) orders.push(order);
    return orders;
  }

  private find(id: string, key: number): Entry | null {
    let order = this.buckets[key & (this.buckets.length - 1)] ?? null;
    while (order && (order.key !== key || order.id !== id)) order = order.nextByKey;
    return order;
  }

  private link(order: Entry): void {
    const bucket = order.key & (this.buckets.length - 1);
    order.nextByKey = this.buckets[bucket] ?? null;
    this.buckets[bucket] = order;
  }
}
