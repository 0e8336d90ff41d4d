import { Decimal } from 'decimal.js';
import type { OrderRequest } from './orders.ts';
import { UNITS_PER_DOLLAR, type Price } from './price.ts';
import type { VenueRow } from './venue-table.ts';
import { VENUE_INFO, VENUES, type Venue } from './venues.ts';

export const PRICE_BANDS = ['under-1', '1-to-5', 'from-5'] as const;
export type PriceBand = (typeof PRICE_BANDS)[number];

/** Dollars a share as exact decimal text; negative is a rebate. */
export interface FeeRates {
  readonly take: string;
  readonly make: string;
}

export type FeeSchedule = Readonly<Record<Venue, Readonly<Record<PriceBand, FeeRates>>>>;

export function priceBand(price: Price): PriceBand {
  if (price < UNITS_PER_DOLLAR) return 'under-1';
  return price < 5 * UNITS_PER_DOLLAR ? '1-to-5' : 'from-5';
}

// The sources give no rates under $1; a tenth of the others keeps the venues in the same order.
function banded({ take, make }: FeeRates): Record<PriceBand, FeeRates> {
  const tenth = (rate: string): string => new Decimal(rate).div(10).toFixed();
  return { 'under-1': { take: tenth(take), make: tenth(make) }, '1-to-5': { take, make }, 'from-5': { take, make } };
}

export const DEFAULT_FEES = Object.fromEntries(
  VENUES.map((venue) => [venue, banded(VENUE_INFO[venue].fees)]),
) as FeeSchedule;

/** The fee a share of a resting order whose kind has a rate of its own on this venue. */
export function makeRateOf({ makeRates }: VenueRow, kind: OrderRequest['kind'], price: Price): string | undefined {
  return makeRates && price >= UNITS_PER_DOLLAR ? makeRates[kind] : undefined;
}
