import type { GridApi, GridOptions, IRowNode } from 'ag-grid-community';
import { panelElement } from '../../app/dock/dock.ts';

/** Moves the focus to a row, if the focus is in this grid. If the row is gone, the panel takes the focus. */
export function focusRow<Row>(panelId: string, api: GridApi<Row>, node: IRowNode<Row>): void {
  const cell = api.getFocusedCell();
  const panel = panelElement(panelId);
  const active = panel?.ownerDocument.activeElement;
  if (!cell || cell.rowIndex === node.rowIndex || !active?.closest('.ag-cell') || !panel?.contains(active)) return;
  if (node.displayed && node.rowIndex !== null) {
    api.ensureNodeVisible(node);
    api.setFocusedCell(node.rowIndex, cell.column);
    return;
  }
  api.clearFocusedCell();
  panel.focus();
}

/**
 * The grid keeps its focus at a row number, so a row that arrives above would slip another order under the next key
 * press. These options keep it with its row, and tell which row that is.
 */
export function followRowFocus<Row>(panelId: string, onFocus: (node: IRowNode<Row>) => void): GridOptions<Row> {
  let focused: IRowNode<Row> | undefined;
  return {
    onCellFocused({ api, rowIndex }) {
      focused = rowIndex === null ? undefined : api.getDisplayedRowAtIndex(rowIndex);
      if (focused) onFocus(focused);
    },
    onModelUpdated({ api }) {
      if (focused) focusRow(panelId, api, focused);
    },
  };
}
