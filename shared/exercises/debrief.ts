import type { Money } from '../accounts/money.ts';
import type { Grade } from '../lessons/lesson.ts';
import type { Time } from '../market/time.ts';
import type { Bilingual } from '../wording/bilingual.ts';
import type { ClientOrder, Rival } from './exercise.ts';

export const CAUSES = ['spread', 'impact', 'pickedOff', 'fees', 'commission', 'risk'] as const;
export type Cause = (typeof CAUSES)[number];

/** Above zero is a cost, and below it a gain. */
export type Costs = Readonly<Record<Cause | 'total', Money>>;

export const TOP_SCORE = 150;

/** A client's order against its benchmark, before fees and with the market's own moves left in. */
export interface Outcome {
  readonly order: ClientOrder;
  readonly filled: number;
  readonly average: Money | null;
  readonly benchmark: Money | null;
  /** In basis points. Above zero is worse than the benchmark. */
  readonly bps: number | null;
}

export interface Performance {
  readonly shares: number;
  readonly costs: Costs;
  /** The total cost, in cents a share. */
  readonly cents: Money | null;
  /** What the house made after fees and commissions, luck included; null if it may not trade. */
  readonly house: Money | null;
  readonly outcomes: readonly Outcome[];
}

/** A stretch of the exercise, and what it cost before commissions. */
export interface Period {
  readonly from: Time;
  readonly to: Time;
  readonly shares: number;
  readonly costs: Costs;
  /** What the same stretch cost the algorithm. */
  readonly algorithm: Money;
  /** The order that cost the most in it, and the time of that order's first fill there. */
  readonly dearest: { readonly id: string; readonly time: Time } | null;
}

export interface Debrief extends Pick<Grade, 'passed' | 'goals' | 'fouls'> {
  /** The naive trader has 0 and the algorithm 100. A foul or a missed goal makes it 0. */
  readonly score: number;
  /** Why it failed, in a few words; null for a pass. */
  readonly failure: Bilingual | null;
  readonly performances: Readonly<Record<Rival | 'trainee', Performance>>;
  readonly periods: readonly Period[];
}

/** Why an attempt is only practice: the trainee could know what was coming. */
export const FORESIGHTS = ['went-back', 'seed-seen'] as const;
export type Foresight = (typeof FORESIGHTS)[number];
