// What differs on a Mac, on Windows and in the desktop shell, played to the page in Chromium.
import { DOWNLOAD_EVENT } from '../../shared/protocol/desktop.ts';
import { Desk, QUOTES } from './desk.ts';
import { expect, test } from './fixtures.ts';

const SUPPORT = { preferences: { 'layout.preset': 'support' } };

const pretend = (page, facts) =>
  page.addInitScript((all) => {
    for (const [name, value] of Object.entries(all)) Object.defineProperty(navigator, name, { value });
  }, facts);

/** Not `fill`: typing over a selection makes Chromium try an inline style, which the page's policy logs. */
async function retype(editor, text, selectAll = 'ControlOrMeta+a') {
  await editor.press(selectAll);
  await editor.press('Backspace');
  await editor.page().keyboard.insertText(text);
}

test('on a Mac, Option types in a field and trades outside one, and Ctrl and Cmd both run a scenario', async ({
  terminal,
  page,
  context,
}) => {
  await pretend(page, { platform: 'MacIntel' });
  await terminal.open({ lines: [...QUOTES, 'buy 100 @ 10.04 on omega', 'buy 200 @ 9.90 on tsx'] });
  const desk = new Desk(page);
  const browser = await context.newCDPSession(page);
  const option = (code, key) =>
    browser.send('Input.dispatchKeyEvent', { type: 'keyDown', modifiers: 1, code, key, text: key });
  await page.evaluate(() => {
    window.taken = [];
    addEventListener('keydown', (event) => window.taken.push(event.defaultPrevented), true);
  });

  await desk.command.focus();
  await option('KeyX', '»');
  await option('KeyL', '\u00a0');
  expect(await page.evaluate(() => window.taken)).toEqual([false, false]);
  await desk.command.blur();
  await option('KeyB', '∫');
  await desk.expectRows('orders', ['quantity', 'status'], ['100 Open', '200 Open', '100 Filled']);

  const panel = await terminal.show('scenario');
  const editor = panel.getByRole('textbox', { name: 'Scenario text' });
  await editor.press('Control+Enter');
  await expect(panel).toContainText('3 expectations hold');
  await retype(
    editor,
    'symbol A close=1\nsell 100 @ 1 on tsx\nb: buy 100 @ 1 on tsx\nexpect order b filled\nexpect last 1',
    'Meta+a',
  );
  await editor.press('Meta+Enter');
  await expect(panel).toContainText('2 expectations hold');
});

test('the Alt of a hot key never reaches the menu bar, and Alt alone does', async ({ terminal, page }) => {
  await terminal.open({ lines: QUOTES });
  await page.evaluate(() => {
    window.taken = [];
    addEventListener('keyup', (event) => event.key === 'Alt' && window.taken.push(event.defaultPrevented));
  });
  await page.keyboard.down('Alt');
  await page.keyboard.down('b');
  await page.keyboard.up('Alt');
  await page.keyboard.up('b');
  await page.keyboard.press('Alt');
  expect(await page.evaluate(() => window.taken)).toEqual([true, false]);
});

async function editThenOpenAnother(terminal) {
  await terminal.open(SUPPORT);
  const panel = terminal.panel('scenario');
  const editor = panel.getByRole('textbox', { name: 'Scenario text' });
  await retype(editor, 'symbol MINE close=1');
  const openAnother = () =>
    panel
      .locator('input[type=file]')
      .first()
      .setInputFiles({ name: 'other.scenario', mimeType: 'text/plain', buffer: Buffer.from('symbol NEW close=1') });
  return { panel, editor, openAnother, saveFirst: terminal.page.getByRole('button', { name: 'Save, then replace' }) };
}

test('in the desktop app, a cancelled Save keeps the scenario and its unsaved mark', async ({ terminal, page }) => {
  await pretend(page, { userAgent: 'Boardlot/0.1.0 Chrome/150.0.0.0 Electron/45.0.0' });
  const { panel, editor, openAnother, saveFirst } = await editThenOpenAnother(terminal);
  async function answer(button, saved) {
    const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
    await page.evaluate(
      ([name, detail]) => dispatchEvent(new CustomEvent(name, { detail })),
      [DOWNLOAD_EVENT, { url: download.url(), saved }],
    );
  }

  await answer(panel.getByRole('button', { name: 'Save', exact: true }), false);
  await openAnother();
  await answer(saveFirst, false);
  await expect(editor).toHaveText('symbol MINE close=1');
  await answer(saveFirst, true);
  await expect(editor).toHaveText('symbol NEW close=1');
});

test('in a browser, which does not say whether it saved, the replaced scenario can be brought back', async ({
  terminal,
}) => {
  const { panel, editor, openAnother, saveFirst } = await editThenOpenAnother(terminal);
  await openAnother();
  await saveFirst.click();
  await expect(editor).toHaveText('symbol NEW close=1');
  await panel.getByRole('button', { name: 'Bring it back' }).click();
  await expect(editor).toHaveText('symbol MINE close=1');
  await openAnother();
  await expect(saveFirst).toBeVisible();
});

test('a pop-out that closes just before the main window, as in quitting, opens again', async ({ terminal, page }) => {
  await page.clock.install();
  await terminal.open();
  const group = page.locator('.dv-groupview', { has: terminal.panel('level2') });
  const [popout] = await Promise.all([
    page.waitForEvent('popup'),
    group.getByRole('button', { name: 'Pop out' }).click(),
  ]);
  await expect.poll(() => terminal.stored('layout')).toContain('popoutGroups');
  await page.clock.pauseAt(Date.now() + 600_000);
  await popout.close({ runBeforeUnload: true });
  await expect(terminal.panel('level2')).toBeAttached();
  await page.clock.runFor(500);
  await page.goto('about:blank');
  await page.clock.resume();
  const [again] = await Promise.all([page.waitForEvent('popup'), terminal.load()]);
  await expect(again.locator('[data-panel=level2]')).toBeVisible();

  await again.close({ runBeforeUnload: true });
  await expect.poll(() => terminal.stored('layout')).not.toContain('popoutGroups');
});
