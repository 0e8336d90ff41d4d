import type { Scenario } from '../language/scenario.ts';
import type { RuleId } from '../rules/catalogue.ts';
import type { Bilingual } from '../wording/bilingual.ts';
import type { Condition } from './condition.ts';

/** The learner's turn. It comes between the scenario's steps above and below its line. */
export interface Task {
  readonly line: number;
  readonly text: Bilingual;
}

/** What a learner might do: for each task in turn, lines as they are typed in the command bar. */
export interface Play {
  readonly line: number;
  readonly turns: readonly (readonly string[])[];
}

/** A lesson is passed when all its goals are met. */
export interface Goal {
  readonly line: number;
  readonly text: Bilingual;
  readonly when: Condition;
}

/** A known way to miss the goals. It is explained only to a learner who missed one. */
export interface Mistake extends Goal {
  readonly rule: RuleId;
  readonly tries: readonly Play[];
}

export interface Lesson {
  /** Progress is stored under it. */
  readonly id: string;
  readonly line: number;
  readonly title: Bilingual;
  readonly topic: Bilingual | null;
  readonly brief: readonly Bilingual[];
  readonly tasks: readonly Task[];
  readonly hints: readonly Bilingual[];
  readonly debrief: readonly Bilingual[];
  /** Panels to bring to the front, and `xray`. */
  readonly show: readonly string[];
  readonly goals: readonly Goal[];
  readonly mistakes: readonly Mistake[];
  /** The first is the model answer. */
  readonly answers: readonly Play[];
  readonly scenario: Scenario;
}

export interface Finding {
  readonly text: Bilingual;
  readonly rule: RuleId | null;
}

export interface GoalResult {
  readonly text: Bilingual;
  readonly met: boolean;
  /** The figure that missed it. */
  readonly measured: Bilingual | null;
}

export interface Grade {
  readonly passed: boolean;
  readonly goals: readonly GoalResult[];
  /** What no lesson allows. One is enough to fail. */
  readonly fouls: readonly Finding[];
  readonly mistakes: readonly Finding[];
}
