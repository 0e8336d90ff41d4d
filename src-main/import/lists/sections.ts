/** thinkorswim's tables of orders and trades, by their headers. */
const THINKORSWIM = /^(?:Notes)?,*(?:Time Placed|Time Canceled|Exec Time),Spread,Side,Qty,/;
const IB_HEADER = /^"?Trades"?,"?Header"?,/;
const IB_STOCK = /^"?Trades"?,"?Data"?,"?(Order|Trade)"?,"?Stocks/;

/** The text with only these lines left, so that each keeps its number. */
function only(lines: readonly string[], kept: (index: number) => boolean): string {
  return lines.map((line, index) => (kept(index) ? line : '')).join('\n');
}

function interactiveBrokers(lines: readonly string[]): string[] {
  const levels = lines.map((line) => IB_STOCK.exec(line)?.[1]);
  // A statement can list both each order's total and its trades.
  const level = levels.includes('Trade') ? 'Trade' : 'Order';
  const first = levels.indexOf(level);
  const header = lines.findLastIndex((line, index) => (first < 0 || index < first) && IB_HEADER.test(line));
  return [only(lines, (index) => index === header || levels[index] === level)];
}

function thinkorswim(lines: readonly string[]): string[] {
  // The order's type has no header of its own.
  const named = lines.map((line) =>
    THINKORSWIM.test(line) ? line.replace(/,PRICE,(Fill Type)?,TIF/i, ',PRICE,Order Type,TIF') : line,
  );
  return lines.flatMap((line, start) => {
    if (!THINKORSWIM.test(line)) return [];
    const end = lines.findIndex(
      (each, index) => index > start && (!/^[^,]*,.*[^,\s]/.test(each) || THINKORSWIM.test(each)),
    );
    return only(named, (index) => index >= start && (end < 0 || index < end));
  });
}

/** The tables of orders and trades in a broker's statement, each as a text of its own; null for a plain list. */
export function sectionsOf(text: string): string[] | null {
  const isIb = new RegExp(IB_HEADER.source, 'm').test(text);
  if (!isIb && !new RegExp(THINKORSWIM.source, 'm').test(text)) return null;
  return isIb ? interactiveBrokers(text.split('\n')) : thinkorswim(text.split('\n'));
}
