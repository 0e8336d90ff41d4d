import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt, lineError } from '../../shared/wording/lines-error.ts';
import { keyOf, Spellings } from './row.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const MOST_TITLE_LINES = 100;
const LONGEST_HEADER = 20_000;
/** As `keyOf` writes them: "order", "number of", "de l’ordre", "d’actions", "de négociation", "CAD". */
const IDLE_WORDS =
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
  /** The columns whose values show the file's decimal mark. */
  readonly numbers: readonly NoInfer<Column>[];
}

export interface Header<Column extends string> {
  /** From 1. */
  readonly line: number;
  readonly delimiter: string;
  readonly cells: readonly string[];
  readonly columns: readonly (Column | undefined)[];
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

/** A unit may follow a name, as in "Price (CAD)", and a name may lean on its neighbour, as in "bid, size". */
function columnOf<Column extends string>(
  cells: readonly string[],
  at: number,
  names: Spellings<Column>,
): Column | undefined {
  const named = (cell = ''): Column | undefined => names.find(cell) ?? names.find(cell.replace(/[([][^([]*$/, ''));
  const sizeOf = (cell?: string): Column | undefined => names.find(`${named(cell)} size`);
  const leans = /^(size|qty|volume|taille|qté|quantité)$/i.test(cells[at] ?? '');
  return named(cells[at]) ?? (leans ? (sizeOf(cells[at - 1]) ?? sizeOf(cells[at + 1])) : undefined);
}

/** A name with idle words, as in "Order side", counts only for a column that no plainer name has taken. */
function columnsOf<Column extends string>(
  cells: readonly string[],
  names: Spellings<Column>,
  { lastResorts = [] }: TableForm<Column>,
): (Column | undefined)[] {
  const plain = cells.map((_, at) => columnOf(cells, at, names));
  const columns = cells.map((cell, at) => {
    if (plain[at] !== undefined) return plain[at];
    const column = names.find(keyOf(cell).replace(IDLE_WORDS, ''));
    return plain.includes(column) ? undefined : column;
  });
  for (const [name, column] of lastResorts) {
    const at = cells.findIndex((cell, place) => columns[place] === undefined && keyOf(cell) === keyOf(name));
    if (at >= 0 && !columns.includes(column)) columns[at] = column;
  }
  return columns;
}

/** The line and delimiter that name the most columns; null if none names any. */
export function likeliestHeader<Column extends string>(text: string, form: TableForm<Column>): Header<Column> | null {
  const names = new Spellings(form.columns);
  const lines = text.split('\n', MOST_TITLE_LINES);
  const declared = declaredDelimiter(lines[0] ?? '');
  let best: Header<Column> | null = null;
  let bestScore = 0;
  for (const [index, line] of lines.entries()) {
    for (const delimiter of declared ? [declared] : DELIMITERS) {
      if (delimiter !== (declared ?? ',') && !line.includes(delimiter)) continue;
      const cells = cellsOf(line, delimiter);
      const columns = columnsOf(cells, names, form);
      const score = new Set(columns.filter((column) => column !== undefined)).size;
      if (score <= bestScore) continue;
      best = { line: index + 1, delimiter, cells, columns, above: lines.slice(0, index) };
      bestScore = score;
    }
    if (best && bestScore > 1 && missingFrom(best, form).length === 0) break;
  }
  return best;
}

export function missingFrom<Column extends string>(header: Header<Column>, form: TableForm<Column>): Column[] {
  return form.required.filter((column) => !header.columns.includes(column));
}

function refuseOtherUnit(cell: string, line: number): void {
  if (!OTHER_UNITS.test(cell)) return;
  throw lineError(
    line,
    `the column "${excerpt(cell)}" is in another unit: give shares, Canadian dollars, and Toronto time or UTC`,
    `la colonne « ${excerpt(cell)} » est dans une autre unité : donnez des actions, des dollars canadiens et l’heure de Toronto ou UTC`,
  );
}

export function findHeader<Column extends string>(text: string, form: TableForm<Column>): Header<Column> {
  if (text.trim() === '') throw new InputError('the file is empty', 'le fichier est vide');
  const header = likeliestHeader(text, form);
  const needed = form.required.join(', ');
  if (!header || (header.columns.filter(Boolean).length < 2 && form.required.length > 1 && header.line > 1)) {
    throw new InputError(
      `no header row was found: one row must name the columns ${needed}`,
      `aucune ligne d’en-tête : une ligne doit nommer les colonnes ${needed}`,
    );
  }
  const missing = missingFrom(header, form).join(', ');
  if (missing) {
    throw lineError(
      header.line,
      `the header has no column for ${missing}; it needs ${needed}`,
      `l’en-tête n’a pas de colonne pour ${missing}; il lui faut ${needed}`,
    );
  }
  for (const [position, column] of header.columns.entries()) {
    if (column !== undefined) refuseOtherUnit(header.cells[position] ?? '', header.line);
    const first = header.columns.indexOf(column);
    if (column === undefined || first === position) continue;
    const [one, other] = [first, position].map((at) => excerpt(header.cells[at] ?? ''));
    throw lineError(
      header.line,
      `the columns "${one}" and "${other}" could both be ${column}: rename or remove one`,
      `les colonnes « ${one} » et « ${other} » peuvent toutes deux désigner ${column} : renommez ou retirez-en une`,
    );
  }
  return header;
}
