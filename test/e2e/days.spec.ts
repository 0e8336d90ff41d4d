import { listDays } from '../../shared/protocol/day.ts';
import { openDay } from '../../src-main/cli/open-day.ts';
import { expect, rowsOf, test } from './fixtures.ts';

async function choose(page, item) {
  await page.getByTestId('main-menu').click();
  await page.getByRole('button', { name: item }).click();
  return page.getByRole('dialog').first();
}

test('a new day takes every choice, and the day before can be exported, reopened and deleted', async ({
  terminal,
  page,
  host,
}) => {
  await terminal.open({ day: { title: 'Morning <b>' }, lines: ['buy 200 @ 9.98 on tsx'] });
  const dialog = await choose(page, 'New day…');
  const section = (name) => dialog.getByRole('radio', { name, exact: true }).click();
  await dialog.getByLabel('Seed').fill('42');
  await dialog.getByLabel('Start the clock at').fill('11:00');
  await dialog.getByLabel('Title').fill('Afternoon');
  await section('Rules');
  await section('2012');
  await dialog.getByLabel('Random delay on Alpha').check();
  await section('Settings');
  await dialog.getByLabel('Opening band (%)', { exact: true }).fill('2,5');
  await dialog.getByLabel('Static delay').fill('0');
  await section('Fees');
  await dialog.getByRole('button', { name: 'Edit the fees…' }).click();
  await page.getByLabel('TSX, From $5, Take').fill('0.0031');
  await page.getByRole('dialog').last().getByRole('button', { name: 'Save' }).click();
  await section('Broker and accounts');
  await dialog.getByLabel('Your broker number').fill('77');
  await dialog.getByLabel('Account name').first().fill('PENSION');
  await section('Symbols');
  await section('From a CSV file');
  const csv = (text) => ({ name: 'mine.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await dialog.getByLabel('Symbol list in CSV').setInputFiles(csv('symbol,close\nABC,cheap\n'));
  await expect(dialog.getByRole('alert')).toContainText(/2.*cheap/);
  await dialog.getByLabel('Symbol list in CSV').setInputFiles(csv('symbol;close\nABC;0,25\n'));
  await expect(dialog.getByRole('row', { name: 'ABC 0.25 500' })).toBeVisible();

  await dialog.getByRole('button', { name: 'Start the day' }).click();
  await expect(dialog.getByLabel('Static delay')).toHaveAccessibleDescription(/from 1 to 60000/);
  await dialog.getByLabel('Static delay').fill('5');
  await dialog.getByLabel('Static delay').press('Enter');
  await expect(page.getByRole('button', { name: 'Rules: 2012*' })).toBeVisible();
  await expect(terminal.panel('quote')).toContainText('ABC');
  await expect(page.getByRole('timer')).toContainText('11:0');

  const saved = await choose(page, 'Saved days…');
  const download = page.waitForEvent('download');
  await saved.getByRole('row', { name: 'Afternoon' }).getByRole('button', { name: 'Export' }).click();
  const file = test.info().outputPath('exported.db');
  await (await download).saveAs(file);
  const exported = openDay(file);
  expect(exported.store.day).toMatchObject({
    member: 77,
    accounts: [{ name: 'PENSION' }, { name: 'RETAIL' }, { name: 'HOUSE' }],
    setup: {
      seed: 42,
      rules: { profile: '2012', switches: { 'alpha-delay': true, 'smart-books': false } },
      settings: { 'open-band-percent': 2.5, 'static-delay-ms': 5 },
      fees: { tsx: { 'from-5': { take: '0.0031' } } },
    },
  });
  exported.close();

  await saved.getByRole('row', { name: 'Morning <b>' }).getByRole('button', { name: 'Open' }).click();
  await expect.poll(() => rowsOf(page, 'Bids')).toEqual(['TMX 100 200 9.98']);
  await choose(page, 'Saved days…');
  await expect(saved.getByRole('row', { name: 'Morning <b>' }).getByRole('button', { name: 'Delete' })).toBeDisabled();
  await saved.getByRole('row', { name: 'Afternoon' }).getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('dialog', { name: 'Delete this day?' }).getByRole('button', { name: 'Delete' }).click();
  await expect(saved.getByRole('row', { name: 'Afternoon' })).toHaveCount(0);
  expect((await host.ask(listDays, {})).map(({ summary }) => summary.title)).not.toContain('Afternoon');
});

test('the timeline scrubs, steps, goes to a fill, returns to live and branches', async ({ terminal, page, host }) => {
  const lines = [
    'at 10:01',
    'sell 500 @ 10.02 on tsx broker=7',
    'at 10:02',
    'buy 200 @ 10.02 on tsx',
    'at 10:03',
    'buy 100 @ 10.02 on tsx',
    'at 10:05',
  ];
  await terminal.open({ lines });
  const offers = (...rows) => expect.poll(() => rowsOf(page, 'Offers')).toEqual(rows);
  const timer = page.getByRole('timer');
  await page.getByRole('button', { name: 'Rewind', exact: true }).click();
  const rewind = page.getByRole('region', { name: 'Rewind' });

  await rewind.getByRole('slider').fill('36090000');
  await expect(timer).toHaveText('10:01:30.000');
  await expect(rewind.getByRole('status')).toHaveText('REWOUND');
  await offers('10.02 500 007 TMX');
  await expect.poll(() => rowsOf(page, 'Time & sales')).toEqual([]);
  await expect(page.locator('.ticket-send')).toBeDisabled();

  await rewind.getByRole('button', { name: 'Next event' }).click();
  await expect(timer).toHaveText('10:02:00.000');
  await offers('10.02 300 007 TMX');
  await expect(rewind).toContainText('Bought 200 shares at 10.02 on TSX');

  await rewind.getByRole('button', { name: 'Go to' }).click();
  await rewind
    .getByRole('button', { name: /O3 Buy 100 XYZ/ })
    .last()
    .click();
  await expect(timer).toHaveText('10:03:00.000');
  await offers('10.02 200 007 TMX');
  await rewind.getByRole('button', { name: 'Back to live' }).click();
  await expect(timer).toHaveText('10:05:00.000');

  await rewind.getByRole('slider').press('PageDown');
  await expect(timer).toHaveText('10:04:00.000');
  await rewind.getByRole('slider').fill('36090000');
  await expect(timer).toHaveText('10:01:30.000');
  await rewind.getByRole('button', { name: 'Branch here' }).click();
  await expect(rewind.getByRole('status')).toHaveText('LIVE');
  await host.enter('XYZ', 'buy 400 @ 10.02 on tsx');
  await offers('10.02 100 007 TMX');
  const fills = (await host.ask(listDays, {})).map(({ summary }) => summary.fills);
  expect(fills).toEqual(expect.arrayContaining([1, 2]));
});
