import type { Mapping } from '../../shared/protocol/columns.ts';
import type { FileKind } from '../../shared/protocol/files.ts';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { placed, twoOfAKind, type NamedText } from '../files/contents.ts';
import { headerOrFirstRow, likeliestHeader, type TableForm } from '../files/header.ts';
import { looksLikeFixLog } from './fix-log/log-lines.ts';
import { ORDER_FORM } from './lists/order-columns.ts';
import { QUOTE_FORM } from './lists/quote-list.ts';
import { sectionsOf } from './lists/sections.ts';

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
  const strayBytes = texts.flatMap(({ name, notes: own = [] }) => placed(name, own));
  return { main: second ? joined : first, quotes, notes: [...notes, ...strayBytes] };
}
