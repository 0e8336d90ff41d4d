import { parseAction } from '../../shared/language/actions.ts';
import { formatPrice } from '../../shared/market/price.ts';
import { MINUTE_MS, SECOND_MS } from '../../shared/market/time.ts';
import { BELL } from '../../shared/market/venues.ts';
import { Days } from '../../src-main/day/days.ts';
import { Gateway } from '../../src-main/fix/gateway/gateway.ts';
import { enterLine } from '../../src-main/server/order-entry.ts';
import { frame, stamp } from '../fix/wire.ts';

const [FIRST, LAST] = [BELL.open + SECOND_MS, BELL.close - MINUTE_MS];
/** One order in so many joins the quote, and fills later or never. The others take it. */
const RESTS_ONE_IN = 5;
const SHARES = 100;
const COMMIT_MS = 2 * SECOND_MS;

/** The next order: each symbol in turn, buying and then selling. */
function nextOrder(session, count) {
  const { symbols } = session.day.setup;
  const symbol = symbols[count % symbols.length].name;
  const side = Math.floor(count / symbols.length) % 2 === 0 ? 'buy' : 'sell';
  const { bid, ask, last } = session.market.view(symbol).level1();
  const takes = count % RESTS_ONE_IN !== 0;
  return { symbol, side, price: formatPrice((takes === (side === 'buy') ? ask : bid) ?? last) };
}

/** Each way gives a function that sends about this many fills' worth of orders. */
export const WAYS = {
  /** Over the socket, as the ticket and a program do: each request's answer is stored too. */
  lines({ trading: session }) {
    let count = 0;
    return (wanted) =>
      Promise.all(
        Array.from({ length: wanted }, () => {
          const { symbol, side, price } = nextOrder(session, count++);
          return enterLine(session, { key: crypto.randomUUID(), symbol, line: `${side} ${SHARES} @ ${price}` });
        }),
      );
  },

  /** With the account type and the trader, as a Canadian client sends them. Every report is stored too. */
  fix(days) {
    const now = () => Date.parse(days.trading.day.date) + days.trading.market.time;
    const gateway = new Gateway({ trading: () => days.trading, now, changed: () => undefined });
    days.join(gateway);
    const ignore = () => undefined;
    const write = (_, done) => queueMicrotask(() => done(now()));
    const connection = gateway.connect({ peer: 'bench', blocked: false, write, end: ignore, destroy: ignore }, now());
    let seq = 0;
    const send = (type, body) =>
      connection.receive(frame(`35=${type}|49=FIRM|56=BOARDLOT|34=${++seq}|52=${stamp(now())}|${body}`), now());
    send('A', '98=0|108=30');
    return (wanted) => {
      for (let index = 0; index < wanted; index++) {
        const { symbol, side, price } = nextOrder(days.trading, seq);
        const terms = `55=${symbol}|54=${side === 'buy' ? 1 : 2}|38=${SHARES}|40=2|44=${price}`;
        send('D', `11=ORD${String(seq).padStart(7, '0')}|21=1|${terms}|60=${stamp(now())}|6750=CL|6751=TRADER1`);
      }
    };
  },

  /** Ten-minute TWAPs. Their children also rest, move and are cancelled, and each decision is stored. */
  algorithms({ trading: session }) {
    const [WORKS_MS, SHARES_EACH, MOST_AT_ONCE] = [10 * MINUTE_MS, 10_000, 60];
    let count = 0;
    return (wanted) => {
      const { day, market, parents } = session;
      if (wanted <= 0 || parents.all().filter(({ status }) => status === 'open').length >= MOST_AT_ONCE) return;
      const until = Math.min(market.time + WORKS_MS, BELL.close);
      const { symbol, side } = nextOrder(session, count++);
      const context = {
        symbols: [symbol],
        symbol,
        broker: day.member,
        account: 'client',
        now: market.time,
        symbolOfOrder: () => null,
      };
      const { command } = parseAction(`P${count}: ${side} ${SHARES_EACH} twap`, context);
      session.submit({ ...command, instructions: { until } });
    };
  },
};

/** Plays a normal day on which the member gets this many fills, evenly spread, with a commit for every few. */
export async function playBusyDay(data, way, fills) {
  const days = new Days(data);
  await days.startNew({ kind: 'normal', seed: 1, date: '2026-03-09', start: FIRST, paused: true });
  const session = days.trading;
  // Waiting for the disk changes nothing in the file.
  session.store.db.pragma('synchronous = OFF');
  const send = WAYS[way](days);
  for (let time = FIRST; time < BELL.close; time += COMMIT_MS) {
    session.advanceTo(time);
    const due = Math.ceil(fills * Math.min(1, (time - FIRST) / (LAST - FIRST)));
    await send(Math.min(due - session.store.counts.fills, 40));
    session.commit();
  }
  await session.jumpTo(BELL.end);
  return days;
}
