import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exitCodeOf, onSignal, ROOT } from './runtime.js';

const PACKAGE = join(ROOT, 'node_modules', 'electron');
const DOWNLOAD_MS = 5 * 60_000;
const PROGRESS_MS = 10_000;
/** An app that fails sooner than this never opened, as when the system refuses Chromium's sandbox. */
const OPENING_MS = 10_000;
const QUITTING_MS = 15_000;

function installedIn(folder) {
  const pathFile = join(folder, 'path.txt');
  return existsSync(pathFile) ? [join(folder, 'dist', readFileSync(pathFile, 'utf8'))].find(existsSync) : undefined;
}

/** Resolves to `{ binary }` or `{ problem }`. Importing `electron` would fetch it too, but fail with a stack trace. */
export async function ensureElectron({ folder = PACKAGE, patienceMs = DOWNLOAD_MS, say = console.error } = {}) {
  if (installedIn(folder)) return { binary: installedIn(folder) };
  say('Downloading Electron, once. To use the browser instead, press Ctrl+C and run "npm start -- --browser".');
  const download = spawn(process.execPath, [join(folder, 'install.js')], {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...process.env, ELECTRON_GET_NO_PROGRESS: '1' },
    timeout: patienceMs,
  });
  let [errors, waitedMs] = ['', 0];
  download.stderr.on('data', (text) => (errors += text));
  const progress = setInterval(
    () => say(`Still downloading, after ${(waitedMs += PROGRESS_MS) / 1_000} s.`),
    PROGRESS_MS,
  );
  await once(download, 'close').finally(() => clearInterval(progress));
  if (installedIn(folder)) return { binary: installedIn(folder) };
  const said = /^\w*Error\b.*/m.exec(errors)?.[0] ?? errors.trim();
  const cause = download.killed ? `it was not done in ${patienceMs / 1_000} s` : said || `code ${download.exitCode}`;
  return { problem: `Electron’s binary could not be downloaded (${cause})` };
}

/** Runs the app to its end. Resolves to `{ code }`, or to `{ problem }` if it never opened. */
export async function runApp(binary, args, platform = process.platform) {
  // Detached, so that Ctrl+C reaches only this process. It ends Electron at once on Windows, as a second signal does elsewhere.
  const how = {
    stdio: ['ignore', 'inherit', 'inherit'],
    detached: true,
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  };
  const started = performance.now();
  const app = spawn(binary, args, how);
  let askedAt = null;
  const stopListening = onSignal(() => {
    if (askedAt === null) {
      askedAt = performance.now();
      if (platform === 'win32') spawn(binary, [...args, '--quit'], how).unref();
      else app.kill('SIGTERM');
    }
    // npm repeats a signal at once. One that comes later is from a user whose app is stuck.
    else if (performance.now() - askedAt > QUITTING_MS) app.kill('SIGKILL');
  });
  try {
    const code = exitCodeOf(...(await once(app, 'exit')));
    const opened = code === 0 || askedAt !== null || performance.now() - started > OPENING_MS;
    return opened ? { code } : { problem: `Electron could not start (code ${code})` };
  } catch (error) {
    return { problem: `Electron could not start (${error.message})` };
  } finally {
    stopListening();
  }
}
