import { expect, test } from 'vitest';
import { clock, MINUTE_MS } from '../../../../shared/market/time.ts';
import { fillMarks, longerCandles } from '../../../../src-renderer/features/chart/candles.ts';
import { addCandles } from '../../../../src-renderer/services/book/candles.ts';

const bar = (minute, open, high, low, close, volume) => ({ time: clock(10, minute), open, high, low, close, volume });

test('a changed bar replaces the one of its minute, and a reset replaces all', () => {
  const kept = [bar(0, 1, 1, 1, 1, 100), bar(1, 2, 2, 2, 2, 100)];
  const changed = bar(1, 2, 3, 2, 3, 200);
  expect(addCandles(kept, { reset: false, bars: [changed] })).toEqual([kept[0], changed]);
  expect(addCandles(kept, { reset: true, bars: [] })).toEqual([]);
});

test('minutes add up to longer bars', () => {
  const minutes = [bar(1, 5, 7, 4, 6, 100), bar(4, 6, 9, 5, 8, 200), bar(5, 8, 8, 3, 3, 300)];
  expect(longerCandles(minutes, 5 * MINUTE_MS)).toEqual([bar(0, 5, 9, 4, 8, 300), bar(5, 8, 8, 3, 3, 300)]);
});

test('a symbol’s fills make one mark for each bar and side', () => {
  const fill = (seconds, side, quantity, symbol = 'XYZ') => ({ time: clock(10, 0, seconds), side, quantity, symbol });
  expect(
    fillMarks(
      [fill(1, 'sell', 100), fill(2, 'buy', 50), fill(3, 'short', 200), fill(4, 'buy', 900, 'ABC')],
      'XYZ',
      MINUTE_MS,
    ),
  ).toEqual([
    { time: clock(10), side: 'ask', shares: 300 },
    { time: clock(10), side: 'bid', shares: 50 },
  ]);
});
