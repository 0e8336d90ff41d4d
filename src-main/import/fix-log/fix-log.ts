import type { OrderRequest } from '../../../shared/market/orders.ts';
import { DEFAULT_MEMBER } from '../../../shared/market/setup.ts';
import { LAST_INSTANT } from '../../../shared/market/time.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { excerpt, LinesError, MOST_PROBLEMS, type Remark } from '../../../shared/wording/lines-error.ts';
import { MSG } from '../../fix/codec/tags.ts';
import type { ScenarioBuilder } from '../builder.ts';
import { EPSILON_MS } from '../entry.ts';
import { Chains, type Chain, type LoggedRequest } from './chains.ts';
import { readEntries, type LogEntry } from './entries.ts';
import { delayOf, Expectations, refusalRule } from './expectations.ts';
import { LineNotes } from './line-notes.ts';
import { oneDay } from './one-day.ts';
import { writeRecord } from './record.ts';
import { matchLooseAnswers, settleTies, sortReports } from './report-order.ts';

const NAMES = {
  order: { en: 'the order', fr: 'l’ordre' },
  amend: { en: 'the replace', fr: 'le remplacement' },
  cancel: { en: 'the cancel', fr: 'le retrait' },
} as const;

const KEPT_TIME = {
  en: 'an order sent while its venue is closed keeps its time, and is rejected. If a broker held it until the venue opened, move it there.',
  fr: 'un ordre envoyé quand son marché est fermé garde son heure, et il est rejeté. Si un courtier l’a retenu jusqu’à l’ouverture, déplacez-le.',
};

function isAction(
  logged: LoggedRequest,
): logged is LoggedRequest & { readonly command: NonNullable<LoggedRequest['command']> } {
  return logged.command !== null && logged.problem === null && logged.chain.requests[0]?.problem === null;
}

function leftOut({ type, name, line, problem, chain }: LoggedRequest): Remark {
  const why = problem ?? chain.requests[0]?.problem;
  return {
    line,
    text: {
      en: `${NAMES[type].en} ${excerpt(name)} is left out: ${why?.en}`,
      fr: `${NAMES[type].fr} ${excerpt(name)} est omis : ${why?.fr}`,
    },
  };
}

/** An order's time limit moves with the log. */
function moved(order: OrderRequest, movedMs: number): OrderRequest {
  const { instructions } = order;
  if (instructions.until === undefined) return order;
  const until = Math.min(LAST_INSTANT, Math.max(0, instructions.until + movedMs));
  return { ...order, instructions: { ...instructions, until } };
}

function assumeAboutParties(
  entries: readonly LogEntry[],
  requests: readonly LoggedRequest[],
  builder: ScenarioBuilder,
): void {
  const orders = entries.filter(({ type }) => type === MSG.NewOrderSingle);
  const receivers = new Set(orders.map(({ counterparty }) => counterparty));
  const hub = excerpt(orders.find(({ client }) => client !== '' && receivers.has(client))?.client ?? '');
  if (hub !== '') {
    builder.assume({
      en: `${hub} both receives and sends orders, and each is taken as an order of its own. If it passes them on, import one of its sides only.`,
      fr: `${hub} reçoit et envoie des ordres, et chacun compte comme un ordre distinct. S’il ne fait que les relayer, n’importez qu’un de ses côtés.`,
    });
  }
  const unnumbered = requests.filter(({ chain }) => chain.request?.broker === DEFAULT_MEMBER);
  if (new Set(unnumbered.map(({ session }) => session.split('>')[0])).size > 1) {
    builder.assume({
      en: `orders with no broker (tag 76) are broker ${DEFAULT_MEMBER}’s, whichever session sent them, so broker preference can favour them.`,
      fr: `les ordres sans courtier (champ 76) sont ceux du courtier ${DEFAULT_MEMBER}, quelle que soit leur session : la priorité au courtier peut jouer entre eux.`,
    });
  }
}

function writeActions(requests: readonly LoggedRequest[], movedMs: number, builder: ScenarioBuilder): void {
  const changes = requests.filter((logged) => isAction(logged) && logged.type !== 'order');
  const following = new Map(changes.map((logged, index) => [logged, changes[index + 1]]));
  for (const logged of requests) {
    if (!isAction(logged)) {
      const { line, text } = leftOut(logged);
      builder.noteLine(line, text);
      builder.comment(logged.time, text);
      continue;
    }
    const { request } = logged.chain;
    if (logged.type === 'order' && request) builder.command(logged.time, moved(request, movedMs));
    else builder.command(logged.time, logged.command, `ClOrdID ${excerpt(logged.name)}`);
    if (logged.type === 'order' && request && builder.rules.isClosed(request.venue, logged.time))
      builder.assume(KEPT_TIME);
    const rule = logged.answer && refusalRule(logged.answer);
    if (!rule || !request) continue;
    // `expect refused` speaks of the latest amend or cancel, so none may come between, a quote's included.
    const delay = delayOf(request, builder.rules);
    const time = logged.time + delay;
    const overtaken =
      delay > 0 &&
      (builder.hasQuotes || (following.get(logged)?.time ?? Infinity) <= time + EPSILON_MS || time > LAST_INSTANT);
    if (!overtaken) builder.expect(time, { what: 'refused', rule }, excerpt(logged.answer?.text ?? '', 200));
  }
}

function writeReports(
  { request, requests, reports }: Chain,
  movedMs: number,
  builder: ScenarioBuilder,
  lineNotes: LineNotes,
): void {
  const actions = requests.filter(isAction);
  if (!request || actions.length === 0) {
    for (const { line } of reports) lineNotes.add('orphan', line);
    return;
  }
  sortReports(reports);
  matchLooseAnswers(actions, reports);
  new Expectations(moved(request, movedMs), actions, builder).write(reports);
}

/** Turns a FIX log's requests into actions, and its reports into expectations. */
export function importFixLog(text: string, builder: ScenarioBuilder): void {
  const lineNotes = new LineNotes();
  const entries = readEntries(text, builder, lineNotes);
  const chains = new Chains(builder, lineNotes);
  const { timed, movedMs } = entries.length > 0 ? oneDay(entries, builder) : { timed: [], movedMs: 0 };
  chains.link(timed);
  settleTies(timed, chains.all);
  const requests = chains.all.flatMap((chain) => chain.requests).sort((a, b) => a.time - b.time);
  const first = requests.find(isAction)?.chain.request;
  if (!first && requests.length > 0) throw new LinesError(requests.slice(0, MOST_PROBLEMS).map(leftOut));
  if (!first) {
    throw new InputError(
      'the FIX log holds no whole NewOrderSingle (35=D), and no report from which to rebuild one',
      'le journal FIX ne contient aucun NewOrderSingle (35=D) entier, ni aucun rapport qui permette d’en reconstituer un',
    );
  }
  builder.member = first.broker;
  assumeAboutParties(entries, requests, builder);
  writeActions(requests, movedMs, builder);
  for (const chain of chains.all) writeReports(chain, movedMs, builder, lineNotes);
  for (const chain of chains.all) writeRecord(chain, movedMs, builder);
  lineNotes.writeTo(builder);
}
