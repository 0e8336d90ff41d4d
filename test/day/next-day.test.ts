import { expect, test } from 'vitest';
import { totalOf, valueHolding } from '../../shared/accounts/holdings.ts';
import { nextBusinessDay } from '../../shared/market/calendar.ts';
import { parsePrice } from '../../shared/market/price.ts';
import { symbolSpec } from '../../shared/market/setup.ts';
import { clock } from '../../shared/market/time.ts';
import { blotterFeed } from '../../src-main/views/feeds.ts';
import { applyUpdate, EMPTY_BLOTTER } from '../../src-renderer/services/blotter/blotter.ts';
import { Rig } from '../fix/gateway/rig.ts';
import { like } from '../fix/wire.ts';
import { CROWD_DAY, EMPTY_DAY, resumeDays, startDays, statuses, type, XYZ } from './helpers.ts';

const print = (terms) => [`buy 500 ${terms} on tsx broker=7`, `sell 500 ${terms} on tsx broker=8`];

async function nextDay(days) {
  await days.jumpTo(clock(17));
  return days.startNext({ paused: true });
}

/** As the screen adds them up. */
function results({ session }) {
  const { holdings } = applyUpdate(EMPTY_BLOTTER, blotterFeed()(session));
  const rows = [...holdings.values()].map((each) => valueHolding(each, session.market.view(each.symbol).level1()));
  return { held: rows.map((row) => `${row.account.name} ${row.quantity} ${row.averageCost}`), ...totalOf(rows) };
}

test.each([
  ['2026-03-09', '2026-03-10'],
  ['2026-03-13', '2026-03-16'],
  ['2026-02-13', '2026-02-17'],
  ['2026-04-02', '2026-04-06'],
  ['2025-04-17', '2025-04-21'],
  ['2024-03-28', '2024-04-01'],
  ['2026-05-15', '2026-05-19'],
  ['2023-06-30', '2023-07-04'],
  ['2026-10-09', '2026-10-13'],
  ['2021-12-24', '2021-12-29'],
  ['2026-12-24', '2026-12-29'],
  ['2027-12-31', '2028-01-04'],
])('the business day after %s is %s', (date, next) => {
  expect(nextBusinessDay(date)).toBe(next);
});

test('positions carry over at their cost, and each day’s P&L counts from the previous close', async () => {
  const days = await startDays({ ...EMPTY_DAY, limits: { HOUSE: { loss: 150 } } });
  await expect(days.startNext({})).rejects.toThrow('until 17:00');
  await type(days, 'sell 1000 @ 10.00 on omega broker=8', 'buy 1000 on omega account=principal', ...print('@ 10.30'));
  await type(days, 'at 16:30', 'buy 100 @ 11.00 on omega broker=7', 'sell 100 @ 11.00 on omega broker=8');
  expect(results(days)).toMatchObject({ open: '300.00', today: '300.00' });

  expect(await nextDay(days)).toMatchObject({ id: '2026-03-10-1', carried: { days: 1, result: '300.00' } });
  expect(days.session.market.view('XYZ').level1()).toMatchObject({ previousClose: 103_000, volume: 0 });
  expect(results(days)).toMatchObject({ held: ['HOUSE 1000 10.00'], realised: '0.00', open: '300.00', today: '0.00' });
  await type(days, 'at 10:00', 'buy 400 @ 10.10 on omega broker=7', 'sell 400 on omega account=principal');
  expect(results(days)).toMatchObject({
    held: ['HOUSE 600 10.00'],
    realised: '40.00',
    open: '60.00',
    today: '-200.00',
  });
  // The shares are above their cost, and the day is down all the same.
  expect((await type(days, 'buy 100 @ 9.00 account=principal')).events).toMatchObject([{ rule: 'limit.loss' }]);
  await type(days, ...print('@ 10.10'));

  expect((await nextDay(days)).carried).toMatchObject({ days: 2, result: '100.00', positions: [{ quantity: 600 }] });
  expect(
    days
      .list()
      .map(({ id }) => id)
      .sort(),
  ).toEqual(['2026-03-09-1', '2026-03-10-1', '2026-03-11-1']);
});

test('what is left of a gtc order comes back as amended, in its place, after a restart and in a branch', async () => {
  const first = await startDays();
  await type(first, 'A: buy 500 @ 9.80 on tsx gtc', 'B: buy 500 @ 9.90 on tsx gtc', 'amend A price=9.90');
  await type(first, 'day: buy 100 @ 9.00', 'gone: buy 100 @ 9.00 gtc', 'O1: sell 100 @ 12.00 on omega gtc post-only');
  await type(first, 'S: sell 100 on tsx stop=9.00 gtc', 'amend S stop=9.10', 'sell 200 @ 9.90 on tsx broker=7');
  await type(first, 'at 17:00', 'cancel gone');
  first.close();
  const days = resumeDays(first.folder.path);
  await nextDay(days);
  const carried = ['B open 0', 'A open 0', 'S held 0', 'O1 open 0'];
  expect(statuses(days)).toEqual(carried);
  const { market } = days.session;
  expect(
    market
      .view('XYZ')
      .orders('tsx', 'bid')
      .map(({ id, size }) => `${id} ${size}`),
  ).toEqual(['B 300', 'A 500']);
  expect(market.standing('XYZ', 'S').stop).toBe(91_000);
  await days.jumpTo(clock(8));
  expect(statuses(days)).toEqual(carried.slice(0, 3));
  await nextDay(days);
  expect(statuses(days)).toEqual(carried);
});

test('the board lot follows the close, and a carried order meets the new one', async () => {
  const days = await startDays({ ...EMPTY_DAY, symbols: [symbolSpec('XYZ', parsePrice('1.02'))] });
  await type(days, ...print('@ 0.95'), 'T: buy 700 @ 0.90 on tsx gtc', 'W: buy 1000 @ 0.90 on tsx gtc');
  await type(days, 'A: buy 700 @ 0.90 on alpha gtc');
  await nextDay(days);
  const { market, store } = days.session;
  expect(market.view('XYZ').boardLot).toBe(500);
  expect(store.orders()).toMatchObject([
    { status: 'rejected', rule: 'lot.board-only' },
    { status: 'open', split: null },
    { status: 'open', split: { board: 500, odd: 200 } },
  ]);
});

test('a carried order is ahead of the crowd, which trades on from the close', async () => {
  const days = await startDays({ ...CROWD_DAY, symbols: [{ ...XYZ, liquidity: 3 }], kind: 'halt' });
  await type(days, 'A: buy 100 @ 5.00 gtc');
  await days.jumpTo(clock(17));
  const { closingPrice } = days.session.market.view('XYZ').level1();
  expect(await nextDay(days)).toMatchObject({ kind: 'normal', setup: { seed: 8, symbols: [{ close: closingPrice }] } });
  expect([...days.session.store.inputs(0, 1)]).toMatchObject([{ time: clock(7), command: { id: 'A' } }]);
  await days.jumpTo(clock(9, 45));
  expect(days.session.market.view('XYZ').level1().volume).toBeGreaterThan(0);
});

test('a FIX client’s gtc order goes on under its ClOrdID with its fills, and its day order expires', async () => {
  const rig = await Rig.start();
  const peer = rig.logOn();
  peer.order('g', '54=1|38=500|40=2|44=9.90|100=tsx|59=1|76=033');
  peer.order('d', '54=1|38=100|40=2|44=9.00|100=tsx');
  rig.enter('sell 200 @ 9.90 on tsx');
  peer.read();
  rig.enter('at 17:00');
  expect(peer.read()).toMatchObject(like('11=g|150=3|39=3|151=300', '11=d|150=C'));
  await rig.days.startNext({ paused: true });
  expect(peer.read()).toMatchObject(like('11=g|37=FIRM.g|150=D|378=1|39=1|38=500|14=200|151=300'));
  rig.enter('at 10:00');
  const replace = (id, total) => peer.send('G', `11=${id}|41=g|55=XYZ|54=1|38=${total}|40=2|44=9.90|59=1`);
  expect(replace('g2', 600)).toMatchObject(like('150=5|38=600|151=400'));
  rig.enter('sell 1000 @ 9.90 on tsx');
  expect(peer.read()).toMatchObject(like('11=g2|150=2|32=400|14=600|151=0'));
  expect(statuses(rig.days)).toEqual(['FIRM.g filled 400']);
});
