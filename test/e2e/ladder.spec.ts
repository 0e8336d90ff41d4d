import { parsePrice } from '../../shared/market/price.ts';
import { Desk } from './desk.ts';
import { expect, test } from './fixtures.ts';

const QUOTES = ['bid: buy 1500 @ 10.00 on tsx broker=7', 'ask: sell 800 @ 10.02 on tsx broker=33'];
const levelAt = (ladder, price) => ladder.locator(`[data-price="${parsePrice(price)}"]`);

test('the ladder places, amends and cancels an order, by mouse and by keyboard', async ({ terminal, page }) => {
  await terminal.open({ lines: QUOTES });
  const ladder = await terminal.show('ladder');
  const order = ladder.locator('.ladder-order');
  const ownAt = (price) => levelAt(ladder, price).locator('.ladder-order');

  await ladder.getByLabel('Order size').fill('1 000');
  await levelAt(ladder, '10.00').locator('.ladder-depth.bid').dblclick();
  await expect(ownAt('10.00')).toHaveText('1,000#2');
  await expect(order).toHaveAttribute('title', 'Order O1: 1,000 on TSX, number 2 in the queue, behind 1,500 shares');

  await order.locator('b').dragTo(levelAt(ladder, '9.98').locator('.ladder-own.bid'));
  await expect(ownAt('9.98')).toHaveText('1,000#1');
  await ladder.getByTitle('Cancel order O1').click();
  await expect(order).toHaveCount(0);

  await ladder.getByRole('grid').focus();
  for (const key of ['ArrowRight', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect(ownAt('10.03')).toHaveAttribute('title', /^Order O2/);
  await page.keyboard.press('Shift+ArrowDown');
  await expect(ownAt('10.02')).toHaveText('1,000#2');
  await page.keyboard.press('Delete');
  await expect(order).toHaveCount(0);
});

test('rows never move between the hover and the click, and follow the market afterwards', async ({
  terminal,
  page,
  host,
}) => {
  await terminal.open({ lines: QUOTES });
  const ladder = await terminal.show('ladder');
  const target = levelAt(ladder, '9.99').locator('.ladder-depth.bid');
  await target.hover();
  const before = await target.boundingBox();

  await host.enter('XYZ', 'cancel ask', 'sell 100 @ 10.32 on tsx broker=33', 'buy 100 @ 10.30 on tsx broker=7');
  await expect(page.getByTestId('best-bid')).toContainText('10.30');
  expect(await target.boundingBox()).toEqual(before);
  await page.mouse.down();
  await page.mouse.up();
  await expect(levelAt(ladder, '9.99').locator('.ladder-order')).toHaveText('100#1');

  await page.mouse.move(0, 0);
  await expect(levelAt(ladder, '10.30')).toBeVisible();
  await expect(target).toHaveCount(0);
});

test('the ladder adds up the orders at a price, and shows and moves a stop at its stop', async ({ terminal, page }) => {
  const own = ['buy 100 @ 9.99', 'buy 300 @ 9.99', 'buy 100 @ 9.99', 's: sell 200 @ 9.93 on tsx stop=9.95'];
  await terminal.open({ lines: [...QUOTES, ...own] });
  const desk = new Desk(page);
  const ladder = await terminal.show('ladder');
  const ownAt = (price) => levelAt(ladder, price).locator('.ladder-order');
  const choose = (name) => page.getByRole('dialog').getByRole('button', { name }).click();

  await expect(ladder.locator('.ladder-order')).toHaveText(['500(3)', '200STP']);
  await ownAt('9.95').locator('b').dragTo(levelAt(ladder, '9.97').locator('.ladder-own.ask'));
  await expect(desk.cell('s', 'stop')).toHaveText('9.97');
  await expect(desk.cell('s', 'price')).toHaveText('9.95');
  await desk.cell('s', 'side').click({ button: 'right' });
  await choose('Amend the stop');
  await expect(desk.cell('s', 'stop').locator('input')).toBeFocused();
  await page.keyboard.type('9.96\n');
  await expect(ownAt('9.96')).toHaveText('200STP');

  await ownAt('9.99').click({ button: 'right' });
  await choose('· 300');
  await expect(ownAt('9.99')).toHaveText('200(2)');
  await ladder.getByTitle('Cancel these 2 orders').click();
  await expect(ownAt('9.99')).toHaveCount(0);

  // The click that dismisses a menu sends nothing.
  await ladder.getByRole('button', { name: '500', exact: true }).click();
  const { x, y } = await levelAt(ladder, '10.06').locator('.ladder-depth.bid').boundingBox();
  await levelAt(ladder, '10.04').click({ button: 'right' });
  await page.mouse.click(x + 5, y + 5);
  await levelAt(ladder, '10.04').click({ button: 'right' });
  await choose('Buy 500 stop 10.04 · TSX');
  await expect(ladder.locator('.ladder-order')).toHaveText(['500STP', '200STP']);

  await page.getByRole('grid', { name: 'Offers', exact: true }).getByText('10.02').click({ button: 'right' });
  await choose('Buy 800 @ 10.02 · TSX · FAK');
  await expect(desk.outcome).toContainText('Traded 800 shares at 10.02 on TSX');
});
