import type { Command } from '../../../shared/market/commands.ts';
import type { Day } from '../../../shared/market/day.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import { formatPrice } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { reasonSentence } from '../../../shared/wording/sentence.ts';
import { plainText, type Draft, type FixMessage } from '../codec/message.ts';
import { ruleText, TagError } from '../codec/refusal.ts';
import { checkSameOrder, freeOrderId, readOrder, readReplace, symbolOf } from '../codec/requests.ts';
import { CANCEL_REJECT, MSG, ORDER_REJECT, STATE, TAG, TRANSACTION, valueName } from '../codec/tags.ts';
import { isWorking, ordStatusOf, type Asked, type FixOrder } from './fix-order.ts';
import { LIMITS } from './limits.ts';
import type { Replies } from './replies.ts';
import type { Reporter } from './reporter.ts';
import { routeBack } from './route.ts';
import type { FixStore } from './store.ts';

/** The trading day, as the gateway uses it. A command's events are heard before `submit` returns. */
export interface Trading {
  readonly day: Day;
  readonly market: { readonly time: Time };
  submit(command: Command, sender: 'fix'): unknown;
  hasOrder(id: string): boolean;
  requestCommit(): void;
  commit(): void;
}

const UNSUPPORTED_MESSAGE_TYPE = 3;
/** ExecutionReport must have a Side, even for an order that nobody knows. */
const UNDISCLOSED = '7';

function textOf(error: unknown): string {
  if (!(error instanceof InputError)) throw error;
  return ruleText(error instanceof TagError ? error.rule : 'fix.bad-input', error.message.slice(0, 500));
}

function echoOf(message: FixMessage, request: OrderRequest | null): Draft[] {
  const repeat = (tag: number, otherwise?: string): Draft => [
    tag,
    message.get(tag)?.slice(0, LIMITS.idLength) ?? otherwise,
  ];
  const stop = request?.instructions.stop;
  return [
    repeat(TAG.Account),
    repeat(TAG.Symbol, '[N/A]'),
    repeat(TAG.SymbolSfx),
    repeat(TAG.Side, UNDISCLOSED),
    repeat(TAG.OrdType),
    // At the close came after FIX 4.2, so a strict client would reject a report that carried it.
    ...(message.get(TAG.TimeInForce) === '7' ? [] : [repeat(TAG.TimeInForce)]),
    ...(message.get(TAG.TimeInForce) === '6' ? [repeat(TAG.ExpireTime), repeat(TAG.ExpireDate)] : []),
    [TAG.StopPx, stop === undefined ? null : formatPrice(stop)],
  ];
}

function orderOf(compId: string, id: string, message: FixMessage, request: OrderRequest | null): FixOrder {
  return {
    id,
    compId,
    request,
    route: routeBack(message),
    echo: echoOf(message, request),
    clOrdId: message.get(TAG.ClOrdID) ?? '',
    status: request ? STATE.PendingNew : STATE.Rejected,
    quantity: request?.quantity ?? message.integer(TAG.OrderQty) ?? 0,
    price: request?.price ?? null,
    filled: 0,
    value: '0',
    ending: null,
    asked: [],
  };
}

/** A client counts a carried order's quantity from its first day, and the market from today. */
function forToday(command: Command, { filled, filledEarlier }: FixOrder): Command {
  if (command.type !== 'amend' || command.quantity === undefined || !filledEarlier) return command;
  if (command.quantity > filled) return { ...command, quantity: command.quantity - filledEarlier };
  const reason = { rule: 'amend.quantity', quantity: command.quantity, filled } as const;
  throw new TagError(TAG.OrderQty, reason.rule, { en: reasonSentence(reason, 'en'), fr: reasonSentence(reason, 'fr') });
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
    if (type !== MSG.NewOrderSingle && type !== MSG.OrderCancelRequest && type !== MSG.OrderCancelReplaceRequest)
      return this.rejectType(compId, message);
    const repeated = this.store.orderIdOf(compId, clOrdId) !== undefined;
    // The client itself doubts whether we have had this one, so it is told where the order stands.
    if (repeated && message.flag(TAG.PossResend)) return this.tellStatus(compId, message);
    if (type === MSG.NewOrderSingle) this.enter(compId, clOrdId, message, repeated);
    else this.change(compId, clOrdId, message, repeated);
  }

  private find(compId: string, clOrdId: string | undefined): FixOrder | undefined {
    const id = this.store.orderIdOf(compId, clOrdId ?? '');
    return id ? this.reporter.order(id) : undefined;
  }

  private enter(compId: string, clOrdId: string, message: FixMessage, repeated: boolean): void {
    const { trading } = this;
    const reject = (id: string, reason: number, text: string): FixOrder => {
      const order = { ...orderOf(compId, id, message, null), ending: { status: STATE.Rejected, text } };
      this.replies.report(order, STATE.Rejected, trading.market.time, [
        [TAG.OrdRejReason, reason],
        [TAG.Text, text],
      ]);
      return order;
    };
    if (repeated) {
      reject('', ORDER_REJECT.DuplicateOrder, ruleText('fix.repeated-id', `Duplicate ClOrdID ${clOrdId}`));
      return;
    }
    // Ids that start with a tilde are the crowd's.
    const id = freeOrderId(
      `${compId}.${clOrdId}`.replace(/^~/, '_'),
      (each) => trading.hasOrder(each) || this.reporter.order(each) !== undefined,
    );
    this.store.addClientId(compId, clOrdId, id);
    if (this.reporter.countOf(compId) >= LIMITS.workingOrders)
      return this.reporter.keep(
        reject(id, ORDER_REJECT.ExceedsLimit, ruleText('fix.limit', `${LIMITS.workingOrders} orders`)),
      );
    const symbol = symbolOf(message) ?? '';
    const isListed = trading.day.setup.symbols.some(({ name }) => name === symbol);
    try {
      if (!isListed) throw new InputError(`unknown symbol ${symbol}`, `symbole inconnu : ${symbol}`);
      const request = readOrder(message, { id, symbol, broker: trading.day.member, account: 'client' });
      this.reporter.keep(orderOf(compId, id, message, request));
      trading.submit(request, 'fix');
    } catch (error) {
      this.reporter.keep(reject(id, isListed ? ORDER_REJECT.BrokerOption : ORDER_REJECT.UnknownSymbol, textOf(error)));
    }
  }

  private change(compId: string, clOrdId: string, message: FixMessage, repeated: boolean): void {
    const origClOrdId = message.get(TAG.OrigClOrdID) ?? '';
    const asked: Asked = {
      type: message.type === MSG.OrderCancelRequest ? 'cancel' : 'amend',
      clOrdId,
      origClOrdId,
      route: routeBack(message),
      ordType: message.get(TAG.OrdType),
      arrives: null,
    };
    const order = this.find(compId, origClOrdId);
    const refuse = (reason: number, text: string): void =>
      this.replies.refuse(compId, asked, order, reason, text, this.trading.market.time);
    if (repeated)
      return refuse(CANCEL_REJECT.BrokerOption, ruleText('fix.repeated-id', `Duplicate ClOrdID ${clOrdId}`));
    this.store.addClientId(compId, clOrdId, order?.id ?? null);
    if (!order) return refuse(CANCEL_REJECT.UnknownOrder, ruleText('order.done', `Unknown order ${origClOrdId}`));
    const { request } = order;
    if (!request) return refuse(CANCEL_REJECT.TooLateToCancel, ruleText('order.done'));
    if (order.asked.length >= LIMITS.pendingRequests)
      return refuse(CANCEL_REJECT.AlreadyPending, ruleText('fix.limit', `${LIMITS.pendingRequests} requests`));
    try {
      checkSameOrder(message, request);
      const command: Command =
        asked.type === 'amend'
          ? readReplace(message, request)
          : { type: 'cancel', symbol: request.symbol, id: order.id };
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

  private tellStatus(compId: string, message: FixMessage): void {
    const clOrdId = message.get(TAG.ClOrdID);
    const known = this.find(compId, clOrdId);
    const order = known ?? orderOf(compId, '', message, null);
    const why: Draft[] = known
      ? [[TAG.Text, isWorking(known) ? null : known.ending?.text]]
      : [
          [TAG.OrdRejReason, ORDER_REJECT.UnknownOrder],
          [TAG.Text, ruleText('fix.bad-input', `Unknown order ${clOrdId ?? ''}`)],
        ];
    this.replies.report(order, ordStatusOf(order), this.trading.market.time, [
      [TAG.ExecTransType, TRANSACTION.Status],
      [TAG.ClOrdID, clOrdId],
      ...why,
    ]);
  }

  private rejectType(compId: string, message: FixMessage): void {
    const name = valueName(TAG.MsgType, message.type) ?? plainText(message.type);
    this.replies.send(compId, MSG.BusinessMessageReject, [
      ...routeBack(message),
      [TAG.RefSeqNum, message.integer(TAG.MsgSeqNum)],
      [TAG.RefMsgType, message.type],
      [TAG.BusinessRejectReason, UNSUPPORTED_MESSAGE_TYPE],
      [TAG.Text, ruleText('fix.message-type', `Unsupported message type ${name}`)],
    ]);
  }
}
