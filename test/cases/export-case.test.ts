import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseScenario } from '../../shared/language/scenario.ts';
import { concerns } from '../../shared/market/events.ts';
import { RULE_IDS } from '../../shared/rules/catalogue.ts';
import { finish } from '../../shared/work.ts';
import { exportCase } from '../../src-main/cases/export-case.ts';
import { explain } from '../../src-main/explain/explain.ts';
import { findSubject } from '../../src-main/explain/subject.ts';
import { endOf } from '../../src-main/market/replay.ts';
import { runScenario } from '../../src-main/scenario/run.ts';
import { crowdDay, drawOrders } from '../explain/crowd-day.ts';

const MOST_WHOLE_FILLS = 90;
const prints = (trades) => trades.map(({ time, venue, quantity, price }) => ({ time, venue, quantity, price }));

/** Runs a case from its text alone, and holds it to what really happened. */
function expectSameFate({ text, extent }, order, fills) {
  const { id } = order.request;
  const run = runScenario(parseScenario(text));
  const own = prints(run.trades.filter((trade) => concerns(trade, id)));
  expect(run.failures, text).toEqual([]);
  expect(text).toContain(`expect order ${id} `);
  // The other side of an algorithm can have hundreds of fills, which a case adds up.
  expect(fills.length > MOST_WHOLE_FILLS ? ['whole', 'merged'] : ['whole'], text).toContain(extent);
  if (extent === 'whole') expect(own, text).toEqual(prints(fills));
  expect(run.blotter.get(id), text).toMatchObject({ status: order.status, filled: order.filled, rule: order.rule });
}

test('200 orders of a crowd day are explained by real rules, and their cases run green by themselves', () => {
  const { record, orders, fillsOf } = crowdDay({ symbols: (all) => [all[4], all[6]] });
  const drawn = drawOrders(orders, 200);
  expect(drawn).toHaveLength(200);
  for (const order of drawn) {
    const subject = { record, request: order.request, entered: order.entered, until: endOf(record) };
    const { timeline, status } = explain(subject, { language: 'en', xray: false });
    expect(status).toBe(order.status);
    expect(timeline.length).toBeGreaterThan(0);
    for (const { rule } of timeline) expect(RULE_IDS).toContain(rule);

    const exported = finish(exportCase(subject));
    expect(exported.text.split('\n').length, exported.text).toBeLessThanOrEqual(410);
    expectSameFate(exported, order, fillsOf(order.request.id));
  }
});

test('every order of every scenario exports a case with its fate, even from among unrelated orders', () => {
  for (const file of globSync('test/scenarios/**/*.scenario')) {
    const scenario = parseScenario(readFileSync(file, 'utf8'));
    const symbol = scenario.symbols[0].name;
    const noise = Array.from({ length: 70 }, (_, index) => ({
      type: 'command',
      line: 0,
      command: { type: 'cancel', symbol, id: `none${index}` },
    }));
    const run = runScenario({ ...scenario, steps: [...noise, ...scenario.steps] });
    for (const order of run.blotter.all()) {
      const { id, breach } = order.request;
      // An order that the desk turned down never reached a market, and has no case.
      if (breach) continue;
      expectSameFate(
        finish(exportCase(findSubject(run.record, id))),
        order,
        run.trades.filter((trade) => concerns(trade, id)),
      );
    }
  }
});

const QUOTES = 'b: buy 100 @ 9.90 on chi-x broker=2\na: sell 100 @ 10.10 on chi-x broker=2';

test.each([
  ['buy 90000 @ 10 on tsx', () => 'sell 100 on tsx broker=7'],
  ['buy 50050 @ 10 on alpha show=300', () => 'buy 100 @ 10 on alpha broker=8\nsell 200 on alpha broker=7'],
  ['buy 90000 dark', (step) => `amend a price=10.${10 + (step % 7)}\nsell 100 sdl account=retail broker=7`],
  ['buy 90000 dark comp=dark', () => 'sell 100 dark comp=dark broker=7'],
  ['buy 90000 mid-peg', (step) => `amend a price=10.${10 + (step % 7)}\nsell 100 on alpha-drk broker=7`],
])('the many fills of %j are added up by price, and the case goes on to its end', (order, taker) => {
  const takers = Array.from({ length: 500 }, (_, step) => `wait 1s\n${taker(step)}`).join('\n');
  const day = runScenario(parseScenario(`symbol XYZ close=10\n${QUOTES}\no: ${order}\n${takers}\nat 17:00`));
  const { text, extent } = finish(exportCase(findSubject(day.record, 'o')));
  const run = runScenario(parseScenario(text));
  const fate = ({ blotter, trades }) => {
    const { status, filled } = blotter.get('o');
    const value = trades.reduce((sum, trade) => sum + (concerns(trade, 'o') ? trade.quantity * trade.price : 0), 0);
    return { status, filled, value };
  };
  expect(extent, text).toBe('merged');
  expect(text.split('\n').length).toBeLessThanOrEqual(400);
  expect(run.failures).toEqual([]);
  expect(fate(run)).toEqual(fate(day));
});

test.each([
  ['combined', 'at 09:31\no: buy 300 @ 12.00 on alpha loo\nat 09:32\nforce-open'],
  ['combined', 'at 09:31\no: buy 900 @ 10.50 on alpha\nat 09:32\nsell 400 @ 10.50 on alpha\ncancel high'],
  ['2023', 'at 09:31\no: sell 100 on alpha moo\nat 09:32\nsell 400 @ 10.50 on alpha\ncancel s\nat 09:33\nforce-open'],
  ['2011', 'o: buy 300 on alpha moo\nat 09:32\nforce-open'],
  ['2011', 'at 09:31\no: buy 300 @ 12.00 on alpha'],
])('an order in a delayed opening under %s gets stand-ins: %j', (rules, lines) => {
  const noise = Array.from({ length: 70 }, () => 'buy 100 @ 9 on alpha broker=3').join('\n');
  const book = 'high: buy 500 @ 12.00 on alpha broker=4\ns: sell 500 @ 12.00 on alpha broker=5';
  const day = runScenario(
    parseScenario(`rules ${rules}\nsymbol XYZ close=10\nstart 09:00\n${noise}\n${book}\n${lines}`),
  );
  const exported = finish(exportCase(findSubject(day.record, 'o')));
  expect(exported.method, exported.text).toBe('stand-ins');
  expectSameFate(
    exported,
    day.blotter.get('o'),
    day.trades.filter((trade) => concerns(trade, 'o')),
  );
});
