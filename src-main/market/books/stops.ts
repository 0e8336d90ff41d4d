import type { Price } from '../../../shared/market/price.ts';
import type { Part } from '../orders/order.ts';
import { Book, removeFromBook, type HalfBook } from './book.ts';

export interface Triggered {
  readonly part: Part;
  readonly print: Price;
}

/** One venue's on-stop orders. */
export class StopBook {
  private readonly book = new Book();

  /** A rising price meets the lowest buy stop first, so buy stops rank as offers do. */
  bookFor(part: Part): HalfBook {
    return this.book.facing(part.order.side);
  }

  /** Moves the stops that a print reaches to `triggered`. */
  trigger(print: Price, triggered: Triggered[]): void {
    if (!this.book.bid.best && !this.book.ask.best) return;
    for (const part of this.book.partsTo(print)) {
      removeFromBook(part);
      triggered.push({ part, print });
    }
  }
}
