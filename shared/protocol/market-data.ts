import { z } from 'zod';
import type { TradeMark } from '../market/events.ts';
import type { BookSide } from '../market/orders.ts';
import type { Price } from '../market/price.ts';
import type {
  ClosingImbalance,
  DisplayedOrder,
  Indication,
  Level1,
  Quote,
  SignalState,
  VenueStatus,
} from '../market/quotes.ts';
import type { Standing } from '../market/standing.ts';
import type { Time } from '../market/time.ts';
import type { Phase, Venue } from '../market/venues.ts';
import type { RuleId } from '../rules/catalogue.ts';
import type { ClockState } from './clock.ts';
import { symbolField } from './fields.ts';
import { NO_PARAMS, topic } from './wire.ts';

export type Sided<T> = Readonly<Record<BookSide, T>>;

export interface WatchRow extends Level1 {
  /** The listing market's. */
  readonly phase: Phase;
  readonly phases: Readonly<Record<Venue, Phase>>;
}

export interface Frame {
  /** The id of the day that it is from. */
  readonly day: string;
  readonly clock: ClockState;
  /** Every symbol, in the day's order. */
  readonly symbols: readonly WatchRow[];
}

/** Conflated: only the latest is sent. */
export const frameTopic = topic<Frame>()('frame', NO_PARAMS);

export interface DepthOrder extends Omit<DisplayedOrder, 'id'> {
  /** The order's id if it is the member's own. */
  readonly own: string | null;
}

/** How deep a book is sent, for each venue and side. */
export const DEPTH_ORDERS = 40;
export const DEPTH_PRICES = 40;

/** Each list holds all lit venues, best price first; at one price, by venue and then by time. */
export interface Book {
  readonly symbol: string;
  readonly time: Time;
  readonly level1: Level1;
  readonly venues: readonly VenueStatus[];
  readonly byOrder: Sided<readonly DepthOrder[]>;
  /** One row for each venue at each price. */
  readonly byPrice: Sided<readonly Quote[]>;
  /** The displayed odd lots, which are no part of Level 1. */
  readonly oddLots: Sided<readonly DepthOrder[]>;
  readonly indications: readonly Indication[];
  /** As last published, on a day whose close has one. */
  readonly imbalance: ClosingImbalance | null;
  readonly signal: Sided<SignalState>;
  readonly dealer: number | null;
  /** The member's working orders with their places in the queue; the latest 200. A hidden queue is given as zeros. */
  readonly own: readonly Standing[];
  /** Only on a day imported from a client's files: how much of this market they show at this time. */
  readonly known?: 'nothing' | 'best-quotes';
}

const oneSymbol = z.object({ symbol: symbolField });

/** Conflated. Null while the day has no such symbol. */
export const bookTopic = topic<Book | null>()('book', oneSymbol);

export interface Xray {
  readonly symbol: string;
  /** Every broker's working orders that have a hidden part, with their places in the queue. */
  readonly orders: readonly Standing[];
}

/** What the market hides. Conflated. */
export const xrayTopic = topic<Xray | null>()('xray', oneSymbol);

export interface Print {
  /** Rises through the day, within its symbol. */
  readonly number: number;
  readonly time: Time;
  readonly symbol: string;
  readonly venue: Venue;
  readonly price: Price;
  readonly quantity: number;
  /** Broker numbers; 1 is anonymous. */
  readonly buyer: number;
  readonly seller: number;
  readonly taker: 'buyer' | 'seller' | null;
  /** `cross` is XT, `open` COP and `close` MOC. */
  readonly mark: TradeMark | null;
  readonly oddLot: boolean;
  readonly dark: boolean;
  readonly setsLastSale: boolean;
  readonly rule: RuleId;
  /** The member's side, if any. */
  readonly own: 'buyer' | 'seller' | 'both' | null;
}

/** A symbol's new prints, oldest first. With `reset`, they replace what the screen has. Keep the last `TAPE_LENGTH`. */
export const tapeTopic = topic<{ reset: boolean; prints: readonly Print[] }>()('tape', oneSymbol);

/** Of the prints that set the last sale. A minute with none has no bar. */
export interface Candle {
  readonly time: Time;
  readonly open: Price;
  readonly high: Price;
  readonly low: Price;
  readonly close: Price;
  readonly volume: number;
  /** The day's volume-weighted average price as this bar ends. Null while an older release's day is read for it. */
  readonly vwap: Price | null;
}

/** New and changed bars, oldest first; the key is `time`. With `reset`, they replace what the screen has. */
export const barsTopic = topic<{ reset: boolean; bars: readonly Candle[] }>()('bars', oneSymbol);
