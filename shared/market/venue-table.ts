import type { RuleId } from '../rules/catalogue.ts';
import type { FeeRates } from './fees.ts';
import type { OrderWord } from './order-words.ts';
import { MARKERS, NOT_SIMULATED, type CrossKind, type OrderKind } from './orders.ts';
import type { Switch } from './profiles.ts';
import type { Settings } from './settings.ts';
import { clock, type Hours, type Time } from './time.ts';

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

/** A speed bump: every request reaches the venue between `least` and `most` milliseconds late. */
export interface Delay {
  readonly rule: RuleId;
  least(settings: Settings): number;
  most(settings: Settings): number;
}

/** `moc.periods`: when each period of the closing auction starts. */
export interface MocPeriods {
  /** The imbalance is published, and closing orders can no longer be cancelled. */
  readonly imbalance: Time;
  /** Only LOC orders are taken, and they are pegged. */
  readonly freeze: Time;
  /** When an extended close trades (`moc.extension`). */
  readonly extensionEnd: Time;
}

/** How a venue behaves. A switch can change any of these. */
interface VenueTraits {
  /** When it takes ordinary orders. */
  readonly hours: Hours;
  /** A later session that trades only at the closing price. */
  readonly extendedHours: Hours | null;
  /** Whether it has a pre-open and an opening auction, and so can list symbols. */
  readonly auctions: boolean;
  /** When it runs the closing auction of the symbols that it lists. */
  readonly closingAuction: Time | null;
  /** Null where closing orders are free until the close. */
  readonly moc: MocPeriods | null;
  /** Whether its quotes count in the NBBO, and so are routed to. */
  readonly protected: boolean;
  readonly delay: Delay | null;
  readonly brokerPreference: boolean;
  /** Whether orders that are sent to it are anonymous unless marked `attributed`. */
  readonly anonymous: boolean;
  /** `amend.reserve` */
  readonly reserveKeepsPlace: boolean;
  /** `control.tick-limit` */
  readonly tickLimit: boolean;
  /** The kinds of resting order that have a rate of their own, from $1. */
  readonly makeRates: Readonly<Partial<Record<OrderKind | CrossKind, string>>> | null;
  /** A lit venue takes regular crosses besides. */
  readonly kinds: readonly (OrderKind | CrossKind)[];
  /** The words that it takes on a regular order. */
  readonly words: readonly OrderWord[];
  /** What odd lots trade with, if it takes them: a dealer, each other on Level 2, or both. */
  readonly oddLots: 'dealer' | 'book' | 'both' | null;
  readonly notOnOddLots: readonly OrderWord[];
}

export interface VenueRow extends VenueTraits {
  readonly name: string;
  readonly mic: string;
  readonly tapeCode: string;
  /** Its Reuters suffix, by which FIX 4.2 itself lists exchanges. */
  readonly fixCode?: string;
  /** What else users' files call it. */
  readonly aliases: readonly string[];
  readonly lit: boolean;
  /** The rule that ranks its resting orders. */
  readonly priority: RuleId;
  /** The default rates from $1. */
  readonly fees: FeeRates;
  /** The switch that brings it. */
  readonly needs?: Switch;
  /** The exchange that runs it, and whose halts and opening it follows. */
  readonly facilityOf?: 'tsx' | 'alpha';
  /** It trades only the symbols that it lists. */
  readonly ownListingsOnly?: true;
  /** It appoints market makers, and measures their quotes. */
  readonly makerProgram?: true;
  /** What each switch changes. Where two change one trait, the later here decides. */
  readonly under?: Readonly<Partial<Record<Switch, Partial<VenueTraits>>>>;
}

const RANDOM_DELAY: Delay = {
  rule: 'delay.random',
  least: (settings) => settings['random-delay-min-ms'],
  most: (settings) => settings['random-delay-max-ms'],
};
const STATIC_DELAY: Delay = {
  rule: 'delay.static',
  least: (settings) => settings['static-delay-ms'],
  most: (settings) => settings['static-delay-ms'],
};

const ALPHA_DELAY: Delay = { rule: 'delay.alpha', least: () => 1, most: () => 1 };

const FROM_EIGHT: Hours = { from: clock(8), to: BELL.end };
const EXTENDED: Hours = { from: BELL.extended, to: BELL.end };

export const IDENTITY_WORDS: readonly OrderWord[] = ['anonymous', 'stm', 'jitney', ...MARKERS];
export const NO_ROUTE_WORDS: readonly OrderWord[] = ['opr=reprice', 'opr=cancel', 'opr=dao'];
export const PROTECTION_WORDS: readonly OrderWord[] = ['opr=route', ...NO_ROUTE_WORDS];
export const BASIC_WORDS: readonly OrderWord[] = [...IDENTITY_WORDS, 'fak', 'fok', 'aon', 'until'];
const LIT_WORDS: readonly OrderWord[] = [...BASIC_WORDS, 'show', 'stop', 'post-only', 'bypass'];
const ROUTING_WORDS: readonly OrderWord[] = [...LIT_WORDS, ...PROTECTION_WORDS, 'gtc', ...NOT_SIMULATED];
const AUCTION_WORDS: readonly OrderWord[] = [...ROUTING_WORDS, 'moo', 'loo', 'moc'];
const NOT_FOR_A_DEALER: readonly OrderWord[] = [
  'show',
  'pi-iceberg',
  'inside-match',
  'moo',
  'loo',
  'post-only',
  'bypass',
];

/** A protected lit book for board lots, by price and time. A row states how its venue differs. */
export const LIT_BOOK = {
  lit: true,
  priority: 'lit.priority',
  aliases: [],
  hours: { from: BELL.earlyOpen, to: BELL.end },
  extendedHours: null,
  auctions: false,
  closingAuction: null,
  moc: null,
  protected: true,
  delay: null,
  brokerPreference: false,
  anonymous: false,
  reserveKeepsPlace: false,
  tickLimit: false,
  makeRates: null,
  kinds: ['regular'],
  words: ROUTING_WORDS,
  oddLots: null,
  notOnOddLots: [],
} as const satisfies Partial<VenueRow>;

const DARK_BOOK = { ...LIT_BOOK, lit: false, protected: false, brokerPreference: true } as const;

/** Add new venues at the end: venues act on a bell in this order, and saved days depend on that. */
export const VENUE_TABLE = {
  tsx: {
    ...LIT_BOOK,
    name: 'TSX',
    mic: 'XTSE',
    tapeCode: 'TMX',
    fixCode: 'TO',
    aliases: ['toronto', 'toronto stock exchange', 'bourse de toronto', 'tse'],
    fees: { take: '0.0027', make: '-0.0023' },
    hours: { from: BELL.preopen, to: BELL.close },
    auctions: true,
    closingAuction: BELL.tsxClose,
    brokerPreference: true,
    words: AUCTION_WORDS,
    ownListingsOnly: true,
    under: {
      'tsx-2024': {
        extendedHours: EXTENDED,
        closingAuction: BELL.close,
        moc: { imbalance: clock(15, 50), freeze: clock(15, 56), extensionEnd: clock(16, 10) },
        reserveKeepsPlace: true,
        words: [...AUCTION_WORDS, 'loc', 'long-life', 'mgf'],
        oddLots: 'both',
        notOnOddLots: NOT_FOR_A_DEALER,
      },
      'lit-midpoint': { kinds: ['regular', 'mid-peg'] },
      'price-controls': { tickLimit: true },
    },
  },
  alpha: {
    ...LIT_BOOK,
    name: 'Alpha',
    mic: 'XATS',
    tapeCode: 'ALF',
    aliases: ['tsx alpha', 'alpha exchange', 'tsx alpha exchange', 'bourse alpha'],
    fees: { take: '0.0025', make: '-0.0021' },
    hours: { from: BELL.preopen, to: BELL.close },
    extendedHours: EXTENDED,
    auctions: true,
    closingAuction: BELL.close,
    brokerPreference: true,
    words: AUCTION_WORDS,
    oddLots: 'dealer',
    notOnOddLots: [...NOT_FOR_A_DEALER, 'moc'],
    makerProgram: true,
    under: {
      'alpha-delay': { delay: RANDOM_DELAY, protected: false },
      'alpha-2024': {
        hours: FROM_EIGHT,
        extendedHours: null,
        auctions: false,
        closingAuction: null,
        delay: ALPHA_DELAY,
        protected: false,
        words: ROUTING_WORDS,
      },
      'tsx-2024': { reserveKeepsPlace: true },
      'price-controls': { tickLimit: true },
    },
  },
  intraspread: {
    ...DARK_BOOK,
    name: 'IntraSpread',
    mic: 'XATS',
    tapeCode: 'ISP',
    aliases: ['alpha intraspread'],
    fees: { take: '0.0004', make: '0' },
    needs: 'intraspread',
    facilityOf: 'alpha',
    priority: 'dark.priority',
    hours: { from: BELL.preopen, to: BELL.close },
    kinds: ['dark', 'sdl'],
    words: [],
  },
  'alpha-x': {
    ...LIT_BOOK,
    name: 'Alpha-X',
    mic: 'XATX',
    tapeCode: 'ALX',
    fees: { take: '0.0012', make: '-0.0006' },
    needs: 'smart-books',
    hours: { from: BELL.open, to: BELL.close },
    protected: false,
    delay: STATIC_DELAY,
    brokerPreference: true,
    kinds: ['regular', 'smart-limit'],
    words: [...LIT_WORDS, ...NO_ROUTE_WORDS, ...NOT_SIMULATED],
    under: { 'tsx-2024': { reserveKeepsPlace: true }, 'alpha-2024': { makeRates: { 'smart-limit': '0' } } },
  },
  'alpha-drk': {
    ...DARK_BOOK,
    name: 'Alpha DRK',
    mic: 'ADRK',
    tapeCode: 'ALD',
    aliases: ['alpha dark'],
    fees: { take: '0.0004', make: '0.0004' },
    needs: 'smart-books',
    priority: 'drk.priority',
    hours: { from: BELL.open, to: BELL.close },
    delay: STATIC_DELAY,
    kinds: ['regular', 'smart-peg', 'mid-peg', 'primary-peg'],
    words: BASIC_WORDS,
    under: { 'alpha-2024': { makeRates: { 'smart-peg': '0.001' } } },
  },
  omega: {
    ...LIT_BOOK,
    name: 'Omega',
    mic: 'OMGA',
    tapeCode: 'OMG',
    aliases: ['omega ats'],
    fees: { take: '0', make: '0.0006' },
    kinds: ['regular', 'olbo', 'x-cop', 'x-moc'],
    oddLots: 'book',
    notOnOddLots: ['show', 'stop', 'aon'],
    under: {
      'omega-2024': {
        hours: FROM_EIGHT,
        brokerPreference: true,
        anonymous: true,
        words: [...ROUTING_WORDS, 'attributed'],
      },
      'lit-midpoint': { kinds: ['regular', 'olbo', 'x-cop', 'x-moc', 'mid-peg'] },
    },
  },
  'chi-x': {
    ...LIT_BOOK,
    name: 'Chi-X',
    mic: 'CHIC',
    tapeCode: 'CHI',
    aliases: ['chi-x canada', 'cxc', 'nasdaq cxc'],
    fees: { take: '0.0029', make: '-0.0025' },
    under: { 'lit-midpoint': { kinds: ['regular', 'mid-peg'] } },
  },
  cx2: {
    ...LIT_BOOK,
    name: 'CX2',
    mic: 'XCX2',
    tapeCode: 'CX2',
    aliases: ['nasdaq cx2'],
    fees: { take: '-0.001', make: '0.0014' },
    needs: 'cx2',
    brokerPreference: true,
  },
} as const satisfies Record<string, VenueRow>;
