import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { fail } from './runtime.js';
import { tool } from './tools.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

function onPath(name) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
}

/** The browser named by `BOARDLOT_CHROMIUM`, else one of the system's, else Playwright's own. */
export function findChromium() {
  // Not imported above, since this file is loaded before the packages are installed.
  const { chromium } = createRequire(import.meta.url)('@playwright/test');
  return (
    process.env.BOARDLOT_CHROMIUM ??
    [...NAMES.flatMap(onPath), ...USUAL_PLACES, chromium.executablePath()].find(existsSync)
  );
}

/** Returns the browser, having installed one if there was none. */
export function ensureChromium() {
  if (!findChromium() && process.getuid?.() === 0 && onPath('apt-get').some(existsSync)) {
    const how = { stdio: ['ignore', 2, 2], env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    spawnSync('apt-get', ['update', '-qq'], how);
    spawnSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium'], how);
  }
  if (!findChromium()) tool('playwright', ['install', 'chromium']);
  return (
    findChromium() ?? fail('The screen’s tests need Chromium or Chrome. Install one, or name it in BOARDLOT_CHROMIUM.')
  );
}
