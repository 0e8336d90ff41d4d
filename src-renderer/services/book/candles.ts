import type { barsTopic, Candle } from '../../../shared/protocol/market-data.ts';
import type { PushReducer } from '../../app/topics.ts';

export const addCandles: PushReducer<typeof barsTopic, readonly Candle[]> = (kept = [], { reset, bars: candles }) => {
  const from = candles[0]?.time ?? Infinity;
  return [...(reset ? [] : kept.filter(({ time }) => time < from)), ...candles];
};
