import type { Amend, Cancel } from '../../../shared/market/commands.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { excerpt } from '../../../shared/wording/lines-error.ts';
import type { FixMessage } from '../../fix/codec/message.ts';
import { MSG, ORDER_REJECT, STATE, TAG } from '../../fix/codec/tags.ts';
import type { ScenarioBuilder } from '../builder.ts';
import { EPSILON_MS } from '../entry.ts';
import { Duplicates, isResent } from './duplicates.ts';
import type { LineNotes } from './line-notes.ts';
import { decodeLogged } from './log-lines.ts';
import { inCausalOrder } from './message-order.ts';
import type { TimedEntry } from './one-day.ts';
import { isFirstReport, isGatewayRefusal, lackingChange, opens, readReport, type Report } from './reports.ts';
import { readLoggedChange, readLoggedOrder } from './requests.ts';
import { SKEW_MS } from './timestamps.ts';

/** One request for an order: its entry, a replace or a cancel. */
export interface LoggedRequest {
  readonly chain: Chain;
  readonly type: 'order' | 'amend' | 'cancel';
  readonly session: string;
  readonly name: string;
  readonly line: number;
  readonly time: Time;
  command: OrderRequest | Amend | Cancel | null;
  /** Why it is left out of the scenario, if it is. */
  problem: Bilingual | null;
  /** Whether the log lacks it, and has only its report. */
  readonly rebuilt: boolean;
  /** What the log said, if it turned the request away before any market saw it. */
  turnedAway?: string;
  /** The report that settled it. */
  answer: Report | null;
  /** The earlier request whose ClOrdID it used again. */
  readonly repeats: LoggedRequest | undefined;
}

/** One order, through all the ClOrdIDs that its replaces gave it. */
export interface Chain {
  readonly request: OrderRequest | null;
  readonly requests: LoggedRequest[];
  readonly reports: Report[];
}

const NO_ORDER: Bilingual = {
  en: 'its order is not in the log, or is left out',
  fr: 'son ordre est absent du journal, ou omis',
};
const REPEATED: Bilingual = { en: 'its ClOrdID was already used', fr: 'son ClOrdID était déjà utilisé' };
const REBUILT: Bilingual = {
  en: 'a request that the log lacks is rebuilt from its report, at that report’s time.',
  fr: 'une demande absente du journal est reconstituée d’après son rapport, à l’heure de celui-ci.',
};
function refusedEarly(message: FixMessage): Bilingual {
  const text = excerpt(message.get(TAG.Text) ?? `35=${message.type}`, 200);
  return {
    en: `it was turned away before any market saw it (${text})`,
    fr: `il a été refusé avant d’atteindre un marché (${text})`,
  };
}

/** Ties each request and report to its order. */
export class Chains {
  readonly all: Chain[] = [];
  private readonly builder: ScenarioBuilder;
  private readonly lineNotes: LineNotes;
  /** By session and name. A name is a ClOrdID, or `#` and an OrderID, or `@` and a MsgSeqNum. */
  private readonly named = new Map<string, LoggedRequest>();
  private readonly inAnySession = new Map<string, LoggedRequest>();
  private readonly sessions = new Set<string>();
  private readonly duplicates = new Duplicates();
  /** The time of the latest request in each symbol, and of each session's latest mass cancel. */
  private readonly latestRequest = new Map<string, Time>();
  private readonly massCancels = new Map<string, Time>();

  constructor(builder: ScenarioBuilder, lineNotes: LineNotes) {
    this.builder = builder;
    this.lineNotes = lineNotes;
  }

  link(timed: readonly TimedEntry[]): void {
    for (const { entry } of timed) if (entry.isRequest) this.sessions.add(entry.session);
    for (const item of inCausalOrder(timed, this.sessions)) {
      const { type, isRequest, session } = item.entry;
      if (type === MSG.OrderMassCancelRequest) this.massCancels.set(session, item.time);
      else if (isRequest) this.request(item, decodeLogged(item.entry));
      else if (type === MSG.Reject || type === MSG.BusinessMessageReject) this.reject(item, decodeLogged(item.entry));
      else this.answer(item, decodeLogged(item.entry));
    }
  }

  private find(session: string, mark: '=' | '#' | '@', name: string | undefined): LoggedRequest | undefined {
    if (name === undefined) return undefined;
    // A drop copy reports, on a session of its own, the orders that were sent on others.
    return (
      this.named.get(`${session} ${mark}${name}`) ??
      (mark === '=' && !this.sessions.has(session) ? this.inAnySession.get(name) : undefined)
    );
  }

  private request(item: TimedEntry, message: FixMessage): void {
    const { session, clOrdId, seq, line } = item.entry;
    const earlier = this.find(session, '=', clOrdId);
    if (this.duplicates.hasRequest(item.entry) || (earlier && isResent(message)))
      return this.lineNotes.add('repeat', line);
    const type =
      message.type === MSG.NewOrderSingle ? 'order' : message.type === MSG.OrderCancelRequest ? 'cancel' : 'amend';
    const target =
      this.find(session, '=', message.get(TAG.OrigClOrdID)) ?? this.find(session, '#', message.get(TAG.OrderID));
    const logged = this.add(item, message, type, target?.chain, earlier);
    if (seq !== undefined) this.named.set(`${session} @${seq}`, logged);
    // It stays out unless an answer shows that it was taken.
    if (earlier) logged.problem ??= REPEATED;
  }

  private add(
    { entry, time }: TimedEntry,
    message: FixMessage,
    type: LoggedRequest['type'],
    target: Chain | undefined,
    repeats?: LoggedRequest,
  ): LoggedRequest {
    const { builder } = this;
    const { session, clOrdId, line } = entry;
    const name = clOrdId ?? message.get(TAG.OrderID) ?? builder.newId('order');
    const order = type === 'order' ? readLoggedOrder(message, this.idFor(session, name), builder) : null;
    const chain = (type === 'order' ? undefined : target) ?? {
      request: order?.command ?? null,
      requests: [],
      reports: [],
    };
    if (chain.requests.length === 0) this.all.push(chain);
    const reading =
      order ??
      (chain.request && type !== 'order'
        ? readLoggedChange(message, type, chain.request, builder)
        : { command: null, problem: NO_ORDER });
    const notBefore = (chain.requests.at(-1)?.time ?? 0) + EPSILON_MS;
    const logged: LoggedRequest = {
      chain,
      type,
      session,
      name,
      line,
      time: Math.max(time, notBefore),
      ...reading,
      rebuilt: !entry.isRequest,
      answer: null,
      repeats,
    };
    chain.requests.push(logged);
    if (chain.request) this.latestRequest.set(chain.request.symbol, logged.time);
    this.named.set(`${session} =${name}`, logged);
    if (!this.inAnySession.has(name)) this.inAnySession.set(name, logged);
    return logged;
  }

  private idFor(session: string, name: string): string {
    if (!this.inAnySession.has(name)) return this.builder.idFor(name);
    const client = session.slice(0, session.indexOf('>'));
    return this.builder.newId(`${this.builder.idFor(`${client}.${name}`.slice(0, 50))}.`);
  }

  private reject({ entry }: TimedEntry, message: FixMessage): void {
    const { session, seq, line } = entry;
    const logged = this.find(session, '@', seq) ?? this.find(session, '=', message.get(TAG.BusinessRejectRefID));
    if (!logged || logged.answer) return this.lineNotes.add('session', line);
    logged.problem = refusedEarly(message);
    logged.turnedAway = excerpt(message.get(TAG.Text) ?? '', 200);
    // Nobody took its ClOrdID, so the client may send it again.
    const key = `${session} =${logged.name}`;
    if (this.inAnySession.get(logged.name) === logged) this.inAnySession.delete(logged.name);
    if (this.named.get(key) !== logged) return;
    if (logged.repeats) this.named.set(key, logged.repeats);
    else this.named.delete(key);
  }

  private answer(item: TimedEntry, message: FixMessage): void {
    const { session, clOrdId, line } = item.entry;
    const report = readReport(message, item.time, line);
    const home = this.find(session, '=', clOrdId)?.session ?? session;
    if (this.duplicates.hasReport(item.entry, message, report, home)) return this.lineNotes.add('repeat', line);

    const logged = this.requestFor(item, message, report);
    if (!logged) {
      const name = excerpt(clOrdId ?? message.get(TAG.OrderID) ?? '?');
      const text = {
        en: `a report for ${name} is left out: ${NO_ORDER.en}`,
        fr: `un rapport sur ${name} est omis : ${NO_ORDER.fr}`,
      };
      this.builder.noteLine(line, text);
      return this.builder.comment(item.time, text);
    }
    if (this.duplicates.hasFill(item.entry, message, report, logged.chain)) return this.lineNotes.add('repeat', line);
    const orderId = message.get(TAG.OrderID);
    if (orderId !== undefined && orderId !== 'NONE') this.named.set(`${session} #${orderId}`, logged);
    if (settles(logged, report)) logged.answer = report;
    if (logged.command?.type === 'amend' && report.execType === STATE.Replaced && report.left === 0)
      logged.command = { ...logged.command, ifFilled: 'cancel' };
    const refused = logged.answer === report && (report.kind === 'refusal' || report.execType === STATE.Rejected);
    if (refused && (logged.repeats || isGatewayRefusal(message))) {
      logged.problem = logged.repeats ? REPEATED : (logged.problem ?? refusedEarly(message));
      logged.turnedAway = excerpt(report.text ?? '', 200);
      if (logged.repeats) this.named.set(`${session} =${logged.name}`, logged.repeats);
      return this.lineNotes.add('orphan', line);
    }
    if (logged.answer === report && logged.problem === REPEATED) logged.problem = null;
    report.time = Math.max(report.time, logged.time + EPSILON_MS);
    const latest = this.latestRequest.get(logged.chain.request?.symbol ?? '') ?? 0;
    if (report.kind === 'fill' && latest - report.time < SKEW_MS) report.notBefore = latest + EPSILON_MS;
    logged.chain.reports.push(report);
  }

  private requestFor(item: TimedEntry, message: FixMessage, report: Report): LoggedRequest | undefined {
    const { session, clOrdId } = item.entry;
    let own = this.find(session, '=', clOrdId);
    const isDuplicateNotice = message.integer(TAG.OrdRejReason) === ORDER_REJECT.DuplicateOrder;
    // Until a repeated ClOrdID has had an answer of its own, the reports under it are the first order's.
    if (
      own?.repeats &&
      !own.answer &&
      !isDuplicateNotice &&
      (!own.repeats.answer || (own.type === 'order' && !opens(report)))
    )
      own = own.repeats;
    const known =
      own ?? this.find(session, '=', message.get(TAG.OrigClOrdID)) ?? this.find(session, '#', message.get(TAG.OrderID));
    const lacking = known
      ? (lackingChange(message, report, own !== undefined) ?? (this.isMassCancelled(known, report) ? 'cancel' : null))
      : isFirstReport(message, report)
        ? 'order'
        : null;
    if (!lacking) return known;
    this.builder.assume(REBUILT);
    const logged = this.add({ ...item, time: item.time - 2 * EPSILON_MS }, message, lacking, known?.chain);
    if (lacking !== 'order') logged.answer = report;
    return logged;
  }

  private isMassCancelled({ session, type }: LoggedRequest, { execType, time }: Report): boolean {
    const since = time - (this.massCancels.get(session) ?? Infinity);
    return execType === STATE.Canceled && type !== 'cancel' && Math.abs(since) < SKEW_MS;
  }
}

function settles(logged: LoggedRequest, report: Report): boolean {
  if (logged.answer || report.kind === 'pending' || report.kind === 'status') return false;
  if (logged.type === 'order') return report.kind !== 'refusal';
  return (
    report.kind === 'refusal' ||
    [STATE.Rejected, logged.type === 'cancel' ? STATE.Canceled : STATE.Replaced].some(
      (state) => state === report.execType,
    )
  );
}
