import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import type { Exercise } from '../../../shared/exercises/exercise.ts';
import { parseExercise } from '../../../shared/exercises/read.ts';
import { MINUTE_MS } from '../../../shared/market/time.ts';
import {
  addExercise,
  exerciseListTopic,
  exerciseTopic,
  exportAttempts,
  openAttempt,
  reloadExercises,
  startExercise,
  type ListedAttempt,
} from '../../../shared/protocol/exercises.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { ATTEMPTS_EXTENSION, formatAttempt, type KeptAttempt } from '../../training/exercises/attempt.ts';
import { Attempts } from '../../training/exercises/attempts.ts';
import { ExercisePlayer, newAttempt } from '../../training/exercises/player.ts';
import { EXERCISES } from '../../training/exercises/shelf.ts';
import { Library } from '../../training/library.ts';
import type { Feature } from '../feature.ts';

/** Short enough to read out to a class. */
const DRAWN_SEEDS = 1_000_000;

function listed({ id, started, seed, foresight, result }: KeptAttempt): ListedAttempt {
  return {
    id,
    started,
    seed,
    foresight,
    result: result && { score: result.score, passed: result.passed, cents: result.cents },
  };
}

export const feature: Feature = (host) => {
  const { days } = host;
  let loaded: Library<Exercise> | undefined;
  let kept: Attempts | undefined;
  const library = (): Library<Exercise> => (loaded ??= new Library(EXERCISES, join(days.folder.path, 'exercises')));
  const attempts = (): Attempts => (kept ??= new Attempts(join(days.folder.path, 'attempts')));
  let player: ExercisePlayer | null = null;

  days.onChange(() => {
    if (player?.session === days.session) return player.wentBack();
    player?.leave();
    player = null;
  });
  host.onStop(() => player?.leave());

  // A full disk should not cost the trainee the debrief.
  const keep = (attempt: KeptAttempt): void => host.saveOrWarn(() => attempts().keep(attempt));

  host.latest(exerciseTopic, () => player?.state ?? null);

  host.latest(exerciseListTopic, () => {
    const { files, folder, problems } = library();
    const exercises = [...files.values()].map(
      ({ item: { id, title, brief, seed, passMark, start, end, speed }, own }) => ({
        ...{ id, title, brief, seed, passMark, own },
        minutes: Math.ceil((end - start) / speed / MINUTE_MS),
        attempts: attempts().at(id).map(listed),
      }),
    );
    return { exercises, folder, problems: [...problems, ...attempts().problems] };
  });

  host.answer(startExercise, ({ id, seed: chosen }) => {
    const exercise = library().get(id);
    if (exercise.seed !== null && exercise.seed !== (chosen ?? exercise.seed))
      throw new InputError(
        `this exercise has its own seed, ${exercise.seed}`,
        `cet exercice a sa propre graine, ${exercise.seed}`,
      );
    player?.leave();
    const seed = exercise.seed ?? chosen ?? randomInt(DRAWN_SEEDS);
    const seen = attempts()
      .at(id)
      .some((attempt) => attempt.seed === seed);
    player = new ExercisePlayer(days, exercise, newAttempt(exercise, seed, seen ? 'seed-seen' : null), keep);
  });

  host.answer(openAttempt, ({ attempt: id }) => {
    player?.leave();
    const attempt = attempts().get(id);
    player = new ExercisePlayer(days, parseExercise(attempt.text), attempt, keep);
  });

  host.answer(addExercise, ({ name, base64 }) => {
    const { title } = library().add(name, Buffer.from(base64, 'base64'));
    host.touch();
    return { title };
  });

  host.answer(reloadExercises, () => {
    library().reload();
    host.touch();
  });

  host.answer(exportAttempts, ({ trainee, id }) => {
    const wanted = attempts().at(id);
    if (wanted.length === 0)
      throw new InputError('there is no attempt to export', 'il n’y a aucune tentative à exporter');
    const stem = [trainee.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'boardlot', id]
      .filter(Boolean)
      .join('-');
    return {
      fileName: stem + ATTEMPTS_EXTENSION,
      text: wanted.map((attempt) => formatAttempt({ ...attempt, trainee })).join(''),
    };
  });
};
