import { app, Menu, shell, type MenuItemConstructorOptions } from 'electron';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { logFile } from './log.ts';

export const SHOW_LOG: Bilingual = { en: 'Show the Log', fr: 'Afficher le journal technique' };

/** The shell's few words follow the system's language, as its dialogs do. */
export function say({ en, fr }: Bilingual): string {
  return app.getLocale().startsWith('fr') ? fr : en;
}

type Role = NonNullable<MenuItemConstructorOptions['role']>;

const item = (role: Role, en: string, fr: string): MenuItemConstructorOptions => ({ role, label: say({ en, fr }) });
const LINE: MenuItemConstructorOptions = { type: 'separator' };

export function installMenu(openFile: () => void): void {
  const mac = process.platform === 'darwin';
  const notice = say({
    en: 'A simulator, affiliated with no exchange. Its symbols are fictional.',
    fr: 'Un simulateur, affilié à aucune bourse. Ses symboles sont fictifs.',
  });
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion(), copyright: notice });
  const menus: MenuItemConstructorOptions[] = [
    {
      label: say({ en: '&File', fr: '&Fichier' }),
      submenu: [
        {
          label: say({ en: 'Open a Scenario or Log…', fr: 'Ouvrir un scénario ou un journal…' }),
          accelerator: 'CmdOrCtrl+O',
          click: openFile,
        },
        LINE,
        mac ? item('close', 'Close Window', 'Fermer la fenêtre') : item('quit', 'Quit', 'Quitter'),
      ],
    },
    {
      label: say({ en: '&Edit', fr: 'É&dition' }),
      submenu: [
        item('undo', 'Undo', 'Annuler'),
        item('redo', 'Redo', 'Rétablir'),
        LINE,
        item('cut', 'Cut', 'Couper'),
        item('copy', 'Copy', 'Copier'),
        item('paste', 'Paste', 'Coller'),
        item('selectAll', 'Select All', 'Tout sélectionner'),
      ],
    },
    {
      label: say({ en: '&View', fr: '&Affichage' }),
      submenu: [
        item('zoomIn', 'Zoom In', 'Agrandir'),
        item('zoomOut', 'Zoom Out', 'Réduire'),
        item('resetZoom', 'Actual Size', 'Taille réelle'),
        LINE,
        item('togglefullscreen', 'Full Screen', 'Plein écran'),
        item('reload', 'Reload', 'Actualiser'),
      ],
    },
  ];
  const help: MenuItemConstructorOptions = {
    // Alt+H hits the bid, and the word's other letters are taken too.
    label: say({ en: 'Help', fr: 'A&ide' }),
    submenu: [
      { label: say(SHOW_LOG), click: () => shell.showItemInFolder(logFile()) },
      item('about', 'About Boardlot', 'À propos de Boardlot'),
    ],
  };
  Menu.setApplicationMenu(
    Menu.buildFromTemplate(mac ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }, help] : [...menus, help]),
  );
}
