import type { Money } from '../accounts/money.ts';
import type { MakerRole, MakerTerms } from '../market/makers.ts';
import type { Time } from '../market/time.ts';
import type { Percent } from './quality.ts';

/** A part of a whole against the share of it that is owed. The percentage is rounded down, so a miss never looks met. */
export interface Obligation {
  readonly part: number;
  readonly whole: number;
  readonly percent: Percent | null;
  readonly target: Percent;
  /** Null while there is nothing to judge. */
  readonly met: boolean | null;
}

export type QuoteState = 'present' | 'no-bid' | 'no-offer' | 'too-wide' | 'not-trading';

/** The maker's displayed orders on Alpha at one instant. */
interface MakerQuote {
  readonly state: QuoteState;
  readonly bidSize: number;
  readonly askSize: number;
  /** Between the prices at which each side reaches the minimum size. */
  readonly spread: Money | null;
}

export type OpeningOutcome =
  'earned' | 'not-open' | 'not-appointed' | 'second-tier' | 'delayed' | 'no-trade' | 'too-far' | 'too-little';

export interface Scorecard {
  readonly symbol: string;
  readonly role: MakerRole;
  readonly from: Time;
  readonly year: number;
  readonly alphaListed: boolean;
  readonly etf: boolean;
  readonly dealer: boolean;
  readonly offerWaived: boolean;
  readonly terms: MakerTerms;
  readonly minimumSize: number;
  readonly maximumSpread: Money;
  readonly now: MakerQuote;
  /** In milliseconds of Alpha's continuous session. It is owed on an Alpha listing. */
  readonly presence: Obligation;
  /** The share of the session with the minimum size shown, however wide. */
  readonly sizePercent: Percent | null;
  /** Weighted by time, while both sides had the minimum size. */
  readonly averageSpread: Money | null;
  /** In shares. It is owed on other symbols. */
  readonly volume: Obligation;
  readonly opening: Obligation & { readonly outcome: OpeningOutcome };
  readonly oddLots: { readonly trades: number; readonly bought: number; readonly sold: number };
  /** Alpha's fees less its rebates on the symbol, from every broker. */
  readonly revenue: Money;
  /** This symbol's part of its level's pool. */
  readonly credit: Money;
}

export interface MakerDay {
  readonly scorecards: readonly Scorecard[];
  /** The member's shares on Alpha in each symbol: all of them, and those that took liquidity. */
  readonly traded: readonly { readonly symbol: string; readonly shares: number; readonly active: number }[];
}

export interface DatedMakerDay extends MakerDay {
  /** `YYYY-MM-DD`; null for a day with no date. */
  readonly date: string | null;
}

export type BenefitKind =
  | 'passive-rebate'
  | 'odd-lot-rebate'
  | 'opening-rebate'
  | 'revenue-share'
  | 'etf-active-rate'
  | 'credit'
  | 'odd-lot-active-rate';

export interface Benefit {
  /** Null for the ETF lead's active rate, which spans symbols. */
  readonly symbol: string | null;
  readonly kind: BenefitKind;
  readonly earned: boolean;
  /** The shares that it is paid on; null for a share of revenue or of the pool. */
  readonly shares: number | null;
  readonly amount: Money;
}

export interface Assessment {
  readonly symbol: string;
  readonly role: MakerRole;
  readonly days: number;
  readonly rule: 'maker.presence' | 'maker.volume';
  readonly month: Obligation;
  /** This month and the two before it. */
  readonly review: Obligation;
  readonly passiveRebateNextMonth: boolean;
}

export interface MakerMonth {
  /** `YYYY-MM`; null for the days with no date. */
  readonly month: string | null;
  readonly days: number;
  readonly assessments: readonly Assessment[];
  readonly benefits: readonly Benefit[];
  readonly total: Money;
}
