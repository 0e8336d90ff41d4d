import type { Debrief, Foresight } from '../../../shared/exercises/debrief.ts';
import type { Exercise } from '../../../shared/exercises/exercise.ts';
import { parseExercise } from '../../../shared/exercises/read.ts';
import { splitLines } from '../../../shared/language/scenario.ts';
import { failureOf } from '../../../shared/protocol/wire.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { excerpt } from '../../../shared/wording/lines-error.ts';
import { finish } from '../../../shared/work.ts';
import { Baselines } from './assess.ts';
import { digestOf, jsonIn, parseAttempt, resultOf, type KeptAttempt } from './attempt.ts';
import { Run } from './run.ts';

/** One line of a trainee's file. */
export interface Graded {
  /** `FILE:LINE`. */
  readonly place: string;
  /** As the line gives them, even where it cannot be trusted. */
  readonly trainee: string;
  readonly exercise: string;
  /** Null for a line that was refused. */
  readonly attempt: KeptAttempt | null;
  /** Null also for an attempt that was left before its end. */
  readonly debrief: Debrief | null;
  readonly foresight: Foresight | null;
  readonly refusal: Bilingual | null;
}

/** What the class was given. */
export interface Handout {
  readonly exercises: readonly Exercise[];
  /** Null to take each file's own, or with none any seed. */
  readonly seed: number | null;
}

/** Tells two files with one id apart. */
export function versionOf(text: string): string {
  return digestOf(text).slice(0, 8);
}

function claimed(line: string, field: string): string {
  const value = jsonIn(new RegExp(`"${field}":\\s*("[^"]*")`).exec(line.slice(0, 1_000))?.[1] ?? '');
  return typeof value === 'string' ? excerpt(value) : '';
}

function doesNotReplay(cause: Bilingual): InputError {
  return new InputError(
    `edited, or made by another version of Boardlot: ${cause.en}`,
    `modifiée, ou faite avec une autre version de Boardlot : ${cause.fr}`,
  );
}

/** Grades a class's attempts by playing each again. A stored score is compared, and never used. */
export class Grader {
  private readonly handout: Handout;
  private readonly graded: Graded[] = [];
  /** A class shares a seed, and the three runs that it takes. */
  private latest: { readonly key: string; readonly baselines: Baselines } | null = null;

  constructor(handout: Handout) {
    this.handout = handout;
  }

  /** By exercise, trainee and date. Only a trainee's first attempt on a seed counts, in whichever file it is. */
  get rows(): Graded[] {
    const order = ({ exercise, trainee, attempt }: Graded): string =>
      `${exercise}\n${trainee.toLowerCase()}\n${attempt?.started ?? 'z'}`;
    const seen = new Set<string>();
    return this.graded
      .toSorted((a, b) => (order(a) < order(b) ? -1 : Number(order(a) > order(b))))
      .map((row) => {
        if (!row.attempt) return row;
        const key = `${row.exercise}\n${row.trainee.toLowerCase()}\n${row.attempt.seed}`;
        const foresight = row.foresight ?? (seen.has(key) ? 'seed-seen' : null);
        seen.add(key);
        return { ...row, foresight };
      });
  }

  read(file: string, text: string): void {
    const lines = splitLines(text);
    if (!lines.some((line) => /"(format|moves|checksum)"/.test(line)))
      throw new InputError(
        'it holds no attempt: export one from the Exercises panel',
        'il ne contient aucune tentative : exportez-en une du panneau Exercices',
      );
    for (const [index, line] of lines.entries())
      if (line.trim() !== '') this.readLine(`${file}:${index + 1}`, line.trim());
  }

  private readLine(place: string, line: string): void {
    try {
      const attempt = parseAttempt(line);
      const { trainee, exercise, foresight } = attempt;
      const twin = this.graded.findIndex((each) => each.attempt?.id === attempt.id);
      const earlier = this.graded[twin];
      if (earlier && earlier.trainee.toLowerCase() !== trainee.toLowerCase()) {
        const name = excerpt(earlier.trainee);
        throw new InputError(
          `the same attempt as ${name}’s, at ${earlier.place}`,
          `la même tentative que celle de ${name}, à ${earlier.place}`,
        );
      }
      // Every export repeats the attempts before it.
      if (earlier?.debrief && JSON.stringify(earlier.attempt) === JSON.stringify(attempt)) return;
      const row = { place, trainee, exercise, attempt, foresight, debrief: this.replay(attempt), refusal: null };
      if (!earlier) this.graded.push(row);
      else if (!earlier.debrief) this.graded[twin] = { ...row, foresight: foresight ?? earlier.foresight };
      else if (row.debrief && row.attempt.result?.fills !== earlier.attempt?.result?.fills)
        throw new InputError(
          `edited: it differs from the same attempt at ${earlier.place}`,
          `modifiée : elle diffère de la même tentative à ${earlier.place}`,
        );
    } catch (error) {
      // Whatever one attempt does to the replay must not cost the class its table.
      const [trainee, exercise] = [claimed(line, 'trainee'), claimed(line, 'exercise')];
      this.graded.push({
        place,
        trainee,
        exercise,
        attempt: null,
        debrief: null,
        foresight: null,
        refusal: failureOf(error).text,
      });
    }
  }

  private exerciseOf({ exercise: id, text }: KeptAttempt): Exercise {
    const given = this.handout.exercises.find((each) => each.id === id);
    if (given && given.text !== text)
      throw new InputError(
        'its exercise is not the one that was handed out',
        'son exercice n’est pas celui qui a été distribué',
      );
    const exercise = given ?? parseExercise(text);
    if (exercise.id !== id)
      throw doesNotReplay({ en: 'it holds another exercise', fr: 'elle contient un autre exercice' });
    return exercise;
  }

  private replay(attempt: KeptAttempt): Debrief | null {
    const { seed, moves, result, text } = attempt;
    const exercise = this.exerciseOf(attempt);
    const asked = this.handout.seed ?? exercise.seed ?? seed;
    if (seed !== asked)
      throw new InputError(
        `its seed is ${seed}, and ${asked} was handed out`,
        `sa graine est ${seed}, et non ${asked}`,
      );
    if (!result) return null;
    if (moves.some(({ time }, at) => time < (moves[at - 1]?.time ?? exercise.start) || time >= exercise.end))
      throw doesNotReplay({ en: 'its orders are out of time', fr: 'ses ordres sont hors délai' });
    const key = `${seed}\n${text}`;
    if (this.latest?.key !== key) this.latest = { key, baselines: finish(Baselines.of(exercise, seed)) };
    const run = replayed(exercise, attempt);
    const debrief = this.latest.baselines.debrief(run);
    const found = resultOf(run, debrief);
    if (found.fills !== result.fills)
      throw doesNotReplay({ en: 'its orders give other fills', fr: 'ses ordres donnent d’autres exécutions' });
    if (found.score === result.score && found.passed === result.passed && found.cents === result.cents) return debrief;
    throw doesNotReplay({
      en: `its result is not its replay’s, which scores ${found.score}`,
      fr: `son résultat n’est pas celui de sa relecture, qui obtient ${found.score}`,
    });
  }
}

function replayed(exercise: Exercise, { seed, moves }: KeptAttempt): Run {
  try {
    return finish(Run.ofMoves(exercise, seed, moves));
  } catch (error) {
    throw error instanceof InputError ? doesNotReplay(error.text) : error;
  }
}
