import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseLesson } from '../../shared/lessons/read.ts';
import { BUILT_IN_LESSONS } from '../../src-main/training/lessons/library.ts';
import { commandsOf } from '../../src-main/training/lessons/play.ts';
import { LessonPlayer } from '../../src-main/training/lessons/player.ts';
import { gradePlay, proveLesson } from '../../src-main/training/lessons/prove.ts';
import { startDays } from '../day/helpers.ts';

const lessons = readdirSync(BUILT_IN_LESSONS).map((name) =>
  parseLesson(readFileSync(join(BUILT_IN_LESSONS, name), 'utf8')),
);

test('boardlot run proves every lesson', () => {
  const run = spawnSync(process.execPath, ['src-main/cli/main.ts', 'run', BUILT_IN_LESSONS], { encoding: 'utf8' });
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
