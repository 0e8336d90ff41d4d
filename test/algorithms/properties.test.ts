import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseScenario } from '../../shared/language/scenario.ts';
import { isWorking } from '../../shared/market/orders.ts';
import { PROFILES } from '../../shared/market/profiles.ts';
import { clock } from '../../shared/market/time.ts';
import { VENUES } from '../../shared/market/venues.ts';
import { ScenarioRun } from '../../src-main/scenario/run.ts';

const price = fc.integer({ min: 997, max: 1005 }).map((cents) => (cents / 100).toFixed(2));
const shares = fc.constantFrom(50, 100, 250, 400, 1000, 3000);
const side = fc.constantFrom('buy', 'sell');
const venue = fc.constantFrom(...VENUES.filter((each) => each !== 'intraspread'));
const line = (write, ...parts) => fc.tuple(...parts).map((values) => write(...values));

const STEP = fc.oneof(
  { weight: 5, arbitrary: line((s, n, p, v) => `${s} ${n} @ ${p} on ${v} broker=7`, side, shares, price, venue) },
  {
    weight: 2,
    arbitrary: line((n, k) => `sell ${n} ${k} broker=7`, shares, fc.constantFrom('mid-peg', 'dark comp=both')),
  },
  { weight: 5, arbitrary: fc.constantFrom('wait 1ms', 'wait 2ms', 'wait 3ms', 'wait 3s', 'wait 20s') },
  { weight: 2, arbitrary: line((n, p, v) => `buy ${n} @ ${p} on ${v} parent=P`, shares, price, venue) },
  line((n) => `amend P qty=${n}`, shares),
  line((p) => `amend P price=${p}`, price),
  line(
    (n, change) => change.replace('N', n),
    fc.integer({ min: 1, max: 6 }),
    fc.constantFrom('cancel P.N', 'amend P.N qty=100'),
  ),
  fc.constantFrom('pause P', 'resume P', 'resume P'),
  line(
    (verb, v) => `${verb} ${v}`,
    fc.constantFrom('halt', 'resume'),
    fc.constantFrom('all', 'tsx', 'alpha', 'alpha-drk'),
  ),
);

const scenarioOf = (profile, lines) =>
  parseScenario(
    [
      `rules ${profile}`,
      'symbol XYZ close=10.00',
      'start 10:00',
      'buy 90000 @ 9.95 on tsx broker=8',
      'sell 90000 @ 10.06 on tsx broker=8',
      ...lines,
    ].join('\n'),
  );

const filledBy = (orders) => orders.reduce((sum, order) => sum + order.filled, 0);
const childrenOf = (run, id) => [...run.blotter.all()].filter(({ request }) => request.parent === id);

test('whatever happens around it, a parent never has more filled and working than it was allowed', () => {
  const strategy = fc.constantFrom('twap', 'vwap', 'pov=30', '@ 10.03 seek', 'by-hand');
  fc.assert(
    fc.property(
      fc.constantFrom(...PROFILES),
      strategy,
      fc.array(STEP, { minLength: 10, maxLength: 50, size: 'max' }),
      (profile, how, steps) => {
        const entry = `P: buy 2050 ${how} until=10:02 target=10.04 stop-loss=9.97`;
        const run = new ScenarioRun(scenarioOf(profile, [entry, ...steps, 'wait 3m']));
        // A smaller total cannot call back what is already inside a speed bump, but nothing may be added beyond it.
        let before = 0;
        while (run.next) {
          run.step();
          const parent = run.parents.get('P');
          if (!parent) continue;
          const children = childrenOf(run, 'P');
          const committed = children.reduce((sum, { filled, left }) => sum + filled + left, 0);
          expect(committed).toBeLessThanOrEqual(Math.max(parent.wanted, before));
          expect(parent.filled).toBe(filledBy(children));
          const exits = childrenOf(run, 'P.exit');
          expect(exits.reduce((sum, { filled, left }) => sum + filled + left, 0)).toBeLessThanOrEqual(parent.filled);
          before = committed;
        }
        expect(isWorking(run.parents.get('P').status)).toBe(false);
        expect(childrenOf(run, 'P').filter(({ status }) => isWorking(status))).toEqual([]);
        // An algorithm that keeps its own count never needs the desk to stop it.
        expect(
          childrenOf(run, 'P').filter(({ request, rule }) => request.id.startsWith('P.') && rule === 'parent.size'),
        ).toEqual([]);
      },
    ),
    { numRuns: 80, seed: 1 },
  );
});

test.each(PROFILES)('under the rules of %s, a TWAP waits out a halt and finishes with no child rejected', (profile) => {
  const lines = [
    'P: buy 5050 twap until=10:10',
    'at 10:02',
    'halt all',
    'at 10:04',
    'resume all',
    'wait 10s',
    'at 10:10',
  ];
  const run = new ScenarioRun(scenarioOf(profile, lines));
  while (run.market.time <= clock(10, 4)) run.step();
  // A fifth was due before the halt. It does not rush to make up the next fifth.
  expect(run.parents.get('P').filled).toBeLessThan(1_300);
  run.finish();
  expect(run.parents.get('P')).toMatchObject({ status: 'filled', filled: 5050 });
  expect(childrenOf(run, 'P').filter(({ status }) => status === 'rejected')).toEqual([]);
});

test.each(PROFILES)(
  'under the rules of %s, a VWAP with no end finishes by the close, however late it starts',
  (profile) => {
    const lines = [
      'at 15:00',
      'P: buy 5000 vwap',
      'at 15:52',
      'pause P',
      'resume P',
      'at 15:57',
      'Q: buy 900 vwap',
      'at 16:10',
    ];
    const run = new ScenarioRun(scenarioOf(profile, lines)).finish();
    expect(run.parents.all().map(({ status, filled }) => `${status} ${filled}`)).toEqual(['filled 5000', 'filled 900']);
    expect(run.trades.some(({ mark }) => mark === 'close')).toBe(true);
  },
);
