import { describe, expect, test } from 'vitest';
import { isOrderId } from '../../shared/language/values.ts';
import { boardLotFor } from '../../shared/market/lots.ts';
import { parsePrice } from '../../shared/market/price.ts';
import { PROFILES } from '../../shared/market/profiles.ts';
import { symbolSpec } from '../../shared/market/setup.ts';
import { clock, MINUTE_MS } from '../../shared/market/time.ts';
import { BELL, isLitVenue } from '../../shared/market/venues.ts';
import { Crowd } from '../../src-main/agents/crowd/crowd.ts';
import { isCrowdId } from '../../src-main/agents/crowd/order-ids.ts';
import { DEFAULT_SYMBOLS } from '../../src-main/agents/crowd/symbols.ts';
import { named, Playing } from './playing.ts';

const requestsOf = (day: Playing) => day.commands.filter((each) => each.type === 'order' || each.type === 'cross');

describe('the same day', () => {
  const terms = { symbols: named('BRLQ', 'AVLQ'), profile: '2023', kind: 'gap', start: clock(9, 28) } as const;

  function play(pass: (day: Playing, time: number) => void, seed = 1) {
    const day = new Playing({ ...terms, seed });
    pass(day, clock(9, 31));
    day.order({ quantity: 3_050 });
    pass(day, clock(9, 36));
    return JSON.stringify(day.events);
  }
  const inSteps = (ms: number, between?: (day: Playing) => void) => (day: Playing, time: number) => {
    while (day.market.time < time) {
      day.to(Math.min(time, Math.max(terms.start, day.market.time + ms)));
      between?.(day);
    }
  };
  const atOnce = (day: Playing, time: number) => day.to(time);

  test('comes of any step size', () => {
    expect(play(inSteps(7)) === play(atOnce)).toBe(true);
  });

  test('goes on after any restart', () => {
    expect(play(inSteps(14_999, (day) => day.restart())) === play(atOnce)).toBe(true);
  });

  test('does not come of another seed', () => {
    expect(play(atOnce, 2) === play(atOnce)).toBe(false);
  });

  test('is refused when saved in another format', () => {
    const { market, crowd, options } = new Playing();
    expect(() => new Crowd(market, options, { ...crowd.save(), format: 99 })).toThrow('saved in format 99');
  });
});

test('ids are unique, valid in the language and known for the crowd’s', () => {
  const ids = requestsOf(new Playing({ symbols: DEFAULT_SYMBOLS, start: clock(12) }).to(clock(12, 1))).map(
    ({ id }) => id,
  );
  expect(new Set(ids).size).toBe(ids.length);
  expect(ids.filter((id) => !isCrowdId(id) || !isOrderId(id))).toEqual([]);
  expect(['1', 'c1', 'c.', 'c.a', 'c.01', 'cx1', 'abc.1'].filter(isCrowdId)).toEqual([]);
});

test.each([11, 42, 77, 90])('broker %i is left to the member who has it', (memberBroker) => {
  const day = new Playing({ memberBroker, kind: 'volatile', start: clock(15, 55) }).to(BELL.close);
  const brokers = new Set(requestsOf(day).map(({ broker }) => broker));
  expect(brokers.size).toBeGreaterThan(18);
  expect(brokers).not.toContain(memberBroker);
});

test('a crowd that comes in at noon has every lit book deep within a second, and keeps them bounded', () => {
  const day = new Playing({ start: clock(12) }).to(clock(12, 0, 1));
  for (const wait of [0, 40 * MINUTE_MS]) {
    day.wait(wait);
    for (const venue of day.venues.filter(isLitVenue))
      for (const side of ['bid', 'ask'] as const) expect(day.view.depth(venue, side).length).toBeGreaterThanOrEqual(4);
  }
  expect(day.market.workingOrders(day.symbol).length).toBeLessThan(300);
});

test('a crowd that comes into a prepared market starts from its prices', () => {
  const day = new Playing({ start: BELL.end }).to(clock(11));
  day.order({ venue: 'tsx', price: parsePrice('25.00') });
  day.order({ venue: 'tsx', side: 'sell', price: parsePrice('25.04') });
  day.crowd = new Crowd(day.market, { ...day.options, start: clock(11) });
  expect(Math.abs(day.wait(5_000).midCents - 2_502)).toBeLessThan(3);
});

test('ten times the activity makes about ten times the commands', () => {
  const commands = (activity: number) => new Playing({ activity, start: clock(11) }).to(clock(11, 10)).commands.length;
  const ratio = commands(10) / commands(1);
  expect(ratio).toBeGreaterThan(8);
  expect(ratio).toBeLessThan(12);
});

test('the built-in symbols cover every kind that the rules tell apart', () => {
  expect(new Set(DEFAULT_SYMBOLS.map(({ close }) => boardLotFor(close)))).toEqual(new Set([100, 500, 1_000]));
  expect(DEFAULT_SYMBOLS[0]).toMatchObject({ liquidity: 1, listing: 'tsx' });
  for (const wanted of [{ kind: 'etf' }, { listing: 'alpha' }, { dealer: null }, { liquidity: 3 }, { close: 3_350 }])
    expect(DEFAULT_SYMBOLS).toContainEqual(expect.objectContaining(wanted));
});

describe('any list of symbols', () => {
  const symbols = [
    symbolSpec('DUST', parsePrice('0.0001'), { liquidity: 3 }),
    symbolSpec('EDGE', parsePrice('0.495'), { listing: 'alpha', dealer: null, copBand: parsePrice('0.005') }),
    symbolSpec('ODD', parsePrice('1.0037'), { dealer: 11, delayExemptSize: 0, liquidity: 3 }),
    symbolSpec('DEAR', parsePrice('1850'), { listing: 'alpha', liquidity: 3 }),
    symbolSpec('TOP', parsePrice('100000'), { liquidity: 3 }),
  ];

  test.each(PROFILES)('opens, trades and closes under the rules %s, with next to nothing rejected', (profile) => {
    for (const [start, end, auction] of [
      [clock(9, 20), clock(9, 45), 'open'],
      [clock(15, 45), BELL.end, 'close'],
    ] as const) {
      const day = new Playing({ symbols, profile, start, activity: 0.5 }).to(end);
      const turnedAway = day.events.filter((event) => event.type === 'rejected' || event.type === 'refused');
      expect(turnedAway.length, JSON.stringify(turnedAway[0])).toBeLessThan(day.commands.length / 1_000);
      for (const { name, listing } of day.setup.symbols) {
        const trades = day.trades.filter((trade) => trade.symbol === name);
        expect(
          trades.some(({ mark, venue }) => mark === auction && venue === listing),
          `${name} ${auction}`,
        ).toBe(true);
        expect(trades.filter(({ mark }) => mark === null).length, name).toBeGreaterThan(5);
      }
    }
  });
});
