import { clippedIn } from './clipped.ts';
import { expect, test } from './fixtures.ts';

const LINES = [
  'buy 1500 @ 10.00 on tsx broker=7',
  'buy 300 @ 9.99 on alpha-x broker=8',
  'buy 45 @ 10.01 on omega broker=7',
  'sell 8000 @ 10.02 on alpha show=500 broker=33',
  'sell 400 @ 10.03 on chi-x broker=34',
  'buy 900 dark broker=21',
  'buy 200 @ 9.98',
  'buy 100 @ 10.001',
  'buy 250 @ 10.05',
  'sell 100',
  'wait 5ms',
];

for (const [theme, language] of [
  ['dark', 'en'],
  ['light', 'fr'],
]) {
  test(`every panel and dialog passes axe and fits 1366×768: ${theme}, ${language}`, async ({
    terminal,
    page,
    host,
  }) => {
    await terminal.open({ preferences: { theme, language }, lines: LINES });
    const findings = [];
    async function inspect(selector) {
      // A panel is there before its data is, and a grid before it has sized its columns.
      await expect(page.locator(selector)).toHaveText(/\S/);
      await expect.poll(() => page.locator(selector).evaluate(clippedIn), `clipped in ${selector}`).toEqual([]);
      findings.push(...(await terminal.seriousViolations(selector)).map((text) => `${selector}: ${text}`));
    }

    await page.locator('.xray-toggle').click();
    await terminal.panel('orders').locator('.ag-row').first().click();
    await page.getByTestId('layout-menu').click();
    await inspect(':popover-open');
    const ids = await page
      .locator('[data-testid^=show-]')
      .evaluateAll((items) => items.map((item) => item.dataset.testid.slice(5)));
    await page.keyboard.press('Escape');
    expect(ids).toEqual(expect.arrayContaining(['watchlist', 'level2', 'ladder', 'ticket', 'orders']));
    for (const id of ids) {
      await terminal.show(id);
      await inspect(`[data-panel=${id}]`);
    }

    for (const item of [0, 1]) {
      await page.getByTestId('main-menu').click();
      await page.locator(':popover-open .menu-item').nth(item).click();
      await inspect('dialog[open]');
      await page.keyboard.press('Escape');
    }

    await host.enter('XYZ', 'wait 1m');
    await expect(page.getByRole('timer')).toContainText('10:01:00');
    await page.locator('.rewind-toggle').click();
    await page.locator('.rewind').getByRole('slider').press('ArrowLeft');
    await expect(page.locator('.rewound')).toBeVisible();
    await inspect('body');
    expect(findings).toEqual([]);
    expect((await page.locator('.header').boundingBox()).height, 'the header fits on one line').toBeLessThan(40);
  });
}
