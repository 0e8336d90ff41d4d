import { boardLotFor } from '../../../shared/market/lots.ts';
import { tickSize, UNITS_PER_DOLLAR } from '../../../shared/market/price.ts';
import type { SymbolSpec } from '../../../shared/market/setup.ts';
import { SECOND_MS } from '../../../shared/market/time.ts';
import { opposite } from '../../market/sides.ts';
import { closable, signOf, type OwnerFill, type Watched } from './watched.ts';

/** A large quantity at each level of liquidity: about half of one percent of a normal day's volume. */
const LARGE = {
  1: { dollars: 400_000, leastLots: 50, mostShares: 160_000 },
  2: { dollars: 80_000, leastLots: 20, mostShares: 60_000 },
  3: { dollars: 15_000, leastLots: 10, mostShares: 25_000 },
} as const;
/** A steep move is both of these. */
const STEEP_SHARE = 0.005;
const STEEP_TICKS = 4;
/** A move between two fills that lie further apart may well be the market's own. */
const OWN_MOVE_MS = 10 * SECOND_MS;
/** Orders this close together are one slice, spread over the venues. */
const SLICE_MS = 100;
const QUICK_MS = 30 * SECOND_MS;

export function largeQuantity({ close, liquidity }: SymbolSpec): number {
  const { dollars, leastLots, mostShares } = LARGE[liquidity];
  return Math.max(leastLots * boardLotFor(close), Math.min(mostShares, (dollars * UNITS_PER_DOLLAR) / close));
}

/** Shares taken from the book that add to a position. Closing one is no push, however fast it is done. */
export function pushedBy({ took, side, position, trade }: OwnerFill): number {
  return took ? Math.max(0, trade.quantity - closable(side, position)) : 0;
}

export function ordersOf(fills: readonly OwnerFill[]): Watched[] {
  return [...new Set(fills.map(({ order }) => order))];
}

/** What one owner's taking on one side amounts to. */
export interface Push {
  readonly shares: number;
  readonly orders: number;
  readonly slices: number;
  readonly lasted: number;
  /** Most of it had no limit, or one beyond the quote. Whoever only takes the quote may be following the price. */
  readonly paysUp: boolean;
  readonly steep: boolean;
}

function paysUp({ order: { price, nbbo }, side }: OwnerFill): boolean {
  const far = nbbo[opposite(side)];
  return price === null || (far !== null && signOf(side) * (price - far) > 0);
}

export function pushOf(fills: readonly OwnerFill[]): Push {
  let [shares, paid, slices, move] = [0, 0, 0, 0];
  for (const [index, fill] of fills.entries()) {
    const { time, price } = fill.trade;
    const before = fills[index - 1]?.trade;
    shares += pushedBy(fill);
    if (paysUp(fill)) paid += pushedBy(fill);
    if (!before || time - before.time > SLICE_MS) slices++;
    if (before && time - before.time <= OWN_MOVE_MS) move += signOf(fill.side) * (price - before.price);
  }
  const [first, last] = [fills[0]?.trade, fills.at(-1)?.trade];
  return {
    shares,
    orders: ordersOf(fills).length,
    slices,
    lasted: first && last ? last.time - first.time : 0,
    paysUp: 2 * paid > shares,
    steep: first !== undefined && move >= Math.max(STEEP_SHARE * first.price, STEEP_TICKS * tickSize(first.price)),
  };
}

/** Whether the taking counts as a push. With enough shares the price need not have moved, since news can hide that. */
export function isForceful({ shares, orders, slices, lasted, paysUp, steep }: Push, large: number): boolean {
  const size = shares / large;
  const quick = slices >= 5 && lasted <= QUICK_MS;
  if (size >= 0.2 && (slices >= 40 || (steep && (quick || (paysUp && orders >= 3))))) return true;
  if (size >= 1 && (slices >= 25 || quick || (paysUp && (steep || orders >= 10)))) return true;
  return size >= 2 && (slices >= 15 || (paysUp && orders >= 3));
}
