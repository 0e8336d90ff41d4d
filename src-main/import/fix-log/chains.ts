import type { Amend, Cancel } from '../../../shared/market/commands.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { excerpt } from '../../../shared/wording/lines-error.ts';
import type { FixMessage } from '../../fix/codec/message.ts';
import { MSG, ORDER_REJECT, STATE, TAG } from '../../fix/codec/tags.ts';
import type { ScenarioBuilder } from '../builder.ts';
import { Copies, isResent } from './copies.ts';
import { decodeLogged } from './log-lines.ts';
import type { Timed } from './one-day.ts';
import { isFirstReport, isGatewayRefusal, lackingChange, opens, readReport, type Report } from './reports.ts';
import { readLoggedChange, readLoggedOrder } from './requests.ts';
import { SKEW_MS } from './stamps.ts';
import { inTurn } from './turns.ts';
import type { Unused } from './unused.ts';

/** One request in an order's life. */
export interface Step {
  readonly chain: Chain;
  readonly type: 'order' | 'amend' | 'cancel';
  readonly session: string;
  readonly name: string;
  readonly line: number;
  readonly time: Time;
  readonly command: OrderRequest | Amend | Cancel | null;
  /** Why it is left out of the scenario, if it is. */
  fault: Bilingual | null;
  /** The report that settled it. */
  answer: Report | null;
  /** The earlier request whose ClOrdID it used again. */
  readonly repeats: Step | undefined;
}

/** One order, through all the ClOrdIDs that its replaces gave it. */
export interface Chain {
  readonly request: OrderRequest | null;
  readonly steps: Step[];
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
/** Far below the fraction that sets two messages of one millisecond apart. */
export const JUST = 1e-7;

function turnedAway(message: FixMessage): Bilingual {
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
  private readonly unused: Unused;
  /** By session and name. A name is a ClOrdID, or `#` and an OrderID, or `@` and a MsgSeqNum. */
  private readonly named = new Map<string, Step>();
  private readonly inAnySession = new Map<string, Step>();
  private readonly sessions = new Set<string>();
  private readonly copies = new Copies();
  /** The time of the latest request in each symbol, and of each session's latest mass cancel. */
  private readonly latestRequest = new Map<string, Time>();
  private readonly massCancels = new Map<string, Time>();

  constructor(builder: ScenarioBuilder, unused: Unused) {
    this.builder = builder;
    this.unused = unused;
  }

  link(timed: readonly Timed[]): void {
    for (const { entry } of timed) if (entry.isRequest) this.sessions.add(entry.session);
    for (const item of inTurn(timed, this.sessions)) {
      const { type, isRequest, session } = item.entry;
      if (type === MSG.OrderMassCancelRequest) this.massCancels.set(session, item.time);
      else if (isRequest) this.request(item, decodeLogged(item.entry));
      else if (type === MSG.Reject || type === MSG.BusinessMessageReject) this.reject(item, decodeLogged(item.entry));
      else this.answer(item, decodeLogged(item.entry));
    }
  }

  private find(session: string, mark: '=' | '#' | '@', name: string | undefined): Step | undefined {
    if (name === undefined) return undefined;
    // A drop copy reports, on a session of its own, the orders that were sent on others.
    return (
      this.named.get(`${session} ${mark}${name}`) ??
      (mark === '=' && !this.sessions.has(session) ? this.inAnySession.get(name) : undefined)
    );
  }

  private request(item: Timed, message: FixMessage): void {
    const { session, clOrdId, seq, line } = item.entry;
    const earlier = this.find(session, '=', clOrdId);
    if (this.copies.hasRequest(item.entry) || (earlier && isResent(message))) return this.unused.add('repeat', line);
    const type =
      message.type === MSG.NewOrderSingle ? 'order' : message.type === MSG.OrderCancelRequest ? 'cancel' : 'amend';
    const target =
      this.find(session, '=', message.get(TAG.OrigClOrdID)) ?? this.find(session, '#', message.get(TAG.OrderID));
    const step = this.add(item, message, type, target?.chain, earlier);
    if (seq !== undefined) this.named.set(`${session} @${seq}`, step);
    // It stays out unless an answer shows that it was taken.
    if (earlier) step.fault ??= REPEATED;
  }

  private add(
    { entry, time }: Timed,
    message: FixMessage,
    type: Step['type'],
    target: Chain | undefined,
    repeats?: Step,
  ): Step {
    const { builder } = this;
    const { session, clOrdId, line } = entry;
    const name = clOrdId ?? message.get(TAG.OrderID) ?? builder.newId('order');
    const order = type === 'order' ? readLoggedOrder(message, this.idFor(session, name), builder) : null;
    const chain = (type === 'order' ? undefined : target) ?? {
      request: order?.command ?? null,
      steps: [],
      reports: [],
    };
    if (chain.steps.length === 0) this.all.push(chain);
    const reading =
      order ??
      (chain.request && type !== 'order'
        ? readLoggedChange(message, type, chain.request, builder)
        : { command: null, fault: NO_ORDER });
    const notBefore = (chain.steps.at(-1)?.time ?? 0) + JUST;
    const step: Step = {
      chain,
      type,
      session,
      name,
      line,
      time: Math.max(time, notBefore),
      ...reading,
      answer: null,
      repeats,
    };
    chain.steps.push(step);
    if (chain.request) this.latestRequest.set(chain.request.symbol, step.time);
    this.named.set(`${session} =${name}`, step);
    if (!this.inAnySession.has(name)) this.inAnySession.set(name, step);
    return step;
  }

  private idFor(session: string, name: string): string {
    if (!this.inAnySession.has(name)) return this.builder.idFor(name);
    const client = session.slice(0, session.indexOf('>'));
    return this.builder.newId(`${this.builder.idFor(`${client}.${name}`.slice(0, 50))}.`);
  }

  private reject({ entry }: Timed, message: FixMessage): void {
    const { session, seq, line } = entry;
    const step = this.find(session, '@', seq) ?? this.find(session, '=', message.get(TAG.BusinessRejectRefID));
    if (!step || step.answer) return this.unused.add('session', line);
    step.fault = turnedAway(message);
    // Nobody took its ClOrdID, so the client may send it again.
    const key = `${session} =${step.name}`;
    if (this.inAnySession.get(step.name) === step) this.inAnySession.delete(step.name);
    if (this.named.get(key) !== step) return;
    if (step.repeats) this.named.set(key, step.repeats);
    else this.named.delete(key);
  }

  private answer(item: Timed, message: FixMessage): void {
    const { session, clOrdId, line } = item.entry;
    const report = readReport(message, item.time, line);
    const home = this.find(session, '=', clOrdId)?.session ?? session;
    if (this.copies.hasReport(item.entry, message, report, home)) return this.unused.add('repeat', line);

    const step = this.stepFor(item, message, report);
    if (!step) {
      const name = excerpt(clOrdId ?? message.get(TAG.OrderID) ?? '?');
      const text = {
        en: `a report for ${name} is left out: ${NO_ORDER.en}`,
        fr: `un rapport sur ${name} est omis : ${NO_ORDER.fr}`,
      };
      this.builder.passOver(line, text);
      return this.builder.comment(item.time, text);
    }
    if (this.copies.hasFill(item.entry, message, report, step.chain)) return this.unused.add('repeat', line);
    const orderId = message.get(TAG.OrderID);
    if (orderId !== undefined && orderId !== 'NONE') this.named.set(`${session} #${orderId}`, step);
    if (settles(step, report)) step.answer = report;
    const refused = step.answer === report && (report.kind === 'refusal' || report.execType === STATE.Rejected);
    if (refused && (step.repeats || isGatewayRefusal(message))) {
      step.fault = step.repeats ? REPEATED : (step.fault ?? turnedAway(message));
      if (step.repeats) this.named.set(`${session} =${step.name}`, step.repeats);
      return this.unused.add('orphan', line);
    }
    if (step.answer === report && step.fault === REPEATED) step.fault = null;
    report.time = Math.max(report.time, step.time + JUST);
    const latest = this.latestRequest.get(step.chain.request?.symbol ?? '') ?? 0;
    if (report.kind === 'fill' && latest - report.time < SKEW_MS) report.notBefore = latest + JUST;
    step.chain.reports.push(report);
  }

  private stepFor(item: Timed, message: FixMessage, report: Report): Step | undefined {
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
    const step = this.add({ ...item, time: item.time - 2 * JUST }, message, lacking, known?.chain);
    if (lacking !== 'order') step.answer = report;
    return step;
  }

  private isMassCancelled({ session, type }: Step, { execType, time }: Report): boolean {
    const since = time - (this.massCancels.get(session) ?? Infinity);
    return execType === STATE.Canceled && type !== 'cancel' && Math.abs(since) < SKEW_MS;
  }
}

function settles(step: Step, report: Report): boolean {
  if (step.answer || report.kind === 'pending' || report.kind === 'status') return false;
  if (step.type === 'order') return report.kind !== 'refusal';
  return (
    report.kind === 'refusal' ||
    [STATE.Rejected, step.type === 'cancel' ? STATE.Canceled : STATE.Replaced].some(
      (state) => state === report.execType,
    )
  );
}
