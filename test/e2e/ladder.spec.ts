import { parsePrice } from '../../shared/market/price.ts';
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
