import type { Side } from '../market/orders.ts';
import type { Price } from '../market/price.ts';
import type { Time } from '../market/time.ts';
import type { Destination } from '../market/venues.ts';
import type { RuleId } from '../rules/catalogue.ts';
import type { ParentSummary } from './benchmarks.ts';
import type { QualityReport } from './quality.ts';
import type { MakerDay } from './scorecard.ts';

/** What surveillance looks for, and the rule that describes each. */
export const PATTERN_RULES = {
  splitting: 'surveillance.odd-lot',
  'both-sides': 'surveillance.odd-lot',
  wash: 'surveillance.odd-lot',
  'moving-price': 'surveillance.odd-lot',
  'self-trade': 'surveillance.wash-trade',
  'matched-orders': 'surveillance.wash-trade',
  spoofing: 'surveillance.spoofing',
  ramping: 'surveillance.ramping',
  'marking-close': 'surveillance.marking-close',
} as const satisfies Record<string, RuleId>;
export type Pattern = keyof typeof PATTERN_RULES;

export interface AlertOrder {
  readonly id: string;
  readonly time: Time;
  readonly side: Side | 'cross';
  readonly quantity: number;
  readonly price: Price | null;
  readonly venue: Destination;
}

export interface OddLotBar {
  readonly broker: number;
  /** Null for the whole member. */
  readonly trader: string | null;
}

/** Something to review, not a finding. */
export interface Alert extends OddLotBar {
  /** From 1, in the order raised. */
  readonly number: number;
  readonly pattern: Pattern;
  readonly rule: RuleId;
  readonly time: Time;
  readonly symbol: string;
  readonly orders: readonly AlertOrder[];
}

export interface SurveillanceReport {
  readonly alerts: readonly Alert[];
  readonly bars: readonly OddLotBar[];
}

export interface DayReport {
  readonly member: number;
  readonly end: Time;
  readonly quality: QualityReport;
  readonly parents: readonly ParentSummary[];
  readonly makers: MakerDay;
  readonly surveillance: SurveillanceReport;
}
