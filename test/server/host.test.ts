import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { clock } from '../../shared/market/time.ts';
import { jumpTo, rewindBranch, rewindLeave, rewindStep, rewindTo, setClock } from '../../shared/protocol/clock.ts';
import { dayTopic, deleteDay, exportDay, listDays, newDay, openSavedDay } from '../../shared/protocol/day.ts';
import { bookTopic, frameTopic } from '../../shared/protocol/market-data.ts';
import { blotterTopic, enter } from '../../shared/protocol/orders.ts';
import { getPreferences, setPreference } from '../../shared/protocol/preferences.ts';
import { whyTopic } from '../../shared/protocol/why.ts';
import { openDay } from '../../src-main/cli/open-day.ts';
import { startHost } from '../../src-main/server/host.ts';
import { EMPTY_DAY, tempFolder, type } from '../day/helpers.ts';
import { Client, socketUrl } from './client.ts';

async function started() {
  const root = tempFolder();
  const renderer = join(root, 'renderer');
  mkdirSync(join(renderer, 'assets'), { recursive: true });
  writeFileSync(join(renderer, 'assets', 'index-a1.js'), '');
  writeFileSync(join(renderer, 'index.html'), '<meta nonce="__CSP_NONCE__">');
  for (const file of [join(root, 'outside.json'), join(renderer, '.hidden.json')]) writeFileSync(file, '"private"');
  const host = await startHost({ data: join(root, 'data'), renderer, newDay: EMPTY_DAY, paused: true });
  onTestFinished(() => host.stop());
  return { host, client: await Client.connect(host.url) };
}

async function get({ port }, path, options = {}) {
  const [response] = await once(request({ host: '127.0.0.1', port, path, ...options }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

function handshake(url, options) {
  const socket = new WebSocket(url, options);
  return once(socket, 'open').then(
    () => (socket.terminate(), 'open'),
    (error) => error.message,
  );
}

const order = (key, line) => ({ key, line, symbol: 'XYZ' });

describe('the guards', () => {
  test('a socket needs the token, this host’s name and no other page’s origin', async () => {
    const { host } = await started();
    const url = socketUrl(host.url);
    expect(await handshake(url, { origin: `http://127.0.0.1:${host.port}` })).toBe('open');
    const refused = [
      [url.replace(/\?.*/, '')],
      [`${url}x`],
      [url.replace('/socket', '/other')],
      [url, { origin: 'https://elsewhere.example' }],
      [url, { origin: 'null' }],
      [url, { origin: `http://127.0.0.1:${host.port + 1}` }],
      [url, { origin: `http://rebound.example:${host.port}`, headers: { host: `rebound.example:${host.port}` } }],
    ];
    for (const [address, options] of refused) expect(await handshake(address, options)).toContain('403');
  });

  test('the page comes with its policy and nonce, holds no token, and is refused under another name', async () => {
    const { host } = await started();
    const { headers, body } = await get(host, '/');
    const [, nonce] = /'nonce-([^']+)'/.exec(headers['content-security-policy']);
    expect(body).toBe(`<meta nonce="${nonce}">`);
    expect(headers['content-security-policy']).toMatch(
      /default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
    );
    expect(JSON.stringify(headers)).not.toContain(host.token);
    expect((await get(host, '/', { headers: { host: 'rebound.example' } })).status).toBe(403);
    expect((await get(host, '/', { method: 'POST' })).status).toBe(405);
  });

  test('a browser may keep an asset, but not the page or a missing file', async () => {
    const { host } = await started();
    const answers = await Promise.all(['/assets/index-a1.js', '/', '/assets/gone.js'].map((path) => get(host, path)));
    const kept = answers.map(({ headers }) => headers['cache-control']);
    expect(kept).toEqual(['max-age=31536000, immutable', 'no-store', 'no-store']);
  });

  test('no path leaves the renderer’s folder', async () => {
    const { host } = await started();
    const paths = ['/../outside.json', '/%2e%2e/outside.json', '/..%2foutside.json', '/..\\outside.json'];
    for (const path of [...paths, '/.hidden.json', '//', '/%', '/index.html%00.json'])
      expect(await get(host, path)).toMatchObject({ status: 404 });
  });
});

describe('bad messages', () => {
  test('each is answered with its cause, and the host goes on', async () => {
    const { host, client } = await started();
    const unreadable = ['', '{', 'null', '[]', '{"type":"request"}', '['.repeat(100_000), Buffer.from([0xff, 0])];
    for (const message of unreadable) client.socket.send(message);
    await client.until(() => client.strays.length === unreadable.length);
    expect(client.strays.map(({ cause }) => cause)).toEqual(unreadable.map(() => 'protocol'));
    await expect(client.ask({ name: 'constructor' })).rejects.toThrow('there is no request "constructor"');
    await expect(client.ask(enter, { key: 1 })).rejects.toThrow('key:');
    await expect(client.ask(setClock, { speed: -1 })).rejects.toThrow('speed:');
    await expect(client.ask(deleteDay, { id: '../preferences' })).rejects.toThrow('id:');
    await expect(client.ask(enter, order('k', 'buy 0'))).rejects.toMatchObject({ failure: { word: { column: 4 } } });

    const broken = await Client.connect(host.url);
    broken.socket.send(Buffer.from([0xff]), { binary: false });
    await once(broken.socket, 'close');
    expect(await client.ask(enter, order('k', 'buy 100 @ 9.99'))).toMatchObject({ command: { id: 'O1' } });
  });
});

describe('the protocol', () => {
  test('an order is in the file and in the blotter by the time it is answered', async () => {
    const { host, client } = await started();
    const blotter = client.subscribe(blotterTopic);
    await client.ask(enter, order('1', 'sell 100 @ 10.00 on tsx broker=7'));
    await client.ask(enter, order('2', 'A: buy 100 on tsx'));
    const saved = openDay(host.days.trading.store.file);
    expect(blotter.at(-1)).toMatchObject({ orders: [{ status: 'filled' }], fills: saved.store.fills() });
    saved.close();
  });

  test('an answer waits for every subscription but a paced one, which follows', async () => {
    const { client } = await started();
    const plain = client.subscribe(bookTopic, { symbol: 'XYZ' });
    const paced = client.subscribe(bookTopic, { symbol: 'XYZ' }, { paced: true });
    await client.until(() => paced.length);
    const types = [];
    client.socket.on('message', (data) => types.push(JSON.parse(String(data)).type));
    await client.ask(enter, order('1', 'buy 100 @ 10.00 on tsx'));
    await client.until(() => paced.length > 1);
    expect(types).toEqual(['push', 'result', 'push']);
    expect(paced).toEqual(plain);
  });

  test('following an order of the member’s commits nothing', async () => {
    const { host, client } = await started();
    await client.ask(enter, order('1', 'A: buy 100 @ 10.00 on tsx'));
    const commits = () => host.days.session.store.fact('commits');
    const before = commits();
    const why = client.subscribe(whyTopic, { id: 'A', language: 'en', xray: false });
    await client.until(() => why[0]?.explanation);
    expect(commits()).toBe(before);
  });

  test('subscriptions follow a rewind, a branch and a jump back', async () => {
    const { client } = await started();
    const [frames, days, blotter] = [frameTopic, dayTopic, blotterTopic].map((topic) => client.subscribe(topic));
    await client.ask(enter, order('1', 'A: buy 100 @ 9.99 on tsx'));
    await client.ask(jumpTo, { time: clock(11) });
    await client.ask(rewindTo, { time: clock(9, 45) });
    expect(frames.at(-1)).toMatchObject({
      clock: { time: clock(9, 45), end: clock(11) },
      symbols: [{ bid: null }, {}],
    });
    expect(blotter.at(-1)).toMatchObject({ reset: true, orders: [] });
    await client.ask(rewindLeave);
    expect(frames.at(-1).clock).toMatchObject({ time: clock(11), rewound: null });
    await client.ask(rewindStep, { direction: 'back' });
    const { id } = await client.ask(rewindBranch);
    expect(days.at(-1).day).toMatchObject({ id, branchOf: { time: clock(10) } });
    expect(await client.ask(jumpTo, { time: clock(7) })).toEqual({ branched: true });
    expect(frames.at(-1).symbols[0].phase).toBe('preopen');
  });

  test('saved days can be listed, exported, reopened and deleted', async () => {
    const { host, client } = await started();
    const id = '2026-03-09-1';
    await client.ask(enter, order('1', 'A: buy 100 @ 9.99 on tsx'));
    const download = async () => {
      const { url } = await client.ask(exportDay, { id });
      expect((await get(host, url.replace(/\?.*/, ''))).status).toBe(404);
      const file = join(tempFolder(), 'exported');
      writeFileSync(file, await (await fetch(new URL(url, host.url))).bytes());
      expect((await get(host, url)).status).toBe(404);
      const day = openDay(file);
      expect(day.store.order('A').status).toBe('open');
      day.close();
    };
    await download();
    const second = await client.ask(newDay, { ...EMPTY_DAY, title: 'Second' });
    await download();
    const listed = (await client.ask(listDays)).sort((a, b) => (a.id < b.id ? -1 : 1));
    expect(listed).toMatchObject([
      { id, current: false, summary: { orders: 1, end: clock(10) } },
      { current: true, summary: { title: 'Second', orders: 0 } },
    ]);
    await expect(client.ask(deleteDay, { id: second.id })).rejects.toThrow('the current day cannot be deleted');
    await client.ask(openSavedDay, { id });
    await client.ask(deleteDay, { id: second.id });
    expect(await client.ask(listDays)).toMatchObject([{ id, current: true }]);
    for (const each of [deleteDay, exportDay, openSavedDay])
      await expect(client.ask(each, { id: second.id })).rejects.toMatchObject({ failure: { cause: 'input' } });
  });

  test('preferences are shared between tabs', async () => {
    const { host, client } = await started();
    await client.ask(setPreference, { key: 'theme', value: { dark: true } });
    expect(await (await Client.connect(host.url)).ask(getPreferences)).toMatchObject({ theme: { dark: true } });
  });
});

test('a stalled tab is sent no more than a window, holds nobody up, and then gets every fill', async () => {
  const { host, client } = await started();
  const stalled = await Client.connect(host.url);
  const blotter = stalled.subscribe(blotterTopic);
  const frames = Array.from({ length: 150 }, () => stalled.subscribe(frameTopic));
  await stalled.until(() => blotter.length > 0);
  stalled.socket.pause();
  await type(host.days, 'sell 1000000 @ 10.00 on tsx broker=7');
  const rounds = 60;
  for (let round = 0; round < rounds; round++) await client.ask(enter, order(`${round}`, 'buy 100 on tsx'));

  stalled.socket.resume();
  await stalled.until(
    () =>
      blotter.flatMap(({ fills }) => fills).length === rounds && frames[0].at(-1).symbols[0].volume === 100 * rounds,
  );
  // Each round is 150 frames, about 130 kB: all of them would be several windows.
  expect(frames[0].length).toBeLessThan(rounds / 4);
  expect(blotter.flatMap(({ fills }) => fills)).toEqual(host.days.session.store.fills());
});
