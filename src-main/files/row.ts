import { wordAt } from '../../shared/language/line.ts';
import { wholeNumberOf } from '../../shared/language/values.ts';
import { parseQuantity } from '../../shared/market/lots.ts';
import { parsePrice, type Price } from '../../shared/market/price.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt } from '../../shared/wording/lines-error.ts';
import { readNumber, type DecimalMark } from './numbers.ts';

/** A header or a value as it is compared: no case, accent, space or punctuation. */
export function keyOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '');
}

/** The ways in which people spell each of some values. A value's own name always counts. */
export class Spellings<Value extends string> {
  readonly values: readonly Value[];
  private readonly byKey = new Map<string, Value>();

  constructor(spellings: Readonly<Record<Value, readonly string[]>>) {
    this.values = Object.keys(spellings) as Value[];
    for (const value of this.values) {
      for (const spelling of [value, ...spellings[value]]) this.byKey.set(keyOf(spelling), value);
    }
  }

  find(text: string): Value | undefined {
    return this.byKey.get(text) ?? this.byKey.get(keyOf(text));
  }

  read(text: string): Value {
    const value = this.find(text);
    if (value !== undefined) return value;
    const [shown, list] = [excerpt(text), this.values.join(', ')];
    throw new InputError(`"${shown}" is not one of: ${list}`, `« ${shown} » n’est pas l’une de ces valeurs : ${list}`);
  }
}

export const YES = ['y', 'true', '1', 'x', 'oui', 'o', 'vrai'];
export const NO = ['n', 'false', '0', 'non', 'faux'];

export interface Layout<Column extends string> {
  readonly header: readonly string[];
  readonly positions: ReadonlyMap<Column, number>;
  readonly mark: DecimalMark | null;
}

/** One row of a table. Each reader throws an `InputError` that names the column, for an empty cell too. */
export class Row<Column extends string> {
  /** Where it starts in the file, from 1. */
  readonly line: number;
  private readonly cells: readonly string[];
  private readonly layout: Layout<Column>;

  constructor(line: number, cells: readonly string[], layout: Layout<Column>) {
    this.line = line;
    this.cells = cells;
    this.layout = layout;
  }

  /** Trimmed; empty if the file has no such column. */
  text(column: Column): string {
    return this.cells[this.layout.positions.get(column) ?? -1] ?? '';
  }

  /** The column's name, as the file writes it. */
  heading(column: Column): string {
    return this.layout.header[this.layout.positions.get(column) ?? -1] ?? column;
  }

  isColumn(column: Column): boolean {
    return this.layout.positions.has(column);
  }

  /** False for an empty cell, and for the dash or `n/a` that stands for one. */
  has(column: Column): boolean {
    return !/^(?:[-–—]*|#?n\/a|s\.?\/?o\.|s\/o|null)$/i.test(this.text(column));
  }

  read<T>(column: Column, parse: (text: string) => T): T {
    const name = (): string => excerpt(this.heading(column));
    const text = this.text(column);
    if (!this.layout.positions.has(column))
      throw new InputError(
        `this row needs a column "${column}", which the header lacks`,
        `cette ligne exige une colonne « ${column} », absente de l’en-tête`,
      );
    if (text === '') throw new InputError(`column "${name()}" is empty`, `la colonne « ${name()} » est vide`);
    try {
      return parse(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`column "${name()}": ${error.text.en}`, `colonne « ${name()} » : ${error.text.fr}`);
    }
  }

  /** Exact decimal text with a point, fit for `new Decimal`. It may be negative. */
  decimal(column: Column): string {
    return this.read(column, (text) => readNumber(text, this.layout.mark, 'amount'));
  }

  price(column: Column, { allowZero = false } = {}): Price {
    return this.read(column, (text) => parsePrice(readNumber(text, this.layout.mark, 'amount'), { allowZero }));
  }

  /** With `signed`, a minus is dropped: brokers write a sale so. */
  quantity(column: Column, { allowZero = false, signed = false } = {}): number {
    return this.read(column, (text) => {
      const number = readNumber(text, this.layout.mark, 'count');
      const shares = signed ? number.replace(/^-/, '') : number;
      return allowZero && shares === '0' ? 0 : parseQuantity(shares);
    });
  }

  /** A broker's number or a level, which a spreadsheet may have written as `7.0`. */
  wholeNumber(column: Column, min: number, max: number): number {
    return this.read(column, (text) => wholeNumberOf(wordAt(readNumber(text, this.layout.mark, 'count'), 0), min, max));
  }

  choice<Value extends string>(column: Column, spellings: Spellings<Value>): Value {
    return this.read(column, (text) => spellings.read(text));
  }
}
