import { clock } from '../../shared/market/time.ts';
import { Desk, QUOTES } from './desk.ts';
import { expect, test } from './fixtures.ts';

test('Help finds a term, opens a rule from its tag and draws the venues', async ({ terminal, page }) => {
  await terminal.open({ lines: QUOTES });
  const desk = new Desk(page);
  const help = page.getByRole('dialog', { name: 'Help' });

  await page.getByTestId('help').click();
  await page.keyboard.type('olbo');
  await expect(help.getByRole('definition').first()).toContainText('Opening Limit Bid/Offer');
  expect(await terminal.seriousViolations('dialog')).toEqual([]);
  await help.getByRole('radio', { name: 'Venues' }).click();
  await expect(help.locator('section', { hasText: 'unprotected' }).locator('b')).toHaveText(['Alpha-X']);
  await page.keyboard.press('Escape');

  await desk.type('buy 100 sdl');
  for (const tag of [desk.outcome.locator('.rule-chip'), terminal.panel('orders').getByText('sdl.retail-only')]) {
    await tag.click();
    await expect(help.getByText('An SDL order is rejected unless the account is retail.')).toBeInViewport();
    await page.keyboard.press('Escape');
  }
});

test('one click reaches an order’s hours, with the first orders in reach and none doubled', async ({
  terminal,
  page,
}) => {
  await terminal.open({ day: { start: clock(9, 45) }, lines: ['buy 100 @ 9.90'] });
  const desk = new Desk(page);
  const timer = page.getByRole('timer');
  const branch = page.getByTestId('branch');

  for (const quantity of ['300', '400']) {
    await desk.fill({ type: 'olbo', quantity });
    await expect(desk.preview).toContainText('This starts a branch');
    await desk.preview.getByRole('button', { name: 'Go back to 09:29:50' }).click();
    await expect(timer).toHaveText('09:29:50.000');
    await expect(branch).toContainText('The orders that you sent later are in the original.');
    await desk.order({});
    await desk.expectRows('orders', ['type', 'quantity', 'status'], [`OLBO ${quantity} Held`]);
    await desk.type('at 09:31');
    await expect(timer).toHaveText('09:31:00.000');
  }
  await branch.getByRole('button', { name: 'Back to the original' }).click();
  await desk.expectRows('orders', ['type', 'quantity'], ['OLBO 300']);
  await branch.getByRole('button', { name: 'Back to the original' }).click();
  await desk.expectRows('orders', ['type', 'status'], ['Limit Open']);

  await desk.type('cross 1000 x-moc');
  await desk.outcome.getByRole('button', { name: 'Skip ahead to 15:40' }).click();
  await expect(timer).toHaveText('15:40:00.000');
});

test('a resting order’s fill and expiry are announced, and nothing goes on saying that it is booked', async ({
  terminal,
  page,
  host,
}) => {
  await page.addInitScript(() => {
    window.notes = [];
    OscillatorNode.prototype.start = function () {
      window.notes.push(this.frequency.value);
    };
    OscillatorNode.prototype.stop = () => undefined;
  });
  await terminal.open({ lines: QUOTES });
  const desk = new Desk(page);
  const notice = page.locator('.notice');

  await desk.order({ quantity: '500', price: '10.01', venue: 'tsx' });
  await expect(desk.outcome).toContainText('Booked');
  await host.enter('XYZ', 'sell 200 @ 10.01 on tsx broker=9');
  for (const told of [notice, desk.outcome, desk.preview])
    await expect(told).toContainText('Working, with 300 XYZ left. Bought 200 XYZ, average 10.01.');

  await host.enter('XYZ', 'wait 1m', 'buy 100 @ 10.04 on omega broker=7');
  await expect(page.getByTestId('range')).toHaveText('High10.04Low10.01VWAP10.02');

  await page.getByTestId('main-menu').click();
  await page.getByRole('button', { name: 'Sound for fills' }).click();
  await host.enter('XYZ', 'at 16:10');
  await expect(notice).toContainText(['Expired, with 300 XYZ untraded.']);
  await expect(notice).toContainText('session.expiry');
  const [told, orders] = [await notice.last().boundingBox(), await terminal.panel('orders').boundingBox()];
  expect(told.y + told.height).toBeLessThan(orders.y);
  expect(await page.evaluate(() => window.notes), 'the sample, then the expiry').toEqual([880, 330]);
});
