import { clock } from '../../shared/market/time.ts';
import { enter } from '../../shared/protocol/orders.ts';
import { Desk, QUOTES } from './desk.ts';
import { expect, holdSocket, rowsOf, test } from './fixtures.ts';

test.describe('a first launch', () => {
  test.use({ serveFlags: [] });

  test('shows a market that is already moving', async ({ terminal, page }) => {
    await terminal.open({ day: null });
    await expect(page.getByText('SIMULATED')).toBeVisible();
    await expect.poll(() => rowsOf(page, 'Bids')).not.toEqual([]);
    await expect.poll(() => rowsOf(page, 'Time & sales')).not.toEqual([]);
    const tape = await rowsOf(page, 'Time & sales');
    await page.getByLabel('Speed').selectOption('10×');
    await expect.poll(() => rowsOf(page, 'Time & sales')).not.toEqual(tape);
    await page.getByRole('button', { name: 'Pause the clock' }).click();
    await expect(page.getByRole('button', { name: 'Run the clock' })).toBeVisible();
  });
});

test('the clock jumps forward, and branches to go back', async ({ terminal, page }) => {
  await terminal.open({ day: { start: clock(9) } });
  await page.getByRole('button', { name: 'Jump' }).click();
  await page.getByRole('button', { name: 'Midday' }).click();
  await expect(page.getByRole('timer')).toHaveText('12:00:00.000');

  await page.getByRole('button', { name: 'Jump' }).click();
  const time = page.getByLabel('Jump to a time');
  await time.fill('9:61');
  await time.press('Enter');
  await expect(time).toHaveAccessibleDescription(/"9:61" is not a time of day/);
  await time.fill('9:15');
  await time.press('Enter');
  await expect(page.getByRole('timer')).toHaveText('09:15:00.000');
  await expect(page.getByText('Branch from 09:15')).toBeVisible();
});

test('the layout, theme, language and symbol survive a restart', async ({ terminal, page, host }) => {
  await terminal.open();
  await terminal.panel('watchlist').getByText('PNY').click();
  await page.getByTestId('layout-menu').click();
  await page.getByRole('button', { name: 'Support', exact: true }).click();
  await terminal.show('chart');
  const box = await terminal.panel('chart').boundingBox();
  await page.mouse.move(box.x + box.width + 1, box.y + 150);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width - 80, box.y + 150);
  await page.mouse.up();
  await page.getByRole('tab', { name: 'Auction' }).dragTo(page.getByRole('tab', { name: 'Orders' }));
  await page.getByRole('button', { name: 'Switch to the light theme' }).click();
  await page.getByRole('radio', { name: 'FR', exact: true }).click();
  await expect(page.getByRole('tab', { name: 'Graphique' })).toBeVisible();

  const arrangement = () =>
    page
      .locator('.dv-groupview')
      .evaluateAll((groups) =>
        groups
          .map((group) =>
            [
              Math.round(group.clientWidth / 10),
              ...[...group.querySelectorAll('.dock-tab')].map((tab) => tab.textContent),
            ].join(),
          )
          .sort(),
      );
  await expect.poll(async () => (await terminal.panel('chart').boundingBox()).width).toBeLessThan(box.width - 50);
  await expect.poll(async () => (await arrangement()).join(' ')).toMatch(/Enchère,Ordres|Ordres,Enchère/);
  const before = await arrangement();
  await expect.poll(() => terminal.stored('layout')).toMatch(/"auction","orders"|"orders","auction"/);
  await expect.poll(() => terminal.stored('language')).toBe('"fr"');

  await page.goto('about:blank');
  await host.restart();
  await terminal.load();
  await expect.poll(arrangement).toEqual(before);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(terminal.panel('quote')).toContainText('PNY');
});

test('a layout and a scenario changed just before the page closes are kept', async ({ terminal, page }) => {
  await page.clock.install();
  await terminal.open({ preferences: { 'layout.preset': 'support' } });
  const editor = page.getByRole('textbox', { name: 'Scenario text' });
  await editor.click();
  await expect(page.getByRole('tab', { name: 'Auction' })).toBeVisible();
  // With the page's timers stopped, only the closing can save them.
  await page.clock.pauseAt(Date.now() + 3_600_000);
  const stored = () => terminal.stored('layout');
  await expect.poll(stored).toContain('"auction"');
  await page.keyboard.press('Enter');
  await expect(page.locator('.scenario-name')).toContainText('•');
  await page.getByRole('tab', { name: 'Auction' }).locator('.dock-tab-close').dispatchEvent('click');
  await expect(page.getByRole('tab', { name: 'Auction' })).toHaveCount(0);
  await page.goto('about:blank');
  await expect.poll(stored).not.toContain('"auction"');
  await expect.poll(() => terminal.stored('scenario.draft')).toContain('"unsaved":true');
});

test('a panel pops out to a live window and docks again; a damaged layout gives way to the preset', async ({
  terminal,
  page,
  host,
}) => {
  await host.restart();
  await terminal.open({ preferences: { layout: { format: 1, dock: { grid: 'damaged' } } } });
  const opened = page.waitForEvent('popup');
  await page
    .locator('.dv-groupview', { has: terminal.panel('level2') })
    .getByRole('button', { name: 'Pop out to a window' })
    .click();
  const popout = await opened;
  await host.enter('XYZ', 'buy 300 @ 9.99 on tsx broker=7');
  await expect.poll(() => rowsOf(popout, 'Bids')).toEqual(['TMX 007 300 9.99']);
  await page.getByRole('button', { name: 'Switch to the light theme' }).click();
  await expect(popout.locator('[data-panel=level2]')).toHaveCSS('background-color', 'rgb(255, 255, 255)');

  await host.kill();
  await expect(popout.locator('body')).toHaveAttribute('data-warning', 'Connection lost.');
  await host.start(['--paused']);
  await expect(popout.locator('body')).not.toHaveAttribute('data-warning');

  await popout.getByRole('button', { name: 'Dock in the main window' }).dispatchEvent('click');
  await expect.poll(() => rowsOf(page, 'Bids')).toEqual(['TMX 007 300 9.99']);
});

test('a lost connection is shown, blocks orders and mends itself', async ({ terminal, page, host }) => {
  await host.restart();
  await terminal.open({ lines: ['buy 200 @ 9.98 on tsx'] });
  await expect.poll(() => rowsOf(page, 'Bids')).toEqual(['TMX 100 200 9.98']);
  await host.kill();
  await expect(page.locator('.alarm')).toContainText('Connection lost.');
  await expect(page.locator('.ticket-send')).toBeDisabled();
  await page.getByRole('button', { name: 'Switch to the light theme' }).click();

  await host.start(['--paused']);
  await expect(page.locator('.alarm')).toBeHidden();
  await host.enter('XYZ', 'buy 100 @ 9.99 on tsx');
  await expect.poll(() => rowsOf(page, 'Bids')).toEqual(['TMX 100 100 9.99', 'TMX 100 200 9.98']);
  await expect.poll(() => terminal.stored('theme')).toBe('"light"');
});

test('a host that hangs is shown and blocks orders, and its late answer still arrives', async ({ terminal, page }) => {
  const { seen, release } = await holdSocket(page, enter.name);
  await terminal.open({ lines: QUOTES, preferences: { 'connection.patience': 0.5 } });
  const desk = new Desk(page);
  // It waits for a button that is enabled and clicks in one turn, so that a starved host cannot block the order.
  await page.waitForFunction(() => {
    const send = document.querySelector('.ticket-send:enabled');
    send?.click();
    return send;
  });
  await expect.poll(() => seen.requests).toContain(enter.name);
  await expect(page.locator('.alarm')).toContainText('The market is not answering.');
  await expect(desk.send).toBeDisabled();
  await desk.type('buy 100 @ 9.99');
  await expect(desk.outcome).toContainText('not answering');

  release();
  await expect(desk.ticket).toHaveAttribute('data-phase', 'sent');
  await expect(page.locator('.alarm')).toBeHidden();
  await desk.expectRows('orders', ['price'], ['10.00']);
  expect(seen.sockets).toBe(1);
});

test('the host’s word that trading has stopped is shown, with a way to try again', async ({ terminal, page }) => {
  const asked = [];
  await page.routeWebSocket(/socket/, (route) => {
    const server = route.connectToServer();
    route.onMessage((message) => {
      asked.push(JSON.parse(message).name);
      server.send(message);
    });
    server.onMessage((message) =>
      route.send(message.replace('"fault":null', '"fault":{"en":"The disk is full.","fr":"Le disque est plein."}')),
    );
  });
  await terminal.open();
  await expect(page.locator('.alarm')).toContainText('Trading has stopped.The disk is full.');
  await expect(page.getByRole('button', { name: 'Run the clock' })).toBeDisabled();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect.poll(() => asked).toContain('day.retry');
});
