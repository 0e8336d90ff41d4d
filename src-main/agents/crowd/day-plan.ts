import type { DayKind } from '../../../shared/market/day.ts';
import type { Headline } from '../../../shared/market/news.ts';
import { hasBreaker, type MarketSetup } from '../../../shared/market/setup.ts';
import { clock, MINUTE_MS, SECOND_MS, type Hours, type Time } from '../../../shared/market/time.ts';
import { BELL, type LitVenue } from '../../../shared/market/venues.ts';
import { Random, streamOf } from './random.ts';

export const SESSION_MS = BELL.close - BELL.open;

/** Multiples of a normal day. */
export interface DayScale {
  readonly pace: number;
  readonly volatility: number;
  /** How many headlines an issuer makes, on average. */
  readonly headlines: number;
}

const NORMAL: DayScale = { pace: 1, volatility: 1, headlines: 0.8 };
const SCALES: Readonly<Record<DayKind, DayScale>> = {
  quiet: { pace: 0.45, volatility: 0.6, headlines: 0.3 },
  normal: NORMAL,
  volatile: { pace: 1.5, volatility: 2.4, headlines: 1.5 },
  gap: { pace: 1.1, volatility: 1.4, headlines: 0.8 },
  halt: NORMAL,
  'news-halt': NORMAL,
  plunge: NORMAL,
  rebalance: NORMAL,
};

/** How busy the continuous session is, against its average; straight lines join these points. */
const SMILE: readonly (readonly [Time, number])[] = [
  [BELL.open, 3],
  [clock(9, 45), 1.8],
  [clock(10, 30), 1],
  [clock(12), 0.6],
  [clock(13, 30), 0.55],
  [clock(15), 0.9],
  [clock(15, 40), 1.5],
  [BELL.close, 3],
];
const OFF_HOURS = 0.06;

const BUSYNESS_BY_MINUTE = Float64Array.from({ length: 24 * 60 }, (_, minute) => {
  const time = minute * MINUTE_MS;
  const next = SMILE.findIndex(([at]) => at > time);
  const [from, to] = [SMILE[next - 1], SMILE[next]];
  return from && to ? from[1] + ((to[1] - from[1]) * (time - from[0])) / (to[0] - from[0]) : OFF_HOURS;
});

export function busyness(time: Time): number {
  return BUSYNESS_BY_MINUTE[Math.floor(time / MINUTE_MS)] ?? OFF_HOURS;
}

/** A headline that the kind of day calls for, with its move as a share of the price. */
export interface PlannedStory extends Headline {
  readonly size: number;
}

/** Two falls, since a marketplace threshold stops any trade more than 10% away within one minute. */
const PLUNGE = [
  { afterMs: 0, subject: 'regulator' },
  { afterMs: 65 * SECOND_MS, subject: 'rating' },
] as const;
const PLUNGE_FALL = 0.065;
const REBALANCE_NEWS = clock(15, 15);

/** What all symbols have in common on one day. It follows from the seed, so it is never saved. */
export class DayPlan {
  readonly scale: DayScale;
  /** One venue in every symbol, or every venue in one. */
  readonly halt: (Hours & { readonly venue: LitVenue | 'all'; readonly symbol?: string | undefined }) | null;
  readonly stories: readonly PlannedStory[] = [];
  /** On a rebalance day, whether index funds buy each stock or sell it. */
  readonly indexFlows = new Map<string, 1 | -1>();
  /** The direction of the overnight news, and the symbols that it carries beyond Alpha's band. */
  readonly gap: { readonly sign: 1 | -1; readonly symbols: readonly string[] } | null;
  /** When the operator overrides the bands of an opening that is still delayed. */
  readonly forceOpenAt: Time;

  constructor({ seed, symbols }: MarketSetup, kind: DayKind) {
    const random = new Random(streamOf(seed, 'the day'));
    this.scale = SCALES[kind];
    this.forceOpenAt = BELL.open + random.integer(180, 300) * SECOND_MS;

    const from = clock(10, random.integer(0, 45));
    const venues = symbols.some((spec) => spec.listing === 'tsx') ? (['tsx'] as const) : [];
    const venue = random.pick<LitVenue>(['alpha', 'omega', 'chi-x', ...venues]);
    const to = from + random.integer(15, 30) * MINUTE_MS;
    this.halt = kind === 'halt' ? { venue, from, to } : null;

    const sign = random.sign();
    const gapped = [symbols[0], symbols.find((spec) => spec.listing === 'alpha')];
    this.gap = kind === 'gap' ? { sign, symbols: gapped.flatMap((spec) => (spec ? [spec.name] : [])) } : null;

    const stocks = symbols.filter((spec) => spec.kind !== 'etf');
    if (kind === 'news-halt') {
      const symbol = (stocks[0] ?? symbols[0])?.name ?? '';
      const size = sign * random.between(0.04, 0.09);
      this.halt = { venue: 'all', symbol, from, to };
      this.stories = [{ time: from + 5 * MINUTE_MS, symbol, subject: 'contract', good: sign > 0, size }];
    } else if (kind === 'plunge') {
      const symbol = (stocks.find(hasBreaker) ?? symbols.find(hasBreaker) ?? symbols[0])?.name ?? '';
      const first = from + random.integer(0, 50) * SECOND_MS;
      this.stories = PLUNGE.map(({ afterMs, subject }) => ({
        time: first + afterMs,
        symbol,
        subject,
        good: false,
        size: -PLUNGE_FALL,
      }));
    } else if (kind === 'rebalance') {
      for (const { name } of stocks) this.indexFlows.set(name, random.sign());
      this.stories = Array.from(this.indexFlows, ([symbol, flow]) => ({
        ...{ time: REBALANCE_NEWS, symbol, subject: 'index', good: flow > 0 },
        size: flow * random.between(0.003, 0.008),
      }));
    }
  }
}
