import { expect, type Locator, type Page } from '@playwright/test';
import axe from 'axe-core';
import { parsePrice } from '../../shared/market/price.ts';
import { symbolSpec } from '../../shared/market/setup.ts';
import { clock } from '../../shared/market/time.ts';
import { newDay, type DayChoices } from '../../shared/protocol/day.ts';
import { getPreferences, setPreference } from '../../shared/protocol/preferences.ts';
import { HostProcess } from './host-process.ts';
import { test as base } from './shared-window.ts';

export { expect };

/** No crowd, so a test sees only the orders that it enters. */
const EMPTY_DAY: DayChoices = {
  kind: null,
  seed: 1,
  start: clock(10),
  symbols: [symbolSpec('XYZ', parsePrice('10.00')), symbolSpec('PNY', parsePrice('0.40'), { listing: 'alpha' })],
};

/** A busy machine may starve the host for seconds, and the page would then refuse a test's orders. */
const PATIENT = { 'connection.patience': 3_600 };

interface Opening {
  /** Laid over `EMPTY_DAY`; null keeps the day that the host has. */
  readonly day?: DayChoices | null;
  /** Such as `{ language: 'fr', theme: 'light', 'layout.preset': 'support' }`. */
  readonly preferences?: Record<string, unknown>;
  /** Entered before the page opens, in the first symbol unless they name another. */
  readonly lines?: readonly string[];
}

export class Terminal {
  readonly page: Page;
  readonly host: HostProcess;

  constructor(page: Page, host: HostProcess) {
    this.page = page;
    this.host = host;
  }

  /** Starts a paused day and opens the terminal on it. */
  async open({ day = {}, preferences = {}, lines = [] }: Opening = {}) {
    // A page left open reconnects and saves its own preferences over these.
    await this.page.goto('about:blank');
    const made = day && (await this.host.ask(newDay, { ...EMPTY_DAY, paused: true, ...day }));
    for (const [key, value] of Object.entries({ ...PATIENT, ...preferences }))
      await this.host.ask(setPreference, { key, value });
    await this.host.enter(made?.setup.symbols[0].name ?? 'XYZ', ...lines);
    await this.load();
  }

  /** Loads the page, and waits until it has its panels, its listeners and the fonts that give text its width. */
  async load() {
    await this.page.goto(this.host.url);
    await expect(this.page.locator('[data-panel]').first()).toBeVisible();
    await this.page.evaluate(async () => void (await document.fonts.ready));
  }

  /** A preference as the host has it, in JSON. Poll it before a reload or a restart that must find it there. */
  async stored(key: string) {
    return JSON.stringify((await this.host.ask(getPreferences, {}))[key] ?? null);
  }

  panel(id: string): Locator {
    return this.page.locator(`[data-panel="${id}"]`);
  }

  /** Brings a panel to the front through the Layout menu. */
  async show(id: string): Promise<Locator> {
    await this.page.getByTestId('layout-menu').click();
    await this.page.getByTestId(`show-${id}`).click();
    await expect(this.panel(id)).toBeVisible();
    return this.panel(id);
  }

  /** Axe's serious and critical findings, on the whole page or within a selector. */
  async seriousViolations(selector = 'body') {
    if (!(await this.page.evaluate(() => 'axe' in window))) await this.page.evaluate(axe.source);
    const violations = await this.page.evaluate(
      async (within) => (await window.axe.run(within, { resultTypes: ['violations'] })).violations,
      selector,
    );
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  }
}

/** The browser itself logs a socket or a font that finds the host stopped, which is no fault of the page. */
const HOST_AWAY = /^WebSocket connection to .* failed|net::ERR_(CONNECTION_|EMPTY_RESPONSE|CONTENT_LENGTH|INCOMPLETE_)/;

export const test = base.extend<{ serveFlags: string[] | null; host: HostProcess; terminal: Terminal }>({
  // With flags, the host is the real `boardlot serve` from the start.
  serveFlags: [null, { option: true }],

  async host({ serveFlags }, use) {
    const host = new HostProcess();
    try {
      await (serveFlags ? host.start(serveFlags) : host.startInProcess());
      await use(host);
    } finally {
      await host.dispose();
    }
  },

  async terminal({ page, context, host }, use) {
    const errors: string[] = [];
    const onError = (error) => errors.push(String(error.error().stack));
    const onMessage = (message) => {
      if (message.type() === 'error' && !HOST_AWAY.test(message.text())) errors.push(message.text());
    };
    context.on('weberror', onError).on('console', onMessage);
    await use(new Terminal(page, host));
    context.off('weberror', onError).off('console', onMessage);
    expect(errors, 'errors in the page').toEqual([]);
  },
});

/** Passes the page's socket through the test. From the first request named `from`, the host seems to hang until released. */
export async function holdSocket(page: Page, from: string) {
  let held: (() => void)[] | null = null;
  const seen = { sockets: 0, requests: [] as string[] };
  await page.routeWebSocket(/socket/, (route) => {
    const server = route.connectToServer();
    seen.sockets++;
    route.onMessage((message) => {
      const { name } = JSON.parse(message);
      if (name === from && !seen.requests.includes(from)) held = [];
      seen.requests.push(name);
      if (held) held.push(() => server.send(message));
      else server.send(message);
    });
  });
  const release = () => {
    for (const send of held) send();
    held = null;
  };
  return { seen, release };
}

/** The rows in sight of a market-data list, each as its cells' text with a space between. */
export function rowsOf(page: Page, name: string): Promise<string[]> {
  return page
    .getByRole('grid', { name, exact: true })
    .locator('.rows-row')
    .evaluateAll((rows) =>
      rows.map((row) =>
        [...row.children]
          .map((cell) => cell.textContent)
          .filter(Boolean)
          .join(' '),
      ),
    );
}
