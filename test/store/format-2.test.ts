// Never make this file again: it stands for what users stored in format 2.
import Sqlite from 'better-sqlite3';
import { copyFileSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { FixStore } from '../../src-main/fix/gateway/store.ts';
import { openToWrite } from '../../src-main/store/database.ts';
import { DayStore } from '../../src-main/store/day-store.ts';
import { daysIn, resumeDays, statuses, tempFolder, type } from '../day/helpers.ts';

const FIXTURE = new URL('fixtures/format-2/2026-07-15-1.db', import.meta.url);

function copied() {
  const folder = tempFolder();
  mkdirSync(join(folder, 'days'));
  const file = join(folder, 'days', '2026-07-15-1.db');
  copyFileSync(FIXTURE, file);
  return { folder, file };
}

function connect(file) {
  const db = new Sqlite(file);
  onTestFinished(() => void db.close());
  return db;
}

const viewsOf = (db) =>
  ['fills', 'orders', 'order_tags'].map((view) => {
    const query = db.prepare(`SELECT * FROM ${view}`);
    return [query.columns().map(({ name }) => name), ...query.raw().all()];
  });

test.each([
  ['in memory', (file) => DayStore.read(file)],
  ['on the disk', (file) => DayStore.open(file)],
])('migrated %s, it keeps every view, event, order and answer', (_, open) => {
  const old = connect(copied().file);
  const store = open(copied().file);
  onTestFinished(() => store.close());
  expect(viewsOf(old).map((rows) => rows.length - 1)).toEqual([31, 38, 12]);
  expect(viewsOf(store.db)).toEqual(viewsOf(old));
  const events = old.prepare('SELECT number, position, time, order_id AS orderId, event FROM member_events').all();
  for (const row of events) row.event = JSON.parse(row.event);
  expect(store.eventsBetween(0, store.lastEvent())).toEqual(events);
  const orders = old.prepare('SELECT state FROM member_orders').pluck().all().map(JSON.parse);
  expect(store.orders()).toEqual(orders);
  for (const { id } of orders.map(({ request }) => request))
    expect(store.orderEvents(id)).toEqual(events.filter(({ orderId }) => orderId === id).map(({ event }) => event));
  for (const { orderId } of events) if (orderId) expect(store.isOwn(orderId)).toBe(true);
  for (const { key, answer } of old.prepare('SELECT * FROM answers').all())
    expect(store.answer(key)).toEqual(JSON.parse(answer));
});

test('its FIX orders and reports are kept', () => {
  const old = connect(copied().file);
  const store = DayStore.open(copied().file);
  onTestFinished(() => store.close());
  const fix = new FixStore(store.db, store.day.id, null, 0);
  const orders = old.prepare('SELECT * FROM fix_orders').all();
  expect(orders.map(({ id }) => fix.order(id))).toEqual(orders.map(({ state }) => JSON.parse(state)));
  expect(fix.outstandingOrders().map(({ clOrdId }) => clOrdId)).toEqual(['rest0', 'rest1', 'rest2', 'rest3']);
  const messages = old.prepare('SELECT seq, type, time, body, unsent AS delivery FROM fix_messages').all();
  expect(messages.length).toBeGreaterThan(12);
  expect(fix.messages('FIRM', 1, 1_000, 1_000)).toMatchObject(messages);
});

test('it goes on trading and branches, and what a user added stays the user’s', async () => {
  const { folder, file } = copied();
  const user = connect(file);
  user.exec("CREATE TABLE notes AS SELECT * FROM fills; CREATE VIEW buys AS SELECT * FROM fills WHERE side = 'buy'");
  const buys = user.prepare('SELECT * FROM buys').all();
  resumeDays(folder).close();
  expect(user.prepare('SELECT * FROM buys').all()).toEqual(buys);
  user.exec('DELETE FROM notes');
  const days = resumeDays(folder);
  await type(days, 'cancel REST', 'NEW: buy 100');
  expect(statuses(days)).toEqual(expect.arrayContaining(['REST cancelled 0', 'NEW filled 100']));
  days.session.rewindTo({ order: 'REST' });
  days.branch(days.session.shown.instant);
  expect(statuses(days)).toEqual([`o'1;-- filled 200`, 'MIXED filled 250', 'REST open 0']);
  expect(days.session.store.orderEvents('MIXED').at(-1).type).toBe('trade');
  expect(days.session.store.isOwn('P')).toBe(false);
});

test('the list of saved days describes it, and leaves it as it is', () => {
  const { folder, file } = copied();
  expect(daysIn(folder).folder.describe('2026-07-15-1').summary).toMatchObject({ orders: 38, fills: 31 });
  expect(readFileSync(file).equals(readFileSync(FIXTURE))).toBe(true);
});

test('a long history is compressed as it is migrated, and the file shrinks', () => {
  const { file } = copied();
  const old = new Sqlite(file);
  old.exec(`WITH RECURSIVE keys (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM keys WHERE n < 1100)
    INSERT INTO answers SELECT 'more' || n, json_set(answer, '$.time', n) FROM keys, answers WHERE key = 'key5'`);
  old.close();
  const before = statSync(file).size;
  const db = openToWrite(file);
  expect(db.prepare("SELECT count(*) FROM answer_list WHERE typeof(data) = 'blob'").pluck().get()).toBe(2);
  db.close();
  expect(statSync(file).size).toBeLessThan(before / 2);
  const store = DayStore.read(file);
  expect([1, 700, 1_100].map((n) => store.answer(`more${n}`).time)).toEqual([1, 700, 1_100]);
  store.close();
});
