import { Desk, QUOTES } from './desk.ts';
import { expect, test } from './fixtures.ts';

test('a TWAP goes from the ticket, is paused, amended and resumed, and is measured and explained', async ({
  terminal,
  page,
}) => {
  await terminal.open({ lines: QUOTES });
  const desk = new Desk(page);
  await desk.fill({ type: 'twap', quantity: '1000' });
  await desk.field('until').fill('09:45');
  await expect(desk.preview).toContainText('Its end must be after 10:00');
  await desk.field('until').fill('10:10');
  const id = await desk.order({});
  await desk.expectRows('orders', ['id', 'type', 'quantity', 'status'], [`${id} TWAP 1,000 Open`]);
  await terminal
    .panel('orders')
    .getByRole('button', { name: `Children of ${id}` })
    .click();
  await desk.expectRows('orders', ['id', 'type'], [`${id} TWAP`, `${id}.1 Limit`]);

  const parents = await terminal.show('parents');
  const row = parents.locator('tbody tr');
  await parents.getByRole('button', { name: 'Pause' }).click();
  await expect(row).toContainText('Paused');
  await parents.getByRole('button', { name: 'Amend' }).click();
  await page.getByLabel('Total quantity').fill('200');
  await page.keyboard.press('Enter');
  await expect(row).toContainText('Buy 200 XYZ');
  await desk.type(`resume ${id.toLowerCase()}`);
  await expect(row).toContainText('Open');
  await desk.type('at 10:10');
  // It paid 10.04, against a midpoint of 10.02 on arrival.
  await expect(row).toContainText(/Filled.*10\.0400100\.0\+20\.00\.0/);
  await expect(parents.locator('.fills-plot circle')).toHaveCount(2);
  await expect(terminal.panel('why')).toContainText('Amended to a total of 200 shares');
  expect(await terminal.seriousViolations('[data-panel=parents]')).toEqual([]);

  const reports = await terminal.show('reports');
  await reports.getByRole('radio', { name: 'Benchmarks' }).click();
  await expect(reports.locator('tbody tr')).toContainText('19.96');
});

test('a parent is worked slice by slice, and a bracket follows its order', async ({ terminal, page }) => {
  await terminal.open({ lines: [...QUOTES, 'P: buy 1500 by-hand'] });
  const desk = new Desk(page);
  await (await terminal.show('parents')).getByRole('button', { name: 'Send a slice' }).click();
  const slice = await desk.order({ price: '9.99' });
  await desk.fill({ price: '9.98' });
  await expect(desk.preview).toContainText('1,000 is more than the 500');
  await desk.type('B: buy 100 target 10.20 stop-loss 9.50');
  await terminal.show('orders');
  await desk.expectRows(
    'orders',
    ['id', 'type', 'price', 'stop'],
    ['B.exit Bracket 10.20 9.50', 'B.exit.1 Limit 10.20', 'P By hand', `${slice} Limit 9.99`, 'B Market'],
  );
});
