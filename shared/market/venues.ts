import { clock, type Hours } from './time.ts';

export const VENUES = ['tsx', 'alpha', 'intraspread', 'alpha-x', 'alpha-drk', 'omega', 'chi-x'] as const;
export type Venue = (typeof VENUES)[number];

export const LIT_VENUES = ['tsx', 'alpha', 'alpha-x', 'omega', 'chi-x'] as const;
export type LitVenue = (typeof LIT_VENUES)[number];

export const LISTING_MARKETS = ['tsx', 'alpha'] as const;
export type ListingMarket = (typeof LISTING_MARKETS)[number];

/** Where an order is sent: a venue, or the smart order router. */
export type Destination = Venue | 'smart';

export const PHASES = ['closed', 'preopen', 'delayed', 'continuous', 'closing', 'extended', 'halted'] as const;
export type Phase = (typeof PHASES)[number];

export interface VenueInfo {
  readonly name: string;
  readonly mic: string;
  readonly tapeCode: string;
}

export const VENUE_INFO: Readonly<Record<Venue, VenueInfo>> = {
  tsx: { name: 'TSX', mic: 'XTSE', tapeCode: 'TMX' },
  alpha: { name: 'Alpha', mic: 'XATS', tapeCode: 'ALF' },
  intraspread: { name: 'IntraSpread', mic: 'XATS', tapeCode: 'ISP' },
  'alpha-x': { name: 'Alpha-X', mic: 'XATX', tapeCode: 'ALX' },
  'alpha-drk': { name: 'Alpha DRK', mic: 'ADRK', tapeCode: 'ALD' },
  omega: { name: 'Omega', mic: 'OMGA', tapeCode: 'OMG' },
  'chi-x': { name: 'Chi-X', mic: 'CHIC', tapeCode: 'CHI' },
};

/** The fixed points of the trading day. */
export const BELL = {
  preopen: clock(7),
  earlyOpen: clock(8, 30),
  open: clock(9, 30),
  xMocEntry: clock(15, 40),
  close: clock(16),
  tsxClose: clock(16, 5),
  extended: clock(16, 15),
  end: clock(17),
} as const;

export function isLitVenue(venue: Destination): venue is LitVenue {
  return (LIT_VENUES as readonly string[]).includes(venue);
}

/** When each venue takes ordinary orders. Alpha's extended session is apart, since it takes only one price. */
export const VENUE_HOURS: Readonly<Record<Venue, Hours>> = {
  tsx: { from: BELL.preopen, to: BELL.close },
  alpha: { from: BELL.preopen, to: BELL.close },
  intraspread: { from: BELL.preopen, to: BELL.close },
  'alpha-x': { from: BELL.open, to: BELL.close },
  'alpha-drk': { from: BELL.open, to: BELL.close },
  omega: { from: BELL.earlyOpen, to: BELL.end },
  'chi-x': { from: BELL.earlyOpen, to: BELL.end },
};
