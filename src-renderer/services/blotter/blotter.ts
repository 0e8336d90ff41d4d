import { addToHoldings, carriedHoldings, type Holdings } from '../../../shared/accounts/holdings.ts';
import type { MemberFill, MemberOrder } from '../../../shared/accounts/member.ts';
import { NO_MONEY, sumMoney, type Money } from '../../../shared/accounts/money.ts';
import { DEFAULT_ACCOUNTS, type Account } from '../../../shared/market/day.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { BlotterUpdate } from '../../../shared/protocol/orders.ts';

/** The member's orders, fills and positions so far. */
export interface MemberBlotter {
  /** Rises whenever the history is sent again from its start. */
  readonly version: number;
  /** In order of entry. */
  readonly orders: readonly MemberOrder[];
  /** Oldest first. */
  readonly fills: readonly MemberFill[];
  readonly accounts: readonly Account[];
  readonly holdings: Holdings;
  /** Of all fills, agency crosses included. */
  readonly shares: number;
  readonly improvement: Money;
}

export const EMPTY_BLOTTER: MemberBlotter = {
  version: 0,
  orders: [],
  fills: [],
  accounts: DEFAULT_ACCOUNTS,
  holdings: new Map(),
  shares: 0,
  improvement: NO_MONEY,
};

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

export function withFills(blotter: MemberBlotter, fills: readonly MemberFill[]): MemberBlotter {
  if (fills.length === 0) return blotter;
  const holdings = new Map(blotter.holdings);
  const requestOf = (id: string): OrderRequest | undefined =>
    blotter.orders.findLast(({ request }) => request.id === id)?.request;
  for (const fill of fills) addToHoldings(holdings, blotter.accounts, fill, requestOf);
  const shares = fills.reduce((sum, fill) => sum + fill.quantity, blotter.shares);
  const improvement = sumMoney([blotter.improvement, ...fills.map((fill) => fill.improvement)]);
  return { ...blotter, fills: blotter.fills.concat(fills), holdings, shares, improvement };
}

export function applyUpdate(blotter: MemberBlotter, { reset, opening, orders, fills }: BlotterUpdate): MemberBlotter {
  const start = opening && { accounts: opening.accounts, holdings: carriedHoldings(opening.positions) };
  const before = reset ? { ...EMPTY_BLOTTER, ...start, version: blotter.version + 1 } : blotter;
  return withFills({ ...before, orders: withOrders(before.orders, orders) }, fills);
}
