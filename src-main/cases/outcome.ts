import type { OrderState } from '../../shared/accounts/blotter.ts';
import type { Trade } from '../../shared/market/events.ts';
import type { Market } from '../market/market.ts';
import { describeOrder } from '../scenario/check.ts';

/** How much of an order's life a case holds: every fill, the middle ones added up by price, or only the first. */
export type Extent = 'whole' | 'merged' | 'start';

function totalsOf(fills: readonly Trade[]): string[] {
  const groups = Map.groupBy(fills, ({ venue, price }) => `${venue} ${price}`);
  return Array.from(groups, ([at, trades]) => `${at} ${trades.reduce((sum, each) => sum + each.quantity, 0)}`).sort();
}

/** What a case must repeat: each of the order's trades to the millisecond, or their totals, and where the order stands. */
export function outcomeOf(
  market: Market,
  order: OrderState | undefined,
  fills: readonly Trade[],
  extent: Extent,
): string {
  if (!order) return 'not sent';
  const { status, filled, left, rule, price } = describeOrder(market, order);
  const trades =
    extent === 'merged'
      ? totalsOf(fills)
      : fills.map(({ time, venue, quantity, price, mark }) => [time, venue, quantity, price, mark]);
  return JSON.stringify([status, filled, left, rule, extent !== 'start' && order.left > 0 ? price : null, trades]);
}
