import type { GridApi, IRowNode } from 'ag-grid-community';
import { isWorking } from '../../../shared/market/orders.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';
import type { MenuGroups } from '../../components/ContextMenu.tsx';
import { watchSymbol } from '../../services/day/selection.ts';
import { cancelAction, tradingAction, whyAction } from '../../services/entry/order-actions.ts';
import { cancelOrders, pauseParent } from '../../services/entry/send.ts';
import { entryTextIn } from '../../services/entry/strings.ts';
import type { OrderRow } from './rows.ts';
import { textIn } from './strings.ts';

const AMENDED = ['quantity', 'price', 'stop'] as const;

/** The right-click menu of an order's row. */
export function orderMenu(
  api: GridApi<OrderRow>,
  node: IRowNode<OrderRow>,
  { order, parent }: OrderRow,
  language: Language,
): MenuGroups {
  const [t, entry] = [textIn(language), entryTextIn(language)];
  const { id, symbol } = order.request;
  function edit(colKey: string): void {
    // Other orders may have come in above it while the menu was open.
    if (node.rowIndex === null) return;
    api.ensureColumnVisible(colKey);
    api.startEditingCell({ rowIndex: node.rowIndex, colKey });
  }
  return [
    [whyAction(id, entry), { label: t('watch', { symbol }), run: () => watchSymbol(symbol) }],
    AMENDED.filter((column) => api.getColumn(column)?.isCellEditable(node)).map((column) => ({
      label: t(`amend.${column}`),
      run: () => edit(column),
    })),
    parent && isWorking(order.status)
      ? [tradingAction(t(parent.paused ? 'resume' : 'pause', { id }), () => pauseParent(id, !parent.paused))]
      : [],
    isWorking(order.status)
      ? [cancelAction(id, entry), tradingAction(t('cancelSymbol', { symbol }), () => cancelOrders(symbol))]
      : [],
  ];
}
