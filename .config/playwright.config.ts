import { defineConfig } from '@playwright/test';
import { CACHED } from '../test/boardlot.ts';
import { launchOptions } from '../test/e2e/browser.ts';

// The workers inherit it.
Object.assign(process.env, CACHED);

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
    launchOptions: launchOptions(),
    viewport: { width: 1366, height: 768 },
    // A new window costs more than most tests. The page keeps its state in the host, which is new for each.
    reuseContext: true,
    locale: 'en-CA',
    actionTimeout: 120_000,
    screenshot: 'only-on-failure',
  },
});
