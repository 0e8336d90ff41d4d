import type { SymbolSpec } from '../../../shared/market/setup.ts';
import type { WatchRow } from '../../../shared/protocol/market-data.ts';
import { csvPrice } from '../../../shared/reports/csv.ts';
import { percentChange, trendOf } from '../../components/change.ts';
import type { Column } from '../../components/Grid.tsx';
import { extraWidth, missingDecimals, NO_FIGURE, type Format } from '../../locales/format.ts';
import type { useWords } from '../../locales/words.ts';
import type { useText } from './strings.ts';

const DIGIT_PX = 7;
const LETTER_PX = 9;
const RIGHT = { headerClass: 'ag-right-aligned-header' } as const;

/** Plain text and classes only: a React renderer for each cell would cost more than the rest of the grid. */
export function columnsOf(
  t: ReturnType<typeof useText>,
  words: ReturnType<typeof useWords>,
  format: Format,
  symbols: readonly SymbolSpec[],
): Column<WatchRow>[] {
  const priceRoom = DIGIT_PX * Math.max(...symbols.map(({ close }) => extraWidth(close)));
  const nameRoom = LETTER_PX * Math.max(0, ...symbols.map(({ name }) => name.length - 4));
  const sized = (width: number): Column<WatchRow> => ({ minWidth: width, flex: width });
  const shares = (
    field: 'bidSize' | 'askSize' | 'volume' | 'boardLot',
    headerName: string,
    width: number,
  ): Column<WatchRow> => ({
    ...RIGHT,
    ...sized(width),
    field,
    headerName,
    cellClass: 'number muted',
    valueFormatter: ({ data }) => (data?.[field] ? format.shortQuantity(data[field]) : NO_FIGURE),
  });
  const price = (
    field: 'bid' | 'ask' | 'last',
    headerName: string,
    places: number,
    tone: string,
  ): Column<WatchRow> => ({
    ...RIGHT,
    ...sized((places === 4 ? 66 : 58) + priceRoom),
    field,
    headerName,
    cellClass: ({ data }) => `number ${tone} pad-${missingDecimals(data?.[field], places)}`,
    valueFormatter: ({ data }) => format.price(data?.[field]),
    context: { csv: (row) => csvPrice(row[field]) },
  });
  return [
    {
      ...sized(50 + nameRoom),
      field: 'symbol',
      headerName: t('symbol'),
      cellClass: 'watchlist-symbol',
      cellClassRules: { 'watchlist-halted': ({ data }) => data?.halt !== undefined },
    },
    shares('bidSize', t('bidSize'), 48),
    price('bid', t('bid'), 3, 'buy'),
    price('ask', t('ask'), 3, 'sell'),
    shares('askSize', t('askSize'), 48),
    price('last', words('last'), 4, ''),
    {
      ...RIGHT,
      ...sized(52),
      colId: 'change',
      headerName: t('change'),
      valueGetter: ({ data }) => data && percentChange(data).toDecimalPlaces(2).toNumber(),
      valueFormatter: ({ data }) => (data ? format.decimal(percentChange(data), 2, { signed: true }) : ''),
      cellClass: ({ data }) => `number ${data ? trendOf(data) : ''}`,
    },
    shares('volume', words('volume'), 56),
    shares('boardLot', t('lot'), 44),
    {
      ...sized(62),
      colId: 'phase',
      headerName: t('phase'),
      valueGetter: ({ data }) => data && (data.phase === 'preopen' ? t('preopen') : words(`phase.${data.phase}`)),
      cellClass: ({ data }) => (data?.phase === 'halted' || data?.phase === 'delayed' ? 'warn' : 'muted'),
    },
  ];
}
