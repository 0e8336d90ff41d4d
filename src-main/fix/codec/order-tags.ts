import { Decimal } from 'decimal.js';
import { Line, wordAt } from '../../../shared/language/line.ts';
import { readOrderWords, type OrderWords } from '../../../shared/language/order-words.ts';
import { brokerOf, MAX_NAME_LENGTH } from '../../../shared/language/values.ts';
import { parseQuantity } from '../../../shared/market/lots.ts';
import type { AccountType } from '../../../shared/market/orders.ts';
import { parsePrice, type Price } from '../../../shared/market/price.ts';
import { HOME_OF } from '../../../shared/market/venues.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import type { FixMessage } from './message.ts';
import { TagError, type FixRule } from './refusal.ts';
import { TAG } from './tags.ts';
import { formatDay, inToronto, parseTimestamp } from './timestamps.ts';
import { destinationsNamed } from './venues.ts';

/** Hears of a tag that cannot be used. The gateway throws it; the log importer notes it and goes on without the tag. */
export type OnFault = (fault: TagError) => void;

/** Reads a tag's value if it is there, and names the tag in any error. */
export function readTag<T>(message: FixMessage, tag: number, read: (value: string) => T): T | undefined {
  const value = message.get(tag);
  try {
    return value === undefined ? undefined : read(value.trim());
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof TagError) throw error;
    throw new TagError(tag, 'fix.bad-input', error.text);
  }
}

/** FIX quantities are decimals, so `100.00` is a hundred shares. */
export function sharesOf(value: string): number {
  return parseQuantity(value.replace(/\.0*$/, ''));
}

export function isZero(value: string): boolean {
  return /^-?(0+\.?0*|\.0+)$/.test(value);
}

/** Text as a name that the scenario language can spell. */
export function spellable(text: string): string {
  return text.replace(/[\s#@\p{Cc}]+/gu, '_').slice(0, MAX_NAME_LENGTH);
}

function notTaken(tag: number, value: string, rule: FixRule = 'order.unsupported'): never {
  throw new TagError(tag, rule, { en: `"${value}" is not simulated`, fr: `« ${value} » n’est pas simulé` });
}

function missing(tag: number, ordType: string): TagError {
  return new TagError(tag, 'fix.bad-input', { en: `OrdType ${ordType} needs it`, fr: `OrdType ${ordType} l’exige` });
}

/** FIX's decimals hold fifteen digits. Beyond them is only what a client's binary fraction left: `10.049999999999999`. */
export function withoutNoise(value: string): string {
  return /^\d{0,15}\.\d{9,30}$/.test(value) ? new Decimal(value).toSignificantDigits(15).toFixed() : value;
}

function priceIn(tag: number, given: string): Price {
  const value = withoutNoise(given);
  if (!/^\d*\.\d{4}0*[1-9]\d*$/.test(value)) return parsePrice(value);
  throw new TagError(tag, 'price.tick', {
    en: `${value} has more than four decimals`,
    fr: `${value} a plus de quatre décimales`,
  });
}

function yes(tag: number, value: string): boolean {
  if (/^[YN]$/i.test(value)) return value.toUpperCase() === 'Y';
  throw new TagError(tag, 'fix.bad-input', { en: `"${value}" is not Y or N`, fr: `« ${value} » n’est ni Y ni N` });
}

const ACCOUNTS = new Map<string, AccountType>([
  ...['CL', 'BU', 'MC', 'CLIENT'].map((code): [string, AccountType] => [code, 'client']),
  ...['NC', 'IN', 'ST', 'MP', 'OF', 'OT', 'PRINCIPAL'].map((code): [string, AccountType] => [code, 'principal']),
  ['RETAIL', 'retail'],
]);

/** Not held, work, held, OK to cross, do not increase and do not reduce change nothing within one simulated day. */
const IDLE_INSTRUCTIONS = ['1', '2', '5', 'B', 'E', 'F'];

/** `words` is what tag 9100 and the tags read so far have said. */
type TagReader = (value: string, words: OrderWords, message: FixMessage) => OrderWords;

const isAuctionHeld = ({ kind, crossKind }: OrderWords): boolean => kind === 'olbo' || crossKind !== undefined;

const readDestination: TagReader = (value, { kind, venue }) => {
  const named = destinationsNamed(value);
  const meant = venue ?? (kind && kind !== 'regular' ? HOME_OF[kind] : undefined);
  const found = named.find((each) => each === meant) ?? named[0];
  if (found) return { venue: found };
  throw new TagError(TAG.ExDestination, 'fix.bad-input', {
    en: `unknown venue "${value}"`,
    fr: `marché inconnu : « ${value} »`,
  });
};

const readTimeInForce: TagReader = (value, words, message) => {
  if (value === '0') return {};
  if (value === '2') return isAuctionHeld(words) ? {} : { duration: words.price ? 'loo' : 'moo' };
  if (value === '1') return { duration: 'gtc' };
  if (value === '3') return { duration: 'fak' };
  if (value === '4') return { duration: 'fok' };
  if (value === '7') return isAuctionHeld(words) ? {} : { duration: 'moc' };
  if (value !== '6') return notTaken(TAG.TimeInForce, value, 'order.not-simulated');
  if (words.until !== undefined) return {};
  const expires = parseTimestamp(message.get(TAG.ExpireTime));
  const sent = parseTimestamp(message.get(TAG.TransactTime) ?? message.get(TAG.SendingTime));
  // Good till today is a day order. ExpireDate is in the market's own calendar.
  const today = sent === null ? null : formatDay(inToronto(sent).day).replaceAll('-', '');
  if (expires === null && message.get(TAG.ExpireDate) === today) return {};
  if (expires !== null && (sent === null || inToronto(expires).day <= inToronto(sent).day))
    return { until: inToronto(expires).time };
  throw new TagError(TAG.TimeInForce, 'order.not-simulated', {
    en: 'good till date needs an ExpireTime (126) or ExpireDate (432) on the same day',
    fr: 'un ordre à échéance exige un ExpireTime (126) ou un ExpireDate (432) du même jour',
  });
};

const readInstruction: TagReader = (value, { kind, duration }) => {
  if (value === '6') return { postOnly: true };
  if (value === 'f') return { opr: 'dao' };
  if (value === 'G') return { duration: duration === 'fok' || duration === 'fak' ? 'fok' : 'aon' };
  // Tag 9100 says more exactly which kind of peg it is.
  if (value === 'M' || value === 'R')
    return kind && kind !== 'regular' ? {} : { kind: value === 'M' ? 'mid-peg' : 'primary-peg' };
  return IDLE_INSTRUCTIONS.includes(value) ? {} : notTaken(TAG.ExecInst, value);
};

const readAccountType: TagReader = (value, words) => {
  const account = ACCOUNTS.get(value.toUpperCase()) ?? notTaken(TAG.CanadianAccountType, value, 'fix.bad-input');
  // The Canadian codes have none for a retail client.
  return account === 'client' && words.account === 'retail' ? {} : { account };
};

const readOrdType: TagReader = (value, words) => {
  if (!['1', '2', '3', '4', '5', 'A', 'B', 'P'].includes(value)) return notTaken(TAG.OrdType, value);
  // The special kinds may have no limit. A replace, whose kind is always known, keeps the price that it leaves out.
  const priceOptional = words.kind !== undefined || words.crossKind !== undefined;
  if (['2', '4', 'B'].includes(value) && !words.price && !priceOptional) throw missing(TAG.Price, value);
  if (['3', '4'].includes(value) && words.stop === undefined) throw missing(TAG.StopPx, value);
  if (value === 'P' && !words.kind) throw missing(TAG.ExecInst, value);
  return ['5', 'A', 'B'].includes(value) && !isAuctionHeld(words) ? { duration: 'moc' } : {};
};

/** Order systems often fill in Price on a market order. It means something only as a cap or a cross's price. */
const readPrice: TagReader = (value, { kind }, message) => {
  const atMarket = ['1', '3', '5'].includes(message.get(TAG.OrdType) ?? '');
  const ignored =
    atMarket && [undefined, 'regular', 'sdl'].includes(kind) && !['8', '9'].includes(message.get(TAG.Side) ?? '');
  return ignored || isZero(value) ? {} : { price: priceIn(TAG.Price, value) };
};

const unlessZero =
  (read: (value: string) => OrderWords): TagReader =>
  (value) =>
    isZero(value) ? {} : read(value);

/** In the order in which they are read: a later tag may depend on an earlier one. */
const READERS: readonly (readonly [number, TagReader])[] = [
  [TAG.Price, readPrice],
  [TAG.StopPx, unlessZero((value) => ({ stop: priceIn(TAG.StopPx, value) }))],
  [TAG.TimeInForce, readTimeInForce],
  [TAG.ExecInst, readInstruction],
  [TAG.OrdType, readOrdType],
  [TAG.ExDestination, readDestination],
  [TAG.MaxFloor, unlessZero((value) => ({ show: sharesOf(value) }))],
  [TAG.MinQty, unlessZero((value) => ({ maq: sharesOf(value) }))],
  [TAG.ExecBroker, (value) => ({ broker: brokerOf(wordAt(value, 0)) })],
  [TAG.Account, (value) => (value ? { accountName: spellable(value) } : {})],
  [TAG.CanadianAccountType, readAccountType],
  [TAG.CanadianTrader, (value) => (value ? { trader: spellable(value) } : {})],
  [TAG.Anonymous, (value) => (yes(TAG.Anonymous, value) ? { anonymous: true } : {})],
  [TAG.Bypass, (value) => (yes(TAG.Bypass, value) ? { bypass: true } : {})],
  [TAG.SettlmntTyp, unlessZero(() => ({ notSimulated: 'special-terms' }))],
  ...[TAG.PegDifference, TAG.DiscretionOffset, TAG.MaxShow, TAG.EffectiveTime].map((tag): [number, TagReader] => [
    tag,
    unlessZero((value) => notTaken(tag, value)),
  ]),
];

/** The tags that say something about an order's terms. */
export const TERM_TAGS: readonly number[] = [
  TAG.OrderWords,
  TAG.ExpireTime,
  TAG.ExpireDate,
  ...READERS.map(([tag]) => tag),
];

function readWords(value: string): OrderWords {
  // In a scenario the rest would be a comment; here it would be an instruction lost in silence.
  if (value.includes('#')) throw new InputError('"#" is not an order word', '« # » n’est pas un mot d’ordre');
  return readOrderWords(new Line(value), []);
}

/** Everything that a request's tags say about the order, in the scenario language's terms, on top of what is `known`. */
export function readTerms(message: FixMessage, onFault: OnFault, known: OrderWords = {}): OrderWords {
  const attempt = (read: () => OrderWords | undefined): OrderWords => {
    try {
      return read() ?? {};
    } catch (error) {
      if (!(error instanceof TagError)) throw error;
      onFault(error);
      return {};
    }
  };
  const spoken = attempt(() => readTag(message, TAG.OrderWords, readWords));
  let words = { ...known, ...spoken };
  for (const [tag, read] of READERS) {
    const given = message.get(tag)?.trim();
    if (given === undefined) continue;
    for (const value of tag === TAG.ExecInst ? new Set(given.replace(/\s/g, '')) : [given]) {
      words = {
        ...words,
        ...attempt(() => agreeing(tag, readTag(message, tag, () => read(value, words, message)) ?? {}, spoken)),
      };
    }
  }
  return words;
}

function agreeing(tag: number, said: OrderWords, spoken: OrderWords): OrderWords {
  const fields = Object.keys(said) as (keyof OrderWords)[];
  if (fields.every((field) => spoken[field] === undefined || spoken[field] === said[field])) return said;
  throw new TagError(tag, 'fix.bad-input', {
    en: 'it contradicts the words in tag 9100',
    fr: 'il contredit les mots du champ 9100',
  });
}
