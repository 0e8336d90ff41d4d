import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { CACHED } from '../test/boardlot.ts';

export default defineConfig({
  root: fileURLToPath(new URL('..', import.meta.url)),
  cacheDir: '.cache/vitest',
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    // A limit for hangs only: how fast things are is the benchmarks' business.
    testTimeout: 300_000,
    hookTimeout: 120_000,
    isolate: false,
    env: CACHED,
    // As the host sets V8 (src-main/day/tune-v8.ts), with the collector kept off the other workers' cores.
    execArgv: [
      '--min-semi-space-size=64',
      '--single-threaded-gc',
      '--no-allocation-site-pretenuring',
      '--max-valid-polymorphic-map-count=32',
    ],
    // By default it leaves a core free. On two cores, a third worker fills the others' waits for disks and sockets.
    maxWorkers: Math.max(3, availableParallelism() - 1),
  },
});
