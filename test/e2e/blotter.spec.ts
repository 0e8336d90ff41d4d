import { readFileSync } from 'node:fs';
import { Desk, QUOTES } from './desk.ts';
import { expect, test } from './fixtures.ts';

async function exported(page, panel) {
  const download = page.waitForEvent('download');
  await panel.getByRole('button', { name: /CSV/ }).click();
  return readFileSync(await (await download).path(), 'utf8');
}

test('orders open to their parts, sort, filter, and are amended and cancelled in place', async ({
  terminal,
  page,
  host,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await terminal.open({
    lines: [...QUOTES, 'a: buy 350 @ 10.04', 'b: buy 100 @ 9.90 on tsx', 'c: sell 900 @ 10.10 on tsx'],
  });
  const desk = new Desk(page);
  const orders = terminal.panel('orders');

  await orders.getByRole('button', { name: 'Parts of a' }).click();
  await orders.locator('.ag-header-cell[col-id=quantity]').getByText('Quantity').click();
  const parts = [
    'a Limit Router 350 200',
    'Board part Router 300 200',
    'Routed Omega 200 200',
    'Routed TSX 100 0',
    'Odd part Router 50 0',
    'Routed Alpha 50 0',
  ];
  const columns = ['id', 'type', 'venue', 'quantity', 'filled'];
  await desk.expectRows('orders', columns, ['b Limit TSX 100 0', ...parts, 'c Limit TSX 900 0']);
  await orders.getByPlaceholder('Filter').fill('router');
  await desk.expectRows('orders', columns, parts);
  await orders.getByPlaceholder('Filter').fill('');
  await orders.getByRole('button', { name: 'Parts of a' }).click();
  await desk.expectRows('orders', ['id'], ['b', 'a', 'c']);

  // An order that arrives meanwhile moves the rows, and must not change which order is amended or chosen.
  await desk.edit('c', 'price', '10.2');
  await host.enter('XYZ', 'd: buy 100 @ 9.80 on tsx');
  await expect(terminal.panel('level2')).toContainText('9.80');
  await page.keyboard.type('5');
  await page.keyboard.press('Enter');
  await expect(desk.cell('c', 'price')).toHaveText('10.25');
  await host.enter('XYZ', 'e: buy 100 @ 9.70 on tsx');
  await expect(desk.cell('e', 'status')).toHaveText('Open');
  await expect(orders.locator('.ag-row-selected').first()).toHaveAttribute('row-id', 'c');
  await expect(desk.cell('c', 'price')).toBeFocused();
  await page.keyboard.press('Delete');
  await expect(desk.cell('c', 'status')).toHaveText('Cancelled');

  // Leaving the cell sends nothing, and the market's refusal leaves the row as it was.
  await desk.edit('b', 'quantity', '700');
  await desk.edit('a', 'quantity', '200');
  await page.keyboard.press('Enter');
  await expect(desk.outcome).toContainText('amend.quantity');

  await orders.getByRole('radio', { name: 'Working' }).click();
  await desk.expectRows('orders', ['id'], ['e', 'd', 'b', 'a']);
  await orders.getByRole('button', { name: 'Cancel d' }).dblclick({ delay: 50 });
  await desk.expectRows('orders', ['id', 'quantity'], ['e 100', 'b 100', 'a 350']);
  await orders.getByRole('button', { name: 'Cancel all', exact: true }).click();
  await expect(orders).toContainText('No order matches.');
});

test('fills show venue, fee and improvement, and positions add them up and flatten', async ({ terminal, page }) => {
  await terminal.open({ lines: [...QUOTES, 'sell 500 dark broker=9', 'a: buy 500 sdl account=retail', 'b: buy 300'] });
  const desk = new Desk(page);
  const fills = await terminal.show('fills');
  const columns = ['order', 'quantity', 'price', 'venue', 'fee', 'improvement'];
  const rows = ['b 100 10.05 TSX 0.27 0.00', 'b 200 10.04 Omega 0.00 0.00', 'a 500 10.02 IntraSpread 0.20 10.00'];
  await desk.expectRows('fills', columns, rows);
  await expect(fills.locator('.toolbar')).toContainText('Fees $0.47');

  await fills.getByText('IntraSpread').click();
  await expect(terminal.panel('why')).toContainText('as an SDL order');
  await fills.locator('.ag-header-cell[col-id=price]').hover();
  await fills.locator('.ag-header-cell[col-id=price] .ag-header-cell-filter-button').click();
  await page.getByRole('textbox', { name: 'Filter Value' }).first().fill('10,04');
  await desk.expectRows('fills', columns, [rows[1]]);
  await page.keyboard.press('Escape');
  await terminal.show('orders');
  await expect(terminal.panel('orders').locator('.ag-row-selected').first()).toHaveAttribute('row-id', 'a');

  const positions = await terminal.show('positions');
  const figures = ['account', 'quantity', 'cost', 'realised', 'open', 'fees', 'net'];
  const retail = 'RETAIL 500 10.02 0.00 15.00 0.20 14.80';
  await desk.expectRows('positions', figures, ['CLIENT 300 10.0433 0.00 2.00 0.27 1.73', retail]);
  await expect(page.getByTestId('position')).toHaveText('XYZ +800 in 2 accounts P&L +$16.53 Day +$16.53');
  await positions.getByRole('button', { name: 'Flatten XYZ in CLIENT' }).dblclick();
  const client = 'CLIENT 0 −13.00 0.00 1.08 −14.08';
  await desk.expectRows('positions', figures, [client, 'RETAIL 500 10.02 0.00 −10.00 0.20 −10.20']);
  await expect(page.getByTestId('position')).toContainText('XYZ +500 @ 10.02 RETAIL');

  // CLIENT is selected, and RETAIL holds the shares.
  await desk.type('sell 100 @ 10.10');
  await expect(desk.outcome).toContainText('CLIENT holds no XYZ, and this sale is not marked short.');
  await page.keyboard.press('Alt+L');
  await desk.expectRows('positions', figures, [client, 'RETAIL 0 −10.00 0.00 1.55 −11.55']);
  await terminal.show('orders');
  await desk.expectRows('orders', ['status'], ['Filled', 'Open', 'Filled', 'Filled', 'Filled']);
});

test('users’ text stays text on the screen and in a CSV file, in either language', async ({ terminal, page }) => {
  await terminal.open({
    lines: [...QUOTES, 'at 10:05', '<b>x: buy 100 @ 9.90', '=1+1: buy 100 @ 10.01 on tsx', 'sell 100 broker=7'],
  });
  const desk = new Desk(page);
  await desk.expectRows('orders', ['id'], ['=1+1', '<b>x']);
  expect((await exported(page, terminal.panel('orders'))).split('\r\n')[1]).toBe(
    "'=1+1,10:05:00.000,XYZ,Buy,Limit,TSX,100,10.01,100,0,10.01,Filled,CLIENT,",
  );

  const fills = await terminal.show('fills');
  await page.getByRole('radio', { name: 'FR' }).click();
  await desk.expectRows('fills', ['fee'], ['−0,23']);
  expect(await exported(page, fills)).toBe(
    '\uFEFFHeure;Ordre;Symbole;Sens;Quantité;Prix;Marché;Liquidité;Condition;Contrep.;Compte;Frais;Amélioration\r\n' +
      "10:05:00,000;'=1+1;XYZ;Achat;100;10,01;TSX;Apport;;007;CLIENT;-0,23;\r\n",
  );
});
