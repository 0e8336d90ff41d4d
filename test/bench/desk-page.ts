import { chromium } from '@playwright/test';
import { launchOptions } from '../e2e/browser.ts';
import { ensureRenderer } from '../../scripts/build.js';
import { HostProcess } from '../e2e/host-process.ts';

export function percentiles(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => Number(sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))].toFixed(1));
  return { count: sorted.length, p50Ms: at(0.5), p95Ms: at(0.95), p99Ms: at(0.99), maxMs: at(1) };
}

/** Gives `measure` a host that is not yet started and a blank 1920×1080 page, and clears both away afterwards. */
export async function withHostAndPage(measure) {
  await ensureRenderer();
  const host = new HostProcess();
  const browser = await chromium.launch(launchOptions());
  try {
    return await measure(host, await browser.newPage({ viewport: { width: 1920, height: 1080 }, locale: 'en-CA' }));
  } finally {
    await browser.close();
    await host.dispose();
  }
}
