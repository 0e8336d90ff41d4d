import { DEFAULT_FEES, type FeeSchedule } from './fees.ts';
import type { Price } from './price.ts';
import { rulesOf, SWITCHES, type Profile, type Rules, type Switches } from './profiles.ts';
import { DEFAULT_SETTINGS, type Settings } from './settings.ts';
import { DEFAULT_LISTING, FIRST_VENUES, traitsOf, VENUES, type ListingMarket, type Venue } from './venues.ts';

export const ANONYMOUS_BROKER = 1;
export const DEFAULT_DEALER = 90;
export const DEFAULT_MEMBER = 100;
export const MAX_BROKER = 999;

export interface SymbolSpec {
  readonly name: string;
  /** The previous close. */
  readonly close: Price;
  readonly listing: ListingMarket;
  /** The broker number of the odd-lot dealer. */
  readonly dealer: number | null;
  readonly copBand: Price | null;
  /** Overrides the setting `delay-exempt-size`. */
  readonly delayExemptSize: number | null;
  /** TSX's minimum guaranteed fill in shares. Overrides the setting `mgf-lots`. */
  readonly mgf?: number;
  readonly issuer: string;
  readonly kind: 'equity' | 'etf';
  /** 1 is the most liquid. It sets the crowd's activity and a market maker's obligations. */
  readonly liquidity: 1 | 2 | 3;
}

/** `control.breaker`: whether the symbol has a circuit breaker, on a day with price controls. */
export function hasBreaker({ kind, liquidity }: SymbolSpec): boolean {
  return kind === 'etf' || liquidity === 1;
}

/** Everything that is fixed for a day. With the commands and their times, it decides every event. */
export interface MarketSetup {
  readonly rules: Rules;
  readonly settings: Settings;
  /** The venues that there were when the day was made. One that a later release adds stays out of it. */
  readonly venues: readonly Venue[];
  readonly fees: FeeSchedule;
  readonly symbols: readonly SymbolSpec[];
  readonly seed: number;
}

export function symbolSpec(name: string, close: Price, rest: Partial<SymbolSpec> = {}): SymbolSpec {
  return {
    name,
    close,
    listing: DEFAULT_LISTING,
    dealer: DEFAULT_DEALER,
    copBand: null,
    delayExemptSize: null,
    issuer: '',
    kind: 'equity',
    liquidity: 2,
    ...rest,
  };
}

/** A venue that came after the first release is offered only on a day that has its switch. */
export function venuesOffered({ venues, rules }: MarketSetup): Venue[] {
  return venues.filter((venue) => {
    const { needs } = traitsOf(venue, rules.switches);
    return FIRST_VENUES.includes(venue) || needs === undefined || rules.switches[needs];
  });
}

/** `alpha.continuous`: a venue with no auctions lists nothing, and its symbols are listed on TSX. */
export function withListings(setup: MarketSetup): MarketSetup {
  const stays = ({ listing }: SymbolSpec): boolean => traitsOf(listing, setup.rules.switches).auctions;
  if (setup.symbols.every(stays)) return setup;
  return {
    ...setup,
    symbols: setup.symbols.map((spec) => (stays(spec) ? spec : { ...spec, listing: DEFAULT_LISTING })),
  };
}

export function marketSetup(symbols: readonly SymbolSpec[], rest: Partial<MarketSetup> = {}): MarketSetup {
  return withListings({
    rules: rulesOf('combined'),
    settings: DEFAULT_SETTINGS,
    venues: VENUES,
    fees: DEFAULT_FEES,
    symbols,
    seed: 1,
    ...rest,
  });
}

/** A setup as an earlier release may have saved it. */
export interface SavedSetup extends Omit<MarketSetup, 'rules' | 'settings' | 'venues' | 'fees'> {
  readonly rules: { readonly profile: Profile; readonly switches: Partial<Switches> };
  readonly settings: Partial<Settings>;
  readonly venues?: readonly Venue[];
  readonly fees: Partial<FeeSchedule>;
}

/** A day replays as it was played: a switch that it does not name is off, whatever its profile has today. */
export function setupAsPlayed({ rules, settings, venues = FIRST_VENUES, fees, ...rest }: SavedSetup): MarketSetup {
  const switches = Object.fromEntries(SWITCHES.map((name) => [name, rules.switches[name] ?? false])) as Switches;
  return {
    ...rest,
    rules: { profile: rules.profile, switches },
    settings: { ...DEFAULT_SETTINGS, ...settings },
    venues,
    fees: { ...DEFAULT_FEES, ...fees },
  };
}
