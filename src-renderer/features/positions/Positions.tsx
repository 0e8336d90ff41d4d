import type { GridOptions } from 'ag-grid-community';
import type { CustomCellRendererProps } from 'ag-grid-react';
import { useContext, useMemo, type ReactNode } from 'react';
import { byAccount, totalOf, type HoldingValue, type Results } from '../../../shared/accounts/holdings.ts';
import type { Account } from '../../../shared/market/day.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';
import { selectDay, selectTradingBlock } from '../../services/day/day.ts';
import { watchSymbol } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { PanelVisible } from '../../app/topics.ts';
import { Button } from '../../components/Button.tsx';
import { Grid, type Column } from '../../components/Grid.tsx';
import { FORMATS, useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { wordsIn } from '../../locales/words.ts';
import { COLUMN_MODULES, columnMakers } from '../../components/blotter/columns.ts';
import { followRowFocus } from '../../services/blotter/row-focus.ts';
import { selectPositions, trendOfMoney } from '../../services/blotter/positions.ts';
import { Total } from '../../components/blotter/toolbar.tsx';
import { flatten } from '../../services/entry/flatten.ts';
import { textIn, useText } from './strings.ts';

/** One account's position in a symbol or, with no `held`, that account's total. */
interface PositionRow {
  readonly account: string;
  readonly held: HoldingValue | null;
  readonly results: Results;
}

const NO_POSITIONS: readonly HoldingValue[] = [];

/** An account gets a total where that says something which neither its one row nor the toolbar does. */
function rowsOf(accounts: readonly Account[], positions: readonly HoldingValue[]): PositionRow[] {
  const groups = byAccount(accounts, positions);
  return groups.flatMap(([account, group]) => [
    ...group.map((held) => ({ account, held, results: held })),
    ...(groups.length > 1 && group.length > 1 ? [{ account, held: null, results: totalOf(group) }] : []),
  ]);
}

function FlattenCell({ data }: CustomCellRendererProps<PositionRow>): ReactNode {
  const t = useText();
  const blocked = useAppSelector(selectTradingBlock) !== null;
  if (!data?.held || data.held.quantity === 0) return null;
  const {
    account,
    held: { symbol },
  } = data;
  return (
    <Button
      className="cell-button"
      label={t('flattenSymbol', { symbol, account })}
      title={t('flattenHint', { symbol, account })}
      tabIndex={-1}
      disabled={blocked}
      onClick={(event) => event.detail < 2 && void flatten(symbol, account)}
    >
      {t('flatten')}
    </Button>
  );
}

function positionColumns(language: Language, carried: boolean, accountWidth: number): Column<PositionRow>[] {
  const [t, words] = [textIn(language), wordsIn(language)];
  const make = columnMakers<PositionRow>(FORMATS[language]);
  const result = (name: Exclude<keyof Results, 'fees'>): Column<PositionRow> => ({
    ...make.money(name, t(name), 90, (row) => row.results[name]),
    cellClassRules: {
      up: ({ data }) => trendOfMoney(data?.results[name]) === 'up',
      down: ({ data }) => trendOfMoney(data?.results[name]) === 'down',
    },
  });
  return [
    make.text('account', words('account'), accountWidth, (row) => row.account),
    make.text('symbol', words('symbol'), 66, ({ held }) => held?.symbol ?? t('total')),
    make.shares('quantity', t('position'), 80, ({ held }) => held?.quantity ?? null),
    make.average('cost', t('cost'), 104, ({ held }) => held?.averageCost ?? null),
    { ...make.price('mark', t('mark'), 80, ({ held }) => held?.mark ?? null), headerTooltip: t('markHint') },
    make.shares('bought', t('bought'), 72, ({ held }) => held?.bought ?? null),
    make.shares('sold', t('sold'), 72, ({ held }) => held?.sold ?? null),
    result('realised'),
    result('open'),
    make.money('fees', t('fees'), 70, (row) => row.results.fees),
    result('net'),
    ...(carried ? [{ ...result('today'), headerTooltip: t('todayHint') }] : []),
    {
      colId: 'flatten',
      headerName: t('flatten'),
      headerClass: 'blotter-unheaded',
      cellClass: 'blotter-action',
      width: 80,
      pinned: 'right',
      lockPosition: 'right',
      sortable: false,
      resizable: false,
      valueGetter: ({ data }) => data?.held?.quantity,
      cellRenderer: FlattenCell,
      context: { csv: false },
    },
  ];
}

const OPTIONS: GridOptions<PositionRow> = {
  enableBrowserTooltips: true,
  getRowId: ({ data }) => `${data.account} ${data.held?.symbol ?? ''}`,
  rowClassRules: { 'blotter-total': ({ data }) => data?.held === null },
  ...followRowFocus<PositionRow>('positions', ({ data }) => data?.held && watchSymbol(data.held.symbol)),
  onCellKeyDown: (cell) => {
    const { key, repeat, target } = cell.event as KeyboardEvent;
    const pressed = 'column' in cell && cell.column.getColId() === 'flatten' && key === 'Enter' && !repeat;
    if (pressed && cell.data?.held && !(target as Element).matches('button'))
      void flatten(cell.data.held.symbol, cell.data.account);
  },
};

export function Positions(): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const visible = useContext(PanelVisible);
  const { accounts, carried } = useAppSelector(selectDay);
  const positions = useAppSelector((state) => (visible ? selectPositions(state) : NO_POSITIONS));
  const rows = useMemo(() => rowsOf(accounts, positions), [accounts, positions]);
  const carries = carried !== undefined && carried.positions.length > 0;
  const accountWidth = 14 + 9 * Math.max(6, ...rows.map(({ account }) => account.length));
  const columns = useMemo(() => positionColumns(language, carries, accountWidth), [language, carries, accountWidth]);
  const total = totalOf(positions);
  const toolbar = ([...(carries ? (['today'] as const) : []), 'net', 'realised', 'open', 'fees'] as const).map(
    (name) => (
      <Total key={name} label={t(name)} className={name === 'fees' ? undefined : trendOfMoney(total[name])}>
        {format.money(total[name])}
      </Total>
    ),
  );
  return (
    <div className="blotter">
      <Grid<PositionRow>
        {...OPTIONS}
        label={t('title')}
        exportName="positions"
        emptyText={t('empty')}
        toolbar={toolbar}
        modules={COLUMN_MODULES}
        columnDefs={columns}
        rowData={rows}
      />
    </div>
  );
}
