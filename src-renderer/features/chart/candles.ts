import type { MemberFill } from '../../../shared/accounts/member.ts';
import type { Headline } from '../../../shared/market/news.ts';
import { bookSideOf, type BookSide } from '../../../shared/market/orders.ts';
import { asPrice } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Candle } from '../../../shared/protocol/market-data.ts';

const startOf = (time: Time, lengthMs: number): Time => time - (time % lengthMs);

export function longerCandles(candles: readonly Candle[], lengthMs: number): Candle[] {
  const longer = new Map<Time, Candle>();
  for (const candle of candles) {
    const time = startOf(candle.time, lengthMs);
    const sofar = longer.get(time) ?? { ...candle, volume: 0 };
    longer.set(time, {
      time,
      open: sofar.open,
      high: asPrice(Math.max(sofar.high, candle.high)),
      low: asPrice(Math.min(sofar.low, candle.low)),
      close: candle.close,
      volume: sofar.volume + candle.volume,
      vwap: candle.vwap,
    });
  }
  return [...longer.values()];
}

/** The member's fills on one side within one candle. */
export interface FillMark {
  readonly time: Time;
  readonly side: BookSide;
  readonly shares: number;
}

export function fillMarks(fills: readonly MemberFill[], symbol: string, lengthMs: number): FillMark[] {
  const marks = new Map<number, FillMark>();
  for (const fill of fills) {
    if (fill.symbol !== symbol) continue;
    const [time, side] = [startOf(fill.time, lengthMs), bookSideOf(fill.side)];
    const key = time + (side === 'bid' ? 0 : 1);
    marks.set(key, { time, side, shares: (marks.get(key)?.shares ?? 0) + fill.quantity });
  }
  return [...marks.values()];
}

/** The candles that first met a headline about the symbol or the whole market. */
export function newsMarks(
  headlines: readonly Headline[],
  symbol: string,
  candles: readonly Candle[],
  lengthMs: number,
): Time[] {
  const marks = headlines
    .filter((headline) => (headline.symbol ?? symbol) === symbol)
    .flatMap((headline) => candles.find(({ time }) => time + lengthMs > headline.time)?.time ?? []);
  return [...new Set(marks)];
}
