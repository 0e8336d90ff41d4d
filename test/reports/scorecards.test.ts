import { describe, expect, test } from 'vitest';
import { appointmentOn, DEFAULT_MAKER_PLAN } from '../../shared/market/makers.ts';
import { clock } from '../../shared/market/time.ts';
import { finish } from '../../shared/work.ts';
import { analyse } from '../../src-main/reports/analysis.ts';
import { recordOf, reportOf } from './day.ts';

const cardOf = (text) => reportOf(text).makers.scorecards[0];
// At liquidity level 2 the maker owes 500 shares within 0.10.
const LISTED = 'symbol XYZ close=10.00 listing=alpha';
const quoting = (maker, rest) =>
  cardOf(`${LISTED}\n${maker}\nstart 09:30\nb: buy 500 @ 9.95 on alpha\ns: sell 500 @ 10.05 on alpha\n${rest}`);

describe('maker.roles', () => {
  test.each([
    [LISTED, 'maker', 'lead', true],
    [LISTED, 'maker role=maker', 'maker', false],
    [`${LISTED} dealer=none`, 'maker role=maker', 'maker', true],
    ['symbol XYZ close=10.00', 'maker XYZ', 'maker', true],
    [`${LISTED} dealer=100`, '', 'lead', true],
  ])('%s, %s: %s, dealer %s', (symbol, maker, role, dealer) => {
    const card = cardOf(`${symbol}\n${maker}\nsell 100 @ 10.02 on omega broker=7\nbuy 30 on alpha broker=8`);
    expect(card).toMatchObject({ role, dealer, oddLots: { trades: Number(dealer), sold: dealer ? 30 : 0, bought: 0 } });
  });

  test.each([
    ['symbol XYZ close=10.00\nmaker role=lead', 'no lead'],
    [`${LISTED} kind=etf\nmaker role=maker`, 'only a Lead Market Maker'],
    [`${LISTED}\nmaker role=maker min-lots=9`, 'tighter terms'],
    [`${LISTED}\nmaker\nmaker XYZ`, 'given twice'],
    [`${LISTED}\nmaker-terms presence-percent=101`, 'from 0 to 100'],
    [`maker\n${LISTED}`, 'after its symbol'],
  ])('refuses %j', (text, cause) => {
    expect(() => recordOf(text)).toThrow(cause);
  });

  test('the role runs from the operator’s appointment until another broker’s', () => {
    const card = cardOf(`${LISTED}\nappoint 100\nat 10:01\nappoint 90\nat 11:00`);
    expect(card).toMatchObject({
      from: clock(10),
      dealer: false,
      presence: { whole: 60_000 },
      opening: { outcome: 'not-appointed' },
    });
  });

  test('a role taken during the day counts the orders already there', () => {
    const record = recordOf(`${LISTED}\nbuy 500 @ 9.95 on alpha\nsell 500 @ 10.05 on alpha\nat 10:02`);
    const analysis = finish(analyse({ ...record, end: clock(10, 1) }));
    const taken = (from) => ({
      ...record,
      makers: {
        ...DEFAULT_MAKER_PLAN,
        appointments: [appointmentOn(record.setup.symbols[0], { role: 'maker', from })],
      },
    });
    expect(analysis.canRead(taken(clock(10)))).toBe(false);
    expect(analysis.canRead(taken(clock(10, 1)))).toBe(true);
    const { makers } = finish(analysis.read(taken(clock(10, 1)))).report();
    expect(makers.scorecards[0].presence).toMatchObject({ part: 60_000, whole: 60_000 });
    expect(makers).toEqual(finish(analyse(taken(clock(10, 1)))).report().makers);
  });
});

describe('maker.presence', () => {
  test.each([
    ['15:56:06', '99.00', true],
    ['15:56:05.999', '98.99', false],
  ])('leaving at %s is %s%% of the session', (time, percent, met) => {
    const { presence } = quoting('maker', `at ${time}\ncancel s\nat 17:00`);
    expect(presence).toMatchObject({ whole: 23_400_000, percent, met });
  });

  test.each([
    ['', 'present'],
    ['amend s price=10.06', 'too-wide'],
    ['amend b qty=400', 'no-bid'],
    ['amend b qty=400\nbuy 100 @ 9.96 on alpha anonymous', 'present'],
    ['amend b qty=400\nbuy 100 @ 9.94 on alpha', 'too-wide'],
    ['buy 100 on alpha broker=8', 'no-offer'],
    ['cancel s\nsell 5000 @ 10.05 on alpha show=100', 'no-offer'],
    ['cancel s\nsell 500 @ 10.05 on omega', 'no-offer'],
    ['cancel s\nsell 500 @ 10.05 on alpha broker=8', 'no-offer'],
    ['cancel s\nsell 500 @ 10.05', 'present'],
    ['halt alpha', 'not-trading'],
  ])('after %j the quote is %s', (change, state) => {
    expect(quoting('maker', change).now.state).toBe(state);
  });

  test('a halt is no part of the session, and an expiry counts at its own time', () => {
    const card = quoting(
      'maker',
      `cancel s\nsell 500 @ 10.01 on alpha until=09:33\nat 09:31\nhalt alpha\nat 09:32\nresume alpha
       at 09:34\nsell 500 @ 10.25 on alpha\nat 09:35`,
    );
    expect(card).toMatchObject({
      presence: { part: 120_000, whole: 240_000 },
      sizePercent: '75.00',
      averageSpread: '0.14',
    });
  });

  test('an issuer’s terms tighten the level’s and never loosen them', () => {
    expect(quoting('maker min-lots=6 max-spread-percent=5', '')).toMatchObject({
      minimumSize: 600,
      maximumSpread: '0.10',
      now: { state: 'no-bid' },
    });
  });

  test('a penny stock’s spread is never held under the set ticks', () => {
    expect(cardOf('symbol XYZ close=0.08 listing=alpha liquidity=1\nmaker')).toMatchObject({
      minimumSize: 10_000,
      maximumSpread: '0.01',
    });
  });

  test('a waived offer is owed again once the maker holds the stock', () => {
    expect(quoting('maker offer=waived', 'cancel s').now.state).toBe('present');
    const holding = 'cancel s\nsell 500 on alpha broker=8\nbuy 500 @ 9.95 on alpha';
    expect(quoting('maker offer=waived', holding).now.state).toBe('no-offer');
  });
});

test('maker.volume counts passive continuous shares on Alpha against all lit markets', () => {
  const day = (elsewhere) => `symbol XYZ close=10.00\nmaker\nmaker-terms level=2 volume-percent=10
    buy 100 @ 10.00 on alpha\nsell 100 on alpha broker=8
    sell 100 @ 10.01 on alpha broker=8\nbuy 100 on alpha
    buy 100 @ 10.00 on omega\nsell 100 on omega broker=8
    cross ${elsewhere} @ 10.00 on tsx broker=8
    buy 100 @ 9.00 on tsx broker=8\nsell 100 @ 11.00 on tsx broker=8
    sell 5000 dark broker=8\nbuy 5000 sdl account=retail broker=9`;
  expect(cardOf(day(700)).volume).toMatchObject({ part: 100, whole: 1000, met: true });
  expect(cardOf(day(800)).volume).toMatchObject({ percent: '9.09', met: false });
});

describe('maker.opening', () => {
  const opening = (setUp, { own = 100, price = '10.00', more = '' } = {}) =>
    cardOf(`${setUp}\nstart 09:00\n${more}
      buy ${own} @ ${price} on alpha\nbuy ${1000 - own || 100} @ ${price} on alpha broker=7
      sell 1000 @ ${price} on alpha broker=8\nat 09:31`).opening;
  const onTsx = (price) => `buy 100 @ ${price} on tsx broker=7\nsell 100 @ ${price} on tsx broker=8`;
  const OTHER = 'symbol XYZ close=10.00\nmaker';

  test.each([
    ['earned', `${LISTED}\nmaker`, {}],
    ['too-little', `${LISTED}\nmaker\nmaker-terms opening-percent=10.01`, {}],
    ['second-tier', `${LISTED}\nmaker role=maker`, {}],
    ['delayed', `${LISTED}\nmaker`, { price: '12.00' }],
    ['earned', OTHER, { price: '10.10', more: onTsx('10.00') }],
    ['too-far', OTHER, { price: '10.11', more: onTsx('10.00') }],
    ['too-far', OTHER, {}],
  ])('%s: %j %j', (outcome, setUp, how) => {
    expect(opening(setUp, how).outcome).toBe(outcome);
  });

  test('a forced opening was still delayed, and an empty one earns nothing', () => {
    const orders = 'buy 100 @ 12.00 on alpha\nsell 100 @ 12.00 on alpha broker=8';
    expect(cardOf(`${LISTED}\nmaker\nstart 09:00\n${orders}\nat 09:31\nforce-open`).opening).toMatchObject({
      outcome: 'delayed',
      percent: '100.00',
    });
    expect(cardOf(`${LISTED}\nmaker`).opening).toMatchObject({ outcome: 'no-trade', percent: null });
    expect(cardOf(`${LISTED}\nmaker\nstart 09:00`).opening.outcome).toBe('not-open');
  });
});
