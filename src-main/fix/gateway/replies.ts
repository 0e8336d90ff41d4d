import type { Time } from '../../../shared/market/time.ts';
import { LEI_TAGS } from '../codec/canadian-tags.ts';
import type { FixMessage, OutgoingField } from '../codec/message.ts';
import { MSG, ORDER_REJECT, STATE, TAG, TRANSACTION, type State } from '../codec/tags.ts';
import { formatTimestamp, utcOf } from '../codec/timestamps.ts';
import { orderFields, orderIdOf, ordStatusOf, TERMINAL, type FixOrder, type PendingRequest } from './fix-order.ts';
import { routeBack } from './route.ts';
import type { FixStore } from './store.ts';

export type Send = (compId: string, type: string, fields: readonly OutgoingField[]) => void;

type Request = Pick<PendingRequest, 'clOrdId' | 'route' | 'repeats'>;

/** Writes the application's messages. TransactTime is the simulated time, on the trading day's date. */
export class Replies {
  readonly send: Send;
  private readonly store: FixStore;
  private readonly date: string;
  private readonly dropCopies: () => readonly string[];

  constructor(store: FixStore, date: string, send: Send, dropCopies: () => readonly string[]) {
    this.dropCopies = dropCopies;
    this.store = store;
    this.date = date;
    this.send = send;
  }

  get hasDropCopy(): boolean {
    return this.dropCopies().length > 0;
  }

  /** An ExecutionReport. The fields in `more` take the place of the usual ones. */
  report(order: FixOrder, execType: State, time: Time | null, more: readonly OutgoingField[] = []): void {
    const isStatus = more.some(([tag, value]) => tag === TAG.ExecTransType && value === TRANSACTION.Status);
    const fields = new Map([
      [TAG.ExecID, isStatus ? 0 : this.store.nextExecId()],
      [TAG.ExecTransType, TRANSACTION.New],
      [TAG.ExecType, execType],
      ...orderFields(order),
      this.transactTime(time),
      ...more,
    ]);
    const { compId, route = [] } = order;
    if (compId !== TERMINAL) this.send(compId, MSG.ExecutionReport, [...route, ...fields]);
    // Neither of these changes an order.
    if (isStatus || fields.get(TAG.OrdRejReason) === ORDER_REJECT.DuplicateOrder) return;
    for (const listener of this.dropCopies()) {
      if (listener === compId) continue;
      this.send(listener, MSG.ExecutionReport, [
        ...[...fields].filter(([tag]) => !LEI_TAGS.includes(tag)),
        [TAG.ClientID, compId === TERMINAL ? 'TERMINAL' : compId],
        [TAG.CopyMsgIndicator, 'Y'],
      ]);
    }
  }

  /** An OrderCancelReject. */
  refuse(
    compId: string,
    asked: PendingRequest,
    order: FixOrder | undefined,
    reason: number,
    text: string,
    time: Time | null,
  ): void {
    if (asked.clOrdId === null) return;
    this.answer(compId, asked, MSG.OrderCancelReject, [
      [TAG.OrderID, orderIdOf(order)],
      [TAG.ClOrdID, asked.clOrdId],
      [TAG.OrigClOrdID, asked.origClOrdId],
      [TAG.OrdStatus, order ? ordStatusOf(order) : STATE.Rejected],
      [TAG.CxlRejResponseTo, asked.type === 'cancel' ? 1 : 2],
      [TAG.CxlRejReason, reason],
      this.transactTime(time),
      [TAG.Text, text],
    ]);
  }

  /** Keeps the answer in case the request is resent, unless it is to a second use of the ClOrdID. */
  answer(compId: string, request: Request, type: string, fields: readonly OutgoingField[]): void {
    const { clOrdId, route = [], repeats } = request;
    if (clOrdId !== null && !repeats) this.store.addAnswer(compId, clOrdId, { type, fields });
    this.send(compId, type, [...route, ...fields]);
  }

  rejectMessage(compId: string, message: FixMessage, reason: number, text: string): void {
    this.send(compId, MSG.BusinessMessageReject, [
      ...routeBack(message),
      [TAG.RefSeqNum, message.integer(TAG.MsgSeqNum)],
      [TAG.RefMsgType, message.type],
      [TAG.BusinessRejectReason, reason],
      [TAG.Text, text],
    ]);
  }

  transactTime(time: Time | null): OutgoingField {
    return [TAG.TransactTime, time === null ? null : formatTimestamp(utcOf(this.date, time))];
  }
}
