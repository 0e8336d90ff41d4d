import { fileURLToPath } from 'node:url';
import type { Exercise } from '../../../shared/exercises/exercise.ts';
import { EXERCISE_EXTENSION, parseExercise } from '../../../shared/exercises/read.ts';
import { inFile, LinesError } from '../../../shared/wording/lines-error.ts';
import type { Work } from '../../../shared/work.ts';
import { decodeText } from '../../files/decode.ts';
import type { LibraryKind } from '../library.ts';
import { proveExercise } from './assess.ts';

export const EXERCISES: LibraryKind<Exercise> = {
  noun: { en: 'exercise', fr: 'l’exercice' },
  builtIn: fileURLToPath(new URL('../../../assets/exercises', import.meta.url)),
  extension: EXERCISE_EXTENSION,
  read: parseExercise,
};

/** For a file that is being added. It plays the exercise three times, too slow to repeat whenever the folder is read. */
export function* checkExercise(name: string, bytes: Buffer): Work<void> {
  const proof = inFile(name, () => proveExercise(parseExercise(decodeText(bytes))));
  const isDone = (): boolean => {
    const step = proof.next();
    if (step.done && step.value.flaws.length > 0) throw new LinesError(step.value.flaws);
    return step.done === true;
  };
  while (!inFile(name, isDone)) yield;
}
