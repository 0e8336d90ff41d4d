import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../shared/wording/input-error.ts';
import { openDay } from '../../src-main/cli/open-day.ts';
import { startHost } from '../../src-main/server/host.ts';
import { DayStore } from '../../src-main/store/day-store.ts';
import { daysIn, resumeDays, startDays, tempFolder, type } from '../day/helpers.ts';
import { Rig } from '../fix/gateway/rig.ts';

const FLIPS = Number(process.env.BOARDLOT_FLIPS ?? 400);
const RELEASED = fileURLToPath(new URL('fixtures/released-1/', import.meta.url));

function using(file, use) {
  const db = new Sqlite(file);
  try {
    return use(db);
  } finally {
    db.close();
  }
}

const namesIn = (db, types) =>
  db.prepare(`SELECT name FROM sqlite_schema WHERE type IN (${types}) AND sql IS NOT NULL ORDER BY name`).pluck().all();

/** Every row of every table and view. */
const contentOf = (db) =>
  JSON.stringify(namesIn(db, "'table', 'view'").map((name) => db.prepare(`SELECT * FROM "${name}"`).all()));

/** A closed day with orders from the screen and by FIX, working and filled. */
async function tradedDay() {
  const rig = await Rig.start();
  const peer = rig.logOn();
  await type(rig.days, 'sell 5000 @ 10.02 on tsx broker=7', 'buy 150', 'short 300 @ 10.50 on omega');
  for (let index = 0; index < 8; index++) {
    peer.order(`fill${index}`, '54=1|38=100|40=1|100=tsx|6750=IN|8026=ALGO');
    peer.order(`rest${index}`, `54=1|38=300|40=2|44=9.9${index}`);
    peer.send('F', `11=late${index}|41=fill${index}`);
  }
  rig.days.close();
  return { data: rig.days.folder.path, file: rig.days.trading.store.file };
}

function releasedDay() {
  const data = tempFolder();
  cpSync(RELEASED, data, { recursive: true });
  return { data, file: join(data, 'days', '2026-03-10-1.db') };
}

function flip(file, at, bit = 0) {
  const bytes = readFileSync(file);
  bytes[typeof at === 'number' ? at : bytes.lastIndexOf(at) + at.length - 1] ^= 1 << bit;
  writeFileSync(file, bytes);
}

test('every table, view and index has a checksum', async () => {
  using((await tradedDay()).file, (db) => {
    const summed = db.prepare('SELECT name FROM checksums ORDER BY name').pluck().all();
    expect(summed).toEqual(namesIn(db, "'table', 'view', 'index'"));
  });
});

test(`of ${FLIPS} flipped bits, each is named or changes no row`, async () => {
  const { file } = await tradedDay();
  const whole = readFileSync(file);
  const content = using(file, contentOf);
  // Most of a small file is empty space, where a flip proves little.
  const used = [...whole.keys()].filter((at) => whole[at] !== 0 || whole[at + 1] !== 0 || at < 100);
  const places = fc.tuple(
    fc.oneof({ arbitrary: fc.nat(99), weight: 1 }, { arbitrary: fc.nat(used.length - 1), weight: 9 }),
    fc.nat(7),
  );
  let named = 0;
  for (const [index, bit] of fc.sample(places, { seed: 18, numRuns: FLIPS, unbiased: true })) {
    writeFileSync(file, whole);
    flip(file, used[index], bit);
    let store;
    try {
      store = DayStore.read(file);
    } catch (error) {
      expect(error, `byte ${used[index]}, bit ${bit}`).toBeInstanceOf(InputError);
      expect(error.message).toContain(file);
      named++;
      continue;
    }
    expect(contentOf(store.db) === content, `byte ${used[index]}, bit ${bit}`).toBe(true);
    store.close();
  }
  expect(named).toBeGreaterThan(FLIPS / 2);
});

describe.each([
  ['this version', tradedDay, 'fix_outstanding'],
  ['format 1', releasedDay, 'fix_orders'],
])('a day saved by %s', (_, make, fixOrders) => {
  const run = (sql) => (file) => using(file, (db) => db.exec(sql));
  const working = (from, to) => run(`UPDATE ${fixOrders} SET state = replace(state, '${from}', '${to}')`);
  test.each([
    ['a FIX order that is no longer JSON', working('"asked":[', '"asked":Z'), /is damaged/],
    [
      'a FIX order with a misspelt field',
      working('"asked"', '"asket"'),
      new RegExp(`${fixOrders} is not as it was saved`),
    ],
    ['newer FIX rows', run('UPDATE fix_state SET format = 3'), /newer version of Boardlot \(format FIX 3/],
    ['a fill’s price', run('UPDATE member_fills SET price = price + 4096'), /member_fills is not as it was saved/],
  ])('with %s is named and left alone, and a new day starts', async (_name, spoil, message) => {
    const { data, file } = await make();
    spoil(file);
    const before = readFileSync(file);
    expect(() => openDay(file)).toThrow(message);
    const host = await startHost({ data, paused: true, newDay: { kind: null } });
    await host.stop();
    expect(host.days.warnings).toMatchObject([
      { en: expect.stringMatching(message), fr: expect.stringContaining(file) },
    ]);
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});

test('a changed view is noticed, and a user’s own table and index are not damage', async () => {
  const { data, file } = await tradedDay();
  using(file, (db) => db.exec('CREATE TABLE notes AS SELECT * FROM fills; CREATE INDEX mine ON member_fills (price)'));
  resumeDays(data).close();
  using(file, (db) => db.exec('DELETE FROM notes; VACUUM'));
  openDay(file).close();
  flip(file, "printf('%d.%02d', price / 10000");
  expect(() => openDay(file)).toThrow('fills is not as it was saved');
});

test('a wrong bit in a compressed batch of events is noticed', async () => {
  const days = await startDays();
  await Promise.all(Array.from({ length: 260 }, () => type(days, 'buy 100 @ 9.00 on tsx')));
  const { file, db } = days.trading.store;
  const batch = db.prepare('SELECT data FROM member_event_list WHERE number = 1').pluck().get();
  days.close();
  flip(file, readFileSync(file).lastIndexOf(batch.subarray(0, 32)) + 20);
  expect(() => openDay(file)).toThrow('member_event_list is not as it was saved');
});

describe('the log that a kill leaves', () => {
  async function killed() {
    const days = await startDays();
    await type(days, 'sell 5000 @ 10.02 on tsx broker=7', ...Array(5).fill('buy 100 on tsx'));
    const data = tempFolder();
    cpSync(join(days.folder.path, 'days'), join(data, 'days'), { recursive: true });
    return { data, file: join(data, 'days', '2026-03-09-1.db') };
  }

  test('opens whole, and a clean stop leaves no mark', async () => {
    const { data, file } = await killed();
    const days = resumeDays(data);
    expect(days.trading.store.counts.fills).toBe(5);
    days.close();
    expect(existsSync(`${file}-mark`)).toBe(false);
  });

  test.each([
    ['a wrong bit in its header', (log) => flip(log, 17)],
    ['a wrong bit early on', (log) => flip(log, 9_000)],
    ['a wrong bit in its last commit', (log) => flip(log, readFileSync(log).length - 1)],
    ['nothing left of it', (log) => rmSync(log)],
  ])('with %s is named, and what is left opens only when asked', async (_, spoil) => {
    const { data, file } = await killed();
    spoil(`${file}-wal`);
    for (let launch = 0; launch < 2; launch++) {
      const days = daysIn(data);
      expect(days.resume()).toBe(false);
      expect(days.warnings[0].en).toMatch(/-wal is spoilt or gone, and with it the last .*commits?, which may hold/);
      days.close();
    }
    rmSync(`${file}-mark`);
    expect(resumeDays(data).trading.store.counts.fills).toBeLessThan(5);
  });
});
