import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseLesson } from '../../shared/lessons/read.ts';
import { LESSONS } from '../../src-main/training/lessons/library.ts';
import { commandsOf } from '../../src-main/training/lessons/play.ts';
import { LessonPlayer } from '../../src-main/training/lessons/player.ts';
import { gradePlay, proveLesson } from '../../src-main/training/lessons/prove.ts';
import { boardlot } from '../boardlot.ts';
import { startDays } from '../day/helpers.ts';

const lessons = readdirSync(LESSONS.builtIn).map((name) =>
  parseLesson(readFileSync(join(LESSONS.builtIn, name), 'utf8')),
);

test('boardlot run proves every lesson', () => {
  const run = boardlot(['run', LESSONS.builtIn]);
  expect(run.stdout).toContain(`\n${lessons.length} passed`);
  expect(run.status).toBe(0);
  expect(new Set(lessons.map(({ id }) => id)).size).toBe(lessons.length);
});

describe.each(lessons)('$id', (lesson) => {
  const [model] = lesson.answers;
  const withTurns = (change) => ({ line: 1, turns: model.turns.map(change) });

  test('its answers pass, and doing nothing and each typical mistake do not', () => {
    expect(proveLesson(lesson)).toEqual([]);
    expect(lesson.mistakes.length).toBeGreaterThan(1);
    expect(lesson.mistakes.filter(({ tries }) => tries.length === 0)).toEqual([]);
  });

  test('it is whole in both languages', () => {
    const { title, brief, tasks, hints, debrief, goals, mistakes } = lesson;
    expect(Math.min(brief.length, hints.length, debrief.length)).toBeGreaterThan(0);
    const texts = [title, ...brief, ...hints, ...debrief, ...[...tasks, ...goals, ...mistakes].map(({ text }) => text)];
    expect(texts.filter(({ en, fr }) => en === fr)).toEqual([]);
    // A price in one language must be the same price in the other.
    const prices = (text: string, mark: string) =>
      [...new Set(text.match(new RegExp(`\\d+[${mark}]\\d+`, 'g')))].sort();
    for (const { en, fr } of texts)
      expect(
        prices(fr, ',').map((price) => price.replace(',', '.')),
        en,
      ).toEqual(prices(en, '.'));
  });

  test('the answer passes under other ids, even those of prepared orders still to come', () => {
    const [task] = lesson.tasks;
    const later = lesson.scenario.steps.flatMap((step) =>
      step.type === 'command' && step.command.type === 'order' && step.line > task.line ? [step.command.id] : [],
    );
    const renamed = withTurns((lines, turn) =>
      lines.map((line, index) => `${(turn === 0 && later[index]) || `mine${turn}-${index}`}: ${line}`),
    );
    expect(gradePlay(lesson, renamed).passed).toBe(true);
  });

  test('it cannot be passed by supplying the other side', () => {
    for (const other of ['sell 100 @ 50 on omega broker=7', 'halt chi-x']) {
      const grade = gradePlay(
        lesson,
        withTurns((lines) => [...lines, other]),
      );
      expect(grade.passed).toBe(false);
      expect(grade.fouls[0].text.en).toContain(other.replace('@ 50', '@ 50.00'));
    }
  });

  test('the terminal grades it as the check does, whether the learner moves on or runs the clock', async () => {
    const days = await startDays();
    const watched = new LessonPlayer(days, lesson, () => expect.unreachable('watching is no attempt'));
    watched.playAnswer();
    expect(watched.state.grade).toEqual(gradePlay(lesson, model));

    const [wrong] = lesson.mistakes[0].tries;
    const grades = [];
    const { session } = new LessonPlayer(days, lesson, (grade) => grades.push(grade));
    for (const turn of lesson.tasks.keys()) {
      for (const command of commandsOf(lesson, wrong)[turn] ?? []) session.submit(command);
      await session.jumpTo(17 * 3_600_000);
    }
    expect(grades).toEqual([gradePlay(lesson, wrong)]);
    expect(days.trading.store.orders()).toEqual([]);
  });
});

test.each([
  [2, 'buy 250 @ 10.06 on alpha', 'bought 250 shares at 10.04; the goal was none above 10.01'],
  [2, 'buy 250 @ 9.96 on alpha', 'bought 0 shares, with 250 at 9.96 still working; the goal was 250'],
  [5, 'buy 1000 @ 10.02 on omega', 'still working: 500 shares; the goal was none'],
  [8, 'buy 1000 dark', 'an average price of 10.025; the goal was at most 10.005'],
  [13, 'buy 500 @ 10.00 on omega', 'bought 500 shares as an ordinary order; the goal was 500 as an OLBO'],
  [14, 'buy 500 @ 10.03 on omega', 'bought 500 shares at 09:28; the goal was 500, not before 09:30'],
  [16, 'cross 2000 x-cop', 'crossed 2,000 shares; the goal was 20,000'],
  [
    16,
    'cross 20000 @ 10.02 on omega',
    'crossed 20,000 shares at a set price, at 10.02; the goal was 20,000 as an X-COP, at 10.07',
  ],
  [17, 'cross 1000 x-cop client=buy', 'crossed 1,000 shares; the goal was 2,000'],
])('lesson %i, failed by %j, misses one goal and names the figure', (number, line, feedback) => {
  const { passed, goals } = gradePlay(lessons[number - 1], { line: 1, turns: [[line]] });
  const missed = goals.filter(({ met }) => !met);
  expect([passed, ...missed.map(({ measured }) => measured.en)]).toEqual([false, feedback]);
  expect(missed[0].measured.fr).toContain('objectif');
});
