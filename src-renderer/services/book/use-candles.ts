import { barsTopic, type Candle } from '../../../shared/protocol/market-data.ts';
import { useAppSelector } from '../../app/store.ts';
import { useTopic } from '../../app/topics.ts';
import { selectSymbol } from '../day/selection.ts';
import { addCandles } from './candles.ts';

/** The selected symbol's bars of one minute, oldest first. */
export function useCandles(): readonly Candle[] | undefined {
  return useTopic(barsTopic, { symbol: useAppSelector(selectSymbol) }, addCandles);
}
