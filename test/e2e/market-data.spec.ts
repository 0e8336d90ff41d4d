import { readFileSync } from 'node:fs';
import { clock } from '../../shared/market/time.ts';
import { expect, rowsOf, test } from './fixtures.ts';

const QUOTES = ['buy 1500 @ 10.00 on tsx broker=7', 'sell 800 @ 10.02 on alpha broker=33'];

test('the Watchlist shows Level 1, links the other panels and exports itself', async ({ terminal, page }) => {
  await terminal.open({ lines: [...QUOTES, 'buy 1000 PNY @ 0.395 on alpha broker=9', 'buy 100 @ 10.02 on alpha'] });
  const watchlist = terminal.panel('watchlist');
  await expect(watchlist.locator('[row-id=XYZ] .ag-cell')).toHaveText([
    'XYZ',
    '1,500',
    '10.00',
    '10.02',
    '700',
    '10.02',
    '+0.20',
    '100',
    '100',
    'Open',
  ]);
  await expect(page.getByTestId('best-ask')).toContainText(/700\s*10\.02/);

  await watchlist.getByText('PNY').click();
  await expect(terminal.panel('quote')).toContainText(/Lot 500\s*PNY/);
  await expect.poll(() => rowsOf(page, 'Bids')).toEqual(['ALF 009 1,000 0.395']);
  await page.keyboard.press('ArrowUp');
  await expect(terminal.panel('quote')).toContainText('XYZ');

  const download = page.waitForEvent('download');
  await watchlist.getByRole('button', { name: 'Export as CSV' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain(
    '\r\nXYZ,1500,10.00,10.02,700,10.02,0.2,100,100,Open\r\n',
  );
});

test('Level 2 marks own orders and unprotected books, keeps odd lots apart and loads the ticket', async ({
  terminal,
  page,
}) => {
  const more = [
    'buy 200 @ 10.00 on omega',
    'buy 300 @ 10.01 on alpha-x broker=12 anonymous',
    'buy 45 @ 10.01 on omega broker=7',
    'wait 5ms',
  ];
  await terminal.open({ lines: [...QUOTES, ...more] });
  const level2 = terminal.panel('level2');
  await expect
    .poll(() => rowsOf(page, 'Bids'))
    .toEqual(['ALX† 001 300 10.01', 'TMX 007 1,500 10.00', 'OMG 100 200 10.00']);
  await expect(level2.getByTitle('Your order')).toContainText('OMG');
  await expect.poll(() => rowsOf(page, 'Odd-lot bids')).toEqual(['OMG 007 45 10.01']);
  await expect(page.getByTestId('best-bid')).toContainText(/1,700\s*10\.00/);

  const ticket = terminal.panel('ticket');
  await level2.getByRole('gridcell', { name: '45', exact: true }).click();
  await expect(ticket).toContainText('sell 45 XYZ @ 10.01 on omega');
  await page.getByRole('grid', { name: 'Offers', exact: true }).press('Enter');
  await expect(ticket).toContainText('buy 100 XYZ @ 10.02 on alpha');

  await level2.getByRole('radio', { name: 'By price' }).click();
  await expect.poll(() => rowsOf(page, 'Bids')).toEqual(['ALX† 300 10.01', 'TMX OMG 1,700 10.00']);
  await level2.getByLabel('Venue', { exact: true }).selectOption('TSX');
  await expect.poll(() => rowsOf(page, 'Bids')).toEqual(['TMX 1,500 10.00']);
});

test.describe('on a computer in Tokyo', () => {
  test.use({ timezoneId: 'Asia/Tokyo' });

  test('the clock, the tape and the chart keep Toronto’s hours', async ({ terminal, page, host }) => {
    await page.addInitScript(() => {
      const fillText = CanvasRenderingContext2D.prototype.fillText;
      window.painted = [];
      CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
        window.painted.push(text);
        fillText.call(this, text, ...place);
      };
    });
    const trades = [
      'at 10:14:07.250',
      'buy 30 @ 10.02 on alpha',
      'sell 500 dark broker=5',
      'buy 200 sdl account=retail',
      'at 10:15',
      'cross 1000 @ 10.01 on omega broker=9',
    ];
    await terminal.open({ lines: QUOTES });
    await host.enter('XYZ', ...trades);
    await expect(page.getByRole('timer')).toHaveText('10:15:00.000');
    await expect
      .poll(() => rowsOf(page, 'Time & sales'))
      .toEqual([
        '10:15:00.000 10.01 1,000 009 009 OMG XT',
        '10:14:07.250 10.01 200 100 005 ISP Dark',
        '10:14:07.250 10.02 30 100 090 ALF Odd',
      ]);
    await expect(terminal.panel('chart').getByRole('img')).toHaveAccessibleName(
      'Price and volume of XYZ. Bars: 2. Marks for your fills: 1.',
    );
    await expect
      .poll(() => page.evaluate(() => window.painted))
      .toEqual(expect.arrayContaining([expect.stringMatching(/^10:1[45]$/), 'B 230']));
  });
});

test('the Auction panel tells why Alpha’s opening is delayed, and forces it', async ({ terminal, page, host }) => {
  await terminal.open({
    day: { start: clock(9, 29) },
    lines: ['buy 500 @ 12.00 on alpha broker=7', 'sell 300 @ 12.00 on alpha broker=8'],
  });
  const alpha = (await terminal.show('auction')).getByRole('article', { name: 'Alpha opening' });
  await expect(alpha.getByRole('definition')).toHaveText(['12.00', '300', '200 to buy', '10.00']);
  await expect(alpha).toContainText('9.00 to 11.00');

  await host.enter('XYZ', 'at 09:30');
  await expect(alpha).toContainText('lies outside Alpha’s band of 9.00 to 11.00. The opening is delayed.');
  await alpha.getByRole('button', { name: 'Force the opening' }).click();
  await expect(terminal.panel('auction')).toContainText('No auction in XYZ now');
  await terminal.show('tape');
  await expect.poll(() => rowsOf(page, 'Time & sales')).toEqual(['09:30:00.000 12.00 300 007 008 ALF COP']);
});

test('hidden orders reach the page only under the X-ray', async ({ terminal, page, host }) => {
  const heard = [];
  page.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => heard.push(payload)));
  const hidden = [
    'buy 7700 dark broker=21',
    'buy 600 dark broker=22',
    'sell 5000 @ 10.03 on tsx show=100 broker=23',
    'buy 40 @ 9.99 on alpha broker=24',
  ];
  await terminal.open({ lines: [...QUOTES, ...hidden] });
  await expect.poll(() => rowsOf(page, 'Offers')).toEqual(['10.02 800 033 ALF', '10.03 100 023 TMX']);
  expect(heard.join()).not.toMatch(/\b7700\b/);

  await page.getByRole('button', { name: 'X-ray', exact: true }).click();
  await expect
    .poll(() => rowsOf(page, 'X-ray'))
    .toEqual([
      'Dark ISP 021 Buy 7,700 10.01 1 offset=50',
      'Dark ISP 022 Buy 600 10.01 2 offset=50',
      'Reserve TMX 023 Sell 4,900 10.03 1 show=100',
      'Odd lot ALF 024 Buy 40 9.99 @ 9.99',
    ]);
  await expect
    .poll(() => rowsOf(page, 'Bids'))
    .toEqual(['ISP 021 7,700 10.01', 'ISP 022 600 10.01', 'TMX 007 1,500 10.00']);
  expect(heard.join()).toMatch(/\b7700\b/);
  await host.enter('XYZ', 'buy 300 dark offset=10');
  await expect(terminal.panel('level2').locator('.own')).toContainText('10.002');

  await page.getByRole('button', { name: 'X-ray', exact: true }).click();
  await expect.poll(() => rowsOf(page, 'Bids')).toEqual(['TMX 007 1,500 10.00']);
});

test('the header halts a venue, and the quote strip shows the Quote Decay Signal', async ({ terminal, page, host }) => {
  await terminal.open({ lines: [...QUOTES, 'other: buy 100 @ 10.00 on omega broker=8'] });
  const indicator = page.getByTestId('best-bid').locator('.quote-indicator');
  await expect(indicator).toBeHidden();
  await host.enter('XYZ', 'cancel other');
  await expect(indicator).toHaveAccessibleName('The Quote Decay Signal is on for this side');
  await host.enter('XYZ', 'wait 500ms');
  await expect(indicator).toHaveAccessibleName('The Quote Decay Signal was on for this side at 10:00:00.000');
  await host.enter('XYZ', 'wait 1s');
  await expect(indicator).toBeHidden();

  await page.getByRole('button', { name: 'Venues in XYZ' }).click();
  await page.getByRole('button', { name: 'Halt TSX in XYZ' }).click();
  await expect(terminal.panel('quote')).toContainText('Halted');
  await expect(page.getByTestId('best-bid')).toContainText('–');
  await expect.poll(() => rowsOf(page, 'Bids')).toEqual(['TMX† 007 1,500 10.00']);
  await page.getByRole('button', { name: 'Resume TSX in every symbol' }).click();
  await expect(page.getByTestId('best-bid')).toContainText('10.00');
});
