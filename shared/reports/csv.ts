import { stringify } from 'csv-stringify/browser/esm/sync';
import { Decimal } from 'decimal.js';
import { formatPrice, type Price } from '../market/price.ts';
import { formatTime, type Time } from '../market/time.ts';
import type { Language } from '../wording/bilingual.ts';

/** Exact decimal text that a spreadsheet should read as a number, such as `-0.0023`. */
export interface CsvNumber {
  readonly number: string;
}

interface CsvTime {
  readonly time: Time;
}

/** A string is always text. A `Price` counts ten-thousandths, so it goes through `csvPrice`. */
export type CsvCell = string | number | Decimal | CsvNumber | CsvTime | null | undefined;

export const CSV_MEDIA_TYPE = 'text/csv;charset=utf-8';

// Excel takes both marks from the computer's language, and reads a file as UTF-8 only after a byte-order mark.
const MARKS: Readonly<Record<Language, { readonly field: string; readonly decimal: string }>> = {
  en: { field: ',', decimal: '.' },
  fr: { field: ';', decimal: ',' },
};
const BYTE_ORDER_MARK = '\uFEFF';

const DECIMAL_TEXT = /^-?\d+(\.\d+)?$/;
// A spreadsheet in the other language starts a cell after the other separator, or a line break, quoted or not.
const FORMULA_START = /(^|[,;\t\r\n])(?=[^\S\t\r\n]*"*[=+\-@＝＋－＠])/g;

export function csvPrice(price: Price | null | undefined): CsvNumber | null {
  return price === null || price === undefined ? null : { number: formatPrice(price) };
}

function harmless(text: string): string {
  return text.replace(FORMULA_START, "$1'");
}

function numberText(text: string, decimalMark: string): string {
  return DECIMAL_TEXT.test(text) ? text.replace('.', decimalMark) : harmless(text);
}

function cellText(cell: CsvCell, decimalMark: string): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'string') return harmless(cell);
  if (typeof cell === 'number' || Decimal.isDecimal(cell)) {
    const value = new Decimal(cell);
    return value.isFinite() ? numberText(value.toFixed(), decimalMark) : '';
  }
  return 'time' in cell ? formatTime(cell.time).replace('.', decimalMark) : numberText(cell.number, decimalMark);
}

/** A whole file, header row first, as Excel in this language opens it. Text that could be a formula gets an apostrophe. */
export function writeCsv(rows: Iterable<readonly CsvCell[]>, language: Language): string {
  const { field, decimal } = MARKS[language];
  const records = Array.from(rows, (row) => row.map((cell) => cellText(cell, decimal)));
  return (
    BYTE_ORDER_MARK + stringify(records, { delimiter: field, record_delimiter: 'windows', quoted_match: /[\r\n]/ })
  );
}
