import { stringify } from 'csv-stringify/sync';
import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt } from '../../shared/wording/lines-error.ts';
import { unzip, type SizeLimit } from './unpack.ts';

export interface Sheet {
  readonly name: string;
  /** As CSV, a line for each row. */
  readonly text: string;
}

const DAY_MS = 86_400_000;
const MOST_ROWS = 1_048_576;
/** The reader fills every gap, so a few far cells would cost as much as a full sheet. */
const MOST_CELLS = 20_000_000;
const IS_SHEET = /<(\w+:)?sheetData/;
const CELL = /<(?:\w+:)?c\s[^>]*>/g;

function cellsIn(xml: string): number {
  let [rows, lastRow, columns] = [0, 0, 0];
  for (const [, row] of xml.matchAll(/<(?:\w+:)?row\s(?:[^>]*\s)?r\s*=\s*["']([^"']*)/g))
    rows = Math.max(rows, Number(row));
  for (const [cell] of xml.matchAll(CELL)) {
    const [, letters = '', row = 0] = /\sr\s*=\s*["']([A-Za-z]*)([^"']*)/.exec(cell) ?? [];
    rows = Math.max(rows, Number(row));
    if (cell.endsWith('/>')) continue;
    lastRow = Math.max(lastRow, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows <= MOST_ROWS ? rows + lastRow * columns : Infinity;
}

async function read(
  parts: ReadonlyMap<string, string>,
  mend: (cell: string) => string,
): ReturnType<typeof readWorkbook<number>> {
  const files = Array.from(
    parts,
    ([name, xml]) => [name, Buffer.from(IS_SHEET.test(xml) ? xml.replace(CELL, mend) : xml)] as const,
  );
  try {
    return await readWorkbook(new Blob([new Uint8Array(zipSync(Object.fromEntries(files), { level: 0 }))]));
  } catch (error) {
    const cause = excerpt(error instanceof Error ? error.message : '', 100);
    throw new InputError(
      `the workbook cannot be read (${cause}): open it and save it again, or save it as CSV`,
      `le classeur est illisible (${cause}) : ouvrez-le et enregistrez-le de nouveau, ou enregistrez-le en CSV`,
    );
  }
}

/** The reader rounds a date down, which can lose a millisecond and so a second. The cell's own number mends that. */
function dateText(date: Date, serial: unknown): string {
  const wanted = typeof serial === 'number' ? Math.round((serial % 1) * DAY_MS) : null;
  const lost = wanted !== null && (wanted - date.getTime() - 1) % DAY_MS === 0 ? 1 : 0;
  const exact = new Date(date.getTime() + lost);
  if (Number.isNaN(exact.getTime())) return String(serial);
  const [day = '', time = ''] = exact
    .toISOString()
    .replace(/(\.000)?Z$/, '')
    .split('T');
  if (typeof serial === 'number' && serial < 1) return time;
  return time === '00:00:00' ? day : `${day} ${time}`;
}

function textOf(cell: unknown, serial: unknown): string {
  if (cell instanceof Date) return dateText(cell, serial);
  // Excel keeps fifteen digits, and the rest is binary noise.
  if (typeof cell === 'number') return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(15)));
  return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell).replace(/[\r\n]+/g, ' ') : '';
}

/** The sheets of an .xlsx file that hold anything. */
export async function sheetsOf(bytes: Buffer, limit: SizeLimit): Promise<Sheet[]> {
  const entries = unzip(bytes, limit, (name) => /^xl\/.*\.(xml|rels)$/.test(name));
  const parts = new Map(entries.map(({ name, bytes: xml }) => [name, xml.toString()]));
  const cells = [...parts.values()].reduce((sum, xml) => sum + (IS_SHEET.test(xml) ? cellsIn(xml) : 0), 0);
  if (!(cells <= MOST_CELLS)) {
    throw new InputError(
      'the workbook is too large: its sheets may span at most 20,000,000 cells',
      'le classeur est trop grand : ses feuilles peuvent couvrir au plus 20 000 000 de cellules',
    );
  }
  // The reader would make an empty cell of #N/A, and so a market order of a price that has gone missing.
  const withErrors = (cell: string): string => cell.replace(/(\st=["'])e(?=["'])/, '$1str');
  const sheets = await read(parts, withErrors);
  const hasDates = sheets.some(({ data }) => data.some((row) => row.some((cell) => cell instanceof Date)));
  const serials = hasDates ? await read(parts, (cell) => withErrors(cell).replace(/\ss=["']\d+["']/, '')) : [];
  return sheets.flatMap(({ sheet, data }, index) => {
    const rows = data.map((row, y) => row.map((cell, x) => textOf(cell, serials[index]?.data[y]?.[x])));
    // One column is a text file that was opened in Excel.
    const text = rows.every(({ length }) => length <= 1) ? rows.join('\n') : stringify(rows);
    return text.trim() === '' ? [] : { name: sheet, text };
  });
}
