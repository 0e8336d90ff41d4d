import { MAX_QUANTITY } from '../../../shared/market/lots.ts';
import { parsePrice, type Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import { GATEWAY_COMP_ID } from '../../../shared/protocol/fix.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import type { FixMessage } from '../../fix/codec/message.ts';
import { withoutNoise } from '../../fix/codec/order-tags.ts';
import { ruleIn } from '../../fix/codec/refusal.ts';
import { MSG, RESTATEMENT, STATE, TAG, TRANSACTION } from '../../fix/codec/tags.ts';
import { isStatus } from '../../fix/codec/versions.ts';

/** An ExecutionReport or an OrderCancelReject, the same for FIX 4.2 and 4.4. */
export interface Report {
  time: Time;
  /** For a fill, the time of a request that may have caused it, though the venue's clock puts the fill first. */
  notBefore?: Time;
  readonly line: number;
  readonly kind: 'pending' | 'fill' | 'refusal' | 'correction' | 'status' | 'change';
  readonly execType: string | undefined;
  readonly status: string | undefined;
  readonly filled: number | undefined;
  readonly left: number | undefined;
  readonly lastShares: number | undefined;
  readonly lastPrice: Price | undefined;
  readonly lastMarket: string | undefined;
  readonly average: Price | undefined;
  readonly price: Price | undefined;
  /** CxlRejReason on a refusal, and otherwise ExecRestatementReason. */
  readonly reason: number | undefined;
  readonly text: string | undefined;
}

const PENDING: readonly string[] = [STATE.PendingNew, STATE.PendingCancel, STATE.PendingReplace];
const FILLS: readonly string[] = [STATE.PartiallyFilled, STATE.Filled, STATE.Trade];
/** FIX 4.4's ExecTypes for what 4.2 says in ExecTransType. */
const [TRADE_CORRECT, TRADE_CANCEL] = ['G', 'H'];

export function isPending(state: string | undefined): boolean {
  return PENDING.includes(state ?? '');
}

function kindOf(message: FixMessage, execType: string | undefined): Report['kind'] {
  const transaction = message.get(TAG.ExecTransType);
  if (message.type === MSG.OrderCancelReject) return 'refusal';
  if (isStatus(message)) return 'status';
  if (
    transaction === TRANSACTION.Cancel ||
    transaction === TRANSACTION.Correct ||
    execType === TRADE_CORRECT ||
    execType === TRADE_CANCEL
  )
    return 'correction';
  if (isPending(execType)) return 'pending';
  return FILLS.includes(execType ?? '') ? 'fill' : 'change';
}

function sharesIn(value: string | undefined): number | undefined {
  return value !== undefined && /^\d{1,9}(\.0*)?$/.test(value) && Number(value) <= MAX_QUANTITY
    ? Number(value)
    : undefined;
}

function priceIn(value: string | undefined): Price | undefined {
  try {
    return value === undefined || value === '0' ? undefined : parsePrice(withoutNoise(value));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function readReport(message: FixMessage, time: Time, line: number): Report {
  const status = message.get(TAG.OrdStatus);
  const execType = message.get(TAG.ExecType) ?? status;
  const kind = kindOf(message, execType);
  const lastPrice = kind === 'fill' ? priceIn(message.get(TAG.LastPx)) : undefined;
  return {
    time,
    line,
    kind,
    execType,
    status,
    filled: sharesIn(message.get(TAG.CumQty)),
    left: sharesIn(message.get(TAG.LeavesQty)),
    lastShares: sharesIn(message.get(TAG.LastShares)),
    lastPrice,
    lastMarket: message.get(TAG.LastMkt),
    average: kind === 'fill' && message.get(TAG.LastPx) === undefined ? priceIn(message.get(TAG.AvgPx)) : undefined,
    price: execType === STATE.Restated ? priceIn(message.get(TAG.Price)) : undefined,
    reason: message.integer(kind === 'refusal' ? TAG.CxlRejReason : TAG.ExecRestatementReason),
    text: message.get(TAG.Text),
  };
}

export function opens({ kind, execType }: Report): boolean {
  return kind !== 'status' && (execType === STATE.New || execType === STATE.PendingNew || execType === STATE.Rejected);
}

/** Boardlot's gateway names the wrong tag, or a rule of its own, when a request never reaches its market. */
export function isGatewayRefusal(message: FixMessage): boolean {
  return (
    message.get(TAG.SenderCompID) === GATEWAY_COMP_ID && /^fix\.|\(\w+ \(\d+\): /.test(message.get(TAG.Text) ?? '')
  );
}

/** Whether an order can be rebuilt from this report: nothing can have happened to it before. */
export function isFirstReport(message: FixMessage, report: Report): boolean {
  const untouched = opens(report) || (report.kind === 'fill' && report.filled === report.lastShares);
  return (
    untouched &&
    report.kind !== 'refusal' &&
    message.get(TAG.OrderQty) !== undefined &&
    message.get(TAG.OrigClOrdID) === undefined
  );
}

/** The request behind a report, where it was made outside this log: on another session, or by telephone. */
export function lackingChange(
  message: FixMessage,
  { kind, execType, reason, text }: Report,
  knownClOrdId: boolean,
): 'amend' | 'cancel' | null {
  if (kind !== 'change') return null;
  const answersUnknown = !knownClOrdId && message.get(TAG.OrigClOrdID) !== undefined;
  if (execType === STATE.Canceled) return answersUnknown || ruleIn(text) === 'order.cancel' ? 'cancel' : null;
  if (execType === STATE.Replaced) return answersUnknown ? 'amend' : null;
  return execType === STATE.Restated && (reason === RESTATEMENT.BrokerOption || reason === RESTATEMENT.VerbalChange)
    ? 'amend'
    : null;
}
