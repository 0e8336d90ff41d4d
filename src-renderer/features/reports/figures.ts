import { MINUTE_MS, SECOND_MS } from '../../../shared/market/time.ts';
import type { CsvCell } from '../../../shared/reports/csv.ts';
import { NO_FIGURE, type Format } from '../../locales/format.ts';

const MOST_PLACES = 4;

export function placesIn(figure: string): number {
  return Math.min(MOST_PLACES, figure.split('.')[1]?.length ?? 0);
}

/** A figure with the decimals that it has, up to four; CSV has them all. */
export function figureText(figure: string | null, format: Format, signed = false): string {
  return figure === null ? NO_FIGURE : format.decimal(figure, placesIn(figure), { signed });
}

export function percentText(percent: string | null, format: Format): string {
  return percent === null ? NO_FIGURE : format.percent(percent);
}

export function waitText(ms: number, format: Format): string {
  if (ms < SECOND_MS) return `${ms} ms`;
  return ms < MINUTE_MS ? `${format.decimal(ms / SECOND_MS, 1)} s` : `${format.decimal(ms / MINUTE_MS, 1)} min`;
}

export function figureIn(cell: CsvCell): string | null {
  if (typeof cell === 'number') return String(cell);
  return typeof cell === 'object' && cell !== null && 'number' in cell ? cell.number : null;
}
