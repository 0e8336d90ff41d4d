import { Decimal } from 'decimal.js';
import { DEFAULT_FEES, PRICE_BANDS, type FeeSchedule } from '../market/fees.ts';
import { boardLotFor, MAX_QUANTITY } from '../market/lots.ts';
import { DEFAULT_MAKER_PLAN, type MakerPlan } from '../market/makers.ts';
import { PROFILES, SWITCHES, type Profile, type Switches } from '../market/profiles.ts';
import { checkSetting, DEFAULT_SETTINGS, MAX_MGF_LOTS, SETTING_NAMES, type Settings } from '../market/settings.ts';
import { DEFAULT_DEALER, DEFAULT_MEMBER, symbolSpec, type SymbolSpec } from '../market/setup.ts';
import { clock, type Time } from '../market/time.ts';
import { DEFAULT_LISTING, LISTING_MARKETS, VENUES } from '../market/venues.ts';
import type { Bilingual } from '../wording/bilingual.ts';
import { choiceOf, givenTwice, Line, valueOf, WordError, type Word } from './line.ts';
import { readMaker, readMakerTerms } from './maker-lines.ts';
import { isOrderWord, mayAlsoBeSymbol } from './order-words.ts';
import { brokerOf, priceOf, timeOf, wholeNumberOf } from './values.ts';

export const MAX_SCENARIO_SYMBOLS = 5_000;
export const TOO_MANY_SYMBOLS: Bilingual = {
  en: 'a scenario can have at most 5,000 symbols',
  fr: 'un scénario compte au plus 5 000 symboles',
};
export const MAX_SEED = 4_294_967_295;

/** A profile, and the switches that were set by name. */
export interface RulesChoice {
  readonly profile: Profile;
  readonly switches: Partial<Switches>;
}

/** What the set-up lines have said so far. */
export interface SetUp {
  readonly title: string;
  readonly rules: RulesChoice;
  readonly settings: Settings;
  readonly fees: FeeSchedule;
  readonly symbols: readonly SymbolSpec[];
  readonly start: Time;
  readonly seed: number;
  readonly member: number;
  readonly makers: MakerPlan;
}

export const DEFAULT_SET_UP: SetUp = {
  title: '',
  rules: { profile: 'combined', switches: {} },
  settings: DEFAULT_SETTINGS,
  fees: DEFAULT_FEES,
  symbols: [],
  start: clock(10),
  seed: 1,
  member: DEFAULT_MEMBER,
  makers: DEFAULT_MAKER_PLAN,
};

type SetUpReader = (line: Line, soFar: SetUp) => Partial<SetUp>;

export const SET_UP_LINES = new Map<string, SetUpReader>([
  ['title', (line) => ({ title: line.rest() })],
  ['rules', (line) => ({ rules: readRules(line) })],
  ['symbol', (line, { symbols }) => ({ symbols: [...symbols, readSymbol(line, symbols)] })],
  ['start', (line) => ({ start: timeOf(line.need('TIME')) })],
  ['seed', (line) => ({ seed: wholeNumberOf(line.need('N'), 0, MAX_SEED) })],
  ['member', (line) => ({ member: brokerOf(line.need('BROKER')) })],
  ['set', (line, { settings }) => ({ settings: readSettings(line, settings) })],
  ['fee', (line, { fees }) => ({ fees: readFee(line, fees) })],
  ['maker', (line, { symbols, makers }) => ({ makers: readMaker(line, symbols, makers) })],
  ['maker-terms', (line, { makers }) => ({ makers: readMakerTerms(line, makers) })],
]);

/** The lines that may stand more than once. */
export const REPEATABLE_LINES: readonly string[] = ['symbol', 'set', 'fee', 'maker', 'maker-terms'];

/** Reads `PROFILE [SWITCH=on|off ...]`, as given to `--rules`. */
export function parseRules(text: string): RulesChoice {
  return readRules(new Line(text));
}

function readRules(line: Line): RulesChoice {
  const profile = line.choice(PROFILES);
  const switches = Object.entries(line.pairs(SWITCHES)).map(([name, value]) => [
    name,
    choiceOf(value, ['on', 'off']) === 'on',
  ]);
  return { profile, switches: Object.fromEntries(switches) as Partial<Switches> };
}

/** Whether text can name a symbol. An order word cannot, since both follow an order's quantity. */
export function isSymbolName(text: string): boolean {
  const lower = text.toLowerCase();
  return /^[a-z][a-z0-9._-]{0,15}$/i.test(text) && (!isOrderWord(lower) || mayAlsoBeSymbol(lower));
}

function readSymbol(line: Line, known: readonly SymbolSpec[]): SymbolSpec {
  const word = line.need('NAME');
  const name = word.text.toUpperCase();
  if (!isSymbolName(name)) {
    throw new WordError(
      word,
      `"${word.text}" cannot be a symbol: use up to 16 letters, digits, dots and dashes, starting with a letter, and no order word`,
      `« ${word.text} » ne peut pas être un symbole : au plus 16 lettres, chiffres, points ou tirets, en commençant par une lettre, et pas un mot d’ordre`,
    );
  }
  if (known.length >= MAX_SCENARIO_SYMBOLS) throw new WordError(word, TOO_MANY_SYMBOLS.en, TOO_MANY_SYMBOLS.fr);
  if (known.some((spec) => spec.name === name)) throw givenTwice(word);
  const given = line.pairs(['close', 'listing', 'dealer', 'cop-band', 'delay-exempt-size', 'mgf', 'kind', 'liquidity']);
  const { close, listing, dealer, 'cop-band': copBand, 'delay-exempt-size': exempt, mgf, kind, liquidity } = given;
  const previousClose = priceOf(close ?? line.need('close=P'));
  return symbolSpec(name, previousClose, {
    listing: listing ? choiceOf(listing, LISTING_MARKETS) : DEFAULT_LISTING,
    dealer: dealer?.lower === 'none' ? null : dealer ? brokerOf(dealer) : DEFAULT_DEALER,
    copBand: copBand ? priceOf(copBand, true) : null,
    delayExemptSize: exempt ? wholeNumberOf(exempt, 0, MAX_QUANTITY) : null,
    ...(mgf && { mgf: wholeNumberOf(mgf, 0, MAX_MGF_LOTS * boardLotFor(previousClose)) }),
    ...(kind && { kind: choiceOf(kind, ['equity', 'etf']) }),
    ...(liquidity && { liquidity: wholeNumberOf(liquidity, 1, 3) as SymbolSpec['liquidity'] }),
  });
}

function readSettings(line: Line, settings: Settings): Settings {
  if (line.done) line.need('NAME=VALUE');
  const given = line.pairs(SETTING_NAMES);
  const changed = { ...settings };
  for (const name of SETTING_NAMES) {
    const word = given[name];
    if (!word) continue;
    changed[name] = /^\d+(\.\d+|,\d\d?)?$/.test(word.text) ? Number(word.text.replace(',', '.')) : NaN;
    valueOf(word, () => {
      checkSetting(name, changed[name]);
    });
  }
  return changed;
}

/** Whether text is a fee: under a dollar a share either way, to a millionth. */
export function isFeeRate(text: string): boolean {
  return /^-?(0|0?\.\d{1,6})$/.test(text);
}

function rateOf(word: Word): string {
  const rate = word.text.replace(',', '.');
  if (isFeeRate(rate)) return new Decimal(rate).toFixed();
  throw new WordError(
    word,
    `"${word.text}" is not a fee: write dollars a share with up to six decimals, such as 0.0025, or -0.0021 for a rebate`,
    `« ${word.text} » n’est pas un montant de frais : écrivez des dollars par action, à six décimales au plus, comme 0.0025, ou -0.0021 pour une remise`,
  );
}

function readFee(line: Line, fees: FeeSchedule): FeeSchedule {
  const venue = line.choice(VENUES);
  const { take, make, band } = line.pairs(['take', 'make', 'band']);
  if (!take && !make) line.need('take=RATE');
  const rates = { ...fees[venue] };
  for (const each of band ? [choiceOf(band, PRICE_BANDS)] : PRICE_BANDS) {
    rates[each] = { take: take ? rateOf(take) : rates[each].take, make: make ? rateOf(make) : rates[each].make };
  }
  return { ...fees, [venue]: rates };
}
