import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/runtime.js';
import { expect, test } from './fixtures.ts';

test('a data folder of the first release opens with its day, language, theme and layout', async ({
  terminal,
  host,
  page,
}) => {
  await host.stop();
  rmSync(join(host.data, 'days'), { recursive: true });
  cpSync(join(ROOT, 'test/store/fixtures/released-1'), host.data, { recursive: true });
  await host.start(['--paused']);
  await terminal.load();
  await expect(page.locator('html')).toHaveAttribute('lang', /^fr/);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  // No layout has this panel in front by default.
  await expect(terminal.panel('auction')).toBeVisible();
  await expect(terminal.panel('orders')).toContainText('FIRM.PART');
});
