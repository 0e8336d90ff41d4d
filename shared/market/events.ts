import type { RuleId } from '../rules/catalogue.ts';
import type { Command } from './commands.ts';
import type { Lot } from './lots.ts';
import type { BookSide, DarkOffset, OrderRequest, Side } from './orders.ts';
import type { ParentCommand } from './parents.ts';
import type { Price } from './price.ts';
import type { Band, ClosingImbalance, Indication, Nbbo, Quote, SymbolHalt } from './quotes.ts';
import type { Reason } from './reasons.ts';
import type { Time } from './time.ts';
import type { Phase, Venue } from './venues.ts';

interface Happening<Type extends string> {
  readonly type: Type;
  readonly time: Time;
  readonly symbol: string;
  readonly rule: RuleId;
}

interface OfOrder<Type extends string> extends Happening<Type> {
  readonly id: string;
}

/** The first event of every order that passes the entry checks. Its NBBO is the arrival quote. */
export interface Accepted extends OfOrder<'accepted'> {
  readonly request: OrderRequest;
  readonly nbbo: Nbbo;
}

/** Usually an order's only event; it follows `accepted` where a check fails only later. */
export interface Rejected extends OfOrder<'rejected'> {
  readonly request: OrderRequest;
  readonly reason: Reason;
}

/** A request is on its way through a speed bump. */
export interface Delayed extends OfOrder<'delayed'> {
  readonly request: 'order' | 'amend' | 'cancel';
  readonly venue: Venue;
  readonly arrives: Time;
}

/** An order has come out of a speed bump, or skipped it under `delay.exempt`. */
interface Arrived extends OfOrder<'arrived'> {
  readonly venue: Venue;
  readonly nbbo: Nbbo;
}

interface Split extends OfOrder<'split'> {
  readonly board: number;
  readonly odd: number;
  readonly boardLot: number;
}

interface Held extends OfOrder<'held'> {
  readonly venue: Venue;
  readonly until: 'stop' | 'open' | 'close' | 'next-day';
}

/** A held order comes alive. */
export interface Activated extends OfOrder<'activated'> {
  /** The print that reached a stop, or the COP for an OLBO. */
  readonly trigger: Price;
  readonly price: Price | null;
  readonly nbbo: Nbbo;
}

/** Where a part of an order waits. `attached` is a mixed lot's odd part on Alpha, waiting for its board lots. */
export type Place = DisplayedPlace | 'olob' | 'attached' | 'dark' | 'drk' | 'midpoint' | 'moc';

/** The places that are on Level 2. */
export type DisplayedPlace = 'lit' | 'extended' | 'omega-odd' | 'tsx-odd';

export function isDisplayed(place: string): place is DisplayedPlace {
  return place === 'lit' || place === 'extended' || place === 'omega-odd' || place === 'tsx-odd';
}

export interface Booked extends OfOrder<'booked'> {
  readonly venue: Venue;
  readonly place: Place;
  readonly quantity: number;
  readonly shown: number;
  /** The booked price; for a Dark order or a peg, its price at this instant. */
  readonly price: Price | null;
  /** Displayed shares before it at its price; none on a hidden book. */
  readonly ahead: number;
  readonly nbbo: Nbbo;
}

export interface Repriced extends OfOrder<'repriced'> {
  readonly from: Price | null;
  readonly to: Price;
  /** The price that the rule worked from: the away price, the last sale, the COP or the NBB. */
  readonly reference: Price;
  /** The protected quote that it would have locked or traded through. */
  readonly away: Quote | null;
}

/** An iceberg shows a new display, at the back of its price. */
interface Refilled extends OfOrder<'refilled'> {
  readonly venue: Venue;
  readonly shown: number;
  readonly reserve: number;
}

export interface Routed extends OfOrder<'routed'> {
  readonly venue: Venue;
  readonly lot: Lot;
  readonly quantity: number;
  readonly price: Price | null;
  /** The opposite quotes that the decision saw, the routes not taken among them. */
  readonly quotes: readonly Quote[];
}

export interface Party {
  /** Null for the dealer. */
  readonly id: string | null;
  readonly side: Side;
  readonly broker: number;
  readonly anonymous: boolean;
  /** What the order can still trade after this fill. */
  readonly left: number;
}

export type TradeMark = 'odd' | 'open' | 'close' | 'cross';

/** Why the resting order was chosen before the others at its price; `broker` only if it passed an earlier one. */
export type Precedence = 'time' | 'broker' | 'long-life' | 'reserve' | 'smart-size' | 'round-robin' | 'discretion';

/** How a Dark order's price was worked out. */
export interface DarkPricing {
  readonly offset: DarkOffset;
  readonly capped: boolean;
  readonly rounded: boolean;
}

export interface Trade extends Happening<'trade'> {
  readonly venue: Venue;
  readonly quantity: number;
  readonly price: Price;
  readonly buyer: Party;
  readonly seller: Party;
  /** The side that took liquidity; null in auctions and crosses. */
  readonly taker: 'buyer' | 'seller' | null;
  readonly mark: TradeMark | null;
  readonly setsLastSale: boolean;
  /** As it stood when the taker reached this book. */
  readonly nbbo: Nbbo;
  readonly precedence: Precedence | null;
  readonly darkPricing: DarkPricing | null;
  /** A self-trade under `stm-mode=suppress`, which only its broker knows of. */
  readonly suppressed?: true;
  /** The resting order's fee a share, where its kind has a rate of its own. */
  readonly makeRate?: string;
}

/** An incoming order (`id`) and a resting one (`other`) could not trade with each other. */
export interface PassedOver extends OfOrder<'passed-over'> {
  readonly other: string;
  readonly venue: Venue;
  /** Under `dark.maq`: whose minimum was missed, that minimum, and the shares on offer. */
  readonly maq: { readonly of: string; readonly minimum: number; readonly offered: number } | null;
}

export interface Amended extends OfOrder<'amended'> {
  readonly quantity: number;
  /** The new limit or cap; the booked price where the order kept its place. */
  readonly price: Price | null;
  readonly offset: DarkOffset | null;
  /** The new stop, if it was moved. */
  readonly stop?: Price;
  readonly left: number;
  /** The parts that kept their place. */
  readonly kept: readonly Lot[];
}

/** The facts behind a cancellation, where its rule used any. */
export interface Ending {
  readonly away?: Quote;
  /** Under `lit.fok`: the shares that could have traded. */
  readonly available?: number;
  /** Under `lit.self-trade` and `lit.fok`: the broker's other order. */
  readonly other?: string;
  /** Under `stm-mode=decrement`: the new total of the larger order, which goes on. */
  readonly total?: number;
  /** Under `control.threshold`: the price that it would have traded at, and the band that it lies outside. */
  readonly threshold?: { readonly price: Price; readonly band: Band };
  /** The furthest that `control.tick-limit` let it trade, where that stopped it. */
  readonly tickLimit?: Price;
  readonly nbbo?: Nbbo;
}

/** Shares are taken out of the market. The order is finished when `left` is zero. */
export interface Ended extends OfOrder<'cancelled' | 'expired'> {
  readonly quantity: number;
  readonly left: number;
  readonly facts: Ending | null;
}

/** An amendment, cancel or operator's command that changed nothing. */
export interface Refused extends Happening<'refused'> {
  /** Null for an operator's command. */
  readonly id: string | null;
  readonly request: Command['type'] | 'pause';
  readonly reason: Reason;
}

export interface PhaseChanged extends Happening<'phase'> {
  readonly venue: Venue;
  readonly phase: Phase;
  /** Where the whole symbol is halted. */
  readonly halt?: SymbolHalt;
}

/** Comes before the auction's trades. */
export interface Auctioned extends Happening<'auction'> {
  readonly indication: Indication;
  readonly outcome: 'traded' | 'forced' | 'no-trade' | 'delayed' | 'outside-band';
}

export interface ImbalancePublished extends Happening<'imbalance'> {
  readonly imbalance: ClosingImbalance;
}

/** The NBBO's prices have changed, once a command and all that followed from it is over. */
export interface Quoted extends Happening<'quote'> {
  readonly nbbo: Nbbo;
}

export interface Signalled extends Happening<'signal'> {
  readonly side: BookSide;
  readonly on: boolean;
  readonly forced: boolean;
  readonly nbbo: Nbbo;
}

export interface Appointed extends Happening<'appointed'> {
  readonly broker: number;
}

export interface Banned extends Happening<'barred'> {
  readonly broker: number;
  readonly trader: string | null;
  readonly barred: boolean;
}

/** A parent order's command, with what was public at that instant. Nothing in the market has changed. */
export interface ParentEvent extends OfOrder<'parent'> {
  readonly command: ParentCommand;
  readonly nbbo: Nbbo;
  readonly last: Price;
  readonly boardLot: number;
  readonly closingAuction: Time;
  /** Until when that auction takes a market order. */
  readonly closeEntry: Time;
}

export type OrderEvent =
  | Accepted
  | Rejected
  | Delayed
  | Arrived
  | Split
  | Held
  | Activated
  | Booked
  | Repriced
  | Refilled
  | Routed
  | PassedOver
  | Amended
  | Ended;

export type MarketEvent =
  | OrderEvent
  | ParentEvent
  | Trade
  | Refused
  | PhaseChanged
  | Auctioned
  | ImbalancePublished
  | Quoted
  | Signalled
  | Appointed
  | Banned;

/** Whether an event is part of this order's own life. */
export function concerns(event: MarketEvent, id: string): boolean {
  if (event.type === 'trade') return event.buyer.id === id || event.seller.id === id;
  return 'id' in event && event.id === id;
}
