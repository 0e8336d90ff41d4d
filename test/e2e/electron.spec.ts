import { _electron } from '@playwright/test';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureBuilt } from '../../scripts/build.js';
import { ROOT } from '../../scripts/runtime.js';
import { scriptToOpen, WAIT_UNTIL_DRAWN } from '../../src-main/electron/hand-over.ts';
import { expect, test } from './fixtures.ts';

const SCENARIO = join(ROOT, 'test/scenarios/omega/mixed-lot.scenario');
const TITLE = 'A reprice, an amendment and a cancel';
const PATH_FILE = join(ROOT, 'node_modules/electron/path.txt');

test('a file that the shell hands over opens, even if it comes before the terminal is drawn', async ({
  terminal,
  page,
}) => {
  await page.addInitScript(await scriptToOpen(SCENARIO));
  await terminal.open();
  await page.evaluate(WAIT_UNTIL_DRAWN);
  await expect(terminal.panel('scenario')).toContainText(TITLE);
});

test('the Electron app opens the terminal in a sandbox, and outlives its host', async () => {
  // Where Electron is meant to be, a skip would pass for proof.
  if (!process.env.BOARDLOT_NEEDS_ELECTRON) {
    test.skip(!existsSync(PATH_FILE), 'Electron’s binary is not installed; "npm start" fetches it');
    test.skip(
      process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY,
      'there is no display',
    );
  }
  await ensureBuilt();
  const data = mkdtempSync(join(tmpdir(), 'boardlot-electron-'));
  const executablePath = join(ROOT, 'node_modules/electron/dist', readFileSync(PATH_FILE, 'utf8'));
  const app = await _electron.launch({ executablePath, args: [ROOT, `--data=${data}`, SCENARIO] });
  try {
    const page = await app.firstWindow();
    await expect(page.locator('[data-panel="scenario"]')).toContainText(TITLE);
    expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
    const hostPid = () =>
      app.evaluate(({ app }) => app.getAppMetrics().find(({ name }) => name === 'Boardlot market')?.pid);
    const killed = await hostPid();
    process.kill(killed, 'SIGKILL');
    await expect.poll(async () => ((await hostPid()) ?? killed) !== killed).toBe(true);
    await expect(page.locator('.ticket-send')).toBeEnabled();
    // The page knows the shell by this, and waits for its word on a Save.
    expect(await page.evaluate(() => navigator.userAgent)).toContain(' Electron/');
  } finally {
    await app.close();
    rmSync(data, { recursive: true, force: true });
  }
});
