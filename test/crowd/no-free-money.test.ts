// Quick forms of `npm run bench -- realism`.
import { describe, expect, test } from 'vitest';
import { parsePrice } from '../../shared/market/price.ts';
import { symbolSpec } from '../../shared/market/setup.ts';
import { clock, MINUTE_MS } from '../../shared/market/time.ts';
import { BELL } from '../../shared/market/venues.ts';
import { profitOf } from '../realism/pump-search.ts';
import { costOfTrading } from '../realism/skill.ts';
import { mean, seeds } from '../realism/statistics.ts';
import { buyEvenly, lureAndTake, narrowTheQuote, roundTrip, selfTrades } from '../realism/strategies.ts';
import { Trader } from '../realism/trader.ts';

const OWN = symbolSpec('OWN', parsePrice('143.20'), { liquidity: 1 });
const earned = ({ profit, luck }: Trader) => profit - luck;

test.each([
  ['BRLQ', 'normal', 50, 4_000],
  ['BRLQ', 'quiet', 5, 500],
  ['GSPW', 'volatile', 30, 1_000],
  ['MSKQ', 'normal', 20, 50_000],
  [OWN, 'gap', 50, 500],
])('buying and selling straight back loses money: %#', (symbol, kind, slices, size) => {
  for (const seed of seeds(2)) {
    const trader = roundTrip({ symbol, kind, seed }, slices, size, 2_000);
    expect(trader.traded).toBeGreaterThan(slices * size);
    expect([trader.position, earned(trader) < 0]).toEqual([0, true]);
  }
});

test.each(['close', 'extended', 'Dark 50%', 'SDL'])('pushing the price to sell into it by %s loses money', (way) => {
  const into = { way: 'router', slices: 50, pauseMs: 500 };
  const pump = { symbol: 'BRLQ', kind: 'normal', side: 'buy', share: 0.05, into, out: { ...into, way } } as const;
  const { profit, traded } = profitOf(pump, 1);
  expect(traded).toBeGreaterThan(200_000);
  expect(profit).toBeLessThan(-1_000);
});

test.each([
  [20, 'far above'],
  [100, 'at the quote'],
])('%i trades with oneself %s move nothing, and lose money', (count, where) => {
  const { trader, moveBp, own } = selfTrades({}, count, where);
  expect([own, moveBp]).toEqual([count, 0]);
  expect(earned(trader)).toBeLessThan(0);
});

test('narrowing the quote for a better odd lot loses money', () => {
  const trader = narrowTheQuote({}, 5);
  expect(trader.fills.filter(({ mark }) => mark === 'odd').length).toBeGreaterThanOrEqual(10);
  expect(earned(trader)).toBeLessThan(0);
});

test('luring a better quote in order to take it loses money', () => {
  const trader = lureAndTake({}, 10);
  expect(trader.traded).toBeGreaterThan(2_000);
  expect(earned(trader)).toBeLessThan(0);
});

test('a tenth of the day’s volume moves the price by the square-root law, and part of the move fades', () => {
  const lawBp = 10_000 * new Trader({}).stats.volatility * Math.sqrt(0.1);
  const { peakBp, laterBp, costBp } = buyEvenly({}, 0.1, 60 * MINUTE_MS);
  expect(peakBp / lawBp).toBeGreaterThan(0.5);
  expect(peakBp / lawBp).toBeLessThan(2);
  const left = laterBp() / peakBp;
  expect([left > 0.3, left < 0.8]).toEqual([true, true]);
  expect(buyEvenly({}, 0.1, 5 * MINUTE_MS).costBp).toBeGreaterThan(1.2 * costBp);
});

test('resting and the midpoint both cost less than taking', () => {
  const cost = (way) => mean(seeds(2).map((seed) => costOfTrading({ seed }, way, 20)));
  const taking = cost('take');
  expect(Math.max(cost('rest'), cost('dark'))).toBeLessThan(taking);
});

describe('the news', () => {
  const conditions = { kind: 'volatile', seed: 2, start: clock(9, 45) } as const;

  test('is the same whatever the member does, and wherever the crowd comes in', () => {
    const [alone, busy] = [0, 1].map(() => new Trader(conditions).to(clock(10)));
    busy.take('buy', 100);
    busy.order('sell', 5_000, { venue: 'tsx', price: busy.near('sell') + 100_000 });
    const later = new Trader({ ...conditions, start: clock(11) });
    for (const trader of [alone, busy, later]) trader.to(clock(15, 30));
    expect(Math.abs(busy.mid - alone.mid)).toBeLessThanOrEqual(200);
    expect(alone.crowd.headlines.length).toBeGreaterThan(0);
    expect(busy.crowd.headlines).toEqual(alone.crowd.headlines);
    expect(later.crowd.headlines).toEqual(alone.crowd.headlines.filter(({ time }) => time > clock(11)));
  });

  test('moves the price the way that its headline says, and the headline does not come first', () => {
    const headlines = seeds(3).flatMap((seed) =>
      new Trader({ ...conditions, seed, symbol: 'GSPW' })
        .to(BELL.close)
        .crowd.headlines.map((each) => ({ ...each, seed })),
    );
    expect(headlines.filter(({ symbol }) => symbol === 'GSPW').length).toBeGreaterThan(1);
    for (const { seed, time, good } of headlines.filter(({ symbol }) => symbol !== null)) {
      const trader = new Trader({ kind: 'volatile', seed, symbol: 'GSPW', start: time - MINUTE_MS }).to(time - 1);
      const before = trader.mid;
      expect(trader.crowd.headlines).toEqual([]);
      expect((good ? 1 : -1) * (trader.to(time + 1_000).mid / before - 1)).toBeGreaterThan(0.008);
    }
  });
});

test('the crowd sells short', () => {
  const trader = new Trader({ start: clock(10) });
  let short = 0;
  trader.onEvent = (event) => (short += Number(event.type === 'trade' && event.seller.side === 'short'));
  trader.to(clock(11));
  expect(short).toBeGreaterThan(10);
});
