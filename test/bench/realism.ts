// The crowd against a real market: each figure with its standard error, beside its target. See docs/crowd.md.
import { parsePrice } from '../../shared/market/price.ts';
import { symbolSpec } from '../../shared/market/setup.ts';
import { HOUR_MS, MINUTE_MS } from '../../shared/market/time.ts';
import { finish } from '../../shared/work.ts';
import { DEFAULT_SYMBOLS } from '../../src-main/agents/crowd/symbols.ts';
import { compareLargeOrder } from '../../src-main/training/demo/large-order.ts';
import { describePump, searchPumps } from '../realism/pump-search.ts';
import { costOfTrading, quote } from '../realism/skill.ts';
import { estimate, jackknife, mean, median, seeds, sum } from '../realism/statistics.ts';
import { buyEvenly, joinBothSides, narrowTheQuote, oneLotLater } from '../realism/strategies.ts';
import { roundTrip, selfTrades, takeStaleOddLots } from '../realism/strategies.ts';
import { textureOf } from '../realism/texture.ts';
import { figure, inRange, less, loses, row, told } from './realism-rows.ts';
import { texture, venueShares } from './realism-texture.ts';

const { BOARDLOT_SYMBOLS = 'BRLQ', BOARDLOT_SEED = '1', BOARDLOT_DAYS = '10', BOARDLOT_PARTS } = process.env;
const DAYS = seeds(Number(BOARDLOT_DAYS), Number(BOARDLOT_SEED));
/** A price stands for a liquid symbol of the user's own. */
const SYMBOLS = BOARDLOT_SYMBOLS.split(',').map((name) =>
  /^\d/.test(name) ? symbolSpec('OWN', parsePrice(name), { liquidity: 1 }) : name,
);

const each = (conditions, play) => DAYS.map((seed) => play({ ...conditions, seed }));

function freeMoney(symbol) {
  loses(
    '50 slices of 4,000 bought 2 s apart, and sold',
    each({ symbol }, (day) => roundTrip(day, 50, 4_000, 2_000)),
  );
  loses(
    'The same with 200 slices 1 s apart',
    each({ symbol }, (day) => roundTrip(day, 200, 4_000, 1_000)),
  );
  for (const [count, where] of [
    [20, 'far above'],
    [600, 'at the quote'],
  ] as const) {
    const days = each({ symbol }, (day) => selfTrades(day, count, where));
    inRange(
      `${count} self-trades ${where} move the price`,
      estimate(days.map(({ moveBp }) => Math.abs(moveBp))),
      -Infinity,
      5,
      ' bp',
    );
    loses(
      '  and selling afterwards',
      days.map(({ trader }) => trader),
    );
  }
  joining(symbol, 'normal');
}

function joining(symbol, kind) {
  const traders = each({ symbol, kind }, (day) => joinBothSides(day));
  const wins = traders.filter(({ profit }) => profit > 0).length;
  const profit = told(estimate(traders.map((trader) => trader.profit)), ' $');
  const name = traders[0].spec.name;
  row(
    `Joining both sides of ${name} every 30 s, ${kind} days`,
    `wins ${wins} of ${DAYS.length}, ${profit}`,
    'at most 7 of 10',
    wins <= 0.7 * DAYS.length,
  );
}

function oddLots() {
  loses(
    'Narrowing GSPW’s quote to trade odd lots with the dealer',
    each({}, (day) => narrowTheQuote(day)),
  );
  const days = each({}, (day) => takeStaleOddLots(day));
  const share = jackknife(
    days,
    (some) => (100 * sum(some.map(({ taken }) => taken))) / sum(some.map(({ passed }) => passed)),
  );
  inRange('PRLN’s passed odd lots that a member looking every 100 ms gets', share, -Infinity, 50, '%');
}

function skill(symbol) {
  const cost = (way) => each({ symbol }, (day) => costOfTrading(day, way));
  const taking = cost('take');
  less('Cost of resting, against taking', cost('rest'), taking, '¢');
  less('Cost at the midpoint in IntraSpread, against taking', cost('dark'), taking, '¢');
  less('Cost of trying SDL first, against taking', cost('sdl'), taking, '¢');
  const places = each({ symbol }, (day) => quote(day, { venue: 'tsx', latencyMs: 0 }));
  less(
    'Markout behind others in the queue, against at its front',
    places.map(({ atBack }) => atBack),
    places.map(({ atFront }) => atFront),
    '¢',
  );
}

function claims(symbol) {
  const maker = (name, conditions, terms) => {
    const days = each({ symbol, ...conditions }, (day) => quote(day, terms));
    const [markout, shares] = ['markout', 'shares'].map((key) => estimate(days.map((day) => day[key])));
    row(name, `markout ${told(markout, '¢')} on ${told(shares)} shares`, '', null);
  };
  maker('A limit on Alpha-X', {}, { venue: 'alpha-x', latencyMs: 100 });
  maker('A Smart Limit', {}, { venue: 'alpha-x', latencyMs: 100, kind: 'smart-limit' });
  const rules = (delay) => ({ profile: '2023', switches: { 'alpha-delay': delay } });
  maker('600 on Alpha with no delay, answering in 1 ms', rules(false), { venue: 'alpha', quantity: 600, latencyMs: 1 });
  maker('The same with the delay, so exempt', rules(true), { venue: 'alpha', quantity: 600, latencyMs: 1 });
  maker('The same, answering in 5 ms', rules(true), { venue: 'alpha', quantity: 600, latencyMs: 5 });
  maker('500, so not exempt, answering in 1 ms', rules(true), { venue: 'alpha', quantity: 500, latencyMs: 1 });
}

function impact(symbol, volume: number, volatility: number) {
  const buy = (share, ms) => each({ symbol }, (day) => buyEvenly(day, share, ms, volume));
  const runs = [0.02, 0.1, 0.25].map((share) => {
    const days = buy(share, HOUR_MS).map(({ laterBp, ...rest }) => ({ ...rest, laterBp: laterBp() }));
    const law = 10_000 * volatility * Math.sqrt(share);
    const peak = estimate(days.map(({ peakBp }) => peakBp));
    inRange(
      `Peak of buying ${100 * share}% of a day over an hour`,
      peak,
      Math.round(law / 2),
      Math.round(2 * law),
      ' bp',
    );
    const left = jackknife(
      days,
      (some) => (100 * sum(some.map((day) => day.laterBp))) / sum(some.map((day) => day.peakBp)),
    );
    inRange('  left an hour later', left, 30, 80, '%');
    return days;
  });
  const peakOf = (days, some) => mean(some.map((index) => days[index].peakBp));
  const exponent = jackknife(
    [...DAYS.keys()],
    (some) => Math.log(peakOf(runs[2], some) / peakOf(runs[0], some)) / Math.log(12.5),
  );
  inRange('Exponent of the peak', exponent, 0.4, 0.7);
  const costs = (days) => days.map(({ costBp }) => costBp);
  less('Cost of 10% over four hours, against one', costs(buy(0.1, 4 * HOUR_MS)), costs(runs[1]), ' bp');
  less('Cost of 10% over one hour, against five minutes', costs(runs[1]), costs(buy(0.1, 5 * MINUTE_MS)), ' bp');
  const ticks = each({ symbol }, oneLotLater);
  row(
    'One board lot at 10:00 changes the 15:30 price',
    `median ${median(ticks)}, mean ${told(estimate(ticks), ' ticks')}`,
    'median at most 2',
    median(ticks) <= 2,
  );
}

function pumps() {
  const [tried, symbols] = [60 * DAYS.length, DEFAULT_SYMBOLS.map(({ name }) => name)];
  console.log(`The best of ${tried} round trips, tried again on ${2 * DAYS.length} fresh days, without the news:`);
  for (const found of searchPumps({ symbols, tried, confirmed: 8, freshDays: 2 * DAYS.length, stream: DAYS[0] })) {
    const { pump, value, error, traded, waitsBothWays } = found;
    // Waiting for clients on both sides is market making, which may earn a little.
    const result = `${told(found, ' $')} on ${figure(traded)} shares`;
    row(
      describePump(pump),
      result,
      waitsBothWays ? 'provides liquidity both ways' : 'no clear gain',
      waitsBothWays ? null : value < 3 * error,
    );
  }
}

export function measureRealism() {
  const part = (name: string, run: () => void) => (BOARDLOT_PARTS?.split(',').includes(name) ?? true) && run();
  for (const symbol of SYMBOLS) {
    let days;
    const alone = () => (days ??= each({ symbol }, textureOf));
    console.log(
      `${symbol.name ? `A liquid symbol at ${symbol.close / 10_000}` : symbol}, ${DAYS.length} days from seed ${DAYS[0]}`,
    );
    part('money', () => freeMoney(symbol));
    part('skill', () => skill(symbol));
    part('claims', () => claims(symbol));
    part('impact', () =>
      impact(
        symbol,
        mean(alone().map(({ volume }) => volume)),
        Math.sqrt(mean(alone().map((day) => day.shortVariance))),
      ),
    );
    part('texture', () => {
      const moreDays = seeds(3 * DAYS.length, DAYS.at(-1) + 1).map((seed) => textureOf({ symbol, seed }));
      texture(alone(), moreDays);
      venueShares(alone(), 'combined', false);
      venueShares(each({ symbol, profile: '2024' }, textureOf), '2024', true);
    });
  }
  part('others', () => {
    oddLots();
    const large = DAYS.map((seed) => finish(compareLargeOrder(seed)));
    const saved = large.map(
      ({ withSpecial, without, quantity }) => (100 * (without.cost - withSpecial.cost)) / quantity,
    );
    row('What the special venues save on the demo’s large order', told(estimate(saved), '¢'), '', null);
    for (const [symbol, kind] of [
      ['BRLQ', 'quiet'],
      ['TMRQ', 'volatile'],
      ['QUVO', 'gap'],
      ['MSKQ', 'halt'],
      ['GSPW', 'normal'],
      ['YUKQ', 'quiet'],
    ])
      joining(symbol, kind);
  });
  part('pumps', pumps);
}
