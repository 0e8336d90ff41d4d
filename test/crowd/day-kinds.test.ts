import { describe, expect, test } from 'vitest';
import { parsePrice } from '../../shared/market/price.ts';
import { PROFILES } from '../../shared/market/profiles.ts';
import { symbolSpec } from '../../shared/market/setup.ts';
import { clock, MINUTE_MS } from '../../shared/market/time.ts';
import { BELL } from '../../shared/market/venues.ts';
import { DayFigures } from '../../src-main/agents/crowd/figures/day-figures.ts';
import { Sequencer } from '../../src-main/agents/sequencer.ts';
import { Surveillance } from '../../src-main/reports/surveillance.ts';
import { named, Playing } from './playing.ts';

const phasesOf = (day: Playing, symbol: string) =>
  day.events.filter((event) => event.type === 'phase').filter((event) => event.symbol === symbol);

test('a normal day looks like one', () => {
  const { market, crowd, setup, venues } = new Playing({ symbols: named('BRLQ', 'GSPW') });
  const figures = new DayFigures(setup.symbols);
  const surveillance = new Surveillance(setup);
  let commands = 0;
  new Sequencer(market, [['crowd', crowd]], {
    input: (command) => command.symbol === 'BRLQ' && commands++,
    events(events) {
      for (const event of events) {
        figures.add(event);
        surveillance.apply(event);
      }
    },
  }).runTo(BELL.end);
  figures.finish(market.time);
  const [liquid, wide] = figures.symbols.values();

  // The first symbol sends about 15% of a whole day's commands.
  expect(commands).toBeGreaterThan(160_000);
  expect(venues.filter((venue) => figures.volumeByVenue[venue] < figures.volume / 100)).toEqual([]);
  expect([1, 2, 3]).toContain(figures.medianSpread([liquid]));
  expect(figures.medianSpread([wide])).toBeGreaterThan(5);
  expect(figures.lockedShare()).toBeGreaterThan(0.0001);
  expect(figures.lockedShare()).toBeLessThan(0.005);
  expect(figures.rejected).toBeLessThan(10);
  const [first, ...rest] = figures.volumeByPeriod;
  expect(Math.min(first, Number(rest.pop()))).toBeGreaterThan(1.3 * Math.max(...rest));
  expect(figures.darkVolume / figures.volume).toBeGreaterThan(0.04);
  expect(figures.darkVolume / figures.volume).toBeLessThan(0.25);
  expect(figures.oddLotTrades / figures.trades).toBeGreaterThan(0.05);
  const { alerts } = surveillance.report();
  expect(alerts.length).toBeLessThan(10);
  expect(alerts).toContainEqual(expect.objectContaining({ pattern: 'splitting', trader: 'SPLIT1' }));
  expect(crowd.nextDue).toBe(Infinity);
  expect(market.workingOrders('BRLQ')).toEqual([]);
});

test('a quiet day trades and moves less than a normal one, and a volatile day more', () => {
  const [quiet, normal, volatile] = (['quiet', 'normal', 'volatile'] as const).map((kind) => {
    const day = new Playing({ symbols: named('KEWB'), kind, start: clock(11) }).to(clock(11, 1));
    let travel = 0;
    for (let minute = 0; minute < 60; minute++) travel += Math.abs(day.midCents - day.wait(MINUTE_MS).midCents);
    return { travel, volume: day.view.level1().volume };
  });
  for (const measure of ['travel', 'volume'] as const) {
    expect(quiet[measure] * 1.3).toBeLessThan(normal[measure]);
    expect(normal[measure] * 1.3).toBeLessThan(volatile[measure]);
  }
});

describe('a gap day', () => {
  function expectDelay(day: Playing, symbol: string) {
    const banded = day.setup.rules.switches['alpha-2024'] ? 'tsx' : 'alpha';
    const [, delayed, opened] = phasesOf(day, symbol).filter(({ venue }) => venue === banded);
    expect(delayed).toMatchObject({ phase: 'delayed', time: BELL.open });
    expect(opened.phase).toBe('continuous');
    expect(opened.time - BELL.open).toBeGreaterThanOrEqual(3 * MINUTE_MS);
    expect(day.trades).toContainEqual(expect.objectContaining({ symbol, venue: banded, mark: 'open' }));
  }

  test.each(PROFILES)('delays the opening for some minutes under the rules %s', (profile) => {
    const seed = PROFILES.indexOf(profile);
    const day = new Playing({ symbols: named('BRLQ', 'AVLQ'), kind: 'gap', profile, seed, start: clock(9, 25) });
    day.to(clock(9, 36));
    expectDelay(day, 'BRLQ');
    if (day.setup.symbols[1].listing === 'alpha') expectDelay(day, 'AVLQ');
    expect(day.events.filter((event) => event.type === 'rejected')).toEqual([]);
  });

  test('never opens Alpha at the previous close for want of limit orders', () => {
    for (let seed = 10; seed < 22; seed++) {
      const day = new Playing({ symbols: named('KEWB'), kind: 'gap', seed, start: clock(9, 29), activity: 0.05 });
      expectDelay(day.to(clock(9, 35, 1)), 'KEWB');
    }
  });

  test.each([
    ['0.03', 10],
    ['12.00', 25],
    ['12.00', 300],
  ])('does so from a close of %s with a band of %i percent', (close, percent) => {
    const symbols = [symbolSpec('XYZ', parsePrice(close), { liquidity: 3 })];
    const day = new Playing({ symbols, kind: 'gap', settings: { 'open-band-percent': percent } });
    expectDelay(day.to(clock(9, 36)), 'XYZ');
  });
});

test.each([1, 2, 3, 4])('the halt day of seed %i stops one venue, trades around it and resumes it', (seed) => {
  const day = new Playing({ symbols: named('QUVO'), kind: 'halt', seed, start: clock(9, 55) }).to(clock(11, 30));
  const [halted, resumed, ...more] = phasesOf(day, 'QUVO').filter(
    ({ time, venue }) => time > BELL.open && venue !== 'intraspread',
  );
  expect([halted.phase, resumed.phase, resumed.venue, more]).toEqual(['halted', 'continuous', halted.venue, []]);
  expect(resumed.time - halted.time).toBeGreaterThanOrEqual(15 * MINUTE_MS);
  expect(day.trades.filter(({ time }) => time > halted.time && time < resumed.time).length).toBeGreaterThan(50);
  expect(day.trades.some(({ time, venue }) => time >= resumed.time && venue === halted.venue)).toBe(true);
  expect(day.events.filter((event) => event.type === 'rejected')).toEqual([]);
});

test.each([
  ['BRLQ', 'combined'],
  ['BRLQ', '2024'],
  ['AVLQ', '2023'],
])(
  'a halt for news empties the books of %s under %s, and reopens it at the price that the news gives',
  (name, profile) => {
    const day = new Playing({ symbols: named(name), kind: 'news-halt', profile, start: clock(9, 58) }).to(clock(9, 59));
    while (!day.view.halt && day.market.time < clock(11)) day.wait(MINUTE_MS);
    const { since } = day.view.halt;
    const before = day.view.last;
    day.wait(MINUTE_MS);
    expect(day.market.workingOrders(name).filter(({ entered }) => entered < since)).toEqual([]);
    day.to(since + 35 * MINUTE_MS);
    const [reopening] = day.trades.filter(({ time }) => time > since);
    const [headline] = day.crowd.headlines.filter(({ time }) => time > since && time < reopening.time);
    expect([reopening.mark, reopening.time - since >= 15 * MINUTE_MS]).toEqual(['open', true]);
    expect((headline.good ? 1 : -1) * (reopening.price / before - 1)).toBeGreaterThan(0.025);
    expect(Math.abs((100 * day.midCents) / reopening.price - 1)).toBeLessThan(0.02);
    expect(day.events.filter((event) => event.type === 'rejected')).toEqual([]);
  },
);

test.each([1, 2, 3])('the plunge of seed %i trips the breaker under 2024, and trading goes on after it', (seed) => {
  const day = new Playing({ kind: 'plunge', profile: '2024', seed, start: clock(9, 29) }).to(clock(11));
  const [halted, reopened] = phasesOf(day, 'BRLQ').filter(({ venue, time }) => venue === 'tsx' && time > BELL.open);
  expect([halted.rule, reopened.time - halted.time]).toEqual(['control.breaker', 5 * MINUTE_MS]);
  expect(day.trades.filter(({ time, mark }) => time > reopened.time && mark === null).length).toBeGreaterThan(50);
});

describe('the close', () => {
  const closeOf = (day: Playing) => day.trades.filter(({ mark }) => mark === 'close');
  const sharesIn = (trades) => trades.reduce((sum, { quantity }) => sum + quantity, 0);
  const closing = (terms) => new Playing({ symbols: named('QUVO'), start: clock(15, 14), ...terms });

  test.each(['combined', '2024'])('of an index rebalance is heavy under %s, and ends at a fair price', (profile) => {
    const [usual, heavy] = ['normal', 'rebalance'].map((kind) => closing({ kind, profile }).to(clock(15, 45)));
    const sent = heavy.market.workingOrders('QUVO', ({ price, type }) => type === 'order' && price === null);
    const net = sent.reduce((sum, { request, left }) => sum + (request.side === 'buy' ? left : -left), 0);
    const { midCents } = heavy.to(BELL.close - 2);
    for (const day of [usual, heavy]) day.to(clock(16, 11));
    expect(sharesIn(closeOf(heavy))).toBeGreaterThan(4 * sharesIn(closeOf(usual)));
    expect(Math.abs(net)).toBeGreaterThan(sharesIn(closeOf(usual)) / 3);
    expect(Math.abs(closeOf(heavy)[0].price / 100 - midCents)).toBeLessThan(5);
  });

  test('answers a member’s published imbalance, at a price that pays for it', () => {
    const day = closing({ profile: '2024' }).to(clock(15, 49));
    const id = day.order({ venue: 'tsx', quantity: 60_000, instructions: { duration: 'moc' } });
    const first = day.to(clock(15, 50)).view.imbalance;
    const last = day.to(clock(15, 59)).view.imbalance;
    expect([first.imbalanceSide, first.imbalance > 55_000]).toEqual(['bid', true]);
    expect(last.far / last.reference - 1).toBeLessThan(0.015);
    const { midCents } = day.to(BELL.close - 2);
    const fills = day.to(BELL.close).fillsOf(id);
    expect([sharesIn(fills), fills[0].price / 100 > midCents + 3]).toEqual([60_000, true]);
  });
});

test('under 2024 the crowd uses the new facilities', () => {
  const day = new Playing({ profile: '2024', start: clock(10) }).to(clock(11, 30));
  const rules = new Set(day.trades.map(({ rule }) => rule));
  expect([...rules]).toEqual(expect.arrayContaining(['tsx.odd-lot', 'lit.midpoint']));
  expect(day.trades.some(({ venue }) => venue === 'cx2')).toBe(true);
  for (const word of ['longLife', 'mgf'])
    expect(day.commands.some(({ instructions }) => instructions?.[word])).toBe(true);
});
