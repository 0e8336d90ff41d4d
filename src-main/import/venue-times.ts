import { marketSetup } from '../../shared/market/setup.ts';
import { within, type Time, type Hours } from '../../shared/market/time.ts';
import type { VenueRow } from '../../shared/market/venue-table.ts';
import { BELL, longestDelay, traitsOf, VENUE_INFO, type Destination, type Venue } from '../../shared/market/venues.ts';

const DEFAULT_SETUP = marketSetup([]);

/** The rules of an imported scenario, until the user changes them. */
export const SWITCHES = DEFAULT_SETUP.rules.switches;

export function isOpenToImports(venue: Venue): boolean {
  const { needs } = VENUE_INFO[venue];
  return !needs || SWITCHES[needs];
}

export const WHOLE_DAY: Hours = { from: BELL.preopen, to: BELL.end };

/** A venue under the default rules, by which an import keeps time. */
export function importedTraits(venue: Venue): VenueRow {
  return traitsOf(venue, DEFAULT_SETUP.rules.switches);
}

/** Whether no order at all could be taken there at this time. */
export function isClosed(venue: Destination, time: Time): boolean {
  if (venue === 'smart') return !within(time, WHOLE_DAY);
  const { hours, extendedHours } = importedTraits(venue);
  return !within(time, hours) && !(extendedHours && within(time, extendedHours));
}

/** The milliseconds of a venue's speed bump in an imported scenario, which has the default rules and settings. */
export function delayOn(venue: Destination): number {
  return longestDelay(venue, DEFAULT_SETUP);
}

/** Whether it has a speed bump under any rules, since the user may run the scenario under others. */
export function mayDelay(venue: Venue): boolean {
  const row = VENUE_INFO[venue];
  return [row, ...Object.values(row.under ?? {})].some(({ delay }) => delay);
}
