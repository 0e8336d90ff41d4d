import type { BookSide } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Book } from '../books/book.ts';
import { byStamp, hasBrokerPreference, type Part } from '../orders/order.ts';
import { opposite } from '../sides.ts';
import { ranked, type Allocation, type Pairing } from './auction.ts';

/** An order in an auction, with what it has yet to be given. */
interface Claim {
  readonly part: Part;
  left: number;
  /** A closing order shows nothing, and so has no reserve: all of it counts as displayed. */
  displayed: number;
}

type Volume = 'left' | 'displayed';

/** Claims in the order in which they are met, for anyone and for each broker. */
class Queue {
  readonly volume: Volume;
  /** Each is last first, so that a claim that is used up costs nothing to drop. */
  private readonly all: Claim[];
  private readonly byBroker: Map<number, Claim[]>;

  constructor(claims: readonly Claim[], volume: Volume) {
    this.volume = volume;
    this.all = claims.toReversed();
    const preferred = this.all.filter(({ part }) => hasBrokerPreference(part.order.instructions));
    this.byBroker = Map.groupBy(preferred, ({ part }) => part.order.broker);
  }

  /** The first claim with shares left, of this order's own broker or of anyone. */
  first(ownBrokerOf: Part | null): Claim | undefined {
    if (ownBrokerOf && !hasBrokerPreference(ownBrokerOf.order.instructions)) return undefined;
    const claims = (ownBrokerOf ? this.byBroker.get(ownBrokerOf.order.broker) : this.all) ?? [];
    while (claims.at(-1)?.[this.volume] === 0) claims.pop();
    return claims.at(-1);
  }
}

class Allocator {
  readonly pairings: Pairing[] = [];
  /** In the order of `auction.allocation`. */
  private readonly claims: Readonly<Record<BookSide, Claim[]>>;
  private readonly price: Price;

  constructor(books: readonly Book[], price: Price) {
    const claimsOn = (side: BookSide): Claim[] =>
      ranked(books, side, price).map((part) => ({ part, left: part.left, displayed: part.shown || part.left }));
    this.claims = { bid: claimsOn('bid'), ask: claimsOn('ask') };
    this.price = price;
  }

  /** `moc.close`: the MOC orders meet each other, and then the limits. */
  meetMarketOrders(): this {
    const on = (side: BookSide, market: boolean): Claim[] =>
      this.claims[side].filter(({ part }) => (part.price === null) === market);
    const steps = [
      [on('bid', true), on('ask', true)],
      [on('bid', true), on('ask', false)],
      [on('ask', true), on('bid', false)],
    ] as const;
    for (const [takers, others] of steps) {
      const queue = new Queue(others, 'left');
      for (const ownBroker of [true, false]) for (const claim of takers) this.meet(claim, 'left', queue, ownBroker);
    }
    return this;
  }

  /** `tsx.opening` */
  meetInSteps(): this {
    const shares = (side: BookSide): number => this.claims[side].reduce((sum, { left }) => sum + left, 0);
    const side = shares('bid') >= shares('ask') ? 'bid' : 'ask';
    const others = this.claims[opposite(side)].toSorted((a, b) => byStamp(a.part, b.part));
    const tiers = [
      others.filter(({ part }) => part.price !== this.price),
      others.filter(({ part }) => part.price === this.price),
    ];
    const displays = tiers.map((claims) => new Queue(claims, 'displayed'));
    const reserves = tiers.map((claims) => new Queue(claims, 'left'));
    for (const volume of ['displayed', 'left'] as const) {
      for (const claim of this.claims[side]) {
        for (const queue of displays) for (const ownBroker of [true, false]) this.meet(claim, volume, queue, ownBroker);
        for (const queue of reserves) this.meet(claim, volume, queue, false);
      }
    }
    return this;
  }

  private meet(claim: Claim, volume: Volume, queue: Queue, ownBroker: boolean): void {
    while (claim[volume] > 0) {
      const other = queue.first(ownBroker ? claim.part : null);
      if (!other) return;
      const quantity = Math.min(claim[volume], other[queue.volume]);
      for (const each of [claim, other]) {
        each.left -= quantity;
        each.displayed = Math.max(0, each.displayed - quantity);
      }
      const [buy, sell] = claim.part.order.side === 'bid' ? [claim.part, other.part] : [other.part, claim.part];
      this.pairings.push({ buy, sell, quantity });
    }
  }
}

export const TSX_OPENING: Allocation = {
  rule: 'tsx.opening',
  pairOff: (books, price) => new Allocator(books, price).meetInSteps().pairings,
};

export const TSX_CLOSE: Allocation = {
  rule: 'moc.close',
  pairOff: (books, price) => new Allocator(books, price).meetMarketOrders().meetInSteps().pairings,
};
