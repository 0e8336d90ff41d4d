import type { BookSide } from './orders.ts';
import type { Price } from './price.ts';
import type { Time } from './time.ts';
import type { ListingMarket, Phase, Venue } from './venues.ts';

export interface Nbbo {
  readonly bid: Price | null;
  readonly ask: Price | null;
}

/** One venue's displayed board lots at one price. */
export interface Quote {
  readonly venue: Venue;
  readonly price: Price;
  readonly size: number;
}

/** A halt of one symbol on every venue. */
export interface SymbolHalt {
  readonly rule: 'halt.regulatory' | 'control.breaker';
  readonly since: Time;
  /** When it ends by itself; null if it waits for an operator. */
  readonly until: Time | null;
  /** The two trades that tripped the breaker. */
  readonly move?: { readonly from: Price; readonly to: Price };
}

export interface Level1 extends Nbbo {
  readonly symbol: string;
  readonly bidSize: number;
  readonly askSize: number;
  readonly last: Price;
  readonly previousClose: Price;
  /** Shares in the prints that set the last sale, so odd lots never move it. */
  readonly volume: number;
  readonly boardLot: number;
  /** The listing market's, once published. */
  readonly openingPrice: Price | null;
  readonly closingPrice: Price | null;
  /** Only while the symbol is halted on every venue. */
  readonly halt?: SymbolHalt;
}

/** A row of the public Level 2. */
export interface DisplayedOrder {
  /** For matching with one's own orders; the host passes on no other member's. */
  readonly id: string;
  readonly venue: Venue;
  /** 1 if the order is anonymous. */
  readonly broker: number;
  readonly price: Price;
  readonly size: number;
}

export interface Band {
  readonly rule: 'open.band' | 'open.market-band' | 'moc.extension' | 'control.threshold';
  readonly low: Price;
  readonly high: Price;
}

/** What an auction would do now. */
export interface Indication {
  readonly venue: ListingMarket;
  readonly auction: 'open' | 'close';
  /** Null if nothing would trade. */
  readonly price: Price | null;
  readonly paired: number;
  readonly imbalance: number;
  readonly imbalanceSide: BookSide | null;
  readonly reference: Price;
  /** The bands that the price must lie within. */
  readonly bands: readonly Band[];
  /** The first band that the price lies outside. */
  readonly breached: Band | null;
  /** `tsx.guarantee`: the guaranteed displayed shares that would be left unfilled, if any. */
  readonly unfilled?: number;
}

/** `moc.imbalance`, as last published. */
export interface ClosingImbalance {
  readonly venue: ListingMarket;
  readonly time: Time;
  readonly reference: Price;
  /** Among the MOC orders, and the LOC orders that reach the reference. */
  readonly paired: number;
  readonly imbalance: number;
  readonly imbalanceSide: BookSide | null;
  /** Among the MOC orders alone. */
  readonly marketImbalance: number;
  readonly marketImbalanceSide: BookSide | null;
  /** The closing price with the lit book, and without it. Null if nothing would trade. */
  readonly near: Price | null;
  readonly far: Price | null;
  /** It is fixed, for the extension of the close (`moc.extension`). */
  readonly extension: boolean;
}

export interface VenueStatus {
  readonly venue: Venue;
  readonly phase: Phase;
  /** Whether its quotes count in the NBBO while it trades. */
  readonly protected: boolean;
}

export interface SignalState {
  readonly on: boolean;
  readonly forced: boolean;
  /** When it last came on, since it is often over between two frames of a screen. */
  readonly lastOn: Time | null;
}
