import { z } from 'zod';
import type { AccountLimits } from '../accounts/limits.ts';
import type { Money } from '../accounts/money.ts';
import type { Debrief, Foresight } from '../exercises/debrief.ts';
import type { Assignment, Exercise, Rival } from '../exercises/exercise.ts';
import { MAX_SEED } from '../language/set-up.ts';
import type { Bilingual } from '../wording/bilingual.ts';
import { sentFile } from './files.ts';
import { NO_PARAMS, request, topic } from './wire.ts';

export const EXERCISE_PRACTICE = 'exercise';

export interface ListedAttempt {
  readonly id: string;
  /** The real date and time. */
  readonly started: string;
  readonly seed: number;
  readonly foresight: Foresight | null;
  /** Null if it was left before its end. */
  readonly result: { readonly score: number; readonly passed: boolean; readonly cents: Money | null } | null;
}

export interface ListedExercise extends Pick<Exercise, 'id' | 'title' | 'brief' | 'seed' | 'passMark'> {
  /** At the desk, at the exercise's own speed. */
  readonly minutes: number;
  /** From the data folder, and not built in. */
  readonly own: boolean;
  /** The oldest first. */
  readonly attempts: readonly ListedAttempt[];
}

export interface ExerciseList {
  readonly exercises: readonly ListedExercise[];
  /** Where a trainer's own exercises go. */
  readonly folder: string;
  /** Why files were left out. */
  readonly problems: readonly Bilingual[];
}

export interface Progress {
  readonly assignment: Assignment;
  readonly filled: number;
  readonly average: Money | null;
}

export interface ExerciseState extends Pick<
  Exercise,
  'id' | 'title' | 'brief' | 'hints' | 'show' | 'start' | 'end' | 'passMark' | 'houseMayKeep'
> {
  readonly attempt: string;
  /** The id of the day that this attempt runs in. */
  readonly day: string;
  readonly seed: number;
  readonly foresight: Foresight | null;
  readonly goals: readonly Bilingual[];
  readonly limits: AccountLimits;
  /** Only those that have arrived by the instant shown. */
  readonly assignments: readonly Progress[];
  /** The house's position. */
  readonly house: number;
  /** Shares traded that no client had asked for. */
  readonly strays: number;
  /** Null until the end. */
  readonly ending: {
    readonly debrief: Debrief;
    readonly advice: readonly Bilingual[];
    /** What each rival did, as lines. */
    readonly plays: Readonly<Record<Rival, readonly string[]>>;
  } | null;
}

export const exerciseListTopic = topic<ExerciseList>()('exercises', NO_PARAMS);
/** Null while the terminal shows anything else. */
export const exerciseTopic = topic<ExerciseState | null>()('exercise', NO_PARAMS);

const id = z.string().max(100);

/** Begins an attempt, paused. With no seed it takes the file's, or else draws one. */
export const startExercise = request()(
  'exercise.start',
  z.object({ id, seed: z.int().min(0).max(MAX_SEED).optional() }),
);
/** Plays a kept attempt again, up to its debrief or to where it was left. */
export const openAttempt = request()('exercise.open', z.object({ attempt: id }));
/** Checks an exercise's file and keeps it in the data folder. */
export const addExercise = request<{ title: Bilingual }>()('exercises.add', sentFile);
export const reloadExercises = request()('exercises.reload', NO_PARAMS);
/** The text of a file for `boardlot grade`: every attempt, or those at one exercise. */
export const exportAttempts = request<{ fileName: string; text: string }>()(
  'exercises.export',
  z.object({ trainee: z.string().trim().min(1).max(100), id: id.optional() }),
);
