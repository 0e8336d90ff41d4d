import { dialog, session } from 'electron';
import { DOWNLOAD_EVENT, type DownloadEnd } from '../../shared/protocol/desktop.ts';
import { log } from './log.ts';
import { say } from './menu.ts';

/** Tells the page how each download ended, so that a cancelled Save is not taken for done. */
export function watchDownloads(): void {
  session.defaultSession.on('will-download', (_event, item, contents) => {
    const [url, name] = [item.getURL(), item.getFilename()];
    // The title would otherwise be the download's address, which may hold the token.
    item.setSaveDialogOptions({ title: say({ en: `Save ${name}`, fr: `Enregistrer ${name}` }) });
    let failed = false;
    // Chromium keeps a download that could be resumed, as on a full disk, open for ever.
    item.on('updated', (_event, state) => {
      if (state !== 'interrupted' || failed) return;
      failed = true;
      setImmediate(() => item.cancel());
    });
    item.once('done', (_event, state) => {
      const end: DownloadEnd = { url, saved: state === 'completed' };
      const script = `dispatchEvent(new CustomEvent('${DOWNLOAD_EVENT}', { detail: ${JSON.stringify(end)} }));`;
      if (!contents.isDestroyed()) contents.executeJavaScript(script).catch((error: unknown) => log(String(error)));
      if (!failed && state !== 'interrupted') return;
      const file = item.getSavePath() || name;
      log(`The download of ${file} was interrupted.`);
      dialog.showErrorBox(
        say({ en: `${file} was not saved`, fr: `${file} n’a pas été enregistré` }),
        say({
          en: 'Check that the disk has room and that no other program has the file open, then save again.',
          fr: 'Vérifiez que le disque a de la place et qu’aucun autre programme n’utilise le fichier, puis réessayez.',
        }),
      );
    });
  });
}
