import type { CellFocusedEvent, GridApi, RowSelectionOptions } from 'ag-grid-community';
import { useContext, useEffect, useMemo, useState, type ReactNode } from 'react';
import type { WatchRow } from '../../../shared/protocol/market-data.ts';
import { selectDay, selectWatchRows } from '../../services/day/day.ts';
import { selectSymbol, watchSymbol } from '../../services/day/selection.ts';
import { store, useAppSelector } from '../../app/store.ts';
import { PanelVisible } from '../../app/topics.ts';
import { Grid } from '../../components/Grid.tsx';
import { useThrottled } from '../../components/use-throttled.ts';
import { useFormat } from '../../locales/format.ts';
import { useWords } from '../../locales/words.ts';
import { columnsOf } from './columns.ts';
import { useText } from './strings.ts';
import './watchlist.css';

const REDRAW_MS = 230;
const SELECTION: RowSelectionOptions<WatchRow> = { mode: 'singleRow', checkboxes: false };
const rowId = ({ data }: { data: WatchRow }): string => data.symbol;

/** The selection follows the keyboard's focus, and so a click. */
function onCellFocused({ api, rowIndex }: CellFocusedEvent<WatchRow>): void {
  const symbol = rowIndex === null ? undefined : api.getDisplayedRowAtIndex(rowIndex)?.data?.symbol;
  if (symbol && symbol !== selectSymbol(store.getState())) watchSymbol(symbol);
}

/** Hands the rows straight to the grid, so that new prices do not draw the panel again. */
function Feed({ grid }: { readonly grid: GridApi<WatchRow> }): null {
  const rows = useThrottled(useAppSelector(selectWatchRows), REDRAW_MS);
  const symbol = useAppSelector(selectSymbol);
  useEffect(() => {
    if (grid.isDestroyed()) return;
    grid.setGridOption('rowData', [...rows]);
    const node = grid.getRowNode(symbol);
    if (!node || node.isSelected()) return;
    node.setSelected(true);
    grid.ensureNodeVisible(node);
  }, [grid, rows, symbol]);
  return null;
}

export function Watchlist(): ReactNode {
  const t = useText();
  const words = useWords();
  const format = useFormat();
  const { symbols } = useAppSelector(selectDay).setup;
  const columns = useMemo(() => columnsOf(t, words, format, symbols), [t, words, format, symbols]);
  const visible = useContext(PanelVisible);
  const [grid, setGrid] = useState<GridApi<WatchRow> | null>(null);

  return (
    <>
      {grid && visible && <Feed grid={grid} />}
      <Grid<WatchRow>
        label={t('title')}
        exportName="watchlist"
        columnDefs={columns}
        getRowId={rowId}
        rowSelection={SELECTION}
        onCellFocused={onCellFocused}
        onGridReady={({ api }) => setGrid(api)}
      />
    </>
  );
}
