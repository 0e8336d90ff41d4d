import { clock } from '../../shared/market/time.ts';
import { rewindLeave, rewindTo } from '../../shared/protocol/clock.ts';
import { Desk, QUOTES } from './desk.ts';
import { expect, test } from './fixtures.ts';

test('the ticket shows one type’s fields, and says what the order would do', async ({ terminal, page }) => {
  await terminal.open({ lines: QUOTES });
  const desk = new Desk(page);
  const venues = ['Router', 'TSX', 'Alpha', 'Alpha-X', 'Alpha DRK', 'Omega', 'Chi-X'];
  await expect(desk.field('venue').locator('option')).toHaveText(venues);
  const line = page.locator('.ticket-line');

  await page.getByRole('grid', { name: 'Offers', exact: true }).getByText('10.05').click();
  await expect(line).toHaveText('buy 100 XYZ @ 10.05 on tsx');

  await desk.fill({ venue: 'smart', quantity: '350' });
  await expect(desk.preview.getByRole('listitem')).toHaveText([
    '350 = 300 in board lots + 50 odd',
    'Trades 200 10.04 Omega',
    'Trades 100 10.05 TSX',
    'Trades 50 10.05 Alpha dealer',
  ]);
  await expect(desk.preview).toContainText('Value $3,515.50 Fee $0.40');

  await desk.fill({ type: 'dark' });
  await expect(desk.field('price')).toHaveCount(0);
  await expect(desk.preview).toContainText('lot.board-only');
  await desk.send.click();
  await expect(desk.ticket).toHaveAttribute('data-phase', 'rejected');
  await desk.fill({ quantity: '300', offset: '10' });
  await expect(desk.preview.getByRole('listitem')).toHaveText(['Rests 300 10.004 IntraSpread']);
  await expect(line).toHaveText('buy 300 XYZ dark offset=10');

  await desk.fill({ type: 'smart-limit', price: '10.01' });
  await expect(desk.field('offset')).toHaveCount(0);
  await expect(desk.preview.getByRole('listitem')).toHaveText([
    'Takes 3 ms to reach Alpha-X.',
    'Rests 300 10.01 Alpha-X',
  ]);
});

test('a loaded ticket starts afresh, and its button hides nothing', async ({ terminal, page, host }) => {
  await terminal.open({ lines: QUOTES });
  const desk = new Desk(page);
  const button = desk.send.locator('> *');

  await host.enter('XYZ', 'buy 100 @ 10.01 on tsx broker=7');
  await expect(desk.field('price')).toHaveValue('10.01');

  await desk.fill({ type: 'stop-limit', side: 'Sell', stop: '9.90', price: '9.85', quantity: '300' });
  const whyHeight = async () => (await terminal.panel('why').boundingBox()).height;
  const before = await whyHeight();
  await desk.ticket.getByRole('button', { name: 'Instructions' }).click();
  for (const field of await desk.ticket.locator('.ticket-form :is(input, select)').all())
    await expect(field).toBeInViewport({ ratio: 1 });
  await desk.field('anonymous').check();
  await desk.ticket.getByRole('button', { name: 'Instructions' }).click();
  await expect.poll(whyHeight).toBe(before);
  await expect(button).toHaveText(['Sell 300 XYZ stop 9.90 @ 9.85', 'Stop limit · TSX · Anonymous · CLIENT']);
  await desk.order({});
  await page.getByRole('grid', { name: 'Bids', exact: true }).getByText('10.00').click();
  await expect(button).toHaveText(['Sell 100 XYZ @ 10.00', 'Limit · TSX · CLIENT']);

  await desk.order({ type: 'market', venue: 'smart' });
  await page.keyboard.press('b');
  await expect(button).toHaveText(['Buy 100 XYZ @ 10.00', 'Limit · Router · CLIENT']);

  await desk.order({ type: 'sdl' });
  await desk.order({ type: 'limit', price: '9.95', account: 'HOUSE' });
  await desk.order({ type: 'iceberg', quantity: '500' });
  await desk.order({ type: 'on-close' });
  await desk.expectRows(
    'orders',
    ['type', 'venue', 'account'],
    [
      'On close TSX CLIENT',
      'Iceberg TSX CLIENT',
      'Limit Router HOUSE',
      'SDL IntraSpread RETAIL',
      'Market Router CLIENT',
      'Stop limit TSX CLIENT',
    ],
  );
});

test('0,50 is fifty cents, 1 000 a thousand, and what is ambiguous is refused', async ({ terminal, page }) => {
  await terminal.open({ lines: QUOTES, preferences: { language: 'fr' } });
  const desk = new Desk(page);
  await desk.order({ symbol: 'PNY', quantity: '1 000', price: '0,50' });
  await desk.order({ quantity: '1,000', price: '0.50' });
  await desk.expectRows('orders', ['quantity', 'price'], ['1 000 0,50', '1 000 0,50']);

  await desk.fill({ price: '1,500' });
  await expect(desk.preview).toContainText('ambigu');
  await expect(desk.field('price')).toHaveAttribute('aria-invalid', 'true');
  await expect(desk.send).toBeDisabled();
});

test('a repeated Enter, a double click and a held key each send one order', async ({ terminal, page }) => {
  await terminal.open({ lines: QUOTES });
  const desk = new Desk(page);
  const { keyboard } = page;

  await desk.fill({ quantity: '100', price: '9.91' });
  await keyboard.press('Enter');
  await keyboard.press('Enter');
  await expect(desk.ticket).toHaveAttribute('data-phase', 'sent');
  await keyboard.press('Enter');

  await desk.fill({ price: '9.92' });
  await desk.send.dblclick({ delay: 50 });

  await desk.type('buy 100 @ 9.93');
  await keyboard.press('Enter');

  await keyboard.down('Alt');
  for (let repeat = 0; repeat < 20; repeat++) await keyboard.down('b');
  await keyboard.up('b');
  await keyboard.up('Alt');

  // Asking for it is the one way to send the same ticket again.
  await expect(desk.ticket).toHaveAttribute('data-phase', 'sent');
  await desk.field('price').press('Control+Enter');
  await desk.type('buy 100 @ 9.99');
  await desk.expectRows('orders', ['price'], ['9.99', '9.92', '10.00', '9.93', '9.92', '9.91']);
});

test('an order beyond a limit waits for confirmation, however it is sent', async ({ terminal, page }) => {
  await terminal.open({ lines: QUOTES });
  const desk = new Desk(page);
  const question = page.getByRole('dialog', { name: 'Confirm this order' });

  await desk.fill({ price: '100.00' });
  await page.keyboard.press('Enter');
  await expect(question).toContainText('896.1% away from the market at 10.04');
  await page.keyboard.press('Enter');
  await expect(desk.ticket).toHaveAttribute('data-phase', 'confirming');
  await page.keyboard.press('Escape');
  await expect(desk.ticket).toHaveAttribute('data-phase', 'editing');
  await expect(desk.field('price')).toBeFocused();

  await desk.ticket.getByRole('button', { name: 'Limits' }).click();
  await page.getByLabel('Size, in shares').fill('50');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('Alt+b');
  await expect(question).toContainText('100 shares is above your limit of 50');
  await question.getByRole('button', { name: 'Send anyway' }).click();
  await desk.expectRows('orders', ['id', 'quantity', 'price'], ['O6 100 10.00']);

  await desk.type('amend O6 qty=200');
  await question.getByRole('button', { name: 'Go back' }).click();
  await expect(desk.command).toHaveValue('amend O6 qty=200');
  await expect(desk.cell('O6', 'quantity')).toHaveText('100');
});

test('nothing is sent from the past or without a connection', async ({ terminal, page, host }) => {
  await terminal.open({ lines: [...QUOTES, 'at 10:01'] });
  const desk = new Desk(page);

  await host.ask(rewindTo, { time: clock(10, 0, 30) });
  await expect(desk.ticket).toHaveAttribute('data-phase', 'rewound');
  await expect(desk.send).toBeDisabled();
  await host.ask(rewindLeave, {});

  await host.stop();
  await expect(desk.ticket).toHaveAttribute('data-phase', 'disconnected');
  await expect(desk.send).toBeDisabled();
  await page.keyboard.press('Alt+t');
  await desk.type('buy 100 @ 9.99');
  await expect(desk.outcome).toContainText('Not connected');

  await host.start(['--paused']);
  await expect(desk.ticket).toHaveAttribute('data-phase', 'editing');
  await desk.command.press('Enter');
  await desk.expectRows('orders', ['price'], ['9.99']);
});
