import { VENUE_INFO, VENUES, type Destination, type Venue } from '../../../shared/market/venues.ts';

const plain = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');

const NAMED = new Map<string, Venue[]>();
for (const venue of VENUES) {
  const { mic, tapeCode, fixCode = venue } = VENUE_INFO[venue];
  for (const name of new Set([venue, mic, tapeCode, fixCode].map(plain)))
    NAMED.set(name, [...(NAMED.get(name) ?? []), venue]);
}

/** The venues that a name, MIC or tape code can mean, the usual one first. Alpha and IntraSpread share a MIC. */
export function venuesNamed(text: string): readonly Venue[] {
  return NAMED.get(plain(text)) ?? [];
}

export function destinationsNamed(text: string): readonly Destination[] {
  return ['smart', 'sor'].includes(plain(text)) ? ['smart'] : venuesNamed(text);
}
