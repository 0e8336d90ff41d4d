import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from './fixtures.ts';

const SUPPORT = { preferences: { 'layout.preset': 'support' } };

const SCENARIO = `symbol ABC close=20.00
start 11:00
sell 300 @ 20.07 on omega broker=7
mine: buy 150 @ 20.07 on omega
expect order mine open filled=100
expect last 20.01
`;

async function drop(page: Page, files: Record<string, Buffer>) {
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of entries) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, bytes]) => [name, [...bytes]] as const),
  );
  await page.dispatchEvent('.dock-area', 'drop', { dataTransfer });
}

test('a scenario is opened, stepped through, mended, compared and saved', async ({ terminal, page }) => {
  await terminal.open(SUPPORT);
  const panel = terminal.panel('scenario');
  const editor = panel.getByRole('textbox', { name: 'Scenario text' });
  const status = panel.getByRole('status');
  await panel.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(status).toContainText('3 expectations hold');

  await panel.locator('input[type=file]').setInputFiles({
    name: 'case.scenario',
    mimeType: 'text/plain',
    buffer: Buffer.from(`\ufeff${SCENARIO}`, 'utf16le'),
  });
  await expect(editor).toContainText('symbol ABC');
  await panel.getByRole('button', { name: 'Step', exact: true }).click();
  await expect(panel.locator('.scenario-next')).toContainText('mine: buy');
  await expect(terminal.panel('level2')).toContainText('20.07');
  await expect(terminal.panel('orders')).not.toContainText('mine');
  await editor.press('F10');
  await expect(terminal.panel('orders')).toContainText('mine');
  await editor.press('Shift+F10');
  await expect(terminal.panel('orders')).not.toContainText('mine');

  await editor.press('ControlOrMeta+Enter');
  await expect(status).toContainText('1 of 2 expectations failed');
  await expect(panel.locator('.scenario-wrong')).toHaveText('expect last 20.01');
  await expect(panel.locator('.scenario-wrong + .scenario-message')).toHaveText('Actual: last 20.07');
  expect(await terminal.seriousViolations('[data-panel=scenario]')).toEqual([]);

  await editor.press('End');
  await editor.press('Backspace');
  await page.keyboard.type('x');
  await expect(panel.locator('.scenario-bad-word')).toHaveText('20.0x');
  await expect(panel.locator('.scenario-message')).toContainText('is not a price');
  await editor.press('Backspace');
  await page.keyboard.type('7');
  await editor.press('ControlOrMeta+Enter');
  await expect(status).toContainText('2 expectations hold');

  await panel.getByRole('button', { name: 'Compare…' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('The outcomes are the same.');
  await dialog.getByLabel('Second profile').selectOption('2012');
  await expect(dialog).toContainText('rejected lot.board-only');
  await page.keyboard.press('Escape');

  await drop(page, { 'other.scenario': Buffer.from('symbol DEF close=1') });
  const download = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Save, then replace' }).click();
  expect((await download).suggestedFilename()).toBe('case.scenario');
  expect(readFileSync(await (await download).path(), 'utf8')).toBe(SCENARIO.replace('20.01', '20.07'));
  await expect(editor).toHaveText('symbol DEF close=1');

  await page.getByRole('button', { name: 'Back to the trading day' }).click();
  await expect(terminal.panel('quote')).toContainText('XYZ');
  await expect.poll(() => terminal.stored('scenario.draft')).toContain('DEF');
  await terminal.load();
  await expect(editor).toHaveText('symbol DEF close=1');
});

test('dropped lists are imported, and a bad one is refused with its line', async ({ terminal, page }) => {
  await terminal.open();
  const panel = terminal.panel('scenario');
  const editor = panel.getByRole('textbox', { name: 'Scenario text' });
  const orders = 'Relevé\nHeure;Symbole;Côté;Quantité;Prix;Marché;Id\n10:05;ABC;achat;200;20,02;TSX;c1\n';

  await drop(page, { 'bad.csv': Buffer.from(orders.replace('200', 'x')) });
  await expect(page.getByRole('dialog')).toContainText('bad.csv:3: column "Quantité": "x" is not a number');
  await page.keyboard.press('Escape');

  await drop(page, { 'ordres.csv': Buffer.from(orders, 'latin1') });
  await expect(editor).toContainText('c1: buy 200 ABC @ 20.02 on tsx');
  await drop(page, {
    'cotes.csv': Buffer.from('time,symbol,venue,bid,bid size,ask,ask size\n10:00,ABC,tsx,19.99,500,20.01,500'),
  });
  await expect(editor).toContainText('the previous close of ABC is 20.00');
  await panel.getByLabel('Previous close').fill('19,50');
  await page.keyboard.press('Enter');
  await expect(editor).toContainText('close=19.50');
  await panel.getByRole('button', { name: '1 note on what was passed over' }).click();
  await expect(page.getByRole('dialog')).toContainText('ordres.csv:1: text above the header, passed over: Relevé');
  await page.keyboard.press('Escape');

  await panel.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(terminal.panel('orders')).toContainText(/c1.*20\.01/s);
  await expect(terminal.panel('level2')).toContainText('Only the imported orders and best quotes are known');
});

test('an unknown column is mapped once, and a client’s record leads to a reply', async ({ terminal, page }) => {
  await terminal.open(SUPPORT);
  const panel = terminal.panel('scenario');
  const editor = panel.getByRole('textbox', { name: 'Scenario text' });
  const dialog = page.getByRole('dialog');
  const list = (symbol: string) => `Date,Time,Paper,Side,Qty,Price\n2026-03-09,10:05,${symbol},Buy,200,20.02\n`;

  await drop(page, { 'a.csv': Buffer.from(list('ABC')) });
  await expect(dialog).toContainText('The header has no column for symbol');
  await expect(dialog.getByRole('row', { name: /^Paper/ })).toContainText('ABC');
  expect(await terminal.seriousViolations('dialog')).toEqual([]);
  await dialog.getByLabel('Meaning of Paper').selectOption({ label: 'symbol' });
  await dialog.getByRole('button', { name: 'Import' }).click();
  await expect(editor).toContainText('buy 200 ABC');
  await expect.poll(() => terminal.stored('import.mappings')).toContain('Paper');

  await drop(page, { 'b.csv.gz': gzipSync(`${list('DEF')}2026-03-10,10:06,GHI,Buy,100,5.00\n`) });
  await dialog.getByLabel('Day', { exact: true }).selectOption({ label: '2026-03-10' });
  await dialog.getByRole('button', { name: 'Import' }).click();
  await expect(editor).toContainText('buy 100 GHI');

  await drop(page, { 'client.log': readFileSync('test/fixtures/desk/broker-reject.log') });
  await expect(editor).toContainText('FIX log of');
  await panel.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(terminal.panel('level2')).toContainText('The market is unknown');
  await expect(terminal.panel('level2').locator('[data-empty=Unknown]')).toHaveCount(4);
  await expect(terminal.panel('tape').locator('[data-empty$="are unknown"]')).toHaveCount(1);
  const why = terminal.panel('why');
  await expect(why.getByRole('region', { name: 'What the record says' })).toContainText('Over the credit limit');
  await expect(why.getByRole('region', { name: 'The two compared' })).toContainText('The record differs');
  await expect(why).not.toContainText('since been corrected');
  await why.getByRole('button', { name: 'Reply' }).click();
  await dialog.getByRole('radio', { name: 'Français' }).click();
  await expect(dialog.getByRole('textbox')).toHaveValue(/^Votre ordre A1/);
  const download = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Save…' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('Over the credit limit');
});
