import { fillsOf } from '../../shared/accounts/fills.ts';
import { clock } from '../../shared/market/time.ts';
import { startHost } from '../../src-main/server/host.ts';
import { percentiles, withHostAndPage } from './desk-page.ts';

const FILLS_PER_ORDER = 10;
const FRAMES_FOR_MS = 8_000;
const NEW_FILL_EVERY_MS = 200;

/** Saves a normal day on which the member has this many fills, from small odd lots on Omega that leave the quotes alone. */
async function saveBusyDay(data, wanted) {
  const host = await startHost({
    data,
    port: 0,
    paused: true,
    newDay: { kind: 'normal', seed: 1, start: clock(9, 33) },
  });
  const { session } = host.days;
  const { member, setup } = session.day;
  let fills = 0;
  const submit = (order) => {
    for (const event of session.submit(order))
      if (event.type === 'trade') fills += fillsOf(event, member, setup.fees).length;
  };
  for (let turn = 0; fills < wanted; turn++) {
    const symbol = setup.symbols[turn % setup.symbols.length].name;
    const [side, other] = turn % 5 < 3 ? ['buy', 'sell'] : ['sell', 'buy'];
    const { bid, ask } = session.market.view(symbol).nbbo;
    const price = side === 'buy' ? bid : ask;
    const order = {
      type: 'order',
      kind: 'regular',
      symbol,
      price,
      venue: 'omega',
      account: 'client',
      instructions: {},
    };
    const quantity = 1 + (turn % 9);
    for (let part = 0; part < FILLS_PER_ORDER; part++)
      submit({ ...order, id: `contra-${turn}-${part}`, side: other, quantity, broker: 7 });
    submit({ ...order, id: `own-${turn}`, side, quantity: quantity * FILLS_PER_ORDER, broker: member });
    if (turn % 500 === 0) session.commit();
  }
  await host.stop();
  return setup.symbols[0].name;
}

/** The gaps between animation frames, while the grid scrolls by this many pixels a frame. */
async function frameGaps({ forMs, scrollPx }) {
  const viewport = document.querySelector('[data-panel=fills] .ag-body-vertical-scroll-viewport');
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  const times = [await frame()];
  while (times.at(-1) - times[0] < forMs) {
    if (scrollPx) viewport.scrollTop += scrollPx;
    times.push(await frame());
  }
  return times.slice(1).map((time, index) => time - times[index]);
}

async function measureWith(host, page, fills) {
  const symbol = await saveBusyDay(host.data, fills);
  await host.start();
  const opening = performance.now();
  await page.goto(host.url);
  await page.getByRole('tab', { name: 'Fills' }).click();
  await page.locator('[data-panel=fills] .ag-row').first().waitFor();
  const openMs = Math.round(performance.now() - opening);
  const rows = async () =>
    Number(await page.locator('[data-panel=fills] [aria-rowcount]').getAttribute('aria-rowcount')) - 1;
  const rowsBefore = await rows();

  let trading = true;
  const trader = (async () => {
    for (let turn = 0; trading; turn++) {
      await host.enter(symbol, turn % 2 === 0 ? 'buy 100' : 'sell 100');
      await new Promise((resolve) => setTimeout(resolve, NEW_FILL_EVERY_MS));
    }
  })();
  const still = percentiles(await page.evaluate(frameGaps, { forMs: FRAMES_FOR_MS, scrollPx: 0 }));
  const scrolling = percentiles(await page.evaluate(frameGaps, { forMs: FRAMES_FOR_MS, scrollPx: 20 }));
  trading = false;
  await trader;
  return { rows: rowsBefore, arrived: (await rows()) - rowsBefore, openMs, still, scrolling };
}

/**
 * Frame times with the Fills grid in front, the market running at 1× and up to five orders filled a second: at rest,
 * and scrolling about a row a frame. The baseline is the same with 1,000 fills.
 */
export async function measureFillsGrid({ fills = 100_000 } = {}) {
  const baseline = await withHostAndPage((host, page) => measureWith(host, page, 1_000));
  return { full: await withHostAndPage((host, page) => measureWith(host, page, fills)), baseline };
}

if (import.meta.main) console.dir(await measureFillsGrid(), { depth: null });
