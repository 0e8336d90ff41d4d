import { priceBand } from '../../shared/market/fees.ts';
import type { BookSide } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import type { Nbbo, Quote } from '../../shared/market/quotes.ts';
import type { SweepOrder } from './router/sweep-order.ts';
import { betters } from './sides.ts';
import type { LitBookVenue } from './venues/lit-book-venue.ts';

/** One symbol's NBBO and national last sale. */
export class ConsolidatedQuote {
  last: Price;
  volume = 0;
  /** Counts the changes to any lit book's best price or phase. */
  revision = 0;
  /** The protected books. */
  readonly venues: LitBookVenue[] = [];
  private readonly sweepOrder: SweepOrder;
  private refreshed = -1;
  private current: Nbbo = { bid: null, ask: null };
  private readonly booksAtBest: Record<BookSide, number> = { bid: 0, ask: 0 };

  constructor(previousClose: Price, sweepOrder: SweepOrder) {
    this.last = previousClose;
    this.sweepOrder = sweepOrder;
  }

  /** The same object for as long as its prices stand, so that a change shows by identity. */
  get nbbo(): Nbbo {
    if (this.refreshed !== this.revision) this.refresh();
    return this.current;
  }

  booksAt(side: BookSide): number {
    if (this.refreshed !== this.revision) this.refresh();
    return side === 'bid' ? this.booksAtBest.bid : this.booksAtBest.ask;
  }

  /** Each protected book's best quote on a side: best price first, then in the order of `router.sweep`. */
  quotes(side: BookSide, except: LitBookVenue | null = null): Quote[] {
    const quotes: Quote[] = [];
    for (const venue of this.venues) {
      const best = venue !== except && venue.phase === 'continuous' ? venue.book.own(side).best : null;
      if (best) quotes.push({ venue: venue.name, price: best.price, size: best.shown });
    }
    return quotes.sort((a, b) => {
      if (a.price !== b.price) return betters(side, a.price, b.price) ? -1 : 1;
      const order = this.sweepOrder[priceBand(a.price)];
      return order.indexOf(a.venue) - order.indexOf(b.venue);
    });
  }

  /** The best protected price on a side, leaving one venue out. */
  bestPrice(side: BookSide, except: LitBookVenue | null): Price | null {
    let price: Price | null = null;
    for (const venue of this.venues) {
      const best = venue !== except && venue.phase === 'continuous' ? venue.book.own(side).best : null;
      if (best && (price === null || betters(side, best.price, price))) price = best.price;
    }
    return price;
  }

  private refresh(): void {
    const bid = this.bestPrice('bid', null);
    const ask = this.bestPrice('ask', null);
    if (bid !== this.current.bid || ask !== this.current.ask) this.current = { bid, ask };
    this.booksAtBest.bid = this.booksAtBest.ask = 0;
    for (const venue of this.venues) {
      if (venue.phase !== 'continuous') continue;
      if (venue.book.bid.best?.price === bid) this.booksAtBest.bid++;
      if (venue.book.ask.best?.price === ask) this.booksAtBest.ask++;
    }
    this.refreshed = this.revision;
  }
}
