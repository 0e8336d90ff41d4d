import type { BookSide, Instructions } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Part } from '../orders/order.ts';
import { HalfBook } from './book.ts';
import type { Level } from './level.ts';
import { boundsOf, search, without, withPart, type BoundsTest, type StampTree } from './stamp-tree.ts';

/** Which of the orders whose limits reach a price are wanted. */
export interface Search {
  /** Only those that have this broker's preference. */
  readonly broker?: number | undefined;
  readonly within?: BoundsTest | undefined;
  readonly wanted?: ((part: Part) => boolean) | undefined;
}

const always = (): boolean => true;

/**
 * One side of a book whose orders follow the NBBO. Its levels are their limits. All whose limits reach a price stand in
 * one queue there, so they are also kept by stamp, where the first of any kind is found without reading the others.
 */
export class HiddenHalf extends HalfBook {
  private queue: StampTree | null = null;
  private readonly brokerQueues = new Map<number, StampTree | null>();
  private readonly hasPreference: (instructions: Instructions) => boolean;

  constructor(side: BookSide, hasPreference: (instructions: Instructions) => boolean) {
    super(side, { queued: false });
    this.hasPreference = hasPreference;
  }

  override add(part: Part, limit: Price | null): Level {
    const level = super.add(part, limit);
    const { broker, instructions } = part.order;
    const bounds = boundsOf(part, this.rankOf(level.price));
    this.queue = withPart(this.queue, part, bounds);
    if (this.hasPreference(instructions))
      this.brokerQueues.set(broker, withPart(this.brokerQueues.get(broker) ?? null, part, bounds));
    return level;
  }

  override remove(part: Part, level: Level): void {
    super.remove(part, level);
    const { broker, instructions } = part.order;
    this.queue = without(this.queue, part);
    if (this.hasPreference(instructions))
      this.brokerQueues.set(broker, without(this.brokerQueues.get(broker) ?? null, part));
  }

  /** By stamp, among the orders whose limits reach the price. */
  first(price: Price, { broker, within = always, wanted = always }: Search): Part | null {
    const rank = this.rankOf(price);
    const queue = broker === undefined ? this.queue : (this.brokerQueues.get(broker) ?? null);
    return search(queue, (bounds) => bounds.rank >= rank && within(bounds), wanted);
  }

  private rankOf(price: Price): number {
    return this.side === 'bid' ? price : 0 - price;
  }
}

export class HiddenBook {
  readonly bid: HiddenHalf;
  readonly ask: HiddenHalf;

  constructor(hasPreference: (instructions: Instructions) => boolean) {
    this.bid = new HiddenHalf('bid', hasPreference);
    this.ask = new HiddenHalf('ask', hasPreference);
  }

  own(side: BookSide): HiddenHalf {
    return side === 'bid' ? this.bid : this.ask;
  }

  facing(side: BookSide): HiddenHalf {
    return side === 'bid' ? this.ask : this.bid;
  }
}
