import { bookTopic, type Book } from '../../../shared/protocol/market-data.ts';
import { selectSymbol } from '../day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { useTopic } from '../../app/topics.ts';
import { useWords } from '../../locales/words.ts';

/** The watched symbol's book, once it has arrived. */
export function useBook(): Book | undefined {
  return useTopic(bookTopic, { symbol: useAppSelector(selectSymbol) }) ?? undefined;
}

/** What a panel with no trades to show says. On an imported day, there may have been some. */
export function useNoTradesText(): string {
  const symbol = useAppSelector(selectSymbol);
  return useWords()(useBook()?.known ? 'tradesUnknown' : 'noTrades', { symbol });
}
