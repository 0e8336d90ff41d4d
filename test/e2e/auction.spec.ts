import { clock } from '../../shared/market/time.ts';
import { expect, test } from './fixtures.ts';

const QUOTES = ['buy 500 @ 10.00 on tsx broker=7', 'sell 500 @ 10.04 on tsx broker=9'];

test('the Auction panel shows the closing imbalance, and a halt with its reopening', async ({ terminal, page }) => {
  const closing = ['buy 900 on tsx moc broker=7', 'sell 600 @ 10.02 on tsx loc broker=9', 'at 15:51'];
  await terminal.open({ day: { profile: '2024', start: clock(15, 45) }, lines: [...QUOTES, ...closing] });
  const auction = await terminal.show('auction');
  await expect(auction).toContainText(/Imbalance period.*300 to buy.*Near price10\.04/);

  await page.getByRole('button', { name: 'Venues in XYZ' }).click();
  await page.getByRole('button', { name: 'Regulatory halt of XYZ' }).click();
  await page.keyboard.press('Escape');
  await expect(terminal.panel('quote')).toContainText('Halted');
  await expect(auction).toContainText(/TSX reopening.*XYZ is halted/);

  await auction.getByRole('button', { name: 'End the halt' }).click();
  await expect(terminal.panel('quote')).not.toContainText('Halted');
});
