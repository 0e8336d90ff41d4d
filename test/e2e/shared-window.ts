import { test as base, type Page } from '@playwright/test';

/** Each leaves something in a window that cannot be taken out again. */
function lastingChangesOf(page: Page) {
  return [
    [page, 'addInitScript'],
    [page, 'routeWebSocket'],
    [page.clock, 'install'],
    [page.context(), 'newCDPSession'],
  ];
}

async function openWindow(browser) {
  const page = await (await browser.newContext()).newPage();
  const opened = { page, changed: false };
  for (const [owner, name] of lastingChangesOf(page)) {
    const method = owner[name].bind(owner);
    owner[name] = (...args) => {
      opened.changed = true;
      return method(...args);
    };
  }
  return opened;
}

/** The window that this worker's last test left. */
let kept = null;

/**
 * Tests share a window, since a new one costs more than most tests, and the page keeps its state in the host.
 * Playwright's own `reuseContext` would also throw away the page's compiled script.
 */
export const test = base.extend({
  async page({ browser, viewport, timezoneId }, use, { expectedStatus }) {
    const opened = (!timezoneId && kept) || (await openWindow(browser));
    const { page } = opened;
    const context = page.context();
    if (opened === kept) kept = null;
    await page.setViewportSize(viewport);
    await use(page);
    if (opened.changed || timezoneId || page.isClosed() || base.info().status !== expectedStatus)
      return context.close();
    for (const other of context.pages()) if (other !== page) await other.close();
    await page.goto('about:blank');
    await page.mouse.move(-1, -1);
    kept = opened;
  },

  context: ({ page }, use) => use(page.context()),
});
