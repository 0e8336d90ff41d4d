import { symbolOf } from '../../shared/market/commands.ts';
import { formatShortTime } from '../../shared/market/time.ts';
import { describeRequest } from '../../shared/wording/sentence.ts';
import { Voice } from '../../shared/wording/voice.ts';
import { STEPS_BETWEEN_PAUSES, type Work } from '../../shared/work.ts';
import type { Subject } from '../explain/subject.ts';
import { fold } from './fold.ts';
import { lifeOf, type Life, type Moment } from './moments.ts';
import type { Extent } from './outcome.ts';
import { scenesOf } from './scenes.ts';
import { perform, shrink, type Cue, type Script } from './script.ts';
import { Stage, type Staging } from './staging.ts';

export interface Case {
  readonly text: string;
  /** `history` is the day's own commands, or some of them; `staged` has stand-ins for the other orders. */
  readonly method: 'history' | 'staged';
  readonly extent: Extent;
}

/** A history this short is its own best case. */
const SHORT_HISTORY = 60;
const LINES_WANTED = 250;
const LINES_AT_MOST = 400;
/** A case that goes on to the order's end is worth more lines than one that stops early. */
const LINES_TO_THE_END = 600;
/** Each takes at least four lines. */
const MOST_CHANGES = 90;
/** How many of the first and last changes a folded case keeps as they were. */
const FOLDS = [
  [10, 3],
  [1, 1],
] as const;
const STARTS = [40, 10, 1];
/** Commands that shrinking may run, which keeps it to a few seconds. */
const SHRINK_BUDGET = 600_000;

const CAVEATS: Readonly<Record<Extent, readonly string[]>> = {
  whole: [],
  folded: ['# To stay short, the fills between the first and the last are added up by price. The totals are the same.'],
  start: ['# The order went on trading after this; the case stops here to stay short.'],
};

const STAGINGS: readonly Staging[] = [
  { timing: 'late', stay: true, splitDisplays: false, wholeBooks: false },
  { timing: 'late', stay: false, splitDisplays: false, wholeBooks: false },
  { timing: 'late', stay: true, splitDisplays: true, wholeBooks: false },
  { timing: 'true', stay: true, splitDisplays: false, wholeBooks: false },
  { timing: 'true', stay: true, splitDisplays: true, wholeBooks: false },
  { timing: 'late', stay: true, splitDisplays: false, wholeBooks: true },
  { timing: 'true', stay: true, splitDisplays: false, wholeBooks: true },
];

/** The symbol's own commands up to the order's last moment; null if there are more than `most`. */
function* historyOf({ record, request, until }: Subject, life: Life, most: number): Work<Cue[] | null> {
  const last = life.moments.at(-1)?.step ?? { time: until.time, input: null };
  const finishedByClock = last.input === null && life.moments.at(-1)?.role !== 'end';
  const cues: Cue[] = [];
  let position = 0;
  for (const { time, command } of record.inputs(0)) {
    if (position++ >= until.position || time > last.time || (time === last.time && finishedByClock)) break;
    if (position % (10 * STEPS_BETWEEN_PAUSES) === 0) yield;
    if ((symbolOf(command) ?? request.symbol) !== request.symbol) continue;
    const group = 'id' in command && command.id !== request.id ? command.id : undefined;
    if (cues.push({ do: 'send', time, rank: [], command, group }) > most) return null;
  }
  return [...cues, { do: 'wait', time: last.time, rank: [] }];
}

/** The moments up to so many changes after the order's entry. */
function firstOf(moments: readonly Moment[], changes: number): readonly Moment[] {
  const last = moments
    .filter(({ role }) => role === 'change')
    .slice(0, changes)
    .at(-1);
  return last ? moments.slice(0, moments.indexOf(last) + 1) : moments;
}

function* stage(subject: Subject, life: Life, moments: readonly Moment[], extent: Extent): Work<Case | null> {
  const scenes = yield* scenesOf(subject, moments);
  const base = scriptFor(subject, extent);
  const dealer = scenes[0]?.dealer ?? null;
  const setup = { ...base.setup, symbols: base.setup.symbols.map((spec) => ({ ...spec, dealer })) };
  const outcome = extent === 'start' ? (moments.at(-1)?.outcome() ?? '') : life.outcomes[extent];
  const plain = scenes.filter(({ moment }) => moment.role !== 'miss');
  for (const staging of STAGINGS) {
    for (const shown of plain.length < scenes.length ? [scenes, plain] : [scenes]) {
      const script = { ...base, setup, cues: new Stage(subject, setup, staging).cuesFor(shown, life) };
      if ((yield* perform(script)).outcome !== outcome) continue;
      const { lines } = yield* shrink(script, outcome, LINES_WANTED, SHRINK_BUDGET);
      return write(subject, lines, 'staged', extent);
    }
  }
  return null;
}

function* fromHistory(subject: Subject, life: Life, most: number): Work<Case | null> {
  const cues = yield* historyOf(subject, life, most);
  if (!cues) return null;
  const script = { ...scriptFor(subject, 'whole'), cues };
  const enough = cues.length > SHORT_HISTORY + 1 ? SHORT_HISTORY : Infinity;
  const { lines } = yield* shrink(script, life.outcomes.whole, enough, SHRINK_BUDGET);
  return write(subject, lines, 'history', 'whole');
}

function scriptFor({ record: { setup, member }, request }: Subject, extent: Extent): Omit<Script, 'cues'> {
  const symbols = setup.symbols.filter((spec) => spec.name === request.symbol);
  return { setup: { ...setup, symbols }, member, id: request.id, extent };
}

function write({ request, entered }: Subject, lines: readonly string[], method: Case['method'], extent: Extent): Case {
  const title = `Order ${request.id} at ${formatShortTime(entered)}: ${describeRequest(request, new Voice('en'))}`;
  const comments = [
    '# From Boardlot, a simulator affiliated with no exchange. Run it with: boardlot run FILE',
    ...(method === 'staged'
      ? ['# The other orders are those that mattered, as they stood then. Each leaves once it has played its part.']
      : []),
    ...CAVEATS[extent],
  ];
  return { text: `${[`title ${title}`, ...comments, ...lines].join('\n')}\n`, method, extent };
}

/** The ways to make a case, from the most faithful to the least. */
function* attempts(subject: Subject, life: Life, enough: () => boolean): Generator<Work<Case | null>> {
  const { moments } = life;
  const changes = moments.filter(({ role }) => role === 'change').length;
  const history = fromHistory(subject, life, Infinity);
  const few = changes <= MOST_CHANGES;
  yield fromHistory(subject, life, SHORT_HISTORY);
  if (few) yield* [stage(subject, life, moments, 'whole'), history];
  for (const [first, last] of FOLDS)
    if (changes > first + last + 1) yield stage(subject, life, fold(moments, first, last), 'folded');
  if (enough()) return;
  for (const count of STARTS) if (count < changes) yield stage(subject, life, firstOf(moments, count), 'start');
  if (!few) yield history;
}

/**
 * A self-contained scenario in which an order meets the same fate. Every candidate is run, and is kept only if the
 * order's trades and standing come out as they did; the day's own commands always do. If none is short enough, the
 * shortest is taken.
 */
export function* exportCase(subject: Subject): Work<Case> {
  let shortest: Case | null = null;
  const linesOf = (found: Case | null): number => found?.text.split('\n').length ?? Infinity;
  for (const attempt of attempts(subject, yield* lifeOf(subject), () => linesOf(shortest) <= LINES_TO_THE_END)) {
    const found = yield* attempt;
    if (found && linesOf(found) <= LINES_AT_MOST) return found;
    if (linesOf(found) < linesOf(shortest)) shortest = found;
  }
  if (!shortest) throw new Error(`order ${subject.request.id} has no history`);
  return shortest;
}
