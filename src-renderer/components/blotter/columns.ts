import { QuickFilterModule, TooltipModule, type INumberFilterParams } from 'ag-grid-community';
import { Exact, type Money } from '../../../shared/accounts/money.ts';
import { asPrice, formatPrice, type Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import { csvPrice, type CsvCell } from '../../../shared/reports/csv.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import type { Column } from '../Grid.tsx';
import type { Format } from '../../locales/format.ts';
import { readPrice, readQuantity } from '../../locales/numbers.ts';

/** What a grid with these columns needs. */
export const COLUMN_MODULES = [QuickFilterModule, TooltipModule];

const FIGURE_SPACE = '\u2007';
const PRICE_PLACES = 4;
// A second condition would not fit in a grid a few rows high.
const ONE_CONDITION = { maxNumConditions: 1 };
const IDS = new Intl.Collator('en', { numeric: true });

/** A column's id, heading, least width in pixels, and the value that it shows for a row. */
type Maker<Row, Value> = (id: string, heading: string, width: number, value: (row: Row) => Value | null) => Column<Row>;

export interface ColumnMakers<Row> {
  readonly text: Maker<Row, string>;
  /** Text that sorts O9 before O10. */
  readonly id: Maker<Row, string>;
  readonly time: Maker<Row, Time>;
  readonly shares: Maker<Row, number>;
  readonly price: Maker<Row, Price>;
  /** Dollars a share, shown to four decimals and exported in full. */
  readonly average: Maker<Row, Money>;
  readonly money: Maker<Row, Money>;
}

/** Figures are filtered and sorted as whole numbers of their smallest unit, and typed as on the ticket. */
function numberFilter(read: (text: string) => number, write: (value: number) => string): INumberFilterParams {
  return {
    ...ONE_CONDITION,
    allowedCharPattern: '\\d\\-\\,\\. ',
    numberFormatter: (value) => (value === null ? null : write(value)),
    numberParser: (text) => {
      const [, sign, figure = ''] = /^\s*(-?)(.*)$/.exec(text ?? '') ?? [];
      if (/^0+([.,]0*)?$/.test(figure)) return 0;
      try {
        return read(figure) * (sign ? -1 : 1);
      } catch (error) {
        if (error instanceof InputError) return null;
        throw error;
      }
    },
  };
}

const SHARES_FILTER = numberFilter(readQuantity, String);
const PRICE_FILTER = numberFilter(readPrice, (units) => formatPrice(asPrice(units)));
const MONEY_FILTER = numberFilter(
  (text) => readPrice(text) / 100,
  (cents) => new Exact(cents).div(100).toFixed(2),
);

const centsOf = (amount: Money): number => Number(amount.replace('.', ''));

function unitsOf(dollars: Money): Price {
  return asPrice(
    new Exact(dollars)
      .toDecimalPlaces(PRICE_PLACES)
      .times(10 ** PRICE_PLACES)
      .toNumber(),
  );
}

/** Sets a price column's heading over the cents. */
function padded<Row, Value>(make: Maker<Row, Value>): Maker<Row, Value> {
  return (...column) => ({ ...make(...column), headerClass: ['ag-right-aligned-header', 'blotter-price'] });
}

export function columnMakers<Row>(format: Format): ColumnMakers<Row> {
  // Blank digits stand in for the decimals that a price lacks, which lines up the points.
  const aligned = (price: Price): string => {
    const text = format.price(price);
    return text.padEnd(text.indexOf(format.decimalMark) + 1 + PRICE_PLACES, FIGURE_SPACE);
  };

  function maker<Value>(
    key: (value: Value) => string | number,
    show: (value: Value) => string,
    csv: (value: Value) => CsvCell,
    filter: INumberFilterParams | null,
  ): Maker<Row, Value> {
    return (colId, headerName, width, valueOf) => {
      const through = <Result>(row: Row | undefined, convert: (value: Value) => Result): Result | null => {
        const value = row === undefined ? null : valueOf(row);
        return value === null ? null : convert(value);
      };
      const shown = ({ data }: { data: Row | undefined }): string => through(data, show) ?? '';
      return {
        colId,
        headerName,
        initialFlex: width,
        minWidth: width,
        cellDataType: false,
        valueGetter: ({ data }) => through(data, key),
        valueFormatter: shown,
        context: { csv: (row) => through(row, csv) },
        ...(filter
          ? { type: 'rightAligned', filter: 'agNumberColumnFilter', filterParams: filter, getQuickFilterText: () => '' }
          : { filter: 'agTextColumnFilter', filterParams: ONE_CONDITION, filterValueGetter: shown }),
      };
    };
  }

  const same = <Value>(value: Value): Value => value;
  const exact = (number: Money): { number: Money } => ({ number });
  const text = maker<string>(same, same, same, null);
  return {
    text,
    id: (...column) => ({
      ...text(...column),
      comparator: (a: string | null, b: string | null) => IDS.compare(a ?? '', b ?? ''),
    }),
    time: maker<Time>(same, format.time, (time) => ({ time }), null),
    shares: maker<number>(same, format.quantity, same, SHARES_FILTER),
    price: padded(maker<Price>(same, aligned, csvPrice, PRICE_FILTER)),
    average: padded(maker<Money>(unitsOf, (dollars) => aligned(unitsOf(dollars)), exact, PRICE_FILTER)),
    money: maker<Money>(centsOf, (amount) => format.decimal(amount, 2), exact, MONEY_FILTER),
  };
}
