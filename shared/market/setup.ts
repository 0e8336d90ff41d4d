import { DEFAULT_FEES, type FeeSchedule } from './fees.ts';
import type { Price } from './price.ts';
import { rulesOf, type Rules } from './profiles.ts';
import { DEFAULT_SETTINGS, type Settings } from './settings.ts';
import type { ListingMarket } from './venues.ts';

export const ANONYMOUS_BROKER = 1;
export const DEFAULT_DEALER = 90;
export const DEFAULT_MEMBER = 100;
export const MAX_BROKER = 999;

export interface SymbolSpec {
  readonly name: string;
  /** The previous close. */
  readonly close: Price;
  readonly listing: ListingMarket;
  /** The broker number of Alpha's odd-lot dealer. */
  readonly dealer: number | null;
  readonly copBand: Price | null;
  /** Overrides the setting `delay-exempt-size`. */
  readonly delayExemptSize: number | null;
  readonly issuer: string;
  readonly kind: 'equity' | 'etf';
  /** 1 is the most liquid. It sets the crowd's activity and a market maker's obligations. */
  readonly liquidity: 1 | 2 | 3;
}

/** Everything that is fixed for a day. With the commands and their times, it decides every event. */
export interface MarketSetup {
  readonly rules: Rules;
  readonly settings: Settings;
  readonly fees: FeeSchedule;
  readonly symbols: readonly SymbolSpec[];
  readonly seed: number;
}

export function symbolSpec(name: string, close: Price, rest: Partial<SymbolSpec> = {}): SymbolSpec {
  return {
    name,
    close,
    listing: 'tsx',
    dealer: DEFAULT_DEALER,
    copBand: null,
    delayExemptSize: null,
    issuer: '',
    kind: 'equity',
    liquidity: 2,
    ...rest,
  };
}

export function marketSetup(symbols: readonly SymbolSpec[], rest: Partial<MarketSetup> = {}): MarketSetup {
  return { rules: rulesOf('combined'), settings: DEFAULT_SETTINGS, fees: DEFAULT_FEES, symbols, seed: 1, ...rest };
}
