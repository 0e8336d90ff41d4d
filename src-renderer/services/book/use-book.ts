import { bookTopic, type Book } from '../../../shared/protocol/market-data.ts';
import { selectSymbol } from '../day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { useTopic } from '../../app/topics.ts';

/** The watched symbol's book, once it has arrived. */
export function useBook(): Book | undefined {
  return useTopic(bookTopic, { symbol: useAppSelector(selectSymbol) }) ?? undefined;
}
