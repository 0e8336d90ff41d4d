import fc from 'fast-check';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../shared/language/scenario.ts';
import { isLesson, parseLesson } from '../../shared/lessons/read.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { LESSONS } from '../../src-main/training/lessons/library.ts';
import { Library } from '../../src-main/training/library.ts';
import { gradePlay, proveLesson } from '../../src-main/training/lessons/prove.ts';
import { tempFolder } from '../day/helpers.ts';
import { SAMPLE } from './sample.ts';

const grade = (...lines: string[]) => gradePlay(parseLesson(SAMPLE), { line: 1, turns: [lines] });
const said = (findings) => findings.map(({ text }) => text.en).join('\n');

describe('grading', () => {
  test('a slip that was rejected, amended or taken back does not spoil a right answer', () => {
    const slips = ['buy 50 @ 10.01 on tsx', 'x: sell 100 @ 10.50', 'cancel x', 'y: buy 100 @ 9.90 on omega'];
    expect(grade(...slips, 'amend y price=10.02').passed).toBe(true);
  });

  test('an answer’s orders are numbered around the ids that it takes itself, as in the terminal', () => {
    expect(grade('O2: sell 100 @ 10.50', 'cancel O2', 'buy 100 @ 10.01 on alpha').passed).toBe(true);
  });

  test('a miss gives the figure, and the mistake with its rule in both languages', () => {
    expect(grade('buy 100')).toMatchObject({
      passed: false,
      goals: [{ met: false, measured: { en: expect.stringMatching(/^bought 100 shares .*; the goal was 100 /) } }],
      mistakes: [{ rule: 'lit.priority', text: { en: 'You paid the offer.', fr: 'Vous avez payé le cours vendeur.' } }],
    });
  });

  test('doing nothing, and what the lesson did not foresee, are explained too', () => {
    expect(said(grade().mistakes)).toContain('You had no order in the market');
    expect(grade('buy 100 @ 10.011').mistakes).toMatchObject([{ rule: 'price.tick' }]);
    expect(grade('buy 100 @ 10.01 on alpha fak').mistakes).toMatchObject([
      { rule: 'lit.fak', text: { en: expect.stringMatching(/^O1: .*100 shares/) } },
    ]);
  });

  test.each([
    [['sell 100 @ 10.02 on alpha broker=8', 'buy 100 @ 10.02'], 'another broker'],
    [['amend ask price=10.02', 'buy 100 @ 10.02'], 'another broker'],
    [['sell 100 @ 10.02 on alpha', 'buy 100 @ 10.02'], 'your own orders traded with each other'],
    [['s: sell 100 @ 10.02 on tsx', 'buy 50 on alpha', 'buy 50 on alpha', 'cancel s'], 'an order to sell'],
  ])('meeting the goal by %j fails', (lines, why) => {
    const { passed, goals, fouls } = grade(...lines);
    expect([passed, goals[0].met]).toEqual([false, true]);
    expect(said(fouls)).toContain(why);
  });

  test('a cross buys nothing', () => {
    expect(grade('cross 100 @ 10.02 on omega').goals[0].met).toBe(false);
  });
});

describe('a trainer’s file', () => {
  test.each([
    ['lesson first-bid', 'lesson my/own', 'line 1: "my/own" cannot be an id'],
    ['title Buy at the bid', '', 'line 1: a lesson needs a line "title …"'],
    ['wait 10s', '', 'line 6: the next action after a task must move the clock on'],
    ['wait 10s', 'wait 0s', 'line 6: the next action after a task must move the clock on'],
    ['when bought below=10.04 = 100', '', 'line 9: a "when" line must follow'],
    ['bought below', 'bought cheap', 'line 10: "cheap=10.04" is not a filter'],
    ['= 100\n', '= 1,000\n', 'line 10: "1,000" is not a number'],
    ['mistake lit.priority', 'mistake lit.prio', 'line 12: there is no rule "lit.prio"'],
    ['answer buy', 'try buy', 'line 11: "try" must follow: mistake'],
    ['answer buy', 'answer next; buy', 'line 11: "next" goes past the last task'],
    ['late: sell 100', 'late: sell 0', 'line 8: '],
  ])('%j written as %j is refused at its line', (right, wrong, message) => {
    expect(() => parseLesson(SAMPLE.replace(right, wrong))).toThrow(message);
  });

  test.each([
    ['answer buy 100 @ 10.01', 'answer buy 100 @ 9.01', 11, 'this answer misses the goal'],
    ['below=10.04 = 100', 'at=10.04 = 0', 1, 'passed by doing nothing'],
    ['try buy 100 on tsx', 'try buy 100 @ 10.02', 15, 'this mistake passes'],
    ['try buy 100 on tsx', 'try buy 100 @ 9.00', 15, 'does not get its explanation'],
    ['goal Buy', 'expect last 10.02\ngoal Buy', 9, 'expected: last 10.02; actual: last 10.01'],
  ])('%j written as %j fails its check', (right, wrong, line, message) => {
    const flaws = proveLesson(parseLesson(SAMPLE.replace(right, wrong)));
    expect(flaws).toMatchObject([{ line, text: { en: expect.stringContaining(message) } }]);
  });

  test('an answer that cannot be read is named by its line', () => {
    expect(() => proveLesson(parseLesson(SAMPLE.replace('answer buy', 'answer bye')))).toThrow('line 11: "bye"');
  });

  test('a lesson and a scenario are told apart', () => {
    expect([SAMPLE, 'symbol A close=1\nlesson : buy 100', '# lesson one'].map(isLesson)).toEqual([true, false, false]);
    expect(() => parseScenario(SAMPLE)).toThrow('line 1: this is a lesson');
  });

  test('any shuffle of its words is read and checked, or refused with a message', () => {
    const words = SAMPLE.split(/(?<=\s)/);
    const place = fc.nat(words.length - 1);
    const mangled = fc.array(fc.tuple(place, place), { maxLength: 3 }).map((moves) => {
      const copy = [...words];
      for (const [to, from] of moves) copy[to] = words[from];
      return copy.join('');
    });
    const check = (text: string) => {
      try {
        proveLesson(parseLesson(text));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    };
    fc.assert(fc.property(mangled, check), { seed: 6, numRuns: 500 });
  });
});

describe('the lessons folder', () => {
  test('a good file is listed last, however it was saved, and each bad one is named with its cause', () => {
    const folder = tempFolder();
    writeFileSync(join(folder, 'a.SCENARIO'), Buffer.from(`\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`, 'utf16le'));
    writeFileSync(join(folder, 'b.scenario'), SAMPLE.replace('first-bid', 'sdl'));
    writeFileSync(join(folder, 'c.scenario'), SAMPLE.replace('@ 10.01 on alpha', '@ 9.01'));
    mkdirSync(join(folder, 'd.scenario'));
    const { files, problems } = new Library(LESSONS, folder);
    expect([...files.values()].at(-1)).toMatchObject({ own: true, item: parseLesson(SAMPLE) });
    expect(problems.map(({ en }) => en)).toEqual([
      expect.stringContaining('b.scenario:1: the id sdl already belongs to'),
      expect.stringContaining('c.scenario:11: this answer misses'),
      expect.stringContaining('d.scenario: this is a folder'),
    ]);
  });

  test('adding keeps a good lesson and its earlier version, and writes nothing for a bad one', () => {
    const library = new Library(LESSONS, join(tempFolder(), 'lessons'));
    const add = (text: string) => library.add('mine.scenario', Buffer.from(text));
    add(SAMPLE);
    add(SAMPLE.replace('Buy at the bid', 'Second thoughts'));
    expect(() => add(SAMPLE.replace('first-bid', 'sdl'))).toThrow('mine.scenario:1: the id sdl');
    expect(() => add(SAMPLE.replace('wait', 'wat'))).toThrow('mine.scenario:7: ');
    expect(library.get('first-bid').title.fr).toBe('Second thoughts');
    expect(readdirSync(library.folder).sort()).toEqual(['first-bid.scenario', 'first-bid.scenario.previous']);
  });
});

test('the example in the manual passes its check', () => {
  const example = /```\n(lesson [^`]+)```/.exec(readFileSync('docs/lessons.md', 'utf8'))[1];
  expect(proveLesson(parseLesson(example))).toEqual([]);
});
