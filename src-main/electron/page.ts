import type { WebContents } from 'electron';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { countCrashes } from './crashes.ts';
import { WAIT_UNTIL_DRAWN } from './hand-over.ts';
import { log } from './log.ts';

const RETRY_MS = 500;
const DRAWN_WITHIN_MS = 60_000;
/** Chromium's code for a load that another replaced. */
const ABORTED = -3;

const NOT_LOADED: Bilingual = {
  en: 'The terminal’s page could not be loaded.',
  fr: 'La page du terminal n’a pas pu être chargée.',
};
const KEEPS_CRASHING: Bilingual = {
  en: 'The terminal’s page keeps crashing.',
  fr: 'La page du terminal plante sans cesse.',
};
const BLANK: Bilingual = { en: 'The terminal’s page stays blank.', fr: 'La page du terminal reste vide.' };

interface Watcher {
  drawn(): void;
  failed(what: Bilingual, cause: string): void;
}

/** Keeps the terminal's page on screen. The day lives in the host, so loading it again loses nothing. */
export class Page {
  isDrawn = false;
  private readonly contents: WebContents;
  private readonly watcher: Watcher;
  private mayRetry = countCrashes();
  /** Null once the page is given up. */
  private url: string | null = null;
  private timer: NodeJS.Timeout | undefined;
  private lastError = '';

  constructor(contents: WebContents, watcher: Watcher) {
    this.contents = contents;
    this.watcher = watcher;
    contents.on('console-message', ({ level, message }) => {
      if (level === 'error') log(`Page: ${(this.lastError = message)}`);
    });
    contents.on('did-navigate', (_event, _url, status, statusText) => {
      this.isDrawn = false;
      if (status >= 400) this.giveUp(NOT_LOADED, `HTTP ${status} ${statusText}`);
    });
    contents.on('did-finish-load', () => this.awaitDrawing());
    contents.on('did-fail-load', (_event, code, description, _url, isMainFrame) => {
      if (isMainFrame && code !== ABORTED) this.retry(NOT_LOADED, description);
    });
    contents.on('render-process-gone', (_event, { reason, exitCode }) => {
      if (reason !== 'clean-exit') this.retry(KEEPS_CRASHING, `${reason} (${exitCode})`);
    });
    contents.on('destroyed', () => this.leave());
  }

  show(url: string): void {
    this.url = url;
    this.mayRetry = countCrashes();
    this.load(url);
  }

  /** Stops watching, until the next `show`. */
  leave(): void {
    clearTimeout(this.timer);
    this.url = null;
    this.isDrawn = false;
  }

  private after(ms: number, act: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(act, ms);
  }

  private load(url: string): void {
    this.after(DRAWN_WITHIN_MS, () => this.giveUp(BLANK, this.lastError));
    // A failure comes as `did-fail-load` too, as it does for the View menu's reload.
    this.contents.loadURL(url).catch(() => undefined);
  }

  private awaitDrawing(): void {
    this.contents.executeJavaScript(WAIT_UNTIL_DRAWN).then(
      () => {
        if (this.url === null) return;
        clearTimeout(this.timer);
        this.isDrawn = true;
        this.watcher.drawn();
      },
      (error: unknown) => log(String(error)),
    );
  }

  private retry(what: Bilingual, cause: string): void {
    const { url } = this;
    if (url === null) return;
    this.isDrawn = false;
    log(`The page failed: ${cause}`);
    if (this.mayRetry()) this.after(RETRY_MS, () => this.load(url));
    else this.giveUp(what, cause);
  }

  private giveUp(what: Bilingual, cause: string): void {
    if (this.url === null) return;
    this.leave();
    this.watcher.failed(what, cause);
  }
}
