import type { CrossKind, OrderKind, Protection } from './orders.ts';
import type { Rules, Switch, Switches } from './profiles.ts';
import type { Settings } from './settings.ts';
import { VENUE_TABLE, type VenueRow } from './venue-table.ts';

export { BELL } from './venue-table.ts';

type Table = typeof VENUE_TABLE;
export type Venue = keyof Table;
export type LitVenue = { [Name in Venue]: Table[Name]['lit'] extends true ? Name : never }[Venue];

/** Where an order is sent: a venue, or the smart order router. */
export type Destination = Venue | 'smart';

export const PHASES = ['closed', 'preopen', 'delayed', 'continuous', 'closing', 'extended', 'halted'] as const;
export type Phase = (typeof PHASES)[number];

/** The rows before any switch. For what a switch can change, ask `traitsOf`. */
export const VENUE_INFO: Readonly<Record<Venue, VenueRow>> = VENUE_TABLE;

/** Every venue of this release. A day has those of its `setup.venues`. */
export const VENUES = Object.keys(VENUE_TABLE) as readonly Venue[];
/** The venues of the first release, whose saved days name none. */
export const FIRST_VENUES: readonly Venue[] = ['tsx', 'alpha', 'intraspread', 'alpha-x', 'alpha-drk', 'omega', 'chi-x'];
export const LIT_VENUES = VENUES.filter(isLitVenue) as readonly LitVenue[] as readonly [LitVenue, ...LitVenue[]];
/** Where the router can leave what it could not fill. */
export const POST_VENUES: readonly Venue[] = VENUES.filter((venue) => VENUE_INFO[venue].kinds.includes('regular'));

export const LISTING_MARKETS = ['tsx', 'alpha'] as const;
export type ListingMarket = (typeof LISTING_MARKETS)[number];
export const DEFAULT_LISTING: ListingMarket = 'tsx';

/** The venue that each special kind of order or cross goes to. */
export const HOME_OF = Object.fromEntries(
  VENUES.flatMap((venue) => VENUE_INFO[venue].kinds.flatMap((kind) => (kind === 'regular' ? [] : [[kind, venue]]))),
) as Readonly<Record<Exclude<OrderKind | CrossKind, 'regular'>, Venue>>;

/** A venue's row as these switches leave it. */
export function traitsOf(venue: Venue, switches: Switches): VenueRow {
  let row = VENUE_INFO[venue];
  for (const [name, changes] of Object.entries(row.under ?? {})) {
    if (switches[name as Switch]) row = { ...row, ...changes };
  }
  return row;
}

export function isLitVenue(venue: Destination): venue is LitVenue {
  return venue !== 'smart' && VENUE_INFO[venue].lit;
}

export function isDarkVenue(venue: Destination): boolean {
  return venue !== 'smart' && !VENUE_INFO[venue].lit;
}

export function isListingMarket(venue: Destination): venue is ListingMarket {
  return (LISTING_MARKETS as readonly Destination[]).includes(venue);
}

export function hasMakerProgram(venue: Destination): boolean {
  return venue !== 'smart' && VENUE_INFO[venue].makerProgram === true;
}

/** The exchange that runs a facility; any other venue is its own. */
export function exchangeOf(venue: Venue): Venue {
  return VENUE_INFO[venue].facilityOf ?? venue;
}

export function oddLotsOn(venue: Destination, switches: Switches): VenueRow['oddLots'] {
  return venue === 'smart' ? null : traitsOf(venue, switches).oddLots;
}

/** What a lit venue does with an order that names no `opr`. */
export function defaultProtection({ words }: VenueRow): Protection {
  return words.includes('opr=route') ? 'route' : 'reprice';
}

/** The most milliseconds that a request takes to reach a venue. */
export function longestDelay(venue: Destination, day: { readonly rules: Rules; readonly settings: Settings }): number {
  return venue === 'smart' ? 0 : (traitsOf(venue, day.rules.switches).delay?.most(day.settings) ?? 0);
}
