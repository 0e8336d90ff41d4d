import { dialog, shell, type BrowserWindow, type MessageBoxOptions } from 'electron';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { log, logFile } from './log.ts';
import { say, SHOW_LOG } from './menu.ts';
import { withoutToken } from './policy.ts';

const BUTTONS = {
  browser: { en: 'Open in the Browser', fr: 'Ouvrir dans le navigateur' },
  retry: { en: 'Try Again', fr: 'Réessayer' },
  log: SHOW_LOG,
  quit: { en: 'Quit', fr: 'Quitter' },
} as const;

export type Choice = Exclude<keyof typeof BUTTONS, 'log'>;

async function choose(
  parent: BrowserWindow | null,
  box: MessageBoxOptions,
  offered: readonly (keyof typeof BUTTONS)[],
): Promise<Choice> {
  const buttons = offered.map((each) => say(BUTTONS[each]));
  const options = { ...box, title: 'Boardlot', buttons, defaultId: 0, cancelId: offered.indexOf('quit'), noLink: true };
  for (;;) {
    // On macOS, a box that has no parent holds up the whole process.
    const { response } = await (parent ? dialog.showMessageBox(parent, options) : dialog.showMessageBox(options));
    const choice = offered[response] ?? 'quit';
    if (choice !== 'log') return choice;
    shell.showItemInFolder(logFile());
  }
}

export interface Failure {
  readonly what: Bilingual;
  /** In the words of whatever failed; empty if `what` says it all. */
  readonly cause: string;
  /** False where the data folder is refused, as it would be to a browser. */
  readonly browserHelps: boolean;
}

/** Logs a failure, shows it, and returns what the user wants done. */
export function askAfter({ what, cause, browserHelps }: Failure, parent: BrowserWindow | null): Promise<Choice> {
  log(`${what.en} ${cause}`);
  const where = say({ en: `The log is in ${logFile()}`, fr: `Le journal technique se trouve dans ${logFile()}` });
  const box = { type: 'error', message: say(what), detail: `${withoutToken(cause)}\n\n${where}`.trim() } as const;
  return choose(parent, box, [...(browserHelps ? (['browser'] as const) : []), 'retry', 'log', 'quit']);
}

/** The browser's page needs this app's host, so this box stays up as the way to stop it. */
export function askWhileInBrowser(url: string, parent: BrowserWindow | null): Promise<Choice> {
  const message = say({ en: 'Boardlot is open in your browser.', fr: 'Boardlot est ouvert dans votre navigateur.' });
  const detail = say({
    en: `Leave this open while you trade: quitting stops the market. If no page opened, go to ${url}`,
    fr: `Laissez ceci ouvert pendant la séance : quitter arrête le marché. Si aucune page ne s’est ouverte, allez à ${url}`,
  });
  return choose(parent, { type: 'info', message, detail }, ['browser', 'quit']);
}
