// Never make these files again: they stand for what users have stored. Format 3's blobs are zlib and lines of JSON.
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Replay } from '../../src-main/market/replay.ts';
import { resumeDays, statuses, tempFolder, type } from '../day/helpers.ts';

test.each([3, 4])('a day of format %i replays to its stored fills, and goes on with new blobs', async (format) => {
  const folder = tempFolder();
  mkdirSync(join(folder, 'days'));
  copyFileSync(new URL(`fixtures/format-${format}/2026-12-21-1.db`, import.meta.url), join(folder, 'days', 'old.db'));
  const first = resumeDays(folder);
  await Promise.all(Array.from({ length: 230 }, () => type(first, 'buy 100 @ 10.01 on tsx')));
  await type(first, 'Q: buy 100 twap');
  first.close();

  const days = resumeDays(folder);
  const { store, record } = days.session;
  expect(store.db.prepare("SELECT count(*) FROM member_event_list WHERE typeof(data) = 'blob'").pluck().get()).toBe(2);
  const stored = store.eventsBetween(0, store.lastEvent()).filter(({ event }) => event.type === 'trade');
  const replayed = [];
  new Replay(record).runTo(record.end, (event) => event.type === 'trade' && replayed.push(event));
  expect(stored.map(({ event }) => event)).toEqual(replayed);
  expect(replayed.reduce((sum, { quantity }) => sum + quantity, 0)).toBe(26_000 + 1_000 + 23_000);
  expect(statuses(days)).toContain('REST open 0');
  days.session.rewindTo({ order: 'A2' });
  expect(statuses(days)).toEqual(['A1 filled 100', 'A2 filled 100']);
});
