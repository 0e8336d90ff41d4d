import { join } from 'node:path';
import { z } from 'zod';
import type { Grade, Lesson } from '../../../shared/lessons/lesson.ts';
import { timeField } from '../../../shared/protocol/fields.ts';
import {
  addLesson,
  clearProgress,
  lessonListTopic,
  lessonProgress,
  lessonTopic,
  moveOn,
  reloadLessons,
  startLesson,
  type LessonProgress,
} from '../../../shared/protocol/lessons.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { LessonPlayer } from '../../training/lessons/player.ts';
import { LESSONS } from '../../training/lessons/library.ts';
import { Library } from '../../training/library.ts';
import type { Feature } from '../feature.ts';

const PROGRESS = 'lessons.progress';
const storedProgress = z.object({ format: z.literal(1), lessons: z.record(z.string(), lessonProgress) });
const ATTEMPT = 'lessons.attempt';
const storedAttempt = z.object({
  format: z.literal(1),
  id: z.string(),
  time: timeField,
  lines: z.array(z.object({ time: timeField, line: z.string() })),
});
type StoredAttempt = z.infer<typeof storedAttempt>;
const UNTRIED: LessonProgress = { attempts: 0, passed: false };

export const feature: Feature = (host) => {
  const { days, preferences } = host;
  let loaded: Library<Lesson> | undefined;
  const library = (): Library<Lesson> => (loaded ??= new Library(LESSONS, join(days.folder.path, 'lessons')));
  const progress = new Map(Object.entries(storedProgress.safeParse(preferences.get(PROGRESS)).data?.lessons ?? {}));
  let underWay = storedAttempt.safeParse(preferences.get(ATTEMPT)).data ?? null;
  let player: LessonPlayer | null = null;
  days.onChange(() => {
    if (player?.session !== days.session) player = null;
    // Going back in the model answer must not hand the learner its orders.
    else if (player.watched) start(player.state.id);
    else player.attach();
  });

  // A full disk should not cost the learner the grade.
  const save = (key: string, value: unknown): void => host.saveOrWarn(() => preferences.set(key, value));

  function record(id: string, { passed }: Grade): void {
    const before = progress.get(id) ?? UNTRIED;
    progress.set(id, { attempts: before.attempts + 1, passed: passed || before.passed });
    save(PROGRESS, { format: 1, lessons: Object.fromEntries(progress) });
  }

  /** Keeps the latest attempt that has a move and no grade. Looking at another lesson does not lose it. */
  function keep(from: LessonPlayer): void {
    const { id, grade } = from.state;
    const { time, lines } = from.moves;
    const attempt: StoredAttempt | null =
      grade || lines.length === 0 ? null : { format: 1, id, time, lines: [...lines] };
    if ((!attempt && underWay?.id !== id) || JSON.stringify(attempt) === JSON.stringify(underWay)) return;
    underWay = attempt;
    save(ATTEMPT, attempt);
  }

  function start(id: string): LessonPlayer {
    const onGrade = (grade: Grade): void => record(id, grade);
    return (player = new LessonPlayer(days, library().get(id), onGrade, keep));
  }

  host.latest(lessonTopic, () => player?.state ?? null);

  host.latest(lessonListTopic, () => {
    const { files, folder, problems } = library();
    const lessons = [...files.values()].map(({ item: { id, title, topic }, own }) => ({
      ...{ id, title, topic, own, underWay: underWay?.id === id },
      ...(progress.get(id) ?? UNTRIED),
    }));
    return { lessons, folder, problems };
  });

  host.answer(startLesson, ({ id, watch, resume }) => {
    const moves = resume && underWay?.id === id && underWay;
    const started = start(id);
    if (watch) started.playAnswer();
    else if (moves) started.replay(moves);
  });

  host.answer(moveOn, ({ task }) => {
    if (!player) throw new InputError('no lesson is under way', 'aucune leçon n’est en cours');
    player.moveOn(task);
  });

  host.answer(addLesson, ({ name, base64 }) => {
    const { title } = library().add(name, Buffer.from(base64, 'base64'));
    host.touch();
    return { title };
  });

  host.answer(reloadLessons, () => {
    library().reload();
    host.touch();
  });

  host.answer(clearProgress, () => {
    preferences.set(PROGRESS, null);
    preferences.set(ATTEMPT, null);
    progress.clear();
    underWay = null;
    host.touch();
  });
};
