import type { Venue } from '../../../shared/market/venues.ts';
import type { Floor } from '../floor.ts';
import type { Signals } from '../signal.ts';
import { Alpha } from './alpha.ts';
import { AlphaDrk } from './alpha-drk.ts';
import { AlphaX } from './alpha-x.ts';
import { ChiX } from './chi-x.ts';
import { IntraSpread } from './intraspread.ts';
import { Omega } from './omega.ts';
import type { TradingVenue } from './trading-venue.ts';
import { Tsx } from './tsx.ts';

export interface Venues extends Record<Venue, TradingVenue> {
  readonly tsx: Tsx;
  readonly alpha: Alpha;
  readonly intraspread: IntraSpread;
  readonly 'alpha-x': AlphaX;
  readonly 'alpha-drk': AlphaDrk;
  readonly omega: Omega;
  readonly 'chi-x': ChiX;
}

export function openVenues(floor: Floor, signals: Signals): Venues {
  const alpha = new Alpha(floor);
  return {
    tsx: new Tsx(floor),
    alpha,
    intraspread: new IntraSpread(floor, alpha),
    'alpha-x': new AlphaX(floor, signals),
    'alpha-drk': new AlphaDrk(floor, signals),
    omega: new Omega(floor),
    'chi-x': new ChiX(floor),
  };
}
