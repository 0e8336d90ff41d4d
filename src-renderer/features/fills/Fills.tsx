import type { GridApi, GridOptions } from 'ag-grid-community';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { MemberFill } from '../../../shared/accounts/member.ts';
import { sumMoney } from '../../../shared/accounts/money.ts';
import { chooseOrder } from '../../services/day/selection.ts';
import { Grid } from '../../components/Grid.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { COLUMN_MODULES } from '../../components/blotter/columns.ts';
import { followRowFocus } from '../../services/blotter/row-focus.ts';
import { Search, Total } from '../../components/blotter/toolbar.tsx';
import { useBlotter } from '../../services/blotter/use-blotter.ts';
import { useWidths } from '../../components/blotter/widths.ts';
import { fillColumns } from './columns.ts';
import { useText } from './strings.ts';

/** Beyond these, the grid is quicker to start again. It searches all of its rows for each one that it removes. */
const MOST_ADDED = 10_000;
const MOST_REMOVED = 50;

const OPTIONS: GridOptions<MemberFill> = {
  rowSelection: { mode: 'singleRow', checkboxes: false, enableClickSelection: false },
  enableBrowserTooltips: true,
  cacheQuickFilter: true,
  deltaSort: true,
  ...followRowFocus<MemberFill>('fills', (node) => {
    node.setSelected(true, true);
    if (node.data?.orderId) chooseOrder(node.data.orderId);
  }),
};

export function Fills(): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const { orders, fills, holdings, shares, improvement } = useBlotter();
  const [api, setApi] = useState<GridApi<MemberFill> | null>(null);
  const [search, setSearch] = useState('');
  const widths = useWidths(orders);
  const columns = useMemo(() => fillColumns(language, widths), [language, widths]);
  const given = useRef({ api, fills });

  // Fills are only added, or taken off the end by a rewind, so the grid is handed that change alone, the latest on top.
  useEffect(() => {
    if (!api || api.isDestroyed()) return;
    const before = given.current;
    given.current = { api, fills };
    const kept = Math.min(fills.length, before.fills.length);
    const [add, remove] = [fills.slice(kept).reverse(), before.fills.slice(kept)];
    const sameDay = before.api === api && fills[kept - 1] === before.fills[kept - 1];
    if (!sameDay || add.length > MOST_ADDED || remove.length > MOST_REMOVED)
      api.setGridOption('rowData', fills.toReversed());
    else if (add.length + remove.length > 0) api.applyTransaction({ add, remove, addIndex: 0 });
  }, [api, fills]);

  const held = [...holdings.values()];
  const toolbar = (
    <>
      <Search label={t('search')} value={search} onChange={setSearch} />
      <Total label={t('count')}>{format.quantity(fills.length)}</Total>
      <Total label={t('shares')}>{format.quantity(shares)}</Total>
      <Total label={t('fees')}>{format.money(sumMoney(held.map(({ position }) => position.fees)))}</Total>
      <Total label={t('improvement')}>{format.money(improvement)}</Total>
    </>
  );
  return (
    <div className="blotter">
      <Grid<MemberFill>
        {...OPTIONS}
        label={t('title')}
        exportName="fills"
        emptyText={t('empty')}
        toolbar={toolbar}
        modules={COLUMN_MODULES}
        columnDefs={columns}
        quickFilterText={search}
        onGridReady={(event) => setApi(event.api)}
      />
    </div>
  );
}
