import { wordAt } from '../../shared/language/line.ts';
import { priceOf } from '../../shared/language/values.ts';
import type { Price } from '../../shared/market/price.ts';
import { IGNORED, ORDER_COLUMNS, QUOTE_COLUMNS, type Mapping } from '../../shared/protocol/columns.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt } from '../../shared/wording/lines-error.ts';
import { keyOf } from '../files/row.ts';

/** Reads previous closes: `10.00` for every symbol, or `XYZ=10.00` for one. */
export function parseCloses(given: readonly string[]): Map<string, Price> {
  const closes = new Map<string, Price>();
  for (const text of given) {
    const at = text.lastIndexOf('=');
    const symbol = at < 0 ? '*' : text.slice(0, at).toUpperCase();
    if (closes.has(symbol))
      throw new InputError(
        'two previous closes are given for one symbol: write SYMBOL=PRICE for each',
        'deux clôtures précédentes sont données pour un même symbole : écrivez SYMBOLE=PRIX pour chacun',
      );
    closes.set(symbol, priceOf(wordAt(excerpt(text.slice(at + 1)), 0)));
  }
  return closes;
}

/** Reads `HEADER=COLUMN`, as given to `--map`. Commas may separate several. */
export function parseMapping(given: readonly string[]): Mapping {
  const known = [...Object.entries(ORDER_COLUMNS), ...Object.entries(QUOTE_COLUMNS), [IGNORED, 'ignorer']];
  const columnOf = (text: string): string | undefined =>
    known.find((names) => names.some((name) => keyOf(name) === keyOf(text)))?.[0];
  const pairs = given.flatMap((text) => (text.split(',').every((part) => part.includes('=')) ? text.split(',') : text));
  const meanings = pairs.map((pair): [string, string] => {
    const [left, right] = [
      pair.slice(0, Math.max(0, pair.lastIndexOf('='))).trim(),
      pair.slice(pair.lastIndexOf('=') + 1).trim(),
    ];
    const [column, reversed] = [columnOf(right), columnOf(left)];
    if (left && column) return [left, column];
    if (right && reversed) return [right, reversed];
    const list = [...new Set(known.map(([name]) => name))].join(', ');
    throw new InputError(
      `"${excerpt(pair)}" is not HEADER=COLUMN, with one of these columns: ${list}`,
      `« ${excerpt(pair)} » n’a pas la forme EN-TÊTE=COLONNE, avec l’une de ces colonnes : ${list}`,
    );
  });
  return { meanings };
}
