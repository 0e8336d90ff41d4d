import {
  CustomEditorModule,
  type CellKeyDownEvent,
  type FullWidthCellKeyDownEvent,
  type GridApi,
  type GridOptions,
} from 'ag-grid-community';
import { useCallback, useContext, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { isWorking } from '../../../shared/market/orders.ts';
import { selectDay, selectTradingBlock } from '../../services/day/day.ts';
import { chooseOrder, selectOrderId, selectSymbol } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { PanelVisible } from '../../app/topics.ts';
import { Button } from '../../components/Button.tsx';
import { useContextMenu } from '../../components/ContextMenu.tsx';
import { Grid } from '../../components/Grid.tsx';
import { Segmented } from '../../components/Segmented.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { COLUMN_MODULES } from '../../components/blotter/columns.ts';
import { asOrder, selectParents } from '../../services/blotter/parents.ts';
import { focusRow, followRowFocus } from '../../services/blotter/row-focus.ts';
import { Search, Total } from '../../components/blotter/toolbar.tsx';
import { useBlotter } from '../../services/blotter/use-blotter.ts';
import { useWidths } from '../../components/blotter/widths.ts';
import { cancelOrder, cancelOrders } from '../../services/entry/send.ts';
import { ToggleContext } from './cells.tsx';
import { orderColumns, stopOf } from './columns.ts';
import { orderMenu } from './menu.ts';
import './orders.css';
import { regroup, rowsOf, SHOWN, type OrderRow, type Shown } from './rows.ts';
import { useText } from './strings.ts';

const MODULES = [CustomEditorModule, ...COLUMN_MODULES];

const OPTIONS: GridOptions<OrderRow> = {
  getRowId: ({ data }) => data.key,
  rowSelection: { mode: 'singleRow', checkboxes: false, enableClickSelection: false },
  rowClassRules: { 'order-child-row': ({ data }) => Boolean(data?.child) },
  readOnlyEdit: true,
  stopEditingWhenCellsLoseFocus: true,
  enableBrowserTooltips: true,
  defaultColDef: {
    // The grid would clear a cell on Delete, select on Space, and take Enter from the editor.
    suppressKeyboardEvent({ editing, event }) {
      if (editing) return event.key === 'Enter';
      // The browser would scroll on Space, and `onCellKeyDown` comes too late to stop it.
      if (event.key === ' ' && !(event.target as Element).matches('button')) event.preventDefault();
      return ['Delete', 'Backspace', ' '].includes(event.key) || (event.key === 'Enter' && event.repeat);
    },
  },
  alwaysPassFilter: ({ data }) => Boolean(data?.child),
  postSortRows: ({ nodes }) => regroup(nodes),
  ...followRowFocus<OrderRow>('orders', ({ data }) => data && chooseOrder(data.order.request.id)),
};

export function Orders(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const [editing, setEditing] = useState(false);
  // The rows stand still under an open editor.
  const blotter = useBlotter(editing);
  const still = !useContext(PanelVisible) || editing;
  const parents = useAppSelector(selectParents, (a, b) => a === b || still);
  const { symbols } = useAppSelector(selectDay).setup;
  const symbol = useAppSelector(selectSymbol);
  const chosen = useAppSelector(selectOrderId);
  const blocked = useAppSelector(selectTradingBlock) !== null;
  const [api, setApi] = useState<GridApi<OrderRow> | null>(null);
  const [shown, setShown] = useState<Shown>('all');
  const [search, setSearch] = useState('');
  const [opened, setOpened] = useState<ReadonlySet<string>>(new Set());
  const all = useMemo(() => [...blotter.orders, ...Array.from(parents.values(), asOrder)], [blotter, parents]);
  const widths = useWidths(all);
  const stops = useMemo(() => all.some((order) => stopOf(order) !== null), [all]);
  const columns = useMemo(() => orderColumns(language, widths, stops), [language, widths, stops]);
  const [menu, openMenu] = useContextMenu();
  const rows = useMemo(
    () => rowsOf(blotter, parents, shown, opened, symbols),
    [blotter, parents, shown, opened, symbols],
  );
  const working = useMemo(
    () => all.filter(({ status, request }) => isWorking(status) && !parents.has(request.parent ?? '')),
    [all, parents],
  );

  const toggled = useRef<string>(null);
  const toggle = useCallback((id: string) => {
    toggled.current = id;
    setOpened((ids) => new Set(ids.has(id) ? [...ids].filter((each) => each !== id) : [...ids, id]));
  }, []);

  const showChosen = useCallback(() => {
    if (!api || api.isDestroyed()) return;
    const node = chosen === null ? undefined : api.getRowNode(chosen);
    if (!node) return api.deselectAll();
    if (node.isSelected()) return;
    node.setSelected(true, true);
    api.ensureNodeVisible(node);
    // Keys act on the highlighted order, so it takes the focus, unless one of its child rows has it.
    const inFocus = api.getDisplayedRowAtIndex(api.getFocusedCell()?.rowIndex ?? -1)?.data;
    if (inFocus?.order.request.id !== chosen) focusRow('orders', api, node);
  }, [api, chosen]);
  useEffect(showChosen, [showChosen]);

  /** An order at the foot of the grid would otherwise open out of sight. */
  function showOpened(): void {
    const parent = toggled.current === null ? undefined : api?.getRowNode(toggled.current);
    toggled.current = null;
    if (!api || !parent?.data?.open) return;
    const last = rows.findLast(({ under }) => under === parent.data?.key);
    for (const node of [last && api.getRowNode(last.key), parent]) if (node) api.ensureNodeVisible(node);
  }

  function onCellKeyDown({
    event,
    data,
    ...cell
  }: CellKeyDownEvent<OrderRow> | FullWidthCellKeyDownEvent<OrderRow>): void {
    const { key, repeat, target } = event as KeyboardEvent;
    if (!data || repeat || (target as Element).matches('input, button')) return;
    const { id } = data.order.request;
    if (id !== chosen) return;
    const pressed = 'column' in cell && cell.column.getColId() === 'cancel' && key === 'Enter';
    if (key === ' ') toggle(id);
    else if ((key === 'Delete' || pressed) && !data.child && isWorking(data.order.status)) void cancelOrder(id);
  }

  const toolbar = (
    <>
      <Segmented
        label={t('shown')}
        value={shown}
        options={SHOWN.map((value) => ({ value, label: t(`shown.${value}`) }))}
        onChange={setShown}
      />
      <Search label={t('search')} value={search} onChange={setSearch} />
      <Total label={t('working')}>{working.length}</Total>
      <span className="spacer" />
      <Button
        variant="danger"
        disabled={blocked || !working.some(({ request }) => request.symbol === symbol)}
        onClick={(event) => event.detail < 2 && void cancelOrders(symbol)}
      >
        {t('cancelSymbol', { symbol })}
      </Button>
      <Button
        variant="danger"
        disabled={blocked || working.length === 0}
        onClick={(event) => event.detail < 2 && void cancelOrders()}
      >
        {t('cancelAll')}
      </Button>
    </>
  );
  return (
    <div className="blotter">
      <ToggleContext value={toggle}>
        <Grid<OrderRow>
          {...OPTIONS}
          label={t('title')}
          exportName="orders"
          emptyText={t(all.length === 0 ? 'empty' : 'noneShown')}
          toolbar={toolbar}
          modules={MODULES}
          columnDefs={columns}
          rowData={rows}
          quickFilterText={search}
          onGridReady={(event) => setApi(event.api)}
          onRowDataUpdated={() => {
            showChosen();
            showOpened();
          }}
          onCellKeyDown={onCellKeyDown}
          preventDefaultOnContextMenu
          onCellContextMenu={({ event, api: grid, node, data }) =>
            data && openMenu(event as MouseEvent, data.order.request.id, orderMenu(grid, node, data, language))
          }
          onCellEditingStarted={() => setEditing(true)}
          onCellEditingStopped={(event) => setEditing(event.api.getEditingCells().length > 0)}
          onGridPreDestroyed={() => setEditing(false)}
        />
      </ToggleContext>
      {menu}
    </div>
  );
}
