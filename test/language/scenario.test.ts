import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_LINES, parseScenario, ScenarioError, setupOf, underRules } from '../../shared/language/scenario.ts';
import { parseRules } from '../../shared/language/set-up.ts';
import { clock } from '../../shared/market/time.ts';
import { runScenario } from '../../src-main/scenario/run.ts';
import { damaged, onlyInputErrors, SEEDED } from '../files/fuzz.ts';

const HEAD = 'symbol XYZ close=10.00\n';
const stepsOf = (lines: string) => parseScenario(HEAD + lines).steps;

function problemsIn(text: string) {
  try {
    parseScenario(text);
  } catch (error) {
    if (error instanceof ScenarioError) return error.problems;
    throw error;
  }
  return [];
}

test('the set-up has its defaults', () => {
  expect(parseScenario(HEAD)).toMatchObject({
    rules: { profile: 'combined' },
    start: clock(10),
    seed: 1,
    member: 100,
    symbols: [{ name: 'XYZ', listing: 'tsx' }],
  });
});

test.each([
  ['B1: BUY 100 xyz @ 10.05 ON Alpha IOC  # comment', 'B1: buy 100 @ 10.05 on alpha fak'],
  ['\tb :buy\u00a01,000 @10,50 ttm', 'b: buy 1000 @ 10.50 opr=route'],
  ['b: buy 100 oprf on omega @ 10', 'b: buy 100 @ 10.00 on omega opr=reprice'],
  ['b: buy 100 @ market', 'b: buy 100 on smart'],
  ['b: buy 100 dark', 'b: buy 100 on intraspread dark'],
  ['b: buy 100 mid-peg', 'b: buy 100 on alpha-drk mid-peg'],
  ['b: buy 100 STM=Desk', 'b: buy 100 stm=desk'],
  ['expect nbbo – × 10,02', 'expect nbbo - x 10.02'],
  ['wait 90s', 'at 10:01:30'],
  ['wait 3 MS', 'at 10:00:00.003'],
])('%j means %j', (written, plain) => {
  expect(stepsOf(written)).toEqual(stepsOf(plain));
});

test('an order with no id gets one that no line uses', () => {
  expect(stepsOf('buy 100\nline2: buy 100')).toMatchObject([
    { command: { id: 'line2_' } },
    { command: { id: 'line2' } },
  ]);
});

test.each([
  ['bye 100', 'bye', 'does not start any line'],
  ['buy 0', '0', 'above zero'],
  ['buy -100', '-100', 'above zero'],
  ['buy 100.5', '100.5', 'whole number'],
  ['buy 100000001', '100000001', '100,000,000'],
  ['buy 1e3', '1e3', 'not a quantity'],
  ['buy 100 ABC', 'ABC', 'unknown symbol'],
  ['buy 100 10.05', '10.05', 'a price follows @'],
  ['buy 100 @ 1,000', '1,000', 'ambiguous'],
  ['buy 100 @ 10.00001', '10.00001', 'four decimals'],
  ['buy 100 @', '', 'PRICE is missing'],
  ['buy 100 on nyse', 'nyse', 'not one of'],
  ['buy 100 show', 'show', 'needs a value'],
  ['buy 100 fak fok', 'fok', 'contradicts'],
  ['buy 100 x-cop', 'x-cop', 'does not belong'],
  ['cross 100 @ 10', '', 'a cross needs'],
  ['a: sell 100', 'a', 'already in use'],
  ['dealer: buy 100', 'dealer', 'cannot be an id'],
  ['amend a', '', 'needs qty='],
  ['at 09:59', '09:59', 'never goes back'],
  ['wait 900m', '900m', 'midnight'],
  ['seed 2', 'seed', 'before the first action'],
  ['expect order a open rule=no.such', 'no.such', 'no rule'],
  ['expect trade tsx 100 @ 10 a', 'a', 'BUYER/SELLER'],
  ['expect no trade yet', 'yet', 'not expected'],
])('%j is unreadable at %j', (line, word, message) => {
  const [problem, extra] = problemsIn(`${HEAD}a: buy 100\n${line}`);
  expect(extra).toBeUndefined();
  expect(problem?.line).toBe(3);
  expect(problem && line.substr(problem.column - 1, problem.length)).toBe(word);
  expect(problem?.text.en).toContain(message);
});

test.each([
  ['', 'needs a symbol'],
  ['buy 100', 'needs a symbol'],
  ['symbol XYZ', 'close=P is missing'],
  [`${HEAD}symbol xyz close=1`, 'given twice'],
  [`rules 2020\n${HEAD}`, 'not one of'],
  [`set signal-ms=0\n${HEAD}`, 'from 1 to'],
])('the set-up %j is unreadable', (text, message) => {
  expect(() => parseScenario(text)).toThrow(message);
});

test('settings that depend on each other can stand on separate lines', () => {
  expect(problemsIn(`set random-delay-min-ms=5\nset random-delay-max-ms=9\n${HEAD}`)).toEqual([]);
  expect(problemsIn(`${HEAD}set random-delay-min-ms=5`)).toMatchObject([{ line: 2 }]);
});

test('a scenario beyond the limits is refused', () => {
  expect(() => parseScenario(HEAD + '\n'.repeat(MAX_LINES))).toThrow('at most 3,000,000 lines');
  expect(() => parseScenario(`${HEAD}buy 100 @ ${'1'.repeat(1_000_000)}x`)).toThrow('too long');
});

test('several faults are reported at once, up to twenty', () => {
  expect(problemsIn(`${HEAD}x\nbuy 100\ny`).map(({ line }) => line)).toEqual([2, 4]);
  expect(problemsIn(HEAD + 'x\n'.repeat(50))).toHaveLength(20);
});

test('a message never repeats control characters or a huge word', () => {
  const [problem] = problemsIn(`${HEAD}\x1b[2J${'x'.repeat(100_000)}`);
  expect(problem?.text.en).not.toContain('\x1b');
  expect(problem?.text.en.length).toBeLessThan(500);
});

test('another profile keeps the switches that the file sets by name', () => {
  const { rules } = setupOf(
    underRules(parseScenario(`rules 2012 short-peg=off\n${HEAD}`), parseRules('2011 alpha-delay=on')),
  );
  expect(rules).toMatchObject({
    profile: '2011',
    switches: { 'short-peg': false, 'dark-to-dark': false, 'alpha-delay': true },
  });
});

test('a damaged scenario is refused with an InputError, or runs to its end', () => {
  const sample = `title T\nrules 2013 smart-books=on\nset signal-ms=5\nfee omega take=0.001\n${HEAD}start 09:00\no: buy 200 olbo\nx: cross 100 x-cop client=buy
s: sell 350 @ 10.01 on alpha show=100 until=11:00\nb: buy 200 @ 10.01 on tsx\nat 09:30:01\nd: buy 500 dark offset=50 maq=100\namend d qty=600\nwait 3ms\ncancel d
halt tsx\nsignal bid on\nexpect trade alpha 100 @ 10.01 b/* open\nexpect asks alpha s:100@10.01\nexpect nbbo - x 10.01\nskip trades\n`;
  expect(problemsIn(sample)).toEqual([]);
  fc.assert(
    fc.property(fc.oneof(damaged(sample), fc.string({ unit: 'binary' })), (text) => {
      const scenario = onlyInputErrors(() => parseScenario(text));
      if (scenario) expect(runScenario(scenario).next).toBeNull();
    }),
    SEEDED,
  );
});

test('a bare heading is refused, with the way to write it', () => {
  expect(() => parseScenario('My case\nsymbol XYZ close=10.00')).toThrow('start a heading with "title" or "#"');
});

test.each(['time,symbol,side,quantity,price,venue', '20260309-14:00:01.000 : 8=FIX.4.2|9=60|35=D|'])(
  'a client’s file that starts %j is sent to the importer',
  (line) => {
    expect(() => parseScenario(line)).toThrow(/line 1: .*"boardlot import"/);
  },
);
