import { join } from 'node:path';
import { BELL } from '../../shared/market/venues.ts';
import { Rewind } from '../../src-main/day/rewind.ts';
import { Replay } from '../../src-main/market/replay.ts';
import { DayStore } from '../../src-main/store/day-store.ts';
import { dayFigures, inTempFolder } from './day.ts';

const SEEKS = 40;
/** Shares no factor with the count, so that the seeks cover the day and leap about in it. */
const STRIDE = 17;

function timed(act: () => unknown) {
  const started = performance.now();
  act();
  return performance.now() - started;
}

/** Times all over the trading hours, in an order that leaps back and forth. */
export function seekTimes(count: number) {
  const share = (index: number) => (((index * STRIDE) % count) + 1) / count;
  return Array.from({ length: count }, (_, index) => BELL.open + Math.round((BELL.close - BELL.open) * share(index)));
}

export function spread(times: number[]) {
  const sorted = times.toSorted((a, b) => a - b);
  return { medianMs: sorted[sorted.length >> 1], worstMs: sorted.at(-1) };
}

/** Seeks all over a saved normal day, and steps back from each. The baseline reaches the close with no checkpoint. */
export function seekFigures(file: string) {
  const store = DayStore.read(file);
  try {
    const rewind = new Rewind(store, { time: 0 });
    const seeks: number[] = [];
    const steps: number[] = [];
    for (const time of seekTimes(SEEKS)) {
      seeks.push(timed(() => rewind.seek({ time })));
      steps.push(timed(() => rewind.step({ direction: 'back' })));
    }
    const fromMidnightMs = timed(() => new Replay(store.record).runTo(BELL.close));
    return { seek: spread(seeks), stepBack: spread(steps), fromMidnightMs };
  } finally {
    store.close();
  }
}

if (import.meta.main) {
  await inTempFolder(async (folder) => {
    const file = process.argv[2] ?? join(folder, 'day.db');
    if (!process.argv[2]) await dayFigures({ file });
    console.log(seekFigures(file));
  });
}
