import type { BookSide } from '../../../shared/market/orders.ts';
import { asPrice, MAX_PRICE, type Price } from '../../../shared/market/price.ts';
import type { Part } from '../orders/order.ts';
import { betters, reaches } from '../sides.ts';
import { Ladder } from './ladder.ts';
import { Level } from './level.ts';

/** Where orders without a limit queue: ahead of every real price. */
export const UNLIMITED: Readonly<Record<BookSide, Price>> = { bid: asPrice(MAX_PRICE * 1.05), ask: asPrice(0) };

/** Three cents. */
const NEAR = 300;

export interface BookOptions {
  readonly brokerPreference?: boolean;
  readonly queued?: boolean;
  readonly onBestPrice?: () => void;
}

/** One side of a price-level book. */
export class HalfBook {
  readonly side: BookSide;
  best: Level | null = null;
  /** Counts changes, for whoever must look again after one. */
  revision = 0;
  /** Whether the orders at a price stand in order of their stamps. */
  readonly queued: boolean;
  readonly brokerPreference: boolean;
  private readonly ladder: Ladder;
  private readonly unlimited: Price;
  private readonly onBestPrice: (() => void) | null;

  constructor(side: BookSide, options: BookOptions = {}) {
    this.side = side;
    this.queued = options.queued ?? true;
    this.ladder = new Ladder(side);
    this.unlimited = UNLIMITED[side];
    this.brokerPreference = options.brokerPreference ?? false;
    this.onBestPrice = options.onBestPrice ?? null;
  }

  /** Market orders that wait for an auction have no price, and stand before this level. */
  get bestPriced(): Level | null {
    const { best } = this;
    return best?.price === this.unlimited ? this.behind(best.price) : best;
  }

  add(part: Part, price: Price | null): Level {
    const level = this.levelAt(price ?? this.unlimited);
    level.link(part);
    this.revision++;
    if (this.best === null || betters(this.side, level.price, this.best.price)) this.setBest(level);
    return level;
  }

  remove(part: Part, level: Level): void {
    level.unlink(part);
    this.revision++;
    if (level !== this.best || level.first) return;
    this.setBest(this.ladder.bestWithOrders());
  }

  /** The best level with orders that is worse than this price. */
  behind(price: Price): Level | null {
    return this.ladder.behind(price);
  }

  /** The levels with orders, best first, as far as those that would trade at `price`. */
  *levelsTo(price: Price | null = null): Generator<Level> {
    for (let level = this.best; level && this.wouldTrade(level, price); level = level.worse)
      if (level.first) yield level;
  }

  /** By price, then time, as far as those that would trade at `price`. */
  partsTo(price: Price | null = null): Part[] {
    const parts: Part[] = [];
    for (let level = this.best; level && this.wouldTrade(level, price); level = level.worse)
      for (let part = level.first; part; part = part.next) parts.push(part);
    return parts;
  }

  private wouldTrade(level: Level, price: Price | null): boolean {
    return price === null || reaches(this.side, level.price, price);
  }

  private setBest(level: Level | null): void {
    this.best = level;
    this.onBestPrice?.();
  }

  private levelAt(price: Price): Level {
    // Most orders come at or just behind the best price, and those levels are in the processor's cache.
    if (this.best && Math.abs(this.best.price - price) <= NEAR)
      for (let level: Level | null = this.best; level && reaches(this.side, level.price, price); level = level.worse)
        if (level.price === price) return level;
    return this.ladder.find(price) ?? this.ladder.insert(new Level(this, price));
  }
}

export class Book {
  readonly bid: HalfBook;
  readonly ask: HalfBook;

  constructor(options: BookOptions = {}) {
    this.bid = new HalfBook('bid', options);
    this.ask = new HalfBook('ask', options);
  }

  get revision(): number {
    return this.bid.revision + this.ask.revision;
  }

  own(side: BookSide): HalfBook {
    return side === 'bid' ? this.bid : this.ask;
  }

  /** The side that an order on `side` trades against. */
  facing(side: BookSide): HalfBook {
    return side === 'bid' ? this.ask : this.bid;
  }

  /** Both sides' orders that would trade at the price, or all of them. */
  partsTo(price: Price | null = null): Part[] {
    return [...this.bid.partsTo(price), ...this.ask.partsTo(price)];
  }
}

/** Takes a part out of whatever book it is in. */
export function removeFromBook(part: Part): void {
  part.level?.half.remove(part, part.level);
}

/** Changes a part's size where it stands. */
export function resize(part: Part, left: number, shown: number): void {
  const { level } = part;
  if (level) {
    level.total += left - part.left;
    level.shown += shown - part.shown;
    level.half.revision++;
  }
  part.left = left;
  part.shown = shown;
}
