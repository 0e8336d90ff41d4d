import { CSV_MEDIA_TYPE, writeCsv, type CsvCell } from '../../shared/reports/csv.ts';
import { DOWNLOAD_EVENT, type DownloadEnd } from '../../shared/protocol/desktop.ts';
import { currentLanguage } from '../locales/strings.ts';

const RELEASE_AFTER_MS = 60_000;

export function downloadUrl(fileName: string, url: string): void {
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click();
}

/** Returns the download's address. */
export function downloadText(fileName: string, text: string, type = 'text/plain;charset=utf-8'): string {
  const url = URL.createObjectURL(new Blob([text], { type }));
  downloadUrl(fileName, url);
  setTimeout(() => URL.revokeObjectURL(url), RELEASE_AFTER_MS);
  return url;
}

/** The desktop shell says how a download ended. A browser does not, though it too may ask where to save. */
export function endOfDownload(url: string): Promise<'saved' | 'not-saved' | 'unknown'> {
  if (!navigator.userAgent.includes(' Electron/')) return Promise.resolve('unknown');
  return new Promise((resolve) => {
    window.addEventListener(DOWNLOAD_EVENT, function listener(event) {
      const end = (event as CustomEvent<DownloadEnd>).detail;
      if (end.url !== url) return;
      window.removeEventListener(DOWNLOAD_EVENT, listener);
      resolve(end.saved ? 'saved' : 'not-saved');
    });
  });
}

/** Saves rows, the header first, as `NAME.csv` for a spreadsheet in the language on screen. */
export function downloadCsv(name: string, rows: Iterable<readonly CsvCell[]>): void {
  downloadText(`${name}.csv`, writeCsv(rows, currentLanguage()), CSV_MEDIA_TYPE);
}
