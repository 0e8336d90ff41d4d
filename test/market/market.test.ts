import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../shared/language/scenario.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { Market } from '../../src-main/market/market.ts';
import { Replay } from '../../src-main/market/replay.ts';
import { runScenario } from '../../src-main/scenario/run.ts';

function play(lines: string, setUp = '') {
  const events: MarketEvent[] = [];
  const scenario = parseScenario(`${setUp}\nsymbol XYZ close=10.00\n${lines.replaceAll('; ', '\n')}`);
  const { market } = runScenario(scenario, { events: (batch) => events.push(...batch) });
  return { market, view: market.view('XYZ'), of: (type: string) => events.filter((event) => event.type === type) };
}

const ORDER = {
  type: 'order',
  kind: 'regular',
  id: 'new',
  symbol: 'XYZ',
  side: 'buy',
  quantity: 100,
  price: 100_000,
  venue: 'tsx',
  broker: 100,
  account: 'client',
  instructions: {},
} as const;

describe('bad input is refused, and changes nothing', () => {
  test.each([
    ['no shares', { ...ORDER, quantity: 0 }],
    ['a fraction of a share', { ...ORDER, quantity: 100.5 }],
    ['too many shares', { ...ORDER, quantity: 100_000_100 }],
    ['a price that is no number', { ...ORDER, price: NaN }],
    ['a display of nothing', { ...ORDER, instructions: { show: 0 } }],
    ['an unknown symbol', { ...ORDER, symbol: 'NONE' }],
    ['an id in use', { ...ORDER, id: 'a' }],
    ['a negative amendment', { type: 'amend', symbol: 'XYZ', id: 'a', quantity: -100 }],
  ])('%s', (_, command) => {
    const { market } = play('a: buy 100 @ 10.00 on tsx');
    const before = market.snapshot();
    expect(() => market.submit(command)).toThrow(InputError);
    expect(market.snapshot()).toEqual(before);
  });

  test.each([0, NaN, Infinity])('the clock cannot go to %d', (time) => {
    expect(() => play('').market.advanceTo(time)).toThrow(InputError);
  });

  test('a snapshot in an unknown format', () => {
    const { market } = play('');
    expect(() => Market.restore(market.setup, { ...market.snapshot(), format: 0 })).toThrow(InputError);
  });
});

test('a book of a thousand prices stays in order as they come and go', () => {
  const { market, view } = play('');
  const prices = Array.from({ length: 1000 }, (_, index) => 100 + ((index * 389) % 1000) * 100 + 5000);
  for (const price of prices) market.submit({ ...ORDER, id: `o${price}`, price });
  const kept = prices.filter((price) => price % 300 === 0 && (price < 40_000 || price > 80_000)).sort((a, b) => b - a);
  for (const price of prices)
    if (!kept.includes(price)) market.submit({ type: 'cancel', symbol: 'XYZ', id: `o${price}` });
  expect(view.depth('tsx', 'bid').map((quote) => quote.price)).toEqual(kept);
  const sweep = market.submit({
    ...ORDER,
    side: 'sell',
    price: null,
    quantity: 100_000,
    instructions: { bypass: true },
  });
  expect(sweep.flatMap((event) => (event.type === 'trade' ? event.price : []))).toEqual(kept);
  for (const price of [100, 200_000]) market.submit({ ...ORDER, id: `again${price}`, price });
  market.submit({ type: 'cancel', symbol: 'XYZ', id: 'again200000' });
  expect(view.nbbo.bid).toBe(100);
});

test('the random delay takes each of 1, 2 and 3 ms, as the seed decides', () => {
  const delays = (seed: number) =>
    play('buy 100 @ 9.00 on alpha; '.repeat(40), `rules 2023\nseed ${seed}`)
      .of('delayed')
      .map(({ arrives, time }) => arrives - time);
  expect(new Set(delays(1))).toEqual(new Set([1, 2, 3]));
  expect(delays(2)).not.toEqual(delays(1));
});

test('the pre-open publishes its price and imbalance, with icebergs whole and no odd lots', () => {
  const { view } = play(
    'buy 500 @ 10.02 on alpha show=100; sell 250 @ 10.01 on alpha; sell 30 on alpha',
    'start 09:00',
  );
  expect(view.indication('alpha')).toMatchObject({ price: 100_100, paired: 200, imbalance: 300, imbalanceSide: 'bid' });
});

test('the closing auction is published from 15:40', () => {
  const orders = 'buy 100 on tsx moc; sell 300 @ 10.00 on tsx';
  expect(play(`${orders}; at 15:39:59.999`).view.indication('tsx')).toBeNull();
  expect(play(`${orders}; at 15:40`).view.indication('tsx')).toMatchObject({ paired: 100, imbalanceSide: 'ask' });
});

test('an order knows the displayed shares ahead of it', () => {
  const { market, of } = play('buy 500 @ 10.00 on tsx show=100; buy 200 @ 10.00 on tsx; a: buy 100 @ 10.00 on tsx');
  expect(market.standing('XYZ', 'a')?.parts).toMatchObject([{ ordersAhead: 2, sharesAhead: 300 }]);
  expect(of('booked').map((event) => event.ahead)).toEqual([0, 100, 300]);
});

test('a trade says who took, why the resting order came first, and what the quote was', () => {
  const { of } = play(
    'sell 300 @ 10.01 on tsx show=100 broker=7; sell 100 @ 10.01 on tsx; buy 100 @ 9.99 on omega; buy 400 on tsx',
  );
  const nbbo = { bid: 99_900, ask: 100_100 };
  expect(of('trade')).toMatchObject(
    ['broker', 'time', 'reserve'].map((precedence) => ({ precedence, taker: 'buyer', nbbo })),
  );
});

test.each([
  ['sell 100 mid-peg; sell 100 mid-peg broker=7; buy 200 mid-peg', ['time', 'time']],
  ['sell 100 mid-peg broker=7; sell 100 mid-peg; buy 200 mid-peg', ['broker', 'time']],
  ['sell 100 smart-peg; sell 100 smart-peg broker=7; buy 200 mid-peg', ['discretion', 'discretion']],
  ['sell 100 smart-peg broker=7; sell 100 smart-peg; buy 200 mid-peg', ['broker', 'discretion']],
  ['sell 100 smart-peg broker=7; sell 100 mid-peg; buy 200 mid-peg', ['time', 'discretion']],
  ['sell 300 @ 10.01 on tsx show=100; sell 100 @ 10.01 on tsx; buy 200 on tsx', ['time', 'time']],
  [
    'sell 300 @ 10.01 on tsx show=100; sell 100 @ 10.01 on tsx broker=7; sell 100 @ 10.01 on tsx; buy 200 on tsx',
    ['time', 'broker'],
  ],
])('broker preference is named only where it passed an earlier order: %s', (lines, precedences) => {
  const { of } = play(`buy 100 @ 10.00 on omega; sell 100 @ 10.04 on omega; ${lines}; wait 5ms`);
  expect(of('trade').map((trade) => trade.precedence)).toEqual(precedences);
});

test('a rejection names the profiles that would take the order', () => {
  expect(play('buy 100 olbo', 'rules 2012').of('rejected')).toMatchObject([
    { reason: { needs: 'omega-2013', profiles: ['2013', '2023', 'combined'] } },
  ]);
});

test('a preview follows an order through its speed bump', () => {
  const { market } = play('sell 100 @ 10.00 on alpha-x broker=7; wait 3ms');
  const events = market.preview({ ...ORDER, venue: 'alpha-x' }, 100);
  expect(events.map((event) => event.type)).toEqual(['accepted', 'delayed', 'arrived', 'trade']);
});

test('a trade names the dealer of the moment, and says who was anonymous', () => {
  const { of } = play('sell 100 @ 10.00 on tsx; appoint 33; buy 50 on alpha anonymous');
  expect(of('trade')).toMatchObject([{ buyer: { anonymous: true }, seller: { id: null, broker: 33 } }]);
});

test('the volume counts every print that sets the last sale, and survives a snapshot', () => {
  const { market } = play('sell 500 @ 10.00 on tsx; buy 350 on alpha; cross 200 @ 10.00 on omega');
  expect(Market.restore(market.setup, market.snapshot()).view('XYZ').level1().volume).toBe(500);
});

test('a Dark order is told whom it passed over, in the order of the queue', () => {
  const { of } = play(
    'buy 100 @ 10.00 on tsx; sell 100 @ 10.02 on tsx; a: sell 100 @ 10.01 dark comp=both; ' +
      'b: sell 200 dark comp=dark; buy 500 dark comp=dark maq=500',
  );
  expect(of('passed-over')).toMatchObject([
    { other: 'a', maq: { minimum: 500, offered: 100 } },
    { other: 'b', maq: { minimum: 500, offered: 200 } },
  ]);
});

test('a replay to a time includes the commands of that instant', () => {
  const { record } = runScenario(parseScenario('symbol XYZ close=10.00\nbuy 100 @ 10.00 on tsx\nwait 1s'));
  const replay = new Replay(record);
  replay.runTo(36_000_000);
  expect(replay.market.view('XYZ').nbbo.bid).toBe(100_000);
});

test('an amendment never overtakes its order, whatever delays are drawn', () => {
  const lines = Array.from({ length: 30 }, (_, n) => `o${n}: buy 100 @ 9.00 on alpha; amend o${n} qty=200`);
  const delays = play(lines.join('; '), 'rules 2023').of('delayed');
  expect(delays).toHaveLength(60);
  expect(delays.filter((event, n) => event.request === 'amend' && event.arrives < delays[n - 1].arrives)).toEqual([]);
});
