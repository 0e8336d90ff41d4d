import type { MemberFill, MemberOrder } from '../../../shared/accounts/member.ts';
import { NO_MONEY, sumMoney, type Money } from '../../../shared/accounts/money.ts';
import { addFill, FLAT, type Position } from '../../../shared/accounts/position.ts';
import type { BlotterUpdate } from '../../../shared/protocol/orders.ts';

export interface Holding {
  readonly position: Position;
  readonly bought: number;
  readonly sold: number;
}

/** The member's orders, fills and positions so far. */
export interface MemberBlotter {
  /** Rises whenever the history is replaced rather than added to. */
  readonly version: number;
  /** In order of entry. */
  readonly orders: readonly MemberOrder[];
  /** Oldest first. */
  readonly fills: readonly MemberFill[];
  readonly holdings: ReadonlyMap<string, Holding>;
  readonly improvement: Money;
}

export const EMPTY_BLOTTER: MemberBlotter = {
  version: 0,
  orders: [],
  fills: [],
  holdings: new Map(),
  improvement: NO_MONEY,
};

const NO_HOLDING: Holding = { position: FLAT, bought: 0, sold: 0 };

function withOrders(known: readonly MemberOrder[], changed: readonly MemberOrder[]): readonly MemberOrder[] {
  if (changed.length === 0) return known;
  const orders = [...known];
  for (const order of changed) {
    // An order's number gives its index, unless an update has brought orders out of sequence.
    const place =
      orders[order.number - 1]?.number === order.number
        ? order.number - 1
        : orders.findLastIndex((each) => each.number <= order.number);
    if (orders[place]?.number === order.number) orders[place] = order;
    else orders.splice(place + 1, 0, order);
  }
  return orders;
}

function withFills(blotter: MemberBlotter, fills: readonly MemberFill[]): MemberBlotter {
  if (fills.length === 0) return blotter;
  const holdings = new Map(blotter.holdings);
  for (const fill of fills) {
    const { position, bought, sold } = holdings.get(fill.symbol) ?? NO_HOLDING;
    const buying = fill.side === 'buy' ? fill.quantity : 0;
    holdings.set(fill.symbol, {
      position: addFill(position, fill),
      bought: bought + buying,
      sold: sold + fill.quantity - buying,
    });
  }
  const improvement = sumMoney([blotter.improvement, ...fills.map((fill) => fill.improvement)]);
  return { ...blotter, fills: blotter.fills.concat(fills), holdings, improvement };
}

export function applyUpdate(blotter: MemberBlotter, { reset, orders, fills }: BlotterUpdate): MemberBlotter {
  const before = reset ? { ...EMPTY_BLOTTER, version: blotter.version + 1 } : blotter;
  return { ...withFills(before, fills), orders: withOrders(before.orders, orders) };
}
