import { boardLotFor } from '../../../shared/market/lots.ts';
import { tickSize, UNITS_PER_DOLLAR } from '../../../shared/market/price.ts';
import type { SymbolSpec } from '../../../shared/market/setup.ts';

/** How a symbol trades, worked out from its price and liquidity level so that any list of symbols will do. */
export interface Character {
  /** How often its participants act, against the most liquid symbols. */
  readonly pace: number;
  /** The usual distance between a maker's prices, as a share of the price; never less than a tick. */
  readonly stride: number;
  /** The prices that a maker quotes on each side. */
  readonly rungs: number;
  /** The shares in an ordinary order. */
  readonly clip: number;
  /** Standard deviations of a day's move, as shares of the price: its own news, and the whole market's. */
  readonly ownVolatility: number;
  readonly marketVolatility: number;
}

const LEVELS = {
  1: { pace: 1, stride: 0.00025, rungs: 5, clipDollars: 7_000, volatility: 0.01 },
  2: { pace: 0.3, stride: 0.0007, rungs: 4, clipDollars: 4_000, volatility: 0.015 },
  3: { pace: 0.07, stride: 0.005, rungs: 3, clipDollars: 1_500, volatility: 0.02 },
} as const;
const LARGEST_CLIP = 3_000;
const INDEX_VOLATILITY = 0.007;

export function characterOf({ close, liquidity, kind }: SymbolSpec): Character {
  const { pace, stride, rungs, clipDollars, volatility } = LEVELS[liquidity];
  const boardLot = boardLotFor(close);
  const lots = Math.round((clipDollars * UNITS_PER_DOLLAR) / (close * boardLot));
  // A penny stock's tick is so large that ordinary news would never move its quote.
  const oneTick = Math.min(0.06, (1.2 * tickSize(close)) / close);
  return {
    pace,
    stride,
    rungs,
    clip: boardLot * Math.max(1, Math.min(LARGEST_CLIP / boardLot, lots)),
    ownVolatility: Math.max(kind === 'etf' ? volatility / 8 : volatility, oneTick),
    marketVolatility: INDEX_VOLATILITY,
  };
}
