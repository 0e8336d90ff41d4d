import Sqlite from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { clock } from '../../shared/market/time.ts';
import { scriptKind } from '../../src-main/agents/script.ts';
import { bookOf } from '../../src-main/views/books.ts';
import { tapeFeed } from '../../src-main/views/feeds.ts';
import { EMPTY_DAY, resumeDays, startDays, statuses, type } from './helpers.ts';

function recorder() {
  const calls = [];
  let heard = [];
  const hook = {
    opened(db, day, previous) {
      db.exec('CREATE TABLE IF NOT EXISTS told (type TEXT)');
      calls.push(`opened ${day.id} after ${previous?.prepare('SELECT count(*) FROM told').pluck().get()}`);
    },
    heard: (events) => heard.push(...events.map((event) => event.type)),
    save: (db) => heard.forEach((name) => db.prepare('INSERT INTO told VALUES (?)').run(name)),
    committed() {
      if (heard.length > 0) calls.push(`committed ${heard}`);
      heard = [];
    },
    failed() {
      calls.push(`lost ${heard}`);
      heard = [];
    },
  };
  return { calls, hook };
}

describe('a day that cannot be saved', () => {
  test.each([
    ['the disk is full', 'max_page_count = 1', 'max_page_count = 1000000'],
    ['the disk or the file is read-only', 'query_only = ON', 'query_only = OFF'],
  ])('%s: trading stops, nothing unsaved is shown, and it goes on once mended', async (cause, spoil, mend) => {
    const days = await startDays();
    const { session } = days;
    await type(days, 'sell 100000 @ 10.00 on tsx broker=7', 'buy 100 on tsx');
    session.store.db.pragma(spoil);
    let done = 1;
    const error = await (async () => {
      for (; ; done++) await type(days, 'buy 100 on tsx');
    })().catch((refusal) => refusal);
    expect(error.message).toContain(`Trading has stopped: cannot write ${session.store.file}: ${cause}`);
    expect(days.state.fault).toEqual(error.text);
    expect([session.store.counts.fills, tapeFeed('XYZ')(session).prints.length]).toEqual([done, done]);
    expect(bookOf(session, 'XYZ').level1.askSize).toBe(100_000 - 100 * done);
    await expect(type(days, 'buy 100')).rejects.toThrow('Trading has stopped');
    expect(() => session.setClock({ paused: false })).toThrow('Trading has stopped');

    session.store.db.pragma(mend);
    session.retry();
    await type(days, 'buy 100 on tsx');
    days.close();
    expect(resumeDays(days.folder.path).session.store.counts).toEqual({ orders: done + 1, fills: done + 1 });
  });

  test('a fill that the clock brings is not shown either, and a retry that fails changes nothing', async () => {
    const days = await startDays({ ...EMPTY_DAY, start: clock(9, 29, 59) });
    const { session } = days;
    await type(days, 'A: buy 100 @ 10.00 on tsx', 'sell 100 @ 10.00 on tsx broker=7');
    session.setClock({ paused: false });
    session.commit();
    session.store.db.pragma('query_only = ON');
    while (!session.fault) session.tick(1_000);
    expect(() => session.retry()).toThrow('read-only');
    expect(session.clock).toMatchObject({ time: clock(9, 29, 59), paused: true });
    expect([statuses(days), tapeFeed('XYZ')(session).prints]).toEqual([['A open 0'], []]);
  });

  test('if the file cannot even be read back, the unsaved market is not shown', async () => {
    const days = await startDays();
    await type(days, 'sell 100 @ 10.00 on tsx broker=7');
    days.session.store.db.exec('DROP TABLE input_tail');
    await expect(type(days, 'buy 200 @ 10.00 on tsx')).rejects.toThrow('Trading has stopped');
    expect(bookOf(days.session, 'XYZ')).toMatchObject({ level1: { volume: 0, bid: null }, own: [] });
  });

  test('a lock held by another program is named', async () => {
    const days = await startDays();
    const other = new Sqlite(days.session.store.file).exec('BEGIN IMMEDIATE');
    days.session.store.db.pragma('busy_timeout = 0');
    await expect(type(days, 'buy 100 @ 9.00')).rejects.toThrow('another program has locked it');
    other.close();
    days.session.retry();
    expect([days.state.fault, statuses(days)]).toEqual([null, []]);
  });

  test('a fault inside the host stops trading and not the host', async () => {
    const days = await startDays();
    const agents = [scriptKind('broken', [{ time: clock(10, 1), command: () => [].pop().boom }])];
    days.startPractice({ name: 'lesson', setup: days.session.day.setup, start: clock(10), agents });
    await expect(days.jumpTo(clock(11))).rejects.toThrow('Trading has stopped: Boardlot failed');
    await days.startNew(EMPTY_DAY);
    expect(days.state.fault).toBeNull();
  });
});

test('a commit hook’s rows stand or fall with the member’s, and follow it to the next day', async () => {
  const days = await startDays();
  const { calls, hook } = recorder();
  days.join(hook);
  await type(days, 'sell 100 @ 10.00 on tsx broker=7', 'A: buy 100 on tsx', 'cancel A');
  days.session.store.db.pragma('query_only = ON');
  await expect(type(days, 'buy 100 @ 9.00 on tsx')).rejects.toThrow('read-only');
  days.session.store.db.pragma('query_only = OFF');
  days.session.retry();
  await days.startNew(EMPTY_DAY);
  expect(calls).toEqual([
    'opened 2026-03-09-1 after undefined',
    'committed accepted,trade',
    'committed refused',
    'lost accepted,booked',
    'opened 2026-03-09-1 after undefined',
    'opened 2026-03-09-2 after 3',
  ]);
});
