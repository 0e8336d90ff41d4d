import { AG_GRID_LOCALE_FR } from '@ag-grid-community/locale';
import {
  CellStyleModule,
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  LocaleModule,
  ModuleRegistry,
  NumberFilterModule,
  RenderApiModule,
  RowApiModule,
  RowSelectionModule,
  RowStyleModule,
  ScrollApiModule,
  TextFilterModule,
  themeQuartz,
  type ColDef,
  type GridApi,
} from 'ag-grid-community';
import { AgGridReact, type AgGridReactProps } from 'ag-grid-react';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { CsvCell } from '../../shared/reports/csv.ts';
import { STYLE_NONCE } from './windows.ts';
import { useLanguage } from '../locales/strings.ts';
import { ExportButton } from './ExportButton.tsx';
import './grid.css';
import { useWholeFigures } from './use-whole-figures.ts';

ModuleRegistry.registerModules([
  CellStyleModule,
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  LocaleModule,
  NumberFilterModule,
  RenderApiModule,
  RowApiModule,
  RowSelectionModule,
  RowStyleModule,
  ScrollApiModule,
  TextFilterModule,
]);

const THEME = themeQuartz.withParams({
  browserColorScheme: 'inherit',
  backgroundColor: 'var(--panel)',
  foregroundColor: 'var(--text)',
  accentColor: 'var(--accent)',
  borderColor: 'var(--line)',
  chromeBackgroundColor: 'var(--panel)',
  headerTextColor: 'var(--muted)',
  rowHoverColor: 'var(--hover)',
  selectedRowBackgroundColor: 'var(--accent-tint)',
  menuBackgroundColor: 'var(--raised)',
  fontFamily: 'inherit',
  fontSize: 'var(--text-size)',
  dataFontSize: 'var(--text-size)',
  headerFontSize: 'var(--text-small)',
  headerFontWeight: 500,
  rowHeight: 'calc(var(--row) + 1px)',
  headerHeight: 'calc(var(--row) + 3px)',
  spacing: 4,
  cellHorizontalPadding: 6,
  iconSize: 12,
  borderRadius: 3,
  wrapperBorder: false,
  wrapperBorderRadius: 0,
  rowBorder: false,
  headerColumnResizeHandleColor: 'transparent',
});

/** `context.csv` gives a column's exported cell; `false` leaves the column out. Without it the cell's value is used. */
export interface Column<Row> extends ColDef<Row> {
  readonly context?: { readonly csv: ((row: Row) => CsvCell) | false };
}

function csvRows<Row>(api: GridApi<Row>): CsvCell[][] {
  const columns = api
    .getAllDisplayedColumns()
    .map((column) => ({ column, csv: (column.getColDef() as Column<Row>).context?.csv }))
    .filter(({ csv }) => csv !== false);
  const rows: CsvCell[][] = [columns.map(({ column }) => api.getDisplayNameForColumn(column, 'csv'))];
  api.forEachNodeAfterFilterAndSort((rowNode) => {
    const { data } = rowNode;
    if (data)
      rows.push(columns.map(({ column, csv }) => (csv ? csv(data) : (rowNode.getDataValue(column) as CsvCell))));
  });
  return rows;
}

interface GridProps<Row> extends Omit<AgGridReactProps<Row>, 'toolbar'> {
  /** The grid's name for screen readers. */
  readonly label: string;
  /** The exported file's name, without `.csv`. */
  readonly exportName: string;
  /** Shown while there are no rows. */
  readonly emptyText?: string;
  /** Controls above the grid. Without any, the export button shows in the corner under the pointer. */
  readonly toolbar?: ReactNode;
}

function NoRows({ text }: { readonly text?: string }): ReactNode {
  return <span className="muted">{text}</span>;
}

/** AG Grid in the terminal's theme and language. It is made afresh when the language changes. */
export function Grid<Row>({
  label,
  exportName,
  emptyText,
  toolbar,
  onGridReady,
  ...options
}: GridProps<Row>): ReactNode {
  const language = useLanguage();
  const grid = useRef<AgGridReact<Row>>(null);
  const noRows = useMemo(() => ({ text: emptyText }), [emptyText]);
  const element = useRef<HTMLDivElement>(null);
  const [api, setApi] = useState<GridApi<Row> | null>(null);
  useWholeFigures(element, api);
  return (
    <div ref={element} className="grid">
      <div className={toolbar ? 'toolbar' : 'grid-corner'}>
        {toolbar}
        <ExportButton name={exportName} rows={() => (grid.current ? csvRows(grid.current.api) : [])} />
      </div>
      <AgGridReact<Row>
        key={language}
        ref={grid}
        className="grid-body"
        theme={THEME}
        styleNonce={STYLE_NONCE}
        localeText={language === 'fr' ? AG_GRID_LOCALE_FR : undefined}
        animateRows={false}
        // Every row moves when a new one goes on top, the unseen ones too.
        rowBuffer={2}
        noRowsOverlayComponent={emptyText === undefined ? undefined : NoRows}
        noRowsOverlayComponentParams={noRows}
        onGridReady={(event) => {
          event.api.setGridAriaProperty('label', label);
          setApi(event.api);
          onGridReady?.(event);
        }}
        {...options}
      />
    </div>
  );
}
