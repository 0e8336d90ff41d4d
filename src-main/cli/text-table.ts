import { formatTime } from '../../shared/market/time.ts';
import type { CsvCell } from '../../shared/reports/csv.ts';
import type { Language } from '../../shared/wording/bilingual.ts';
import { excerpt } from '../../shared/wording/lines-error.ts';

const LONGEST_TEXT = 200;

function isNumber(cell: CsvCell): boolean {
  return typeof cell === 'number' || (typeof cell === 'object' && cell !== null && !('time' in cell));
}

function textOf(cell: CsvCell, language: Language): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'string') return excerpt(cell, LONGEST_TEXT);
  if (typeof cell === 'number') return String(cell);
  if ('time' in cell) return formatTime(cell.time);
  const digits = 'number' in cell ? cell.number : cell.toFixed();
  return language === 'fr' ? digits.replace('.', ',') : digits;
}

/** A header row and its rows for a terminal: text to the left, numbers to the right. */
export function textTable(rows: readonly (readonly CsvCell[])[], language: Language): string {
  const texts = rows.map((row) => row.map((cell) => textOf(cell, language)));
  const columns = (rows[0] ?? []).map((_, at) => ({
    width: texts.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0),
    right: rows.some((row) => isNumber(row[at])),
  }));
  const line = (row: readonly string[]): string =>
    columns
      .map(({ width, right }, at) => (right ? (row[at] ?? '').padStart(width) : (row[at] ?? '').padEnd(width)))
      .join('  ')
      .trimEnd();
  return texts.map(line).join('\n');
}
