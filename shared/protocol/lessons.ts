import { z } from 'zod';
import type { Grade, Lesson } from '../lessons/lesson.ts';
import type { Bilingual } from '../wording/bilingual.ts';
import { sentFile } from './files.ts';
import { NO_PARAMS, request, topic } from './wire.ts';

export const LESSON_PRACTICE = 'lesson';

export const lessonProgress = z.object({
  /** Graded attempts. Watching the answer is not one. */
  attempts: z.int().min(0),
  passed: z.boolean(),
});
export type LessonProgress = z.infer<typeof lessonProgress>;

interface ListedLesson extends Pick<Lesson, 'id' | 'title' | 'topic'>, LessonProgress {
  /** From the data folder, and not built in. */
  readonly own: boolean;
  /** An attempt was left before its grade, and can be resumed. */
  readonly underWay: boolean;
}

export interface LessonList {
  readonly lessons: readonly ListedLesson[];
  /** Where a trainer's own lessons go. */
  readonly folder: string;
  /** Why files there were left out. */
  readonly problems: readonly Bilingual[];
}

export interface LessonState extends Pick<Lesson, 'id' | 'title' | 'brief' | 'hints' | 'debrief' | 'show'> {
  /** The id of the day that this attempt runs in. */
  readonly day: string;
  /** The tasks set so far; the last is the one at hand. */
  readonly tasks: readonly Bilingual[];
  readonly taskCount: number;
  /** The model answer's lines, for each task. */
  readonly answer: readonly (readonly string[])[];
  /** Whether the model answer was played, and not the learner's. */
  readonly watched: boolean;
  readonly grade: Grade | null;
}

const id = z.string().max(100);

export const lessonListTopic = topic<LessonList>()('lessons', NO_PARAMS);
/** Null while the terminal shows anything else. */
export const lessonTopic = topic<LessonState | null>()('lesson', NO_PARAMS);

/**
 * Puts a lesson's market in the place of the trading day. With `watch`, the model answer is played to the end; with
 * `resume`, an attempt that is under way goes on.
 */
export const startLesson = request()(
  'lesson.start',
  z.object({ id, watch: z.boolean().optional(), resume: z.boolean().optional() }),
);
/** Runs the market from this task to the next, or to the end and the grade. A repeat does nothing. */
export const moveOn = request()('lesson.move-on', z.object({ task: z.int().min(1) }));
/** Checks a lesson file and keeps it in the data folder. */
export const addLesson = request<{ title: Bilingual }>()('lessons.add', sentFile);
export const reloadLessons = request()('lessons.reload', NO_PARAMS);
export const clearProgress = request()('lessons.clear-progress', NO_PARAMS);
