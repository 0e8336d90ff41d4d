import { wordAt } from '../../shared/language/line.ts';
import { priceOf } from '../../shared/language/values.ts';
import type { Price } from '../../shared/market/price.ts';
import type { FileKind } from '../../shared/protocol/files.ts';
import type { Bilingual, Language } from '../../shared/wording/bilingual.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt, inFile, type Remark } from '../../shared/wording/lines-error.ts';
import { likeliestHeader, type TableForm } from '../files/header.ts';
import { ScenarioBuilder } from './builder.ts';
import { importFixLog, looksLikeFixLog } from './fix-log/fix-log.ts';
import { importOrderList, ORDER_FORM } from './lists/order-list.ts';
import { parseQuoteList, QUOTE_FORM } from './lists/quote-list.ts';

export interface NamedText {
  readonly name: string;
  readonly text: string;
}

export interface ImportOptions {
  readonly quotes?: NamedText;
  readonly closes?: ReadonlyMap<string, Price>;
  readonly date?: string;
  readonly language?: Language;
}

export interface Imported {
  readonly scenario: string;
  /** What was skipped, as `FILE:LINE: cause`. */
  readonly notes: readonly Bilingual[];
}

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

function columnsFound<Column extends string>(text: string, form: TableForm<Column>): number {
  return new Set(likeliestHeader(text, form)?.columns.filter(Boolean)).size;
}

/** Tells a file by what it holds, never by its name. */
export function kindOf(text: string): FileKind | null {
  if (/^[^\S\n]*symbol[^\S\n]+\S+[^\S\n][^\n]{0,200}?\bclose=/im.test(text)) return 'scenario';
  const [orders, quotes] = [columnsFound(text, ORDER_FORM), columnsFound(text, QUOTE_FORM)];
  // A whole header outweighs a FIX message quoted in one of its cells.
  if (Math.max(orders, quotes) < ORDER_FORM.required.length && looksLikeFixLog(text)) return 'fix-log';
  if (quotes > orders) return 'quote-list';
  return orders >= 2 ? 'order-list' : null;
}

function wrongKind(kind: 'scenario' | 'quote-list' | null, text: string): InputError {
  if (kind === 'scenario')
    return new InputError(
      'this is a scenario already: run it as it is',
      'c’est déjà un scénario : exécutez-le tel quel',
    );
  if (kind === 'quote-list')
    return new InputError(
      'this is a quote list: give it as the quotes (--quotes) for an order list or a FIX log',
      'c’est une liste de cotes : joignez-la à une liste d’ordres ou à un journal FIX',
    );
  if (text.trim() === '') return new InputError('the file is empty', 'le fichier est vide');
  return new InputError(
    'this is neither a FIX log (no FIX message was found) nor an order list (no header row names time, symbol, side, quantity, price and venue)',
    'ce n’est ni un journal FIX (aucun message FIX) ni une liste d’ordres (aucun en-tête ne nomme heure, symbole, sens, quantité, prix et marché)',
  );
}

function placed(name: string, notes: readonly Remark[]): Bilingual[] {
  return notes.map(({ line, text }) => ({ en: `${name}:${line}: ${text.en}`, fr: `${name}:${line} : ${text.fr}` }));
}

/** Turns a client's FIX log or order list into a scenario. Errors name the file and the line. */
export function importFile(file: NamedText, { quotes, closes, date, language }: ImportOptions = {}): Imported {
  const list = quotes && inFile(quotes.name, () => parseQuoteList(quotes.text, date));
  const builder = new ScenarioBuilder({ quotes: list?.rows, closes, date, language });
  if (list?.moved)
    builder.assume({
      en: 'the quotes happened in the order of their times, which is not the file’s.',
      fr: 'les cotes suivent leurs heures, et non l’ordre du fichier.',
    });
  const scenario = inFile(file.name, () => {
    const kind = kindOf(file.text);
    if (kind === 'fix-log') importFixLog(file.text, builder);
    else if (kind === 'order-list') {
      const day = importOrderList(file.text, builder);
      if (day && list?.date && day !== list.date)
        builder.assume({
          en: `the orders of ${day} and the quotes of ${list.date} are of the same day.`,
          fr: `les ordres du ${day} et les cotes du ${list.date} sont du même jour.`,
        });
    } else throw wrongKind(kind, file.text);
    return builder.text();
  });
  return {
    scenario,
    notes: [...placed(file.name, builder.notes), ...(quotes && list ? placed(quotes.name, list.notes) : [])],
  };
}
