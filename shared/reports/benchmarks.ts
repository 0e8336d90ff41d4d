import type { Liquidity } from '../accounts/fills.ts';
import type { Money } from '../accounts/money.ts';
import type { Price } from '../market/price.ts';
import type { Time } from '../market/time.ts';
import type { Venue } from '../market/venues.ts';
import type { ParentFigures } from '../parents/benchmarks.ts';

export interface ParentFill {
  readonly time: Time;
  readonly child: string;
  readonly venue: Venue;
  readonly quantity: number;
  readonly price: Price;
  readonly liquidity: Liquidity;
}

/** The last sale at a time, with the parent's progress then. */
export interface PathPoint {
  readonly time: Time;
  readonly price: Price;
  readonly filled: number;
  readonly due: number | null;
}

export interface ParentSummary extends ParentFigures {
  /** Negative is a rebate. */
  readonly fees: Money;
}

/** What the chart of a parent's fills over the price is drawn from. */
export interface ParentHistory {
  readonly fills: readonly ParentFill[];
  /** Over its interval, thinned to a few hundred points. */
  readonly path: readonly PathPoint[];
}
