import type { Language } from '../wording/bilingual.ts';
import type { CsvCell } from './csv.ts';

/** A column of a report's table, the same on screen, in a terminal and in CSV. */
export interface Column<Row> {
  readonly en: string;
  readonly fr: string;
  readonly cell: (row: Row, language: Language) => CsvCell;
  /** Left out where there is little room; CSV always has it. */
  readonly detail?: boolean;
  /** Its heading there, in both languages, where the column before it says the rest. */
  readonly short?: string;
}

export function column<Row>(en: string, fr: string, cell: Column<Row>['cell']): Column<Row> {
  return { en, fr, cell };
}

export function detail<Row>(en: string, fr: string, cell: Column<Row>['cell']): Column<Row> {
  return { en, fr, cell, detail: true };
}

/** Decimal text as a number's cell. */
export function figure(text: string | null): CsvCell {
  return text === null ? null : { number: text };
}

/** The header row, then the others. */
export function sheetOf<Row>(columns: readonly Column<Row>[], rows: readonly Row[], language: Language): CsvCell[][] {
  return [columns.map((each) => each[language]), ...rows.map((row) => columns.map(({ cell }) => cell(row, language)))];
}

export function brief<Row>(columns: readonly Column<Row>[]): Column<Row>[] {
  return columns
    .filter((each) => !each.detail)
    .map((each) => (each.short ? { ...each, en: each.short, fr: each.short } : each));
}
