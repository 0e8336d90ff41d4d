import { boardLotFor } from '../../../shared/market/lots.ts';
import { tickSize, UNITS_PER_DOLLAR } from '../../../shared/market/price.ts';
import type { SymbolSpec } from '../../../shared/market/setup.ts';
import type { DayScale } from './day-plan.ts';

/** How a symbol trades on one kind of day, worked out from its price and liquidity so that any symbol will do. */
export interface SymbolStats {
  /** How often its participants act, against a liquid symbol on a normal day. */
  readonly pace: number;
  /** The usual spread, and the distance between a maker's prices: a whole number of ticks. */
  readonly step: number;
  /** The prices that a maker quotes on each side. */
  readonly levels: number;
  /** The shares in an ordinary order. */
  readonly clip: number;
  /** The shares that the makers of all venues show together at one price. */
  readonly depth: number;
  /** The shares expected to trade in the day. */
  readonly volume: number;
  /** Standard deviations of a day's move, as shares of the price: in all, from its own news, and from the market's. */
  readonly volatility: number;
  readonly ownVolatility: number;
  readonly marketVolatility: number;
}

/** `steps` is a day's standard deviation in spreads; `leastTicks` is the least that it may be, up to `most`. */
const LEVELS = {
  1: { pace: 1, levels: 5, clipDollars: 7_000, volatility: 0.01, steps: 22, leastTicks: 16, most: 0.05 },
  2: { pace: 0.35, levels: 4, clipDollars: 4_000, volatility: 0.015, steps: 15, leastTicks: 8, most: 0.05 },
  3: { pace: 0.15, levels: 3, clipDollars: 1_500, volatility: 0.02, steps: 10, leastTicks: 4, most: 0.06 },
} as const;
const LARGEST_CLIP = 3_000;
const INDEX_VOLATILITY = 0.007;
/** Of a liquid symbol's normal day, in clips: all that trades, and what the queues at the best prices add up to. */
const DAY_CLIPS = 8_600;
const QUEUE_CLIPS = 3_700;
const FEWEST_MOVES = 1.5;

export function statsOf({ close, liquidity, kind }: SymbolSpec, scale: DayScale, activity = 1): SymbolStats {
  const level = LEVELS[liquidity];
  const [tick, boardLot] = [tickSize(close), boardLotFor(close)];
  const lots = Math.round((level.clipDollars * UNITS_PER_DOLLAR) / (close * boardLot));
  const clip = boardLot * Math.max(1, Math.min(LARGEST_CLIP / boardLot, lots));
  const pace = level.pace * scale.pace * activity;
  // A cheap stock's tick is so large that ordinary news would never move its quote.
  const least = Math.min(level.most, (level.leastTicks * tick) / close);
  const usual = kind === 'etf' ? level.volatility / 8 : level.volatility;
  const own = Math.sqrt(Math.max(usual * usual, least * least - INDEX_VOLATILITY * INDEX_VOLATILITY));
  const volatility = scale.volatility * Math.sqrt(own * own + INDEX_VOLATILITY * INDEX_VOLATILITY);
  const step = tick * Math.max(1, Math.round((volatility * close) / (level.steps * tick)));
  const steps = (volatility * close) / step;
  return {
    pace,
    step,
    levels: level.levels,
    clip,
    // A quote that seldom moves draws a long queue, so that joining its end is worth next to nothing.
    depth: (QUEUE_CLIPS * clip * pace) / Math.max(FEWEST_MOVES, steps * steps),
    volume: DAY_CLIPS * clip * pace,
    volatility,
    ownVolatility: own * scale.volatility,
    marketVolatility: INDEX_VOLATILITY * scale.volatility,
  };
}
