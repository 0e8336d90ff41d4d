import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { ensureBuilt, ensureRenderer } from './build.js';
import { ensureElectron, runApp } from './electron.js';
import { ensureInstalled } from './install.js';
import { becomeChild, enterRuntime, ROOT } from './runtime.js';

const given = process.argv.slice(2);
const flags = given.filter((flag) => flag !== '--browser' && flag !== '--no-sandbox');
const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Returns only if the app cannot be opened, with the reason. */
async function openApp() {
  if (!hasDisplay) return 'There is no display';
  if (flags.some((flag) => /^--(?!data(=|$))/.test(flag))) return 'These flags belong to "boardlot serve"';
  const { binary, problem: missing } = await ensureElectron();
  if (!binary) return missing;
  await ensureBuilt();
  const { code, problem } = await runApp(binary, [ROOT, ...given]);
  if (!problem) process.exit(code);
  if (process.platform === 'linux' && !given.includes('--no-sandbox'))
    console.error('If the error above is about the sandbox, "npm start -- --no-sandbox" opens the app without it.');
  return problem;
}

async function serveToBrowser() {
  await ensureRenderer();
  const host = spawn(process.execPath, [join(ROOT, 'bin/boardlot.js'), 'serve', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  host.stdout.pipe(process.stdout);
  host.stdout.once('data', async (text) => {
    const [address] = /http:\S+/.exec(text) ?? [];
    // The address is printed, so a browser that does not open loses nothing.
    if (address && hasDisplay) await (await import('open')).default(address).catch(() => undefined);
  });
  await becomeChild(host);
}

ensureInstalled();
await enterRuntime();
if (process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
if (!given.includes('--browser'))
  console.log(`${await openApp()}, so Boardlot serves the same terminal to your browser.`);
await serveToBrowser();
