import { Command } from 'commander';
import { parseExercise } from '../../../shared/exercises/read.ts';
import { MAX_SEED } from '../../../shared/language/set-up.ts';
import { writeCsv } from '../../../shared/reports/csv.ts';
import { both } from '../../../shared/reports/labels.ts';
import { brief, column, detail, figure, sheetOf, type Column } from '../../../shared/reports/sheet.ts';
import { type Bilingual, type Language } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { inFile } from '../../../shared/wording/lines-error.ts';
import { filesAt } from '../../files/find.ts';
import { readBytes, readFile, reading } from '../../files/read.ts';
import { ATTEMPTS_EXTENSION, textOfAttempts } from '../../training/exercises/attempt.ts';
import { Grader, versionOf, type Graded } from '../../training/exercises/grading.ts';
import { EXERCISES } from '../../training/exercises/library.ts';
import { filesIn } from '../../training/library.ts';
import { languageOption, repeated, wholeNumberIn } from '../options.ts';
import { textTable } from '../text-table.ts';

const REFUSED = 1;
const UNREADABLE = 2;

interface Options {
  readonly csv?: boolean;
  readonly exercise: readonly string[];
  readonly seed?: string;
  readonly lang: Language;
}

const PRACTICE = {
  'went-back': both('went back in time', 'retour dans le temps'),
  'seed-seen': both('had already seen this seed', 'graine déjà vue'),
};

function verdictOf({ refusal, debrief, foresight }: Graded): Bilingual {
  if (refusal) return both('not graded', 'non notée');
  if (!debrief) return both('unfinished', 'inachevée');
  if (foresight) return both('practice', 'entraînement');
  return debrief.passed ? both('pass', 'réussite') : both('fail', 'échec');
}

function noteOf({ refusal, foresight, debrief }: Graded): Bilingual | null {
  return refusal ?? (foresight ? PRACTICE[foresight] : (debrief?.failure ?? null));
}

const COLUMNS: readonly Column<Graded>[] = [
  column('Trainee', 'Stagiaire', ({ trainee }) => trainee),
  column('Exercise', 'Exercice', ({ exercise }) => exercise),
  column('Seed', 'Graine', ({ attempt }) => attempt?.seed),
  column('Result', 'Résultat', (row, language) => verdictOf(row)[language]),
  column('Score', 'Note', ({ debrief, foresight }) => (foresight ? null : debrief?.score)),
  column('¢ a share', '¢ par action', ({ debrief }) => figure(debrief?.performances.trainee.cents ?? null)),
  column('Cost $', 'Coût $', ({ debrief }) => figure(debrief?.performances.trainee.costs.total ?? null)),
  column('Naive $', 'Naïf $', ({ debrief }) => figure(debrief?.performances.naive.costs.total ?? null)),
  column('Algorithm $', 'Algorithme $', ({ debrief }) => figure(debrief?.performances.algorithm.costs.total ?? null)),
  column('Remark', 'Remarque', (row, language) => noteOf(row)?.[language]),
  detail('Shares', 'Actions', ({ debrief }) => debrief?.performances.trainee.shares),
  detail('Started (UTC)', 'Début (UTC)', ({ attempt }) => attempt?.started),
  detail('Version of the exercise', 'Version de l’exercice', ({ attempt }) => attempt && versionOf(attempt.text)),
  detail('File', 'Fichier', ({ place }) => place),
];

/** Without the trainer's file there is no telling which version is the true one, so all are named. */
function versionWarnings(rows: readonly Graded[]): Bilingual[] {
  return [...Map.groupBy(rows, ({ exercise }) => exercise)].flatMap(([id, attempts]) => {
    const played = attempts.flatMap(({ trainee, attempt }) => (attempt ? [{ trainee, text: attempt.text }] : []));
    const versions = Array.from(
      Map.groupBy(played, ({ text }) => versionOf(text)),
      ([version, some]) =>
        `${version} (${[...new Set(some.map(({ trainee }) => JSON.stringify(trainee)))].join(', ')})`,
    );
    if (versions.length < 2) return [];
    return both(
      `the exercise ${id} comes in several versions: ${versions.join(', ')}. Name the right file with --exercise.`,
      `l’exercice ${id} existe en plusieurs versions : ${versions.join(', ')}. Indiquez le bon fichier avec --exercise.`,
    );
  });
}

function grade(paths: readonly string[], { csv, exercise, seed, lang }: Options): void {
  const given = [...exercise, ...filesIn(EXERCISES.builtIn, EXERCISES.extension)];
  const grader = new Grader({
    exercises: given.map((file) => readFile(file, parseExercise)),
    seed: seed === undefined ? null : wholeNumberIn('--seed', seed, 0, MAX_SEED),
  });
  const unreadable: Bilingual[] = [];
  for (const file of paths.flatMap((path) => filesAt(path, ATTEMPTS_EXTENSION))) {
    try {
      if (file instanceof InputError) throw file;
      inFile(file, () => grader.read(file, textOfAttempts(reading(() => readBytes(file)))));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unreadable.push(error.text);
    }
  }
  const { rows } = grader;
  if (csv) process.stdout.write(writeCsv(sheetOf(COLUMNS, rows, lang), lang));
  else if (rows.length > 0) console.log(textTable(sheetOf(brief(COLUMNS), rows, lang), lang));
  const refusals = rows.flatMap(({ place, refusal }) =>
    refusal ? [both(`${place}: ${refusal.en}`, `${place} : ${refusal.fr}`)] : [],
  );
  const problems = [...unreadable, ...refusals, ...versionWarnings(rows)];
  for (const problem of problems) console.error(problem[lang]);
  if (problems.length > 0) process.exitCode = unreadable.length > 0 ? UNREADABLE : REFUSED;
}

export const command = new Command('grade')
  .description(
    'Replay trainees’ attempts at exercises and print the class’s table. Exits 1 if an attempt is edited or damaged, 2 if a file cannot be read; the others are still graded.',
  )
  .argument('<paths...>', 'exported .attempts files, or folders to search for them')
  .option('--csv', 'print the table as CSV, with more columns')
  .option(
    '--exercise <file>',
    'the file that was handed out, to refuse attempts at an altered copy; may be repeated',
    repeated,
    [],
  )
  .option('--seed <n>', 'the seed that was handed out, to refuse attempts on another')
  .addOption(languageOption('the table'))
  .action(grade);
