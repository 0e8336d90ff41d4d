import { formatCommand } from '../../../shared/language/format.ts';
import type { Clause } from '../../../shared/lessons/condition.ts';
import type { Finding, Goal, GoalResult, Grade, Lesson } from '../../../shared/lessons/lesson.ts';
import type { Command, Input } from '../../../shared/market/commands.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import { sentenceFor } from '../../../shared/wording/sentence.ts';
import { inBoth, type Voice } from '../../../shared/wording/voice.ts';
import { Attempt } from './attempt.ts';
import { factsOf, sideOf, type Facts } from './facts.ts';
import { figureOf, holds } from './measure.ts';
import { commandsOf } from './play.ts';
import { shortfallOf } from './shortfall.ts';

const MOST_FATES = 4;

const remark = (en: string, fr: string): Finding => ({ text: inBoth((v) => v.say(en, fr)), rule: null });

const UNASKED = {
  buy: remark(
    'You entered an order to buy, and the task calls for none.',
    'Vous avez saisi un ordre d’achat, alors que la tâche n’en demande aucun.',
  ),
  sell: remark(
    'You entered an order to sell, and the task calls for none.',
    'Vous avez saisi un ordre de vente, alors que la tâche n’en demande aucun.',
  ),
  cross: remark(
    'You entered a cross, and the task calls for none.',
    'Vous avez saisi une application, alors que la tâche n’en demande aucune.',
  ),
};
const WITH_SELF = remark(
  'Two of your own orders traded with each other. The other side must come from the market.',
  'Deux de vos ordres se sont exécutés l’un contre l’autre. La contrepartie doit venir du marché.',
);
const NOTHING_SENT = remark(
  'You had no order in the market when it moved on. Do the task first, then let the market move on.',
  'Vous n’aviez aucun ordre sur le marché quand il a repris. Faites d’abord la tâche, puis laissez le marché avancer.',
);

/**
 * Whether a clause asks how shares were traded, and misses only by their number, for which another goal answers:
 * all of them were as it asks.
 */
function missesOnlyBySize(clause: Clause, others: readonly Clause[], facts: Facts): boolean {
  if (clause.measure === 'presence' || clause.measure === 'average' || clause.filters.length === 0) return false;
  const figure = figureOf(clause, facts);
  const isSize = (other: Clause): boolean =>
    other.measure === clause.measure &&
    other.filters.length === 0 &&
    other.target === clause.target &&
    !holds(other, facts);
  return (
    figure !== '0' &&
    figure === figureOf({ ...clause, filters: [] }, facts) &&
    clause.target !== '0' &&
    others.some(isSize)
  );
}

function told(event: MarketEvent, id: string | null): Finding {
  const label = (v: Voice): string => (id === null ? '' : v.say(`${id}: `, `${id} : `));
  return { rule: event.rule, text: inBoth((v) => label(v) + sentenceFor(event, id, v.language)) };
}

/** The last thing that happened to each of the latest orders. */
function fatesOf({ orders }: Facts): Finding[] {
  if (orders.length === 0) return [NOTHING_SENT];
  return orders.slice(-MOST_FATES).flatMap(({ id, life }) => {
    const last = life.findLast(({ type }) => type !== 'passed-over');
    return last ? [told(last, id)] : [];
  });
}

function foulsOf({ lesson, events, sent }: Attempt, facts: Facts): Finding[] {
  const { member, symbols } = lesson.scenario;
  const answers = lesson.answers.flatMap((answer) => commandsOf(lesson, answer).flat());
  const asked = new Set<string>(
    answers.map((each) => (each.type === 'order' || each.type === 'cross' ? sideOf(each) : each.type)),
  );
  const brokers = new Map(
    events.flatMap((event) =>
      event.type === 'accepted' || event.type === 'rejected' ? [[event.request.id, event.request.broker]] : [],
    ),
  );
  const isOthers = (command: Command): boolean =>
    'id' in command ? (brokers.get(command.id) ?? member) !== member : !asked.has(command.type);
  const other = sent.find(isOthers);
  const line = other && formatCommand(other, { symbol: symbols[0]?.name, broker: member });
  const asOther = remark(
    `You acted as another broker or as the operator: ${line}. In a lesson you are broker ${member}, and only that.`,
    `Vous avez agi comme un autre courtier ou comme l’exploitant : ${line}. Dans une leçon, vous êtes le courtier ${member}, et rien d’autre.`,
  );
  const unasked = (['buy', 'sell', 'cross'] as const).filter(
    (side) => !asked.has(side) && facts.orders.some(({ traits }) => traits.includes(side)),
  );
  return [...(other ? [asOther] : []), ...(facts.tradedWithSelf ? [WITH_SELF] : []), ...unasked.map((s) => UNASKED[s])];
}

export function resultsOf(goals: readonly Goal[], facts: Facts): GoalResult[] {
  return goals.map(({ text, when }) => {
    const others = goals.flatMap((goal) => (goal.when === when ? [] : goal.when));
    const missed = when.find((clause) => !holds(clause, facts) && !missesOnlyBySize(clause, others, facts));
    return { text, met: !missed, measured: missed ? inBoth((v) => shortfallOf(missed, facts, v)) : null };
  });
}

/** Judges a finished attempt by its events. `inputs` is all that its market was sent. */
export function gradeOf(lesson: Lesson, inputs: Iterable<Input>): Grade {
  const attempt = new Attempt(lesson, inputs);
  const facts = factsOf(attempt, lesson.scenario.member);
  const goals = resultsOf(lesson.goals, facts);
  const fouls = foulsOf(attempt, facts);
  const passed = fouls.length === 0 && goals.every(({ met }) => met);
  if (passed) return { passed, goals, fouls, mistakes: [] };
  const mistakes: Finding[] = lesson.mistakes
    .filter(({ when }) => when.every((clause) => holds(clause, facts)))
    .map(({ text, rule }) => ({ text, rule }));
  // What the lesson did not foresee is told in the market's own words.
  for (const { event } of facts.rejected)
    if (!mistakes.some(({ rule }) => rule === event.rule)) mistakes.push(told(event, event.id));
  if (mistakes.length + fouls.length === 0) mistakes.push(...fatesOf(facts));
  return { passed, goals, fouls, mistakes };
}
