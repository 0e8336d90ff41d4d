import { readFileSync } from 'node:fs';
import { clock } from '../../shared/market/time.ts';
import { jumpTo } from '../../shared/protocol/clock.ts';
import { expect, test } from './fixtures.ts';

const QUOTED = ['buy 1000 @ 10.00 on tsx broker=7', 'sell 1000 @ 10.02 on tsx broker=7'];

test('execution quality follows the day, takes an edited fee, and compares an order elsewhere', async ({
  terminal,
  page,
  host,
}) => {
  await terminal.open({ lines: [...QUOTED, 'sell 500 dark broker=8'] });
  const panel = await terminal.show('reports');
  await expect(panel).toContainText('No orders yet');

  await host.enter('XYZ', 'buy 500 @ 10.02 on tsx account=retail');
  await host.ask(jumpTo, { time: clock(10, 0, 50) });
  const tsx = panel.getByRole('row', { name: /^TSX/ }).getByRole('cell');
  await expect(tsx).toHaveText(['TSX', '500', '500', '100.00', '0.00', '5.00', '1.35', '−0.01', '−0.01', '−0.01', '–']);

  await panel.getByRole('button', { name: 'Fees…' }).click();
  await page.getByLabel('TSX, From $5, Take').fill('3');
  await expect(page.getByRole('button', { name: 'Save' })).toBeDisabled();
  await page.getByLabel('TSX, From $5, Take').fill('0,004');
  expect(await terminal.seriousViolations('dialog[open]')).toEqual([]);
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(tsx.nth(6)).toHaveText('2.00');
  await expect(panel).toContainText('At edited fees');
  expect(await terminal.seriousViolations('[data-panel="reports"]')).toEqual([]);

  const download = page.waitForEvent('download');
  await panel.getByRole('button', { name: 'Export as CSV' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('Total,500,500,0,100.00,1,5010.00,');

  await panel.getByRole('radio', { name: 'What if' }).click();
  await expect(panel.getByRole('group', { name: 'TSX' })).toContainText('as sent');
  await expect(panel.getByRole('group', { name: 'IntraSpread' })).toContainText(/Best.*10\.01.*\+\$6\.80/);
});

test('a Lead Market Maker deals the odd lots, is scored live, and keeps the role after a restart', async ({
  terminal,
  page,
  host,
}) => {
  await terminal.open({ preferences: { 'reports.view': 'maker' } });
  const panel = await terminal.show('reports');
  await panel.getByRole('button', { name: 'Take a role…' }).click();
  await page.getByRole('dialog').getByLabel('Symbol').selectOption('PNY');
  await page.getByRole('button', { name: 'Take the role' }).click();
  await expect(panel).toContainText('Bid too small');

  await host.enter('PNY', 'buy 2500 @ 0.395 on alpha', 'sell 2500 @ 0.405 on alpha', 'buy 300 on alpha broker=7');
  await host.ask(jumpTo, { time: clock(10, 5) });
  await expect(panel.getByRole('group', { name: 'Presence' })).toContainText(/Met.*100\.00%/);
  await expect(panel.getByRole('group', { name: 'Odd lots dealt' })).toContainText('Sold 300');
  expect(await terminal.seriousViolations('[data-panel="reports"]')).toEqual([]);

  await host.restart();
  await terminal.open({ day: null });
  await terminal.show('reports');
  await panel.getByRole('radio', { name: 'Month' }).click();
  await expect(panel.getByRole('row', { name: /Odd-lot rebate/ })).toContainText(/yes.*300.*0\.30/);
});

test('an alert shows its orders, and the bar rejects the next odd lot', async ({ terminal, host }) => {
  const split = ['one: buy 60 on alpha trader=<b>ann</b>', 'two: buy 60 on alpha trader=<b>ann</b>'];
  await terminal.open({ lines: [...QUOTED, ...split] });
  const panel = await terminal.show('reports');
  await panel.getByRole('radio', { name: 'Surveillance (1)' }).click();
  await expect(panel).toContainText('Board lot split into odd lots');
  await expect(panel.getByRole('group', { name: 'The orders behind the alert' })).toContainText(/one.*two/);

  await panel.getByRole('button', { name: 'Bar <b>ann</b> (100)' }).click();
  await expect(panel.getByRole('button', { name: 'Readmit <b>ann</b> (100)' })).toBeVisible();
  await host.enter('XYZ', 'buy 10 on alpha trader=<b>ann</b>');
  await panel.getByRole('radio', { name: 'What if' }).click();
  await expect(panel.getByRole('group', { name: 'Alpha', exact: true })).toContainText('surveillance.odd-lot');
});

test('a wash trade is told at once, and the header leads to its orders', async ({ terminal, page, host }) => {
  await terminal.open({ lines: QUOTED });
  await host.enter('XYZ', 'one: buy 100 @ 10.01 on omega', 'two: sell 100 @ 10.01 on omega');
  await expect(page.getByText('Surveillance alert in XYZ: wash trade.')).toBeVisible();
  await page.getByRole('button', { name: '1 surveillance alert' }).click();
  const panel = terminal.panel('reports');
  await expect(panel).toContainText(/do not change owner.*surveillance\.wash-trade/);
  await expect(panel.getByRole('group', { name: 'The orders behind the alert' })).toContainText(/one.*two/);
});
