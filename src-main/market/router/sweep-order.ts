import { Decimal } from 'decimal.js';
import { DEFAULT_FEES, PRICE_BANDS, type FeeSchedule, type PriceBand } from '../../../shared/market/fees.ts';
import type { MarketSetup } from '../../../shared/market/setup.ts';
import type { Venue } from '../../../shared/market/venues.ts';

export type SweepOrder = Readonly<Record<PriceBand, readonly Venue[]>>;

/** `router.sweep`: all the day's venues by the day's taking fee, then by their default fee, then as the table lists them. */
export function sweepOrderOf({ venues, fees }: MarketSetup): SweepOrder {
  const inBand = (band: PriceBand): Venue[] => {
    const takeOf = (schedule: FeeSchedule, venue: Venue): Decimal => new Decimal(schedule[venue][band].take);
    return venues
      .map((venue) => ({ venue, fee: takeOf(fees, venue), usual: takeOf(DEFAULT_FEES, venue) }))
      .sort((a, b) => a.fee.comparedTo(b.fee) || a.usual.comparedTo(b.usual))
      .map(({ venue }) => venue);
  };
  return Object.fromEntries(PRICE_BANDS.map((band) => [band, inBand(band)])) as Record<PriceBand, Venue[]>;
}
