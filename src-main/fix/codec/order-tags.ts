import { Decimal } from 'decimal.js';
import { Line, wordAt } from '../../../shared/language/line.ts';
import { readOrderWords, type OrderWords } from '../../../shared/language/order-words.ts';
import { brokerOf } from '../../../shared/language/values.ts';
import { parseQuantity } from '../../../shared/market/lots.ts';
import type { OrderKind } from '../../../shared/market/orders.ts';
import { parsePrice, type Price } from '../../../shared/market/price.ts';
import { HOME_OF } from '../../../shared/market/venues.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { CANADIAN_READERS } from './canadian-tags.ts';
import { FixMessage, fromWire, type Field } from './message.ts';
import { TagError } from './refusal.ts';
import { isZero, notTaken, spellable, type TagReader, type TagReaders } from './tag-values.ts';
import { describeTag, TAG } from './tags.ts';
import { formatDay, inToronto, parseTimestamp } from './timestamps.ts';
import { UNSIMULATED_READERS } from './unsimulated-tags.ts';
import { destinationsNamed } from './venues.ts';

/** Hears of a tag that cannot be used. The gateway throws it; the log importer notes it and goes on without the tag. */
export type OnFault = (fault: TagError) => void;

/** Reads a tag's value if it is there, and names the tag in any error. */
export function readTag<T>(message: FixMessage, tag: number, read: (value: string) => T): T | undefined {
  const value = message.get(tag);
  try {
    return value === undefined ? undefined : read(fromWire(value).trim());
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof TagError) throw error;
    throw new TagError(tag, 'fix.bad-input', error.text);
  }
}

/** FIX quantities are decimals, so `100.00` is a hundred shares. */
export function sharesOf(value: string): number {
  return parseQuantity(value.replace(/\.0*$/, ''));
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

/** Not held, work, held, OK to cross, do not increase and do not reduce change nothing within one simulated day. */
const HARMLESS_INSTRUCTIONS = ['1', '2', '5', 'B', 'E', 'F'];

function contradiction(tag: number, other: number): TagError {
  return new TagError(tag, 'fix.bad-input', {
    en: other === TAG.OrderWords ? 'it contradicts the words in tag 9100' : `it contradicts ${describeTag(other)}`,
    fr: other === TAG.OrderWords ? 'il contredit les mots du champ 9100' : `il contredit ${describeTag(other)}`,
  });
}

/** Some kinds wait for an auction by their nature, and a tag can only agree with that. */
function forAuction(
  tag: number,
  auction: 'open' | 'close',
  { kind, crossKind, price, duration }: OrderWords,
): OrderWords {
  if (auction === 'close' && duration === 'loc') return {};
  const own = crossKind === 'x-moc' ? 'close' : kind === 'olbo' || crossKind === 'x-cop' ? 'open' : null;
  if (own === null) return { duration: auction === 'close' ? 'moc' : price ? 'loo' : 'moo' };
  if (own !== auction) throw contradiction(tag, TAG.OrderWords);
  return {};
}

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

/** An expiry must fall on the day on which the order was sent, or on the simulated day. */
function expiryOf(tag: number, message: FixMessage, date: string | undefined): OrderWords {
  const logged = date === undefined ? message.get(TAG.TransactTime) : undefined;
  const sent = parseTimestamp(logged ?? message.get(TAG.SendingTime));
  const isToday = (day: string): boolean => sent === null || [formatDay(inToronto(sent).day), date].includes(day);
  const expires = parseTimestamp(message.get(TAG.ExpireTime));
  if (expires !== null && isToday(formatDay(inToronto(expires).day))) return { until: inToronto(expires).time };
  // Good till today is a day order. ExpireDate is in the market's own calendar.
  const day = message.get(TAG.ExpireDate)?.replace(/^(\d{4})(\d\d)/, '$1-$2-');
  if (expires === null && sent !== null && day !== undefined && isToday(day)) return {};
  throw new TagError(tag, 'order.not-simulated', {
    en: 'good till date needs an ExpireTime (126) or ExpireDate (432) of today or of the simulated day',
    fr: 'un ordre à échéance exige un ExpireTime (126) ou un ExpireDate (432) d’aujourd’hui ou du jour simulé',
  });
}

const readTimeInForce: TagReader = (value, words, message, date) => {
  if (value === '0') return {};
  if (value === '1') return { duration: 'gtc' };
  if (value === '2') return forAuction(TAG.TimeInForce, 'open', words);
  if (value === '3') return { duration: 'fak' };
  if (value === '4') return { duration: 'fok' };
  if (value === '7') return forAuction(TAG.TimeInForce, 'close', words);
  if (value !== '6') return notTaken(TAG.TimeInForce, value, 'order.not-simulated');
  const dated = (message.get(TAG.ExpireTime) ?? message.get(TAG.ExpireDate)) !== undefined;
  return words.until === undefined || dated ? expiryOf(TAG.TimeInForce, message, date) : {};
};

/** An ExpireTime counts even without TimeInForce 6, unless the order is over at once. */
const readExpireTime: TagReader = (_value, _words, message, date) =>
  /^[346]$/.test(message.get(TAG.TimeInForce) ?? '') ? {} : expiryOf(TAG.ExpireTime, message, date);

/** The kinds that each peg of ExecInst can be, the usual one first. Tag 9100 says more exactly. */
const PEGS: Readonly<Record<string, readonly [OrderKind, ...OrderKind[]]>> = {
  M: ['mid-peg', 'dark'],
  R: ['primary-peg', 'smart-peg', 'dark'],
};

export function isPegged(kind: string | undefined): boolean {
  return Object.values(PEGS).some((kinds) => kinds.some((each) => each === kind));
}

const readInstruction: TagReader = (value, { kind, duration }) => {
  if (value === '6') return { postOnly: true };
  if (value === 'f') return { opr: 'dao' };
  if (value === 'G') return { duration: duration === 'fok' || duration === 'fak' ? 'fok' : 'aon' };
  const pegs = PEGS[value];
  if (pegs) return kind && pegs.includes(kind) ? {} : { kind: pegs[0] };
  return HARMLESS_INSTRUCTIONS.includes(value) ? {} : notTaken(TAG.ExecInst, value);
};

const readOrdType: TagReader = (value, words) => {
  if (!['1', '2', '3', '4', '5', 'A', 'B', 'P'].includes(value)) return notTaken(TAG.OrdType, value);
  // The special kinds may have no limit. A replace, whose kind is always known, keeps the price that it leaves out.
  const priceOptional = words.kind !== undefined || words.crossKind !== undefined;
  if (['2', '4', 'B'].includes(value) && !words.price && !priceOptional) throw missing(TAG.Price, value);
  if (['3', '4'].includes(value) && words.stop === undefined) throw missing(TAG.StopPx, value);
  if (value === 'P' && !isPegged(words.kind)) throw missing(TAG.ExecInst, value);
  return ['5', 'A', 'B'].includes(value) ? forAuction(TAG.OrdType, 'close', words) : {};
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
const READERS: TagReaders = [
  [TAG.Price, readPrice],
  [TAG.StopPx, unlessZero((value) => ({ stop: priceIn(TAG.StopPx, value) }))],
  [TAG.TimeInForce, readTimeInForce],
  [TAG.ExpireTime, readExpireTime],
  [TAG.ExecInst, readInstruction],
  [TAG.OrdType, readOrdType],
  [TAG.ExDestination, readDestination],
  [TAG.MaxFloor, unlessZero((value) => ({ show: sharesOf(value) }))],
  [TAG.MinQty, unlessZero((value) => ({ maq: sharesOf(value) }))],
  [TAG.ExecBroker, (value) => ({ broker: brokerOf(wordAt(value, 0)) })],
  [TAG.Account, (value) => (value ? { accountName: spellable(value) } : {})],
  [TAG.SettlmntTyp, unlessZero(() => ({ notSimulated: 'special-terms' }))],
  ...CANADIAN_READERS,
  ...UNSIMULATED_READERS,
];

/** The tags that say something about an order's terms. */
export const TERM_TAGS: readonly number[] = [TAG.OrderWords, TAG.ExpireDate, ...READERS.map(([tag]) => tag)];

const EXECUTING_FIRM = '1';

/** FIX 4.4 has the broker among its parties. */
function withBroker(message: FixMessage): FixMessage {
  const added: Field[] = [];
  let party = '';
  for (const [tag, value] of message.get(TAG.ExecBroker) === undefined ? message.fields : []) {
    if (tag === TAG.PartyID) party = value;
    if (tag === TAG.PartyRole && value === EXECUTING_FIRM && /^\d+$/.test(party)) added.push([TAG.ExecBroker, party]);
  }
  return added.length === 0 ? message : new FixMessage([...added, ...message.fields]);
}

function readWords(value: string): OrderWords {
  // In a scenario the rest would be a comment; here it would be an instruction lost in silence.
  if (value.includes('#')) throw new InputError('"#" is not an order word', '« # » n’est pas un mot d’ordre');
  return readOrderWords(new Line(value), []);
}

/** Everything that a request's tags say about the order, in the scenario language's terms, on top of what is `known`. */
export function readTerms(sent: FixMessage, onFault: OnFault, known: OrderWords = {}, date?: string): OrderWords {
  const message = withBroker(sent);
  const attempt = (read: () => OrderWords | undefined): OrderWords => {
    try {
      return read() ?? {};
    } catch (error) {
      if (!(error instanceof TagError)) throw error;
      onFault(error);
      return {};
    }
  };
  const worded = attempt(() => readTag(message, TAG.OrderWords, readWords));
  let words = { ...known, ...worded };
  const sources = new Map<string, number>(Object.keys(worded).map((field) => [field, TAG.OrderWords]));
  // No tag may undo what another has said, though all or none makes an immediate order fill or kill.
  const agreeing = (tag: number, said: OrderWords): OrderWords => {
    for (const [field, value] of Object.entries(said) as [keyof OrderWords, unknown][]) {
      const source = sources.get(field);
      const narrows = words[field] === 'fak' && value === 'fok' && tag === TAG.ExecInst;
      if (source !== undefined && words[field] !== value && !narrows) throw contradiction(tag, source);
      sources.set(field, source ?? tag);
    }
    return said;
  };
  for (const [tag, read] of READERS) {
    const given = readTag(message, tag, (value) => value);
    if (given === undefined) continue;
    for (const value of tag === TAG.ExecInst ? new Set(given.replace(/\s/g, '')) : [given]) {
      const said = attempt(() => agreeing(tag, readTag(message, tag, () => read(value, words, message, date)) ?? {}));
      words = { ...words, ...said };
    }
  }
  return words;
}
