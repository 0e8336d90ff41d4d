import { keyOf } from '../../files/row.ts';

const DELIMITER = /[,;\t]/;
/** Quick tests on the whole text, so that a plain list is not split for nothing. */
const MAY_BE_IB = /^\W{0,9}trades\W{1,9}header\b/im;
const MAY_BE_THINKORSWIM = /spread\W{1,9}side\W{1,9}qty/i;
/** These read a line's `outline`. */
const THINKORSWIM = /^(notes)?,*(timeplaced|timecanceled|exectime),spread,side,qty,/;
const IB_STOCK = /^trades,data,(order|trade),stocks/;
const UNNAMED_TYPE = /(price["\s]*([,;\t]))[" ]*(?:fill type)?[" ]*(?=\2[" ]*tif)/i;

/** A line's cells as they are compared, however a spreadsheet has saved them. */
function outline(line: string): string {
  return line.split(DELIMITER).map(keyOf).join();
}

/** The text with only these lines left, so that each keeps its number. */
function only(lines: readonly string[], kept: (index: number) => boolean): string {
  return lines.map((line, index) => (kept(index) ? line : '')).join('\n');
}

function interactiveBrokers(lines: readonly string[]): string[] {
  const outlines = lines.map(outline);
  const levels = outlines.map((line) => IB_STOCK.exec(line)?.[1]);
  // A statement can list both each order's total and its trades.
  const level = levels.includes('trade') ? 'trade' : 'order';
  const first = levels.indexOf(level);
  const header = outlines.findLastIndex(
    (line, index) => (first < 0 || index < first) && line.startsWith('trades,header,'),
  );
  return [only(lines, (index) => index === header || levels[index] === level)];
}

function thinkorswim(lines: readonly string[]): string[] {
  const outlines = lines.map(outline);
  const isTitle = (line: string): boolean => /^\w+,*$/.test(line) || THINKORSWIM.test(line);
  return outlines.flatMap((line, start) => {
    if (!THINKORSWIM.test(line)) return [];
    const end = outlines.findIndex((each, index) => index > start && isTitle(each));
    // The order's type has no header of its own.
    const named = lines.with(start, (lines[start] ?? '').replace(UNNAMED_TYPE, '$1Order Type'));
    return only(named, (index) => index >= start && (end < 0 || index < end));
  });
}

/** The tables of orders and trades in a broker's statement, each as a text of its own; null for a plain list. */
export function sectionsOf(text: string): string[] | null {
  if (MAY_BE_IB.test(text)) return interactiveBrokers(text.split('\n'));
  const tables = MAY_BE_THINKORSWIM.test(text) ? thinkorswim(text.split('\n')) : [];
  return tables.length > 0 ? tables : null;
}
