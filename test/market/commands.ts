// One seeded command, chosen with an eye on the market so that orders meet.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Command } from '../../shared/market/commands.ts';
import * as Orders from '../../shared/market/orders.ts';
import { asPrice, floorToTick, tickAbove, tickBelow } from '../../shared/market/price.ts';
import type { MarketSetup } from '../../shared/market/setup.ts';
import { BELL, HOME_OF, LIT_VENUES, VENUES } from '../../shared/market/venues.ts';
import type { Market } from '../../src-main/market/market.ts';

const BROKERS = [7, 9, 100];

export function diceFrom(seed: number) {
  const generator = xoroshiro128plus(Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d));
  for (let warm = 0; warm < 4; warm++) generator.next();
  const int = (least: number, most: number) => uniformInt(generator, least, most);
  return {
    int,
    chance: (percent: number) => int(0, 99) < percent,
    pick: <Item>(items: readonly Item[]) => items[int(0, items.length - 1)] as Item,
  };
}
export type Dice = ReturnType<typeof diceFrom>;

export const isNewer = ({ rules }: MarketSetup) => rules.switches['tsx-2024'] || rules.switches['price-controls'];

/** On some days prices lie far apart, so that they meet the bands and the price controls. */
function priceNear(market: Market, symbol: string, steps: number) {
  const { setup } = market;
  const ticks = steps * ((isNewer(setup) ? [1, 1, 1, 4, 11, 25, 25][setup.seed % 7] : setup.seed % 8 === 0 && 6) || 1);
  let price = floorToTick(market.view(symbol).spec.close);
  for (let step = 0; step < Math.abs(ticks); step++) price = ticks > 0 ? tickAbove(price) : tickBelow(price) || price;
  return price;
}

function sizeFrom({ chance, int, pick }: Dice, lot: number, unevenPercent: number): number {
  if (chance(unevenPercent)) return pick([0, 0, 1, 1, 2, 3]) * lot + pick([1, lot / 5, lot / 2, lot / 2, lot - 1]);
  return lot * (chance(6) ? pick([50, 51]) : int(1, 7));
}

function wordsFrom(dice: Dice, market: Market, symbol: string, kind: string, venue: string) {
  const { pick, int } = dice;
  const lot = market.view(symbol).boardLot;
  // Now and then a word goes where it does not belong.
  const wild = dice.chance(4);
  const maybe = (fits: boolean, percent: number) => dice.chance(wild ? 15 : fits ? percent : 0);
  const displayed = LIT_VENUES.includes(venue) && kind !== 'olbo' && kind !== 'mid-peg';
  const plain = displayed && kind === 'regular';
  const early = market.time < BELL.open;
  const auction = (venue === 'tsx' || venue === 'alpha') && (early || market.time >= BELL.xMocEntry);
  const { switches } = market.setup.rules;
  const newTsx = venue === 'tsx' && switches['tsx-2024'];
  const words = {
    longLife: maybe(newTsx && plain, 20),
    mgf: maybe(newTsx && plain, 15),
    attributed: maybe(venue === 'omega' && switches['omega-2024'], 60),
    jitney: maybe(true, 4) && 8,
    sme: maybe(true, 2),
    duration:
      (maybe(auction && newTsx && !early && market.time < BELL.extended - 300_000, 35) &&
        pick(['moc', 'moc', 'loc'])) ||
      (maybe(auction, 22) && pick(early ? ['moo', 'loo', 'loo', 'moc'] : ['moc'])) ||
      (maybe(plain || venue === 'alpha-drk' || kind === 'mid-peg', 15) && pick(['fak', 'fak', 'fok', 'fok', 'aon'])) ||
      (maybe(venue === 'smart', 12) && 'fak') ||
      (maybe(kind === 'sdl', 25) && 'fok'),
    until: maybe(venue !== 'smart' && kind !== 'olbo', 4) && pick([market.time + int(0, 12), BELL.open, BELL.close]),
    show: maybe(displayed, 20) && (wild ? lot * 1.5 : lot * int(1, 2)),
    stop: maybe(plain, 10) && priceNear(market, symbol, int(-3, 3)),
    postOnly: maybe(displayed, 10),
    bypass: maybe(plain, 4),
    anonymous: maybe(true, 15),
    opr: maybe(displayed || kind === 'olbo', 30) && pick([...Orders.PROTECTIONS, 'reprice']),
    stm: maybe(true, 20) && pick(['a', 'a', 'b']),
    offset: maybe(kind === 'dark', 25) && pick([10, 50]),
    comp: maybe(kind === 'dark', 60) && pick(Orders.COMPS),
    maq: maybe(kind === 'dark', 25) && lot * int(1, 6),
    post: maybe(venue === 'smart', 35) && pick(VENUES),
    notSimulated: maybe(false, 0) && pick(Orders.NOT_SIMULATED),
  };
  const stmMode = Boolean(words.stm) && dice.chance(60) && pick(['oldest', 'oldest', 'decrement', 'suppress']);
  return Object.fromEntries(Object.entries({ ...words, stmMode }).filter(([, value]) => value !== false));
}

function takesOddLots({ setup }: Market, venue?: string): boolean {
  return ['alpha', 'omega', 'smart'].includes(venue) || (venue === 'tsx' && setup.rules.switches['tsx-2024']);
}

function requestFrom(dice: Dice, market: Market, symbol: string, id: string, what: string): Orders.OrderRequest {
  const { pick, chance, int } = dice;
  const { boardLot, spec } = market.view(symbol);
  const entry = { id, symbol, broker: pick(BROKERS), account: 'client', instructions: {} } as const;
  if (what === 'cross') {
    const kind = chance(50) ? 'regular' : market.time < BELL.open ? 'x-cop' : 'x-moc';
    const price = kind === 'regular' ? priceNear(market, symbol, int(-2, 2)) : null;
    const venue = kind === 'regular' ? pick(VENUES) : 'omega';
    const client = pick([null, 'buy', 'sell'] as const);
    return { ...entry, type: 'cross', kind, venue, price, client, quantity: sizeFrom(dice, boardLot, 15) };
  }
  const side = pick(['buy', 'buy', 'buy', 'sell', 'sell', 'short'] as const);
  const toward = side === 'buy' ? 1 : -1;
  const order = { ...entry, type: 'order', kind: 'regular', side } as const;
  if (what === 'quote') {
    const price = priceNear(market, symbol, -toward * pick([0, 1, 1, 1, 2, 2, 3, 12]));
    return { ...order, venue: pick([spec.listing, 'omega', 'chi-x']), price, quantity: boardLot };
  }
  const kind = what === 'lit-peg' ? 'mid-peg' : what in HOME_OF ? what : 'regular';
  const venue =
    what === 'lit-peg'
      ? pick(['tsx', 'tsx', 'omega', pick(LIT_VENUES)])
      : (HOME_OF[what] ?? (what === 'listing' ? spec.listing : what));
  const instructions = wordsFrom(dice, market, symbol, kind, venue);
  const unpriced = chance(
    instructions.duration === 'moo'
      ? 95
      : instructions.duration === 'moc'
        ? 45
        : kind === 'regular' || kind === 'smart-limit'
          ? 13
          : 55,
  );
  const limit = priceNear(market, symbol, chance(4) ? int(-12, 12) : toward * int(-4, 3));
  const uneven = kind === 'regular' && takesOddLots(market, venue);
  return {
    ...order,
    kind,
    venue,
    instructions,
    account: chance(kind === 'sdl' || instructions.mgf ? 95 : 40) ? 'retail' : 'client',
    price: unpriced ? null : asPrice(limit + (chance(1) ? 25 : 0)),
    quantity: sizeFrom(dice, boardLot, uneven ? 45 : 2),
  };
}

function operatorFrom({ pick }: Dice, market: Market, symbol: string): Command {
  const halted = VENUES.find((venue) => market.view(symbol).phase(venue) === 'halted');
  return pick<Command>([
    { type: 'halt', symbol, venue: pick([...VENUES, 'alpha', 'omega']) },
    { type: halted ? 'resume' : 'halt', symbol, venue: halted ?? pick(VENUES) },
    { type: 'resume', symbol, venue: halted ?? pick(VENUES) },
    { type: 'force-open', symbol },
    { type: pick(['halt', 'halt', 'resume']), symbol, venue: 'all' },
    pick([
      { type: 'appoint', symbol, broker: 91 },
      { type: pick(['bar', 'unbar']), broker: 9, trader: null },
    ]),
  ]);
}

export function commandFrom(dice: Dice, market: Market, mix: readonly string[], index: number): Command {
  const { pick, chance, int } = dice;
  const symbol = pick(market.setup.symbols).name;
  const roll = int(0, 99);
  if (roll > 93 && market.view(symbol).halt) return { type: 'resume', symbol, venue: 'all' };
  if (roll < 3) return operatorFrom(dice, market, symbol);
  if (roll < 28) {
    const order = chance(92) ? pick([undefined, ...market.workingOrders(symbol)]) : undefined;
    const id = order?.request.id ?? `o${int(0, index)}`;
    if (roll < 11) return { type: 'cancel', symbol, id };
    const uneven = takesOddLots(market, order?.request.venue);
    const quantity = { quantity: sizeFrom(dice, market.view(symbol).boardLot, uneven ? 55 : 3) };
    const price = { price: (chance(20) && order?.limit) || priceNear(market, symbol, int(-4, 4)) };
    const offset = chance(order?.offset ? 25 : 1) ? { offset: pick([10, 50] as const) } : {};
    if (order?.stop && chance(50)) return { type: 'amend', symbol, id, stop: priceNear(market, symbol, int(-4, 4)) };
    return { type: 'amend', symbol, id, ...pick([quantity, quantity, price, { ...quantity, ...price }]), ...offset };
  }
  const what = pick(mix);
  if (what !== 'signal') return requestFrom(dice, market, symbol, `o${index}`, what);
  return { type: 'signal', symbol, side: pick(['bid', 'ask']), mode: pick(['on', 'off', 'auto', 'auto']) };
}
