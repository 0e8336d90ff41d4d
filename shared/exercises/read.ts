import { LIMIT_NAMES, type HardLimits } from '../accounts/limits.ts';
import { choiceOf, givenTwice, WordError, type Line, type Word } from '../language/line.ts';
import { splitLines, type Scenario } from '../language/scenario.ts';
import { MAX_SEED } from '../language/set-up.ts';
import { priceOf, quantityOf, timeOf, wholeNumberOf } from '../language/values.ts';
import { firstProblems, LessonReader, MAX_LESSON_LINES, readAroundScenario } from '../lessons/read.ts';
import { DAY_KINDS, type DayKind } from '../market/day.ts';
import { MAX_QUANTITY } from '../market/lots.ts';
import { symbolSpec } from '../market/setup.ts';
import { asPrice } from '../market/price.ts';
import { HOUR_MS, type Hours, type Time } from '../market/time.ts';
import { BELL } from '../market/venues.ts';
import { lineError, readEach, type Remark } from '../wording/lines-error.ts';
import { accountFor, BENCHMARKS, HOUSE, RIVALS } from './exercise.ts';
import type { Assignment, Exercise, Rival, RivalPlay } from './exercise.ts';
import { stepsOf, usualPlay } from './plays.ts';

export const EXERCISE_EXTENSION = '.exercise';

const AS_IN_A_LESSON = ['exercise', 'title', 'topic', 'brief', 'hint', 'debrief', 'fr', 'show', 'goal', 'when'];
/** Lines of one whole number, with its least and its greatest. */
const NUMBERS = {
  speed: [1, 30],
  seed: [0, MAX_SEED],
  pass: [1, 100],
  risk: [0, 300],
  leak: [0, MAX_QUANTITY],
} as const;
const WORDS = [
  ...[...AS_IN_A_LESSON, ...Object.keys(NUMBERS), ...RIVALS],
  ...['end', 'day', 'order', 'offer', 'house', 'limit', 'headline'],
];
const LONGEST_MS = 2 * HOUR_MS;
const MOST_ASSIGNMENTS = 100;

export function isExercise(text: string): boolean {
  return /^[ \t]*exercise[ \t]+[^\s:]/im.test(text);
}

/** Reads an exercise, or throws a `LinesError`. What is not an exercise's own line is read as a scenario. */
export function parseExercise(text: string): Exercise {
  const sources = splitLines(text);
  if (sources.length > MAX_LESSON_LINES)
    throw lineError(
      MAX_LESSON_LINES + 1,
      'an exercise has at most 5,000 lines',
      'un exercice compte au plus 5 000 lignes',
    );
  if (!isExercise(text))
    throw lineError(1, 'an exercise needs a line "exercise …"', 'un exercice exige une ligne « exercise … »');
  const reader = new ExerciseReader();
  return reader.exerciseOn(readAroundScenario(sources, WORDS, reader), sources.join('\n').trimEnd());
}

function clientOf(word: Word): string {
  const name = word.text.toUpperCase();
  if (/^[A-Z][A-Z0-9_-]{0,15}$/.test(name) && ![HOUSE.name, 'BUY', 'SELL'].includes(name)) return name;
  throw new WordError(
    word,
    `"${word.text}" cannot be a client: use up to 16 letters, digits and dashes, and not HOUSE, BUY or SELL`,
    `« ${word.text} » ne peut pas nommer un client : au plus 16 lettres, chiffres ou tirets, et ni HOUSE, ni BUY, ni SELL`,
  );
}

function readAssignment(type: Assignment['type'], line: Line, number: number): Assignment {
  const [time, client] = [timeOf(line.need('TIME')), clientOf(line.need('CLIENT'))];
  const head = {
    line: number,
    time,
    client,
    side: line.choice(['buy', 'sell']),
    quantity: quantityOf(line.need('QTY')),
  };
  const given = line.pairs(type === 'offer' ? ['until', 'commission'] : ['until', 'against', 'account']);
  const until = timeOf(given.until ?? line.need('until=TIME'));
  if (type === 'offer')
    return { ...head, type, until, commission: priceOf(given.commission ?? line.need('commission=P'), true) };
  const retail = given.account !== undefined && choiceOf(given.account, ['client', 'retail']) === 'retail';
  return { ...head, type, until, retail, benchmark: given.against ? choiceOf(given.against, BENCHMARKS) : 'arrival' };
}

/** An assignment, or with none the house's own book, and the lines that say how the rivals play it. */
interface Part {
  readonly assignment: Assignment | null;
  readonly plays: Partial<Record<Rival, { readonly line: number; readonly text: string }>>;
}

class ExerciseReader {
  private readonly lesson = new LessonReader();
  /** Where each line that may stand only once was found. */
  private readonly lines = new Map<string, number>();
  private readonly numbers = new Map<string, number>();
  private readonly parts: Part[] = [];
  private readonly limits = new Map<string, { readonly line: number; readonly limits: HardLimits }>();
  private readonly headlines: (Hours & { readonly line: number })[] = [];
  private kind: DayKind = 'normal';
  private end: Time = 0;
  private keep = 0;

  read(line: Line, number: number): void {
    if (AS_IN_A_LESSON.includes(line.peek().lower)) return this.lesson.read(line, number);
    const word = line.next();
    const name = word.lower;
    if (name === 'order' || name === 'offer') {
      // A fault in this line should not be blamed on its plays too.
      this.parts.push({ assignment: null, plays: {} });
      this.parts.splice(-1, 1, { assignment: readAssignment(name, line, number), plays: {} });
    } else if (name === 'naive' || name === 'algorithm') this.readPlay(word, name, line, number);
    else if (name === 'limit') this.readLimit(line, number);
    else if (name === 'headline') {
      const from = timeOf(line.need('TIME'));
      const { until } = line.pairs(['until']);
      this.headlines.push({ line: number, from, to: until ? timeOf(until) : from });
    } else this.readSingle(word, line, number);
    line.end();
  }

  exerciseOn(scenario: Scenario, text: string): Exercise {
    const { numbers, end, kind } = this;
    const { id, line, title, topic, brief, hints, debrief, show, goals } = this.lesson.lessonOn(scenario);
    const assignments = this.parts.flatMap(({ assignment }) => assignment ?? []).sort((a, b) => a.time - b.time);
    const hasHouse = this.lines.has('house') || assignments.some(({ type }) => type === 'offer');
    const accounts = [...assignments.map(accountFor), ...(hasHouse ? [HOUSE] : [])];
    const exercise = {
      ...{ id, line, title, topic, brief, hints, debrief, show, goals, scenario, text, end, kind, assignments },
      symbol: scenario.symbols[0] ?? symbolSpec('', asPrice(1)),
      start: scenario.start,
      speed: numbers.get('speed') ?? 1,
      seed: numbers.get('seed') ?? null,
      passMark: numbers.get('pass') ?? 70,
      riskCharge: numbers.get('risk') ?? 25,
      leak: numbers.get('leak') ?? null,
      houseMayKeep: hasHouse ? this.keep : null,
      accounts: accounts.filter(({ name }, at) => accounts.findIndex((each) => each.name === name) === at),
      limits: Object.fromEntries([...this.limits].map(([name, { limits }]) => [name, limits])),
      headlines: this.headlines.map(({ from, to }) => ({ from, to })),
    };
    const gaps = [...this.gapsInMarket(exercise), ...this.gapsInWork(exercise)];
    if (gaps.length > 0) throw firstProblems(gaps);
    return {
      ...exercise,
      plays: { naive: this.playsOf('naive', exercise), algorithm: this.playsOf('algorithm', exercise) },
    };
  }

  private gapsInMarket({ line, title, scenario, start, end }: Omit<Exercise, 'plays'>): Remark[] {
    const gaps: Remark[] = [];
    const add = (at: number, en: string, fr: string): void => void gaps.push({ line: at, text: { en, fr } });
    const endLine = this.lines.get('end');
    for (const word of [!title.en && 'title', !endLine && 'end'])
      if (word) add(line, `an exercise needs a line "${word} …"`, `un exercice exige une ligne « ${word} … »`);
    if (scenario.symbols.length > 1) add(line, 'an exercise has one symbol', 'un exercice n’a qu’un symbole');
    if (endLine && (end <= start || end - start > LONGEST_MS))
      add(
        endLine,
        'the end must come after the start, by two hours at most',
        'la fin doit suivre le début, de deux heures au plus',
      );
    else if (endLine && (start < BELL.earlyOpen || start >= BELL.close || end <= BELL.open || end > BELL.end))
      add(
        endLine,
        'an exercise lies between 08:30 and 17:00, and takes in a part of the session',
        'un exercice se situe entre 08:30 et 17:00, et couvre une partie de la séance',
      );
    for (const step of scenario.steps) {
      if (step.type === 'expect' || step.type === 'skip')
        add(
          step.line,
          'an exercise has no expectations: write a goal',
          'un exercice n’a pas d’attentes : écrivez un objectif',
        );
      else if (step.type === 'command' && 'account' in step.command && step.command.broker === scenario.member)
        add(step.line, 'a prepared order needs another broker=', 'un ordre préparé exige un autre broker=');
    }
    return gaps;
  }

  private gapsInWork({ line, start, end, assignments, accounts, goals }: Omit<Exercise, 'plays'>): Remark[] {
    const gaps: Remark[] = [];
    const add = (at: number, en: string, fr: string): void => void gaps.push({ line: at, text: { en, fr } });
    const outside = [
      'its times must lie between the start and the end, in order',
      'ses heures doivent se suivre, entre le début et la fin',
    ] as const;
    if (accounts.length === 0 || assignments.length > MOST_ASSIGNMENTS)
      add(
        line,
        'an exercise needs 1 to 100 "order", "offer" or "house" lines',
        'un exercice exige de 1 à 100 lignes « order », « offer » ou « house »',
      );
    for (const each of assignments) {
      const { name, type } = accountFor(each);
      if (end > 0 && (each.time < start || each.until <= each.time || each.until > end)) add(each.line, ...outside);
      if (accounts.some((account) => account.name === name && account.type !== type))
        add(
          each.line,
          `${name} cannot be both a retail client and another`,
          `${name} ne peut pas être à la fois de détail et autre`,
        );
      if (
        each.type === 'order' &&
        (each.benchmark === 'open' ? each.time >= BELL.open : each.benchmark === 'close' && each.until < BELL.tsxClose)
      )
        add(
          each.line,
          'an order against the open arrives before 09:30, and one against the close lasts until 16:05',
          'un ordre mesuré à l’ouverture arrive avant 09:30, et un ordre mesuré à la clôture dure jusqu’à 16:05',
        );
    }
    for (const each of this.headlines)
      if (end > 0 && (each.from <= start || each.to < each.from || each.to >= end)) add(each.line, ...outside);
    for (const [name, each] of this.limits)
      if (!accounts.some((account) => account.name === name))
        add(each.line, `unknown account ${name}`, `compte inconnu : ${name}`);
    for (const goal of goals)
      if (goal.when.length === 0)
        add(goal.line, 'a "when" line must follow this one', 'une ligne « when » doit suivre celle-ci');
    return gaps;
  }

  private playsOf(rival: Rival, { symbol, start, end }: Omit<Exercise, 'plays'>): RivalPlay[] {
    const plays = this.parts.flatMap(({ assignment, plays: written }) => {
      const usual = assignment && { line: assignment.line, text: usualPlay(assignment, rival, symbol, end) };
      const play = written[rival] ?? usual;
      return play
        ? [{ ...play, time: assignment?.time ?? start, account: assignment ? accountFor(assignment) : HOUSE }]
        : [];
    });
    return readEach(plays, (play) => ({ ...play, steps: stepsOf(play.text, symbol, play.time) }));
  }

  private readPlay(word: Word, rival: Rival, line: Line, number: number): void {
    const part = this.parts.at(-1);
    if (!part)
      throw new WordError(
        word,
        `"${word.text}" must follow: order, offer, house`,
        `« ${word.text} » doit suivre : order, offer, house`,
      );
    if (part.plays[rival]) throw givenTwice(word);
    if (line.done) line.need('ACTION');
    part.plays[rival] = { line: number, text: line.rest() };
  }

  private readLimit(line: Line, number: number): void {
    const account = line.need('ACCOUNT');
    if (this.limits.has(account.text.toUpperCase())) throw givenTwice(account);
    if (line.done) line.need('size=N');
    const given = Object.entries(line.pairs(LIMIT_NAMES)).map(([name, word]) => [name, quantityOf(word)] as const);
    this.limits.set(account.text.toUpperCase(), { line: number, limits: Object.fromEntries(given) });
  }

  private readSingle(word: Word, line: Line, number: number): void {
    const name = word.lower;
    if (this.lines.has(name)) throw givenTwice(word);
    this.lines.set(name, number);
    if (name === 'end') this.end = timeOf(line.need('TIME'));
    else if (name === 'day') this.kind = line.choice(DAY_KINDS);
    else if (name === 'house') {
      this.parts.push({ assignment: null, plays: {} });
      const { keep } = line.pairs(['keep']);
      this.keep = keep ? wholeNumberOf(keep, 0, MAX_QUANTITY) : 0;
    } else {
      const [least, most] = NUMBERS[name as keyof typeof NUMBERS];
      this.numbers.set(name, wholeNumberOf(line.need('N'), least, most));
    }
  }
}
