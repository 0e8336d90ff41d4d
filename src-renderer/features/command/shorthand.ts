import { accountNamed } from '../../../shared/accounts/account.ts';
import { Exact } from '../../../shared/accounts/money.ts';
import { parseAction, type ActionContext } from '../../../shared/language/actions.ts';
import { pairOf, wordAt, WordError, type Word } from '../../../shared/language/line.ts';
import { VALUED_WORDS } from '../../../shared/language/order-words.ts';
import { PARENT_VALUED_WORDS } from '../../../shared/language/parent-words.ts';
import type { Account } from '../../../shared/market/day.ts';
import { wordsOf, wordsTaken } from '../../../shared/market/order-words.ts';
import type { Switches } from '../../../shared/market/profiles.ts';
import { ACCOUNT_TYPES } from '../../../shared/market/orders.ts';
import { VENUE_INFO, VENUES, type ListingMarket } from '../../../shared/market/venues.ts';
import type { Failure } from '../../../shared/protocol/wire.ts';

export interface BarContext extends ActionContext {
  readonly accounts: readonly Account[];
  /** The member's orders, oldest first. */
  readonly ids: readonly string[];
  readonly switches: Switches;
  listingOf(symbol: string): ListingMarket | undefined;
}

/** A word of the scenario language, and the typed word that it stands for. */
export interface Piece {
  readonly text: string;
  readonly from: Word;
}

export const asTyped = (word: Word): Piece => ({ text: word.text, from: word });
export const lineOf = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join(' ');

/** Turns the place of a fault in the line of these pieces into its place in what was typed. */
export function typedPlace(pieces: readonly Piece[], place: NonNullable<Failure['word']>, end: number): typeof place {
  let start = 0;
  for (const { text, from } of pieces) {
    if (place.column < start + text.length) {
      return text === from.text
        ? { column: from.column + place.column - start, length: place.length }
        : { column: from.column, length: from.text.length };
    }
    start += text.length + 1;
  }
  return { column: end, length: 0 };
}

const AT = ['@', 'at', 'à', 'limit', 'lmt'];
const MARKET = ['market', 'mkt', 'marché'];
const FILLERS = ['shares', 'of', 'day', 'actions', 'de', 'au'];
const SYNONYMS = new Map([
  ['loc', 'moc'],
  ['anon', 'anonymous'],
]);
const SHARE_WORDS = ['qty', 'show', 'maq'];
const PRICE_WORDS = ['price', 'stop', 'target', 'stop-loss'];

/** `2k` and `2.5k`. Anything else is left for the language to read or refuse. */
function shares(text: string): string {
  const [, thousands] = /^(\d+(?:\.\d{1,3}|,\d{1,2})?)k$/i.exec(text) ?? [];
  return thousands === undefined ? text : new Exact(thousands.replace(',', '.')).times(1_000).toFixed();
}

const price = (text: string): string => text.replace(/^\$(?=[\d.,])|(?<=\d)\$$/, '');
/** A whole number could be a quantity, so it is a price only after `@`. */
const isPrice = (text: string): boolean => /^(\$[\d.,]+|[\d.,]+\$|\d*\.\d+|\d*,\d{1,2})$/.test(text);
const isQuantity = (text: string): boolean => /^[\d,]+$/.test(shares(text));

function venueOf({ lower }: Word): string | undefined {
  if (lower === 'router' || lower === 'smart') return 'smart';
  return VENUES.find((venue) =>
    [venue, venue.replace('-', ''), VENUE_INFO[venue].tapeCode.toLowerCase()].includes(lower),
  );
}

export function accountIn(word: Word, { accounts }: BarContext): Account {
  const account = accountNamed(accounts, word.text) ?? accounts.find(({ type }) => type === word.lower);
  if (account) return account;
  const names = accounts.map(({ name }) => name).join(', ');
  throw new WordError(
    word,
    `"${word.text}" is not one of the day’s accounts: ${names}`,
    `« ${word.text} » n’est pas l’un des comptes de la séance : ${names}`,
  );
}

function pairText(name: string, value: Word, context: BarContext): string {
  if (name === 'account' && !ACCOUNT_TYPES.some((type) => type === value.lower)) {
    const account = accountIn(value, context);
    return `account=${account.type} account-name=${account.name}`;
  }
  if (name === 'parent') return `${name}=${idIn(value, context) ?? value.text}`;
  const read = SHARE_WORDS.includes(name) ? shares : PRICE_WORDS.includes(name) ? price : String;
  return `${name}=${read(value.text)}`;
}

/** Takes `name=value` off the words, or `name value` if it is one of `names`. Null if they start with neither. */
function takePair(words: Word[], names: readonly string[], context: BarContext): Piece | null {
  const [word, next] = words;
  if (!word) return null;
  const { name, value } = pairOf(word);
  if (value?.text) {
    words.shift();
    const text = pairText(name.lower, value, context);
    return text.toLowerCase() === word.lower ? asTyped(word) : { text, from: word };
  }
  if (value || !next || !names.includes(name.lower) || next.text.includes('=') || next.text === '@') return null;
  words.splice(0, 2);
  return { text: pairText(name.lower, next, context), from: next };
}

/** Takes the next of an order's terms off the words. */
function takeTerm(words: Word[], context: BarContext): Piece[] {
  const pair = takePair(words, [...VALUED_WORDS, ...PARENT_VALUED_WORDS], context);
  const word = pair ? undefined : words.shift();
  if (!word) return pair ? [pair] : [];
  const say = (...texts: string[]): Piece[] => texts.map((text) => ({ text, from: word }));
  if (AT.includes(word.lower)) {
    while (words[0] && AT.includes(words[0].lower)) words.shift();
    const value = words.shift();
    const text = value && (MARKET.includes(value.lower) ? 'market' : price(value.text));
    return [...say('@'), ...(value && text ? [{ text, from: value }] : [])];
  }
  if (word.lower === 'on' || word.lower === 'sur') {
    const value = words.shift();
    return [...say('on'), ...(value ? [{ text: venueOf(value) ?? value.text, from: value }] : [])];
  }
  if (MARKET.includes(word.lower)) return say('@', 'market');
  if (isPrice(word.text)) return say('@', price(word.text));
  const venue = venueOf(word);
  if (venue) return say('on', venue);
  return FILLERS.includes(word.lower) ? [] : say(SYNONYMS.get(word.lower) ?? word.text);
}

/** The listing market, for an order that names no venue and has a word that the router does not take, such as `moc`. */
function venueWanted(pieces: readonly Piece[], context: BarContext): ListingMarket | undefined {
  if (pieces.some(({ text }) => text === 'on')) return undefined;
  try {
    const action = parseAction(lineOf(pieces), context);
    const order = action.type === 'command' && action.command.type === 'order' ? action.command : null;
    const listing = order?.kind === 'regular' ? context.listingOf(order.symbol) : undefined;
    if (!order || !listing) return undefined;
    const takes = (venue: ListingMarket | 'smart'): boolean =>
      wordsOf(order.instructions).every((word) => wordsTaken('regular', venue, context.switches).includes(word));
    return !takes('smart') && takes(listing) ? listing : undefined;
  } catch (error) {
    if (error instanceof WordError) return undefined;
    throw error;
  }
}

/** An order or cross in the scenario language. `head` is its label and verb. A word that is a symbol stays one. */
export function orderPieces(head: readonly Piece[], typed: readonly Word[], context: BarContext): Piece[] {
  const words = [...typed];
  const isSymbol = (word: Word | undefined): boolean => context.symbols.includes(word?.text.toUpperCase() ?? '');
  let symbol = isSymbol(words[0]) && isQuantity(words[1]?.text ?? '') ? words.shift() : undefined;
  const quantity = words.shift();
  if (!quantity) return [...head];
  while (!isSymbol(words[0]) && FILLERS.includes(words[0]?.lower ?? '')) words.shift();
  if (!symbol && isSymbol(words[0])) symbol = words.shift();
  const terms: Piece[] = [];
  while (words.length > 0) terms.push(...takeTerm(words, context));
  const pieces = [
    ...head,
    { text: shares(quantity.text), from: quantity },
    ...(symbol ? [asTyped(symbol)] : []),
    ...terms,
  ];
  const venue = venueWanted(pieces, context);
  return venue ? [...pieces, { text: `on ${venue}`, from: wordAt('', quantity.column) }] : pieces;
}

/** The member's order that a word names: exactly, in another case, or by its number alone. */
export function idIn({ text, lower }: Word, { ids }: BarContext): string | undefined {
  if (ids.includes(text)) return text;
  const alike = ids.filter((id) => id.toLowerCase() === lower);
  if (alike.length > 0) return alike.length === 1 ? alike[0] : undefined;
  return /^\d+$/.test(text) ? ids.find((id) => id === `O${text}`) : undefined;
}

/** What follows an amendment's id. */
export function changePieces(typed: readonly Word[], context: BarContext): Piece[] {
  const words = [...typed];
  const pieces: Piece[] = [];
  while (words.length > 0) {
    const pair = takePair(words, ['qty', 'offset', 'until', 'pov', ...PRICE_WORDS], context);
    const word = pair ? undefined : words.shift();
    const value = word && (AT.includes(word.lower) ? words.shift() : isPrice(word.text) ? word : undefined);
    if (pair) pieces.push(pair);
    else if (value) pieces.push({ text: `price=${price(value.text)}`, from: value });
    else if (word && word.lower !== 'to') pieces.push(asTyped(word));
  }
  return pieces;
}
