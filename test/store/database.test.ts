import Sqlite from 'better-sqlite3';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openDay } from '../../src-main/cli/open-day.ts';
import { Days } from '../../src-main/day/days.ts';
import { openToRead, openToWrite } from '../../src-main/store/database.ts';
import { MIGRATIONS } from '../../src-main/store/migrations.ts';
import { Preferences } from '../../src-main/store/preferences.ts';
import { daysIn, EMPTY_DAY, startDays, tempFolder, type } from '../day/helpers.ts';

async function closedDay() {
  const days = await startDays();
  await type(days, 'A: buy 100 @ 10.00 on tsx');
  days.close();
  return { folder: days.folder.path, file: days.trading.store.file };
}

function query(file, sql) {
  const db = new Sqlite(file);
  try {
    const statement = db.prepare(sql);
    return statement.reader ? statement.all() : statement.run();
  } finally {
    db.close();
  }
}

function editBytes(file, edit) {
  const bytes = readFileSync(file);
  writeFileSync(file, edit(bytes) ?? bytes);
}

describe('the documented views', () => {
  test('fills and orders give exact text, and only the member’s side', async () => {
    const days = await startDays();
    await type(
      days,
      'sell 100 @ 10.01 on tsx broker=7 anonymous',
      'buy 100 @ 10.00 on tsx broker=8',
      'sell 200 dark broker=9',
      'wait 1250ms',
      `o'1;--: buy 200 sdl account=retail`,
      'S: short 300 @ 10.00 on tsx',
      'X: cross 500 x-moc',
    );
    const { file } = days.trading.store;
    expect(query(file, 'PRAGMA journal_mode')).toEqual([{ journal_mode: 'wal' }]);
    const fills = query(file, 'SELECT * FROM fills');
    expect(fills[0]).toEqual({
      fill_id: 1,
      time: '10:00:01.250',
      order_id: `o'1;--`,
      symbol: 'XYZ',
      side: 'buy',
      venue: 'intraspread',
      quantity: 200,
      price: '10.005',
      kind: 'sdl',
      liquidity: 'take',
      mark: null,
      rule: expect.stringMatching(/^(dark|sdl)\./),
      fee: '0.08',
      improvement: '1.00',
      nbb: '10.00',
      nbo: '10.01',
      contra_broker: expect.any(Number),
      account_type: 'retail',
      account_name: 'RETAIL',
      parent: null,
    });
    expect(fills.slice(1)).toMatchObject([{ order_id: 'S', side: 'short', quantity: 100, price: '10.00' }]);
    expect(query(file, 'SELECT order_id, side, price, status, filled, remaining, rule FROM orders')).toEqual([
      { order_id: `o'1;--`, side: 'buy', price: null, status: 'filled', filled: 200, remaining: 0, rule: null },
      { order_id: 'S', side: 'short', price: '10.00', status: 'open', filled: 100, remaining: 200, rule: null },
      { order_id: 'X', side: 'cross', price: null, status: 'rejected', filled: 0, remaining: 0, rule: 'session.hours' },
    ]);
  });

  test('a price keeps its fourth decimal', async () => {
    const days = await startDays();
    await type(days, 'buy 100 @ 0.0005 on tsx', 'buy 100 @ 100000 on tsx');
    expect(query(days.trading.store.file, 'SELECT price FROM orders')).toEqual([
      { price: '0.0005' },
      { price: '100000.00' },
    ]);
  });
});

describe('a file that cannot be used', () => {
  const flipInCheckpoint = (file) => {
    const [{ market }] = query(file, 'SELECT market FROM checkpoints');
    editBytes(file, (bytes) => void (bytes[bytes.indexOf(market.subarray(0, 32)) + 20] ^= 1));
  };
  test.each([
    ['a ruined header', (file) => editBytes(file, (bytes) => bytes.fill(7, 0, 50)), /is damaged/],
    ['half a file', (file) => editBytes(file, (bytes) => bytes.subarray(0, bytes.length / 2)), /is damaged/],
    ['a ruined page', (file) => editBytes(file, (bytes) => bytes.fill(7, 20_480, 24_576)), /is damaged/],
    ['one wrong bit in a blob', flipInCheckpoint, /is damaged \(a checksum is wrong: checkpoints /],
    ['a missing table', (file) => query(file, 'DROP TABLE input_tail'), /is damaged/],
    ['a newer format', (file) => query(file, 'PRAGMA user_version = 99'), /newer version of Boardlot \(format 99/],
    ['another program’s file', (file) => query(file, 'PRAGMA application_id = 5'), /is not a saved Boardlot day/],
    ['an empty file', (file) => writeFileSync(file, ''), /is not a saved Boardlot day/],
  ])('%s is named and left untouched', async (_name, spoil, message) => {
    const { folder, file } = await closedDay();
    spoil(file);
    const before = readFileSync(file);
    expect(() => openDay(file)).toThrow(message);
    const days = daysIn(folder);
    expect(days.resume()).toBe(false);
    expect(days.warnings[0].en).toMatch(message);
    expect(days.warnings[0].fr).toContain(file);
    await days.startNew(EMPTY_DAY);
    expect(() => days.open('2026-03-09-1')).toThrow(message);
    expect(days.list().map(({ id }) => id)).toContain('2026-03-09-1');
    expect(days.trading.day.id).toBe('2026-03-09-2');
    days.close();
    expect(readFileSync(file).equals(before)).toBe(true);
    expect(readdirSync(join(folder, 'days')).sort()).toEqual(['2026-03-09-1.db', '2026-03-09-2.db']);
  });

  test('a newer version’s unfinished log is neither folded in nor removed', async () => {
    const { file } = await closedDay();
    const crashed = join(tempFolder(), 'crashed.db');
    const newer = new Sqlite(file);
    newer.pragma('user_version = 99');
    for (const suffix of ['', '-wal']) copyFileSync(file + suffix, crashed + suffix);
    newer.close();
    const read = () => ['', '-wal'].map((suffix) => readFileSync(crashed + suffix).toString('base64'));
    const before = read();
    expect(() => openToWrite(crashed)).toThrow('newer version');
    expect(read()).toEqual(before);
  });

  test('a missing file and a folder are told apart', () => {
    const folder = tempFolder();
    mkdirSync(join(folder, 'folder.db'));
    expect(() => openDay(join(folder, 'none.db'))).toThrow('none.db does not exist');
    expect(() => openDay(join(folder, 'folder.db'))).toThrow('folder.db is not a file');
  });
});

describe('migrations', () => {
  const version = MIGRATIONS.length;
  const next = [...MIGRATIONS, 'CREATE TABLE added (n INTEGER)'];

  test('a backup is made first', async () => {
    const { file } = await closedDay();
    openToWrite(file, next).close();
    expect(query(file, 'PRAGMA user_version')).toEqual([{ user_version: version + 1 }]);
    const backup = `${file}.v${version}.backup`;
    expect(query(backup, 'PRAGMA user_version')).toEqual([{ user_version: version }]);
    for (const each of [file, backup]) expect(query(each, 'SELECT order_id FROM orders')).toEqual([{ order_id: 'A' }]);
  });

  test('one that fails changes nothing', async () => {
    const { file } = await closedDay();
    const before = readFileSync(file);
    expect(() => openToWrite(file, [...next, 'DROP TABLE member_orders; NOT SQL'])).toThrow('syntax error');
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  test('a reader migrates a copy in memory', async () => {
    const { file } = await closedDay();
    const before = readFileSync(file);
    const db = openToRead(file, true, next);
    expect(db.prepare('SELECT count(*) FROM added, orders').pluck().get()).toBe(0);
    db.close();
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});

describe('the data folder', () => {
  test('a second instance is told so, until the first has gone', () => {
    const folder = tempFolder();
    const first = daysIn(folder);
    expect(() => new Days(folder)).toThrow(`Boardlot is already running on the data in ${folder}`);
    first.close();
    expect(daysIn(folder).resume()).toBe(false);
  });

  test('what a crash leaves behind locks nobody out', () => {
    const folder = tempFolder();
    mkdirSync(join(folder, 'days'));
    for (const name of ['lock', 'days/a.db.12.draft', 'days/a.db.12.draft-wal'])
      writeFileSync(join(folder, name), 'x'.repeat(5_000));
    daysIn(folder);
    expect(readdirSync(join(folder, 'days'))).toEqual([]);
    expect(() => new Days(folder)).toThrow('already running');
  });

  test('a file where the folder should be is refused in words', () => {
    const file = join(tempFolder(), 'file');
    writeFileSync(file, '');
    expect(() => new Days(file)).toThrow(`cannot write ${file}: it is a file`);
  });

  test('preferences last, and a refused one changes nothing', () => {
    const folder = tempFolder();
    const preferences = new Preferences(folder);
    preferences.set('theme', 'dark');
    preferences.set('layout', { panels: [1] });
    preferences.set('theme', null);
    expect(() => preferences.set('layout', 'x'.repeat(2 ** 20))).toThrow('too large');
    expect(preferences.get('constructor')).toBeNull();
    expect([preferences.all(), new Preferences(folder).all()]).toEqual(Array(2).fill({ layout: { panels: [1] } }));
  });

  test('unreadable preferences are kept aside and named', () => {
    const folder = tempFolder();
    writeFileSync(join(folder, 'preferences.json'), '{"format":');
    const { warning } = new Preferences(folder);
    const [kept] = readdirSync(folder);
    expect(warning.en).toContain(kept);
    expect(readFileSync(join(folder, kept), 'utf8')).toBe('{"format":');
  });
});

test('a commit asks the drive itself to keep it, which macOS does only when told', async () => {
  const db = openToWrite((await closedDay()).file);
  expect(['synchronous', 'fullfsync'].map((name) => db.pragma(name, { simple: true }))).toEqual([2, 1]);
  db.close();
});
