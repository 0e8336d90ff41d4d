import { describe, expect, test } from 'vitest';
import { DEFAULT_FEES } from '../../shared/market/fees.ts';
import { parsePrice } from '../../shared/market/price.ts';
import { marketSetup } from '../../shared/market/setup.ts';
import { clock } from '../../shared/market/time.ts';
import { failureOf } from '../../shared/protocol/wire.ts';
import { crowdId } from '../../src-main/agents/crowd/order-ids.ts';
import { scriptKind } from '../../src-main/agents/script.ts';
import { cancelWorking, enterLine, previewLine } from '../../src-main/server/order-entry.ts';
import { bookOf, xrayOf } from '../../src-main/views/books.ts';
import { barsFeed, blotterFeed, orderDetail, tapeFeed } from '../../src-main/views/feeds.ts';
import { showStep } from '../../src-main/views/rewind.ts';
import { CROWD_DAY, EMPTY_DAY, resumeDays, startDays, statuses, type, XYZ } from './helpers.ts';

describe('order entry', () => {
  test('a key is carried out once: at the same moment, later, and after a restart', async () => {
    const days = await startDays();
    const params = { key: 'k', line: 'buy 100 @ 9.99 on tsx', symbol: 'XYZ' };
    const [first, twin] = await Promise.all([enterLine(days.session, params), enterLine(days.session, params)]);
    expect([twin, await enterLine(days.session, params)]).toEqual([first, first]);
    days.close();
    const again = resumeDays(days.folder.path);
    expect(await enterLine(again.session, params)).toEqual(first);
    expect(statuses(again)).toEqual(['O1 open 0']);
  });

  test('a resent wait moves the clock once', async () => {
    const { session } = await startDays();
    for (let sent = 0; sent < 2; sent++) await enterLine(session, { key: 'k', line: 'wait 5s', symbol: 'XYZ' });
    expect(session.market.time).toBe(clock(10, 0, 5));
  });

  test('an order is answered as done if another day takes over before its turn to commit', async () => {
    const days = await startDays();
    const entered = type(days, 'A: buy 100 @ 9.99 on tsx');
    await days.startNew(EMPTY_DAY);
    expect(await entered).toMatchObject({ command: { id: 'A' } });
    expect(days.reading('2026-03-09-1', (store) => store.order('A').status)).toBe('open');
  });

  test('an id stays used after its order has finished, whoever sent it', async () => {
    const first = await startDays();
    await type(first, 'O2: sell 100 @ 10.00 on tsx broker=7', 'A: buy 100 on tsx');
    first.close();
    const days = resumeDays(first.folder.path);
    for (const id of ['A', 'O2']) await expect(type(days, `${id}: buy 100 @ 9.00`)).rejects.toThrow('already in use');
    expect(() => days.session.submit(days.session.store.order('A').request)).toThrow('already in use');
    expect(await type(days, 'buy 100 @ 9.00')).toMatchObject({ command: { id: 'O3' } });
  });

  test('the crowd’s orders cannot be taken over or touched', async () => {
    const days = await startDays({ ...CROWD_DAY, start: clock(7) });
    const id = crowdId(1);
    for (const line of [`${id}: buy 100 @ 9.00`, `cancel ${id}`, `amend ${id} qty=200`]) {
      await expect(type(days, line)).rejects.toThrow('kept for the crowd');
      expect(() => previewLine(days.session, { line, symbol: 'XYZ' })).toThrow('kept for the crowd');
    }
  });

  test('bad input points at its word, and neither it nor a preview changes anything', async () => {
    const days = await startDays();
    const failure = await type(days, 'buy 1.5 @ 10').catch(failureOf);
    expect(failure).toMatchObject({ cause: 'input', word: { column: 4, length: 3 } });
    await expect(enterLine(days.session, { key: 'k', line: 'buy 100', symbol: 'NO' })).rejects.toThrow(
      'unknown symbol',
    );
    const { events } = previewLine(days.session, { line: 'buy 100 @ 9.99 on tsx', symbol: 'XYZ' });
    expect(events.map((event) => event.type)).toEqual(['accepted', 'booked']);
    expect([days.session.shown.instant.position, days.session.fault]).toEqual([0, null]);
  });

  test.each([
    ['', undefined, 'client CLIENT'],
    ['', 'house', 'principal HOUSE'],
    ['account=retail', 'HOUSE', 'retail RETAIL'],
    ['account-name=retail', 'HOUSE', 'retail RETAIL'],
    ['account-name=HOUSE account=client', undefined, 'client HOUSE'],
    ['account-name=Smith', 'RETAIL', 'retail Smith'],
  ])('"%s" with the account %s selected goes to %s', async (words, account, expected) => {
    const { session } = await startDays();
    const { command } = previewLine(session, { line: `buy 100 @ 9.99 ${words}`, symbol: 'XYZ', account });
    expect(`${command.account} ${command.accountName}`).toBe(expected);
  });

  test('cancel all keeps to its symbol and side, and to the member', async () => {
    const days = await startDays();
    await type(days, 'A: buy 100 @ 9.99', 'B: short 100 @ 10.05', 'C: buy 100 ABC @ 4.99', 'buy 100 @ 9.98 broker=7');
    expect(await cancelWorking(days.session, { key: '1', symbol: 'XYZ', side: 'ask' })).toEqual({ count: 1 });
    expect(statuses(days)).toEqual(['A open 0', 'B cancelled 0', 'C open 0']);
    expect(await cancelWorking(days.session, { key: '2' })).toEqual({ count: 2 });
    expect(days.session.market.view('XYZ').nbbo.bid).toBe(parsePrice('9.98'));
  });
});

describe('the member’s rows', () => {
  test('a routed mixed lot keeps its parts, children and exact value', async () => {
    const days = await startDays();
    await type(days, 'sell 100 @ 10.01 on tsx broker=7', 'sell 300 @ 10.02 on chi-x broker=8', 'A: buy 250 @ 10.02');
    const order = days.session.store.order('A');
    expect(order).toMatchObject({ number: 1, status: 'filled', value: '2504', split: { board: 200, odd: 50 } });
    expect(order.routes.map(({ venue, quantity }) => `${venue} ${quantity}`)).toEqual([
      'tsx 100',
      'chi-x 100',
      'alpha 50',
    ]);
  });

  test('a cross and a trade with oneself give two fills each, and the dealer’s trades one', async () => {
    const days = await startDays();
    await type(days, 'buy 100 @ 9.98 on tsx broker=7', 'sell 100 @ 10.02 on tsx broker=7');
    await type(days, 'X: cross 500 @ 10.00 on alpha', 'S: sell 100 @ 10.01 on omega', 'B: buy 100 @ 10.01 on omega');
    await type(days, 'appoint 100', 'buy 30 on alpha broker=7');
    expect(days.session.store.fills().map((fill) => `${fill.orderId} ${fill.side} ${fill.quantity}`)).toEqual([
      'X buy 500',
      'X sell 500',
      'B buy 100',
      'S sell 100',
      'null sell 30',
    ]);
    expect(statuses(days)).toEqual(['X filled 500', 'S filled 100', 'B filled 100']);
    expect(days.session.rewindTo({ fill: 3 }).events.filter((event) => event.type === 'trade')).toHaveLength(1);
  });

  test('the blotter pages a long history, loses nothing, and tells of a refusal once', async () => {
    const days = await startDays();
    await type(days, 'sell 1000000 @ 10.00 on tsx broker=7', 'A: buy 100 on tsx', 'cancel A');
    const { session } = days;
    const { request } = session.store.order('A');
    for (let count = 0; count < 2_100; count++) session.submit({ ...request, id: `N${count}` });
    const feed = blotterFeed();
    const pages = [feed(session), feed(session)];
    expect(pages.map(({ reset, complete, refusals }) => [reset, complete, refusals])).toEqual([
      [true, false, []],
      [false, true, []],
    ]);
    expect(pages.flatMap((page) => page.fills)).toEqual(session.store.fills());
    expect(new Set(pages.flatMap((page) => page.orders.map((order) => order.request.id))).size).toBe(2_101);
    await type(days, 'cancel A');
    expect(feed(session).refusals).toMatchObject([{ id: 'A', rule: 'order.done' }]);
    expect(feed(session)).toBeUndefined();
  });
});

describe('public and private data', () => {
  test('only the X-ray shows another member’s ids, hidden orders, reserve or anonymous broker', async () => {
    const days = await startDays();
    await type(
      days,
      'secret1: buy 100 @ 9.98 on tsx broker=7',
      'secret2: short 7700 @ 10.02 on tsx show=100 anonymous broker=777',
      'secret3: buy 7700 dark broker=777',
      'secret4: buy 77 @ 9.50 on alpha broker=777',
      'D: buy 500 dark',
    );
    const { session } = days;
    const previewed = previewLine(session, { line: 'buy 300 @ 10.02 on tsx', symbol: 'XYZ' });
    const entered = await type(days, 'B: buy 100 @ 10.02 on tsx');
    const book = bookOf(session, 'XYZ');
    const views = [previewed, entered, book, orderDetail(session, 'B'), orderDetail(session, 'D')];
    const feeds = [blotterFeed(), tapeFeed('XYZ')].map((feed) => feed(session));
    const steps = Array.from({ length: 6 }, () => showStep(session, { direction: 'back' }));
    expect(JSON.stringify([views, feeds, steps])).not.toMatch(/secret|short|\b(777|7[567]00|77)\b/);
    expect(book.byOrder.ask).toEqual([{ venue: 'tsx', broker: 1, price: parsePrice('10.02'), size: 100, own: null }]);
    expect(book.own).toMatchObject([{ request: { id: 'D' }, parts: [{ ordersAhead: 0 }] }]);
    expect(feeds[1].prints).toMatchObject([{ buyer: 100, seller: 1, own: 'buyer' }]);
    expect(orderDetail(session, 'secret1')).toBeNull();
    const hidden = xrayOf(session.market, 'XYZ').orders;
    expect(hidden.map(({ request }) => request.id)).toEqual(['secret2', 'secret3', 'secret4', 'D']);
    expect(hidden[3].parts[0]).toMatchObject({ ordersAhead: 1, sharesAhead: 7_700 });
  });

  test('Level 2 merges the venues, marks own orders and keeps odd lots apart', async () => {
    const days = await startDays();
    await type(days, 'buy 200 @ 9.98 on tsx broker=7', 'A: buy 100 @ 9.98 on tsx', 'B: buy 145 @ 9.99 on omega');
    const book = bookOf(days.session, 'XYZ');
    expect(book.byOrder.bid.map(({ size, own }) => `${size} ${own}`)).toEqual(['100 B', '200 null', '100 A']);
    expect(book.byPrice.bid.map(({ venue, size }) => `${venue} ${size}`)).toEqual(['omega 100', 'tsx 300']);
    expect(book.oddLots.bid).toMatchObject([{ size: 45, own: 'B' }]);
    expect([book.level1.bidSize, book.own[0].parts[0].sharesAhead]).toEqual([100, 200]);
    expect(bookOf(days.session, 'NONE')).toBeNull();
  });

  test('bars follow the last sale, and leave odd lots out', async () => {
    const days = await startDays();
    const feed = barsFeed('XYZ');
    await type(days, 'sell 100 @ 10.01 on tsx broker=7', 'sell 900 @ 10.03 on tsx broker=7', 'buy 200 on tsx');
    const [open, close] = ['10.01', '10.03'].map((text) => parsePrice(text));
    const bar = { time: clock(10), open, high: close, low: open, close, volume: 200, vwap: parsePrice('10.02') };
    expect(feed(days.session)).toEqual({ reset: true, bars: [bar] });
    await type(days, 'buy 20 on alpha');
    expect(feed(days.session)).toBeUndefined();
    await type(days, 'buy 100 on tsx', 'wait 1m', 'buy 100 on tsx');
    expect(feed(days.session)).toMatchObject({ reset: false, bars: [{ volume: 300 }, { time: clock(10, 1) }] });
  });
});

describe('the clock', () => {
  test('runs at its speed, keeps fractions, and pauses itself at the end of the day', async () => {
    const { session } = await startDays();
    session.tick(100);
    session.setClock({ paused: false, speed: 0.5 });
    for (let ticks = 0; ticks < 4; ticks++) session.tick(1);
    expect(session.clock.time).toBe(clock(10) + 2);
    await session.jumpTo(clock(16, 59));
    session.setClock({ speed: 100 });
    while (!session.clock.paused) session.tick(1_000);
    expect(session.clock.time).toBe(clock(17));
  });

  test('a long jump gives way, and a pause ends it', async () => {
    const { session } = await startDays(CROWD_DAY);
    const jump = session.jumpTo(clock(16));
    expect(session.clock.jump).toEqual({ from: clock(9, 31), to: clock(16) });
    session.setClock({ paused: true });
    await jump;
    expect(session.clock.jump).toBeNull();
    expect(session.clock.time).toBeLessThan(clock(16));
  });
});

describe('days', () => {
  test.each([
    [{ symbols: [XYZ, XYZ] }, 'the symbol XYZ is listed twice'],
    [{ settings: { 'random-delay-min-ms': 9 } }, 'must not be above'],
    [{ member: 1 }, 'stands for anonymous'],
    [{ accounts: ['a', 'A'].map((name) => ({ name, type: 'client' })) }, 'the account A is listed twice'],
  ])('a new day with %o is refused, and leaves no file', async (choices, message) => {
    const days = await startDays();
    await expect(days.startNew({ ...EMPTY_DAY, ...choices })).rejects.toThrow(message);
    expect(days.list()).toHaveLength(1);
  });

  test('a new day takes its rules, its member and the preferred fees', async () => {
    const days = await startDays();
    const fees = { ...DEFAULT_FEES, tsx: DEFAULT_FEES.omega };
    days.preferences.set('fees', fees);
    const day = await days.startNew({ ...EMPTY_DAY, member: 42, profile: '2011', switches: { 'omega-2013': true } });
    const switches = { 'omega-2013': true, 'smart-books': false };
    expect(day).toMatchObject({ id: '2026-03-09-2', member: 42, setup: { fees, rules: { switches } } });
  });

  test('a practice market has its own market and script, and the trading day waits for it', async () => {
    const days = await startDays();
    await type(days, 'A: buy 100 @ 9.99 on tsx');
    const sell = { ...days.session.store.order('A').request, id: 'bot', side: 'sell', broker: 7 };
    const agents = [scriptKind('bot', [{ time: clock(14, 0, 2), command: () => sell }])];
    const { session } = days.startPractice({ name: 'lesson', setup: marketSetup([XYZ]), start: clock(14), agents });
    const heard = [];
    session.listen({ events: (events) => heard.push(...events.filter((event) => event.type === 'trade')) });
    await type(days, 'A: buy 200 @ 9.99 on tsx', 'wait 5s');
    expect([days.state.aside, statuses(days)]).toEqual(['lesson', ['A open 100']]);
    expect(heard).toMatchObject([{ time: clock(14, 0, 2) }]);
    days.leavePractice();
    expect([days.session.clock.time, statuses(days), days.list().length]).toEqual([clock(10), ['A open 0'], 1]);
  });
});
