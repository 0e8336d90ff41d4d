import { LIT_VENUES, type LitVenue } from '../../../shared/market/venues.ts';
import type { SymbolState } from '../symbol-state.ts';
import type { Signals } from './signal.ts';
import { Alpha } from './alpha.ts';
import { AlphaDrk } from './alpha-drk.ts';
import { AlphaX } from './alpha-x.ts';
import { IntraSpread } from './intraspread.ts';
import { PlainLitVenue } from './lit-book-venue.ts';
import { Omega } from './omega.ts';
import { Tsx } from './tsx.ts';
import { Tsx2024 } from './tsx-2024.ts';

/** The venues that have a file of their own. */
interface SpecialVenues {
  readonly tsx: Tsx;
  readonly alpha: Alpha;
  readonly intraspread: IntraSpread;
  readonly 'alpha-x': AlphaX;
  readonly 'alpha-drk': AlphaDrk;
  readonly omega: Omega;
}

export type Venues = SpecialVenues & Readonly<Record<Exclude<LitVenue, keyof SpecialVenues>, PlainLitVenue>>;

export function openVenues(state: SymbolState, signals: Signals): Venues {
  const alpha = new Alpha(state);
  const special: SpecialVenues = {
    tsx: state.switches['tsx-2024'] ? new Tsx2024(state) : new Tsx(state, 'tsx'),
    alpha,
    intraspread: new IntraSpread(state, alpha),
    'alpha-x': new AlphaX(state, signals),
    'alpha-drk': new AlphaDrk(state, signals),
    omega: new Omega(state, 'omega'),
  };
  const plain = LIT_VENUES.filter((name) => !(name in special)).map((name) => [name, new PlainLitVenue(state, name)]);
  return { ...special, ...Object.fromEntries(plain) } as Venues;
}
