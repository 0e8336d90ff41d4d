// Seeded days for the properties. A day is a set-up and a list of dice; each die becomes one command, chosen
// with an eye on the market so that orders meet. A failure is cut down to the commands that it needs.
import fc from 'fast-check';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { formatCommand, formatSetup } from '../../shared/language/format.ts';
import type { Command, Input } from '../../shared/market/commands.ts';
import * as Orders from '../../shared/market/orders.ts';
import { asPrice, floorToTick, tickAbove, tickBelow } from '../../shared/market/price.ts';
import { PROFILES, rulesOf, SWITCHES } from '../../shared/market/profiles.ts';
import { DEFAULT_SETTINGS } from '../../shared/market/settings.ts';
import { marketSetup, symbolSpec, type MarketSetup } from '../../shared/market/setup.ts';
import { formatTime, parseTime } from '../../shared/market/time.ts';
import { BELL, HOME_OF, LIT_VENUES, VENUES } from '../../shared/market/venues.ts';
import { Market } from '../../src-main/market/market.ts';

/** `BOARDLOT_DAYS=20000` makes each property run that many days, `BOARDLOT_SEED` picks other ones, and `BOARDLOT_PROFILE` their rules. */
export const LONG_DAYS = Number(process.env.BOARDLOT_DAYS ?? 0);
const SEED = Number(process.env.BOARDLOT_SEED ?? 1);
const PROFILE = PROFILES.find((profile) => profile === process.env.BOARDLOT_PROFILE);
export const TIMEOUT_MS = 120_000 + LONG_DAYS * 1000;

const BROKERS = [7, 9, 100];
const PEGS = ['smart-peg', 'mid-peg', 'primary-peg'];

// Each mix crowds a few books, since rules meet only where orders do. A name is a venue or a kind of order.
const MIXES = [
  [...VENUES, 'smart', 'smart', 'dark', 'sdl', 'olbo', 'smart-limit', ...PEGS, 'cross'],
  ['tsx', 'tsx', 'alpha', 'omega', 'chi-x', 'smart'],
  ['alpha', 'alpha', 'alpha', 'alpha', 'chi-x', 'cross'],
  ['omega', 'omega', 'omega', 'chi-x', 'smart'],
  ['quote', 'dark', 'dark', 'dark', 'dark', 'sdl', 'smart'],
  ['quote', 'quote', 'alpha-drk', 'alpha-drk', 'alpha-drk', ...PEGS, 'signal'],
  ['quote', 'quote', 'quote', 'alpha-x', 'smart-limit', 'smart-limit', 'smart', 'signal'],
  ['listing', 'listing', 'listing', 'alpha', 'olbo', 'quote', 'cross', 'smart'],
  ['smart', 'smart', 'smart', 'quote', 'omega', 'alpha', 'dark'],
];
/** Only for days that have some of the rules of 2024. `lit-peg` is a midpoint peg in a lit book. */
const NEWER_MIXES = [
  ['tsx', 'tsx', 'tsx', 'tsx', 'tsx', 'quote', 'cross'],
  ['tsx', 'tsx', 'tsx', 'tsx', 'smart'],
  ['quote', 'quote', 'lit-peg', 'lit-peg', 'lit-peg', 'tsx', 'omega', 'cx2', 'smart'],
  ['tsx', 'tsx', 'alpha', 'alpha', 'omega', 'cx2', 'cx2', 'smart'],
];
const NEWER_STARTS = ['07:59', '09:49', '15:29', '15:49', '15:49', '15:55', '15:55'];
const NEWER_BELLS = ['08:00', '09:50', '15:30', '15:50', '15:56', '16:10'].map(parseTime);
const STARTS = ['06:59', '08:29', '09:00', '09:00', '09:00', '10:00', '10:00', '10:00', '15:39', '15:50', '16:14'];
const CLOSES = [100_000, 100_000, 100_050, 200_000, 10_000, 9900, 5000, 4950, 1000, 950, 150];

function diceFrom(seed: number) {
  const generator = xoroshiro128plus(Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d));
  for (let warm = 0; warm < 4; warm++) generator.next();
  const int = (least: number, most: number) => uniformInt(generator, least, most);
  return {
    int,
    chance: (percent: number) => int(0, 99) < percent,
    pick: <Item>(items: readonly Item[]) => items[int(0, items.length - 1)] as Item,
  };
}
type Dice = ReturnType<typeof diceFrom>;

function setupFrom({ pick, chance, int }: Dice, symbols: readonly string[], profile = PROFILE): MarketSetup {
  const flipped = SWITCHES.filter(() => chance(4)).map((name) => [name, chance(60)]);
  const least = int(1, 4);
  const specs = symbols.map((name) =>
    symbolSpec(name, asPrice(pick(CLOSES)), {
      listing: chance(30) ? 'alpha' : 'tsx',
      dealer: chance(12) ? null : 90,
      copBand: chance(35) ? asPrice(pick([0, 100, 200])) : null,
      liquidity: pick([1, 1, 2]),
      kind: chance(6) ? 'etf' : 'equity',
      ...(chance(30) && { mgf: pick([0, 200]) }),
    }),
  );
  return marketSetup(specs, {
    rules: rulesOf(
      profile ?? (chance(35) ? '2024' : chance(55) ? 'combined' : pick(PROFILES)),
      Object.fromEntries(flipped),
    ),
    seed: int(1, 1000),
    settings: {
      ...DEFAULT_SETTINGS,
      'open-recheck-ms': 600_000,
      'random-delay-min-ms': least,
      'random-delay-max-ms': least + int(0, 3),
    },
  });
}

const isNewer = ({ rules }: MarketSetup) => rules.switches['tsx-2024'] || rules.switches['price-controls'];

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

function commandFrom(dice: Dice, market: Market, mix: readonly string[], index: number): Command {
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

function laterTime({ int, pick }: Dice, { time: now, setup }: Market): number {
  const roll = int(0, 999);
  const newer = isNewer(setup);
  if (newer && roll >= 960) return now + pick([999, 1000, 1000, 10_000, 60_000, 300_000]);
  if (roll >= 25) return now + (roll < 600 ? 0 : pick([1, 1, 2, 3, 4, 10]));
  const bell = [...Object.values(BELL), ...(newer ? NEWER_BELLS : [])]
    .sort((a, b) => a - b)
    .find((time) => time > now + 3);
  // Few days run on to the close, so that most have a long continuous session.
  return bell === undefined || (bell > BELL.open && roll >= 15) ? now : bell - pick([0, 0, 1, 3]);
}

export interface Day {
  readonly setup: MarketSetup;
  readonly inputs: readonly Input[];
}

function dayFrom(seed: number, rolls: readonly number[], symbols: readonly string[]): Day {
  const dice = diceFrom(seed);
  const setup = setupFrom(dice, symbols);
  const mix = dice.pick(isNewer(setup) && dice.chance(65) ? NEWER_MIXES : MIXES);
  const market = new Market(setup);
  market.advanceTo(parseTime(dice.pick(isNewer(setup) && dice.chance(35) ? NEWER_STARTS : STARTS)));
  const inputs: Input[] = [];
  try {
    rolls.forEach((roll, index) => {
      const each = diceFrom(roll);
      market.advanceTo(laterTime(each, market));
      const command = commandFrom(each, market, mix, index);
      inputs.push({ time: market.time, command });
      market.submit(command);
    });
  } catch (error) {
    throw new Error(`the market threw in\n${scenarioOf({ setup, inputs })}`, { cause: error });
  }
  return { setup, inputs };
}

/** A long spell of continuous trading in which hidden orders pile up, mostly on one side and then the other. */
export function crowdedDay(seed: number, commands: number): Day {
  const dice = diceFrom(seed);
  const profile = dice.pick(['combined', '2024'] as const);
  const setup = setupFrom(dice, ['XYZ'], profile);
  const hidden = profile === '2024' ? ['lit-peg'] : dice.pick([['dark', 'dark', 'dark', 'dark', 'sdl'], PEGS]);
  const mix = ['quote', 'smart', 'alpha-drk', ...hidden, ...hidden, ...hidden];
  const market = new Market(setup);
  market.advanceTo(parseTime('10:00'));
  const inputs: Input[] = [];
  while (inputs.length < commands) {
    const command = commandFrom(dice, market, mix, inputs.length);
    const heavySide = inputs.length < commands * 0.6 ? 'buy' : 'sell';
    const held = command.type === 'order' && command.side !== heavySide && inputs.length > 20 && dice.chance(80);
    if (held || command.type === 'halt') continue;
    market.advanceTo(market.time + dice.pick([0, 0, 1, 4]));
    inputs.push({ time: market.time, command });
    market.submit(command);
  }
  return { setup, inputs };
}

const made = new Map<string, Day>();

/** The properties go over the same days, and making one costs as much as checking it. A long run keeps none. */
function dayOnce(seed: number, rolls: readonly number[], symbols: readonly string[]): Day {
  const key = `${symbols} ${seed} ${rolls}`;
  const day = made.get(key) ?? dayFrom(seed, rolls, symbols);
  if (!LONG_DAYS) made.set(key, day);
  return day;
}

function scenarioOf({ setup, inputs }: Day): string {
  const lines = inputs.flatMap(({ time, command }, index) => [
    ...(time === inputs[index - 1]?.time ? [] : [`${index === 0 ? 'start' : 'at'} ${formatTime(time)}`]),
    formatCommand(command, { symbol: setup.symbols[0]?.name }),
  ]);
  return [...formatSetup(setup), ...lines].join('\n');
}

const die = fc.noShrink(fc.noBias(fc.integer()));
const ROLLS = fc.tuple(die, fc.noBias(fc.array(die, { maxLength: 160, size: 'max' })));

export function* eachDay(count: number, symbols = ['XYZ']): Generator<Day> {
  for (const [seed, rolls] of fc.sample(ROLLS, { seed: SEED, numRuns: count })) yield dayOnce(seed, rolls, symbols);
}

export const sampleDays = (count: number, symbols?: string[]): Day[] => [...eachDay(count, symbols)];

/** Holds a property over seeded days. A failure shows the shortest day found, as a scenario. */
export function forAllDays(quickDays: number, property: (day: Day) => void, symbols = ['XYZ']): void {
  let commands = 0;
  const outcome = fc.check(
    fc.property(ROLLS, ([seed, rolls]) => {
      commands += rolls.length;
      property(dayOnce(seed, rolls, symbols));
    }),
    { seed: SEED, numRuns: LONG_DAYS || quickDays, endOnFailure: true },
  );
  if (LONG_DAYS) console.log(`${outcome.numRuns} days, ${commands} commands`);
  if (!outcome.failed) return;
  const [[seed, rolls]] = outcome.counterexample;
  throw shortestFailure(dayFrom(seed, rolls, symbols), property);
}

/** Drops commands for as long as the property still fails. */
function shortestFailure(day: Day, property: (day: Day) => void): Error {
  for (let index = day.inputs.length; index >= 0; index--) {
    const shorter = { ...day, inputs: day.inputs.toSpliced(index, 1) };
    if (failureOf(shorter, property)) day = shorter;
  }
  const cause = failureOf(day, property);
  return new Error(`${cause}\nin\n${scenarioOf(day)}`, { cause });
}

function failureOf(day: Day, property: (day: Day) => void): unknown {
  try {
    property(day);
    return null;
  } catch (error) {
    return error;
  }
}

/** The clock's moves and the commands, one at a time, through to the end of the day. */
export function stepsOf({ inputs }: Day): (number | Command)[] {
  const steps = inputs.flatMap(({ time, command }, index) =>
    time === inputs[index - 1]?.time ? [command] : [time, command],
  );
  const end = inputs.at(-1)?.time ?? 0;
  return [...steps, end + 20, ...Object.values(BELL).filter((time) => time > end + 20)];
}

export function take<Result>(
  market: { advanceTo(time: number): Result; submit(command: Command): Result },
  step: number | Command,
): Result {
  return typeof step === 'number' ? market.advanceTo(step) : market.submit(step);
}
