import { Desk, QUOTES } from './desk.ts';
import { expect, test } from './fixtures.ts';

test('an order’s whole life is driven from the keyboard', async ({ terminal, page }) => {
  await terminal.open({ lines: QUOTES });
  const desk = new Desk(page);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const expectOrders = (...rows) => desk.expectRows('orders', ['side', 'quantity', 'price', 'status'], rows);

  await press('n');
  await expect(desk.field('symbol')).toHaveValue('PNY');
  await press('Shift+N', 'b');
  await expect(desk.field('quantity')).toBeFocused();
  await press('4', '0', '0', 'Tab', 'ArrowUp', 'Enter');
  await expectOrders('Buy 400 10.01 Open');

  await press('Escape', 'o', ...Array(6).fill('ArrowRight'), '5');
  await expect(page.locator('.order-editor')).toBeFocused();
  await press('0', '0', 'Enter');
  await expectOrders('Buy 500 10.01 Open');
  await press('ArrowRight', 'Enter');
  await expect(page.locator('.order-editor')).toBeFocused();
  await page.keyboard.type('10,04');
  await press('Enter');
  await expectOrders('Buy 500 10.04 Part filled');
  await press('Delete');
  await expectOrders('Buy 500 10.04 Cancelled');

  await press('p');
  await desk.expectRows('positions', ['symbol', 'quantity'], ['XYZ 200']);
  await expect(page.getByTestId('best-ask')).toContainText('10.05');
  await press('Alt+t');
  await desk.expectRows('positions', ['quantity'], ['300']);
  await press('Alt+o', 'Alt+l');
  await desk.expectRows('positions', ['quantity'], ['0']);
  await press('Alt+b', 'Alt+x', 'o');
  await expectOrders(
    'Buy 100 10.00 Cancelled',
    'Sell 300 Filled',
    'Sell 100 10.05 Cancelled',
    'Buy 100 10.05 Filled',
    'Buy 500 10.04 Cancelled',
  );
});

test('Space opens an order at the foot of the grid, with its routes in sight', async ({ terminal, page }) => {
  const later = Array(3).fill('buy 100 @ 9.90 on tsx');
  await terminal.open({ lines: [...QUOTES, ...later, 'a: buy 300 @ 10.05', ...later] });
  const desk = new Desk(page);
  await desk.cell('a', 'symbol').click();
  await expect(terminal.panel('why').getByRole('textbox')).toHaveValue('a');
  await page.keyboard.press('Space');
  for (const row of ['a/1', 'a']) await expect(desk.cell(row, 'venue')).toBeInViewport({ ratio: 0.9 });
});

test('the command bar completes, points at a wrong word, shows the outcome and remembers', async ({
  terminal,
  page,
}) => {
  await terminal.open({ lines: QUOTES });
  const desk = new Desk(page);
  const { keyboard } = page;

  await keyboard.type('/bu');
  await keyboard.press('Tab');
  await keyboard.type('250 on al');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText(['alpha', 'alpha-x', 'alpha-drk']);
  await keyboard.press('Tab');
  await keyboard.type('anonymus');
  await keyboard.press('Enter');
  await expect(page.locator('.command-error mark')).toHaveText('anonymus');
  await expect(desk.outcome).toContainText('"anonymus" is not an order word');

  // The wrong word is selected, so typing replaces it.
  await keyboard.type('fak');
  await keyboard.press('Enter');
  await expect(desk.outcome).toContainText('Traded 250 shares at 10.04 on Omega and Alpha.');
  await desk.type('cancel nothing');
  await expect(desk.outcome).toContainText('order.done');

  await expect.poll(() => terminal.stored('command-history')).toContain('cancel nothing');
  await terminal.load();
  await desk.command.press('ArrowUp');
  await keyboard.press('ArrowUp');
  await expect(desk.command).toHaveValue('buy 250 on alpha fak');
});

test('hot keys are listed, can be changed, are kept, and work in a popped-out window', async ({ terminal, page }) => {
  await terminal.open({ lines: QUOTES });
  const list = page.getByRole('dialog', { name: 'Hot keys' });

  await page.keyboard.press('?');
  await list.getByRole('button', { name: 'Join the bid' }).click();
  await page.keyboard.press('Control+c');
  await expect(list).toContainText('Ctrl+C is needed');
  await page.keyboard.press('F8');
  await expect(list.getByRole('button', { name: 'Join the bid' })).toContainText('F8');
  await list.getByRole('combobox').selectOption('3');
  expect(await terminal.seriousViolations('dialog')).toEqual([]);
  await expect.poll(() => terminal.stored('hot-keys.lots')).toBe('3');
  await terminal.load();

  const opening = page.waitForEvent('popup');
  const group = page.locator('.dv-groupview', { has: terminal.panel('orders') });
  await group.hover();
  await group.getByRole('button', { name: 'Pop out' }).click();
  const popout = await opening;
  await popout.getByPlaceholder('Filter').click();
  await popout.keyboard.press('Alt+b');
  await popout.keyboard.press('F8');
  await new Desk(popout).expectRows('orders', ['side', 'quantity', 'price'], ['Buy 300 10.00']);

  await popout.keyboard.press('Escape');
  await popout.keyboard.press('?');
  await expect(popout.getByRole('dialog', { name: 'Hot keys' })).toBeVisible();
});

test('the command bar takes a trader’s shorthand, and a second slash', async ({ terminal, page }) => {
  await terminal.open({ lines: QUOTES });
  const desk = new Desk(page);
  for (const line of ['buy 2k at 9.90 account=house', 'buy 1000 moc', 'b 200 mkt', 'cancel o6']) {
    await page.keyboard.type(`/${line}\n`);
    await expect(desk.command).toHaveValue('');
  }
  const columns = ['id', 'quantity', 'status', 'account'];
  await desk.expectRows('orders', columns, [
    'O8 200 Filled CLIENT',
    'O7 1,000 Open CLIENT',
    'O6 2,000 Cancelled HOUSE',
  ]);
  await desk.type('cancel all');
  await expect(desk.outcome).toContainText('Sent a cancel for 1 order.');
  await desk.type('flatten');
  await expect(page.getByTestId('position')).toContainText('XYZ no position P&L −$8.54');
  await desk.type('pny');
  await expect(page.getByTestId('position')).toContainText('PNY no position');
});
