import type {
  Amended,
  Delayed,
  Ended,
  MarketEvent,
  ParentEvent,
  Refused,
  Rejected,
  Trade,
} from '../../../shared/market/events.ts';
import { formatPrice } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import { reasonSentence, sentenceFor } from '../../../shared/wording/sentence.ts';
import type { OutgoingField } from '../codec/message.ts';
import { ruleText } from '../codec/refusal.ts';
import { CANCEL_REJECT, ORDER_REJECT, RESTATEMENT, STATE, TAG, type State } from '../codec/tags.ts';
import {
  addFill,
  isWorking,
  ordStatusOf,
  priceBeside,
  setEcho,
  UNASKED,
  type FixOrder,
  type PendingRequest,
} from './fix-order.ts';
import type { Replies } from './replies.ts';
import type { FixStore } from './store.ts';

function finishes(event: MarketEvent, id: string): boolean {
  if (event.type === 'trade') return (event.buyer.id === id ? event.buyer : event.seller).left === 0;
  return (event.type === 'cancelled' || event.type === 'expired') && event.left === 0;
}

function rejectionText({ rule, reason }: Rejected | Refused): string {
  return ruleText(rule, reasonSentence(reason, 'en'));
}

function chain(asked: PendingRequest): OutgoingField[] {
  return [
    [TAG.ClOrdID, asked.clOrdId],
    [TAG.OrigClOrdID, asked.origClOrdId],
  ];
}

/** What one event does to a client's order, and the report that tells of it. */
export class OrderChanges {
  private readonly store: FixStore;
  private readonly replies: Replies;

  constructor(store: FixStore, replies: Replies) {
    this.store = store;
    this.replies = replies;
  }

  tell(order: FixOrder, life: readonly MarketEvent[], index: number): void {
    const [event, next] = [life[index], life[index + 1]];
    switch (event?.type) {
      case 'accepted':
      case 'arrived': {
        if (order.status !== STATE.PendingNew || next?.type === 'rejected') return;
        if (event.type === 'arrived' || next?.type !== 'delayed' || next.request !== 'order') order.status = STATE.New;
        return this.replies.report(order, order.status, event.time);
      }
      case 'rejected':
        return this.rejected(order, event);
      case 'held':
        if (event.until !== 'next-day') return;
        return this.replies.report(order, STATE.DoneForDay, event.time, [
          [TAG.OrdStatus, STATE.DoneForDay],
          [TAG.Text, ruleText(event.rule)],
        ]);
      case 'delayed':
        return this.delayed(order, event);
      case 'activated':
      case 'repriced': {
        if (event.type === 'activated') order.triggered = true;
        const price = event.type === 'repriced' ? event.to : event.price;
        if (price === order.price) return;
        order.price = price;
        return this.restate(order, RESTATEMENT.Repricing, ruleText(event.rule), event.time);
      }
      case 'trade':
        return this.traded(order, event);
      case 'amended':
        return this.amended(order, event);
      case 'cancelled':
      case 'expired':
        return this.ended(
          order,
          event,
          life.slice(index).some((later) => later.time === event.time && finishes(later, order.id)),
        );
      case 'parent':
        return this.paused(order, event);
      case 'refused':
        return this.refused(order, event);
      default:
        return;
    }
  }

  /** The client's request that this event answers; null if the event comes unasked. */
  private answered(order: FixOrder, type: string, time: Time): PendingRequest | null {
    // A replace down to what is filled ends in a cancel.
    const fits = (asked: PendingRequest): boolean =>
      asked.type === type || (type === 'cancel' && (asked.quantity ?? Infinity) <= order.filled);
    // What leaves a speed bump at an instant does so before any command of that instant.
    const index = order.asked.findIndex((asked) => fits(asked) && (asked.arrives ?? time) <= time);
    const [asked] = index < 0 ? [] : order.asked.splice(index, 1);
    return asked?.clOrdId ? asked : null;
  }

  private rejected(order: FixOrder, event: Rejected): void {
    order.status = STATE.Rejected;
    const closed = event.rule === 'session.hours' ? ORDER_REJECT.ExchangeClosed : ORDER_REJECT.BrokerOption;
    const reason = event.rule.startsWith('limit.') ? ORDER_REJECT.ExceedsLimit : closed;
    order.ending = { status: STATE.Rejected, text: rejectionText(event), reason };
    this.replies.report(order, STATE.Rejected, event.time, [
      [TAG.OrdRejReason, reason],
      [TAG.Text, order.ending.text],
    ]);
  }

  private delayed(order: FixOrder, { request, arrives, time }: Delayed): void {
    if (request === 'order') return;
    const asked = order.asked.find((each) => each.arrives === null);
    if (!asked) {
      order.asked.push({ type: request, clOrdId: null, origClOrdId: null, arrives });
      return;
    }
    asked.arrives = arrives;
    this.replies.report(
      order,
      asked.type === 'cancel' ? STATE.PendingCancel : STATE.PendingReplace,
      time,
      chain(asked),
    );
  }

  traded(order: FixOrder, trade: Trade): void {
    addFill(order, trade.quantity, trade.price);
    if (order.status === STATE.Filled) order.ending = null;
    const price = priceBeside(order, trade.price);
    this.replies.report(order, order.status, trade.time, [
      [TAG.Price, price && formatPrice(price)],
      [TAG.LastShares, trade.quantity],
      [TAG.LastPx, formatPrice(trade.price)],
      [TAG.LastMkt, VENUE_INFO[trade.venue].mic],
      // The MIC alone does not tell IntraSpread from Alpha.
      [TAG.Text, `${trade.rule} on ${trade.venue}`],
    ]);
    if (isWorking(order) && finishes(trade, order.id)) this.finish(order, null, trade.time);
  }

  private amended(order: FixOrder, event: Amended): void {
    const asked = this.answered(order, 'amend', event.time);
    order.quantity = order.filled + event.left;
    order.price = event.price;
    if (event.stop) setEcho(order, [[TAG.StopPx, formatPrice(event.stop)]]);
    if (!asked) return this.restate(order, RESTATEMENT.BrokerOption, 'Amended from the terminal', event.time);
    if (asked.price) order.limit = asked.price;
    if (asked.ordType !== undefined) setEcho(order, [[TAG.OrdType, asked.ordType]]);
    // A stop that has been reached can become a plain order.
    if (order.triggered && /^[12]$/.test(asked.ordType ?? '')) setEcho(order, [[TAG.StopPx, null]]);
    this.replaced(order, asked, event.time);
  }

  private replaced(order: FixOrder, asked: PendingRequest, time: Time): void {
    order.clOrdId = asked.clOrdId ?? order.clOrdId;
    if (asked.references?.length) {
      setEcho(order, asked.references);
      this.store.putTags(order);
    }
    const status = ordStatusOf(order);
    this.replies.report(order, STATE.Replaced, time, [
      ...chain(asked),
      [TAG.OrdStatus, status === STATE.New ? STATE.Replaced : status],
    ]);
  }

  /** An order whose parts end one after the other at one instant gets one report, at the last. */
  private ended(order: FixOrder, event: Ended, finishing: boolean): void {
    const { rule, time, left } = event;
    const asked = left === 0 && rule === 'order.cancel' ? this.answered(order, 'cancel', time) : null;
    if (asked?.type === 'amend') {
      [order.quantity, order.status, order.ending] = [order.filled, STATE.Filled, null];
      return this.replaced(order, asked, time);
    }
    const unasked = rule === 'order.cancel' && left === 0 && !asked;
    const text = ruleText(rule, unasked ? (order.cancelledFor ?? UNASKED) : undefined);
    // An order that a self-trade has made smaller can still be filled.
    const shrinks = event.facts?.total !== undefined;
    if (!shrinks) order.ending = { status: event.type === 'expired' ? STATE.Expired : STATE.Canceled, text };
    if (left === 0) return this.finish(order, asked, time);
    if (finishing && !shrinks) return;
    order.quantity = order.filled + left;
    this.restate(order, RESTATEMENT.PartialDecline, text, time);
  }

  private finish(order: FixOrder, asked: PendingRequest | null, time: Time): void {
    const status: State = order.ending?.status ?? STATE.Canceled;
    order.status = status;
    order.clOrdId = asked?.clOrdId ?? order.clOrdId;
    this.replies.report(order, status, time, asked ? chain(asked) : [[TAG.Text, order.ending?.text]]);
  }

  private refused(order: FixOrder, event: Refused): void {
    const asked = this.answered(order, event.request, event.time);
    const reason = event.rule === 'order.done' ? CANCEL_REJECT.TooLateToCancel : CANCEL_REJECT.BrokerOption;
    if (asked) this.replies.refuse(order.compId, asked, order, reason, rejectionText(event), event.time);
  }

  restate(order: FixOrder, reason: number, text: string, time: Time | null): void {
    this.replies.report(order, STATE.Restated, time, [
      [TAG.ExecRestatementReason, reason],
      [TAG.Text, text],
    ]);
  }

  /** FIX has no word for a pause that the client did not ask for. */
  private paused(order: FixOrder, event: ParentEvent): void {
    const { command, rule, time } = event;
    const what = command.type === 'parent-note' ? command.decision.what : 'change' in command ? command.change : null;
    if (what === 'pause' || what === 'resume' || what === 'give-up')
      this.restate(order, RESTATEMENT.BrokerOption, ruleText(rule, sentenceFor(event, null, 'en')), time);
  }
}
