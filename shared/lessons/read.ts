import { givenTwice, Line, WordError, type Word } from '../language/line.ts';
import { parseScenario, ScenarioError, splitLines, type Scenario } from '../language/scenario.ts';
import { ruleOf } from '../language/values.ts';
import type { Bilingual } from '../wording/bilingual.ts';
import { lineError, LinesError, MOST_PROBLEMS, type Remark } from '../wording/lines-error.ts';
import { readCondition, type Clause } from './condition.ts';
import type { Goal, Lesson, Mistake, Play, Task } from './lesson.ts';

export const MAX_LESSON_LINES = 5_000;

const WORDS = [
  ...['lesson', 'title', 'topic', 'brief', 'task', 'hint', 'debrief', 'fr', 'show'],
  ...['goal', 'mistake', 'when', 'try', 'answer'],
];
const SHOWN = ['xray', 'level2', 'ladder', 'tape', 'auction', 'orders', 'fills', 'positions', 'reports'];

/** Whether a scenario's text is a lesson's. */
export function isLesson(text: string): boolean {
  return /^[ \t]*lesson[ \t]+[^\s:]/im.test(text);
}

/** Reads a lesson, or throws a `LinesError`. What is not a lesson's own line is read as a scenario. */
export function parseLesson(text: string): Lesson {
  const sources = splitLines(text);
  if (sources.length > MAX_LESSON_LINES)
    throw lineError(MAX_LESSON_LINES + 1, 'a lesson has at most 5,000 lines', 'une leçon compte au plus 5 000 lignes');
  const reader = new LessonReader();
  const lesson = reader.lessonOn(readAroundScenario(sources, WORDS, reader));
  const gaps = gapsIn(lesson);
  if (gaps.length > 0) throw firstProblems(gaps);
  return lesson;
}

export function firstProblems(problems: readonly Remark[]): LinesError {
  return new LinesError(problems.toSorted((a, b) => a.line - b.line).slice(0, MOST_PROBLEMS));
}

/** Gives `reader` the lines that start with one of `words`, and reads the others as a scenario. */
export function readAroundScenario(
  sources: readonly string[],
  words: readonly string[],
  reader: Pick<LessonReader, 'read'>,
): Scenario {
  const problems: Remark[] = [];
  const others = sources.map((source, index) => {
    const line = new Line(source);
    if (!words.includes(line.peek().lower) || line.peek(1).text.startsWith(':')) return source;
    try {
      reader.read(line, index + 1);
    } catch (error) {
      if (!(error instanceof WordError)) throw error;
      problems.push({ line: index + 1, text: error.text });
    }
    return '';
  });
  let scenario: Scenario | null = null;
  try {
    scenario = parseScenario(others.join('\n'));
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    problems.push(...error.problems);
  }
  if (scenario && problems.length === 0) return scenario;
  throw firstProblems(problems);
}

function gapsIn({ id, line, title, tasks, goals, mistakes, answers, scenario }: Lesson): Remark[] {
  const gaps: Remark[] = [];
  const add = (at: number, en: string, fr: string): void => void gaps.push({ line: at, text: { en, fr } });
  const needed = { lesson: id, title: title.en, task: tasks, goal: goals, answer: answers };
  for (const [word, given] of Object.entries(needed))
    if (given.length === 0) add(line, `a lesson needs a line "${word} …"`, `une leçon exige une ligne « ${word} … »`);
  for (const check of [...goals, ...mistakes])
    if (check.when.length === 0)
      add(check.line, 'a "when" line must follow this one', 'une ligne « when » doit suivre celle-ci');
  for (const [index, task] of tasks.entries()) {
    const now = scenario.steps.findLast((step) => step.line < task.line && step.type === 'clock');
    const next = scenario.steps.find((step) => step.line > task.line);
    const moves = next?.type === 'clock' && next.time > (now?.type === 'clock' ? now.time : scenario.start);
    if (!moves || next.line > (tasks[index + 1]?.line ?? Infinity))
      add(
        task.line,
        'the next action after a task must move the clock on, with "at" or "wait"',
        'l’action qui suit une tâche doit faire avancer l’horloge, avec « at » ou « wait »',
      );
  }
  for (const play of [...answers, ...mistakes.flatMap(({ tries }) => tries)])
    if (tasks.length > 0 && play.turns.length > tasks.length)
      add(play.line, '"next" goes past the last task', '« next » dépasse la dernière tâche');
  return gaps;
}

function misplaced(word: Word, above: string): WordError {
  return new WordError(word, `"${word.text}" must follow: ${above}`, `« ${word.text} » doit suivre : ${above}`);
}

/** Actions with `;` between them. `next` lets the market move on to the next task. */
function readPlay(line: Line, number: number): Play {
  if (line.done) line.need('ACTION');
  const turns: string[][] = [[]];
  for (const action of line.rest().split(';')) {
    if (action.trim().toLowerCase() === 'next') turns.push([]);
    else if (action.trim() !== '') turns.at(-1)?.push(action.trim());
  }
  return { line: number, turns };
}

function readId(line: Line): string {
  const word = line.need('ID');
  if (/^[a-z0-9][a-z0-9-]{0,59}$/.test(word.lower)) return word.lower;
  throw new WordError(
    word,
    `"${word.text}" cannot be an id: use up to 60 letters, digits and dashes`,
    `« ${word.text} » ne peut pas servir d’identifiant : au plus 60 lettres, chiffres ou tirets`,
  );
}

export class LessonReader {
  private head = { id: '', line: 1 };
  private readonly single = new Map<string, Bilingual>();
  private readonly texts = { brief: [] as Bilingual[], hint: [] as Bilingual[], debrief: [] as Bilingual[] };
  private readonly show: string[] = [];
  private readonly tasks: Task[] = [];
  private readonly goals: Goal[] = [];
  private readonly mistakes: Mistake[] = [];
  private readonly answers: Play[] = [];
  /** What `fr`, `when` and `try` lines add to. */
  private untranslated: { fr: string } | null = null;
  private clauses: Clause[] | null = null;
  private tries: Play[] | null = null;

  read(line: Line, number: number): void {
    const word = line.next();
    const name = word.lower;
    if (name === 'lesson' || name === 'exercise') {
      if (this.head.id) throw givenTwice(word);
      this.head = { id: readId(line), line: number };
    } else if (name === 'title' || name === 'topic') {
      if (this.single.has(name)) throw givenTwice(word);
      this.single.set(name, this.readText(line));
    } else if (name === 'brief' || name === 'hint' || name === 'debrief') this.texts[name].push(this.readText(line));
    else if (name === 'task') this.tasks.push({ line: number, text: this.readText(line) });
    else if (name === 'answer') this.answers.push(readPlay(line, number));
    else if (name === 'show') while (!line.done) this.show.push(line.choice(SHOWN));
    else if (name === 'goal' || name === 'mistake') this.readCheck(name, line, number);
    else this.readAddition(word, line, number);
    line.end();
  }

  lessonOn(scenario: Scenario): Lesson {
    const { head, single, texts, show, tasks, goals, mistakes, answers } = this;
    const title = single.get('title') ?? { en: '', fr: '' };
    const { brief, hint: hints, debrief } = texts;
    const topic = single.get('topic') ?? null;
    return { ...head, title, topic, brief, hints, debrief, show, tasks, goals, mistakes, answers, scenario };
  }

  /** It stands for both languages until an `fr` line gives the French. */
  private readText(line: Line): Bilingual {
    const text = { en: '', fr: '' };
    this.untranslated = text;
    if (line.done) line.need('TEXT');
    text.en = text.fr = line.rest();
    return text;
  }

  private readCheck(name: 'goal' | 'mistake', line: Line, number: number): void {
    const when = (this.clauses = []);
    const tries = (this.tries = name === 'mistake' ? [] : null);
    // A fault in this line should not be blamed on its translation too.
    this.untranslated = { fr: '' };
    if (!tries) return void this.goals.push({ line: number, text: this.readText(line), when });
    const rule = ruleOf(line.need('RULE'));
    this.mistakes.push({ line: number, rule, text: this.readText(line), when, tries });
  }

  private readAddition(word: Word, line: Line, number: number): void {
    if (word.lower === 'fr') {
      if (!this.untranslated) throw misplaced(word, 'title, topic, brief, task, hint, debrief, goal, mistake');
      if (line.done) line.need('TEXT');
      this.untranslated.fr = line.rest();
      this.untranslated = null;
    } else if (word.lower === 'when') {
      if (!this.clauses) throw misplaced(word, 'goal, mistake');
      this.clauses.push(...readCondition(line));
    } else {
      if (!this.tries) throw misplaced(word, 'mistake');
      this.tries.push(readPlay(line, number));
    }
  }
}
