import { defineConfig } from '@playwright/test';
import { CACHED } from '../test/boardlot.ts';
import { launchOptions } from '../test/e2e/browser.ts';

// The workers inherit it.
Object.assign(process.env, CACHED);

// A test's page lives for seconds, so most of its cost is loading. It ends before optimized code would pay, and with a
// debugger attached, V8 would parse the whole script again for its source positions.
const SHORT_LIVED_PAGES = [
  '--process-per-site',
  '--js-flags=--no-turbofan --no-maglev --single-threaded --no-enable-lazy-source-positions --min-semi-space-size=16',
];
const browser = launchOptions();

export default defineConfig({
  testDir: '../test/e2e',
  testMatch: '*.spec.ts',
  outputDir: '../.cache/playwright',
  globalSetup: '../test/e2e/setup.ts',
  reporter: 'list',
  // Node runs the product's source itself.
  build: { external: ['**/src-main/**', '**/shared/**'] },
  // Each test has a host, a port and a data folder of its own. A third worker fills the others' waits.
  workers: 3,
  // Limits for hangs only: how fast things are is the benchmarks' business. One wait can span hours of the crowd.
  timeout: 300_000,
  expect: { timeout: 120_000 },
  use: {
    launchOptions: { ...browser, args: [...browser.args, ...SHORT_LIVED_PAGES] },
    viewport: { width: 1366, height: 768 },
    locale: 'en-CA',
    actionTimeout: 120_000,
    screenshot: 'only-on-failure',
  },
});
