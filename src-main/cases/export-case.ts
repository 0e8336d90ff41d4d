import { breachIn, isParentCommand, symbolOf } from '../../shared/market/commands.ts';
import { formatShortTime } from '../../shared/market/time.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { describeRequest } from '../../shared/wording/sentence.ts';
import { Voice } from '../../shared/wording/voice.ts';
import { STEPS_BETWEEN_PAUSES, type Work } from '../../shared/work.ts';
import type { Subject } from '../explain/subject.ts';
import { CaseBuilder, type Placement } from './case-builder.ts';
import { runDraft, shrink, type Draft, type TimedAction } from './draft.ts';
import { withRecord } from './imported-case.ts';
import { traceOf, type KeyStep, type OrderTrace } from './key-steps.ts';
import { statesOf } from './market-states.ts';
import { mergeFills } from './merge-fills.ts';
import type { Extent } from './outcome.ts';

export interface Case {
  readonly text: string;
  /** `history` is the day's own commands, or some of them; `stand-ins` has stand-ins for the other orders. */
  readonly method: 'history' | 'stand-ins';
  readonly extent: Extent;
}

/** A history this short is its own best case. */
const SHORT_HISTORY = 60;
const LINES_WANTED = 250;
const LINES_AT_MOST = 400;
/** A case that goes on to the order's end is worth more lines than one that stops early. */
const LINES_TO_THE_END = 600;
/** Each change takes at least four lines. */
const MOST_CHANGES = 90;
/** How many of the first and last changes a case with merged fills keeps as they were. */
const UNMERGED_CHANGES = [
  [10, 3],
  [1, 1],
] as const;
/** How many changes a case that stops early keeps. */
const STARTS = [40, 10, 1];
/** Commands that shrinking may run, which keeps it to a few seconds. */
const SHRINK_BUDGET = 600_000;

const CAVEATS: Readonly<Record<Extent, readonly string[]>> = {
  whole: [],
  merged: ['# To stay short, the fills between the first and the last are added up by price. The totals are the same.'],
  start: ['# The order went on trading after this; the case stops here to stay short.'],
};

const PLACEMENTS: readonly Placement[] = [
  { timing: 'late', stay: true, splitDisplays: false, wholeBooks: false },
  { timing: 'late', stay: false, splitDisplays: false, wholeBooks: false },
  { timing: 'late', stay: true, splitDisplays: true, wholeBooks: false },
  { timing: 'original', stay: true, splitDisplays: false, wholeBooks: false },
  { timing: 'original', stay: true, splitDisplays: true, wholeBooks: false },
  { timing: 'late', stay: true, splitDisplays: false, wholeBooks: true },
  { timing: 'original', stay: true, splitDisplays: false, wholeBooks: true },
];

/** The symbol's own commands up to the order's last key step; null if there are more than `most`. */
function* historyOf({ record, request, until }: Subject, trace: OrderTrace, most: number): Work<TimedAction[] | null> {
  const last = trace.keySteps.at(-1)?.step ?? { time: until.time, input: null };
  const finishedByClock = last.input === null && trace.keySteps.at(-1)?.kind !== 'end';
  const actions: TimedAction[] = [];
  let position = 0;
  for (const { time, command } of record.inputs(0)) {
    if (position++ >= until.position || time > last.time || (time === last.time && finishedByClock)) break;
    if (position % (10 * STEPS_BETWEEN_PAUSES) === 0) yield;
    if ((symbolOf(command) ?? request.symbol) !== request.symbol || breachIn(command) || isParentCommand(command))
      continue;
    const group = 'id' in command && command.id !== request.id ? command.id : undefined;
    if (actions.push({ do: 'send', time, rank: [], command, group }) > most) return null;
  }
  return [...actions, { do: 'wait', time: last.time, rank: [] }];
}

/** The key steps up to so many changes after the order's entry. */
function firstOf(keySteps: readonly KeyStep[], changes: number): readonly KeyStep[] {
  const last = keySteps
    .filter(({ kind }) => kind === 'change')
    .slice(0, changes)
    .at(-1);
  return last ? keySteps.slice(0, keySteps.indexOf(last) + 1) : keySteps;
}

function* withStandIns(
  subject: Subject,
  trace: OrderTrace,
  keySteps: readonly KeyStep[],
  extent: Extent,
): Work<Case | null> {
  const states = yield* statesOf(subject, keySteps);
  const base = draftFor(subject, extent);
  const dealer = states[0]?.dealer ?? null;
  const setup = { ...base.setup, symbols: base.setup.symbols.map((spec) => ({ ...spec, dealer })) };
  const outcome = extent === 'start' ? (keySteps.at(-1)?.outcome() ?? '') : trace.outcomes[extent];
  const withoutMisses = states.filter(({ keyStep }) => keyStep.kind !== 'miss');
  for (const placement of PLACEMENTS) {
    for (const shown of withoutMisses.length < states.length ? [states, withoutMisses] : [states]) {
      const draft = { ...base, setup, actions: new CaseBuilder(subject, setup, placement).actionsFor(shown, trace) };
      if ((yield* runDraft(draft)).outcome !== outcome) continue;
      const { lines } = yield* shrink(draft, outcome, LINES_WANTED, SHRINK_BUDGET);
      return write(subject, lines, 'stand-ins', extent);
    }
  }
  return null;
}

function* fromHistory(subject: Subject, trace: OrderTrace, most: number): Work<Case | null> {
  const actions = yield* historyOf(subject, trace, most);
  if (!actions) return null;
  const draft = { ...draftFor(subject, 'whole'), actions };
  const enough = actions.length > SHORT_HISTORY + 1 ? SHORT_HISTORY : Infinity;
  const { lines } = yield* shrink(draft, trace.outcomes.whole, enough, SHRINK_BUDGET);
  return write(subject, lines, 'history', 'whole');
}

function draftFor({ record: { setup, member }, request }: Subject, extent: Extent): Omit<Draft, 'actions'> {
  const symbols = setup.symbols.filter((spec) => spec.name === request.symbol);
  return { setup: { ...setup, symbols }, member, id: request.id, extent };
}

function write({ request, entered }: Subject, lines: readonly string[], method: Case['method'], extent: Extent): Case {
  const title = `Order ${request.id} at ${formatShortTime(entered)}: ${describeRequest(request, new Voice('en'))}`;
  const comments = [
    '# From Boardlot, a simulator affiliated with no exchange. Run it with: boardlot run FILE',
    ...(method === 'stand-ins'
      ? ['# The other orders are those that mattered, as they stood then. Each leaves once it has played its part.']
      : []),
    ...CAVEATS[extent],
  ];
  return { text: `${[`title ${title}`, ...comments, ...lines].join('\n')}\n`, method, extent };
}

/** The ways to make a case, from the most faithful to the least. */
function* attempts(subject: Subject, trace: OrderTrace, enough: () => boolean): Generator<Work<Case | null>> {
  const { keySteps } = trace;
  const changes = keySteps.filter(({ kind }) => kind === 'change').length;
  const history = fromHistory(subject, trace, Infinity);
  const few = changes <= MOST_CHANGES;
  yield fromHistory(subject, trace, SHORT_HISTORY);
  if (few) yield* [withStandIns(subject, trace, keySteps, 'whole'), history];
  for (const [first, last] of UNMERGED_CHANGES)
    if (changes > first + last + 1) yield withStandIns(subject, trace, mergeFills(keySteps, first, last), 'merged');
  if (enough()) return;
  for (const count of STARTS)
    if (count < changes) yield withStandIns(subject, trace, firstOf(keySteps, count), 'start');
  if (!few) yield history;
}

/**
 * A self-contained scenario in which an order meets the same fate. Every candidate is run, and is kept only if the
 * order's trades and standing come out as they did; the day's own commands always do. If none is short enough, the
 * shortest is taken.
 */
export function* exportCase(subject: Subject): Work<Case> {
  if (subject.request.breach) {
    throw new InputError(
      'a limit of its account or its parent stopped this order before any venue, so there is no market to make a case of',
      'une limite de son compte ou de son parent a arrêté cet ordre avant tout marché : il n’y a donc aucun cas à reproduire',
    );
  }
  let shortest: Case | null = null;
  const linesOf = (found: Case | null): number => found?.text.split('\n').length ?? Infinity;
  for (const attempt of attempts(subject, yield* traceOf(subject), () => linesOf(shortest) <= LINES_TO_THE_END)) {
    const found = yield* attempt;
    if (found && linesOf(found) <= LINES_AT_MOST) return yield* withRecord(found, subject);
    if (linesOf(found) < linesOf(shortest)) shortest = found;
  }
  if (!shortest) throw new Error(`order ${subject.request.id} has no history`);
  return yield* withRecord(shortest, subject);
}
