import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { dataFolderIn, isOutsideLink, isOwnPage, isPermitted, scenariosIn } from '../../src-main/electron/policy.ts';
import { Supervisor } from '../../src-main/electron/supervisor.ts';
import { startHost } from '../../src-main/server/host.ts';
import { forkLikeElectron } from './utility-process.js';

const HOST = 'http://127.0.0.1:4100/?token=t';
const PATIENCE = { timeout: 100_000 };
let data;
beforeEach(() => void (data = mkdtempSync(join(tmpdir(), 'boardlot-shell-'))));
afterEach(() => rmSync(data, { recursive: true, force: true }));

test('a window may show only the host’s own pages', () => {
  expect(isOwnPage('http://127.0.0.1:4100/popout.html', HOST)).toBe(true);
  const others = [
    'http://127.0.0.1:41000/',
    'http://127.0.0.1:4100@example.invalid/',
    'blob:http://127.0.0.1:4100/x',
    'file:///x',
    'about:blank',
    '',
  ];
  expect(others.filter((address) => isOwnPage(address, HOST))).toEqual([]);
  expect(isOwnPage(HOST, null)).toBe(false);
  expect(isOutsideLink('https://www.tradingview.com.example.invalid/')).toBe(false);
  expect(['clipboard-sanitized-write', 'media', 'clipboard-read'].map((name) => isPermitted(name, HOST, HOST))).toEqual(
    [true, false, false],
  );
});

test('the command line names a data folder and scenarios', () => {
  expect([['--data', 'a b'], ['--data=c'], ['x']].map(dataFolderIn)).toEqual(['a b', 'c', undefined]);
  expect(scenariosIn(['boardlot', '--flag=a.scenario', 'B.SCENARIO'])).toEqual(['B.SCENARIO']);
});

function supervise() {
  const children = [];
  const watcher = { ready: vi.fn(), failed: vi.fn() };
  const supervisor = new Supervisor(
    () => children[children.push(forkLikeElectron('src-main/electron/host-process.ts')) - 1],
    data,
    watcher,
  );
  return { supervisor, children, watcher };
}

test('a killed host comes back at the same address, and a stopped one ends cleanly', async () => {
  await (await startHost({ data, newDay: { kind: null } })).stop();
  const { supervisor, children, watcher } = supervise();
  const [first] = await once(children[0], 'message');
  children[0].kill('SIGKILL');
  await vi.waitUntil(() => children[1], PATIENCE);
  const [second] = await once(children[1], 'message');
  await supervisor.stop();
  expect(second).toEqual(first);
  expect(watcher.ready.mock.calls).toEqual([[first.url]]);
  expect(children.map((child) => child.exitCode)).toEqual([null, 0]);
});

test('a host that is refused its data is not restarted, and says why', async () => {
  const other = await startHost({ data, newDay: { kind: null } });
  const { supervisor, children, watcher } = supervise();
  await once(children[0], 'exit');
  await Promise.all([supervisor.stop(), other.stop()]);
  expect(watcher.failed.mock.calls[0][0].en).toContain('already running');
  expect(children).toHaveLength(1);
});
