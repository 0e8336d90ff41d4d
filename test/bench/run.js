// Prints every figure of docs/performance.md beside its baseline. Name some to run only those: npm run bench -- market day
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { ensureRenderer } from '../../scripts/build.js';
import { tuneV8 } from '../../src-main/day/tune-v8.ts';
import { measureAcknowledgement } from './acknowledgement.ts';
import { DARK_BOOKS, measureDarkBook } from './dark-books.ts';
import { allDayFigures, inTempFolder } from './day.ts';
import { measureExercises } from './exercises.ts';
import { measureFillsGrid } from './fills-grid.ts';
import { fillsFigures } from './fills.ts';
import { launchFigures } from './launch.ts';
import { median } from '../realism/statistics.ts';
import { measureOrderBook } from './order-book.ts';
import { measureScreen } from './screen.ts';
import { seekFigures } from './seek.ts';
import { measureSimulate } from './simulate.ts';
import { measureRealism } from './realism.ts';

/** Compiled code and the day's chart bars make the heap creep a little. */
const HEAP_NOISE = 0.1;
const DARK_ROUNDS = 5;
const SIMULATE_ROUNDS = 5;
/** The peer takes seconds over a round in the deep book. */
const BOOKS = [
  { resting: 1_000, rounds: 15 },
  { resting: 40_000, rounds: 7 },
];

const figure = (value) => value.toLocaleString('en-CA', { maximumSignificantDigits: 3 });

function report(measure, result, baseline, target, holds) {
  console.log(
    `${holds ? 'holds' : 'SHORT'}  ${measure}\n       ${result}\n       baseline: ${baseline}\n       target: ${target}`,
  );
}

const BENCHMARKS = {
  market() {
    for (const { resting, rounds } of BOOKS) {
      const { boardlot, peer, ratio, trades } = measureOrderBook(resting, rounds);
      const result = `${figure(boardlot)} a second, ${figure(ratio)}× the baseline, with the same ${trades} trades`;
      report(
        `Commands, with ${figure(resting)} resting orders`,
        result,
        `nodejs-order-book, ${figure(peer)} a second`,
        '3×',
        ratio >= 3,
      );
    }
  },

  // After `market`, whose ratio is about a tenth lower if the peer has first been timed alone.
  async simulate() {
    const rounds = await measureSimulate(SIMULATE_ROUNDS);
    const ratios = rounds.map(({ rate, peer }) => rate / peer);
    const range = `from ${figure(Math.min(...ratios))} to ${figure(Math.max(...ratios))}`;
    report(
      'Commands through simulate --db',
      `${figure(median(rounds.map(({ rate }) => rate)))} a second, ${figure(median(ratios))} of the baseline (${range})`,
      `nodejs-order-book with 1,000 orders, ${figure(median(rounds.map(({ peer }) => peer)))} a second`,
      '0.25',
      median(ratios) >= 0.25,
    );
  },

  dark() {
    for (const [measure, book] of Object.entries(DARK_BOOKS)) {
      const rounds = Array.from({ length: DARK_ROUNDS }, () =>
        [100, 20_000].map((count) => measureDarkBook(book, count)),
      );
      const [few, many] = [0, 1].map((index) => median(rounds.map((round) => round[index])));
      const result = `${figure(many / 1_000)} µs, ${figure(many / few)}× the baseline`;
      report(`${measure}, among 20,000`, result, `among 100, ${figure(few / 1_000)} µs`, '3×', many <= 3 * few);
    }
  },

  day: () =>
    inTempFolder(async (folder) => {
      const file = join(folder, 'day.db');
      const { withoutStore, day, tenDays } = await allDayFigures(file);
      const told = ({ commands, seconds, memoryMb, diskMb }) =>
        `${figure(commands)} commands, ${figure(seconds)} s, ${figure(memoryMb)} MB of memory, ${figure(diskMb)} MB on disk`;
      const fits = day.commands >= 1e6 && day.seconds <= 10 && day.memoryMb <= 400 && day.diskMb <= 50;
      report('A normal day', told(day), `without SQLite, ${told(withoutStore)}`, '10 s, 400 MB, 50 MB', fits);
      const [time, memory] = [tenDays.seconds / day.seconds, tenDays.memoryMb / day.memoryMb];
      report(
        'Ten times that day',
        `${told(tenDays)}: ${figure(time)}× the time, ${figure(memory)}× the memory`,
        'the normal day',
        '12×, 2×',
        time <= 12 && memory <= 2,
      );

      const { seek, stepBack, fromMidnightMs } = seekFigures(file);
      const seeks = `median ${figure(seek.medianMs)} ms, slowest ${figure(seek.worstMs)} ms; slowest step back ${figure(stepBack.worstMs)} ms`;
      report(
        'Seeking in that day',
        seeks,
        `with no checkpoint, ${figure(fromMidnightMs)} ms`,
        '1 s',
        Math.max(seek.worstMs, stepBack.worstMs) < 1_000,
      );
      const { bareNodeSeconds, launchSeconds, reopenSeconds } = await launchFigures(file);
      const bare = `Node doing nothing, ${figure(bareNodeSeconds)} s`;
      report('From launch to a moving market', `${figure(launchSeconds)} s`, bare, '3 s', launchSeconds <= 3);
      report('From launch to a full saved day', `${figure(reopenSeconds)} s`, bare, '3 s', reopenSeconds <= 3);
    }),

  async acknowledgement() {
    const { acknowledgement, baseline } = await measureAcknowledgement();
    const told = ({ p50Ms, p99Ms }) => `median ${figure(p50Ms)} ms, p99 ${figure(p99Ms)} ms`;
    const ratio = acknowledgement.p99Ms / baseline.p99Ms;
    report(
      'Key press to acknowledgement painted',
      `${told(acknowledgement)}: ${figure(ratio)}× the baseline’s p99`,
      `a key that does nothing, ${told(baseline)}`,
      '1.5×',
      ratio <= 1.5,
    );
  },

  async screen() {
    const { paused, at100x, memory } = await measureScreen();
    const told = ({ p95Ms, busyShare }) =>
      `p95 ${figure(p95Ms)} ms, the page busy ${figure(100 * busyShare)}% of the time`;
    report('Frames at 100× speed', told(at100x), `paused, ${told(paused)}`, 'p95 33 ms', at100x.p95Ms < 33);
    const [first, ...later] = memory;
    const heap = ({ time, heapMb }) => `${figure(heapMb)} MB at ${time}`;
    const level = later.every(({ heapMb }) => heapMb <= first.heapMb * (1 + HEAP_NOISE));
    report(
      'The page’s memory over a day',
      later.map(heap).join(', '),
      heap(first),
      `no growth beyond ${100 * HEAP_NOISE}%`,
      level,
    );
  },

  realism: measureRealism,

  exercises: () => measureExercises(report),

  async fills() {
    const told = ({ fills, orders, diskMb, seek, step, reopenMs, branchMs }) =>
      `${figure(fills)} fills of ${figure(orders)} orders: ${figure(diskMb)} MB; slowest seek ${figure(seek.worstMs)} ms, slowest step ${figure(step.worstMs)} ms; launch ${figure(reopenMs)} ms, branch ${figure(branchMs)} ms`;
    const baseline = told(await fillsFigures('lines', 1_000));
    for (const way of ['lines', 'fix', 'algorithms']) {
      const busy = await fillsFigures(way);
      const holds = busy.diskMb <= 80 && Math.max(busy.seek.worstMs, busy.step.worstMs) < 1_000;
      report(`A busy day, by ${way}`, told(busy), baseline, '80 MB, 1 s', holds);
    }
  },

  async grid() {
    const { full, baseline } = await measureFillsGrid();
    const told = ({ rows, still, scrolling }) =>
      `${figure(rows)} rows: p95 ${figure(still.p95Ms)} ms at rest, ${figure(scrolling.p95Ms)} ms scrolling`;
    report(
      'Frames with a full Fills grid',
      told(full),
      told(baseline),
      'p95 33 ms',
      Math.max(full.still.p95Ms, full.scrolling.p95Ms) < 33,
    );
  },
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". There are: ${Object.keys(BENCHMARKS).join(', ')}.`);
await ensureRenderer();
// The market is measured as the host runs it.
tuneV8();
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}`,
);
for (const [name, run] of Object.entries(BENCHMARKS)) if (asked.length === 0 || asked.includes(name)) await run();
