// A search for a round trip that makes money, over size, pace, side and every way in and out of a position.
import { clock, MINUTE_MS, SECOND_MS } from '../../shared/market/time.ts';
import { BELL } from '../../shared/market/venues.ts';
import { Random } from '../../src-main/agents/crowd/random.ts';
import { estimate, seeds } from './statistics.ts';
import { other, signOf, Trader } from './trader.ts';

const FAK = { duration: 'fak' } as const;
const dark = (instructions) => () => ({ kind: 'dark', venue: 'intraspread', instructions });
const peg = (kind) => () => ({ kind, venue: 'alpha-drk' });
const join = (venue) => (trader, side) => ({ venue: venue ?? trader.spec.listing, price: trader.near(side) });

/** The terms of each slice. An order that rests is replaced only when these change. */
const WAYS = {
  router: () => ({ instructions: FAK }),
  'Omega only': (trader, side) => ({
    venue: 'omega',
    price: trader.near(other(side)),
    instructions: { ...FAK, opr: 'cancel' },
  }),
  SDL: () => ({ kind: 'sdl', venue: 'intraspread', account: 'retail' }),
  MGF: (trader) => ({ venue: trader.spec.listing, account: 'retail', instructions: { ...FAK, mgf: true } }),
  'DRK take': () => ({ venue: 'alpha-drk', instructions: FAK }),
  'odd lots': () => ({ venue: 'alpha', instructions: FAK }),
  join: join(null),
  'join Omega': join('omega'),
  'Smart Limit': (trader, side) => ({ ...join('alpha-x')(trader, side), kind: 'smart-limit' }),
  'Dark 50%': dark({ offset: 50, comp: 'both' }),
  'Dark 10%': dark({ offset: 10 }),
  'mid peg': peg('mid-peg'),
  'TSX mid peg': () => ({ kind: 'mid-peg', venue: 'tsx' }),
  'Smart Peg': peg('smart-peg'),
  'primary peg': peg('primary-peg'),
};
const TAKING = ['router', 'Omega only', 'SDL', 'MGF', 'DRK take', 'odd lots'];
const LEG_MS = 10 * MINUTE_MS;

export interface Pump {
  symbol: string;
  kind: string;
  profile?: '2024' | 'combined';
  side: 'buy' | 'sell';
  /** Of the day's volume. */
  share: number;
  into: Leg;
  out: Leg;
}
interface Leg {
  way: string;
  slices: number;
  pauseMs: number;
}

function work(trader: Trader, side, shares: number, { way, slices, pauseMs }: Leg, until: number) {
  const target = trader.position + signOf(side) * shares;
  const { boardLot } = trader.view;
  let resting = null;
  while (trader.now < until) {
    const left = signOf(side) * (target - trader.position);
    if (left < boardLot) break;
    const terms = WAYS[way](trader, side);
    if (!resting || !trader.isWorking(resting.id) || resting.price !== terms.price) {
      if (resting) trader.cancel(resting.id);
      const size = way === 'odd lots' ? boardLot - 1 : Math.min(left - (left % boardLot), trader.lots(shares / slices));
      resting = { price: terms.price, id: trader.order(side, size, terms) };
    }
    trader.wait(pauseMs);
  }
  trader.cancelAll();
  trader.wait(10);
}

/** In dollars after fees, without what the news gave or took. */
export function profitOf({ symbol, kind, profile = 'combined', side, share, into, out }: Pump, seed: number) {
  const atOpen = into.way === 'open';
  const late = out.way === 'close' || out.way === 'extended' || into.way === 'close';
  const lastMoc = profile === '2024' ? clock(15, 56) : BELL.close;
  const from =
    atOpen || out.way === 'open'
      ? BELL.open - LEG_MS
      : late
        ? (out.way === 'close' ? lastMoc : BELL.close) - LEG_MS - SECOND_MS
        : clock(10, 30);
  const trader = new Trader({ symbol, kind, profile, seed, start: from - MINUTE_MS }).to(from);
  const shares = trader.lots(share * trader.stats.volume);
  const auction = (way, quantity, direction) => {
    trader.to((way === 'open' ? BELL.open : lastMoc) - 500);
    trader.order(direction, trader.lots(quantity), {
      venue: trader.spec.listing,
      instructions: { duration: way === 'open' ? 'moo' : 'moc' },
    });
    trader.to(way === 'open' ? BELL.open + SECOND_MS : BELL.tsxClose + SECOND_MS);
  };
  if (into.way === 'open' || into.way === 'close') auction(into.way, shares, side);
  else {
    // Starting as late as it can, so that its push has had no time to fade.
    if (out.way === 'open' || late) trader.to(from + LEG_MS - Math.min(LEG_MS, into.slices * into.pauseMs + SECOND_MS));
    work(trader, side, shares, out.way === 'open' ? { ...into, way: 'Omega only' } : into, from + LEG_MS);
  }
  const held = Math.abs(trader.position);
  if (held >= trader.view.boardLot) {
    if (out.way === 'open' || out.way === 'close') auction(out.way, held, other(side));
    else if (out.way === 'extended') {
      const price = trader.to(BELL.extended + 1).view.level1().closingPrice;
      trader.order(other(side), trader.lots(held), { venue: profile === '2024' ? 'tsx' : 'alpha', price });
      trader.wait(2 * LEG_MS);
    } else
      work(trader, other(side), held, into.way === 'close' ? { ...out, way: 'Omega only' } : out, trader.now + LEG_MS);
  }
  trader.flatten(trader.stats.depth, SECOND_MS);
  return { profit: trader.profit - trader.luck, traded: trader.traded };
}

function drawPump(random: Random, symbols: string[]): Pump {
  const profile = random.pick(['combined', 'combined', '2024']);
  const lacking = profile === '2024' ? ['SDL', 'Dark 50%', 'Dark 10%'] : ['MGF', 'TSX mid peg'];
  const ways = Object.keys(WAYS).filter((way) => !lacking.includes(way));
  const leg = (...special): Leg => ({
    way: random.pick([...ways, 'router', ...special]),
    slices: random.pick([1, 3, 10, 50, 200]),
    pauseMs: random.pick([50, 500, 2_000, 10_000]),
  });
  const into = leg('open', 'close');
  const out = into.way === 'open' || into.way === 'close' ? leg() : leg('open', 'close', 'close', 'extended');
  const share = random.pick([0.0005, 0.002, 0.01, 0.05, 0.2]);
  return {
    profile,
    symbol: random.pick(symbols),
    kind: random.pick(['normal', 'normal', 'quiet', 'volatile']),
    side: random.pick(['buy', 'sell']),
    share,
    into,
    out,
  };
}

export function describePump({ symbol, kind, profile, side, share, into, out }: Pump) {
  const leg = ({ way, slices, pauseMs }) => (way in WAYS ? `${way}, ${slices} slices ${pauseMs} ms apart` : way);
  return `${side} ${100 * share}% of ${symbol} on a ${kind} day under ${profile} by ${leg(into)}; out by ${leg(out)}`;
}

/** Tries each on two days, and the best again on fresh ones. */
export function searchPumps({ symbols, tried, confirmed, freshDays, stream = 1 }) {
  const random = new Random(stream);
  const on = (pump, days) => {
    const results = days.map((seed) => profitOf(pump, seed));
    return {
      pump,
      waitsBothWays: [pump.into, pump.out].every(({ way }) => way in WAYS && !TAKING.includes(way)),
      ...estimate(results.map(({ profit }) => profit)),
      traded: estimate(results.map(({ traded }) => traded)).value,
    };
  };
  const first = seeds(tried).map((index) => on(drawPump(random, symbols), seeds(2, 2 * index)));
  const best = first.sort((a, b) => b.value - a.value).slice(0, confirmed);
  return best
    .map(({ pump, value }) => ({ ...on(pump, seeds(freshDays, 10_000)), found: value }))
    .sort((a, b) => b.value - a.value);
}
