import { createSelector } from '@reduxjs/toolkit';
import type { GridOptions } from 'ag-grid-community';
import type { CustomCellRendererProps } from 'ag-grid-react';
import { useContext, useMemo, type ReactNode } from 'react';
import { NO_MONEY, sumMoney, type Money } from '../../../shared/accounts/money.ts';
import { valuePosition, type PositionValue } from '../../../shared/accounts/position.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';
import { selectTradingBlock, selectWatchRows } from '../../services/day/day.ts';
import { watchSymbol } from '../../services/day/selection.ts';
import { useAppSelector, type RootState } from '../../app/store.ts';
import { PanelVisible } from '../../app/topics.ts';
import { Button } from '../../components/Button.tsx';
import { Grid, type Column } from '../../components/Grid.tsx';
import { FORMATS, useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { wordsIn } from '../../locales/words.ts';
import { COLUMN_MODULES, columnMakers } from '../../components/blotter/columns.ts';
import { followRowFocus } from '../../services/blotter/row-focus.ts';
import { selectBlotter } from '../../services/blotter/state.ts';
import { Total } from '../../components/blotter/toolbar.tsx';
import { flatten } from '../../services/entry/send.ts';
import { textIn, useText } from './strings.ts';

interface PositionRow extends PositionValue {
  readonly symbol: string;
  readonly bought: number;
  readonly sold: number;
  readonly last: Price;
}

const NO_ROWS: PositionRow[] = [];

/** Open shares are valued at the national last sale. */
const selectRows = createSelector(
  [(state: RootState) => selectBlotter(state).holdings, selectWatchRows],
  (holdings, watched): PositionRow[] =>
    watched.flatMap(({ symbol, last }) => {
      const holding = holdings.get(symbol);
      return holding
        ? [{ symbol, last, bought: holding.bought, sold: holding.sold, ...valuePosition(holding.position, last) }]
        : [];
    }),
);

const sameRows = (a: PositionRow[], b: PositionRow[]): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);
const trendOf = (amount: Money = NO_MONEY): string | undefined =>
  amount === NO_MONEY ? undefined : amount.startsWith('-') ? 'down' : 'up';

function FlattenCell({ data }: CustomCellRendererProps<PositionRow>): ReactNode {
  const t = useText();
  const blocked = useAppSelector(selectTradingBlock) !== null;
  if (!data || data.quantity === 0) return null;
  const { symbol } = data;
  return (
    <Button
      className="cell-button"
      label={t('flattenSymbol', { symbol })}
      title={t('flattenHint', { symbol })}
      tabIndex={-1}
      disabled={blocked}
      onClick={(event) => event.detail < 2 && void flatten(symbol)}
    >
      {t('flatten')}
    </Button>
  );
}

function positionColumns(language: Language): Column<PositionRow>[] {
  const [t, words] = [textIn(language), wordsIn(language)];
  const make = columnMakers<PositionRow>(FORMATS[language]);
  const result = (name: 'realised' | 'open' | 'net'): Column<PositionRow> => ({
    ...make.money(name, t(name), 90, (row) => row[name]),
    cellClassRules: {
      up: ({ data }) => trendOf(data?.[name]) === 'up',
      down: ({ data }) => trendOf(data?.[name]) === 'down',
    },
  });
  return [
    make.text('symbol', words('symbol'), 66, (row) => row.symbol),
    make.shares('quantity', t('position'), 80, (row) => row.quantity),
    make.average('cost', t('cost'), 90, (row) => row.averageCost),
    make.price('last', words('last'), 80, (row) => row.last),
    make.shares('bought', t('bought'), 80, (row) => row.bought),
    make.shares('sold', t('sold'), 80, (row) => row.sold),
    result('realised'),
    result('open'),
    make.money('fees', t('fees'), 70, (row) => row.fees),
    result('net'),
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
      valueGetter: ({ data }) => data?.quantity,
      cellRenderer: FlattenCell,
      context: { csv: false },
    },
  ];
}

const OPTIONS: GridOptions<PositionRow> = {
  getRowId: ({ data }) => data.symbol,
  ...followRowFocus<PositionRow>('positions', ({ data }) => data && watchSymbol(data.symbol)),
  onCellKeyDown: (cell) => {
    const { key, repeat, target } = cell.event as KeyboardEvent;
    const pressed = 'column' in cell && cell.column.getColId() === 'flatten' && key === 'Enter' && !repeat;
    if (pressed && cell.data && !(target as Element).matches('button')) void flatten(cell.data.symbol);
  },
};

export function Positions(): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const visible = useContext(PanelVisible);
  const rows = useAppSelector((state) => (visible ? selectRows(state) : NO_ROWS), sameRows);
  const columns = useMemo(() => positionColumns(language), [language]);
  const toolbar = (['net', 'realised', 'open', 'fees'] as const).map((name) => {
    const total = sumMoney(rows.map((row) => row[name]));
    return (
      <Total key={name} label={t(name)} className={name === 'fees' ? undefined : trendOf(total)}>
        {format.money(total)}
      </Total>
    );
  });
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
