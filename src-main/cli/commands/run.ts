import { Command } from 'commander';
import { existsSync, statSync } from 'node:fs';
import type { Exercise } from '../../../shared/exercises/exercise.ts';
import { isExercise, parseExercise } from '../../../shared/exercises/read.ts';
import { parseScenario, underRules, type Scenario } from '../../../shared/language/scenario.ts';
import { parseRules } from '../../../shared/language/set-up.ts';
import type { Lesson } from '../../../shared/lessons/lesson.ts';
import { isLesson, parseLesson } from '../../../shared/lessons/read.ts';
import { PROFILES } from '../../../shared/market/profiles.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { inFile } from '../../../shared/wording/lines-error.ts';
import { finish } from '../../../shared/work.ts';
import { filesAt } from '../../files/find.ts';
import { readFile } from '../../files/read.ts';
import { runScenario, type ScenarioRun } from '../../scenario/run.ts';
import { proveLesson } from '../../training/lessons/prove.ts';

const FAILED = 1;
const UNREADABLE = 2;

interface Options {
  readonly rules?: string;
  readonly db?: string;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function report(file: string, { failures, expectations }: ScenarioRun): void {
  const total = counted(expectations, 'expectation');
  if (failures.length === 0) console.log(`ok    ${file} (${total})`);
  else console.log(`FAIL  ${file} (${failures.length} of ${total})`);
  for (const { line, expected, actual } of failures)
    console.log(`${file}:${line}: expectation failed\n  expected: ${expected}\n  actual:   ${actual}`);
}

function prove(file: string, lesson: Lesson, { db }: Options): boolean {
  if (db !== undefined)
    throw new InputError(
      `${file}: --db saves one day, and a lesson is played many times`,
      `${file} : --db enregistre une seule séance, et une leçon est jouée plusieurs fois`,
    );
  const flaws = inFile(file, () => proveLesson(lesson));
  const tries = lesson.mistakes.flatMap((mistake) => mistake.tries).length;
  const total = `${counted(lesson.answers.length, 'answer')}, ${counted(tries, 'mistake')}`;
  console.log(`${flaws.length === 0 ? 'ok  ' : 'FAIL'}  ${file} (lesson: ${total})`);
  for (const { line, text } of flaws) console.log(`${file}:${line}: ${text.en}`);
  return flaws.length === 0;
}

async function tryOut(file: string, exercise: Exercise, { db, rules }: Options): Promise<boolean> {
  if (db !== undefined || rules !== undefined)
    throw new InputError(
      `${file}: an exercise is checked as it is written, without --db or --rules`,
      `${file} : un exercice est vérifié tel qu’il est écrit, sans --db ni --rules`,
    );
  const { proveExercise } = await import('../../training/exercises/assess.ts');
  const { flaws, seed, performances } = inFile(file, () => finish(proveExercise(exercise)));
  const costs = `the naive trader costs ${performances.naive.costs.total}, the algorithm ${performances.algorithm.costs.total}`;
  console.log(`${flaws.length === 0 ? 'ok  ' : 'FAIL'}  ${file} (exercise, seed ${seed}: ${costs})`);
  for (const { line, text } of flaws) console.log(`${file}:${line}: ${text.en}`);
  return flaws.length === 0;
}

async function save(file: string, { record, scenario }: ScenarioRun): Promise<void> {
  // Loaded only here, since SQLite and the crowd would slow every other run's start.
  const { saveRecord } = await import('../../day/run-day.ts');
  const previous = existsSync(file) && statSync(file).size > 0 ? `${file}.previous` : null;
  saveRecord(file, record, scenario.title);
  console.log(previous ? `Saved to ${file}. The day that it held is now ${previous}.` : `Saved to ${file}.`);
}

async function run(paths: readonly string[], options: Options): Promise<void> {
  const rules = options.rules === undefined ? null : inFile('--rules', () => parseRules(options.rules ?? ''));
  const ruled = (scenario: Scenario): Scenario => (rules ? underRules(scenario, rules) : scenario);
  const read = (text: string): Scenario | Lesson | Exercise =>
    isLesson(text) ? parseLesson(text) : isExercise(text) ? parseExercise(text) : parseScenario(text);
  const files = paths.flatMap((path) => filesAt(path, '.scenario'));
  if (options.db !== undefined && files.length > 1) {
    throw new InputError(
      `--db saves one day, and ${files.length} scenarios are given: run them one at a time`,
      `--db enregistre une seule séance, et ${files.length} scénarios sont indiqués : exécutez-les un à la fois`,
    );
  }
  const tally = { passed: 0, failed: 0, unreadable: 0 };
  for (const file of files) {
    try {
      if (file instanceof InputError) throw file;
      const content = readFile(file, read);
      if ('assignments' in content) {
        tally[(await tryOut(file, content, options)) ? 'passed' : 'failed']++;
        continue;
      }
      if ('scenario' in content) {
        tally[prove(file, { ...content, scenario: ruled(content.scenario) }, options) ? 'passed' : 'failed']++;
        continue;
      }
      const result = runScenario(ruled(content));
      report(file, result);
      if (options.db !== undefined) await save(options.db, result);
      tally[result.failures.length === 0 ? 'passed' : 'failed']++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      console.error(error.message);
      tally.unreadable++;
    }
  }
  const outcomes = Object.entries(tally).filter(([, count]) => count > 0);
  if (files.length > 1) console.log(`\n${outcomes.map(([outcome, count]) => `${count} ${outcome}`).join(', ')}`);
  if (tally.unreadable > 0) process.exitCode = UNREADABLE;
  else if (tally.failed > 0) process.exitCode = FAILED;
}

export const command = new Command('run')
  .description(
    'Run scenarios and check lessons and exercises. Exits 0 if every expectation holds, 1 if one fails, 2 if a file cannot be read.',
  )
  .argument('<paths...>', '.scenario files, or folders to search for them')
  .option('--rules <profile>', `use this profile instead of the files’ own: ${PROFILES.join(', ')}`)
  .option('--db <file>', 'also save the run to this SQLite file; a saved day that is there is kept as FILE.previous')
  .action(run);
