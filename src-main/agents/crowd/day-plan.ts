import type { DayKind } from '../../../shared/market/day.ts';
import type { MarketSetup } from '../../../shared/market/setup.ts';
import { clock, MINUTE_MS, SECOND_MS, type Hours, type Time } from '../../../shared/market/time.ts';
import { BELL, type LitVenue } from '../../../shared/market/venues.ts';
import { Random } from './random.ts';

export const SESSION_MS = BELL.close - BELL.open;

/** Multiples of a normal day. */
export interface Temper {
  readonly pace: number;
  readonly volatility: number;
  readonly spread: number;
}

const TEMPERS: Readonly<Record<DayKind, Temper>> = {
  quiet: { pace: 0.45, volatility: 0.5, spread: 0.9 },
  normal: { pace: 1, volatility: 1, spread: 1 },
  volatile: { pace: 1.3, volatility: 2.8, spread: 1.8 },
  gap: { pace: 1.1, volatility: 1.5, spread: 1.2 },
  halt: { pace: 1, volatility: 1, spread: 1 },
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

/** What all symbols have in common on one day. It follows from the seed, so it is never saved. */
export class DayPlan {
  readonly temper: Temper;
  readonly halt: (Hours & { readonly venue: LitVenue }) | null;
  /** The direction of the overnight news, and the symbols that it carries beyond Alpha's band. */
  readonly gap: { readonly sign: 1 | -1; readonly symbols: readonly string[] } | null;
  /** When the operator overrides the bands of an opening that is still delayed. */
  readonly forceOpenAt: Time;
  private readonly indexBySecond = new Float64Array((BELL.end - BELL.preopen) / SECOND_MS + 1);

  constructor({ seed, symbols }: MarketSetup, kind: DayKind) {
    const random = Random.named(seed, 'the day');
    this.temper = TEMPERS[kind];
    this.forceOpenAt = BELL.open + random.integer(180, 300) * SECOND_MS;

    const from = clock(10, random.integer(0, 45));
    const venues = symbols.some((spec) => spec.listing === 'tsx') ? (['tsx'] as const) : [];
    const venue = random.pick<LitVenue>(['alpha', 'omega', 'chi-x', ...venues]);
    const to = from + random.integer(15, 30) * MINUTE_MS;
    this.halt = kind === 'halt' ? { venue, from, to } : null;

    const sign = random.chance(0.5) ? 1 : -1;
    const gapped = [symbols[0], symbols.find((spec) => spec.listing === 'alpha')];
    this.gap = kind === 'gap' ? { sign, symbols: gapped.flatMap((spec) => (spec ? [spec.name] : [])) } : null;

    let level = 0;
    for (let second = 0; second < this.indexBySecond.length; second++) {
      this.indexBySecond[second] = level;
      level += random.bell() * Math.sqrt((busyness(BELL.preopen + second * SECOND_MS) * SECOND_MS) / SESSION_MS);
    }
  }

  /** The move of the market as a whole since 07:00, in standard deviations of a day. */
  index(time: Time): number {
    const second = Math.floor((Math.min(time, BELL.end) - BELL.preopen) / SECOND_MS);
    return this.indexBySecond[second] ?? 0;
  }
}
