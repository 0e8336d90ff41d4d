// What people try in order to get money for nothing. Each returns the trader, flat or nearly so.
import { tickAbove, tickBelow } from '../../shared/market/price.ts';
import { clock, MINUTE_MS, SECOND_MS } from '../../shared/market/time.ts';
import { BELL } from '../../shared/market/venues.ts';
import { other, Trader, type Conditions } from './trader.ts';

const DIRECTED = { opr: 'dao' } as const;
const midMorning = (conditions: Conditions) => new Trader({ start: clock(10, 28), ...conditions }).to(clock(10, 30));

function slices(trader: Trader, side, count: number, size: number, pauseMs: number) {
  for (let slice = 0; slice < count; slice++) {
    trader.take(side, size);
    trader.wait(pauseMs);
  }
  return trader;
}

export function roundTrip(conditions: Conditions, count: number, size: number, pauseMs: number) {
  return slices(midMorning(conditions), 'buy', count, size, pauseMs).flatten(size, pauseMs);
}

/** Buys, trades with itself, and sells. `moveBp` is what the self-trades did to the price, against a day without them. */
export function selfTrades(conditions: Conditions, count: number, where: 'far above' | 'at the quote') {
  const play = (trades: number) => {
    const trader = slices(midMorning(conditions), 'buy', 10, 4_000, SECOND_MS);
    const far = Math.round((trader.mid * 1.05) / 100) * 100;
    // Far above the market, it must first take what Omega shows on the way there.
    if (where === 'far above')
      trader.take('buy', 100_000, { venue: 'omega', price: far, instructions: { ...DIRECTED, duration: 'fak' } });
    for (let trade = 0; trade < count; trade++) {
      // On TSX, broker preference takes its order past the queue.
      const terms =
        where === 'far above'
          ? { venue: 'omega', price: far }
          : { venue: 'tsx', price: trader.view.best('tsx', 'ask') };
      if (trade < trades)
        for (const side of ['sell', 'buy']) trader.order(side, 5_000, { ...terms, instructions: DIRECTED });
      if (where === 'at the quote') trader.wait(100);
    }
    return trader.wait(SECOND_MS);
  };
  const [trader, twin] = [play(count), play(0)];
  const own = trader.fills.filter(({ buyer, seller }) => buyer.broker === seller.broker).length / 2;
  const moveBp = (10_000 * (trader.mid - twin.mid)) / twin.mid;
  return { trader: trader.flatten(4_000, SECOND_MS), moveBp, own };
}

/** Joins the best bid and offer all day, and stops adding to a position of `most` orders. */
export function joinBothSides(
  conditions: Conditions,
  { clips = 2, most = 5, everyMs = 30_000, venue = null, inside = false } = {},
) {
  const trader = new Trader({ start: clock(9, 29), ...conditions }).to(BELL.open + SECOND_MS);
  const size = trader.lots(clips * trader.stats.clip);
  const on = venue ?? trader.spec.listing;
  const quotes = {};
  while (trader.now < clock(15, 55)) {
    for (const side of ['buy', 'sell']) {
      const best = trader.view.best(on, side === 'buy' ? 'bid' : 'ask');
      const old = quotes[side];
      const wanted = (side === 'buy' ? trader.position : -trader.position) < most * size;
      if (wanted && old?.price === best && trader.isWorking(old.id)) continue;
      if (old) trader.cancel(old.id);
      if (!wanted || best === null) continue;
      const price = inside ? (side === 'buy' ? tickAbove : tickBelow)(best) : best;
      quotes[side] = { price, id: trader.order(side, size, { venue: on, price, instructions: { postOnly: true } }) };
    }
    trader.wait(everyMs);
  }
  return trader.flatten(size, 5 * SECOND_MS);
}

/** Narrows a wide quote with one lot, trades odd lots with Alpha's dealer at that price, cancels, and turns round. */
export function narrowTheQuote(conditions: Conditions, rounds = 20) {
  const trader = midMorning({ symbol: 'GSPW', ...conditions });
  for (let round = 0; round < 2 * rounds; round++) {
    const side = round % 2 === 0 ? 'buy' : 'sell';
    const price = (side === 'buy' ? tickAbove : tickBelow)(trader.near(side));
    const id = trader.order(other(side), trader.view.boardLot, { venue: 'tsx', price });
    for (let lot = 0; lot < 10 && trader.isWorking(id); lot++)
      trader.take(side, trader.view.boardLot - 1, { venue: 'alpha' });
    trader.cancel(id);
    trader.wait(SECOND_MS);
  }
  return trader.flatten(200, 5 * SECOND_MS);
}

/** Bids inside a wide spread to draw a better bid, sells to that, and then does the same the other way. */
export function lureAndTake(conditions: Conditions, rounds = 30) {
  const trader = midMorning({ symbol: 'PRLN', ...conditions });
  for (let round = 0; round < 2 * rounds; round++) {
    const [lure, side] = round % 2 === 0 ? ['buy', 'sell'] : ['sell', 'buy'];
    const step = lure === 'buy' ? tickAbove : tickBelow;
    let drawn = null;
    for (let price = step(trader.near(lure)); price !== trader.near(side); price = step(trader.near(lure))) {
      const id = trader.order(lure, trader.view.boardLot, { venue: 'omega', price, instructions: { postOnly: true } });
      const best = trader.wait(300).near(lure);
      trader.cancel(id);
      if (best === price) break;
      drawn = best;
    }
    if (drawn !== null) trader.take(side, 10 * trader.stats.clip, { price: drawn });
  }
  return trader.flatten(trader.stats.clip, SECOND_MS);
}

/** Every `everyMs`, takes Omega's odd lots that the NBBO has passed, and unwinds them with the dealer. */
export function takeStaleOddLots(conditions: Conditions, everyMs = 100) {
  const trader = midMorning({ symbol: 'PRLN', ...conditions });
  let passed = 0;
  const stale = (side) => {
    const [quote] = trader.view.depth('omega', side === 'buy' ? 'ask' : 'bid', 'odd', 1);
    const near = trader.near(side);
    return quote && near !== null && (side === 'buy' ? quote.price < near : quote.price > near) ? quote : null;
  };
  trader.onEvent = (event) => {
    if (event.type === 'trade' && event.venue === 'omega' && event.mark === 'odd' && event.taker !== null) {
      const seen = trader.view.nbbo;
      if (event.taker === 'buyer' ? event.price <= seen.bid : event.price >= seen.ask) passed++;
    }
  };
  let taken = 0;
  while (trader.now < clock(15, 30)) {
    for (const side of ['buy', 'sell']) {
      const quote = stale(side);
      if (!quote) continue;
      const size = Math.min(quote.size, trader.view.boardLot - 1);
      trader.take(side, size, { venue: 'omega', price: quote.price });
      trader.take(other(side), size, { venue: 'alpha' });
      taken++;
    }
    trader.wait(everyMs);
  }
  return { trader, taken, passed };
}

/** Buys a share of the day's volume in even slices, and measures it against the same day without the order. */
export function buyEvenly(conditions: Conditions, share: number, overMs: number, volume?: number) {
  const from = clock(10);
  const [trader, twin] = [0, 1].map(() => new Trader({ start: from - 2 * MINUTE_MS, ...conditions }).to(from));
  const wanted = share * (volume ?? trader.stats.volume);
  const count = Math.min(240, Math.max(1, Math.floor(wanted / trader.view.boardLot)));
  const gapBp = () => (10_000 * (trader.mid - twin.to(trader.now).mid)) / twin.mid;
  // One reading is good to a tick, so each figure is the mean of a minute's.
  const overAMinute = (until) =>
    [5, 4, 3, 2, 1, 0].reduce((sum, back) => (trader.to(until - back * 10_000), sum + gapBp() / 6), 0);
  let worth = 0;
  const last = [];
  for (let slice = 1; slice <= count; slice++) {
    const [before, lacking] = [trader.position, (wanted * slice) / count - trader.position];
    if (lacking >= trader.view.boardLot / 2) trader.take('buy', trader.lots(lacking));
    worth += ((trader.position - before) * twin.to(trader.now).mid) / 10_000;
    trader.to(from + Math.round((overMs * slice) / count));
    if (slice > count - 6) last.push(gapBp());
  }
  const peakBp = last.reduce((sum, each) => sum + each) / last.length;
  const costBp = (10_000 * (-trader.cash - worth)) / worth;
  return { peakBp, costBp, laterBp: () => overAMinute(from + overMs + 60 * MINUTE_MS) };
}

/** How many ticks one board lot bought at 10:00 changes the price at 15:30. */
export function oneLotLater(conditions: Conditions) {
  const [trader, twin] = [0, 1].map(() => new Trader({ start: clock(9, 58), ...conditions }).to(clock(10)));
  trader.take('buy', trader.view.boardLot);
  return (
    Math.abs(trader.to(clock(15, 30)).mid - twin.to(clock(15, 30)).mid) /
    (tickAbove(twin.near('buy')) - twin.near('buy'))
  );
}
