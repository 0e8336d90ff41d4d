import type { MemberOrder } from '../../../shared/accounts/member.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import { orderLike, type NewParent } from '../../../shared/market/parents.ts';
import { formatPrice } from '../../../shared/market/price.ts';
import { CANADIAN_TAGS } from '../codec/canadian-tags.ts';
import { fromWire, toWire, type FixMessage, type OutgoingField } from '../codec/message.ts';
import { isPegged } from '../codec/order-tags.ts';
import { STATE, TAG } from '../codec/tags.ts';
import { TERMINAL, type FixOrder } from './fix-order.ts';
import { LIMITS } from './limits.ts';
import { routeBack } from './route.ts';

/** ExecutionReport must have a Side, even for an order that nobody knows. */
const UNDISCLOSED = '7';
const SIDE_CODES = { buy: '1', sell: '2', short: '5', cross: '8' } as const;
const DURATION_CODES: Readonly<Record<string, string>> = { gtc: '1', moo: '2', loo: '2', fak: '3', fok: '4', moc: '7' };

export function repeated(message: FixMessage, tags: readonly number[]): OutgoingField[] {
  return tags.flatMap((tag): OutgoingField[] => {
    const value = message.get(tag);
    return value === undefined ? [] : [[tag, value.slice(0, LIMITS.echoBytes)]];
  });
}

function echoOf(message: FixMessage, request: OrderRequest | null): OutgoingField[] {
  const stop = request?.instructions.stop;
  const expires = message.get(TAG.TimeInForce) === '6' || request?.instructions.until !== undefined;
  return [
    ...new Map([
      ...repeated(message, [TAG.Account]),
      [TAG.Symbol, '[N/A]'],
      [TAG.Side, UNDISCLOSED],
      ...repeated(message, [TAG.Symbol, TAG.SymbolSfx, TAG.Side, TAG.OrdType, TAG.TimeInForce]),
      ...repeated(message, expires ? [TAG.ExpireTime, TAG.ExpireDate] : []),
      [TAG.StopPx, stop === undefined ? null : formatPrice(stop)],
      // A value that was refused may be one that the client's dictionary would refuse too.
      ...repeated(message, request ? CANADIAN_TAGS : []),
    ]),
  ];
}

const untraded = (): Pick<FixOrder, 'filled' | 'value' | 'ending' | 'asked'> => ({
  filled: 0,
  value: '0',
  ending: null,
  asked: [],
});

/** A client's order before the market has seen it. With no request, one that never will be. */
export function orderOf(compId: string, id: string, message: FixMessage, request: OrderRequest | null): FixOrder {
  const clOrdId = message.get(TAG.ClOrdID) ?? '';
  return {
    id,
    // It goes back in the encoding of the ClOrdID that it is made from.
    ...(fromWire(clOrdId) !== clOrdId && { wireId: toWire(id) }),
    compId,
    request,
    route: routeBack(message),
    echo: echoOf(message, request),
    execInst: message.get(TAG.ExecInst)?.slice(0, LIMITS.echoBytes),
    clOrdId,
    status: request ? STATE.PendingNew : STATE.Rejected,
    quantity: request?.quantity ?? message.integer(TAG.OrderQty) ?? 0,
    price: request?.price ?? null,
    ...untraded(),
  };
}

function ordTypeOf({ kind, price, instructions }: OrderRequest): string {
  if (isPegged(kind)) return 'P';
  if (instructions.stop !== undefined) return price === null ? '3' : '4';
  return price === null ? '1' : '2';
}

/** An order that did not come by FIX, for the drop copy. `soFar` is for one that has been working already. */
export function terminalOrder(request: OrderRequest, soFar?: MemberOrder): FixOrder {
  const { id, instructions, accountName } = request;
  const stop = soFar?.stop ?? instructions.stop;
  const standing = soFar && {
    status: soFar.status === 'pending' ? STATE.PendingNew : soFar.filled > 0 ? STATE.PartiallyFilled : STATE.New,
    quantity: soFar.filled + soFar.left,
    price: soFar.price,
    filled: soFar.filled,
    value: soFar.value,
  };
  return {
    id,
    wireId: toWire(id),
    compId: TERMINAL,
    request,
    echo: [
      [TAG.Account, accountName && toWire(accountName)],
      [TAG.Symbol, request.symbol],
      [TAG.Side, SIDE_CODES[request.type === 'cross' ? 'cross' : request.side]],
      [TAG.OrdType, ordTypeOf(request)],
      [TAG.TimeInForce, DURATION_CODES[instructions.duration ?? '']],
      [TAG.StopPx, stop === undefined ? null : formatPrice(stop)],
    ],
    clOrdId: toWire(id),
    status: STATE.PendingNew,
    quantity: request.quantity,
    price: request.price,
    ...untraded(),
    ...standing,
  };
}

/** A trade as Alpha's odd-lot dealer has no order behind it, so the drop copy reports it on one of its own. */
export function dealerOrder(symbol: string, side: keyof typeof SIDE_CODES, quantity: number): FixOrder {
  return {
    id: '',
    compId: TERMINAL,
    request: null,
    echo: [
      [TAG.Symbol, symbol],
      [TAG.Side, SIDE_CODES[side]],
    ],
    clOrdId: 'dealer',
    status: STATE.New,
    quantity,
    price: null,
    ...untraded(),
  };
}

/** A bracket is an order of its client's, under a ClOrdID that is made for it. */
export function bracketOrder(entry: FixOrder, bracket: NewParent, clOrdId: string): FixOrder {
  const kept: readonly number[] = [TAG.Account, TAG.Symbol, TAG.SymbolSfx];
  return {
    id: bracket.id,
    ...(entry.wireId !== undefined && { wireId: toWire(bracket.id) }),
    compId: entry.compId,
    request: orderLike(bracket),
    ...(entry.route && { route: entry.route }),
    echo: [...entry.echo.filter(([tag]) => kept.includes(tag)), [TAG.Side, SIDE_CODES[bracket.side]]],
    clOrdId,
    status: STATE.PendingNew,
    quantity: bracket.quantity,
    price: null,
    ...untraded(),
  };
}
