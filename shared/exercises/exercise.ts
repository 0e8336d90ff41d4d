import type { AccountLimits } from '../accounts/limits.ts';
import type { Lesson } from '../lessons/lesson.ts';
import type { Account, DayKind } from '../market/day.ts';
import type { Price } from '../market/price.ts';
import type { SymbolSpec } from '../market/setup.ts';
import type { Hours, Time } from '../market/time.ts';

export const BENCHMARKS = ['arrival', 'vwap', 'open', 'close'] as const;
type Benchmark = (typeof BENCHMARKS)[number];

/** The two traders that an attempt is compared with. */
export const RIVALS = ['naive', 'algorithm'] as const;
export type Rival = (typeof RIVALS)[number];

export const HOUSE: Account = { name: 'HOUSE', type: 'principal' };

interface Request {
  /** Its line in the file, which also identifies it. */
  readonly line: number;
  readonly time: Time;
  readonly until: Time;
  readonly client: string;
  readonly side: 'buy' | 'sell';
  readonly quantity: number;
}

/** It is worked in an account that bears the client's name. */
export interface ClientOrder extends Request {
  readonly type: 'order';
  readonly retail: boolean;
  readonly benchmark: Benchmark;
}

/** The client wants the house to take the other side. `side` is the client's. */
export interface BlockOffer extends Request {
  readonly type: 'offer';
  /** What the client pays the house for each share. */
  readonly commission: Price;
}

export type Assignment = ClientOrder | BlockOffer;

export type PlayStep =
  | { readonly type: 'clock'; readonly time: Time }
  /** A command-bar line, whose price may be `bid`, `ask` or `mid`. */
  | { readonly type: 'line'; readonly text: string }
  /** Cancels what the account has working, and takes what is left to do at the market. */
  | { readonly type: 'finish' }
  | { readonly type: 'quote'; readonly size: number; readonly everyMs: number; readonly until: Time };

/** What a rival does about one assignment, or with the house's own book. */
export interface RivalPlay {
  readonly line: number;
  readonly time: Time;
  readonly account: Account;
  readonly text: string;
  readonly steps: readonly PlayStep[];
}

export interface Exercise extends Pick<
  Lesson,
  'id' | 'line' | 'title' | 'topic' | 'brief' | 'hints' | 'debrief' | 'show' | 'goals' | 'scenario'
> {
  /** The file as it was written. An attempt carries it, so that it can be replayed anywhere. */
  readonly text: string;
  readonly symbol: SymbolSpec;
  readonly start: Time;
  readonly end: Time;
  readonly speed: number;
  readonly kind: DayKind;
  /** Null if each attempt draws its own. */
  readonly seed: number | null;
  readonly passMark: number;
  /** The percentage of one standard deviation of risk that is charged as a cost. */
  readonly riskCharge: number;
  /** In order of arrival. */
  readonly assignments: readonly Assignment[];
  /** The most shares that the house may hold at the end; null if it may not trade. */
  readonly houseMayKeep: number | null;
  readonly accounts: readonly Account[];
  readonly limits: AccountLimits;
  /** One headline comes at some time within each. */
  readonly headlines: readonly Hours[];
  /** The shares that the member may show or take in the lit books before the prepared orders stay away. */
  readonly leak: number | null;
  readonly plays: Readonly<Record<Rival, readonly RivalPlay[]>>;
}

export function accountFor(assignment: Assignment): Account {
  return assignment.type === 'offer'
    ? HOUSE
    : { name: assignment.client, type: assignment.retail ? 'retail' : 'client' };
}
