import { deepStrictEqual } from 'node:assert';
import { OrderBook } from 'nodejs-order-book';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { marketSetup, symbolSpec } from '../../shared/market/setup.ts';
import { clock } from '../../shared/market/time.ts';
import { Market } from '../../src-main/market/market.ts';
import { median } from '../realism/statistics.ts';

const SYMBOL = 'XYZ';
const MIDDLE = 1_000_000;
const TICK = 100;
const COMMANDS = 200_000;
const [DAY, FAK] = [{}, { duration: 'fak' }];

function openMarket() {
  const market = new Market(marketSetup([symbolSpec(SYMBOL, MIDDLE)]));
  market.advanceTo(clock(10));
  return market;
}

/** 47% limits, 48% cancels and 5% market orders on Omega, which like the peer has plain price-time priority. */
function streamFor(resting) {
  const generator = xoroshiro128plus(7);
  // The generator's numbers can be boxed fractions, where a parsed order has small integers.
  const draw = (low, high) => uniformInt(generator, low, high) | 0;
  const market = openMarket();
  const [live, gone, commands] = [[], ['none'], []];
  const places = new Map();
  const retire = (id) => {
    if (!places.has(id)) return;
    const last = live.pop();
    if (last !== id) places.set((live[places.get(id)] = last), places.get(id));
    places.delete(id);
    gone.push(id);
  };
  const order = (limit) => {
    const side = draw(0, 1) ? 'buy' : 'sell';
    // A few limits reach across the middle, and trade.
    const price = limit ? MIDDLE + (side === 'buy' ? draw(-50, 1) : draw(-1, 50)) * TICK : null;
    const instructions = limit ? DAY : FAK;
    const quantity = 100 * draw(1, limit ? 10 : 4);
    return {
      type: 'order',
      id: `o${commands.length}`,
      symbol: SYMBOL,
      quantity,
      kind: 'regular',
      side,
      price,
      venue: 'omega',
      broker: draw(2, 40),
      account: 'client',
      instructions,
    };
  };
  const send = (command) => {
    commands.push(command);
    for (const event of market.submit(command)) {
      if (event.type === 'booked') places.set(event.id, live.push(event.id) - 1);
      else if (event.type === 'cancelled') retire(event.id);
      else if (event.type === 'trade')
        for (const party of [event.buyer, event.seller]) if (party.left === 0) retire(party.id);
    }
  };
  while (live.length < resting) send(order(true));
  const opening = commands.length;
  while (commands.length < opening + COMMANDS) {
    const roll = draw(1, 100);
    // More is cancelled than booked, so the book keeps its size only if some cancels come too late.
    const pool = live.length >= resting ? live : gone;
    send(roll <= 52 ? order(roll <= 47) : { type: 'cancel', symbol: SYMBOL, id: pool[draw(0, pool.length - 1)] });
  }
  return { commands, opening };
}

const boardlot = {
  open: openMarket,
  send: (market, command) => market.submit(command),
  trades: (events) =>
    events
      .filter(({ type }) => type === 'trade')
      .map((trade) => [trade[trade.taker === 'buyer' ? 'seller' : 'buyer'].id, trade.quantity, trade.price]),
};

const peer = {
  open: () => new OrderBook(),
  send(book, { type, id, side, quantity: size, price }) {
    if (type === 'cancel') return book.cancel(id);
    return price === null ? book.market({ side, size }) : book.limit({ id, side, size, price });
  },
  trades(result, command) {
    if (command.type === 'cancel') return [];
    const whole = result.done.filter(({ id }) => id !== command.id).map(({ id, size, price }) => [id, size, price]);
    const { partial, partialQuantityProcessed } = result;
    return partial && partial.id !== command.id
      ? [...whole, [partial.id, partialQuantityProcessed, partial.price]]
      : whole;
  },
};

function tradesOf(engine, { commands }) {
  const book = engine.open();
  return commands.flatMap((command) => engine.trades(engine.send(book, command), command));
}

function rateOf(engine, { commands, opening }) {
  const book = engine.open();
  for (let index = 0; index < opening; index++) engine.send(book, commands[index]);
  const start = performance.now();
  for (let index = opening; index < commands.length; index++) engine.send(book, commands[index]);
  return COMMANDS / ((performance.now() - start) / 1000);
}

/** Gives a way to time the peer alone: each call is the median of five rounds. */
export function peerRates(resting) {
  const stream = streamFor(resting);
  return () => median(Array.from({ length: 5 }, () => rateOf(peer, stream)));
}

/**
 * Commands a second for both, and their ratio within each round, since the machine's speed drifts between rounds.
 * Each is a median. Throws unless both make the same trades.
 */
export function measureOrderBook(resting, count) {
  const stream = streamFor(resting);
  const trades = tradesOf(boardlot, stream);
  deepStrictEqual(trades, tradesOf(peer, stream));
  const rounds = Array.from({ length: count }, () => [rateOf(boardlot, stream), rateOf(peer, stream)]);
  return {
    boardlot: median(rounds.map(([own]) => own)),
    peer: median(rounds.map(([, other]) => other)),
    ratio: median(rounds.map(([own, other]) => own / other)),
    trades: trades.length,
  };
}
