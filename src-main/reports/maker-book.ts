import { bookSideOf, type BookSide } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import { hasMakerProgram } from '../../shared/market/venues.ts';
import type { MarketReading } from './followed-market.ts';

/** The shares that a maker displays at each price. */
export type ShownShares = Readonly<Record<BookSide, ReadonlyMap<Price, number>>>;

interface Display {
  readonly side: BookSide;
  readonly price: Price;
  readonly shown: number;
}

/** What the member shows on Alpha in one symbol. The market is asked only about the orders that have changed. */
export class MakerBook {
  private readonly market: MarketReading;
  private readonly symbol: string;
  private readonly orders = new Map<string, Display | null>();
  private readonly changed = new Set<string>();
  private readonly levels = { bid: new Map<Price, number>(), ask: new Map<Price, number>() };

  constructor(market: MarketReading, symbol: string) {
    this.market = market;
    this.symbol = symbol;
  }

  add(id: string): void {
    this.orders.set(id, null);
    this.changed.add(id);
  }

  /** Notes an event of an order, and says whether the order is one of these. */
  touch(id: string | null, finished: boolean): boolean {
    if (id === null || !this.orders.has(id)) return false;
    if (finished) {
      this.show(id, null);
      this.orders.delete(id);
      this.changed.delete(id);
    } else this.changed.add(id);
    return true;
  }

  /** To be read only while the market is at rest. */
  get shown(): ShownShares {
    for (const id of this.changed) this.show(id, this.displayOf(id));
    this.changed.clear();
    return this.levels;
  }

  private displayOf(id: string): Display | null {
    const standing = this.market.standing(this.symbol, id);
    const part = standing?.parts.find(({ venue, place }) => hasMakerProgram(venue) && place === 'lit');
    if (standing?.request.type !== 'order' || !part || part.price === null) return null;
    return { side: bookSideOf(standing.request.side), price: part.price, shown: part.shown };
  }

  private show(id: string, display: Display | null): void {
    const before = this.orders.get(id);
    if (before) this.move(before, -before.shown);
    if (display) this.move(display, display.shown);
    this.orders.set(id, display);
  }

  private move({ side, price }: Display, shares: number): void {
    const shown = (this.levels[side].get(price) ?? 0) + shares;
    if (shown === 0) this.levels[side].delete(price);
    else this.levels[side].set(price, shown);
  }
}
