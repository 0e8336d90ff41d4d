import { app, BrowserWindow, dialog, utilityProcess } from 'electron';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../shared/wording/input-error.ts';
import { guardWindows, WEB_PREFERENCES } from './guards.ts';
import { scriptToOpen } from './hand-over.ts';
import { installMenu, say } from './menu.ts';
import { dataFolderIn, scenariosIn } from './policy.ts';
import { Supervisor } from './supervisor.ts';

const HOST = fileURLToPath(new URL('./host-process.js', import.meta.url));
const ICON = fileURLToPath(new URL('../../assets/icons/icon.png', import.meta.url));

const named = dataFolderIn(process.argv);
const data = named ? resolve(named) : undefined;
const waitingFiles = scenariosIn(process.argv).map((path) => resolve(path));
let terminal: BrowserWindow | null = null;
let hostUrl: string | null = null;
let loaded = false;

function complain(what: string, error: unknown): void {
  dialog.showErrorBox(what, error instanceof InputError ? say(error.text) : String(error));
}

function openFiles(paths: readonly string[]): void {
  waitingFiles.push(...paths);
  if (!loaded) return;
  for (const path of waitingFiles.splice(0)) {
    scriptToOpen(path)
      .then((script) => terminal?.webContents.executeJavaScript(script))
      .catch((error: unknown) => complain(path, error));
  }
}

function makeWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Boardlot',
    width: 1600,
    height: 950,
    minWidth: 1024,
    minHeight: 640,
    backgroundColor: '#07090d',
    icon: ICON,
    webPreferences: WEB_PREFERENCES,
  });
  window.webContents.on('did-finish-load', () => {
    loaded = true;
    openFiles([]);
  });
  // The day lives in the host, so a reload loses nothing.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'crashed' || reason === 'oom' || reason === 'killed') window.webContents.reload();
  });
  // Popped-out panels are drawn by this window, so the app ends with it on every platform.
  window.on('closed', () => {
    terminal = null;
    app.quit();
  });
  return window;
}

function start(): void {
  guardWindows(() => hostUrl);
  installMenu(
    () => void dialog.showOpenDialog({ properties: ['openFile'] }).then(({ filePaths }) => openFiles(filePaths)),
  );
  terminal = makeWindow();
  const supervisor = new Supervisor(() => utilityProcess.fork(HOST, [], { serviceName: 'Boardlot market' }), data, {
    ready(url) {
      hostUrl = url;
      // A load that fails has met a host that is being restarted; the View menu reloads.
      terminal?.loadURL(url).catch(console.error);
    },
    failed(reason) {
      dialog.showErrorBox('Boardlot', say(reason));
      app.quit();
    },
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void supervisor.stop().then(() => app.exit(0));
  });
}

// The single-instance lock is kept in `userData`, so each data folder gets one of its own.
if (data) {
  mkdirSync(join(data, 'shell'), { recursive: true });
  app.setPath('userData', join(data, 'shell'));
}
app.enableSandbox();
if (app.requestSingleInstanceLock()) {
  app.on('second-instance', (_event, argv, folder) => {
    if (terminal?.isMinimized()) terminal.restore();
    terminal?.focus();
    openFiles(scenariosIn(argv).map((path) => resolve(folder, path)));
  });
  // macOS sends this before the app is ready, and puts no file on the command line.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openFiles([path]);
  });
  // Awaiting this at the top level of a module would hang the app.
  void app.whenReady().then(start);
} else {
  console.error('Boardlot is already running on this data, so its window is brought to the front.');
  app.quit();
}
