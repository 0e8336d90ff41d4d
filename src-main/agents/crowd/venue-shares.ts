import type { MarketSetup, SymbolSpec } from '../../../shared/market/setup.ts';
import { isLitVenue, VENUE_INFO, type LitVenue } from '../../../shared/market/venues.ts';

/** After CIRO's market shares for April 2024, with more for the small venues so that there is something to practise on. */
const WEIGHTS: Readonly<Partial<Record<LitVenue, number>>> = { tsx: 15, 'chi-x': 21, alpha: 14, omega: 6 };
/** The router passes over an unprotected Alpha and favours Omega's low fee, which these make up for. */
const WEIGHTS_OF_2024: typeof WEIGHTS = { ...WEIGHTS, alpha: 16, omega: 5 };
const OTHER_WEIGHT = 8;
const LISTING_WEIGHT = 30;

/** The lit venues that trade a symbol on this day, with shares that add up to 1. */
export function venueShares({ venues, rules }: MarketSetup, { listing }: SymbolSpec): Map<LitVenue, number> {
  const usual = rules.switches['alpha-2024'] ? WEIGHTS_OF_2024 : WEIGHTS;
  const weights = venues.filter(isLitVenue).flatMap((venue): [LitVenue, number][] => {
    const { needs, ownListingsOnly } = VENUE_INFO[venue];
    if ((needs && !rules.switches[needs]) || (ownListingsOnly && venue !== listing)) return [];
    return [[venue, (usual[venue] ?? OTHER_WEIGHT) + (venue === listing ? LISTING_WEIGHT : 0)]];
  });
  const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
  return new Map(weights.map(([venue, weight]) => [venue, weight / total]));
}
