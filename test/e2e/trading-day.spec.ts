import Database from 'better-sqlite3';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { VENUE_INFO } from '../../shared/market/venues.ts';
import { Desk } from './desk.ts';
import { expect, test } from './fixtures.ts';

// Tall enough for the grid, once maximized, to draw every fill.
test.use({
  serveFlags: ['--seed', '1', '--day', 'normal', '--start', '09:29:59', '--paused'],
  viewport: { width: 1366, height: 1080 },
});

const SIDES = { buy: 'Buy', sell: 'Sell', short: 'Short' };
const FILL_COLUMNS = ['order', 'symbol', 'side', 'venue', 'quantity', 'price'];

function storedFills(data) {
  const files = globSync('**/days/*.db', { cwd: data });
  expect(files).toHaveLength(1);
  const db = new Database(join(data, files[0]), { readonly: true });
  try {
    return db.prepare('SELECT order_id, symbol, side, venue, quantity, price FROM fills').all();
  } finally {
    db.close();
  }
}

const asShown = ({ order_id, symbol, side, venue, quantity, price }) =>
  [order_id, symbol, SIDES[side], VENUE_INFO[venue].name, quantity.toLocaleString('en-CA'), price].join(' ');

test('special orders go from the ticket to the screen and the database, and survive a restart', async ({
  terminal,
  page,
  host,
}) => {
  await terminal.open({ day: null });
  const desk = new Desk(page);
  const clock = page.getByRole('timer');

  const olbo = await desk.order({ type: 'olbo', quantity: '300' });
  const xCop = await desk.order({ type: 'x-cop', quantity: '2,000' });
  await expect(clock).toHaveText('09:29:59.000');
  await expect(desk.cell(olbo, 'status')).toHaveText('Held');
  await expect(desk.cell(xCop, 'status')).toHaveText('Held');

  // Slowly and from just before the bell, so that no pause can come too late for 09:31.
  await desk.type('at 09:29:59.950');
  await expect(clock).toHaveText('09:29:59.950');
  await page.getByLabel('Speed').selectOption('0.1×');
  await page.getByRole('button', { name: 'Run the clock' }).click();
  await expect(clock).toHaveText(/^09:3/);
  await page.getByRole('button', { name: 'Pause the clock' }).click();
  // A fixed instant, however long the pause took, so that the crowd's quotes are always the same.
  await desk.type('at 09:31');
  await expect(clock).toHaveText('09:31:00.000');
  await expect(desk.cell(xCop, 'status')).toHaveText('Filled');
  await expect(desk.cell(olbo, 'status')).toHaveText(/Open|Part filled|Filled/);
  await expect(desk.cell(olbo, 'price')).toHaveText(/\d\.\d\d/);

  const dark = await desk.order({ type: 'dark', side: 'Sell', quantity: '500' });
  const sdl = await desk.order({ type: 'sdl', side: 'Buy', account: 'RETAIL', quantity: '200' });
  const routed = await desk.order({ type: 'market', venue: 'smart', account: 'CLIENT', quantity: '300' });
  const onAlpha = await desk.order({ venue: 'alpha', quantity: '250' });
  await expect(desk.cell(onAlpha, 'status')).toHaveText('Filled');

  const best = page.getByTestId('best-bid');
  const bid = await best.locator('b').innerText();
  const bidSize = async () => Number((await best.locator('.quote-line').first().innerText()).replace(/\D/g, ''));
  const sizeBefore = await bidSize();
  // The crowd may offer odd lots at the bid. Another broker takes those, so that the member's odd part has to rest.
  const symbol = await desk.field('symbol').inputValue();
  await host.enter(symbol, ...Array(5).fill(`buy 99 @ ${bid} on omega fak broker=7`));
  const onOmega = await desk.order({ type: 'limit', venue: 'omega', quantity: '137', price: bid });
  const own = (name) => page.getByRole('grid', { name, exact: true }).locator('.own');
  await terminal.panel('level2').getByRole('combobox').selectOption('omega');
  await expect(own('Odd-lot bids').getByRole('gridcell')).toHaveText(['OMG', '100', '37', bid]);
  await expect.poll(bidSize).toBe(sizeBefore + 100);
  await expect(best.locator('b')).toHaveText(bid);

  const stored = storedFills(host.data);
  const of = (id) => stored.filter((fill) => fill.order_id === id);
  const shares = (fills) => fills.reduce((sum, fill) => sum + fill.quantity, 0);
  expect(of(xCop).map(({ side, venue, quantity }) => [side, venue, quantity])).toEqual([
    ['buy', 'omega', 2000],
    ['sell', 'omega', 2000],
  ]);
  expect(shares(of(sdl).filter((fill) => fill.venue === 'intraspread'))).toBe(200);
  expect(shares(of(routed))).toBe(300);
  expect(shares(of(onAlpha))).toBe(250);
  expect(of(onAlpha).at(-1)).toMatchObject({ venue: 'alpha', quantity: 50 });
  await expect(desk.cell(dark, 'filled')).toHaveText(String(shares(of(dark))));

  await terminal.show('fills');
  const group = page.locator('.dv-groupview', { has: terminal.panel('fills') });
  await group.getByRole('button', { name: 'Maximize' }).click();
  const latestFirst = stored.map(asShown).toReversed();
  await desk.expectRows('fills', FILL_COLUMNS, latestFirst);

  await page.goto('about:blank');
  await host.restart();
  await terminal.open({ day: null, preferences: { layout: null } });
  await expect(clock).toHaveText('09:31:00.000');
  await expect(desk.cell(onOmega, 'status')).toHaveText('Open');
  await expect(own('Odd-lot bids').getByRole('gridcell')).toHaveText(['OMG', '100', '37', bid]);
  await terminal.show('fills');
  await group.getByRole('button', { name: 'Maximize' }).click();
  await desk.expectRows('fills', FILL_COLUMNS, latestFirst);
  expect(storedFills(host.data)).toEqual(stored);
});
