import { describe, expect, onTestFinished, test } from 'vitest';
import { formatPrice, parsePrice } from '../../../shared/market/price.ts';
import { symbolSpec } from '../../../shared/market/setup.ts';
import { parseTime } from '../../../shared/market/time.ts';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import { LIMITS } from '../../../src-main/fix/gateway/limits.ts';
import { bookOf } from '../../../src-main/views/books.ts';
import { RebuiltBook } from '../rebuilt-book.ts';
import { like } from '../wire.ts';
import { loggedOn, Rig, type Peer } from './rig.ts';

const ALL = '267=3|269=0|269=1|269=2|146=1|55=XYZ';

/** Subscribes, and returns a function that brings the client's book up to date. */
function subscribe(peer: Peer, terms: string) {
  const book = new RebuiltBook();
  const read = () => {
    const from = peer.rig.log.length;
    peer.read();
    for (const text of peer.rig.log.slice(from)) book.apply(text);
    return book;
  };
  peer.push(peer.text('V', `262=md|263=1|${terms}`));
  read();
  return () => (peer.rig.pass(1), read());
}

function level2(rig: Rig) {
  const { byPrice, oddLots } = bookOf(rig.days.trading, 'XYZ');
  const rows = new Map();
  for (const [type, side] of ['bid', 'ask'].entries()) {
    for (const [mark, quotes] of [
      ['', byPrice[side]],
      [' odd lot', oddLots[side]],
    ]) {
      for (const { venue, price, size } of quotes) {
        const key = `${type} ${formatPrice(price)} ${VENUE_INFO[venue].mic}${mark}`;
        rows.set(key, (rows.get(key) ?? 0) + size);
      }
    }
  }
  return Object.fromEntries(rows);
}

test('a book rebuilt from the updates equals Level 2, through a crowd’s opening, and the trades equal the tape', async () => {
  const symbols = [symbolSpec('XYZ', parsePrice('10.00'), { liquidity: 1 })];
  const rig = await Rig.start({ kind: 'normal', seed: 7, symbols, start: parseTime('09:29:50') });
  const { trading } = rig.days;
  const before = trading.tape.of('XYZ').prints.at(-1)?.number ?? 0;
  const [updates, refreshes, top] = ['264=0|265=1', '264=0|265=0', '264=1'].map((terms, index) =>
    subscribe(rig.logOn(`C${index}`), `${terms}|${ALL}`),
  );
  for (let step = 0; step < 60; step++) {
    rig.enter('wait 2s');
    const { bid, ask, bidSize, askSize } = trading.market.view('XYZ').level1();
    expect(updates().levels).toEqual(level2(rig));
    expect(refreshes().levels).toEqual(level2(rig));
    expect(top().levels).toEqual({
      ...(bid && { [`0 ${formatPrice(bid)}`]: bidSize }),
      ...(ask && { [`1 ${formatPrice(ask)}`]: askSize }),
    });
  }
  const prints = trading.tape.of('XYZ').prints.filter(({ number }) => number > before);
  const trades = updates().trades.slice(before > 0 ? 1 : 0);
  expect(prints.length).toBeGreaterThan(0);
  expect(trades).toHaveLength(prints.at(-1).number - before);
  expect(trades.slice(-prints.length).map((trade) => `${trade[271]} ${trade[270]}`)).toEqual(
    prints.map(({ quantity, price }) => `${quantity} ${formatPrice(price)}`),
  );
});

test('odd lots are marked, and nothing hidden is shown', async () => {
  const { rig, peer } = await loggedOn();
  const book = subscribe(peer, `264=0|${ALL}`);
  const near = subscribe(rig.logOn('NEAR'), '264=2|267=1|269=0|146=1|55=XYZ|207=XTSE');
  rig.enter(
    ...['buy 5000 @ 9.98 on tsx show=200', 'buy 100 @ 9.97 on tsx', 'buy 100 @ 9.96 on tsx', 'buy 30 @ 9.99 on omega'],
    ...['sell 300 @ 10.02 on chi-x anonymous', 'buy 900 dark', 'buy 700 mid-peg', 'buy 100 stop=11 on tsx', 'wait 1s'],
    ...['sell 10 @ 9.99 on omega broker=9', 'buy 100 on chi-x', 'sell 100 sdl account=retail'],
    ...['sell 100 @ 10.01 on tsx stm=k', 'buy 100 @ 10.01 on tsx stm=k stm-mode=suppress'],
  );
  const { levels, trades } = book();
  expect(levels).toEqual({
    ...{ '0 9.98 XTSE': 200, '0 9.97 XTSE': 100, '0 9.96 XTSE': 100 },
    ...{ '0 9.99 OMGA odd lot': 20, '1 10.02 CHIC': 200 },
  });
  expect(trades).toMatchObject(
    like(
      '271=10|270=9.99|275=OMGA|288=7|289=9|58=odd lot|272=20260715|273=14:00:01.000',
      '271=100|289=1',
      '275=XATS|58=dark',
    ),
  );
  expect(near()).toMatchObject({ trades: [] });
  expect(near().levels).toEqual({ '0 9.98 XTSE': 200, '0 9.97 XTSE': 100 });
});

describe('a slow reader', () => {
  test('holds up nobody, and then gets the latest book and every trade', async () => {
    const { rig, peer } = await loggedOn();
    const slow = rig.logOn('SLOW');
    const [quick, late] = [peer, slow].map((each) => subscribe(each, `264=0|${ALL}`));
    slow.blocked = true;
    rig.enter('sell 50000 @ 10.02 on tsx');
    for (let count = 1; count <= 250; count++) {
      rig.enter('buy 100 on tsx');
      if (count % 50 === 0) expect(quick().trades).toHaveLength(count);
    }
    expect(late().trades).toEqual([]);
    slow.blocked = false;
    expect([late().trades.length, late().levels]).toEqual([250, { '1 10.02 XTSE': 25_000 }]);
  });

  test('is told when too many trades wait, and its subscription ends', async () => {
    const { rig, peer } = await loggedOn();
    const { waitingTrades } = LIMITS;
    Object.assign(LIMITS, { waitingTrades: 2 });
    onTestFinished(() => void Object.assign(LIMITS, { waitingTrades }));
    subscribe(peer, `264=0|${ALL}`);
    rig.enter('sell 500 @ 10.02 on tsx', ...Array(3).fill('buy 100 on tsx'));
    rig.pass(1);
    rig.enter('buy 100 on tsx');
    rig.pass(1);
    expect(peer.read()).toMatchObject(like('35=Y|262=md|281=2'));
  });
});

test('a request is refused with its reason, and a subscription ends when asked or with its connection', async () => {
  const { rig, peer } = await loggedOn();
  const after = (client: Peer) => (rig.enter('buy 100 @ 9.00 on tsx'), rig.pass(1), client.read());
  const cases = [
    ['263=1|264=0|267=1|269=0|146=2|55=XYZ|55=NONE', '0'],
    [`263=1|264=0|${ALL}|207=XNYS`, '0'],
    [`263=7|264=0|${ALL}`, '4'],
    [`263=1|264=-1|${ALL}`, '5'],
    [`263=1|264=0|265=2|${ALL}`, '6'],
    [`263=1|264=0|266=N|${ALL}`, '7'],
    ['263=1|264=0|267=1|269=9|146=1|55=XYZ', '8'],
  ];
  for (const [terms, reason] of cases)
    expect(peer.send('V', `262=a|${terms}`)).toMatchObject(like(`35=Y|262=a|281=${reason}`));
  expect([peer.send('V', `262=a|263=0|264=0|${ALL}`), after(peer)]).toMatchObject([like('35=W|268=0'), []]);
  expect([peer.send('V', `262=a|263=1|264=0|${ALL}`), after(peer)]).toMatchObject([
    like('35=W'),
    like('35=X|279=1|271=200'),
  ]);
  expect(peer.send('V', `262=a|263=1|264=1|${ALL}`)).toMatchObject(like('35=Y|281=1'));
  expect(peer.send('2', '7=2|16=0')).toMatchObject(like('35=4|34=2|123=Y'));
  expect([peer.send('V', '262=a|263=2'), after(peer)]).toEqual([[], []]);
  peer.send('V', `262=b|263=1|264=0|${ALL}`);
  peer.hangUp();
  expect(after(rig.logOn('FIRM', peer.seq))).toEqual([]);
});

test('a subscription follows the trading day, not the screen', async () => {
  const { rig, peer } = await loggedOn();
  const book = subscribe(peer, `264=0|${ALL}`);
  rig.enter('wait 1m', 'buy 100 @ 9.90 on tsx');
  rig.days.trading.rewindTo({ time: parseTime('10:00') });
  expect(book().levels).toEqual({ '0 9.90 XTSE': 100 });
  await rig.newDay();
  rig.enter('sell 200 @ 10.10 on tsx');
  expect(book().levels).toEqual({ '1 10.10 XTSE': 200 });
  await rig.newDay({ symbols: [symbolSpec('ABC', parsePrice('5.00'))] });
  rig.pass(1);
  expect(peer.read()).toMatchObject(like('35=Y|281=0'));
});
