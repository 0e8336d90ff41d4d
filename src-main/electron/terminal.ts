import { app, BrowserWindow, dialog, shell } from 'electron';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../shared/wording/input-error.ts';
import { watchDownloads } from './downloads.ts';
import { askAfter, askWhileInBrowser, type Failure } from './failure.ts';
import { guardWindows, WEB_PREFERENCES } from './guards.ts';
import { scriptToOpen } from './hand-over.ts';
import { log } from './log.ts';
import { installMenu, say } from './menu.ts';
import { Page } from './page.ts';
import { ShellHost } from './shell-host.ts';

const ICON = fileURLToPath(new URL('../../assets/icons/icon.png', import.meta.url));

function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { what: error.text, cause: '', browserHelps: false };
  log(error instanceof Error ? (error.stack ?? '') : String(error));
  const what = { en: 'Boardlot met an error that it did not expect.', fr: 'Boardlot a rencontré une erreur imprévue.' };
  return { what, cause: String(error), browserHelps: true };
}

/** The app once Electron is ready: one window, the host behind it, and what happens when either fails. */
export class Terminal {
  private readonly host: ShellHost;
  private readonly waitingFiles: string[];
  private window: BrowserWindow | null = null;
  private page: Page | null = null;
  private asking = false;
  private quitting = false;

  constructor(data: string | undefined, waitingFiles: string[]) {
    this.waitingFiles = waitingFiles;
    this.host = new ShellHost(data, {
      ready: (url) => this.page?.show(url),
      failed: (what, cause, how) => this.fail({ what, cause, browserHelps: how === 'crashed' }),
    });
    for (const name of ['uncaughtException', 'unhandledRejection'] as const)
      process.on(name, (error: unknown) => this.fail(failureOf(error)));
    app.on('child-process-gone', (_event, { type, reason }) => log(`The ${type} process is gone: ${reason}.`));
    // macOS would close the pop-outs first, and each would dock again. The main window takes them with it.
    app.on('before-quit', (event) => {
      this.quitting = true;
      if (!this.window) return;
      event.preventDefault();
      // A window cannot be closed from under its dialog, and then has no layout to save.
      if (this.asking) this.window.destroy();
      else this.window.close();
    });
    app.on('will-quit', (event) => {
      event.preventDefault();
      void this.host.stop().finally(() => app.exit(0));
    });
  }

  start(): void {
    try {
      guardWindows(() => this.host.url);
      watchDownloads();
      installMenu(
        () => void dialog.showOpenDialog({ properties: ['openFile'] }).then(({ filePaths }) => this.open(filePaths)),
      );
      this.makeWindow();
      void this.host.start();
    } catch (error) {
      this.fail(failureOf(error));
    }
  }

  bringToFront(): void {
    if (this.window?.isMinimized()) this.window.restore();
    this.window?.focus();
  }

  open(paths: readonly string[]): void {
    this.waitingFiles.push(...paths);
    if (!this.page?.isDrawn) return;
    for (const path of this.waitingFiles.splice(0)) {
      scriptToOpen(path)
        .then((script) => this.window?.webContents.executeJavaScript(script))
        .catch((error: unknown) =>
          dialog.showErrorBox(path, error instanceof InputError ? say(error.text) : String(error)),
        );
    }
  }

  private makeWindow(): void {
    const window = (this.window = new BrowserWindow({
      title: 'Boardlot',
      width: 1600,
      height: 950,
      minWidth: 1024,
      minHeight: 640,
      backgroundColor: '#07090d',
      icon: ICON,
      webPreferences: WEB_PREFERENCES,
    }));
    this.page = new Page(window.webContents, {
      drawn: () => this.open([]),
      failed: (what, cause) => this.fail({ what, cause, browserHelps: true }),
    });
    // Popped-out panels are drawn by this window, so the app ends with it on every platform.
    window.on('closed', () => {
      this.page?.leave();
      this.window = this.page = null;
      app.quit();
    });
  }

  private fail(failure: Failure): void {
    if (this.asking || this.quitting) return log(`${failure.what.en} ${failure.cause}`);
    this.asking = true;
    this.page?.leave();
    this.recover(failure).then(
      () => (this.asking = false),
      (error: unknown) => {
        this.asking = false;
        this.fail(failureOf(error));
      },
    );
  }

  private async recover(failure: Failure): Promise<void> {
    let choice = await askAfter(failure, this.window);
    while (choice === 'browser') {
      const url = this.host.url ?? (await this.host.startHere());
      // The next box gives the address, so a browser that does not open loses nothing.
      await shell.openExternal(url).catch((error: unknown) => log(String(error)));
      choice = await askWhileInBrowser(url, this.window);
    }
    if (choice === 'quit') return app.quit();
    if (!this.window) this.makeWindow();
    if (this.host.url) this.page?.show(this.host.url);
    else await this.host.start();
  }
}
