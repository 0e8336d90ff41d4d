import type { CarriedPosition } from '../accounts/holdings.ts';
import type { AccountLimits } from '../accounts/limits.ts';
import type { Money } from '../accounts/money.ts';
import type { AccountType, NewOrder } from './orders.ts';
import type { MarketSetup } from './setup.ts';
import type { Time } from './time.ts';

export const DAY_KINDS = ['quiet', 'normal', 'volatile', 'gap', 'halt', 'news-halt', 'plunge', 'rebalance'] as const;
export type DayKind = (typeof DAY_KINDS)[number];

export interface Account {
  readonly name: string;
  readonly type: AccountType;
}

export const DEFAULT_ACCOUNTS: readonly Account[] = [
  { name: 'CLIENT', type: 'client' },
  { name: 'RETAIL', type: 'retail' },
  { name: 'HOUSE', type: 'principal' },
];

/** What a day takes over from the business day before it. */
export interface Carried {
  /** That day's id. */
  readonly from: string;
  /** How many days lie behind this one, and their P&L in all. */
  readonly days: number;
  readonly result: Money;
  readonly positions: readonly CarriedPosition[];
  /** What is left of the member's `gtc` orders, in their order of priority. */
  readonly orders: readonly NewOrder[];
}

/** What is fixed when a day is made. The seed is `setup.seed`. */
export interface Day {
  readonly id: string;
  /** The trading date, `YYYY-MM-DD`. It is a label: the market knows only the time of day. */
  readonly date: string;
  /** May be empty. */
  readonly title: string;
  /** Null for a day with no crowd. */
  readonly kind: DayKind | null;
  readonly setup: MarketSetup;
  readonly member: number;
  /** Never empty; the first is the default. */
  readonly accounts: readonly Account[];
  readonly branchOf: { readonly day: string; readonly time: Time } | null;
  /** The hard limits that it starts with. */
  readonly limits?: AccountLimits;
  readonly carried?: Carried;
}

/** A point in a day: the clock, and how many inputs lie behind. */
export interface Instant {
  readonly time: Time;
  readonly position: number;
}

export function isBefore(a: Instant, b: Instant): boolean {
  return a.position === b.position ? a.time < b.time : a.position < b.position;
}
