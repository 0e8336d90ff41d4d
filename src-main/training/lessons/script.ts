import type { Lesson } from '../../../shared/lessons/lesson.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { ScriptLine } from '../../agents/script.ts';

/** The time that the lesson's clock shows at a line of its file. */
function timeAt({ scenario }: Lesson, line: number): Time {
  const last = scenario.steps.findLast((step) => step.type === 'clock' && step.line < line);
  return Math.max(scenario.start, last?.type === 'clock' ? last.time : 0);
}

/** Where the clock waits for the learner: at each task, and at the end. */
export function stopsOf(lesson: Lesson): { readonly tasks: readonly Time[]; readonly end: Time } {
  return { tasks: lesson.tasks.map(({ line }) => timeAt(lesson, line)), end: timeAt(lesson, Infinity) };
}

/** The orders that the lesson has prepared. */
export function preparedLines({ scenario }: Pick<Lesson, 'scenario'>): ScriptLine[] {
  let time = scenario.start;
  return scenario.steps.flatMap((step) => {
    if (step.type === 'clock') time = Math.max(time, step.time);
    return step.type === 'command' ? [{ time, command: () => step.command }] : [];
  });
}
