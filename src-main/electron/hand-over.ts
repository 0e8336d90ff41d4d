import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { DESKTOP_EVENT, DESKTOP_INBOX, type HandedFile } from '../../shared/protocol/desktop.ts';
import { checkFileSize } from '../../shared/protocol/file-size.ts';

/** The script that gives the page a file as if it had been dropped there. The file is data in it, never code. */
export async function scriptToOpen(path: string): Promise<string> {
  checkFileSize((await stat(path)).size);
  const file: HandedFile = { name: basename(path), base64: await readFile(path, 'base64') };
  return `(window.${DESKTOP_INBOX} ??= []).push(${JSON.stringify(file)}); dispatchEvent(new Event('${DESKTOP_EVENT}'));`;
}

/** The script that settles once the terminal has drawn something. An error page, or one whose script failed, never does. */
export const WAIT_UNTIL_DRAWN = `new Promise(function look(done) {
  if (document.getElementById('root')?.firstChild) done();
  else setTimeout(look, 100, done);
})`;
