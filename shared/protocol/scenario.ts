import { z } from 'zod';
import type { FailedExpectation } from '../language/expectations.ts';
import { PROFILES } from '../market/profiles.ts';
import { LANGUAGES } from '../wording/bilingual.ts';
import type { Comparison } from './comparison.ts';
import { NO_PARAMS, request, topic } from './wire.ts';

export const SCENARIO_PRACTICE = 'scenario';

/** Of the failures of a run, and of the differences of a comparison. */
export const MOST_LISTED = 1_000;

/** How far the scenario on screen has run. */
export interface ScenarioProgress {
  /** The key that it was started with. */
  readonly key: string;
  /** The id of the day that it runs in. */
  readonly day: string;
  /** The line that a step would run; null at the end. */
  readonly nextLine: number | null;
  readonly stepsDone: number;
  readonly steps: number;
  readonly expectations: number;
  readonly failed: number;
  readonly failures: readonly FailedExpectation[];
}

/** Null while the terminal shows anything else. */
export const scenarioTopic = topic<ScenarioProgress | null>()('scenario', NO_PARAMS);

/** Puts a scenario's market in the place of the trading day, and runs its first `steps`. */
export const startScenario = request<ScenarioProgress>()(
  'scenario.start',
  z.object({ key: z.string().max(100), text: z.string(), steps: z.int().min(0) }),
);

/** Runs more steps. To go back, start again with fewer. */
export const stepScenario = request<ScenarioProgress>()('scenario.step', z.object({ steps: z.int().min(1) }));

export const compareScenario = request<Comparison & { readonly unlisted: number }>()(
  'scenario.compare',
  z.object({ text: z.string(), profiles: z.tuple([z.enum(PROFILES), z.enum(PROFILES)]), language: z.enum(LANGUAGES) }),
);
