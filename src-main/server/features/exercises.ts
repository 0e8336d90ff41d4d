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
import { failureOf } from '../../../shared/protocol/wire.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { finishInTurns, Turns } from '../../day/turns.ts';
import { Baselines } from '../../training/exercises/assess.ts';
import { ATTEMPTS_EXTENSION, formatAttempt, type KeptAttempt } from '../../training/exercises/attempt.ts';
import { Attempts } from '../../training/exercises/attempts.ts';
import { ExercisePlayer, newAttempt, type PlayerHost } from '../../training/exercises/player.ts';
import { checkExercise, EXERCISES } from '../../training/exercises/library.ts';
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
  const turns = new Turns({ en: 'Boardlot is stopping', fr: 'Boardlot s’arrête' });
  host.onStop(turns.giveUp);
  let scored = Promise.resolve();
  const playerHost: PlayerHost = {
    keep: (attempt) => host.saveOrWarn(() => attempts().keep(attempt)),
    runInTurns(work) {
      scored = finishInTurns(work)
        .catch((error: unknown) => void days.warnings.push(failureOf(error).text))
        .finally(() => host.touch());
    },
  };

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

  host.answer(startExercise, async ({ id, seed: chosen }) => {
    const exercise = library().get(id);
    if (exercise.seed !== null && exercise.seed !== (chosen ?? exercise.seed))
      throw new InputError(
        `this exercise has its own seed, ${exercise.seed}`,
        `cet exercice a sa propre graine, ${exercise.seed}`,
      );
    const seed = exercise.seed ?? chosen ?? randomInt(DRAWN_SEEDS);
    const baselines = await turns.finish(Baselines.of(exercise, seed));
    player?.leave();
    const seen = attempts()
      .at(id)
      .some((attempt) => attempt.seed === seed);
    player = new ExercisePlayer(days, baselines, newAttempt(exercise, seed, seen ? 'seed-seen' : null), playerHost);
  });

  host.answer(openAttempt, async ({ attempt: id }) => {
    const { text, seed } = attempts().get(id);
    const baselines = await turns.finish(Baselines.of(parseExercise(text), seed));
    player?.leave();
    player = new ExercisePlayer(days, baselines, attempts().get(id), playerHost);
    await scored;
  });

  host.answer(addExercise, async ({ name, base64 }) => {
    const bytes = Buffer.from(base64, 'base64');
    await turns.finish(checkExercise(name, bytes));
    const { title } = library().add(name, bytes);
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
