import type { ListPreview, Mapping } from '../../shared/protocol/columns.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt } from '../../shared/wording/lines-error.ts';
import { ColumnsError } from '../files/columns-error.ts';
import type { NamedText } from '../files/contents.ts';
import { headerOrFirstRow, type TableForm } from '../files/header.ts';
import { firstRows } from '../files/table.ts';
import { ScenarioBuilder } from './builder.ts';
import { kindOf } from './file-kinds.ts';
import { ORDER_FORM } from './lists/order-columns.ts';
import { importOrderList } from './lists/order-list.ts';
import { parseQuoteList, QUOTE_FORM } from './lists/quote-list.ts';
import { sectionsOf } from './lists/sections.ts';
import { DaysError } from './lists/timed-rows.ts';

const ROWS_SHOWN = 3;

function faultIn(read: () => unknown): InputError | null {
  try {
    read();
    return null;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Null for a text that is no table. */
export function previewOf({ name, text }: NamedText, mappings: readonly Mapping[]): ListPreview | null {
  const kind = kindOf(text, mappings) ?? 'order-list';
  if (kind !== 'order-list' && kind !== 'quote-list') return null;
  const table = sectionsOf(text)?.[0] ?? text;
  const form: TableForm<string> = { ...(kind === 'order-list' ? ORDER_FORM : QUOTE_FORM), mappings };
  const header = headerOrFirstRow(table, form);
  if (!header) return null;
  const fault = faultIn(() =>
    kind === 'order-list' ? importOrderList(text, new ScenarioBuilder(), mappings) : parseQuoteList(text, { mappings }),
  );
  return {
    name,
    kind,
    headers: header.cells.map((cell) => cell.slice(0, 1_000)),
    meanings: header.columns.map((column, at) => column ?? (header.ignored[at] ? 'ignore' : null)),
    rows: firstRows(table, header, ROWS_SHOWN).map((cells) => cells.map((cell) => excerpt(cell, 40))),
    problem: fault instanceof ColumnsError ? fault.brief : null,
    days: fault instanceof DaysError ? fault.days : [],
  };
}
