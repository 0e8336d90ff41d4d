import type { Price } from './price.ts';
import type { Reason } from './reasons.ts';
import type { Time } from './time.ts';
import type { Destination, Venue } from './venues.ts';

export const SIDES = ['buy', 'sell', 'short'] as const;
export type Side = (typeof SIDES)[number];
export type BookSide = 'bid' | 'ask';

export const ACCOUNT_TYPES = ['retail', 'client', 'principal'] as const;
export type AccountType = (typeof ACCOUNT_TYPES)[number];

export const ORDER_KINDS = [
  'regular',
  'dark',
  'sdl',
  'olbo',
  'smart-limit',
  'smart-peg',
  'mid-peg',
  'primary-peg',
] as const;
export type OrderKind = (typeof ORDER_KINDS)[number];

/** An order with none of these lasts for the day. */
export const DURATIONS = ['fak', 'fok', 'aon', 'moo', 'loo', 'moc', 'loc', 'gtc'] as const;
export type Duration = (typeof DURATIONS)[number];

/** `moc` with a price is a LOC, and `loc` says the same. */
export function isOnClose(duration: Duration | undefined): duration is 'moc' | 'loc' {
  return duration === 'moc' || duration === 'loc';
}

export function isOnOpen(duration: Duration | undefined): duration is 'moo' | 'loo' {
  return duration === 'moo' || duration === 'loo';
}

export const PROTECTIONS = ['route', 'reprice', 'cancel', 'dao'] as const;
export type Protection = (typeof PROTECTIONS)[number];

/** What the router does besides taking protected quotes. */
export const ROUTES = ['all', 'dark-first'] as const;
export type RouteChoice = (typeof ROUTES)[number];

export const COMPS = ['sdl', 'dark', 'both'] as const;
export type Comp = (typeof COMPS)[number];

export const NOT_SIMULATED = ['inside-match', 'pi-iceberg', 'roc', 'special-terms'] as const;
export type NotSimulated = (typeof NOT_SIMULATED)[number];

export type DarkOffset = 10 | 50;
export const STM_MODES = ['newest', 'oldest', 'decrement', 'suppress'] as const;
export type StmMode = (typeof STM_MODES)[number];

/** The regulator's markers, which are private and do not affect matching. `sme` is short-marking exempt. */
export const MARKERS = ['sme', 'insider', 'significant', 'ncib'] as const;
export type Marker = (typeof MARKERS)[number];

/**
 * The order words as the member gave them. Any mix can be asked for, so that the market can name the
 * rule that rejects it; `order-words.ts` says which belong together.
 */
export interface Instructions extends Readonly<Partial<Record<Marker, true>>> {
  readonly duration?: Duration;
  readonly until?: Time;
  readonly show?: number;
  readonly stop?: Price;
  readonly postOnly?: true;
  readonly bypass?: true;
  readonly anonymous?: true;
  /** Shows the broker on a venue where orders are anonymous by default. */
  readonly attributed?: true;
  readonly longLife?: true;
  /** Asks for TSX's minimum guaranteed fill. */
  readonly mgf?: true;
  readonly opr?: Protection;
  readonly stm?: string;
  readonly stmMode?: StmMode;
  /** The broker for whom the order is entered. */
  readonly jitney?: number;
  readonly offset?: DarkOffset;
  readonly comp?: Comp;
  readonly maq?: number;
  readonly post?: Venue;
  readonly route?: RouteChoice;
  readonly notSimulated?: NotSimulated;
}

interface Entry {
  /** Unique within the day. */
  readonly id: string;
  readonly symbol: string;
  readonly quantity: number;
  readonly broker: number;
  readonly account: AccountType;
  readonly accountName?: string;
  readonly trader?: string;
  /** The id of the larger order that this one is a part of. The market pays it no heed. */
  readonly parent?: string;
  readonly instructions: Instructions;
  /** Set by the host when it breaks a hard limit of its account, or its parent's terms. The market then only says so. */
  readonly breach?: Reason;
}

/** The prices at which an order's fills are to be closed. Either may be left out. */
export interface Bracket {
  readonly target?: Price;
  readonly stopLoss?: Price;
}

export interface NewOrder extends Entry {
  readonly type: 'order';
  readonly kind: OrderKind;
  readonly side: Side;
  /** The limit, or a Dark order's cap. Null for none. */
  readonly price: Price | null;
  readonly venue: Destination;
  /** The member's desk turns this into an order of its own, before the market sees either. */
  readonly bracket?: Bracket;
}

export type CrossKind = 'regular' | 'x-cop' | 'x-moc';

export interface NewCross extends Entry {
  readonly type: 'cross';
  readonly kind: CrossKind;
  /** Null on an X-COP or X-MOC, which takes the auction's price. */
  readonly price: Price | null;
  readonly venue: Venue;
  /** The client's side, where the firm is principal on the other. */
  readonly client: 'buy' | 'sell' | null;
}

export type OrderRequest = NewOrder | NewCross;

export const ORDER_STATUSES = ['pending', 'held', 'open', 'filled', 'cancelled', 'rejected', 'expired'] as const;
export type OrderStatus = (typeof ORDER_STATUSES)[number];

export function isWorking(status: OrderStatus): boolean {
  return status === 'pending' || status === 'held' || status === 'open';
}

export function bookSideOf(side: Side): BookSide {
  return side === 'buy' ? 'bid' : 'ask';
}
