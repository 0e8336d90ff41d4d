import type { Price } from '../../../shared/market/price.ts';
import { MINUTE_MS, SECOND_MS } from '../../../shared/market/time.ts';
import type { SymbolStats } from './symbol-stats.ts';

/** The shares that the crowd has sold to others, less those that it has bought from them. */
export interface NetVolume {
  /** Fading, with a half-life of 35 minutes. */
  slow: number;
  /** Fading, with a half-life of 90 seconds. */
  fast: number;
  lasting: number;
}

const SLOW_MS = (35 * MINUTE_MS) / Math.LN2;
const FAST_MS = (90 * SECOND_MS) / Math.LN2;
/** In daily standard deviations for a day's volume. */
const SIZE = 1.15;
const FAST_SLOPE = 3;
const LASTING_SLOPE = 0.2;
/** Of the square root, where it is straightened near zero. */
const STEEPEST = 14;
const FLATTEST = 1.5;
/** The most of one step's volume that the makers show at one price. With more, sweeping the book would beat the curve. */
const MOST_SHOWN = 0.6;
/** However thin the symbol, every venue's maker shows a board lot. */
const LEAST_SHOWN_LOTS = 8;

/**
 * How far net buying moves a price. Each term rises with a volume that only fades, so a round trip of any shape pays
 * more on the way up than it gets back on the way down.
 */
export class ImpactCurve {
  /** The shares that move an undisturbed price by one step. */
  readonly stepVolume: number;
  private readonly dayVolume: number;
  private readonly size: number;
  /** The share of a day's volume around which the curve bends from a line into a square root. */
  private readonly bend: number;

  constructor({ volatility, volume, step, depth }: SymbolStats, close: Price, boardLot: number) {
    const linear = FAST_SLOPE + LASTING_SLOPE;
    const shown = Math.max(depth, LEAST_SHOWN_LOTS * boardLot) / volume;
    const allowed = (MOST_SHOWN * step) / (close * shown * SIZE * volatility);
    const slope = Math.max(FLATTEST, Math.min(STEEPEST, allowed - linear));
    this.dayVolume = volume;
    this.size = SIZE * volatility * Math.min(1, allowed / (slope + linear));
    this.bend = 1 / (slope * slope);
    this.stepVolume = (volume * step) / (close * this.size * (slope + linear));
  }

  /** What the price is multiplied by, once `more` shares are added to the net volume. */
  factor({ slow, fast, lasting }: NetVolume, more = 0): number {
    const { dayVolume } = this;
    const share = (slow + more) / dayVolume;
    const linear = (FAST_SLOPE * (fast + more) + LASTING_SLOPE * (lasting + more)) / dayVolume;
    const move = this.size * (share / Math.sqrt(Math.abs(share) + this.bend) + linear);
    return move >= 0 ? 1 + move : 1 / (1 - move);
  }
}

export function fade(volume: NetVolume, elapsedMs: number): void {
  volume.slow /= 1 + elapsedMs / SLOW_MS;
  volume.fast /= 1 + elapsedMs / FAST_MS;
}
