import { fileURLToPath } from 'node:url';
import type { Lesson } from '../../../shared/lessons/lesson.ts';
import { parseLesson } from '../../../shared/lessons/read.ts';
import { LinesError } from '../../../shared/wording/lines-error.ts';
import type { LibraryKind } from '../library.ts';
import { proveLesson } from './prove.ts';

export const LESSONS: LibraryKind<Lesson> = {
  noun: { en: 'lesson', fr: 'la leçon' },
  builtIn: fileURLToPath(new URL('../../../assets/lessons', import.meta.url)),
  extension: '.scenario',
  /** A wrong lesson is worse than none, so a trainer's is shown only if it passes its own check. */
  read(text, own) {
    const lesson = parseLesson(text);
    const flaws = own ? proveLesson(lesson) : [];
    if (flaws.length > 0) throw new LinesError(flaws);
    return lesson;
  },
};
