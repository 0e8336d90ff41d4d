import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt } from '../../shared/wording/lines-error.ts';
import { keyOf } from './row.ts';

/** Which of the two comes first in a date such as 03/09/2026. */
export type DateOrder = 'day' | 'month';

const DAY_MS = 86_400_000;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);
const MONTHS = [
  'january february march april may june july august september october november december',
  'janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre',
].map((names) => names.split(' '));

const YEAR_FIRST = /^(\d{4})(?:[-/. ](\d\d?)[-/. ](\d\d?)|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)[-/. ](\d\d?)[-/. ](\d\d|\d{4})$/;
/** "9 mars 2026", "9-Mar-26" or "March 9, 2026", perhaps after the day of the week. */
const SPELLED =
  /^(?:\p{L}+\.?,? )??(?:(\d\d?)(?:er)?[ /-]?(\p{L}{3,9})\.?|(\p{L}{3,9})\.?[ /-](\d\d?),?(?=\W))[ /-]?(\d\d|\d{4})$/u;
const TIME_AFTER = /[\sT]+\d\d?:\d\d(?::[\d.,]+)?(?:\s?[ap]m)?$/i;

/** Null if the calendar has no such day. A year of two digits is of this century. */
function isoDate(year = '', month: string | number = '', day = ''): string | null {
  const date = new Date(Date.UTC(Number(year.padStart(4, '20')), Number(month) - 1, Number(day)));
  const exists = date.getUTCMonth() + 1 === Number(month) && date.getUTCDate() === Number(day);
  return exists ? date.toISOString().slice(0, 10) : null;
}

/** From Excel's own number for a day. */
export function excelDate(days: number): string {
  return new Date(EXCEL_EPOCH + days * DAY_MS).toISOString().slice(0, 10);
}

/** A month's name or its start, in English or French. Zero if it is none, or could be two. */
function monthNamed(word: string): number {
  const key = keyOf(word);
  const found = new Set(
    MONTHS.flatMap((names) => names.flatMap((name, at) => (key && name.startsWith(key) ? at + 1 : []))),
  );
  return found.size === 1 ? Math.max(...found) : 0;
}

/** `YYYY-MM-DD`, where the form leaves no doubt which number is the month. */
function certainDate(text: string): string | null {
  if (/^[3-6]\d{4}$/.test(text)) return excelDate(Number(text));
  const first = YEAR_FIRST.exec(text);
  if (first) return isoDate(first[1], first[2] ?? first[4], first[3] ?? first[5]);
  const spelled = SPELLED.exec(text);
  return spelled && isoDate(spelled[5], monthNamed(spelled[2] ?? spelled[3] ?? ''), spelled[1] ?? spelled[4]);
}

/** Every day that a date can mean, as `YYYY-MM-DD`. With `order`, it is read only that way. */
export function readingsOf(text: string, order?: DateOrder): string[] {
  const [, one, other, year] = YEAR_LAST.exec(text) ?? [];
  const readings =
    year === undefined
      ? [certainDate(text)]
      : [order !== 'month' && isoDate(year, other, one), order !== 'day' && isoDate(year, one, other)];
  return [...new Set(readings.flatMap((each) => each || []))];
}

export function withoutTime(text: string): string {
  return excerpt(text).replace(TIME_AFTER, '');
}

/** Day and month are left as written where either could come first: a scenario only needs them to be one day. */
export function dateOf(text: string): string | null {
  const asWritten = /\d.*\d\d$/.test(text) && /^[\p{L}\d\s.,/-]+$/u.test(text);
  return certainDate(text) ?? (asWritten ? text.toLowerCase().replace(/\b0(?=\d\b)/g, '') : null);
}

/** The order that a file's own dates show, as 13/02/2026 does for day first. */
export function dateOrderIn(text: string): DateOrder | undefined {
  const dates = [...text.matchAll(/\b(\d\d?)([/.-])(\d\d?)\2\d{4}\b/g)];
  const [dayFirst, monthFirst] = [1, 3].map((at) => dates.some((date) => Number(date[at]) > 12));
  return dayFirst === monthFirst ? undefined : dayFirst ? 'day' : 'month';
}

/** `YYYY-MM-DD`, from a date that can be read only one way. A time after it is left aside. */
export function readDate(text: string, order?: DateOrder): string {
  const [shown, day] = [excerpt(text), withoutTime(text).replace(/\s+/g, ' ').trim()];
  // With a year of two digits, even the year could come first.
  const [date, other] = YEAR_LAST.exec(day)?.[3]?.length === 2 ? [] : readingsOf(day, order);
  if (date !== undefined && other === undefined) return date;
  throw date === undefined
    ? new InputError(
        `"${shown}" is not a date: write YYYY-MM-DD`,
        `« ${shown} » n’est pas une date : écrivez AAAA-MM-JJ`,
      )
    : new InputError(
        `${shown} is ambiguous: it could be ${date} or ${other}; write YYYY-MM-DD`,
        `${shown} est ambigu : ce peut être ${date} ou ${other}; écrivez AAAA-MM-JJ`,
      );
}
