// What a better way of trading is worth. Every figure is in cents a share.
import { UNITS_PER_DOLLAR } from '../../shared/market/price.ts';
import { clock, MINUTE_MS, SECOND_MS } from '../../shared/market/time.ts';
import { sum } from './statistics.ts';
import { Trader, type Conditions } from './trader.ts';

const cents = (units: number) => (100 * units) / UNITS_PER_DOLLAR;
const PATIENCE_MS = 3 * MINUTE_MS;

const WAYS = {
  take: null,
  rest: (trader, side) => ({ venue: trader.spec.listing, price: trader.near(side), instructions: { postOnly: true } }),
  dark: () => ({ kind: 'dark', venue: 'intraspread', instructions: { comp: 'both' } }),
  sdl: () => ({ kind: 'sdl', venue: 'intraspread', account: 'retail' }),
};

/** The cost, with fees, of ordinary orders worked one way, to buy and to sell by turns. What is left in the end is taken. */
export function costOfTrading(conditions: Conditions, way: keyof typeof WAYS, orders = 40) {
  const trader = new Trader({ start: clock(9, 58), ...conditions }).to(clock(10));
  const { clip } = trader.stats;
  for (let order = 0; order < orders; order++) {
    const [side, target] = order % 2 === 0 ? ['buy', clip] : ['sell', 0];
    const left = () => Math.abs(target - trader.position);
    const until = trader.now + PATIENCE_MS;
    let resting = null;
    while (WAYS[way] && left() > 0 && trader.now < until) {
      const terms = WAYS[way](trader, side);
      if (resting?.price !== terms.price || !resting) {
        trader.cancelAll();
        resting = terms;
        trader.order(side, left(), terms);
      }
      if (way === 'sdl') break;
      trader.wait(SECOND_MS);
    }
    trader.cancelAll();
    if (left() > 0) trader.take(side, left());
    trader.to(until);
  }
  return (100 * (trader.luck - trader.profit)) / trader.traded;
}

interface Quoting {
  venue: string;
  kind?: string;
  quantity?: number;
  /** From a change in the NBBO to its answer. */
  latencyMs: number;
  minutes?: number;
}

/** Keeps a post-only order at each side of the NBBO. `markout` is its gain against the midpoint 10 s after each fill. */
export function quote(
  conditions: Conditions,
  { venue, kind = 'regular', quantity = 200, latencyMs, minutes = 120 }: Quoting,
) {
  const trader = new Trader({ start: clock(9, 58), ...conditions }).to(clock(10));
  const end = trader.now + minutes * MINUTE_MS;
  const [quotes, gains] = [{}, []];
  const first = new Set();
  let due = trader.now;
  trader.onEvent = (event) => {
    if (event.type === 'booked' && event.ahead === 0 && trader.isWorking(event.id)) first.add(event.id);
    if (event.type === 'quote') due = Math.min(due, event.time + latencyMs);
  };
  while (trader.now < end) {
    if (trader.now >= due) {
      due = trader.now + 5 * SECOND_MS;
      const { bid, ask } = trader.view.nbbo;
      const step = trader.stats.step;
      for (const side of ['buy', 'sell']) {
        // When one side has just been taken out, the other is about to follow it.
        const old = quotes[side];
        const moved = ask - bid > step && old && (side === 'buy' ? ask > quotes.sell.price : bid < quotes.buy.price);
        const price = moved ? (side === 'buy' ? ask - step : bid + step) : trader.near(side);
        if (bid === null || bid >= ask || (old?.price === price && trader.isWorking(old.id))) continue;
        if (old) trader.cancel(old.id);
        const id = trader.order(side, quantity, { venue, kind, price, instructions: { postOnly: true } });
        quotes[side] = { price, id };
      }
    }
    trader.next(due);
    for (let fill; (fill = trader.fills[gains.length])?.time <= trader.now - 10 * SECOND_MS;)
      gains.push({ first: first.has(fill.id), shares: fill.quantity, gain: fill.shares * (trader.mid - fill.price) });
  }
  const sharesIn = (fills) => sum(fills.map(({ shares }) => shares));
  const markoutOf = (fills) => cents(sum(fills.map(({ gain }) => gain)) / sharesIn(fills));
  const [atFront, atBack] = [true, false].map((front) => markoutOf(gains.filter((each) => each.first === front)));
  return { shares: sharesIn(gains), markout: markoutOf(gains), atFront, atBack };
}
