import type { Command } from '../../../shared/market/commands.ts';
import { bookSideOf, type NewOrder } from '../../../shared/market/orders.ts';
import { orderLike } from '../../../shared/market/parents.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { reasonSentence } from '../../../shared/wording/sentence.ts';
import { belongsToCrowd } from '../../day/ids.ts';
import { REFERENCE_TAGS } from '../codec/canadian-tags.ts';
import { fromWire, plainText, toWire, type FixMessage, type OutgoingField } from '../codec/message.ts';
import { readTag } from '../codec/order-tags.ts';
import { readAnyReplace, readOrderOrParent } from '../codec/parent-requests.ts';
import { ruleText, TagError } from '../codec/refusal.ts';
import { checkSameOrder } from '../codec/replace.ts';
import { freeOrderId, sideOf, symbolOf } from '../codec/requests.ts';
import {
  BUSINESS_REJECT,
  CANCEL_REJECT,
  MASS_CANCEL,
  MASS_CANCEL_REJECT,
  MSG,
  ORDER_REJECT,
  ORDER_REQUESTS,
  STATE,
  TAG,
  TRANSACTION,
  valueName,
} from '../codec/tags.ts';
import { isWorking, ordStatusOf, type FixOrder, type PendingRequest } from './fix-order.ts';
import { LIMITS } from './limits.ts';
import { orderOf, repeated as repeatedFields } from './new-order.ts';
import type { Replies } from './replies.ts';
import type { Reporter } from './reporter.ts';
import { routeBack } from './route.ts';
import type { FixStore } from './store.ts';
import { isListed, type Trading } from './trading.ts';

function textOf(error: unknown): string {
  if (!(error instanceof InputError)) throw error;
  return ruleText(error instanceof TagError ? error.rule : 'fix.bad-input', error.message.slice(0, 500));
}

function repeatedIdText(clOrdId: string): string {
  return ruleText('fix.repeated-id', `Duplicate ClOrdID ${fromWire(clOrdId)}`);
}

/** A client counts a carried order's quantity from its first day, and the market from today. */
function forToday(command: Command, { filledEarlier }: FixOrder): Command {
  if (command.type !== 'amend' || command.quantity === undefined || !filledEarlier) return command;
  const { symbol, id, quantity } = command;
  return quantity > filledEarlier ? { ...command, quantity: quantity - filledEarlier } : { type: 'cancel', symbol, id };
}

/** Carries out the clients' requests. A client can name only its own orders, since ClOrdIDs are looked up by session. */
export class OrderDesk {
  private readonly trading: Trading;
  private readonly store: FixStore;
  private readonly reporter: Reporter;
  private readonly replies: Replies;

  constructor(trading: Trading, store: FixStore, reporter: Reporter, replies: Replies) {
    this.trading = trading;
    this.store = store;
    this.reporter = reporter;
    this.replies = replies;
  }

  receive(compId: string, message: FixMessage): void {
    const { type } = message;
    const clOrdId = message.get(TAG.ClOrdID) ?? '';
    if (type === MSG.OrderStatusRequest) return this.tellStatus(compId, message);
    if (type === MSG.BusinessMessageReject) return;
    if (!ORDER_REQUESTS.includes(type)) return this.rejectType(compId, message);
    const repeated = this.store.orderIdOf(compId, clOrdId) !== undefined;
    // The client itself doubts whether we have had this one.
    if (repeated && (message.flag(TAG.PossResend) || message.flag(TAG.PossDupFlag)))
      return this.answerAgain(compId, clOrdId, message);
    if (type === MSG.NewOrderSingle) this.enter(compId, clOrdId, message, repeated);
    else if (type === MSG.OrderMassCancelRequest) this.massCancel(compId, clOrdId, message, repeated);
    else this.change(compId, clOrdId, message, repeated);
  }

  /** Cancels an order with no request of its own. Returns why the market would not, if so. */
  cancel(order: FixOrder, why?: string): string | null {
    if (!order.request || !isWorking(order) || order.asked.some(({ type }) => type === 'cancel')) return null;
    order.cancelledFor = why;
    this.reporter.keep(order);
    const events = this.trading.submit({ type: 'cancel', symbol: order.request.symbol, id: order.id }, 'fix');
    const refusal = events.find((event) => event.type === 'refused');
    if (!refusal) return null;
    order.cancelledFor = undefined;
    return ruleText(refusal.rule, reasonSentence(refusal.reason, 'en'));
  }

  private find(compId: string, clOrdId: string | undefined): FixOrder | undefined {
    const id = this.store.orderIdOf(compId, clOrdId ?? '');
    return id ? this.reporter.order(id) : undefined;
  }

  private enter(compId: string, clOrdId: string, message: FixMessage, repeated: boolean): void {
    const { trading } = this;
    const report = (order: FixOrder, reason: number, text: string): FixOrder => {
      this.replies.report(order, STATE.Rejected, trading.market.time, [
        [TAG.ClOrdID, clOrdId],
        [TAG.OrdRejReason, reason],
        [TAG.Text, text],
      ]);
      return order;
    };
    const reject = (id: string, reason: number, text: string): FixOrder =>
      report({ ...orderOf(compId, id, message, null), ending: { status: STATE.Rejected, text, reason } }, reason, text);
    if (repeated) {
      // The rejection has the first order's status and quantities, so that nobody takes that order for dead.
      const first = this.find(compId, clOrdId) ?? orderOf(compId, '', message, null);
      report({ ...first, route: routeBack(message) }, ORDER_REJECT.DuplicateOrder, repeatedIdText(clOrdId));
      return;
    }
    const id = freeOrderId(
      `${compId}.${fromWire(clOrdId)}`.replace(/^~/, '_'),
      (each) => belongsToCrowd(trading.day, each) || trading.hasOrder(each) || this.reporter.order(each) !== undefined,
    );
    this.store.addClientId(compId, clOrdId, id);
    if (this.reporter.countOf(compId) >= LIMITS.workingOrders)
      return this.reporter.keep(
        reject(id, ORDER_REJECT.ExceedsLimit, ruleText('fix.limit', `${LIMITS.workingOrders} orders`)),
      );
    const symbol = symbolOf(message) ?? '';
    const listed = isListed(trading, symbol);
    try {
      if (!listed) throw new InputError(`unknown symbol ${symbol}`, `symbole inconnu : ${symbol}`);
      const { member, date, setup } = trading.day;
      const { switches } = setup.rules;
      const read = readOrderOrParent(message, { id, symbol, broker: member, account: 'client', date, switches });
      const request = read.type === 'order' ? this.withOwnParent(compId, read) : read;
      const order = orderOf(compId, id, message, request.type === 'parent' ? orderLike(request) : request);
      this.reporter.keep(order);
      trading.submit(request, 'fix');
      this.store.putTags(order);
    } catch (error) {
      this.reporter.keep(reject(id, listed ? ORDER_REJECT.BrokerOption : ORDER_REJECT.UnknownSymbol, textOf(error)));
    }
  }

  /** A slice names its parent by a ClOrdID of the same client. */
  private withOwnParent(compId: string, order: NewOrder): NewOrder {
    if (order.parent === undefined) return order;
    const parent = this.find(compId, order.parent) ?? this.find(compId, toWire(order.parent));
    if (parent) return { ...order, parent: parent.id };
    throw new InputError(
      `parent=${order.parent} is none of your ClOrdIDs`,
      `parent=${order.parent} n’est pas l’un de vos ClOrdID`,
    );
  }

  private change(compId: string, clOrdId: string, message: FixMessage, repeated: boolean): void {
    const origClOrdId = message.get(TAG.OrigClOrdID) ?? '';
    let asked: PendingRequest = {
      type: message.type === MSG.OrderCancelRequest ? 'cancel' : 'amend',
      clOrdId,
      origClOrdId,
      route: routeBack(message),
      ...(repeated && { repeats: true }),
      arrives: null,
    };
    const order = this.find(compId, origClOrdId);
    const refuse = (reason: number, text: string): void =>
      this.replies.refuse(compId, asked, order, reason, text, this.trading.market.time);
    if (repeated) return refuse(CANCEL_REJECT.BrokerOption, repeatedIdText(clOrdId));
    this.store.addClientId(compId, clOrdId, order?.id ?? null);
    if (!order)
      return refuse(CANCEL_REJECT.UnknownOrder, ruleText('order.done', `Unknown order ${fromWire(origClOrdId)}`));
    const { request } = order;
    if (!request) return refuse(CANCEL_REJECT.TooLateToCancel, ruleText('order.done'));
    if (order.asked.length >= LIMITS.pendingRequests)
      return refuse(CANCEL_REJECT.AlreadyPending, ruleText('fix.limit', `${LIMITS.pendingRequests} requests`));
    try {
      checkSameOrder(message, request);
      let command: Command = { type: 'cancel', symbol: request.symbol, id: order.id };
      if (asked.type === 'amend') {
        const said = new Map([...order.echo, [TAG.ExecInst, order.execInst]]);
        const stated = (tag: number): string | undefined => said.get(tag)?.toString();
        const parent = this.trading.parents.get(order.id)?.request;
        const amend = readAnyReplace(message, request, parent, { ...order, stated, date: this.trading.day.date });
        const { quantity, price } = amend;
        const references = repeatedFields(message, REFERENCE_TAGS);
        asked = { ...asked, ordType: message.get(TAG.OrdType), quantity, price, references };
        // Fills may reach a lower quantity before the replace does, and the order must then stop.
        const lowers =
          (quantity ?? Infinity) < Math.max(order.quantity, ...order.asked.map((each) => each.quantity ?? 0));
        // A parent has no `ifFilled`, so one that has already filled that much is cancelled instead.
        if (amend.type === 'amend') command = lowers ? { ...amend, ifFilled: 'cancel' } : amend;
        else if ((quantity ?? Infinity) > order.filled || parent?.exit) command = amend;
      }
      // Even a finished order's request goes to the market, so that the order's story shows that it came too late.
      order.asked.push(asked);
      this.reporter.keep(order);
      this.trading.submit(forToday(command, order), 'fix');
    } catch (error) {
      order.asked = order.asked.filter((each) => each !== asked);
      this.reporter.keep(order);
      refuse(isWorking(order) ? CANCEL_REJECT.BrokerOption : CANCEL_REJECT.TooLateToCancel, textOf(error));
    }
  }

  private massCancel(compId: string, clOrdId: string, message: FixMessage, repeated: boolean): void {
    const { time } = this.trading.market;
    const scope = message.get(TAG.MassCancelRequestType);
    const symbol = scope === MASS_CANCEL.ForSymbol ? (symbolOf(message) ?? '') : undefined;
    const request = { clOrdId, route: routeBack(message) };
    const answer = (...fields: OutgoingField[]): void =>
      this.replies.answer(compId, repeated ? { ...request, repeats: true } : request, MSG.OrderMassCancelReport, [
        [TAG.ClOrdID, clOrdId],
        [TAG.OrderID, `${compId}.${clOrdId}`],
        [TAG.MassCancelRequestType, scope],
        ...fields,
        ...repeatedFields(message, [TAG.Symbol, TAG.SymbolSfx, TAG.Side]),
        this.replies.transactTime(time),
      ]);
    const refuse = (reason: number, text: string): void =>
      answer([TAG.MassCancelResponse, MASS_CANCEL.Rejected], [TAG.MassCancelRejectReason, reason], [TAG.Text, text]);
    if (repeated) return refuse(MASS_CANCEL_REJECT.Other, repeatedIdText(clOrdId));
    this.store.addClientId(compId, clOrdId, null);
    if (symbol === undefined && scope !== MASS_CANCEL.All)
      return refuse(
        MASS_CANCEL_REJECT.NotSupported,
        ruleText('fix.bad-input', 'MassCancelRequestType (530) must be 1 or 7'),
      );
    if (symbol !== undefined && !isListed(this.trading, symbol))
      return refuse(
        MASS_CANCEL_REJECT.UnknownSymbol,
        ruleText('fix.bad-input', `unknown symbol ${symbol.slice(0, LIMITS.idLength)}`),
      );
    let side;
    try {
      side = readTag(message, TAG.Side, sideOf);
    } catch (error) {
      return refuse(MASS_CANCEL_REJECT.Other, textOf(error));
    }
    const orders = this.reporter.workingOf(compId).filter(({ request: order }) => {
      if (!order || order.symbol !== (symbol ?? order.symbol)) return false;
      if (side === undefined) return true;
      // A sell takes the short sales with it.
      return order.type === 'cross'
        ? side === 'cross'
        : side === order.side || (side === 'sell' && bookSideOf(order.side) === 'ask');
    });
    answer([TAG.MassCancelResponse, scope], [TAG.TotalAffectedOrders, orders.length]);
    for (const order of orders) {
      const refusal = this.cancel(order, `mass cancel ${fromWire(clOrdId)}`);
      const asked: PendingRequest = {
        ...request,
        type: 'cancel',
        origClOrdId: order.clOrdId,
        repeats: true,
        arrives: null,
      };
      if (refusal !== null) this.replies.refuse(compId, asked, order, CANCEL_REJECT.BrokerOption, refusal, time);
    }
  }

  /** A request that was refused is refused again, and one that was taken gets its order's status. */
  private answerAgain(compId: string, clOrdId: string, message: FixMessage): void {
    const first = this.store.answer(compId, clOrdId);
    if (!first) return this.tellStatus(compId, message);
    const order = this.find(compId, clOrdId);
    const fields = first.fields.map(([tag, value]): OutgoingField => [
      tag,
      tag === TAG.OrdStatus && order ? ordStatusOf(order) : value,
    ]);
    this.replies.send(compId, first.type, [...routeBack(message), ...fields]);
  }

  private tellStatus(compId: string, message: FixMessage): void {
    const clOrdId = message.get(TAG.ClOrdID);
    const known = this.find(compId, clOrdId);
    const order = known ?? orderOf(compId, '', message, null);
    const why: OutgoingField[] = known
      ? [
          [TAG.OrdRejReason, known.ending?.reason],
          [TAG.Text, isWorking(known) ? null : known.ending?.text],
        ]
      : [
          [TAG.OrdRejReason, ORDER_REJECT.UnknownOrder],
          [TAG.Text, ruleText('fix.bad-input', `Unknown order ${fromWire(clOrdId ?? '')}`)],
        ];
    this.replies.report(order, ordStatusOf(order), this.trading.market.time, [
      [TAG.ExecTransType, TRANSACTION.Status],
      [TAG.ClOrdID, clOrdId],
      ...repeatedFields(message, [TAG.OrigClOrdID, TAG.OrdStatusReqID]),
      ...why,
    ]);
  }

  private rejectType(compId: string, message: FixMessage): void {
    const name = valueName(TAG.MsgType, message.type) ?? plainText(message.type);
    const text = ruleText('fix.message-type', `Unsupported message type ${name}`);
    this.replies.rejectMessage(compId, message, BUSINESS_REJECT.UnsupportedMessageType, text);
  }
}
