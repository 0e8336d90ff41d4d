import { globSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sumMoney } from '../../shared/accounts/money.ts';
import { DEFAULT_FEES } from '../../shared/market/fees.ts';
import { GROUPINGS, HORIZONS } from '../../shared/reports/quality.ts';
import { finish } from '../../shared/work.ts';
import { finishInTurns } from '../../src-main/day/turns.ts';
import { Analysis } from '../../src-main/reports/analysis.ts';
import { analysisOf, QUOTED, recordOf, reportOf } from './day.ts';

describe('report.markout', () => {
  const afterBuyingAtTen = (side, later) =>
    analysisOf(`
      symbol XYZ close=10.00
      ${side === 'buy' ? 'sell' : 'buy'} 100 @ 10.00 on tsx broker=7
      ${side} 100 @ 10.00 on tsx
      ${later}`).fills()[0].markouts;
  const quote = (bid, ask) => `bid: buy 100 @ ${bid} on tsx broker=7\nask: sell 100 @ ${ask} on tsx broker=7`;

  test.each([
    ['buy', '9.98', '10.00', '-0.01'],
    ['buy', '10.00', '10.02', '0.01'],
    ['sell', '9.98', '10.00', '0.01'],
    ['short', '10.00', '10.02', '-0.01'],
  ])('a %s at 10.00, with %s × %s ten milliseconds later, marks out at %s', (side, bid, ask, markout) => {
    expect(afterBuyingAtTen(side, `wait 10ms\n${quote(bid, ask)}`)).toEqual({
      '10ms': markout,
      '100ms': null,
      '1s': null,
      '1min': null,
    });
  });

  test('each horizon takes the quote of its own millisecond, and none while a side is missing', () => {
    const later = `${quote('9.98', '10.10')}
      wait 11ms\namend ask price=10.06
      wait 89ms\namend ask price=10.05
      wait 1ms\ncancel ask
      wait 1s\nsell 100 @ 9.99 on tsx broker=7
      wait 2m`;
    expect(afterBuyingAtTen('buy', later)).toEqual({ '10ms': '0.04', '100ms': '0.015', '1s': null, '1min': '-0.015' });
  });

  test('a row weighs its fills by shares, and counts only those measured', () => {
    const { total } = reportOf(`${QUOTED}
      buy 300 on tsx
      buy 100 @ 10.00 on alpha
      sell 100 on alpha broker=8
      wait 1s
      buy 500 on tsx`).quality;
    expect(total.markouts['1s']).toEqual({ shares: 400, amount: '-2.00', perShare: '-0.005' });
    expect(total.markouts['1min']).toEqual({ shares: 0, amount: null, perShare: null });
  });
});

test('an empty day gives an empty report', () => {
  const report = reportOf('symbol XYZ close=10.00');
  expect(report.quality).toMatchObject({ orders: 0, byVenue: [], total: { fillRate: null, fees: '0.00' } });
  expect(report.makers.scorecards).toEqual([]);
  expect(report.surveillance.alerts).toEqual([]);
  expect(JSON.stringify(report)).not.toMatch(/NaN|Infinity/);
});

test('an SDL order: fill rate, improvement, slippage and fee', () => {
  const { byVenueAndType } = reportOf(`${QUOTED}
    sell 300 dark offset=10 broker=8
    buy 1000 sdl account=retail`).quality;
  expect(byVenueAndType).toMatchObject([
    {
      venue: 'intraspread',
      type: 'sdl',
      ordered: 1000,
      filled: 300,
      fillRate: '30.00',
      value: '3005.40',
      improvement: { amount: '0.60', perShare: '0.002' },
      slippage: { amount: '2.40', perShare: '0.008' },
      fees: '0.12',
    },
  ]);
});

test('a routed order counts where it traded, and its remainder where it rests', () => {
  const { byVenue, byDestination } = reportOf(`${QUOTED}
    sell 200 @ 10.02 on omega broker=8
    buy 1500 @ 10.02 post=chi-x
    buy 50 @ 9.50`).quality;
  expect(byVenue.map(({ venue, ordered, filled, fees }) => [venue, ordered, filled, fees])).toEqual([
    ['tsx', 1000, 1000, '2.70'],
    ['alpha', 50, 0, '0.00'],
    ['omega', 200, 200, '0.00'],
    ['chi-x', 300, 0, '0.00'],
  ]);
  expect(byDestination).toMatchObject([{ venue: 'smart', ordered: 1550, filled: 1200, fillRate: '77.42' }]);
});

test('an amended order counts at its last size, and a rejected one not at all', () => {
  const { total, orders, rejected } = reportOf(`${QUOTED}
    a: buy 1000 @ 10.01 on alpha
    sell 100 on alpha broker=8
    amend a qty=400
    cancel a
    buy 100 @ 10.005 on alpha
    late: buy 500 @ 10.01 on alpha-x post-only
    sell 600 @ 10.01 on alpha-x post-only broker=8
    wait 1s
    expect order late rejected`).quality;
  expect({ orders, rejected }).toEqual({ orders: 3, rejected: 2 });
  expect(total).toMatchObject({ ordered: 400, filled: 100, rebates: '0.21', feesPaid: '0.00', fees: '-0.21' });
});

test('a cross is two fills, and the dealer’s trades leave the fill rate alone', () => {
  const { byType, total } = reportOf(`${QUOTED}
    appoint 100
    cross 500 @ 10.01 on tsx
    buy 1000 @ 9.00 on tsx
    buy 50 on alpha broker=8`).quality;
  expect(byType.map(({ type, ordered, filled, fills }) => [type, ordered, filled, fills])).toEqual([
    ['limit', 1000, 0, 0],
    ['cross', 1000, 1000, 2],
    ['dealer', 0, 50, 1],
  ]);
  expect(total).toMatchObject({ fillRate: '50.00', dealt: 50 });
});

test('a stop order’s slippage runs from its trigger', () => {
  const [fill] = analysisOf(`${QUOTED}
    buy 100 stop=10.02 on tsx
    amend bid price=9.90
    buy 100 on tsx broker=8`).fills();
  expect(fill).toMatchObject({ type: 'stop', slippage: '6.00' });
});

test('another fee schedule changes the fees and nothing else', () => {
  const analysis = analysisOf(`${QUOTED}buy 300 on tsx`);
  const before = analysis.report().quality.total;
  const fees = { ...DEFAULT_FEES, tsx: { ...DEFAULT_FEES.tsx, 'from-5': { take: '-0.001', make: '0' } } };
  expect(analysis.report(fees).quality.total).toEqual({ ...before, fees: '-0.30', feesPaid: '0.00', rebates: '0.30' });
  expect(analysis.report().quality.total).toEqual(before);
});

describe.each(globSync('test/scenarios/{alpha-*,basics,intraspread,omega,smart-books}/*.scenario').sort())(
  '%s',
  (file) => {
    test('every total is the sum of its rows and fills, however the day is read', () => {
      const record = recordOf(`${readFileSync(file, 'utf8')}\nwait 1s`);
      const whole = finish(new Analysis(record).read(record));
      const { quality } = whole.report();
      const fills = whole.fills();
      const amounts = (row) => [
        row.value,
        row.fees,
        row.improvement.amount,
        row.slippage.amount,
        ...HORIZONS.map((at) => row.markouts[at].amount),
      ];
      for (const grouping of GROUPINGS) {
        const rows = quality[grouping];
        const sums = amounts(quality.total).map((_, at) => sumMoney(rows.map((row) => amounts(row)[at])));
        expect(sums).toEqual(amounts(quality.total).map((amount) => amount ?? '0.00'));
        expect(rows.reduce((sum, row) => sum + row.ordered, 0)).toBe(quality.total.ordered);
      }
      expect(sumMoney(fills.map(({ fee }) => fee))).toBe(quality.total.fees);
      expect(sumMoney(fills.map(({ improvement }) => improvement))).toBe(quality.total.improvement.amount ?? '0.00');

      const live = new Analysis(record);
      const inputs = [...record.inputs(0)];
      for (const [index, { time }] of inputs.entries())
        finish(live.read({ ...record, end: time, inputs: (from) => inputs.slice(from, index + 1) })).report();
      expect(finish(live.read(record)).report()).toEqual(whole.report());
    });
  },
);

test('a long day lets other work run in between', async () => {
  const record = recordOf(QUOTED + 'buy 100 @ 9.00 on tsx\n'.repeat(1500));
  let turned = false;
  setImmediate(() => (turned = true));
  const analysis = await finishInTurns(new Analysis(record).read(record));
  expect([turned, analysis.report().quality.orders]).toEqual([true, 1500]);
});
