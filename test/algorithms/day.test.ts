import { expect, test } from 'vitest';
import { parseScenario } from '../../shared/language/scenario.ts';
import { clock } from '../../shared/market/time.ts';
import { storeOf } from '../../src-main/day/run-day.ts';
import { findParent, replayParent } from '../../src-main/explain/parent-story.ts';
import { runScenario } from '../../src-main/scenario/run.ts';
import { cancelWorking } from '../../src-main/server/order-entry.ts';
import { ParentWhy } from '../../src-main/views/parent-why.ts';
import { CROWD_DAY, resumeDays, startDays, statuses, type, XYZ } from '../day/helpers.ts';
import { reportOf } from '../reports/day.ts';

const DAY = { ...CROWD_DAY, symbols: [XYZ] };
const LINES = ['P: buy 20000 twap until=09:35', 'Q: sell 9000 pov=20', 'R: buy 500 target=10.50 stop-loss=9.98'];
const stateOf = (days) => ({ orders: statuses(days), parents: days.session.shown.parents.save() });

test('parents go on after a restart and in a branch as if the day had never stopped, and a rewind shows their past', async () => {
  const whole = await startDays(DAY);
  await type(whole, ...LINES, 'at 09:32');
  const early = stateOf(whole);
  await type(whole, 'amend P qty=25000', 'at 09:33');
  const middle = stateOf(whole);
  await type(whole, 'at 09:35');
  const end = stateOf(whole);
  expect(end.parents[0]).toMatchObject({ status: 'filled', filled: 25_000 });

  const first = await startDays(DAY);
  await type(first, ...LINES, 'at 09:32');
  first.close();
  const second = resumeDays(first.folder.path);
  expect(stateOf(second)).toEqual(early);
  await type(second, 'amend P qty=25000', 'at 09:35');
  expect(stateOf(second)).toEqual(end);

  second.session.rewindTo({ time: clock(9, 33) });
  expect(stateOf(second)).toEqual(middle);
  second.branch(second.session.shown.instant);
  await type(second, 'at 09:35');
  expect(stateOf(second)).toEqual(end);
});

test('cancelling everything cancels parents, so that no child comes back', async () => {
  const days = await startDays();
  await type(days, 'buy 100 @ 10.00 broker=7', 'P: buy 9000 @ 10.00 seek', 'buy 100 @ 9.00');
  expect(await cancelWorking(days.session, { key: 'all' })).toEqual({ count: 2 });
  await type(days, 'wait 1m');
  expect(days.session.ledger.working()).toEqual([]);
  expect(days.session.parents.get('P').status).toBe('cancelled');
  await expect(type(days, 'P: buy 100')).rejects.toThrow('already in use');
});

const WORKED = `symbol XYZ close=10.00
  start 10:00
  buy 5000 @ 10.00 on tsx broker=7
  sell 1000 @ 10.02 on tsx broker=8
  sell 5000 @ 10.04 on tsx broker=8
  P: buy 2000 by-hand until=10:30
  A: buy 2000 parent=P
  at 10:20
  sell 2000 @ 10.00 on tsx broker=9
  at 10:40
  buy 100 broker=9
  at 16:05`;

test('the views name each child’s parent, in their last column', () => {
  const { db } = storeOf(runScenario(parseScenario(`${WORKED}\nB: buy 100 @ 9.00 on omega`)).record);
  const last = (view) =>
    db
      .prepare(`SELECT * FROM ${view}`)
      .all()
      .map((row) => Object.entries(row).at(-1).join(' '));
  expect(last('orders')).toEqual(['parent P', 'parent ']);
  expect(last('fills')).toEqual(['parent P', 'parent P']);
});

test('benchmarks match the figures worked out on paper', () => {
  const [report] = reportOf(WORKED).parents;
  // It paid 10.03. Its interval runs to 10:30 though it filled at once, and holds 2,000 more at 10.00.
  expect(report).toMatchObject({
    average: '10.03',
    volume: 4_000,
    participation: 50,
    fees: '5.40',
    arrival: { price: '10.01', bps: 19.98, dollars: '40.00' },
    vwap: { price: '10.015', bps: 14.98, dollars: '30.00' },
    close: { price: '10.04', bps: -9.96, dollars: '-20.00' },
  });
});

test('an algorithm keeps to its account’s size limit, and pauses itself at its position limit', async () => {
  const days = await startDays();
  days.session.setLimits({ CLIENT: { size: 500, position: 6_000 } });
  await type(days, 'buy 100 @ 10.00 broker=7', 'sell 50000 @ 10.02 broker=7');
  await type(days, 'P: buy 5000 twap until=10:00:05', 'wait 5s', 'Q: buy 5000 twap until=10:05', 'wait 3m');
  const [p, q] = days.session.parents.all();
  expect(p).toMatchObject({ status: 'filled', filled: 5_000 });
  expect(q).toMatchObject({ status: 'held', children: [], rejectedFor: { rule: 'limit.position' } });
  expect(q.filled).toBeLessThanOrEqual(1_000);
});

test('the stored events and a replay tell a parent’s story alike', async () => {
  const days = await startDays();
  await type(days, 'buy 100 @ 10.00 broker=7', 'sell 50000 @ 10.02 broker=7', 'P: buy 600 twap until=10:01', 'wait 1m');
  const { session } = days;
  const { explanation } = new ParentWhy({ language: 'en', xray: false }).poll(session, session.parents.get('P'));
  const { record, shown } = session;
  const { story, figures } = replayParent(record, findParent(record, 'P', shown.instant), shown.instant);
  expect(explanation).toEqual(story.tell(figures, shown.instant.time, 'en'));
  expect(explanation.summary).toBe(
    'Filled. Traded 600 of 600, at an average of 10.02. Before fees, that is 9.99 basis points worse than the arrival ' +
      'price (10.01) and level with the interval’s VWAP (10.02).',
  );
  const rules = explanation.timeline.map(({ rule }) => rule);
  expect(rules.indexOf('algo.rest')).toBeGreaterThan(0);
  expect(rules.indexOf('algo.take')).toBeGreaterThan(rules.indexOf('algo.rest'));
});
