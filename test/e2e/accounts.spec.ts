import { Desk, QUOTES } from './desk.ts';
import { expect, test } from './fixtures.ts';

test('a hard limit is set on screen, and names itself before and after an order is sent', async ({
  terminal,
  page,
}) => {
  await terminal.open({ lines: [...QUOTES, 'buy 2500'] });
  const desk = new Desk(page);
  await page.getByTestId('main-menu').click();
  await page.getByText('Account limits…').click();
  const size = page.getByLabel('CLIENT: Order size, in shares');
  await size.fill('lots');
  await expect(page.getByRole('button', { name: 'Save' })).toBeDisabled();
  await size.fill('1k');
  expect(await terminal.seriousViolations('dialog')).toEqual([]);
  await size.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();

  await desk.fill({ quantity: '1100', price: '9.90' });
  await expect(desk.preview).toContainText('The order size limit of CLIENT is 1,000 shares');
  await desk.type('buy 1100 at 9.90');
  await expect(desk.outcome).toContainText('the order size limit of CLIENT is 1,000 shares');
  await page.getByRole('radio', { name: 'FR' }).click();
  await expect(desk.outcome).toContainText('la limite de taille des ordres de CLIENT');

  await desk.type('liquider');
  await expect(desk.outcome).toContainText('3 ordres au marché');
  await expect(page.getByTestId('position')).toContainText('aucune position');
});

test('the day ends on its summary, and the next one has the position and the GTC order', async ({ terminal, page }) => {
  await terminal.open({ day: { date: '2026-03-13' }, lines: [...QUOTES, 'buy 300 account=principal'] });
  const desk = new Desk(page);
  const id = await desk.order({ quantity: '500', price: '9.90', account: 'HOUSE', lifetime: 'gtc' });
  await desk.type('at 17:00');
  const summary = page.getByRole('dialog', { name: 'Summary of Friday, March 13, 2026' });
  await expect(summary.getByRole('row', { name: 'HOUSE' })).toHaveText('HOUSEXYZ30010.043310.050.002.000.271.73');
  await expect(summary).toContainText(`${id}: buy 500 XYZ @ 9.90 gtc HOUSE`);
  expect(await terminal.seriousViolations('dialog')).toEqual([]);
  await page.keyboard.press('Escape');
  await desk.type('flatten');
  await expect(desk.outcome).toContainText('session.hours');
  await page.getByTestId('day-end').getByRole('button', { name: 'Next day' }).click();

  await expect(page.getByText('It is Monday, March 16, 2026')).toBeVisible();
  await expect(page.getByTestId('day-end')).toBeHidden();
  await desk.expectRows('orders', ['id', 'quantity', 'status'], [`${id} 500 Open`]);
  await terminal.show('positions');
  await desk.expectRows('positions', ['account', 'quantity', 'cost', 'open', 'today'], ['HOUSE 300 10.0433 2.00 0.00']);
});
