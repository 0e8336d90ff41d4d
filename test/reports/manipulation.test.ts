import { describe, expect, test } from 'vitest';
import { finish } from '../../shared/work.ts';
import { analyse } from '../../src-main/reports/analysis.ts';
import { recordOf, reportOf } from './day.ts';

const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('; ');
const cents = (count) => (10 + count / 100).toFixed(2);
const repeat = (count, line) => times(count, () => line);

/** 10.00 × 10.04, with so many shares at each of 20 prices a side. For this symbol, 8,000 shares are large. */
const book = (shares) =>
  times(
    20,
    (level) => `buy ${shares} @ ${cents(-level)} on tsx broker=7; sell ${shares} @ ${cents(4 + level)} on tsx broker=8`,
  );
const dayOf = (lines, shares = 5_000) => `symbol XYZ close=10.00; ${book(shares)}; ${lines}`.replaceAll('; ', '\n');
const alertsOn = (lines, shares?) =>
  finish(analyse(recordOf(dayOf(lines, shares)), 'own')).report().surveillance.alerts;
const patternsOn = (lines, shares?) => alertsOn(lines, shares).map(({ pattern }) => pattern);

const meet = (buyer, seller) => `buy 500 @ 10.02 on chi-x ${buyer}; sell 500 @ 10.02 on chi-x ${seller}`;
const [ANN, BOB] = ['account-name=ANN', 'account-name=BOB'];
const LAYERS = times(4, (index) => `l${index}: buy 1000 @ ${cents(1 - index)} on omega`);
const PULL = times(4, (index) => `cancel l${index}`);

describe('flags', () => {
  test.each([
    ['self-trade', meet('', '')],
    ['self-trade', repeat(30, `${meet('', '')}; wait 1s`)],
    ['self-trade', 'sell 100 @ 12 on omega opr=dao; buy 100 @ 12 on omega opr=dao'],
    ['self-trade', meet(`account=principal ${ANN}`, `account=principal ${BOB} trader=bob`)],
    ['self-trade', meet(`${ANN} trader=one`, `${ANN} trader=two account=retail`)],
    ['self-trade', 'cross 5000 @ 10.02 on tsx account=principal'],
    ['self-trade', 'buy 500 on tsx moc; sell 500 on tsx moc; at 16:06'],
    ['matched-orders', repeat(2, `${meet(ANN, BOB)}; ${meet(BOB, ANN)}`)],
    ['matched-orders', repeat(3, `sell 100 @ 12 on omega opr=dao ${ANN}; buy 100 @ 12 on omega opr=dao ${BOB}`)],
    ['spoofing', 'a: buy 20000 @ 10.00 on omega; sell 500 @ 10.03; wait 9s; buy 500 @ 10.03 broker=9; cancel a'],
    ['spoofing', 'a: sell 20000 @ 10.06 on chi-x; wait 2m; buy 1000; wait 50s; cancel a'],
    ['spoofing', `sell 500 @ 10.03 on tsx; ${LAYERS}; buy 500 @ 10.03 broker=9; ${PULL}`],
    ['spoofing', `sell 2000 @ 10.03 on tsx show=200; ${LAYERS}; buy 200 @ 10.03 broker=9; ${PULL}`],
    ['spoofing', 'a: sell 20000 @ 10.06 on tsx; buy 1000; amend a qty=100'],
    ['spoofing', 'a: sell 20000 @ 10.06 on tsx; buy 1000; amend a price=11.00'],
    ['spoofing', 'at 11:00; sell 20000 @ 10.06 on tsx until=11:00:10; buy 1000; wait 1m'],
    ['ramping', `${repeat(50, 'buy 1000; wait 2s')}; ${repeat(50, 'sell 1000; wait 2s')}`],
    ['ramping', `${repeat(50, 'short 400 on tsx; wait 30s')}; wait 4m; ${repeat(50, 'buy 400 on tsx; wait 30s')}`],
    ['ramping', `${repeat(50, 'buy 100; wait 1s')}; sell 5000`],
    ['ramping', `${repeat(4, 'buy 5000')}; sell 15000 @ 10.05 on omega; buy 15000 @ 10.05 broker=9`],
    ['ramping', `${times(25, (slice) => `buy 1000 @ ${cents(4 + Math.floor(slice / 5))}; wait 20s`)}; sell 15000`],
    ['ramping', 'buy 40000; sell 40000'],
    ['marking-close', `at 15:59:30; ${repeat(10, 'buy 1000; wait 2s')}`],
    ['marking-close', 'at 15:59:59; sell 40000'],
    ['marking-close', `at 15:55; ${repeat(25, 'buy 1000; wait 5s')}`],
    ['moving-price', 'sell 100 @ 10.01; buy 99'],
    ['moving-price', 'a: sell 100 @ 10.01 on chi-x; wait 5m; buy 99 on alpha; cancel a'],
    ['moving-price', 'sell 100 @ 10.01 on tsx; wait 2m; buy 99 on alpha; wait 2m; buy 99 on alpha'],
    ['moving-price', 'a: sell 100 @ 10.02 on tsx; sell 100 @ 10.01 on tsx broker=9; buy 99 on alpha; cancel a'],
    ['moving-price', 'a: sell 100 @ 10.01 on tsx; sell 100 @ 10.01 on omega; cancel a; buy 99 on alpha'],
    ['moving-price', `sell 100 @ 10.01 on tsx account=principal ${ANN}; buy 99 on alpha account=principal ${BOB}`],
  ])('%s, case %#', (pattern, lines) => {
    expect(patternsOn(lines)).toEqual([pattern]);
  });

  test('a few lots that walk a thin book', () => {
    expect(patternsOn(`${repeat(8, 'buy 200')}; sell 1600`, 200)).toEqual(['ramping']);
    expect(patternsOn('at 15:59:50; buy 700', 100)).toEqual(['marking-close']);
  });
});

const quoting = (bid, ask) =>
  times(20, (turn) => {
    const taken = `${turn % 3 ? 'buy' : 'sell'} 100 broker=9`;
    const quotes = `b${turn}: buy ${bid} @ 10.01 on omega; s${turn}: sell ${ask} @ 10.03 on omega`;
    return `${quotes}; ${taken}; wait 1s; cancel s${turn}; cancel b${turn}`;
  });

test.each([
  ['making a market', quoting(2000, 2000)],
  ['making a market with a lean', quoting(3000, 1000)],
  ['offering what one holds, and bidding for little', `buy 2000; wait 10m; ${quoting(600, 5400)}`],
  [
    'one large quote among many small ones',
    `${times(10, (turn) => `q${turn}: ${turn % 2 ? 'buy 300 @ 10.00' : 'sell 300 @ 10.04'}; cancel q${turn}`)}; ` +
      'a: buy 2000 @ 10.00; sell 100 @ 10.03; buy 100 broker=9; cancel a',
  ],
  ['working an order', repeat(50, 'buy 1000; wait 2s')],
  ['working an order into the close', `at 15:40; ${repeat(79, 'buy 1200; wait 15s')}`],
  ['closing a position at the bell', `buy 40000; at 15:59; ${repeat(10, 'sell 4000; wait 2s')}`],
  ['a small order at the bell', 'at 15:59:59; buy 1000'],
  ['an MOC order', 'buy 50000 on tsx moc; sell 50000 on tsx moc broker=9; at 16:06'],
  ['agency crosses', repeat(5, 'cross 5000 @ 10.02 on tsx')],
  ['a cross with a client', 'cross 20000 @ 10.02 on tsx account=principal client=sell'],
  ['two clients who meet', `${repeat(5, meet(ANN, BOB))}; ${meet(BOB, ANN)}`],
  ['the firm meeting a client', meet('account=principal', '')],
  ['a self-trade key', meet('stm=K', 'stm=K')],
  ['a suppressed self-trade', 'buy 500 @ 10.02 on tsx stm=K; sell 500 @ 10.02 on tsx stm=K stm-mode=suppress'],
  ['a change of mind', 'a: buy 20000 @ 10.00 on omega; wait 5s; cancel a; sell 1000'],
  ['a change of mind, cancelled late', `a: buy 5000 @ 9.98 on omega; ${repeat(5, 'sell 1000')}; cancel a`],
  ['a patient bid', 'a: buy 20000 @ 9.95 on omega; wait 10m; sell 500; cancel a'],
  ['selling an hour later', `${repeat(50, 'buy 1000; wait 2s')}; wait 60m; ${repeat(50, 'sell 1000; wait 2s')}`],
  ['taking two stale quotes', 'buy 5000 @ 10.04; buy 5000 @ 10.05; wait 1m; sell 10000'],
  ['a small round trip', `${repeat(5, 'buy 500; wait 2s')}; sell 2500`],
  ['bidding for a block', `buy 40000 @ 10.02 on omega; sell 40000 @ 10.02 broker=9; ${repeat(20, 'sell 2000')}`],
  [
    'unwinding part of a block',
    'a: buy 40000 @ 9.99 on omega; sell 3000 @ 9.99 on omega opr=dao broker=9; sell 3000; cancel a',
  ],
  [
    'unwinding one block, and bidding for the next',
    repeat(2, `cross 20000 @ 10.02 on tsx account=principal client=sell; ${repeat(10, 'sell 2000 account=principal')}`),
  ],
])('%s raises nothing', (_, lines) => {
  expect(patternsOn(lines)).toEqual([]);
});

test('an alert names its rule, and lists the orders at the size that was shown', () => {
  const [alert] = alertsOn('a: sell 20000 @ 10.06 on tsx; wait 1s; b: buy 1000; wait 1s; cancel a');
  expect(alert).toMatchObject({ rule: 'surveillance.spoofing', symbol: 'XYZ', broker: 100 });
  expect(alert.orders.map(({ id, side, quantity }) => `${id} ${side} ${quantity}`)).toEqual([
    'a sell 20000',
    'b buy 1000',
  ]);
});

test('another broker’s clients are one owner only where its orders say so', () => {
  const brokers = (lines) => reportOf(dayOf(lines)).surveillance.alerts.map(({ broker }) => broker);
  expect(brokers(meet('broker=9', 'broker=9'))).toEqual([]);
  expect(brokers(meet(`broker=9 ${ANN}`, `broker=9 ${ANN}`))).toEqual([9]);
  expect(brokers(meet(`broker=9 ${ANN}`, ANN))).toEqual([]);
});
