import { expect, test } from 'vitest';
import { fillOf } from '../../shared/accounts/fills.ts';
import { formatCommand } from '../../shared/language/format.ts';
import { parseScenario } from '../../shared/language/scenario.ts';
import { formatTime } from '../../shared/market/time.ts';
import { findSubject } from '../../src-main/explain/subject.ts';
import { explain } from '../../src-main/explain/explain.ts';
import { readOrder } from '../../src-main/fix/codec/requests.ts';
import { FixMessage } from '../../src-main/fix/codec/message.ts';
import { rulesOf } from '../../shared/market/profiles.ts';
import { ImportRules } from '../../src-main/import/rules.ts';
import { runScenario } from '../../src-main/scenario/run.ts';

function play(lines: string, rules = '2024') {
  const events = [];
  const scenario = parseScenario(`rules ${rules}\nsymbol XYZ close=10.00\n${lines.replaceAll('; ', '\n')}`);
  const run = runScenario(scenario, { events: (batch) => events.push(...batch) });
  return { run, events, view: run.market.view('XYZ') };
}

const QUOTED = 'buy 500 @ 10.00 on tsx broker=7; sell 500 @ 10.04 on tsx broker=9';

test('the imbalance is published every 10 seconds from 15:50, and is not live in between', () => {
  const orders = 'buy 900 on tsx moc; sell 200 on tsx moc; sell 300 @ 10.02 on tsx loc; sell 400 @ 10.06 on tsx loc';
  expect(play(`${QUOTED}; ${orders}; at 15:49:59.999`).view).toMatchObject({ imbalance: null });
  const { view } = play(`${QUOTED}; ${orders}; at 15:50:05; buy 5000 on tsx moc`);
  expect(view.indication('tsx')).toBeNull();
  expect(view.imbalance).toMatchObject({ reference: 100_200, paired: 500, imbalance: 400, imbalanceSide: 'bid' });
  expect(view.imbalance).toMatchObject({ marketImbalance: 700, near: 100_400, far: 100_600 });
  const times = play('at 17:00').events.flatMap(({ type, time }) => (type === 'imbalance' ? formatTime(time) : []));
  expect([times.length, times[0], times.at(-1)]).toEqual([60, '15:50:00.000', '15:59:50.000']);
});

test.each([
  ['2024', 'buy 1000 @ 10.02 smart-limit', 'alpha-x', '0.00'],
  ['2024', 'buy 1000 smart-peg', 'alpha-drk', '1.00'],
  ['2024', 'buy 1000 mid-peg', 'alpha-drk', '0.40'],
  ['2023', 'buy 1000 @ 10.02 smart-limit', 'alpha-x', '-0.60'],
  ['2024', 'buy 1000 @ 10.02 on cx2', 'cx2', '1.40'],
])('under %s, "%s" pays its own fee when it rests', (rules, order, venue, fee) => {
  const { run } = play(`${QUOTED}; ${order}; wait 1s; sell 1000 @ 10.02 on ${venue} broker=8; wait 1s`, rules);
  expect(fillOf(run.trades[0], 'buyer', run.market.setup.fees).fee).toBe(fee);
});

test.each([
  [
    'o: buy 100 @ 10.00 on tsx; buy 100 @ 10.00 on tsx long-life broker=8; sell 100 on tsx broker=6',
    'tsx.long-life',
    'A long-life order goes before',
  ],
  [
    'o: buy 100 @ 10.00 on omega; buy 100 @ 10.00 on omega attributed; sell 100 on omega attributed',
    'lit.priority',
    'Yours is anonymous',
  ],
  [`${QUOTED}; o: buy 60 @ 10.01 on tsx`, 'tsx.odd-lot', 'exactly its size'],
  [`${QUOTED}; o: buy 60 @ 10.01 on alpha; wait 1s`, 'olob.quote', 'Alpha’s own quote'],
  [`${QUOTED}; o: buy 100 @ 10.01 on omega mid-peg`, 'lit.midpoint', 'the midpoint, now 10.02'],
  ['o: buy 100 @ 10.00 on tsx loc; at 15:51', 'moc.periods', 'Until 15:56'],
  ['o: buy 100 @ 9.00 on tsx; at 16:20', 'tsx.extended', 'cannot trade again today'],
  ['o: buy 100 @ 11.00 on tsx; halt all; sell 100 @ 10.50 on tsx', 'halt.regulatory', 'The indicative price is 10.50'],
  ['start 09:00; o: buy 500 on tsx; sell 100 @ 10.00 on tsx; at 09:31', 'tsx.guarantee', '400 shares unfilled'],
  ['sell 100 @ 12.00 on tsx; o: buy 100', 'control.threshold', 'allowed 8.50 to 11.50'],
])('%j is explained under %s', (lines, rule, words) => {
  const subject = findSubject(play(lines).run.record, 'o');
  const told = (language) => {
    const { timeline, waiting } = explain(subject, { language, xray: false });
    return [...timeline, ...waiting]
      .filter((each) => each.rule === rule)
      .map(({ text }) => text)
      .join(' ');
  };
  expect(told('en')).toContain(words);
  expect(told('fr')).toMatch(/[éèà]/);
});

test.each([
  [
    '2024',
    [
      [100, 'OMGA'],
      [6761, 'N'],
    ],
    'on omega attributed',
  ],
  [
    'combined',
    [
      [100, 'OMGA'],
      [6761, 'N'],
    ],
    'on omega',
  ],
  [
    '2024',
    [
      [100, 'XTSE'],
      [59, '7'],
      [9100, 'loc long-life'],
    ],
    'on tsx loc long-life',
  ],
  [
    '2024',
    [
      [100, 'XTSE'],
      [18, 'M'],
    ],
    'on tsx mid-peg',
  ],
  ['2024', [[100, 'XCX2']], 'on cx2'],
])('under %s, the FIX tags %j mean "%s"', (profile, tags, words) => {
  const message = new FixMessage([[54, '1'], [38, '100'], [44, '10'], ...tags]);
  const context = { id: 'o', symbol: 'XYZ', broker: 100, account: 'client', switches: rulesOf(profile).switches };
  expect(formatCommand(readOrder(message, context))).toBe(`o: buy 100 XYZ @ 10.00 ${words}`);
});

test('an import turns on only the switches that its orders need', () => {
  const rulesOfLines = (lines) => new ImportRules().forScenario(parseScenario(`symbol XYZ close=10\n${lines}`).steps);
  expect(rulesOfLines('buy 100 on tsx moc\nbuy 100 mid-peg')).toEqual(rulesOf('combined'));
  expect(rulesOfLines('buy 100 on cx2\nbuy 100 on tsx mid-peg long-life')).toEqual(
    rulesOf('combined', { cx2: true, 'lit-midpoint': true, 'tsx-2024': true }),
  );
});
