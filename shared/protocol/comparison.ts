import type { Switch } from '../market/profiles.ts';

export type Pair<T> = readonly [T, T];

/** One thing that turns out differently, told in the words of the scenario language. */
export interface Difference {
  /** Null for the state in which the market ends. */
  readonly line: number | null;
  readonly subject: string;
  readonly outcomes: Pair<readonly string[]>;
  /** The same things happen, at other times. */
  readonly onlyInTime: boolean;
}

/** One scenario under two sets of rules. */
export interface Comparison {
  readonly rules: Pair<string>;
  /** The switches that differ, and whether each is on. */
  readonly switches: readonly { readonly name: Switch; readonly on: Pair<boolean> }[];
  readonly orders: number;
  readonly differingOrders: number;
  readonly differences: readonly Difference[];
}
