import { marketSetup, symbolSpec } from '../../shared/market/setup.ts';
import { clock } from '../../shared/market/time.ts';
import { Market } from '../../src-main/market/market.ts';

const SYMBOL = 'XYZ';
const [BID, ASK, TICK] = [1_000_000, 1_000_400, 100];
const TURNS = 20_000;
/** Longer than any speed bump. */
const PAUSE_MS = 10;

/** Orders of many brokers, sizes and limits, of which about one in six is capped out of the trade. */
const resting = (index) => ({
  side: 'buy',
  broker: 2 + (index % 31),
  quantity: 100 * (1 + (index % 7)),
  price: BID + TICK * (((index * 37) % 600) - 100),
});

export const DARK_BOOKS = {
  'An SDL order entering IntraSpread': {
    rests: (index) => ({ kind: 'dark', venue: 'intraspread', instructions: { offset: index % 3 ? 50 : 10 } }),
    takes: { kind: 'sdl', venue: 'intraspread', account: 'retail' },
  },
  'A Dark order entering IntraSpread': {
    rests: (index) => ({ kind: 'dark', venue: 'intraspread', instructions: { comp: index % 3 ? 'both' : 'dark' } }),
    takes: { kind: 'dark', venue: 'intraspread', instructions: { comp: 'dark' } },
  },
  'An order entering Alpha DRK': {
    rests: (index) => ({ kind: ['regular', 'mid-peg', 'smart-peg', 'primary-peg'][index % 4], venue: 'alpha-drk' }),
    takes: { venue: 'alpha-drk', instructions: { duration: 'fak' } },
  },
};

/** Nanoseconds for an order that trades among this many, and for entering again those that it used up. */
export function measureDarkBook({ rests, takes }, count) {
  const market = new Market(marketSetup([symbolSpec(SYMBOL, BID)]));
  market.advanceTo(clock(10));
  const plain = { type: 'order', symbol: SYMBOL, kind: 'regular', account: 'client', instructions: {} };
  const orders = new Map();
  const send = (order) => [...market.submit(order), ...market.advanceTo(market.time + PAUSE_MS)];
  send({ ...plain, id: 'bid', side: 'buy', quantity: 100, price: BID, venue: 'tsx', broker: 1 });
  send({ ...plain, id: 'ask', side: 'sell', quantity: 100, price: ASK, venue: 'tsx', broker: 1 });
  for (let index = 0; index < count; index++)
    orders.set(`o${index}`, { ...plain, id: `o${index}`, ...resting(index), ...rests(index) });
  for (const order of orders.values()) send(order);
  const takers = Array.from({ length: TURNS }, (_, turn) => ({
    ...plain,
    id: `t${turn}`,
    side: 'sell',
    price: BID,
    broker: 2 + (turn % 37),
    quantity: 100 * (1 + (turn % 3)),
    ...takes,
  }));
  const start = performance.now();
  for (const taker of takers) {
    const trades = send(taker).filter(({ type }) => type === 'trade');
    if (trades.at(-1)?.seller.left !== 0) throw new Error(`${taker.id} was not filled`);
    for (const { buyer } of trades) if (buyer.left === 0) send(orders.get(buyer.id));
  }
  return ((performance.now() - start) * 1e6) / TURNS;
}
