import type { Grade, Lesson, Play } from '../../../shared/lessons/lesson.ts';
import type { Remark } from '../../../shared/wording/lines-error.ts';
import { gradeOf } from './grade.ts';
import { playOut } from './play.ts';

export function gradePlay(lesson: Lesson, play: Play): Grade {
  return gradeOf(lesson, playOut(lesson, play).inputs);
}

/**
 * What is wrong with a lesson. Each answer must pass, and its `expect` lines hold under the first. Doing nothing must
 * fail, and so must each `try`, with its own mistake's explanation.
 */
export function proveLesson(lesson: Lesson): Remark[] {
  const flaws: Remark[] = [];
  const add = (line: number, en: string, fr: string): void => void flaws.push({ line, text: { en, fr } });
  for (const [index, answer] of lesson.answers.entries()) {
    const { failures, inputs } = playOut(lesson, answer);
    const { goals, fouls } = gradeOf(lesson, inputs);
    for (const { text, measured } of goals)
      if (measured)
        add(
          answer.line,
          `this answer misses the goal "${text.en}": ${measured.en}`,
          `cette réponse manque l’objectif « ${text.fr} » : ${measured.fr}`,
        );
    for (const { text } of fouls) add(answer.line, `this answer fails. ${text.en}`, `cette réponse échoue. ${text.fr}`);
    for (const { line, expected, actual } of index === 0 ? failures : [])
      add(line, `expected: ${expected}; actual: ${actual}`, `attendu : ${expected}; obtenu : ${actual}`);
  }
  if (gradePlay(lesson, { line: lesson.line, turns: [] }).passed)
    add(lesson.line, 'the lesson is passed by doing nothing', 'la leçon est réussie sans rien faire');
  for (const { text, tries } of lesson.mistakes)
    for (const play of tries) {
      const { passed, mistakes } = gradePlay(lesson, play);
      if (passed) add(play.line, 'this mistake passes the lesson', 'cette erreur réussit la leçon');
      else if (!mistakes.some((found) => found.text === text))
        add(
          play.line,
          'this mistake does not get its explanation: the "when" above does not hold',
          'cette erreur ne reçoit pas son explication : le « when » ci-dessus est faux',
        );
    }
  return flaws;
}
