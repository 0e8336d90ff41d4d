import { useId, useRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { classes } from './classes.ts';
import './rows.css';
import { useViewport } from './use-viewport.ts';

export interface RowsColumn<Row> {
  readonly title: string;
  /** A CSS grid track, such as `5ch` or `1fr`. */
  readonly width: string;
  readonly className?: string;
  readonly cell: (row: Row) => ReactNode;
}

interface RowsProps<Row> {
  readonly label: string;
  readonly columns: readonly RowsColumn<Row>[];
  readonly rows: readonly Row[];
  readonly className?: string;
  readonly rowClass?: (row: Row) => string | false;
  readonly rowTitle?: (row: Row) => string | undefined;
  readonly emptyText?: string;
  /** A CSS length. A list that is narrower scrolls sideways. */
  readonly minWidth?: string;
  /** A press or Enter on a row. The column is null for Enter. */
  readonly onChoose?: (row: Row, column: RowsColumn<Row> | null) => void;
  /** A right click on a row, or the menu key. */
  readonly onMenu?: (event: MouseEvent, row: Row) => void;
}

/** A light list for data that changes on every paint: only the rows in sight exist, and their elements are reused. */
export function Rows<Row>(props: RowsProps<Row>): ReactNode {
  const { label, columns, rows, className, rowClass, rowTitle, emptyText, minWidth, onChoose, onMenu } = props;
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const { rowPx, first, fit } = useViewport(list);
  const [wanted, setCursor] = useState(0);
  const cursor = Math.min(wanted, rows.length - 1);
  const shown = rows.slice(first, first + fit + 2);
  const gridTemplateColumns = columns.map(({ width }) => width).join(' ');

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -fit,
      PageDown: fit,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key];
    const row = rows[cursor];
    if (event.key === 'Enter' && row !== undefined) onChoose?.(row, null);
    else if (step === undefined) return;
    event.preventDefault();
    const next = Math.max(0, Math.min(rows.length - 1, cursor + (step ?? 0)));
    setCursor(next);
    if (next <= first) event.currentTarget.scrollTop = next * rowPx;
    else if (next >= first + fit) event.currentTarget.scrollTop = (next - fit + 1) * rowPx;
  }

  return (
    <div
      ref={list}
      role="grid"
      tabIndex={0}
      className={classes('rows', onChoose && 'choosable', className)}
      aria-label={label}
      aria-readonly="true"
      aria-rowcount={rows.length + 1}
      aria-activedescendant={cursor >= first && cursor < first + shown.length ? `${id}${cursor}` : undefined}
      onKeyDown={onKeyDown}
      onContextMenu={(event) => {
        const row = rows[cursor];
        if (event.target === event.currentTarget && row !== undefined) onMenu?.(event, row);
      }}
    >
      <div role="row" aria-rowindex={1} className="rows-head" style={{ gridTemplateColumns, minWidth }}>
        {columns.map((column) => (
          <span key={column.title} role="columnheader" className={column.className}>
            {column.title}
          </span>
        ))}
      </div>
      <div
        role="rowgroup"
        data-empty={emptyText}
        style={{ minWidth, height: rows.length * rowPx, paddingTop: Math.min(first, rows.length) * rowPx }}
      >
        {shown.map((row, place) => (
          <div
            key={place}
            id={`${id}${first + place}`}
            role="row"
            aria-rowindex={first + place + 2}
            className={classes('rows-row', first + place === cursor && 'cursor', rowClass?.(row))}
            title={rowTitle?.(row)}
            style={{ gridTemplateColumns }}
            onContextMenu={(event) => onMenu?.(event, row)}
            // By the time of a click, another order may stand in this row.
            onPointerDown={({ button, target, currentTarget }) => {
              if (button !== 0) return;
              setCursor(first + place);
              onChoose?.(
                row,
                columns[[...currentTarget.children].findIndex((cell) => cell.contains(target as Node))] ?? null,
              );
            }}
          >
            {columns.map((column) => (
              <span key={column.title} role="gridcell" className={column.className}>
                {column.cell(row)}
              </span>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
