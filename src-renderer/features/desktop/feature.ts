import { DESKTOP_EVENT, DESKTOP_INBOX, type HandedFile } from '../../../shared/protocol/desktop.ts';
import { revealPanel } from '../../app/dock/dock.ts';
import type { Feature } from '../../app/feature.ts';
import { openPicked } from '../../services/scenario/open-files.ts';

function emptyInbox(): void {
  const handed = (window as { [DESKTOP_INBOX]?: HandedFile[] })[DESKTOP_INBOX]?.splice(0) ?? [];
  for (const { name, base64 } of handed) {
    revealPanel('scenario');
    openPicked([new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name)]);
  }
}

/** Opens the files that the desktop shell hands over, those from before the terminal was drawn included. */
export const feature: Feature = {
  start() {
    window.addEventListener(DESKTOP_EVENT, emptyInbox);
    requestAnimationFrame(emptyInbox);
  },
};
