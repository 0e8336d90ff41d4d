import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { clock } from '../../shared/market/time.ts';
import { bookOf } from '../../src-main/views/books.ts';
import { barsFeed, blotterFeed, tapeFeed } from '../../src-main/views/feeds.ts';
import { CROWD_DAY, resumeDays, startDays, statuses, tempFolder, type } from './helpers.ts';

/** All that the panels and the X-ray would show. */
function views({ session }) {
  const feeds = [blotterFeed(), tapeFeed('XYZ'), barsFeed('XYZ')].map((feed) => feed(session));
  return JSON.parse(JSON.stringify([bookOf(session, 'XYZ'), feeds, session.shown.market.workingOrders('ABC')]));
}

/** The files as a kill at this moment would leave them. */
function crashed(days) {
  const folder = tempFolder();
  days.session.commit();
  for (const name of ['days', 'preferences.json'])
    cpSync(join(days.folder.path, name), join(folder, name), { recursive: true });
  return folder;
}

async function smallDay() {
  const days = await startDays();
  await type(days, 'A: buy 300 @ 9.99 on tsx', 'wait 1s', 'buy 100 ABC @ 4.99 on tsx broker=7', 'wait 1s');
  await type(days, 'S1: sell 100 on tsx broker=7', 'sell 100 on tsx broker=7');
  days.session.commit(undefined, true);
  await type(days, 'U: buy 100 @ 9.00 on tsx until=10:00:04', 'wait 3s', 'cancel A');
  return days;
}

describe('rewind', () => {
  test('every view shows an instant of a crowd’s day as it did live, on either side of a checkpoint', async () => {
    const days = await startDays(CROWD_DAY);
    const seen = [];
    for (let round = 0; round < 6; round++) {
      await type(days, 'buy 250', `sell 300 @ 10.0${round} on alpha`, 'buy 500 dark', 'wait 20s');
      if (round % 2 === 1) days.session.commit(undefined, true);
      await type(days, 'wait 1s');
      seen.push({ time: days.session.clock.time, views: views(days) });
      await type(days, 'wait 1ms');
    }
    expect(days.session.store.counts.fills).toBeGreaterThan(6);
    for (const index of [4, 0, 1, 5, 2, 3]) {
      days.session.rewindTo({ time: seen[index].time });
      expect(views(days)).toEqual(seen[index].views);
    }
  });

  test('steps back retrace the steps forward, the clock’s own events among them', async () => {
    const { session } = await smallDay();
    session.rewindTo({ time: clock(9, 59) });
    const forward = Array.from({ length: 7 }, () => session.rewindStep({ direction: 'forward' }));
    expect(forward.map(({ position }) => position)).toEqual([1, 2, 3, 4, 5, 5, 6]);
    expect(forward[5]).toMatchObject({ time: clock(10, 0, 4), events: [{ type: 'expired', id: 'U' }] });
    expect(session.rewindStep({ direction: 'forward' })).toEqual({ ...forward[6], events: [] });
    const back = Array.from({ length: 6 }, () => session.rewindStep({ direction: 'back' }));
    expect(back).toEqual(forward.slice(0, -1).reverse());
  });

  test('a step can keep to one symbol, or to the member’s own events', async () => {
    const { session } = await smallDay();
    expect(session.rewindStep({ direction: 'back', symbol: 'ABC' }).position).toBe(2);
    expect(session.rewindStep({ direction: 'back', own: true }).position).toBe(1);
    expect(session.rewindStep({ direction: 'back', own: true })).toMatchObject({ position: 1, events: [] });
    expect(session.rewindStep({ direction: 'forward', own: true }).position).toBe(3);
  });

  test('an order or a fill is found within its millisecond, and the past takes no orders', async () => {
    const days = await smallDay();
    const { session } = days;
    const blotter = blotterFeed();
    blotter(session);
    session.rewindTo({ fill: 1 });
    expect(blotter(session)).toMatchObject({ reset: true, orders: [{ filled: 100 }], fills: [{ number: 1 }] });
    session.rewindTo({ order: 'U' });
    expect(blotter(session)).toMatchObject({ reset: false, fills: [{ number: 2 }] });
    expect(statuses(days)).toEqual(['A open 200', 'U open 0']);
    await expect(type(days, 'buy 100')).rejects.toThrow('the screen shows the past');
    expect(() => session.rewindTo({ order: 'S1' })).toThrow('you have no order S1');
    expect(() => session.rewindTo({ fill: 3 })).toThrow('you have no fill 3');
    expect(session.rewindTo({ time: clock(15) }).time).toBe(clock(10, 0, 5));
    session.leaveRewind();
    expect(statuses(days)).toEqual(['A cancelled 200', 'U expired 0']);
  });
});

describe('branches', () => {
  test('a branch goes on from the instant shown, and the original is kept', async () => {
    const days = await smallDay();
    const original = views(days);
    days.session.rewindTo({ fill: 1 });
    const shown = views(days);
    const { branchOf } = days.branch(days.session.shown.instant);
    expect(branchOf).toEqual({ day: '2026-03-09-1', time: clock(10, 0, 2) });
    expect(views(days)).toEqual(shown);
    await expect(type(days, 'S1: sell 100 broker=7')).rejects.toThrow('already in use');
    await type(days, 'U: sell 200 on tsx broker=7');
    expect(statuses(days)).toEqual(['A filled 300']);
    expect(statuses(resumeDays(crashed(days)))).toEqual(['A filled 300']);
    days.open('2026-03-09-1');
    expect(views(days)).toEqual(original);
  });

  test('a jump back is a branch, and left alone it meets the same future', async () => {
    const days = await startDays(CROWD_DAY);
    await type(days, 'buy 5000', 'buy 300 @ 9.90', 'at 09:32');
    const future = views(days);
    expect(await days.jumpTo(clock(9, 31, 20))).toBe(true);
    expect(await days.jumpTo(clock(9, 32))).toBe(false);
    expect([days.list().length, views(days)]).toEqual([2, future]);
  });
});

describe('a restart', () => {
  test('goes on exactly as the day would have, after a stop or a crash', async () => {
    const days = await startDays(CROWD_DAY);
    await type(days, 'buy 300 @ 9.95', 'wait 10s');
    days.session.commit(undefined, true);
    await type(days, 'sell 2000', 'wait 10s', 'buy 100 @ 9.97 on alpha-x');
    days.session.setClock({ speed: 30 });
    const afterCrash = resumeDays(crashed(days));
    const stopped = resumeDays(crashed(days));
    stopped.close();
    const all = [days, afterCrash, resumeDays(stopped.folder.path)];
    for (const each of all) await type(each, 'wait 30s', 'buy 100');
    for (const each of all.slice(1)) {
      expect(each.session.clock).toEqual(days.session.clock);
      expect(views(each)).toEqual(views(days));
      expect([...each.session.record.inputs(0)]).toEqual([...days.session.record.inputs(0)]);
    }
  });
});
