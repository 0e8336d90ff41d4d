import { Decimal } from 'decimal.js';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import { formatPrice, toDollars, type Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { OutgoingField } from '../codec/message.ts';
import { STATE, TAG, type State } from '../codec/tags.ts';
import type { Route } from './route.ts';

/** In place of a SenderCompID, for an order that only the drop copy hears of. */
export const TERMINAL = '';

/** A cancel or a replace that the market has yet to answer. */
export interface PendingRequest {
  readonly type: 'cancel' | 'amend';
  /** Null for one that came from the terminal. */
  readonly clOrdId: string | null;
  readonly origClOrdId: string | null;
  readonly route?: Route;
  /** Set if its ClOrdID is not its own, but an earlier request's. */
  readonly repeats?: true;
  /** A replace may give a market order a limit. */
  readonly ordType?: string | undefined;
  /** A replace's new total and limit, and the tags that say who is behind the order. */
  readonly quantity?: number | undefined;
  readonly price?: Price | undefined;
  readonly references?: readonly OutgoingField[];
  /** When it leaves a speed bump; null while it is in none. */
  arrives: Time | null;
}

/** An order as its client knows it. It is stored as JSON. */
export interface FixOrder {
  /** The OrderID, which is also its id in the market. */
  readonly id: string;
  /** The id in UTF-8, where Latin-1 will not do. */
  readonly wireId?: string;
  readonly compId: string;
  /** Null if the gateway rejected it before the market saw it. */
  readonly request: OrderRequest | null;
  readonly route?: Route;
  /** The client's own fields, which every report repeats. */
  echo: readonly OutgoingField[];
  readonly execInst?: string | undefined;
  clOrdId: string;
  /** Never one of the pending cancel and replace states: `asked` holds those. */
  status: State;
  quantity: number;
  /** As booked, which for a mixed lot is its board lots' price. */
  price: Price | null;
  /** The limit that its client last set, once a replace has. */
  limit?: Price;
  /** Set once its stop has been reached. */
  triggered?: true;
  /** The OrderID of its bracket. */
  bracket?: string;
  /** Why the gateway has cancelled it, for Text. */
  cancelledFor?: string | undefined;
  filled: number;
  /** How much of `filled` is from earlier days. The market's order knows only of the rest. */
  readonly filledEarlier?: number;
  /** Dollars traded, as exact decimal text. */
  value: string;
  /** Why it was rejected, cancelled or expired, in whole or in part. */
  ending: { readonly status: State; readonly text: string; readonly reason?: number } | null;
  asked: PendingRequest[];
}

const WORKING: readonly State[] = [STATE.PendingNew, STATE.New, STATE.PartiallyFilled];
const AVERAGE_DECIMALS = 8;

export function isWorking(order: FixOrder): boolean {
  return WORKING.includes(order.status);
}

/** Whether it can have more events: it is working, or a request for it is unanswered. */
export function isOutstanding(order: FixOrder): boolean {
  return isWorking(order) || order.asked.length > 0;
}

export function orderIdOf(order: FixOrder | undefined): string {
  return order?.request ? (order.wireId ?? order.id) : 'NONE';
}

export function setEcho(order: FixOrder, fields: readonly OutgoingField[]): void {
  order.echo = [...new Map([...order.echo, ...fields])];
}

/** The order's price on the report of a fill. A mixed lot's parts may be booked apart, and then it is the limit. */
export function priceBeside({ request, price, limit }: FixOrder, fill: Price): Price | null {
  const sign = request?.type !== 'order' ? 0 : request.side === 'buy' ? 1 : -1;
  const allows = (each: Price | null): boolean => each === null || sign * (each - fill) >= 0;
  return [price, limit ?? request?.price ?? null].find(allows) ?? null;
}

export function addFill(order: FixOrder, quantity: number, price: Price): void {
  order.filled += quantity;
  order.value = toDollars(price).times(quantity).plus(order.value).toFixed();
  order.status = order.filled < order.quantity ? STATE.PartiallyFilled : STATE.Filled;
}

/** OrdStatus, by the precedence that FIX gives to pending requests. */
export function ordStatusOf(order: FixOrder): State {
  const pending =
    isWorking(order) || order.status === STATE.Filled
      ? order.asked.filter(({ clOrdId, arrives }) => clOrdId !== null && arrives !== null)
      : [];
  if (pending.length === 0) return order.status;
  return pending.some(({ type }) => type === 'cancel') ? STATE.PendingCancel : STATE.PendingReplace;
}

function averageOf({ value, filled }: FixOrder): string {
  if (filled === 0) return '0';
  const average = new Decimal(value).div(filled).toDecimalPlaces(AVERAGE_DECIMALS, Decimal.ROUND_HALF_UP);
  return average.toFixed(Math.max(2, average.decimalPlaces()));
}

/** What every ExecutionReport says of its order. */
export function orderFields(order: FixOrder): OutgoingField[] {
  return [
    [TAG.OrderID, orderIdOf(order)],
    [TAG.ClOrdID, order.clOrdId],
    [TAG.OrdStatus, ordStatusOf(order)],
    ...order.echo,
    [TAG.OrderQty, order.quantity || null],
    [TAG.Price, order.price && formatPrice(order.price)],
    [TAG.LastShares, 0],
    [TAG.LastPx, 0],
    [TAG.LeavesQty, isWorking(order) ? order.quantity - order.filled : 0],
    [TAG.CumQty, order.filled],
    [TAG.AvgPx, averageOf(order)],
  ];
}

/** What Text says of an order that the terminal cancelled. */
export const UNASKED = 'cancelled from the terminal';
