import Sqlite from 'better-sqlite3';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startDays, tempFolder, type } from './helpers.ts';

/** What the file holds without its log. */
function foldedOrders(file) {
  const copy = join(tempFolder(), 'copy.db');
  copyFileSync(file, copy);
  const db = new Sqlite(copy);
  const count = db.prepare('SELECT count(*) FROM orders').pluck().get();
  db.close();
  return count;
}

test('the running clock folds SQLite’s log into the file, so that no order waits for it', async () => {
  const days = await startDays();
  const { session } = days;
  session.setClock({ paused: false });
  await type(days, ...Array(25).fill('buy 100 @ 9.00'));
  expect(foldedOrders(session.store.file)).toBe(0);
  session.tick(500);
  expect(foldedOrders(session.store.file)).toBe(25);
});
