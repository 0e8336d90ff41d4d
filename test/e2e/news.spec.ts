import { parsePrice } from '../../shared/market/price.ts';
import { symbolSpec } from '../../shared/market/setup.ts';
import { clock } from '../../shared/market/time.ts';
import { setClock } from '../../shared/protocol/clock.ts';
import { expect, test } from './fixtures.ts';

test('a headline is announced behind another tab, and a click on it selects its symbol', async ({
  terminal,
  page,
  host,
}) => {
  const symbols = [symbolSpec('XYZ', parsePrice('10'), { issuer: '<b>Zed</b>' }), symbolSpec('ABC', parsePrice('10'))];
  await terminal.open({ day: { kind: 'gap', start: clock(7) - 100, symbols }, preferences: { symbol: 'ABC' } });
  await host.ask(setClock, { paused: false, speed: 1 });
  await expect(page.getByText('News (XYZ): <b>Zed</b> reports quarterly results')).toBeVisible();

  const panel = await terminal.show('news');
  await expect(panel).toContainText('fictional');
  await panel.getByRole('button', { name: /<b>Zed<\/b> reports/ }).click();
  await expect(terminal.panel('quote')).toContainText('XYZ');
  expect(await terminal.seriousViolations('[data-panel=news]')).toEqual([]);
});
