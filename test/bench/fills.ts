// A normal day on which the member has 100,000 fills. Name some ways to run only those: lines, fix, algorithms
import assert from 'node:assert/strict';
import { rewindBranch, rewindLeave, rewindStep, rewindTo } from '../../shared/protocol/clock.ts';
import { barsTopic, bookTopic, frameTopic, tapeTopic } from '../../shared/protocol/market-data.ts';
import { blotterTopic } from '../../shared/protocol/orders.ts';
import { parentsTopic } from '../../shared/protocol/parents.ts';
import { alertsTopic } from '../../shared/protocol/reports.ts';
import { DayStore } from '../../src-main/store/day-store.ts';
import { WholeDay } from '../../src-renderer/services/blotter/whole-day.ts';
import { Client } from '../server/client.ts';
import { serve } from '../server/serve-process.ts';
import { playBusyDay, WAYS } from './busy-day.ts';
import { inTempFolder, MB } from './day.ts';
import { seekTimes, spread } from './seek.ts';

const SEEKS = 12;

/** Subscribes as the terminal does, and keeps the blotter with the terminal's own code. */
async function screenOn(url, symbol) {
  const client = await Client.connect(url);
  const day = new WholeDay();
  const updates = client.subscribe(blotterTopic, { wholeDay: true });
  const books = client.subscribe(bookTopic, { symbol });
  for (const topic of [tapeTopic, barsTopic]) client.subscribe(topic, { symbol });
  for (const topic of [frameTopic, parentsTopic, alertsTopic]) client.subscribe(topic);
  const until = (condition) =>
    client.until(() => {
      for (const update of updates.splice(0)) day.apply(update);
      return condition();
    });
  const shows = (time, fills) => until(() => books.at(-1)?.time === time && day.shown.fills.length === fills);
  return { client, day, until, shows };
}

async function timed(act) {
  const started = performance.now();
  await act();
  return performance.now() - started;
}

/** From launch, and from each request, until a screen has the blotter, the positions and the book of that instant. */
export async function screenFigures(data, file) {
  const store = DayStore.read(file, false);
  const launched = performance.now();
  const host = serve(['--data', data, '--paused']);
  try {
    const { client, day, until, shows } = await screenOn(await host.url, store.day.setup.symbols[0].name);
    const fillsAt = (instant) => store.countsAfter(store.lastEvent(instant)).fills;
    await shows(store.end.time, store.counts.fills);
    const reopenMs = performance.now() - launched;
    const netShares = store.db.prepare(
      "SELECT total(iif(side = 'buy', quantity, -quantity)) FROM fills WHERE fill_id <= ?",
    );
    async function move(request, params) {
      const ms = await timed(async () => {
        const instant = (await client.ask(request, params)) ?? store.end;
        await shows(instant.time, fillsAt(instant));
      });
      const held = [...day.shown.holdings.values()].reduce((sum, { position }) => sum + position.quantity, 0);
      assert.equal(held, netShares.pluck().get(day.shown.fills.length));
      return ms;
    }
    const [seeks, steps] = [[], []];
    for (const time of seekTimes(SEEKS)) {
      seeks.push(await move(rewindTo, { time }));
      for (const own of [false, true])
        for (const direction of ['back', 'forward']) steps.push(await move(rewindStep, { direction, own }));
    }
    seeks.push(await move(rewindTo, { fill: 1 }), await move(rewindLeave, {}));
    const middle = Math.ceil(store.counts.fills / 2);
    seeks.push(await move(rewindTo, { fill: middle }));
    const { version } = day.shown;
    const branchMs = await timed(() =>
      Promise.all([client.ask(rewindBranch), until(() => day.shown.version > version)]),
    );
    client.close();
    return { reopenMs, seek: spread(seeks), step: spread(steps), branchMs };
  } finally {
    store.close();
    host.child.kill();
    await host.exit;
  }
}

/** The size is taken while the day is still open, so it counts SQLite's log. */
export function fillsFigures(way, fills = 100_000) {
  return inTempFolder(async (data) => {
    const days = await playBusyDay(data, way, fills);
    const { counts, file } = days.trading.store;
    const diskMb = days.list()[0].bytes / MB;
    days.close();
    return { ...counts, diskMb, ...(await screenFigures(data, file)) };
  });
}

if (import.meta.main) {
  const asked = process.argv.slice(2);
  for (const way of asked.length > 0 ? asked : Object.keys(WAYS)) console.log(way, await fillsFigures(way));
}
