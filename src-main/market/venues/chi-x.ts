import { VENUE_HOURS } from '../../../shared/market/venues.ts';
import type { Floor } from '../floor.ts';
import { LitBookVenue } from './lit-book-venue.ts';
import type { HoursFault } from './trading-venue.ts';

export class ChiX extends LitBookVenue {
  readonly name = 'chi-x';
  readonly hours = VENUE_HOURS['chi-x'];

  constructor(floor: Floor) {
    super(floor, { brokerPreference: false, protected: true, defaultProtection: 'route' });
  }

  ring(): void {
    this.ringSingleSession();
  }

  hoursFault(): HoursFault | null {
    return this.unlessContinuous();
  }
}
