import type { Price } from '../../../shared/market/price.ts';
import { hasBrokerPreference, type Part } from '../orders/order.ts';
import type { HalfBook } from './book.ts';

/** One broker's attributed orders at a price, so that broker preference needs no search. */
export interface BrokerQueue {
  first: Part | null;
  last: Part | null;
}

/** The orders at one price, in order of their stamps. */
export class Level {
  readonly half: HalfBook;
  readonly price: Price;
  first: Part | null = null;
  /** The next price down the ladder, which may have no orders. */
  worse: Level | null = null;
  shown = 0;
  total = 0;
  /** Its long-life orders, by time; null until it has one. */
  longLife: Set<Part> | null = null;
  private last: Part | null = null;
  /** Made when broker preference is first asked for, since most prices never trade. */
  private brokers: Map<number, BrokerQueue> | null = null;

  constructor(half: HalfBook, price: Price) {
    this.half = half;
    this.price = price;
  }

  firstOf(broker: number): Part | null {
    if (!this.brokers) {
      this.brokers = new Map();
      for (let part = this.first; part; part = part.next) linkToBroker(this.brokers, part);
    }
    return this.brokers.get(broker)?.first ?? null;
  }

  *parts(): Generator<Part> {
    for (let part = this.first; part; part = part.next) yield part;
  }

  link(part: Part): void {
    // Only a market order left over from an auction brings an older stamp with it.
    let previous = this.last;
    while (previous && previous.stamp > part.stamp && this.half.queued) previous = previous.previous;
    part.previous = previous;
    part.next = previous ? previous.next : this.first;
    if (previous) previous.next = part;
    else this.first = part;
    if (part.next) part.next.previous = part;
    else this.last = part;

    part.level = this;
    this.shown += part.shown;
    this.total += part.left;
    if (this.brokers) linkToBroker(this.brokers, part);
    if (part.order.instructions.longLife) this.addLongLife(part);
  }

  unlink(part: Part): void {
    if (part.previous) part.previous.next = part.next;
    else this.first = part.next;
    if (part.next) part.next.previous = part.previous;
    else this.last = part.previous;
    part.level = part.previous = part.next = null;

    this.shown -= part.shown;
    this.total -= part.left;
    if (part.brokerQueue) unlinkFromBroker(part.brokerQueue, part);
    if (!this.first) this.brokers = null;
    this.longLife?.delete(part);
  }

  private addLongLife(part: Part): void {
    if (this.longLife && !part.next) this.longLife.add(part);
    else this.longLife = new Set([...this.parts()].filter(({ order }) => order.instructions.longLife));
  }
}

function linkToBroker(brokers: Map<number, BrokerQueue>, part: Part): void {
  if (!hasBrokerPreference(part.order.instructions)) return;
  let queue = brokers.get(part.order.broker);
  if (!queue) brokers.set(part.order.broker, (queue = { first: null, last: null }));
  let previous = queue.last;
  while (previous && previous.stamp > part.stamp) previous = previous.brokerPrevious;
  part.brokerQueue = queue;
  part.brokerPrevious = previous;
  part.brokerNext = previous ? previous.brokerNext : queue.first;
  if (previous) previous.brokerNext = part;
  else queue.first = part;
  if (part.brokerNext) part.brokerNext.brokerPrevious = part;
  else queue.last = part;
}

function unlinkFromBroker(queue: BrokerQueue, part: Part): void {
  if (part.brokerPrevious) part.brokerPrevious.brokerNext = part.brokerNext;
  else queue.first = part.brokerNext;
  if (part.brokerNext) part.brokerNext.brokerPrevious = part.brokerPrevious;
  else queue.last = part.brokerPrevious;
  part.brokerQueue = part.brokerPrevious = part.brokerNext = null;
}
