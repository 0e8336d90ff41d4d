import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { clock } from '../../shared/market/time.ts';
import { DayStore } from '../../src-main/store/day-store.ts';
import { blotterFeed } from '../../src-main/views/feeds.ts';
import { ParentWhy } from '../../src-main/views/parent-why.ts';
import { applyUpdate, EMPTY_BLOTTER } from '../../src-renderer/services/blotter/blotter.ts';
import { WholeDay } from '../../src-renderer/services/blotter/whole-day.ts';
import { WAYS } from '../bench/busy-day.ts';
import { CROWD_DAY, startDays, type } from './helpers.ts';

/** Twenty orders a second, of which a fifth rest. */
async function busyDay(way, seconds) {
  const days = await startDays(CROWD_DAY);
  const { session } = days;
  const send = WAYS[way](days);
  for (let second = 0; second < seconds; second++) {
    session.advanceTo(session.market.time + 1_000);
    await send(20);
    session.commit();
  }
  return days;
}

function drain(feed, session) {
  const updates = [];
  for (let update = feed(session); update; update = feed(session)) updates.push(update);
  return updates;
}

/** As a subscriber that starts at this instant is told it, through a connection that remembers nothing. */
function toldAfresh({ store: { file }, shown }) {
  const store = DayStore.read(file, false);
  const updates = drain(blotterFeed(), { store, shown });
  store.close();
  return { ...updates.reduce(applyUpdate, EMPTY_BLOTTER), version: 0 };
}

test.each(['lines', 'fix'])('an order sent as %s takes under 500 bytes, with its events and its fill', async (way) => {
  const { store } = (await busyDay(way, 100)).session;
  // Less what does not grow with the day: the latest values of each list, and what is still working.
  const bytes = store.db
    .prepare(
      `SELECT (SELECT sum(payload) + 6 * sum(ncell) FROM dbstat WHERE name NOT GLOB '*_list' AND name NOT IN
        ('checkpoints', 'input_batches', 'input_tail', 'member_working', 'fix_outstanding', 'sqlite_schema'))
      + (SELECT sum(length(data)) FROM (SELECT data FROM member_event_list UNION ALL SELECT data FROM member_order_list
        UNION ALL SELECT data FROM answer_list UNION ALL SELECT data FROM fix_message_list
        UNION ALL SELECT data FROM fix_order_list) WHERE typeof(data) = 'blob')`,
    )
    .pluck()
    .get();
  expect(store.counts.fills).toBeGreaterThan(1_400);
  expect(bytes / store.counts.orders).toBeLessThan(500);
});

test('wherever a screen that holds the whole day goes, it shows what a new one would, and is sent little', async () => {
  const days = await busyDay('lines', 110);
  const { session } = days;
  await type(days, 'X: cross 500 @ 10.00 on tsx', 'cancel O1', 'cancel O2', 'wait 1s');
  const [feed, day] = [blotterFeed({ wholeDay: true }), new WholeDay()];
  const order = { type: 'order', kind: 'regular', symbol: 'XYZ', side: 'sell', price: null, venue: 'smart' };
  let sent = 0;
  const MOVES = {
    time: (pick) => session.rewindTo({ time: CROWD_DAY.start + pick }),
    fill: (pick) => session.rewindTo({ fill: 1 + (pick % session.store.counts.fills) }),
    step: (pick) => session.rewindStep({ direction: pick % 2 === 0 ? 'back' : 'forward', own: true }),
    leave: () => session.leaveRewind(),
    // A FIX client goes on trading in the present while the screen shows the past.
    trade: () =>
      session.submit(
        { ...order, id: `F${++sent}`, quantity: 900, broker: 100, account: 'client', instructions: {} },
        'fix',
      ),
  };
  session.rewindTo({ fill: 700 });
  const pages = drain(feed, session);
  expect(pages.length).toBeGreaterThan(1);
  for (const page of pages) day.apply(page);
  const move = fc.tuple(fc.constantFrom(...Object.keys(MOVES)), fc.nat(112_000));
  for (const [name, pick] of [['step', 0], ...fc.sample(move, { seed: 3, numRuns: 24, unbiased: true })]) {
    MOVES[name](pick);
    const updates = drain(feed, session);
    for (const update of updates) day.apply(update);
    expect({ ...day.shown, version: 0 }, `${name} ${pick}`).toEqual(toldAfresh(session));
    const rows = updates.flatMap(({ orders, fills, past }) => [...orders, ...fills, ...(past?.changed ?? [])]);
    expect(rows.length).toBeLessThan(name === 'step' ? 30 : 400);
  }
});

test('a subscriber that is rewound between two pages is not left with orders of the future', async () => {
  const days = await startDays(CROWD_DAY);
  const { session } = days;
  await type(days, 'FAR: buy 100 @ 9.00 on tsx');
  const send = WAYS.lines(days);
  await send(1_500);
  await type(days, 'wait 1s', 'cancel FAR');
  const feed = blotterFeed();
  const first = feed(session);
  expect(first).toMatchObject({
    complete: false,
    orders: expect.arrayContaining([expect.objectContaining({ status: 'cancelled' })]),
  });
  session.rewindTo({ time: CROWD_DAY.start });
  expect([first, ...drain(feed, session)].reduce(applyUpdate, EMPTY_BLOTTER).orders[0].status).toBe('open');
});

test('a step keeps to a symbol among the member’s own events', async () => {
  const days = await startDays();
  await type(
    days,
    'XYZ1: buy 100 ABC @ 4.00',
    'wait 1s',
    'ABC: buy 100 @ 9.00',
    'wait 1s',
    'buy 100 ABC @ 4.00',
    'wait 1s',
  );
  const back = () => days.session.rewindStep({ direction: 'back', own: true, symbol: 'ABC' }).time;
  expect([back(), back(), back()]).toEqual([clock(10, 0, 2), clock(10), clock(10)]);
});

test('a parent’s story follows a rewind without reading its events again', async () => {
  const days = await startDays(CROWD_DAY);
  const { session } = days;
  await type(days, 'P: buy 3000 twap until=09:33', 'wait 150s');
  const timeline = () =>
    new ParentWhy({ language: 'en', xray: false }).poll(session, session.shown.parents.get('P')).explanation.timeline;
  const whole = timeline();
  const read = vi.spyOn(session.store, 'eventsBetween');
  session.rewindTo({ time: clock(9, 32) });
  expect(timeline()).toEqual(whole.filter(({ time }) => time <= clock(9, 32)));
  expect(timeline().length).toBeLessThan(whole.length);
  expect(read.mock.results.flatMap(({ value }) => value)).toEqual([]);
});

test('the space that working orders took goes back to the disk when they expire', async () => {
  const days = await startDays();
  const { session } = days;
  const order = {
    type: 'order',
    kind: 'regular',
    symbol: 'XYZ',
    side: 'buy',
    price: 90_000,
    venue: 'tsx',
    quantity: 100,
  };
  for (let count = 0; count < 6_000; count++)
    session.submit({ ...order, id: `R${count}`, broker: 100, account: 'client', instructions: {} });
  session.commit();
  const pages = () => session.store.db.pragma('page_count', { simple: true });
  const working = pages();
  await session.jumpTo(clock(17));
  expect(pages()).toBeLessThan(working * 0.7);
});

test.each([
  [100, []],
  [600, [25_000]],
])('with %i of the member’s orders among 26,000 inputs, the checkpoints are at %j', async (own, positions) => {
  const { session } = await startDays();
  const order = { type: 'order', kind: 'regular', symbol: 'XYZ', side: 'buy', price: 90_000, venue: 'tsx' };
  for (let count = 1; count <= 26_000; count++) {
    const entry = { ...order, id: `R${count}`, quantity: 100, broker: 100, account: 'client', instructions: {} };
    session.submit(count <= own ? entry : { type: 'bar', broker: 7, trader: null });
    if (count % 1_000 === 0) session.commit();
  }
  expect(session.store.db.prepare('SELECT position FROM checkpoints').pluck().all()).toEqual(positions);
});
