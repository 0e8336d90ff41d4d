import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { deepStrictEqual, match, strictEqual } from 'node:assert';
import { createInterface } from 'node:readline';

const HANG_MS = 120_000;

/** Starts `serve` by this command, loads the page and its script, and stops it. Throws if any step fails. */
export async function tryServe(command, args, options) {
  const host = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'], timeout: HANG_MS });
  const exit = once(host, 'exit');
  try {
    const [line] = await Promise.race([once(createInterface(host.stdout), 'line'), exit]);
    match(String(line), /http:\/\/127\.0\.0\.1:\d+\/\?token=/);
    await loadPage(/http:\S+/.exec(line)[0]);
  } finally {
    host.kill('SIGTERM');
  }
  deepStrictEqual(await exit, [0, null]);
}

export async function loadPage(address) {
  const page = await (await fetch(address)).text();
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(page) ?? [];
  strictEqual((await fetch(new URL(script, address))).status, 200, `the page's script, ${script}`);
}

export const DARK_LINES = [
  'buy 500 @ 10.00 on tsx broker=7',
  'sell 500 @ 10.04 on tsx broker=7',
  'sell 300 dark',
  'buy 300 sdl account=retail broker=9',
];
export const DARK_FILL = { kind: 'dark', quantity: 300, price: '10.02' };

/** Enters `DARK_LINES` through the socket, on a day with no crowd. It needs a Node that runs TypeScript. */
export async function tradeDark(address) {
  const client = await (await import('../test/server/client.ts')).Client.connect(address);
  const days = client.subscribe((await import('../shared/protocol/day.ts')).dayTopic);
  const { enter } = await import('../shared/protocol/orders.ts');
  const symbol = (await client.until(() => days[0])).day.setup.symbols[0].name;
  for (const line of DARK_LINES) await client.ask(enter, { key: line, line, symbol });
  client.socket.close();
}
