import { CSV_MEDIA_TYPE, writeCsv, type CsvCell } from '../../shared/reports/csv.ts';
import { currentLanguage } from '../locales/strings.ts';

const RELEASE_AFTER_MS = 60_000;

export function downloadUrl(fileName: string, url: string): void {
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
}

export function downloadText(fileName: string, text: string, type = 'text/plain;charset=utf-8'): void {
  const url = URL.createObjectURL(new Blob([text], { type }));
  downloadUrl(fileName, url);
  setTimeout(() => URL.revokeObjectURL(url), RELEASE_AFTER_MS);
}

/** Saves rows, the header first, as `NAME.csv` for a spreadsheet in the language on screen. */
export function downloadCsv(name: string, rows: Iterable<readonly CsvCell[]>): void {
  downloadText(`${name}.csv`, writeCsv(rows, currentLanguage()), CSV_MEDIA_TYPE);
}
