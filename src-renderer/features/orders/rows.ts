import type { MemberOrder } from '../../../shared/accounts/member.ts';
import { boardLotFor } from '../../../shared/market/lots.ts';
import { isWorking } from '../../../shared/market/orders.ts';
import { isAlgorithm } from '../../../shared/market/parents.ts';
import type { SymbolSpec } from '../../../shared/market/setup.ts';
import type { ParentFigures } from '../../../shared/parents/benchmarks.ts';
import type { MemberBlotter } from '../../services/blotter/blotter.ts';
import { asOrder, type Parents } from '../../services/blotter/parents.ts';
import { childrenOf, type Child } from './children.ts';

export const SHOWN = ['all', 'working', 'done'] as const;
export type Shown = (typeof SHOWN)[number];

/** An order or a parent, or with `child` one of the rows shown under an order when it is expanded. */
export interface OrderRow {
  readonly key: string;
  readonly order: MemberOrder;
  readonly parent: ParentFigures | null;
  /** The key of the row that it hangs under. */
  readonly under: string | null;
  readonly open: boolean;
  readonly child: Child | null;
}

// The grid redraws a row only when its object changes.
const knownRows = new WeakMap<MemberOrder, OrderRow>();

function rowOf(order: MemberOrder, parent: ParentFigures | null, under: string | null, open: boolean): OrderRow {
  const known = knownRows.get(order);
  const same = known?.under === under && known.open === open;
  const row = same ? known : { key: order.request.id, order, parent, under, open, child: null };
  knownRows.set(order, row);
  return row;
}

/**
 * The latest order first. `toggled` holds the ids that the trader has opened or closed: an order or an algorithm
 * starts closed, and any other parent open.
 */
export function rowsOf(
  { orders, fills }: MemberBlotter,
  parents: Parents,
  shown: Shown,
  toggled: ReadonlySet<string>,
  symbols: readonly SymbolSpec[],
): OrderRow[] {
  const openedFills = toggled.size === 0 ? [] : fills.filter(({ orderId }) => orderId !== null && toggled.has(orderId));
  const isShown = ({ status }: MemberOrder): boolean => shown === 'all' || isWorking(status) === (shown === 'working');
  const families = Map.groupBy(orders.filter(isShown), ({ request }) => parents.get(request.parent ?? ''));
  const heads = [...(families.get(undefined) ?? []), ...Array.from(parents.values(), asOrder)];
  const rows: OrderRow[] = [];
  function add(order: MemberOrder, under: string | null): void {
    const { id, symbol } = order.request;
    const spec = toggled.has(id) && symbols.find(({ name }) => name === symbol);
    rows.push(rowOf(order, null, under, Boolean(spec)));
    if (!spec) return;
    const own = openedFills.filter(({ orderId }) => orderId === id);
    // No id holds a slash.
    for (const [index, child] of childrenOf(order, own, boardLotFor(spec.close)).entries())
      rows.push({ key: `${id}/${index}`, order, parent: null, under: id, open: false, child });
  }
  for (const order of heads.sort((a, b) => a.entered - b.entered).reverse()) {
    const { id } = order.request;
    const parent = parents.get(id);
    if (!parent) add(order, null);
    else if (isShown(order) || families.has(parent)) {
      const open = toggled.has(id) === isAlgorithm(parent.request.strategy);
      rows.push(rowOf(order, parent, null, open));
      for (const child of (open && families.get(parent)?.toReversed()) || []) add(child, id);
    }
  }
  return rows;
}

interface GridNode {
  readonly data: OrderRow | undefined;
  readonly sourceRowIndex: number;
}

/**
 * Puts each row back under its own, wherever sorting took it. If that was filtered out, an order's parts go with it,
 * and a parent's children stand alone.
 */
export function regroup(nodes: GridNode[]): void {
  if (!nodes.some(({ data }) => data?.under)) return;
  const keys = new Set(nodes.map(({ data }) => data?.key));
  const groups = Map.groupBy(nodes, ({ data }) =>
    data?.under && (data.child ?? keys.has(data.under)) ? data.under : null,
  );
  function place(node: GridNode): void {
    const below = groups.get(node.data?.key ?? '') ?? [];
    nodes.push(node);
    if (below[0]?.data?.child) below.sort((a, b) => a.sourceRowIndex - b.sourceRowIndex);
    below.forEach(place);
  }
  nodes.length = 0;
  groups.get(null)?.forEach(place);
}
