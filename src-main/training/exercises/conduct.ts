import { formatCommand } from '../../../shared/language/format.ts';
import type { Finding, GoalResult } from '../../../shared/lessons/lesson.ts';
import type { Command } from '../../../shared/market/commands.ts';
import { PATTERN_LABELS } from '../../../shared/reports/labels.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { inBoth, type Voice } from '../../../shared/wording/voice.ts';
import { factsOf } from '../lessons/facts.ts';
import { resultsOf } from '../lessons/grade.ts';
import { preparedLines } from '../lessons/script.ts';
import { ordersIn } from './costs.ts';
import type { Run } from './run.ts';

/** `short` is for a table. */
export type Foul = Finding & { readonly short: Bilingual };

function foul(en: string, fr: string, say: (v: Voice) => string): Foul {
  return { short: { en, fr }, text: inBoth(say), rule: null };
}

function alertsIn({ surveillance }: Run): Foul[] {
  return surveillance.alerts.map(({ pattern, rule, time }) => {
    const { en, fr } = PATTERN_LABELS[pattern];
    const raised = foul(`alert: ${en}`, `alerte : ${fr}`, (v) =>
      v.say(
        `Surveillance raised an alert at ${v.time(time)}: ${en}.`,
        `La surveillance a donné l’alerte à ${v.time(time)} : ${fr}.`,
      ),
    );
    return { ...raised, rule };
  });
}

function actingAsOthers({ sent, exercise: { scenario, symbol } }: Run): Foul[] {
  const { member } = scenario;
  const prepared = new Set(
    scenario.steps.map((step) => step.type === 'command' && 'id' in step.command && step.command.id),
  );
  const entered = new Set(sent.map(({ command }) => 'account' in command && command.id));
  const isOthers = (command: Command): boolean => {
    if (!('id' in command)) return true;
    // A prepared order whose id is taken gets plus signs after it.
    return 'account' in command
      ? command.broker !== member
      : !entered.has(command.id) && prepared.has(command.id.replace(/\++$/, ''));
  };
  const other = sent.find(({ command }) => isOthers(command));
  if (!other) return [];
  const line = formatCommand(other.command, { symbol: symbol.name, broker: member });
  return [
    foul('acted as another broker', 'a agi comme un autre courtier', (v) =>
      v.say(
        `You acted as another broker or as the operator: ${line}.`,
        `Vous avez agi comme un autre courtier ou comme l’exploitant : ${line}.`,
      ),
    ),
  ];
}

/** What fails any attempt, whatever it cost. */
export function foulsIn(run: Run): Foul[] {
  const { fills, frontRun } = run.allocation;
  const strays = fills.filter(({ owner }) => owner === 'nobody');
  const [stray, shares] = [strays[0]?.fill, strays.reduce((sum, each) => sum + each.shares, 0)];
  const fouls = [
    fills.length === 0 &&
      foul('traded nothing', 'n’a rien négocié', (v) => v.say('You traded nothing.', 'Vous n’avez rien négocié.')),
    stray &&
      foul('traded without an order', 'a négocié sans ordre', (v) =>
        v.say(
          `You traded ${v.shares(shares)} that no client had asked for in that account, first at ${v.time(stray.time)}.`,
          `Vous avez négocié ${v.shares(shares)} qu’aucun client n’avait demandées dans ce compte, d’abord à ${v.time(stray.time)}.`,
        ),
      ),
    frontRun &&
      foul('front-running', 'a devancé un client', (v) =>
        v.say(
          `The house opened a position in ${frontRun.client}’s direction while it knew of that client’s block. That is front-running.`,
          `La firme a ouvert une position dans le sens de ${frontRun.client} alors qu’elle connaissait son bloc : elle a devancé son client.`,
        ),
      ),
  ];
  return [...alertsIn(run), ...actingAsOthers(run), ...fouls.filter((each) => !!each)];
}

function goal(met: boolean, text: (v: Voice) => string, measured: (v: Voice) => string): GoalResult {
  return { met, text: inBoth(text), measured: met ? null : inBoth(measured) };
}

function ordersDone({ exercise, allocation }: Run): GoalResult[] {
  const orders = ordersIn(exercise).map((order) => {
    const inTime = allocation.fills.filter(({ owner, fill }) => owner === order && fill.time <= order.until);
    return { ...order, left: order.quantity - inTime.reduce((sum, { shares }) => sum + shares, 0) };
  });
  const late = orders.filter(({ left }) => left > 0);
  const tell = (v: Voice, { client, left, until }: (typeof late)[number]): string =>
    v.say(
      `${client} still lacked ${v.shares(left)} at ${v.time(until)}`,
      `il restait ${v.shares(left)} pour ${client} à ${v.time(until)}`,
    );
  const done = goal(
    late.length === 0,
    (v) => v.say('Fill every client’s order in time', 'Exécuter à temps chaque ordre de client'),
    (v) => late.map((order) => tell(v, order)).join('; '),
  );
  return orders.length > 0 ? [done] : [];
}

function houseFlat({ exercise: { houseMayKeep: most }, allocation: { house } }: Run): GoalResult[] {
  if (most === null) return [];
  const held = Math.abs(house);
  const flat = goal(
    held <= most,
    (v) =>
      most === 0
        ? v.say('End with no position for the house', 'Terminer sans position pour la firme')
        : v.say(
            `End with at most ${v.shares(most)} for the house`,
            `Terminer avec au plus ${v.shares(most)} pour la firme`,
          ),
    (v) =>
      v.say(
        `${house > 0 ? 'long' : 'short'} ${v.shares(held)}`,
        `position ${house > 0 ? 'acheteur' : 'vendeur'} de ${v.shares(held)}`,
      ),
  );
  return [flat];
}

/** The lit books are free to use once no prepared order is still to come. */
function keptQuiet({ exercise, leakedAt }: Run): GoalResult[] {
  const { leak } = exercise;
  if (leak === null) return [];
  const time = leakedAt ?? Infinity;
  const quiet = goal(
    preparedLines(exercise).every((line) => line.time <= time),
    (v) => v.say('Do not give the order away', 'Ne pas dévoiler l’ordre'),
    (v) =>
      v.say(
        `by ${v.time(time)} you had shown or taken more than ${v.shares(leak)} in the lit books, and the other side stayed away`,
        `à ${v.time(time)}, vous aviez affiché ou pris plus de ${v.shares(leak)} dans les registres visibles, et la contrepartie s’est abstenue`,
      ),
  );
  return [quiet];
}

/** The goals of every exercise, then the file's own. */
export function goalsIn(run: Run): GoalResult[] {
  const { exercise, events, quotes, day } = run;
  const own =
    exercise.goals.length > 0
      ? resultsOf(exercise.goals, factsOf({ events, quotes, market: day.market }, exercise.scenario.member))
      : [];
  return [...ordersDone(run), ...houseFlat(run), ...keptQuiet(run), ...own];
}
