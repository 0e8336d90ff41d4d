import { fileURLToPath } from 'node:url';
import type { Exercise } from '../../../shared/exercises/exercise.ts';
import { EXERCISE_EXTENSION, parseExercise } from '../../../shared/exercises/read.ts';
import { LinesError } from '../../../shared/wording/lines-error.ts';
import type { Shelf } from '../library.ts';
import { proveExercise } from './assess.ts';

export const EXERCISES: Shelf<Exercise> = {
  noun: { en: 'exercise', fr: 'l’exercice' },
  builtIn: fileURLToPath(new URL('../../../assets/exercises', import.meta.url)),
  extension: EXERCISE_EXTENSION,
  /** The check plays the exercise three times, which is too slow to repeat whenever the folder is read. */
  read(text, from) {
    const exercise = parseExercise(text);
    const flaws = from === 'added' ? proveExercise(exercise).flaws : [];
    if (flaws.length > 0) throw new LinesError(flaws);
    return exercise;
  },
};
