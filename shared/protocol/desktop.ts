/** How the desktop shell, which has no preload, hands the page a file: it adds to this list on `window`, then sends the event. */
export const DESKTOP_INBOX = 'boardlotInbox';
export const DESKTOP_EVENT = 'boardlot:open';

export interface HandedFile {
  readonly name: string;
  readonly base64: string;
}

/** The event by which the shell tells the page how a download ended. Its `detail` is a `DownloadEnd`. */
export const DOWNLOAD_EVENT = 'boardlot:download';

export interface DownloadEnd {
  readonly url: string;
  readonly saved: boolean;
}
