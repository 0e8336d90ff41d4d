import { parsePrice } from '../../shared/market/price.ts';
import { symbolSpec } from '../../shared/market/setup.ts';
import { clippedIn } from './clipped.ts';
import { expect, test } from './fixtures.ts';

const SYMBOLS = [symbolSpec('LONGNAME.PR.A', parsePrice('2345.67')), symbolSpec('XYZ', parsePrice('18.40'))];

/** Large figures in every panel, at prices that start with `at`. */
const linesAt = (at) => [
  `buy 12345600 @ ${at}.40 on tsx broker=7`,
  `sell 12345600 @ ${at}.43 on tsx broker=8`,
  `buy 88800 @ ${at}.39 on chi-x broker=7`,
  `sell 13800 @ ${at}.44 on omega broker=8`,
  `buy 45 @ ${at}.41 on omega broker=7`,
  `buy 2500000 @ ${at}.43`,
  `short 1234500 @ ${at}.40 account-name=HOUSE`,
  `sell 9000000 @ ${at}.46 on alpha show=1000000`,
  `sell 88800 on tsx stop=${at}.38`,
  `buy 88800 @ ${at}.38 on tsx`,
  `buy 5000 @ ${at}.40 on tsx`,
  ...Array(3).fill(`sell 25000 @ ${at}.45 on tsx`),
  'sell 5000000 dark offset=10',
  'buy 1000100 sdl account=retail',
  'buy 1000000 on tsx moc',
  `buy 12345600 @ ${at}.30 twap until=15:00`,
  'wait 1m',
];

test('the finder sees a figure that is cut off, pushed out or covered, and not one that scrolls', async ({ page }) => {
  const box = 'width: 30px; white-space: nowrap';
  await page.setContent(`
    <div class="a" style="${box}; overflow: hidden; text-overflow: ellipsis">13,800</div>
    <div style="${box}; overflow: hidden; text-overflow: ellipsis">Borealiq Energy</div>
    <div style="${box}; overflow: auto">25,000</div>
    <div class="b" role="gridcell" style="${box}">88,800</div>
    <div role="row" style="display: flex"><span style="${box}">44,400</span><span>18.40</span></div>`);
  expect(await page.locator('body').evaluate(clippedIn)).toEqual([
    '"13,800" is cut off by .a',
    '"88,800" is cut off by .b',
    '"44,400" lies over "18.40"',
  ]);
});

for (const language of ['en', 'fr'])
  for (const viewport of [
    { width: 1366, height: 768 },
    { width: 1920, height: 1080 },
  ])
    test(`no figure is clipped in any panel: ${language}, ${viewport.width}`, async ({ terminal, page, host }) => {
      await page.setViewportSize(viewport);
      await terminal.open({ day: { symbols: SYMBOLS }, preferences: { language }, lines: linesAt(2345) });
      await host.enter('XYZ', ...linesAt(18));
      await page.locator('.xray-toggle').click();
      await terminal.panel('orders').locator('.ag-row').first().click();
      await page.locator('.ticket [name=quantity]').fill('12345600');

      // The Layout menu lists the registry, so a new panel is covered as soon as it exists.
      await page.getByTestId('layout-menu').click();
      const items = page.locator('[data-testid^=show-]');
      await expect(items.first()).toBeVisible();
      const ids = await items.evaluateAll((all) => all.map((item) => item.dataset.testid.slice(5)));
      await page.keyboard.press('Escape');
      expect(ids).toEqual(expect.arrayContaining(['watchlist', 'level2', 'ladder', 'ticket', 'orders']));

      async function inspect(part, name) {
        // A panel is there before its data is, and a grid before it has widened its columns.
        await expect(part).toHaveText(/\S/);
        await expect.soft.poll(() => part.evaluate(clippedIn), { message: name, timeout: 20_000 }).toEqual([]);
      }
      await inspect(terminal.panel('quote'), 'quote');
      for (const id of ids) {
        const panel = await terminal.show(id);
        await inspect(panel, id);
        const views = panel.locator('.toolbar [role=radiogroup]').first().getByRole('radio');
        for (const view of (await views.all()).slice(1)) {
          await view.click();
          await inspect(panel, `${id}: ${await view.textContent()}`);
        }
      }
      await (await terminal.show('watchlist')).getByText('XYZ').click();
      for (const id of ['ladder', 'level2']) await inspect(await terminal.show(id), `${id} of XYZ`);
      await inspect(terminal.panel('quote'), 'quote of XYZ');
      for (const bar of ['header.header', '.command-bar']) await inspect(page.locator(bar), bar);
    });
