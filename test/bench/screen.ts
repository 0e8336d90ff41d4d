import { chromium } from '@playwright/test';
import { clock, formatShortTime, parseTime } from '../../shared/market/time.ts';
import { setClock } from '../../shared/protocol/clock.ts';
import { newDay } from '../../shared/protocol/day.ts';
import { launchOptions } from '../e2e/browser.ts';
import { ensureRenderer } from '../../scripts/build.js';
import { HostProcess } from '../e2e/host-process.ts';

const FRAMES_FOR_MS = 10_000;
const MEMORY_AT = [clock(10, 30), clock(12), clock(14), clock(16)];

const percentile = (sorted, share) => sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];

/** The gaps between animation frames, and the share of the time that the page's thread was working. */
async function frames(page, devtools, forMs) {
  const threadSeconds = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const before = await threadSeconds();
  const gaps = await page.evaluate(async (forMs) => {
    const frame = () => new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
    const times = [await frame()];
    while (times.at(-1) - times[0] < forMs) times.push(await frame());
    return times.slice(1).map((time, index) => time - times[index]);
  }, forMs);
  gaps.sort((a, b) => a - b);
  return {
    p50Ms: percentile(gaps, 0.5),
    p95Ms: percentile(gaps, 0.95),
    busyShare: (((await threadSeconds()) - before) * 1_000) / forMs,
  };
}

async function memory(devtools) {
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  const { nodes } = await devtools.send('Memory.getDOMCounters');
  return { heapMb: usedSize / 1e6, nodes };
}

/**
 * The Trader layout at 1920×1080 on a normal day: frames while paused (the baseline) and at 100×, then the page's
 * memory after a collection at points through the day, which runs at 1,000× in between.
 */
export async function measureScreen({ wholeDay = true } = {}) {
  await ensureRenderer();
  const host = new HostProcess();
  const browser = await chromium.launch(launchOptions());
  try {
    await host.start(['--day', 'none', '--paused']);
    await host.ask(newDay, { kind: 'normal', seed: 1, start: clock(9, 35), paused: true });
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 }, locale: 'en-CA' });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    await page.goto(host.url);
    await page.locator('[data-panel=tape] .rows-row').first().waitFor();

    const paused = await frames(page, devtools, FRAMES_FOR_MS / 5);
    await host.ask(setClock, { paused: false, speed: 100 });
    const at100x = await frames(page, devtools, FRAMES_FOR_MS);

    const through = [];
    for (const time of wholeDay ? MEMORY_AT : []) {
      await host.ask(setClock, { paused: false, speed: 1_000 });
      while (parseTime(await page.locator('[role=timer]').textContent()) < time) await page.waitForTimeout(250);
      await host.ask(setClock, { paused: true });
      through.push({ time: formatShortTime(time), ...(await memory(devtools)) });
    }
    return { paused, at100x, memory: through };
  } finally {
    await browser.close();
    await host.dispose();
  }
}

if (import.meta.main) console.dir(await measureScreen(), { depth: null });
