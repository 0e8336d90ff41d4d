import { marketSetup, symbolSpec } from '../../shared/market/setup.ts';
import { clock } from '../../shared/market/time.ts';
import { Market } from '../../src-main/market/market.ts';

const SYMBOL = 'XYZ';
const PRICES = 50;
const TURNS = 200_000;
/** A prime, so that the turns visit orders from all over the book. */
const STRIDE = 7_919;

/**
 * Nanoseconds a command, in a book of this size: each turn reprices an order, cancels it and enters it again.
 * The turns go round `worked` of its orders, which parts the cost of the book's size from that of cold memory.
 */
export function measureDepth(resting, worked) {
  const market = new Market(marketSetup([symbolSpec(SYMBOL, 1_000_000)]));
  market.advanceTo(clock(10));
  const priceAt = (index) => 1_000_000 - 100 * (index % PRICES);
  const orders = Array.from({ length: resting }, (_, index) => ({
    type: 'order',
    id: `o${index}`,
    symbol: SYMBOL,
    quantity: 100,
    kind: 'regular',
    side: 'buy',
    price: priceAt(index),
    venue: 'tsx',
    broker: 2 + (index % 30),
    account: 'client',
    instructions: {},
  }));
  for (const order of orders) market.submit(order);
  const start = performance.now();
  for (let turn = 0; turn < TURNS; turn++) {
    const index = (((turn % worked) + 1) * STRIDE) % resting;
    const { id } = orders[index];
    market.submit({ type: 'amend', symbol: SYMBOL, id, price: priceAt(index + 1) });
    if (market.submit({ type: 'cancel', symbol: SYMBOL, id })[0].type !== 'cancelled')
      throw new Error(`${id} was not working`);
    market.submit(orders[index]);
  }
  return ((performance.now() - start) * 1e6) / (3 * TURNS);
}
