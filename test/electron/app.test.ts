// The built main.js from launch to quit, with the real host behind it and a stand-in for Electron in front.
import Sqlite from 'better-sqlite3';
import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { DARK_FILL, tradeDark } from '../../scripts/trial.js';
import { startHost } from '../../src-main/server/host.ts';
import { DEFAULT_BINDINGS } from '../../src-renderer/services/hotkeys/bindings.ts';
import { EMPTY_DAY, tempFolder } from '../day/helpers.ts';
import { Client } from '../server/client.ts';

const MAIN = JSON.parse(readFileSync('package.json', 'utf8')).main;
const STAND_IN = new URL('./with-stand-in.js', import.meta.url).href;

beforeAll(() => {
  const env = { ...process.env, NODE_ENV: undefined, BOARDLOT_INSTALLING: undefined };
  execFileSync(process.execPath, ['scripts/prepare.js'], { env });
});

/** A data folder that holds a day with no crowd, which is quick to start. */
async function quietData() {
  const data = tempFolder();
  await (await startHost({ data, newDay: EMPTY_DAY, paused: true })).stop();
  return data;
}

function launch(data, world = {}, args = []) {
  const home = tempFolder();
  const child = fork(MAIN, [`--data=${data}`, ...args], {
    execArgv: ['--import', STAND_IN],
    env: { ...process.env, STAND_IN: JSON.stringify({ home, ...world }) },
    silent: true,
  });
  const [seen, read] = [[], new Set()];
  let errors = '';
  child.on('message', (message) => seen.push(message));
  child.stderr.on('data', (text) => (errors += text));
  const exit = once(child, 'close').then(([code]) => code);
  onTestFinished(async () => {
    if (child.connected) child.send({ source: '({ app }) => app.quit()', args: [] }, () => undefined);
    await exit;
  });
  return {
    exit,
    all: (what) => seen.filter((message) => message.what === what),
    /** The first such message that has not been returned yet. */
    async next(what, containing = '') {
      const find = () =>
        seen.find((each) => each.what === what && !read.has(each) && JSON.stringify(each).includes(containing));
      await vi.waitUntil(() => find() ?? child.exitCode !== null, { timeout: 100_000 });
      const message = find();
      expect(message, `${what} before the end:\n${errors}`).toBeDefined();
      read.add(message);
      return message;
    },
    /** Runs a function in the app's process, on the stand-in. */
    act: (source, ...args) => child.send({ source: String(source), args }),
    press: (label) => child.send({ source: '({ press }, label) => press(label)', args: [label] }),
    log: () => readFileSync(join(data, 'shell/boardlot.log'), 'utf8'),
  };
}

/** After a clean stop, SQLite's log has been folded into the day's file. */
function expectSavedFill(data) {
  const files = readdirSync(join(data, 'days'));
  expect(files).toEqual([expect.stringMatching(/\.db$/)]);
  const db = new Sqlite(join(data, 'days', files[0]));
  const fills = db.prepare('SELECT kind, quantity, price FROM fills').all();
  db.close();
  expect(fills).toEqual([DARK_FILL]);
}

test('the app opens a file, trades, outlives its host, and quits with its pop-outs and its day saved', async () => {
  const data = await quietData();
  const app = launch(data, { zoom: 1.25 }, ['test/scenarios/omega/mixed-lot.scenario']);
  expect((await app.next('window')).options.webPreferences).toMatchObject({ sandbox: true, nodeIntegration: false });
  const { url } = await app.next('load');
  await app.next('script', 'mixed-lot.scenario');

  app.act(({ hosts }) => hosts[0].kill('SIGKILL'));
  await vi.waitFor(() => expect(app.log()).toContain('process ended'), { timeout: 100_000 });
  await vi.waitFor(async () => (await Client.connect(url)).socket.close(), { timeout: 100_000 });
  await tradeDark(url);

  for (const address of ['https://example.invalid/', new URL('/popout.html', url).href])
    app.act(({ windows }, to) => windows[0].webContents.open(to, 'top=5,left=5,width=400,height=320'), address);
  expect((await app.next('window')).options).toMatchObject({ useContentSize: true, width: 500, height: 400 });

  app.act(({ app }) => app.quit());
  expect(await app.exit).toBe(0);
  expect(app.all('close').map(({ title }) => title)).toEqual(['Boardlot', 'pop-out']);
  expect([app.all('box'), app.all('browser')]).toEqual([[], []]);
  expectSavedFill(data);
});

test('the page learns how each download ended, and a dialog’s title never holds the address', async () => {
  const app = launch(await quietData());
  await app.next('script');
  for (const [state, saved] of [
    ['cancelled', false],
    ['completed', true],
    ['interrupted', false],
    ['stalled', false],
  ]) {
    app.act(({ download }, how) => download('blob:x?token=secret', how), state);
    expect((await app.next('save-dialog')).title).toBe('Save case.scenario');
    expect((await app.next('script', 'boardlot:download')).script).toContain(`"saved":${saved}`);
  }
  app.act(({ app }) => app.emit('second-instance', {}, ['boardlot', '--quit'], '.'));
  expect(await app.exit).toBe(0);
  expect(app.all('error-box').map(({ title }) => title)).toEqual(Array(2).fill('case.scenario was not saved'));
});

test.each(['en-CA', 'fr-CA'])('no menu takes the Alt of a hot key in %s', async (locale) => {
  const { menus } = await launch(await quietData(), { locale }).next('menu');
  const chords = menus
    .flatMap(({ label = '' }) => /&(.)/.exec(label)?.[1] ?? [])
    .map((key) => `Alt+${key.toUpperCase()}`);
  expect(chords.length).toBeGreaterThan(2);
  expect(chords.filter((chord) => Object.values(DEFAULT_BINDINGS).includes(chord))).toEqual([]);
});

test.each([
  ['crashes', 'keeps crashing', 'launch-failed (1002)', 5],
  ['unreachable', 'could not be loaded', 'ERR_CONNECTION_REFUSED', 5],
  ['blank', 'stays blank', 'TypeError at', 1],
])('a page is given up with its cause, and can be tried again: %s', async (page, message, cause, loads) => {
  const app = launch(await quietData(), { page }, ['test/scenarios/omega/mixed-lot.scenario']);
  const box = await app.next('box');
  expect(box).toMatchObject({ message: expect.stringContaining(message), detail: expect.stringContaining(cause) });
  expect(box.buttons[0]).toBe('Open in the Browser');
  expect(app.all('load')).toHaveLength(loads);
  expect(app.log()).toContain(cause);
  expect(app.log() + box.detail).not.toContain(new URL(app.all('load')[0].url).searchParams.get('token'));

  app.act(({ world }) => (world.page = 'well'));
  app.press('Try Again');
  await app.next('script', 'mixed-lot.scenario');
});

test.each([
  ['the page keeps crashing', { page: 'crashes' }, 'launch-failed'],
  ['the host’s process cannot start', { hostEntry: resolve('test/electron/crash.js') }, 'the host cannot load'],
  ['no window can be made', { page: 'no-window' }, 'no display'],
])('when %s, the same terminal trades in the browser', async (_name, world, cause) => {
  const data = await quietData();
  const app = launch(data, world);
  expect((await app.next('box')).detail).toContain(cause);
  app.press('Show the Log');
  expect(readFileSync((await app.next('show-file')).path, 'utf8')).toContain(cause);
  await app.next('box');
  app.press('Open in the Browser');
  const { url } = await app.next('browser');
  expect(await (await fetch(url)).text()).toContain('<div id="root">');
  await tradeDark(url);
  await app.next('box', 'open in your browser');
  app.press('Quit');
  expect(await app.exit).toBe(0);
  expectSavedFill(data);
});

test('a data folder that cannot be used is refused in the system’s language, with no offer of a browser', async () => {
  const data = join(tempFolder(), 'file');
  writeFileSync(data, '');
  const app = launch(data, { locale: 'fr-CA' });
  expect(await app.next('box')).toMatchObject({
    message: expect.stringContaining('c’est un fichier'),
    buttons: ['Réessayer', 'Afficher le journal technique', 'Quitter'],
  });
});

test.each([
  ['a second launch', { running: true }, []],
  ['--quit with no app running', {}, ['--quit']],
])('%s opens no window', async (_name, world, args) => {
  const app = launch(tempFolder(), world, args);
  expect([await app.exit, app.all('window')]).toEqual([0, []]);
});
