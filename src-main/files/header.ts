import { CsvError, parse } from 'csv-parse/sync';
import { IGNORED, type Mapping } from '../../shared/protocol/columns.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt, lineError } from '../../shared/wording/lines-error.ts';
import { ColumnsError } from './columns-error.ts';
import { keyOf, Spellings } from './row.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const MOST_TITLE_LINES = 100;
const MOST_LINES_ABOVE = 1_000_000;
const LONGEST_HEADER = 20_000;
/** As `keyOf` writes them: "order", "number of", "de l’ordre", "d’actions", "de négociation", "CAD". */
const FILLER_WORDS =
  /^(order|trading|numberof|noof|stock)|(name|code|id|cad|unitaire|(del|d)ordre|dactions|detitres|denegociation|dentree|desaisie)$|^(nom|code)(du|dela)/g;
/** Units, in a header's brackets, that would make its numbers or times mean something else. */
const OTHER_UNITS =
  /[([].*?((?<![\p{L}\d])(lots?|cents?|000s?|00s|thousands|hundreds|milliers|centaines|millions|usd|[PMC][SD]?T|A[SD]T|CES?T)(?![\p{L}\d])|¢)/iu;

export interface TableForm<Column extends string> {
  /** Each column's other names, in English and French. Case, accents, spaces and punctuation do not count. */
  readonly columns: Readonly<Record<Column, readonly string[]>>;
  /** Names that count only where the file has no better one, for the first of these columns that it lacks. */
  readonly lastResorts?: readonly (readonly [name: string, column: NoInfer<Column>])[];
  readonly required: readonly NoInfer<Column>[];
  /** Columns that will do in the place of a required one. */
  readonly alternatives?: Readonly<Partial<Record<NoInfer<Column>, readonly NoInfer<Column>[]>>>;
  /** Headers that win over another of the same meaning, which then counts as unknown. */
  readonly preferred?: readonly string[];
  /** Columns that a file may have twice. The first counts. */
  readonly repeatable?: readonly NoInfer<Column>[];
  /** The user's own meanings for headers. Only a form that has this offers mapping in its messages. */
  readonly mappings?: readonly Mapping[];
  /** Whether an unknown column, with these different values, could change what its rows mean. */
  readonly mustBeRead?: (heading: string, values: readonly string[], read: readonly (string | undefined)[]) => boolean;
  /** The columns whose values show the file's decimal mark. */
  readonly numbers: readonly NoInfer<Column>[];
}

export interface Header<Column extends string> {
  /** From 1. */
  readonly line: number;
  readonly delimiter: string;
  readonly cells: readonly string[];
  readonly columns: readonly (Column | undefined)[];
  /** Which cells the user has said to pass over. */
  readonly ignored: readonly boolean[];
  /** The lines above it. */
  readonly above: readonly string[];
}

export const CSV_OPTIONS = { relax_quotes: true, relax_column_count: true, record_delimiter: '\n' } as const;

/** Takes off spaces, quotes that follow a space, and the `="007"` and `'007` that keep Excel from reading a number. */
export function cleanCell(cell: string): string {
  const text = cell
    .replace(/[\u200b-\u200f\u2060]/g, '')
    .replaceAll('\u00a0', ' ')
    .normalize()
    .trim();
  return (/^=?"([^"]*)"$/.exec(text)?.[1] ?? text.replace(/^'(?=[^']*$)/, '')).trim();
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return (parse(line.slice(0, LONGEST_HEADER), { ...CSV_OPTIONS, delimiter })[0] ?? []).map(cleanCell);
  } catch (error) {
    if (error instanceof CsvError) return [];
    throw error;
  }
}

export function declaredDelimiter(line: string): string | undefined {
  return /^"?sep=([^"\w])"?[,;\t ]*$/i.exec(line)?.[1];
}

/** A unit may follow a name, as in "Price (CAD)", and a bare "size" belongs to the column beside it. */
function columnOf<Column extends string>(
  cells: readonly string[],
  at: number,
  names: Spellings<Column>,
): Column | undefined {
  const named = (cell = ''): Column | undefined => names.find(cell) ?? names.find(cell.replace(/[([][^([]*$/, ''));
  const sizeOf = (cell?: string): Column | undefined => names.find(`${named(cell)} size`);
  const isBareSize = /^(size|qty|volume|taille|qté|quantité)$/i.test(cells[at] ?? '');
  return named(cells[at]) ?? (isBareSize ? (sizeOf(cells[at - 1]) ?? sizeOf(cells[at + 1])) : undefined);
}

/** What the user has said that each cell means, if anything. */
function meaningsOf<Column extends string>(
  cells: readonly string[],
  { mappings = [] }: TableForm<Column>,
): (string | undefined)[] {
  const same = (a: string, b: string): boolean => (keyOf(a) || a) === (keyOf(b) || b);
  const meanings = mappings
    .filter(
      ({ headers }) =>
        !headers || (headers.length === cells.length && headers.every((each, at) => same(each, cells[at] ?? ''))),
    )
    .flatMap((each) => each.meanings);
  return cells.map(
    (cell, at) => meanings.find(([header]) => header === `#${at + 1}` || (cell !== '' && same(header, cell)))?.[1],
  );
}

/** A name with filler words, as in "Order side", counts only for a column that no plainer name has taken. */
function columnsOf<Column extends string>(
  cells: readonly string[],
  names: Spellings<Column>,
  form: TableForm<Column>,
): Pick<Header<Column>, 'columns' | 'ignored'> {
  const meanings = meaningsOf(cells, form);
  const mapped = meanings.map((meaning) => names.values.find((column) => column === meaning));
  const ignored = meanings.map((meaning) => meaning === IGNORED);
  const plain = cells.map((_, at) => {
    const named = ignored[at] ? undefined : columnOf(cells, at, names);
    return mapped[at] ?? (mapped.includes(named) ? undefined : named);
  });
  const columns = cells.map((cell, at) => {
    if (plain[at] !== undefined || ignored[at]) return plain[at];
    const column = names.find(keyOf(cell).replace(FILLER_WORDS, ''));
    return plain.includes(column) ? undefined : column;
  });
  for (const [name, column] of form.lastResorts ?? []) {
    const at = cells.findIndex((cell, place) => !columns[place] && !ignored[place] && keyOf(cell) === keyOf(name));
    if (at >= 0 && !columns.includes(column)) columns[at] = column;
  }
  const wins = cells.map((cell) => form.preferred?.some((name) => keyOf(name) === keyOf(cell)));
  const isRepeat = (column: Column | undefined, at: number): boolean => {
    if (column === undefined || mapped[at]) return false;
    if (form.repeatable?.includes(column)) return columns.indexOf(column) < at;
    return !wins[at] && columns.some((other, place) => other === column && wins[place]);
  };
  return { columns: columns.map((column, at) => (isRepeat(column, at) ? undefined : column)), ignored };
}

/** As far as a header is looked for. Empty lines do not count. */
function topOf(text: string): string[] {
  const lines: string[] = [];
  for (
    let [from, count] = [0, 0];
    from <= text.length && count < MOST_TITLE_LINES && lines.length < MOST_LINES_ABOVE;
  ) {
    const end = (text.indexOf('\n', from) + 1 || text.length + 1) - 1;
    if (end > from) count++;
    lines.push(text.slice(from, end));
    from = end + 1;
  }
  return lines;
}

/** `score` ranks the lines and delimiters that could be the header. */
function bestHeader<Column extends string>(
  text: string,
  form: TableForm<Column>,
  score: (header: Omit<Header<Column>, 'above'>) => number,
): Header<Column> | null {
  const names = new Spellings(form.columns);
  const lines = topOf(text);
  const declared = declaredDelimiter(lines[0] ?? '');
  let best: Header<Column> | null = null;
  let bestScore = 0;
  for (const [index, line] of lines.entries()) {
    for (const delimiter of declared ? [declared] : DELIMITERS) {
      if (line === '' || (delimiter !== (declared ?? ',') && !line.includes(delimiter))) continue;
      const cells = cellsOf(line, delimiter);
      const header = { line: index + 1, delimiter, cells, ...columnsOf(cells, names, form) };
      if (score(header) <= bestScore) continue;
      best = { ...header, above: lines.slice(0, index) };
      bestScore = score(header);
    }
    if (best && bestScore > 1 && missingFrom(best, form).length === 0) break;
  }
  return best;
}

/** The line and delimiter that name the most columns; null if none names any. */
export function likeliestHeader<Column extends string>(text: string, form: TableForm<Column>): Header<Column> | null {
  return bestHeader(text, form, ({ columns }) => new Set(columns.filter(Boolean)).size);
}

/** Where hardly a name is known, the first of the rows with the most words is what the user can map. */
export function headerOrFirstRow<Column extends string>(text: string, form: TableForm<Column>): Header<Column> | null {
  const header = likeliestHeader(text, form);
  if (header && header.columns.filter(Boolean).length >= 2) return header;
  const words = ({ cells }: Pick<Header<Column>, 'cells'>): number =>
    cells.filter((cell) => /^[^\d]+\d?$/.test(cell)).length;
  return bestHeader(text, form, (each) => (words(each) >= form.required.length - 1 ? words(each) : 0));
}

function missingFrom<Column extends string>(header: Header<Column>, form: TableForm<Column>): Column[] {
  const has = (column: Column): boolean => header.columns.includes(column);
  return form.required.filter((column) => !has(column) && !form.alternatives?.[column]?.some(has));
}

export function missingColumns<Column extends string>(
  header: Header<Column>,
  columns: readonly Column[],
  { required }: TableForm<Column>,
  mappable = true,
): ColumnsError {
  const [missing, needed] = [columns.join(', '), required.join(', ')];
  return new ColumnsError(
    header,
    mappable,
    `the header has no column for ${missing}; it needs ${needed}`,
    `l’en-tête n’a pas de colonne pour ${missing}; il lui faut ${needed}`,
  );
}

export function findHeader<Column extends string>(text: string, form: TableForm<Column>): Header<Column> {
  if (text.trim() === '') throw new InputError('the file is empty', 'le fichier est vide');
  const mappable = form.mappings !== undefined;
  const header = (mappable ? headerOrFirstRow(text, form) : null) ?? likeliestHeader(text, form);
  const needed = form.required.join(', ');
  const isTable =
    header &&
    (header.line === 1 || header.cells.length >= form.required.length || header.columns.filter(Boolean).length > 1);
  if (!header || !isTable) {
    throw new InputError(
      `no header row was found: one row must name the columns ${needed}`,
      `aucune ligne d’en-tête : une ligne doit nommer les colonnes ${needed}`,
    );
  }
  const missing = missingFrom(header, form);
  if (missing.length > 0) throw missingColumns(header, missing, form, mappable);
  for (const [position, column] of header.columns.entries()) {
    if (column === undefined) continue;
    const first = header.columns.indexOf(column);
    const [one, other] = [first, position].map((at) => excerpt(header.cells[at] ?? ''));
    if (OTHER_UNITS.test(header.cells[position] ?? '') && !column.endsWith(' lots')) {
      throw lineError(
        header.line,
        `the column "${other}" is in another unit: give shares, Canadian dollars, and Toronto time or UTC`,
        `la colonne « ${other} » est dans une autre unité : donnez des actions, des dollars canadiens et l’heure de Toronto ou UTC`,
      );
    }
    if (first === position) continue;
    throw new ColumnsError(
      header,
      mappable,
      `the columns "${one}" and "${other}" could both be ${column}: keep only one`,
      `les colonnes « ${one} » et « ${other} » peuvent toutes deux désigner ${column} : n’en gardez qu’une`,
    );
  }
  return header;
}
