import { within, type Time, type Hours } from '../../shared/market/time.ts';
import { BELL, VENUE_INFO, VENUES, type Destination, type Venue } from '../../shared/market/venues.ts';

export const WHOLE_DAY: Hours = { from: BELL.preopen, to: BELL.end };

export const ENTRY_HOURS: Readonly<Record<Destination, Hours>> = {
  ...(Object.fromEntries(VENUES.map((venue) => [venue, VENUE_INFO[venue].hours])) as Record<Venue, Hours>),
  smart: WHOLE_DAY,
};

/** Whether no order at all could be taken there at this time. */
export function isClosed(venue: Destination, time: Time): boolean {
  const extended = venue === 'smart' ? null : VENUE_INFO[venue].extendedHours;
  return !(extended && within(time, extended)) && !within(time, ENTRY_HOURS[venue]);
}
