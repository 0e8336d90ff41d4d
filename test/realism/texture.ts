import { clock, MINUTE_MS, SECOND_MS, within } from '../../shared/market/time.ts';
import { BELL, isDarkVenue } from '../../shared/market/venues.ts';
import { autocorrelation, mean, median, sum } from './statistics.ts';
import { Trader, type Conditions } from './trader.ts';

const SESSION = { from: BELL.open, to: BELL.close };

/** One whole day without the member, in the figures that are compared with a real market's. */
export function textureOf(conditions: Conditions) {
  const day = new Trader(conditions);
  const [entered, lives, signs, pending, volumes] = [new Map(), [], [], [], {}];
  const count = { orders: 0, trades: 0, volume: 0, close: 0, dark: 0, short: 0, turnedAway: 0, kept: 0, half: 0 };
  const end = (id, time) => entered.has(id) && (lives.push(time - entered.get(id)), entered.delete(id));
  let [marked, lockedMs, lockedAt] = [0, 0, null];
  day.onEvent = (event) => {
    const { type, time } = event;
    if (type === 'accepted' && within(time, SESSION)) count.orders++;
    // An order that never rests has no life to measure.
    else if (type === 'booked' && !entered.has(event.id)) entered.set(event.id, time);
    else if ((type === 'cancelled' || type === 'expired') && event.left === 0) end(event.id, time);
    else if (type === 'rejected' || type === 'refused') count.turnedAway++;
    else if (type === 'quote') {
      lockedMs += time - (lockedAt ?? time);
      lockedAt = event.nbbo.ask !== null && event.nbbo.bid >= event.nbbo.ask ? time : null;
    }
    if (type !== 'trade') return;
    const { quantity, venue, taker, mark, nbbo, price } = event;
    for (const { id, left } of [event.buyer, event.seller]) if (left === 0) end(id, time);
    count.volume += quantity;
    volumes[venue] = (volumes[venue] ?? 0) + quantity;
    if (mark === 'close') count.close += quantity;
    if (event.seller.side === 'short') count.short += quantity;
    if (isDarkVenue(venue)) count.dark += quantity;
    if (!within(time, SESSION)) return;
    count.trades++;
    if (taker === null) return;
    const sign = taker === 'buyer' ? 1 : -1;
    signs.push(sign);
    if (mark === null && !isDarkVenue(venue) && nbbo.bid !== null && nbbo.ask > nbbo.bid)
      pending.push({ time, quantity, price, sign, half: (nbbo.ask - nbbo.bid) / 2 });
  };
  const [mids, spreads] = [[], []];
  for (let time = BELL.open + SECOND_MS; time < BELL.close; time += SECOND_MS) {
    const { bid, ask } = day.to(time).view.nbbo;
    mids.push(day.mid);
    spreads.push(ask - bid);
    for (; pending[marked]?.time <= time - 9.5 * SECOND_MS; marked++) {
      const { quantity, price, sign, half } = pending[marked];
      count.kept += quantity * sign * (price - day.mid);
      count.half += quantity * half;
    }
  }
  day.to(BELL.end);
  const returns = (seconds, every) =>
    mids.slice(seconds).flatMap((mid, index) => (index % every === 0 ? [Math.log(mid / mids[index])] : []));
  const spreadOver = (from, to) => mean(spreads.slice((from - BELL.open) / SECOND_MS, (to - BELL.open) / SECOND_MS));
  const short = returns(10, 10);
  // Windows that run over the day's ends are kept, cut short, or the busy open would count at 10 s and not at 30 min.
  const long = Array.from({ length: short.length + 179 }, (_, last) =>
    sum(short.slice(Math.max(0, last - 179), last + 1)),
  );
  return {
    ...count,
    volumes,
    expectedVolume: day.stats.volume,
    expectedVolatility: day.stats.volatility,
    medianLifeMs: median(lives),
    signs: [autocorrelation(signs, 1), autocorrelation(signs, 20)],
    shortVariance: sum(short.map((each) => each ** 2)),
    longVariance: sum(long.map((each) => each ** 2)) / 180,
    kurtosis: mean(short.map((each) => each ** 4)) / mean(short.map((each) => each ** 2)) ** 2,
    openingSpread: spreadOver(BELL.open, BELL.open + 15 * MINUTE_MS) / spreadOver(clock(12), clock(13)),
    lockedShare: lockedMs / (BELL.close - BELL.open),
  };
}
