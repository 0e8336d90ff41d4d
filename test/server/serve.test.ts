import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { clock } from '../../shared/market/time.ts';
import { dayTopic } from '../../shared/protocol/day.ts';
import { frameTopic } from '../../shared/protocol/market-data.ts';
import { blotterTopic, enter } from '../../shared/protocol/orders.ts';
import { openDay } from '../../src-main/cli/open-day.ts';
import { startHost } from '../../src-main/server/host.ts';
import { tempFolder } from '../day/helpers.ts';
import { Client } from './client.ts';
import { serve } from './serve-process.ts';

const posix = test.skipIf(process.platform === 'win32');
const QUIET = ['--day', 'none', '--start', '10:00', '--paused'];

function started(args, options) {
  const host = serve(args, options);
  onTestFinished(async () => {
    host.child.kill('SIGKILL');
    await host.exit;
  });
  return host;
}

posix('the first launch is already moving, stops cleanly on either signal, and a restart goes on', async () => {
  const data = tempFolder();
  const first = started(['--data', data]);
  let client = await Client.connect(await first.url);
  const frames = client.subscribe(frameTopic);
  await client.until(() => frames.length > 1);
  const { clock: seen, symbols } = frames[1];
  expect(seen.time).toBeGreaterThan(Math.max(clock(9, 30), frames[0].clock.time));
  expect(symbols[0]).toMatchObject({ phase: 'continuous', bid: expect.any(Number), ask: expect.any(Number) });
  await client.ask(enter, { key: '1', line: 'A: buy 100 @ 1.00 on tsx', symbol: symbols[0].symbol });

  const second = started(['--data', data]);
  expect([await second.exit, second.output.stderr]).toEqual([2, expect.stringContaining('already running')]);
  first.child.kill('SIGINT');
  expect([await first.exit, first.output.stderr]).toEqual([0, '']);
  expect(readdirSync(join(data, 'days'))).toEqual([expect.stringMatching(/\.db$/)]);

  const third = started(['--data', data]);
  client = await Client.connect(await third.url);
  const { events } = await client.ask(enter, { key: '2', line: 'cancel A', symbol: symbols[0].symbol });
  expect(events).toMatchObject([{ type: 'cancelled', quantity: 100 }]);
  expect(events[0].time).toBeGreaterThanOrEqual(seen.time);
  third.child.kill('SIGTERM');
  expect([await third.exit, third.output.stderr]).toEqual([0, '']);
});

posix('when the system refuses to let the file grow, trading stops and what was shown is what was saved', async () => {
  const data = tempFolder();
  const host = started(['--data', data, ...QUIET], { fileLimitBlocks: 1_200 });
  const client = await Client.connect(await host.url);
  const [day, blotter] = [client.subscribe(dayTopic), client.subscribe(blotterTopic)];
  const symbol = (await client.until(() => day[0])).day.setup.symbols[0].name;
  await client.ask(enter, { key: 'sell', line: 'sell 1000000 @ 18.40 on tsx broker=7', symbol });
  let done = 0;
  const refusal = await (async () => {
    for (; ; done++) await client.ask(enter, { key: `${done}`, line: 'buy 100 on tsx', symbol });
  })().catch((error) => error);
  expect(refusal.message).toMatch(/^Trading has stopped: cannot write .*the disk is full/);
  expect(day.at(-1).fault.en).toBe(refusal.message);
  host.child.kill('SIGTERM');
  expect([await host.exit, host.output.stderr]).toEqual([0, `${refusal.message}\n`]);

  const saved = openDay(join(data, 'days', `${day[0].day.id}.db`));
  expect(done).toBeGreaterThan(0);
  expect(saved.store.fills()).toHaveLength(done);
  expect(blotter.flatMap(({ fills }) => fills)).toEqual(saved.store.fills());
  saved.close();
});

test('a port that is taken is named, and leaves no day behind', async () => {
  const data = tempFolder();
  const taken = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void taken.close());
  await once(taken, 'listening');
  const { port } = taken.address();
  await expect(startHost({ data, port })).rejects.toThrow(`cannot listen on port ${port}: it is in use`);
  expect(readdirSync(join(data, 'days'))).toEqual([]);
});

test('a start that is still running the clock can be ended, and lets go of the data', async () => {
  const data = tempFolder();
  const stopping = new AbortController();
  const starting = startHost({ data, newDay: { start: clock(17) }, signal: stopping.signal });
  const outcome = starting.catch((error) => error.name);
  await expect.poll(() => readdirSync(data), { timeout: 60_000 }).toContain('preferences.json');
  stopping.abort();
  expect(await outcome).toBe('AbortError');
  const host = await startHost({ data, paused: true });
  expect(host.days.session.clock.time).toBeLessThan(clock(17));
  await host.stop();
});

test.each([
  [['--port', '70000'], 'from 0 to 65535'],
  [['--start', '25:00'], 'is not a time of day'],
])('%s is refused', async (args, message) => {
  const host = started(['--data', tempFolder(), ...args]);
  expect([await host.exit, host.output.stderr]).toEqual([2, expect.stringContaining(message)]);
});
