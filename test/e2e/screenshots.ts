// The manual's pictures, each made by following the steps of its page: npm run docs:screenshots
import type { Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'playwright-core/lib/utilsBundle';
import { SocketClient } from '../fix/gateway/socket-client.ts';
import { ROOT } from '../../scripts/runtime.js';
import { Desk } from './desk.ts';
import { expect, test } from './fixtures.ts';

const SUPPORT = { 'layout.preset': 'support' };

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();

/** Rounds the colours that only edge the text, which the eye does not notice and which halves the file. */
function save(name: string, screenshot: Buffer) {
  const picture = PNG.sync.read(screenshot);
  const colours = new Uint32Array(new Uint8Array(picture.data).buffer);
  const counts = new Map();
  for (const colour of colours) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  const rounded = colours.map((colour) => (counts.get(colour) > 500 ? colour : (colour & 0xf0f0f0f0) | 0xff080808));
  picture.data = Buffer.from(rounded.buffer);
  const options = { colorType: 2, filterType: 0, deflateStrategy: 0 };
  writeFileSync(join(ROOT, 'docs', `${name}.png`), PNG.sync.write(picture, options));
}

async function shoot(page: Page, name: string) {
  await page.mouse.move(0, 767);
  // Market data is painted on a timer, and a changed figure is tinted for a moment.
  await page.waitForTimeout(1_500);
  save(name, await page.screenshot({ animations: 'disabled' }));
}

test.describe('in the crowd', () => {
  test.use({ serveFlags: ['--seed', '7', '--start', '10:30', '--paused', '--fix-port', '0'] });

  test('the README, the market and traders', async ({ terminal, page }) => {
    await terminal.open({ day: null });
    const desk = new Desk(page);
    const why = terminal.panel('why');
    await expect(page.getByRole('timer')).toContainText('10:30:00');
    await desk.type('buy 100');
    await expect(why).toContainText('Bought 100 shares');
    await shoot(page, 'terminal');

    await page.getByTestId('help').click();
    await page.getByRole('radio', { name: 'Venues' }).click();
    save('pictures/venues', await page.locator('.help-venues').screenshot());
    await page.keyboard.press('Escape');

    await desk.command.blur();
    await page.keyboard.press('b');
    await desk.order({ venue: 'alpha', quantity: '250' });
    await desk.type('sell 500 dark');
    await press(page, 'X-ray');
    await expect(why).toContainText('IntraSpread');
    await shoot(page, 'pictures/trader');

    await desk.type('buy 200 sdl account=retail');
    await expect(why).toContainText('Bought 200 shares');
    await desk.type('buy 200 sdl account=house');
    await expect(why).toContainText('sdl.retail-only');
    await desk.type('buy 30000 vwap until=11:00');
    await press(page, 'Send anyway');
    await expect(why).toContainText('VWAP');

    await desk.fill({ type: 'olbo' });
    await press(page, 'Go back to 09:29:50');
    await expect(page.getByRole('timer')).toHaveText('09:29:50.000');
    for (const [id, line] of Object.entries({ A: 'buy 300 olbo', B: 'cross 2000 x-cop' })) {
      await desk.type(`${id}: ${line}`);
      await expect(desk.cell(id, 'status')).toHaveText('Held');
    }
    await desk.type('at 09:30');
    await expect(desk.cell('B', 'status')).toHaveText('Filled');
  });

  test('FIX developers', async ({ terminal, page }) => {
    await terminal.open({ day: null, preferences: SUPPORT });
    await expect(page.getByRole('timer')).toContainText('10:30:00');
    const panel = await terminal.show('fix');
    const port = /:(\d+)/.exec(await panel.locator('.fix-endpoint').innerText())[1];
    const client = new SocketClient(Number(port), 'MEMBER');
    await client.logOn();
    client.send('D', '11=a1|21=1|55=BRLQ|54=1|38=100|40=1');
    await client.until((message) => message[39] === '2');
    client.send('D', '11=a2|21=1|55=BRLQ|54=1|38=250|40=2|44=17.00|100=alpha');
    client.send('F', '11=a3|41=a2|55=BRLQ|54=1|38=250');
    await client.until((message) => message[39] === '4');
    client.send('D', '11=a4|21=1|55=BRLQ|54=1|38=100|40=2|44=18.005');
    await client.until((message) => message[39] === '8');
    await terminal.panel('orders').getByText('MEMBER.a1', { exact: true }).click();
    await panel.getByText('NewOrderSingle').first().click();
    await shoot(page, 'pictures/fix');
    client.socket.destroy();
  });
});

test('support desks', async ({ terminal, page }) => {
  await terminal.open({ preferences: SUPPORT });
  const why = terminal.panel('why');
  const files = ['client-fix.log', 'client-fix-quotes.csv'].map((name) => join(ROOT, 'test/fixtures', name));
  await terminal.panel('scenario').locator('input[type=file]').first().setInputFiles(files);
  await expect(terminal.panel('scenario')).toContainText('NW-1001');
  await press(page, 'Run');
  await terminal.panel('orders').getByText('NW-1003', { exact: true }).click();
  await expect(why).toContainText('odd-lot');
  await shoot(page, 'pictures/support');
  await press(page, 'Reply');
  await expect(page.getByRole('dialog')).toContainText('Copy');
});

test('trainers', async ({ terminal, page }, info) => {
  await terminal.open();
  const desk = new Desk(page);
  await (await terminal.show('lessons')).locator('[data-lesson=mixed-lots]').click();
  await expect(page.getByTestId('lesson-task')).toContainText('Bid 10.01');
  await desk.type('buy 250 @ 10.01 on omega');
  await desk.expectRows('orders', ['id'], ['O1']);
  await press(page, 'Move on and grade');
  await expect(page.getByTestId('lesson-grade')).toContainText('Not yet');
  await shoot(page, 'pictures/lesson');
  await press(page, 'Try again');
  await expect(page.getByTestId('lesson-grade')).toBeHidden();
  await desk.type('buy 250 @ 10.01 on alpha');
  await desk.expectRows('orders', ['venue'], ['Alpha']);
  await press(page, 'Move on and grade');
  await expect(page.getByTestId('lesson-grade')).toContainText('Passed');
  await press(page, 'Back to the trading day');

  await (await terminal.show('exercises')).locator('[data-exercise=vwap]').click();
  await page.getByRole('dialog').getByRole('textbox').fill('7');
  await press(page, 'Begin');
  await expect(page.locator('[data-client=MAPLE]')).toBeVisible();
  await desk.type('buy 30000 vwap until=10:30');
  await press(page, 'Send anyway');
  await expect(desk.outcome).toContainText('30,000');
  await desk.type('at 10:12');
  await expect(page.getByRole('timer')).toHaveText('10:12:00.000');
  await desk.type('buy 15000 vwap until=10:30');
  await expect(desk.outcome).toContainText('15,000');
  await press(page, 'Skip to the end');
  await press(page, 'Skip to the end');
  await expect(page.getByTestId('exercise-verdict')).toContainText('pass mark');
  await shoot(page, 'pictures/exercise');

  await press(page, 'All exercises');
  await press(page, 'Export attempts…');
  await page.getByLabel('Your name').fill('Trainee');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Save the file')]);
  await download.saveAs(info.outputPath('returned', download.suggestedFilename()));
  const grade = [join(ROOT, 'bin/boardlot.js'), 'grade', info.outputPath('returned'), '--seed', '7'];
  expect(execFileSync(process.execPath, grade, { encoding: 'utf8' })).toMatch(/Trainee.* 100 /);
});

test('presenters', async ({ terminal, page }) => {
  await terminal.open();
  await press(page, 'Demo');
  const bar = page.locator('.demo-bar');
  await bar.getByRole('button', { name: 'Pause', exact: true }).click();
  await bar.getByTitle('Go to a chapter').click();
  await page.getByRole('button', { name: /Why did my order do that/ }).click();
  await expect(page.locator('[data-spotlight] [data-panel=why]')).toContainText('Bought');
  await shoot(page, 'pictures/demo');
  await press(page, 'Take over');
  await new Desk(page).type('buy 200 sdl account=retail');
  await expect(terminal.panel('why')).toContainText('Buy 200 BRLQ at market as an SDL order');
});
