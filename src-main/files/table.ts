import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt, lineError, readEach, type Remark } from '../../shared/wording/lines-error.ts';
import { ColumnsError } from './columns-error.ts';
import { cleanCell, CSV_OPTIONS, declaredDelimiter, findHeader, type Header, type TableForm } from './header.ts';
import { markShownBy, type DecimalMark } from './numbers.ts';
import { keyOf, Row } from './row.ts';

/** Reading takes about a kilobyte a row. */
const MAX_ROWS = 1_000_000;

export interface Table<Column extends string, T> {
  readonly values: T[];
  readonly header: Header<Column>;
  /** The columns that the file has, each with the name that it gives it. */
  readonly columns: ReadonlyMap<Column, string>;
  /** Every line and column that was passed over, blank ones aside. Show these to the user. */
  readonly notes: readonly Remark[];
}

interface Cells {
  readonly line: number;
  readonly cells: readonly string[];
}

function passedOver(line: number, text: string, en: string, fr: string): Remark {
  const shown = excerpt(text.replace(/^[\s,;|]+/, ''), 200).replace(/[\s,;|]+$/, '');
  return { line, text: { en: `${en}, passed over: ${shown}`, fr: `${fr}, non lu : ${shown}` } };
}

function headerNotes<Column extends string>({ above, cells, columns, line }: Header<Column>): Remark[] {
  const notes = above.flatMap((title, index) =>
    /[^\s,;|"]/.test(title) && !declaredDelimiter(title)
      ? [passedOver(index + 1, title, 'text above the header', 'texte au-dessus de l’en-tête')]
      : [],
  );
  const unknown = cells.filter((cell, position) => cell !== '' && columns[position] === undefined);
  if (unknown.length > 0) notes.push(passedOver(line, unknown.join(', '), 'unknown column', 'colonne inconnue'));
  return notes;
}

function readCells<Column extends string>(text: string, header: Header<Column>, notes: Remark[]): Cells[] {
  const rows: Cells[] = [];
  const headerKey = keyOf(header.cells.join(''));
  const firstKey = keyOf(header.cells[0] ?? '');
  const start = header.above.reduce((length, title) => length + title.length + 1, 0);
  let next = header.line;
  const take = (record: string[]): null => {
    const line = next;
    for (const cell of record) if (cell.includes('\n')) next += cell.split('\n').length - 1;
    next++;
    const cells = record.map(cleanCell);
    const [first = ''] = cells;
    if (line === header.line || cells.every((cell) => cell === '')) return null;
    if (next > line + 1) {
      const [en, fr] = [
        `a quoted cell runs on to line ${next - 1}`,
        `une cellule entre guillemets se poursuit jusqu’à la ligne ${next - 1}`,
      ];
      notes.push({ line, text: { en, fr } });
    }
    if (/^#(\s|$)/.test(first) || (first.startsWith('#') && cells.length === 1))
      notes.push(passedOver(line, cells.join(header.delimiter), 'comment', 'commentaire'));
    else if (keyOf(first) === firstKey && keyOf(cells.join('')) === headerKey)
      notes.push(passedOver(line, cells.join(header.delimiter), 'repeated header', 'en-tête répété'));
    else if (/^(grand )?tota(l|ls|ux)\s?:?$/i.test(first) && first !== 'TOTAL')
      notes.push(passedOver(line, cells.join(header.delimiter), 'row of totals', 'ligne de totaux'));
    else rows.push({ line, cells });
    if (rows.length + notes.length > MAX_ROWS)
      throw lineError(line, 'a list can have at most 1,000,000 rows', 'une liste compte au plus 1 000 000 de lignes');
    return null;
  };
  try {
    parse(text.slice(start), { ...CSV_OPTIONS, delimiter: header.delimiter, on_record: take });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw lineError(next, 'a quotation mark is opened and never closed', 'un guillemet est ouvert et jamais fermé');
  }
  return rows;
}

/** What the file's own numbers show; failing that, semicolons stand for Excel with a decimal comma. */
function decimalMarkOf(rows: readonly Cells[], positions: readonly number[], delimiter: string): DecimalMark | null {
  const marks = new Set<DecimalMark | null>();
  for (const { cells } of rows) for (const position of positions) marks.add(markShownBy(cells[position] ?? ''));
  if (marks.has('.')) return marks.has(',') ? null : '.';
  const hasComma = ({ cells }: Cells): boolean => positions.some((position) => cells[position]?.includes(','));
  return marks.has(',') || (delimiter === ';' && rows.some(hasComma)) ? ',' : null;
}

function checkWidth({ cells }: Cells, width: number, needed: number, delimiter: string): void {
  const count = `${cells.length}`;
  if (cells.length < needed) {
    throw new InputError(
      `the row has only ${count} of the header's ${width} cells: "${excerpt(cells.join(delimiter))}"`,
      `la ligne n’a que ${count} des ${width} cellules de l’en-tête : « ${excerpt(cells.join(delimiter))} »`,
    );
  }
  if (cells.findLastIndex((cell) => cell !== '') < width) return;
  throw new InputError(
    `the row has ${count} cells and the header ${width}: put quotation marks around a value that holds "${delimiter}"`,
    `la ligne a ${count} cellules et l’en-tête ${width} : mettez entre guillemets toute valeur qui contient « ${delimiter} »`,
  );
}

function refuseUnread<Column extends string>(
  header: Header<Column>,
  rows: readonly Cells[],
  form: TableForm<Column>,
): void {
  const { mustBeRead } = form;
  if (!mustBeRead) return;
  const doubtful = header.cells.flatMap((heading, at) => {
    if (header.columns[at] !== undefined || header.ignored[at]) return [];
    const values = [...new Set(rows.map(({ cells }) => cells[at] ?? ''))];
    return mustBeRead(heading, values, header.columns) ? excerpt(heading || `#${at + 1}`) : [];
  });
  if (doubtful.length === 0) return;
  throw new ColumnsError(
    header,
    form.mappings !== undefined,
    `an unknown column could change what the orders mean: ${doubtful.map((name) => `"${name}"`).join(', ')}`,
    `une colonne inconnue pourrait changer le sens des ordres : ${doubtful.map((name) => `« ${name} »`).join(', ')}`,
  );
}

/** The cells of the first rows under a header, as far as they can be read. */
export function firstRows<Column extends string>(
  text: string,
  header: Header<Column>,
  count: number,
): (readonly string[])[] {
  const top = text.split('\n', header.line + 10 * count).join('\n');
  try {
    return readCells(top, header, [])
      .slice(0, count)
      .map(({ cells }) => cells);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The one reader of CSV. It turns each row into a value, or throws a `LinesError` with the first faults. */
export function readTable<Column extends string, T>(
  text: string,
  form: TableForm<Column>,
  read: (row: Row<Column>) => T,
): Table<Column, T> {
  const header = findHeader(text, form);
  const notes = headerNotes(header);
  const rows = readCells(text, header, notes);
  refuseUnread(header, rows, form);
  const positions = new Map(
    header.columns.flatMap((column, at) => (column === undefined ? [] : [[column, at] as const])),
  );
  const numbers = form.numbers.flatMap((column) => positions.get(column) ?? []);
  const layout = { header: header.cells, positions, mark: decimalMarkOf(rows, numbers, header.delimiter) };
  const width = header.cells.findLastIndex((cell) => cell !== '') + 1;
  const placeOf = (column: Column): number =>
    [column, ...(form.alternatives?.[column] ?? [])]
      .map((each) => positions.get(each))
      .find((at) => at !== undefined) ?? 0;
  const needed = Math.max(0, ...form.required.map((column) => placeOf(column) + 1));
  const values = readEach(rows, (row) => {
    checkWidth(row, width, needed, header.delimiter);
    return read(new Row(row.line, row.cells, layout));
  });
  const columns = new Map(Array.from(positions, ([column, at]) => [column, header.cells[at] ?? column]));
  return { values, header, columns, notes };
}
