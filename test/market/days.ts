// Seeded days for the properties. A day is a set-up and a list of dice, and each die becomes one command.
// A failure is cut down to the commands that it needs.
import fc from 'fast-check';
import { formatCommand, formatSetup } from '../../shared/language/format.ts';
import type { Command, Input } from '../../shared/market/commands.ts';
import { asPrice } from '../../shared/market/price.ts';
import { PROFILES, rulesOf, SWITCHES } from '../../shared/market/profiles.ts';
import { DEFAULT_SETTINGS } from '../../shared/market/settings.ts';
import { marketSetup, symbolSpec, type MarketSetup } from '../../shared/market/setup.ts';
import { formatTime, parseTime } from '../../shared/market/time.ts';
import { BELL, VENUES } from '../../shared/market/venues.ts';
import { Market } from '../../src-main/market/market.ts';
import { commandFrom, diceFrom, isNewer, type Dice } from './commands.ts';

/** `BOARDLOT_DAYS=20000` makes each property run that many days, `BOARDLOT_SEED` picks other ones, and `BOARDLOT_PROFILE` their rules. */
export const LONG_DAYS = Number(process.env.BOARDLOT_DAYS ?? 0);
const SEED = Number(process.env.BOARDLOT_SEED ?? 1);
const PROFILE = PROFILES.find((profile) => profile === process.env.BOARDLOT_PROFILE);
export const TIMEOUT_MS = 120_000 + LONG_DAYS * 1000;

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
