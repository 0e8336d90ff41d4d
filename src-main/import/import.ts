import { wordAt } from '../../shared/language/line.ts';
import { priceOf } from '../../shared/language/values.ts';
import type { Price } from '../../shared/market/price.ts';
import { IGNORED, ORDER_COLUMNS, QUOTE_COLUMNS, type Mapping } from '../../shared/protocol/columns.ts';
import type { FileKind } from '../../shared/protocol/files.ts';
import type { Bilingual, Language } from '../../shared/wording/bilingual.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt, inFile, type Remark } from '../../shared/wording/lines-error.ts';
import { twoOfAKind, type NamedText } from '../files/contents.ts';
import { headerOrFirstRow, likeliestHeader, type TableForm } from '../files/header.ts';
import { keyOf } from '../files/row.ts';
import { ScenarioBuilder } from './builder.ts';
import { importFixLog, looksLikeFixLog } from './fix-log/fix-log.ts';
import { ORDER_FORM } from './lists/order-columns.ts';
import { importOrderList } from './lists/order-list.ts';
import { parseQuoteList, QUOTE_FORM } from './lists/quote-list.ts';
import type { SizeUnit } from './lists/quote-sizes.ts';
import { sectionsOf } from './lists/sections.ts';

export interface ImportOptions {
  readonly quotes?: NamedText;
  readonly closes?: ReadonlyMap<string, Price>;
  readonly date?: string;
  readonly mappings?: readonly Mapping[];
  readonly sizes?: SizeUnit;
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

/** Reads `HEADER=COLUMN`, as given to `--map`. Commas may part several. */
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

function columnsFound<Column extends string>(text: string, form: TableForm<Column>): Set<Column | undefined> {
  return new Set(likeliestHeader(text, form)?.columns.filter(Boolean));
}

/** Tells a file by what it holds, never by its name. */
export function kindOf(text: string, mappings: readonly Mapping[] = []): FileKind | null {
  if (/^[^\S\n]*symbol[^\S\n]+\S+[^\S\n][^\n]{0,200}?\bclose=/im.test(text)) return 'scenario';
  const orders = columnsFound(text, { ...ORDER_FORM, mappings });
  const quotes = columnsFound(text, { ...QUOTE_FORM, mappings });
  // A whole header outweighs a FIX message quoted in one of its cells.
  if (Math.max(orders.size, quotes.size) < ORDER_FORM.required.length && looksLikeFixLog(text)) return 'fix-log';
  if (quotes.size > orders.size || (quotes.has('bid') && quotes.has('ask') && !orders.has('side'))) return 'quote-list';
  return orders.size >= 2 || sectionsOf(text) ? 'order-list' : null;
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

/** A mistyped header would otherwise be passed over in silence. */
function checkMapped(texts: readonly NamedText[], mappings: readonly Mapping[]): void {
  const named = mappings.flatMap(({ headers, meanings }) => (headers ? [] : meanings.map(([header]) => header)));
  if (named.length === 0) return;
  const forms: TableForm<string>[] = [ORDER_FORM, QUOTE_FORM];
  const cells = texts
    .flatMap(({ text }) => sectionsOf(text) ?? text)
    .flatMap((text) => forms.flatMap((form) => headerOrFirstRow(text, { ...form, mappings })?.cells ?? []));
  const stray = named.find((header) => !/^#\d+$/.test(header) && !cells.some((cell) => keyOf(cell) === keyOf(header)));
  if (stray === undefined) return;
  const seen = excerpt([...new Set(cells)].filter(Boolean).join(', '), 600);
  throw new InputError(
    `--map: no column has the header "${excerpt(stray)}". The headers are: ${seen}`,
    `--map : aucune colonne n’a l’en-tête « ${excerpt(stray)} ». Les en-têtes sont : ${seen}`,
  );
}

/** Turns a client's FIX log or order list into a scenario. Errors name the file and the line. */
export function importFile(file: NamedText, options: ImportOptions = {}): Imported {
  const { quotes, closes, date, language, mappings = [] } = options;
  checkMapped(quotes ? [file, quotes] : [file], mappings);
  const list = quotes && inFile(quotes.name, () => parseQuoteList(quotes.text, { date, mappings }));
  const sizes = list?.inLots ? 'lots' : options.sizes;
  const builder = new ScenarioBuilder({ quotes: list?.rows, sizes, closes, date, language });
  for (const text of list?.assumed ?? []) builder.assume(text);
  if (list?.moved)
    builder.assume({
      en: 'the quotes happened in the order of their times, which is not the file’s.',
      fr: 'les cotes suivent leurs heures, et non l’ordre du fichier.',
    });
  const scenario = inFile(file.name, () => {
    const kind = kindOf(file.text, mappings) ?? (headerOrFirstRow(file.text, ORDER_FORM) && 'order-list');
    if (kind === 'fix-log') importFixLog(file.text, builder);
    else if (kind === 'order-list') {
      const day = importOrderList(file.text, builder, mappings);
      if (day && list?.date && day !== list.date)
        builder.assume({
          en: `the orders of ${day} and the quotes of ${list.date} are of the same day.`,
          fr: `les ordres du ${day} et les cotes du ${list.date} sont du même jour.`,
        });
    } else throw wrongKind(kind, file.text);
    return builder.text();
  });
  const ofQuotes = quotes && list ? placed(quotes.name, [...list.notes, ...builder.quoteNotes]) : [];
  return { scenario, notes: [...placed(file.name, builder.notes), ...ofQuotes] };
}

/** What an archive or a workbook holds, sorted out. A file that is by itself is `main`, unless it is a quote list. */
export interface Sorted {
  readonly main?: NamedText;
  readonly quotes?: NamedText;
  readonly notes: readonly Bilingual[];
}

export function sortOut(texts: readonly NamedText[], mappings: readonly Mapping[] = []): Sorted {
  const kinds = texts.map(({ text }) => kindOf(text, mappings));
  const of = (...wanted: (FileKind | null)[]): NamedText[] =>
    texts.filter((_, at) => wanted.includes(kinds[at] ?? null));
  const [quotes, moreQuotes] = of('quote-list');
  const known = of('fix-log', 'order-list', 'scenario');
  const [first, second] =
    known.length > 0
      ? known
      : of(null)
          .filter(({ text }) => !quotes || headerOrFirstRow(text, ORDER_FORM))
          .slice(0, 1);
  if (quotes && moreQuotes) throw twoOfAKind(quotes.name, moreQuotes.name);
  const logs = of('fix-log');
  if (first && second && logs.length < known.length) throw twoOfAKind(first.name, second.name);
  // The two directions of a session are often logged apart.
  const joined = {
    name: logs.map(({ name }) => name).join(' + '),
    text: logs.map(({ text }) => text.trimEnd()).join('\n'),
  };
  const notes = of(null)
    .filter((each) => each !== first)
    .map(({ name }) => ({
      en: `${name}: no FIX log, order list or quote list, passed over`,
      fr: `${name} : ni journal FIX, ni liste d’ordres ou de cotes; non lu`,
    }));
  return { main: second ? joined : first, quotes, notes };
}
