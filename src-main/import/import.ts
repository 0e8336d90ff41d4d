import type { Price } from '../../shared/market/price.ts';
import type { Profile } from '../../shared/market/profiles.ts';
import type { Mapping } from '../../shared/protocol/columns.ts';
import type { Bilingual, Language } from '../../shared/wording/bilingual.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt, inFile } from '../../shared/wording/lines-error.ts';
import { placed, type NamedText } from '../files/contents.ts';
import { headerOrFirstRow, type TableForm } from '../files/header.ts';
import { keyOf } from '../files/row.ts';
import { ScenarioBuilder } from './builder.ts';
import { kindOf } from './file-kinds.ts';
import { importFixLog } from './fix-log/fix-log.ts';
import { ORDER_FORM } from './lists/order-columns.ts';
import { importOrderList } from './lists/order-list.ts';
import { parseQuoteList, QUOTE_FORM } from './lists/quote-list.ts';
import type { SizeUnit } from './lists/quote-sizes.ts';
import { sectionsOf } from './lists/sections.ts';
import { ImportRules } from './rules.ts';

export interface ImportOptions {
  readonly quotes?: NamedText;
  readonly closes?: ReadonlyMap<string, Price>;
  readonly date?: string;
  readonly mappings?: readonly Mapping[];
  readonly sizes?: SizeUnit;
  /** By default `combined`, with a comment that says so. */
  readonly profile?: Profile;
  readonly language?: Language;
}

export interface Imported {
  readonly scenario: string;
  /** What was skipped, as `FILE:LINE: cause`. */
  readonly notes: readonly Bilingual[];
}

const DEFAULT_RULES: Bilingual = {
  en: 'the rules are the default ones, which mix several years. For today’s market, import the file with --rules 2024.',
  fr: 'les règles sont celles par défaut, qui mêlent plusieurs années. Pour le marché actuel, importez le fichier avec --rules 2024.',
};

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
  const { quotes, closes, date, profile, language, mappings = [] } = options;
  const rules = new ImportRules(profile);
  checkMapped(quotes ? [file, quotes] : [file], mappings);
  const list = quotes && inFile(quotes.name, () => parseQuoteList(quotes.text, { date, rules, mappings }));
  const sizes = list?.inLots ? 'lots' : options.sizes;
  const builder = new ScenarioBuilder({ quotes: list?.rows, sizes, closes, date, rules, language });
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
    if (profile === undefined) builder.assume(DEFAULT_RULES);
    return builder.text();
  });
  const ofQuotes = quotes && list ? placed(quotes.name, [...list.notes, ...builder.quoteNotes]) : [];
  return {
    scenario,
    notes: [
      ...placed(
        file.name,
        builder.notes.toSorted((a, b) => a.line - b.line),
      ),
      ...ofQuotes,
    ],
  };
}
