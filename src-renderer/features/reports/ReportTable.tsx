import type { ReactNode } from 'react';
import type { CsvCell } from '../../../shared/reports/csv.ts';
import type { Column } from '../../../shared/reports/sheet.ts';
import { classes } from '../../components/classes.ts';
import { NO_FIGURE, useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { figureIn, placesIn } from './figures.ts';

interface ReportTableProps<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  /** The last row adds up the others, and stays in sight. */
  readonly totalled?: boolean;
  readonly chosen?: Row;
  readonly onChoose?: (row: Row) => void;
  readonly className?: string;
}

export function ReportTable<Row>(props: ReportTableProps<Row>): ReactNode {
  const { label, columns, rows, totalled, chosen, onChoose, className } = props;
  const format = useFormat();
  const language = useLanguage();
  const cells = rows.map((row) => columns.map(({ cell }) => cell(row, language)));
  // A column of figures shows the same decimals in every row; null for a column of text.
  const places = columns.map((_, at) => {
    const column = cells.map((row) => row[at]).filter((cell) => cell !== null);
    const figures = column.flatMap((cell) => figureIn(cell) ?? []);
    return figures.length < column.length ? null : Math.max(0, ...figures.map(placesIn));
  });

  function textOf(cell: CsvCell, at: number): string {
    const figure = figureIn(cell);
    if (figure !== null) return format.decimal(figure, places[at] ?? 0);
    if (typeof cell === 'object' && cell !== null && 'time' in cell) return format.time(cell.time);
    return typeof cell === 'string' ? cell : places[at] === null ? '' : NO_FIGURE;
  }

  return (
    <div className={classes('scroll reports-table', className)} role="group" aria-label={label} tabIndex={0}>
      <table className={classes('table', totalled && 'totalled', onChoose && 'choosable')}>
        <thead>
          <tr>
            {columns.map((column, at) => (
              <th key={column.en} scope="col" className={classes(places[at] !== null && 'number')}>
                {column[language]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index} className={classes(row === chosen && 'chosen')} onClick={() => onChoose?.(row)}>
              {cells[index]?.map((cell, at) => (
                <td key={at} className={classes(places[at] !== null && 'number')}>
                  {onChoose && at === 0 ? (
                    <button type="button" aria-pressed={row === chosen}>
                      {textOf(cell, at)}
                    </button>
                  ) : (
                    textOf(cell, at)
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
