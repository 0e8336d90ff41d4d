import type { Time } from '../../../shared/market/time.ts';
import type { Draft } from '../codec/message.ts';
import { MSG, STATE, TAG, TRANSACTION, type State } from '../codec/tags.ts';
import { formatTimestamp, utcOf } from '../codec/timestamps.ts';
import { orderFields, ordStatusOf, type Asked, type FixOrder } from './fix-order.ts';
import type { FixStore } from './store.ts';

export type Send = (compId: string, type: string, fields: readonly Draft[]) => void;

/** Writes the application's messages. TransactTime is the simulated time, on the trading day's date. */
export class Replies {
  readonly send: Send;
  private readonly store: FixStore;
  private readonly date: string;

  constructor(store: FixStore, date: string, send: Send) {
    this.store = store;
    this.date = date;
    this.send = send;
  }

  /** An ExecutionReport. The fields in `more` take the place of the usual ones. */
  report(order: FixOrder, execType: State, time: Time | null, more: readonly Draft[] = []): void {
    const isStatus = more.some(([tag, value]) => tag === TAG.ExecTransType && value === TRANSACTION.Status);
    const fields = new Map([
      ...(order.route ?? []),
      [TAG.ExecID, isStatus ? 0 : this.store.nextExecId()],
      [TAG.ExecTransType, TRANSACTION.New],
      [TAG.ExecType, execType],
      ...orderFields(order),
      this.transactTime(time),
      ...more,
    ]);
    this.send(order.compId, MSG.ExecutionReport, [...fields]);
  }

  /** An OrderCancelReject. */
  refuse(
    compId: string,
    asked: Asked,
    order: FixOrder | undefined,
    reason: number,
    text: string,
    time: Time | null,
  ): void {
    if (asked.clOrdId === null) return;
    this.send(compId, MSG.OrderCancelReject, [
      ...(asked.route ?? []),
      [TAG.OrderID, order?.request ? order.id : 'NONE'],
      [TAG.ClOrdID, asked.clOrdId],
      [TAG.OrigClOrdID, asked.origClOrdId],
      [TAG.OrdStatus, order ? ordStatusOf(order) : STATE.Rejected],
      [TAG.CxlRejResponseTo, asked.type === 'cancel' ? 1 : 2],
      [TAG.CxlRejReason, reason],
      this.transactTime(time),
      [TAG.Text, text],
    ]);
  }

  private transactTime(time: Time | null): Draft {
    return [TAG.TransactTime, time === null ? null : formatTimestamp(utcOf(this.date, time))];
  }
}
