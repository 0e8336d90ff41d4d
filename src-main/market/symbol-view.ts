import type { Lot } from '../../shared/market/lots.ts';
import type { BookSide } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import type {
  ClosingImbalance,
  DisplayedOrder,
  Indication,
  Level1,
  Nbbo,
  Quote,
  SignalState,
  SymbolHalt,
  VenueStatus,
} from '../../shared/market/quotes.ts';
import { ANONYMOUS_BROKER, type SymbolSpec } from '../../shared/market/setup.ts';
import type { Time } from '../../shared/market/time.ts';
import type { VenueRow } from '../../shared/market/venue-table.ts';
import type { ListingMarket, Phase, Venue } from '../../shared/market/venues.ts';
import type { Level } from './books/level.ts';
import type { SymbolMarket } from './symbol-market.ts';

/** What anyone may know of a symbol, always as of now. Nothing hidden can be reached from here. */
export class SymbolView {
  readonly spec: SymbolSpec;
  readonly boardLot: number;
  readonly #market: SymbolMarket;
  readonly #clock: () => Time;

  constructor(market: SymbolMarket, clock: () => Time) {
    this.#market = market;
    this.#clock = clock;
    this.spec = market.state.spec;
    this.boardLot = market.state.boardLot;
  }

  get nbbo(): Nbbo {
    return this.#market.state.quote.nbbo;
  }

  get last(): Price {
    return this.#market.state.quote.last;
  }

  get dealer(): number | null {
    return this.#market.state.dealer;
  }

  /** Null unless the symbol is halted on every venue. */
  get halt(): SymbolHalt | null {
    return this.#market.state.halt;
  }

  /** `moc.imbalance` as last published; null before 15:50, after the close, and where the close has no such periods. */
  get imbalance(): ClosingImbalance | null {
    return this.#market.venues.tsx.imbalance;
  }

  /** A venue's row of the table, under the day's switches. */
  traits(venue: Venue): VenueRow {
    return this.#market.venues[venue].traits;
  }

  level1(): Level1 {
    const { symbol, quote, openingPrice, closingPrice, halt } = this.#market.state;
    const { bid, ask } = quote.nbbo;
    const sizeAt = (side: BookSide, price: Price | null): number =>
      quote.quotes(side).reduce((sum, each) => sum + (each.price === price ? each.size : 0), 0);
    return {
      symbol,
      bid,
      ask,
      bidSize: sizeAt('bid', bid),
      askSize: sizeAt('ask', ask),
      last: quote.last,
      previousClose: this.spec.close,
      volume: quote.volume,
      boardLot: this.boardLot,
      openingPrice,
      closingPrice,
      ...(halt && { halt }),
    };
  }

  phase(venue: Venue): Phase {
    return this.#market.venues[venue].phase;
  }

  venues(): VenueStatus[] {
    const { venues, state } = this.#market;
    return state.setup.venues.map((venue) => ({
      venue,
      phase: venues[venue].phase,
      protected: venues[venue].traits.protected,
    }));
  }

  /** A lit venue's best displayed price, whatever its phase. */
  best(venue: Venue, side: BookSide, lot: Lot = 'board'): Price | null {
    return this.#top(venue, side, lot)?.price ?? null;
  }

  /** Level 2 by price, best first. */
  depth(venue: Venue, side: BookSide, lot: Lot = 'board', most = Infinity): Quote[] {
    const quotes: Quote[] = [];
    for (let level = this.#top(venue, side, lot); level && quotes.length < most; level = level.worse)
      if (level.first) quotes.push({ venue, price: level.price, size: level.shown });
    return quotes;
  }

  /** Level 2 by order: by price, then time. */
  orders(venue: Venue, side: BookSide, lot: Lot = 'board', most = Infinity): DisplayedOrder[] {
    const rows: DisplayedOrder[] = [];
    for (let level = this.#top(venue, side, lot); level; level = level.worse) {
      for (const { order, shown } of level.parts()) {
        if (rows.length >= most) return rows;
        const broker = order.instructions.anonymous ? ANONYMOUS_BROKER : order.broker;
        rows.push({ id: order.id, venue, broker, price: level.price, size: shown });
      }
    }
    return rows;
  }

  /** Null while the venue has no auction to tell of. */
  indication(venue: ListingMarket): Indication | null {
    return this.#market.venues[venue].indication(this.#clock());
  }

  signal(side: BookSide): SignalState {
    const { on, mode, lastOn } = this.#market.signals[side].memory;
    return { on, forced: mode !== 'auto', lastOn };
  }

  /** Market orders waiting for the opening have no price to show; they count in the indication. */
  #top(venue: Venue, side: BookSide, lot: Lot): Level | null {
    return this.#market.venues[venue].displayedBook(lot)?.own(side).bestPriced ?? null;
  }
}
