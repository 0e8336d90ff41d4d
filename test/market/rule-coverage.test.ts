import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseScenario } from '../../shared/language/scenario.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import { isOnTick } from '../../shared/market/price.ts';
import { RULES } from '../../shared/rules/catalogue.ts';
import { runScenario } from '../../src-main/scenario/run.ts';
import { REPORT_RULES, SHOWN_BY_FACTS } from './rule-evidence.ts';

/** The events of each command and each move of the clock, in every scenario that passes. */
const batches = globSync('test/scenarios/**/*.scenario').flatMap((file) => {
  const found: (readonly MarketEvent[])[] = [];
  const run = runScenario(parseScenario(readFileSync(file, 'utf8')), { events: (events) => found.push(events) });
  return run.failures.length === 0 ? found : [];
});

const EVIDENCE = {
  ...SHOWN_BY_FACTS,
  // Every accepted order bears this id, which shows nothing. An order with two faults does.
  'order.checks': (event) =>
    event.type === 'rejected' && event.rule === 'session.hours' && !isOnTick(event.request.price ?? 100),
};

test('every market rule is exercised by a scenario', () => {
  const unexercised = Object.keys(RULES).filter((rule) => {
    const shows = EVIDENCE[rule] ?? ((event) => event.rule === rule);
    return !REPORT_RULES.test(rule) && !batches.some((events) => events.some(shows));
  });
  expect(unexercised).toEqual([]);
});
