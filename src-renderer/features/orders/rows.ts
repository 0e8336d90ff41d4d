import type { MemberOrder } from '../../../shared/accounts/member.ts';
import { boardLotFor } from '../../../shared/market/lots.ts';
import { isWorking } from '../../../shared/market/orders.ts';
import type { SymbolSpec } from '../../../shared/market/setup.ts';
import type { MemberBlotter } from '../../services/blotter/blotter.ts';
import { childrenOf, type Child } from './children.ts';

export const SHOWN = ['all', 'working', 'done'] as const;
export type Shown = (typeof SHOWN)[number];

/** An order, or with `child` one of the rows shown under it when it is expanded. */
export interface OrderRow {
  readonly key: string;
  readonly order: MemberOrder;
  readonly open: boolean;
  readonly child: Child | null;
}

// The grid redraws a row only when its object changes.
const closedRows = new WeakMap<MemberOrder, OrderRow>();

function closedRow(order: MemberOrder): OrderRow {
  const row = closedRows.get(order) ?? { key: order.request.id, order, open: false, child: null };
  closedRows.set(order, row);
  return row;
}

/** The latest order first. */
export function rowsOf(
  { orders, fills }: MemberBlotter,
  shown: Shown,
  opened: ReadonlySet<string>,
  symbols: readonly SymbolSpec[],
): OrderRow[] {
  const openedFills = opened.size === 0 ? [] : fills.filter(({ orderId }) => orderId !== null && opened.has(orderId));
  const rows: OrderRow[] = [];
  for (const order of orders.toReversed()) {
    const { id, symbol } = order.request;
    if (shown !== 'all' && isWorking(order.status) !== (shown === 'working')) continue;
    const spec = opened.has(id) && symbols.find(({ name }) => name === symbol);
    rows.push(spec ? { ...closedRow(order), open: true } : closedRow(order));
    if (!spec) continue;
    const own = openedFills.filter(({ orderId }) => orderId === id);
    // No id holds a slash.
    for (const [index, child] of childrenOf(order, own, boardLotFor(spec.close)).entries())
      rows.push({ key: `${id}/${index}`, order, open: false, child });
  }
  return rows;
}

/** Puts each child back under its parent, wherever sorting took it, and drops those whose parent was filtered out. */
export function regroup(nodes: { readonly data: OrderRow | undefined; readonly sourceRowIndex: number }[]): void {
  const children = nodes.filter(({ data }) => data?.child).sort((a, b) => a.sourceRowIndex - b.sourceRowIndex);
  if (children.length === 0) return;
  const byParent = Map.groupBy(children, ({ data }) => data?.order);
  const parents = nodes.filter(({ data }) => !data?.child);
  nodes.length = 0;
  for (const parent of parents) nodes.push(parent, ...(byParent.get(parent.data?.order) ?? []));
}
