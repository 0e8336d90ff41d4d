import { app } from 'electron';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { log } from './log.ts';
import { dataFolderIn, scenariosIn } from './policy.ts';
import { Terminal } from './terminal.ts';

/** Asks the running app to quit. Windows has no signal by which another program could. */
const QUIT = '--quit';

const named = dataFolderIn(process.argv);
const data = named ? resolve(named) : undefined;
const waitingFiles = scenariosIn(process.argv).map((path) => resolve(path));
let terminal: Terminal | null = null;

function open(paths: readonly string[]): void {
  if (terminal) terminal.open(paths);
  else waitingFiles.push(...paths);
}

/** The single-instance lock is kept in `userData`, so each data folder gets one of its own. */
function keepShellIn(folder: string): void {
  try {
    mkdirSync(join(folder, 'shell'), { recursive: true, mode: 0o700 });
    app.setPath('userData', join(folder, 'shell'));
  } catch (error) {
    // The host will refuse this folder too, and tell the user why.
    log(String(error));
  }
}

// Not `app.enableSandbox()`: it drops the `--no-sandbox` that the AppImage passes where the system allows no sandbox.
// Each window asks for the sandbox itself.
if (data) keepShellIn(data);
if (app.requestSingleInstanceLock() && !process.argv.includes(QUIT)) {
  app.on('second-instance', (_event, argv, folder) => {
    if (argv.includes(QUIT)) return app.quit();
    terminal?.bringToFront();
    open(scenariosIn(argv).map((path) => resolve(folder, path)));
  });
  // macOS sends this before the app is ready, and puts no file on the command line.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  // Awaiting this at the top level of a module would hang the app.
  void app.whenReady().then(() => {
    log(`Boardlot ${app.getVersion()} starts on ${process.platform} ${process.arch}.`);
    terminal = new Terminal(data, waitingFiles);
    terminal.start();
  });
} else {
  if (!process.argv.includes(QUIT))
    console.error('Boardlot is already running on this data, so its window is brought to the front.');
  app.quit();
}
