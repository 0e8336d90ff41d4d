import { within, type Time, type Hours } from '../../shared/market/time.ts';
import { BELL, VENUE_HOURS, type Destination } from '../../shared/market/venues.ts';

export const WHOLE_DAY: Hours = { from: BELL.preopen, to: BELL.end };

export const ENTRY_HOURS: Readonly<Record<Destination, Hours>> = {
  ...VENUE_HOURS,
  smart: WHOLE_DAY,
};

/** Whether no order at all could be taken there at this time. */
export function isClosed(venue: Destination, time: Time): boolean {
  const extended = venue === 'alpha' && within(time, { from: BELL.extended, to: BELL.end });
  return !extended && !within(time, ENTRY_HOURS[venue]);
}
