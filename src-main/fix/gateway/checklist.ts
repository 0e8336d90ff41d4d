import { CHECKS, type Check, type FixChecklist } from '../../../shared/protocol/fix.ts';
import { fromWire, type FixMessage } from '../codec/message.ts';
import { MSG, STATE, TAG } from '../codec/tags.ts';
import type { Utc } from '../codec/timestamps.ts';
import { isStatus } from '../codec/versions.ts';
import { UNASKED } from './fix-order.ts';
import type { SessionHost } from './sessions.ts';

const BY_ORD_TYPE: Readonly<Record<string, Check>> = {
  1: 'market',
  2: 'limit',
  3: 'stop',
  4: 'stop-limit',
  5: 'on-close',
  A: 'on-close',
  B: 'on-close',
  P: 'pegged',
};
const BY_TIME_IN_FORCE: Readonly<Record<string, Check>> = { 2: 'on-open', 3: 'fak', 4: 'fok', 7: 'on-close' };
const EVIDENCE: readonly number[] = [TAG.MsgType, TAG.MsgSeqNum, TAG.ClOrdID, TAG.ExecType, TAG.MDReqID];

type Shown = readonly (Check | false | undefined)[];

/** What is under way on one connection: the first halves of the checks that have two. */
export interface CheckProgress {
  askedResend?: boolean;
  wasAskedResend?: boolean;
  testId?: string | undefined;
  /** Whether the session had been logged on before. */
  returning?: boolean;
  /** The ClOrdID of the latest order that it sent into a halt. */
  inHalt?: string | undefined;
  /** Those of its orders at the close, since FIX 4.2's reports cannot say so. */
  atClose?: string | undefined;
}

function inReport(report: FixMessage, progress: CheckProgress): Shown {
  const type = report.get(TAG.ExecType);
  if (isStatus(report)) return ['status'];
  const clOrdId = report.get(TAG.ClOrdID);
  const answersHalt = clOrdId === progress.inHalt && 'halt';
  switch (type) {
    case STATE.PendingNew:
      return [answersHalt];
    case STATE.New:
      return [
        answersHalt,
        BY_ORD_TYPE[report.get(TAG.OrdType) ?? ''],
        BY_TIME_IN_FORCE[report.get(TAG.TimeInForce) ?? ''],
        clOrdId === progress.atClose && 'on-close',
        /^[56]$/.test(report.get(TAG.Side) ?? '') && 'short',
      ];
    case STATE.PartiallyFilled:
    case STATE.Filled:
    case STATE.Trade:
      return [report.integer(TAG.LeavesQty) === 0 ? 'fill' : 'partial-fill'];
    case STATE.Replaced:
      return ['replace'];
    case STATE.Canceled: {
      // The rest of an immediate order, and the orders of a mass cancel, go as the client asked.
      const unasked = report.get(TAG.Text)?.endsWith(`(${UNASKED})`) === true;
      return [report.get(TAG.OrigClOrdID) !== undefined && 'cancel', unasked && 'unasked-cancel'];
    }
    case STATE.Rejected:
      return [answersHalt, 'reject'];
    default:
      return [];
  }
}

function inWritten(message: FixMessage, progress: CheckProgress): Shown {
  const recovered = progress.askedResend === true && message.flag(TAG.PossDupFlag) && 'gap';
  switch (message.type) {
    case MSG.Logon:
      return ['logon'];
    case MSG.TestRequest:
      progress.testId = message.get(TAG.TestReqID);
      return [];
    case MSG.ResendRequest:
      progress.wasAskedResend = true;
      return [];
    case MSG.ExecutionReport: {
      const isCopy = (message.get(TAG.ClientID) ?? message.get(TAG.CopyMsgIndicator)) !== undefined;
      return [recovered, ...(isCopy ? [] : inReport(message, progress))];
    }
    case MSG.OrderCancelReject:
      return [recovered, 'cancel-reject'];
    case MSG.OrderMassCancelReport:
      return [recovered, message.get(TAG.TotalAffectedOrders) !== undefined && 'mass-cancel'];
    default:
      return [recovered, message.type === MSG.MarketDataSnapshot && 'market-data'];
  }
}

function inRead(message: FixMessage, progress: CheckProgress): Shown {
  const { type } = message;
  if (type === MSG.ResendRequest) progress.askedResend = true;
  if (type === MSG.NewOrderSingle && message.get(TAG.TimeInForce) === '7') progress.atClose = message.get(TAG.ClOrdID);
  const testId = message.get(TAG.TestReqID);
  return [
    progress.wasAskedResend === true && (message.flag(TAG.PossDupFlag) || message.flag(TAG.GapFillFlag)) && 'resend',
    type === MSG.Heartbeat && testId !== undefined && testId === progress.testId && 'test-request',
    type === MSG.Logout && 'logout',
  ];
}

/** Ticks off what each client has shown, from the messages that have really passed. */
export class Checklist {
  private readonly host: SessionHost;

  constructor(host: SessionHost) {
    this.host = host;
  }

  see(compId: string, progress: CheckProgress, direction: 'in' | 'out', message: FixMessage, now: Utc): void {
    const shown = [...(direction === 'in' ? inRead : inWritten)(message, progress)];
    if (!shown.some(Boolean)) return;
    const { store } = this.host;
    const passed = store.checks(compId);
    if (shown.includes('logon')) {
      progress.returning ??= passed.has('logon');
      shown.push(progress.returning && 'reconnect');
    }
    for (const check of shown) {
      if (!check || passed.has(check)) continue;
      const fields = EVIDENCE.flatMap((tag) => message.all(tag).map((value) => `${tag}=${fromWire(value)}`));
      store.addCheck(compId, check, { time: now, evidence: fields.join('|') });
      this.host.requestCommit();
    }
  }

  of(compId: string): FixChecklist {
    const passed = this.host.store.checks(compId);
    return CHECKS.map((check) => ({ check, shown: passed.get(check) ?? null }));
  }

  clear(compId: string): void {
    this.host.store.clearChecks(compId);
    this.host.requestCommit();
  }
}
