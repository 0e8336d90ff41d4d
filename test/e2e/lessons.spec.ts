import { SAMPLE } from '../lessons/sample.ts';
import { Desk, QUOTES } from './desk.ts';
import { expect, rowsOf, test } from './fixtures.ts';

test('a lesson is failed, explained, passed, and remembered after a restart', async ({ terminal, page, host }) => {
  await terminal.open({
    lines: [...QUOTES, 'MINE: buy 100 @ 9.90'],
    preferences: { 'level2.view': { by: 'price', venue: 'omega' } },
  });
  const desk = new Desk(page);
  const panel = await terminal.show('lessons');
  const press = (name: string) => panel.getByRole('button', { name, exact: true }).click();
  const grade = page.getByTestId('lesson-grade');

  await panel.locator('[data-lesson=mixed-lots]').click();
  await expect(page.getByTestId('lesson-task')).toContainText('Bid 10.01');
  await expect.poll(() => rowsOf(page, 'Bids')).toEqual(['TMX 007 1,000 9.99']);
  await press('Hint');
  await expect(panel).toContainText('Hint 1');
  await expect(panel).not.toContainText('Hint 2');
  await desk.type('buy 250 @ 10.01 on omega');
  await desk.expectRows('orders', ['id'], ['O1']);
  await press('Move on and grade');
  await expect(grade).toContainText('Not yet');
  await expect(grade).toContainText('Result: bought 200 shares');
  await expect(grade).toContainText('omega.mixed');
  expect(await terminal.seriousViolations('[data-panel=lessons]')).toEqual([]);

  await press('Show the answer');
  await press('Play it on the market');
  await expect(grade).toContainText('The model answer');
  await press('All lessons');
  await expect(panel.locator('[data-lesson=mixed-lots]')).toContainText('1 try');
  await press('Back to the lesson');

  await press('Try it yourself');
  await expect(grade).toBeHidden();
  await desk.order({ venue: 'alpha', quantity: '250', price: '10.01' });
  await press('Move on and grade');
  await expect(grade).toContainText('Passed');
  await press('Next lesson');
  await expect(panel.getByRole('heading', { name: 'An odd lot at the best price' })).toBeVisible();

  await expect(desk.field('price'), 'this lesson’s bid, not the last one’s').toHaveValue('10.00');
  await desk.type('LEFT: buy 100 @ 9.90');
  await desk.expectRows('orders', ['id'], ['LEFT']);
  const details = terminal.panel('orders').locator('.ag-header-cell[col-id=details]');
  await expect(details).toBeInViewport({ ratio: 1 });

  await host.restart();
  await expect(page.getByTestId('lessons-progress')).toHaveText('1 of 26 passed');
  await expect(terminal.panel('watchlist')).toBeVisible();
  await expect(desk.field('venue')).toHaveValue('smart');
  await expect(terminal.panel('level2').getByRole('combobox')).toHaveValue('omega');
  await terminal.show('orders');
  await desk.expectRows('orders', ['id'], ['MINE']);

  await terminal.show('lessons');
  await expect(panel.locator('[data-lesson=odd-lots]')).toContainText('Under way');
  await press('Back to the lesson');
  await desk.expectRows('orders', ['id'], ['LEFT']);
});

test('a trainer adds a lesson, and is told what is wrong with a bad one', async ({ terminal, page }) => {
  await terminal.open();
  const panel = await terminal.show('lessons');
  const add = (text: string) =>
    panel
      .locator('input[type=file]')
      .setInputFiles({ name: 'mine.scenario', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await add(SAMPLE.replace('@ 10.01 on alpha', '@ 9.01'));
  await expect(page.getByRole('dialog')).toContainText('mine.scenario:11: this answer misses the goal');
  await page.keyboard.press('Escape');
  await add(SAMPLE.replace('Buy at the bid', '<b>Mine</b>'));
  await panel.getByRole('button', { name: '<b>Mine</b>' }).click();
  await expect(page.getByTestId('lesson-task')).toContainText('without paying the offer');
});
