import {
  ACCOUNT_TYPES,
  COMPS,
  DURATIONS,
  MARKERS,
  NOT_SIMULATED,
  ORDER_KINDS,
  PROTECTIONS,
  ROUTES,
  STM_MODES,
  type AccountType,
  type CrossKind,
  type DarkOffset,
  type Instructions,
  type OrderKind,
} from '../market/orders.ts';
import type { Price } from '../market/price.ts';
import { VENUES, type Destination } from '../market/venues.ts';
import { choiceOf, givenTwice, needValue, pairOf, WordError, type Line, type Word } from './line.ts';
import { brokerOf, nameOf, priceOf, quantityOf, timeOf } from './values.ts';

/** Everything that can follow an order's quantity and symbol. */
export interface OrderWords extends Instructions {
  readonly kind?: OrderKind;
  readonly crossKind?: CrossKind;
  readonly price?: Price | null;
  readonly venue?: Destination;
  readonly broker?: number;
  readonly account?: AccountType;
  readonly accountName?: string;
  readonly trader?: string;
  readonly client?: 'buy' | 'sell';
}

export function offsetOf(word: Word): DarkOffset {
  return choiceOf(word, ['10', '50']) === '10' ? 10 : 50;
}

/** Files older than these words may have symbols of the same names, and after a quantity the symbol is meant. */
const LATER_FLAGS = new Map<string, OrderWords>([
  ...MARKERS.map((marker): [string, OrderWords] => [marker, { [marker]: true }]),
  ['gtc', { duration: 'gtc' }],
  ['loc', { duration: 'loc' }],
  ['attributed', { attributed: true }],
  ['long-life', { longLife: true }],
  ['mgf', { mgf: true }],
]);

const FLAGS = new Map<string, OrderWords>([
  ...ORDER_KINDS.filter((kind) => kind !== 'regular').map((kind): [string, OrderWords] => [kind, { kind }]),
  ...DURATIONS.map((duration): [string, OrderWords] => [duration, { duration }]),
  ...NOT_SIMULATED.map((notSimulated): [string, OrderWords] => [notSimulated, { notSimulated }]),
  ['x-cop', { crossKind: 'x-cop' }],
  ['x-moc', { crossKind: 'x-moc' }],
  ['ioc', { duration: 'fak' }],
  ['post-only', { postOnly: true }],
  ['bypass', { bypass: true }],
  ['anonymous', { anonymous: true }],
  ['ttm', { opr: 'route' }],
  ['oprf', { opr: 'reprice' }],
  ...LATER_FLAGS,
]);

const VALUED = new Map<string, (value: Word) => OrderWords>([
  ['until', (value) => ({ until: timeOf(value) })],
  ['show', (value) => ({ show: quantityOf(value) })],
  ['stop', (value) => ({ stop: priceOf(value) })],
  ['opr', (value) => ({ opr: choiceOf(value, PROTECTIONS) })],
  ['stm', (value) => ({ stm: nameOf({ ...value, text: value.lower }) })],
  ['stm-mode', (value) => ({ stmMode: choiceOf(value, STM_MODES) })],
  ['jitney', (value) => ({ jitney: brokerOf(value) })],
  ['offset', (value) => ({ offset: offsetOf(value) })],
  ['comp', (value) => ({ comp: choiceOf(value, COMPS) })],
  ['maq', (value) => ({ maq: quantityOf(value) })],
  ['post', (value) => ({ post: choiceOf(value, VENUES) })],
  ['route', (value) => ({ route: choiceOf(value, ROUTES) })],
  ['broker', (value) => ({ broker: brokerOf(value) })],
  ['account', (value) => ({ account: choiceOf(value, ACCOUNT_TYPES) })],
  ['account-name', (value) => ({ accountName: nameOf(value) })],
  ['trader', (value) => ({ trader: nameOf(value) })],
  ['client', (value) => ({ client: choiceOf(value, ['buy', 'sell']) })],
]);

export const FLAG_WORDS: readonly string[] = [...FLAGS.keys()];
export const VALUED_WORDS: readonly string[] = [...VALUED.keys()];

/** A word such as `show` is one only with its `=`, so that it can also be a symbol. */
export function isOrderWord(lower: string): boolean {
  return lower === '@' || lower === 'on' || lower.includes('=') || FLAGS.has(lower);
}

export function mayAlsoBeSymbol(lower: string): boolean {
  return LATER_FLAGS.has(lower);
}

function readOne(line: Line, word: Word): OrderWords {
  if (word.text === '@') return { price: line.take('market') ? null : priceOf(line.need('PRICE')) };
  if (word.lower === 'on') return { venue: line.choice([...VENUES, 'smart']) };
  const pair = pairOf(word);
  const read = VALUED.get(pair.name.lower);
  const meaning = read ? read(needValue(pair)) : FLAGS.get(word.lower);
  if (meaning) return meaning;
  throw new WordError(word, `"${word.text}" is not an order word`, `« ${word.text} » n’est pas un mot d’ordre`);
}

/**
 * Reads the rest of the line. `foreign` names the fields that this kind of line cannot have, and `isTaken` says
 * whether the caller has taken a word for itself.
 */
export function readOrderWords(
  line: Line,
  foreign: readonly (keyof OrderWords)[],
  isTaken?: (word: Word) => boolean,
): OrderWords {
  let words: OrderWords = {};
  const sources = new Map<string, Word>();
  while (!line.done) {
    const word = line.next();
    if (isTaken?.(word)) continue;
    const meaning = readOne(line, word);
    for (const field of Object.keys(meaning) as (keyof OrderWords)[]) {
      if (foreign.includes(field))
        throw new WordError(
          word,
          `"${word.text}" does not belong on this line`,
          `« ${word.text} » n’a pas sa place sur cette ligne`,
        );
      const earlier = sources.get(field);
      if (earlier && words[field] !== meaning[field]) throw conflict(word, earlier);
      sources.set(field, word);
    }
    words = { ...words, ...meaning };
  }
  return words;
}

export function conflict(word: Word, earlier: Word): WordError {
  if (word.lower === earlier.lower) return givenTwice(word);
  return new WordError(
    word,
    `"${word.text}" contradicts "${earlier.text}"`,
    `« ${word.text} » contredit « ${earlier.text} »`,
  );
}
