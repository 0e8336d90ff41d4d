import type { Fill } from '../accounts/fills.ts';
import type { Money } from '../accounts/money.ts';
import type { OrderWord } from '../market/order-words.ts';
import type { OrderStatus, Side } from '../market/orders.ts';
import { MINUTE_MS, SECOND_MS, type Time } from '../market/time.ts';
import type { Destination, Venue } from '../market/venues.ts';
import type { RuleId } from '../rules/catalogue.ts';

export const HORIZON_MS = { '10ms': 10, '100ms': 100, '1s': SECOND_MS, '1min': MINUTE_MS } as const;
export type Horizon = keyof typeof HORIZON_MS;
export const HORIZONS = Object.keys(HORIZON_MS) as readonly Horizon[];

export function byHorizon<T>(valueAt: (horizon: Horizon) => T): Record<Horizon, T> {
  return Object.fromEntries(HORIZONS.map((horizon) => [horizon, valueAt(horizon)])) as Record<Horizon, T>;
}

export const ORDER_TYPES = [
  ...['market', 'limit', 'odd-lot', 'iceberg', 'stop', 'post-only', 'fak', 'fok', 'moo', 'loo', 'moc'],
  ...['dark', 'sdl', 'olbo', 'smart-limit', 'smart-peg', 'mid-peg', 'primary-peg', 'cross', 'x-cop', 'x-moc', 'dealer'],
] as const;
export type OrderType = (typeof ORDER_TYPES)[number];

/** Decimal text with two decimals, from 0 to 100. */
export type Percent = string;

/** Something measured on those shares where it can be. With no such shares there is no figure, rather than zero. */
export interface Measure {
  readonly shares: number;
  readonly amount: Money | null;
  readonly perShare: Money | null;
}

export interface Quality {
  readonly ordered: number;
  readonly filled: number;
  /** Of those filled: received as odd-lot dealer. They were never ordered, so the fill rate leaves them out. */
  readonly dealt: number;
  readonly fills: number;
  readonly fillRate: Percent | null;
  readonly value: Money;
  /** Positive is good. */
  readonly improvement: Measure;
  /** Positive is a cost. */
  readonly slippage: Measure;
  readonly feesPaid: Money;
  readonly rebates: Money;
  /** Fees paid less rebates. */
  readonly fees: Money;
  /** Positive is good. */
  readonly markouts: Readonly<Record<Horizon, Measure>>;
}

export interface QualityRow extends Quality {
  /** Null where the rows are not split that way. */
  readonly venue: Destination | null;
  readonly type: OrderType | null;
}

export const GROUPINGS = ['byVenue', 'byType', 'byVenueAndType', 'byDestination'] as const;
export type Grouping = (typeof GROUPINGS)[number];

export interface QualityReport extends Readonly<Record<Grouping, readonly QualityRow[]>> {
  readonly orders: number;
  readonly rejected: number;
  readonly total: Quality;
}

export interface MeasuredFill extends Fill {
  readonly type: OrderType;
  readonly slippage: Money | null;
  /** Dollars a share. */
  readonly markouts: Readonly<Record<Horizon, Money | null>>;
}

/** What became of an order at one destination. */
export interface Alternative extends Quality {
  readonly venue: Destination;
  readonly asSent: boolean;
  /** The order in the scenario language. */
  readonly line: string;
  /** The words left out because only other venues have them. */
  readonly dropped: readonly OrderWord[];
  readonly status: OrderStatus;
  readonly rule: RuleId | null;
  readonly tradedOn: readonly Venue[];
  /** From sending to the last fill. */
  readonly waitMs: number | null;
  readonly averagePrice: Money | null;
  /** The average price with fees and rebates in it. */
  readonly netPrice: Money | null;
  /** Dollars better than the order as sent, where both filled as many shares. */
  readonly gain: Money | null;
  /** No other fills more shares, or as many at a better net price. */
  readonly best: boolean;
}

export interface WhatIf {
  readonly id: string;
  readonly symbol: string;
  readonly side: Side | 'cross';
  readonly time: Time;
  readonly alternatives: readonly Alternative[];
}
