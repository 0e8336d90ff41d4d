import { wordAt } from '../../../shared/language/line.ts';
import type { OrderWords } from '../../../shared/language/order-words.ts';
import { brokerOf } from '../../../shared/language/values.ts';
import type { AccountType, StmMode } from '../../../shared/market/orders.ts';
import { TagError } from './refusal.ts';
import { meaningOf, spellable, yes, type TagReader, type TagReaders } from './tag-values.ts';
import { TAG } from './tags.ts';

const ACCOUNTS = new Map<string, AccountType>([
  ...['CL', 'BU', 'MC', 'CLIENT'].map((code): [string, AccountType] => [code, 'client']),
  ...['NC', 'IN', 'ST', 'MP', 'OF', 'OT', 'PRINCIPAL'].map((code): [string, AccountType] => [code, 'principal']),
  ['RETAIL', 'retail'],
]);

const REGULATION_IDS = new Map<string, OrderWords>([
  ['IA', { insider: true }],
  ['SS', { significant: true }],
  ['NA', {}],
]);

const SELF_TRADE_MODES = new Map<string, StmMode>([
  ['N', 'newest'],
  ['O', 'oldest'],
  ['D', 'decrement'],
  ['E', 'suppress'],
]);

const EXEMPT_ORDER = new Map<string, OrderWords>([['0', { sme: true }]]);
/** The buyer, the seller or both. The market has one marker for a cross, and the tag keeps which. */
const EXEMPT_CROSS = new Map<string, OrderWords>(['1', '2', '3'].map((code) => [code, { sme: true }]));

const LONGEST_REFERENCE = 64;

const readAccountType: TagReader = (value, words) => {
  const account = meaningOf(TAG.CanadianAccountType, value, ACCOUNTS);
  // The Canadian codes have none for a retail client.
  return account === 'client' && words.account === 'retail' ? {} : { account };
};

const readSelfTradeMode: TagReader = (value, { stm }) => {
  // Nasdaq Canada adds B or M, both for the broker's level, which is the only one.
  const stmMode = meaningOf(TAG.NoTradeFeat, value.replace(/(?<=^.)[BM]$/i, ''), SELF_TRADE_MODES);
  if (stm !== undefined) return { stmMode };
  throw new TagError(TAG.NoTradeFeat, 'fix.bad-input', {
    en: 'it needs a key in NoTradeKey (7714)',
    fr: 'il exige une clé dans NoTradeKey (7714)',
  });
};

const readExemption: TagReader = (value, { crossKind }, message) => {
  const isCross = crossKind !== undefined || /^[89]$/.test(message.get(TAG.Side) ?? '');
  return meaningOf(TAG.ShortMarkingExempt, value, isCross ? EXEMPT_CROSS : EXEMPT_ORDER);
};

/** The message leaves out the value, which may be private. */
function checkLength(tag: number, value: string): OrderWords {
  if (value.length <= LONGEST_REFERENCE) return {};
  throw new TagError(tag, 'fix.bad-input', {
    en: `it has more than ${LONGEST_REFERENCE} characters`,
    fr: `il compte plus de ${LONGEST_REFERENCE} caractères`,
  });
}

/** Legal entity identifiers go back to the client that sent them, and to nobody else. */
export const LEI_TAGS: readonly number[] = [TAG.CustomerLEI, TAG.BrokerLEI];

/** They say who is behind an order, and nothing of its terms, so a replace may change them. */
export const REFERENCE_TAGS: readonly number[] = [TAG.CustomerAccount, TAG.AlgorithmID, ...LEI_TAGS];

export const CANADIAN_READERS: TagReaders = [
  [TAG.CanadianAccountType, readAccountType],
  [TAG.CanadianTrader, (value) => (value ? { trader: spellable(value) } : {})],
  [TAG.Jitney, (value) => ({ jitney: brokerOf(wordAt(value, 0)) })],
  [TAG.Anonymous, (value) => (yes(TAG.Anonymous, value) ? { anonymous: true } : {})],
  [TAG.RegulationID, (value) => meaningOf(TAG.RegulationID, value, REGULATION_IDS)],
  [TAG.BrokerNumber, (value) => ({ broker: brokerOf(wordAt(value, 0)) })],
  [TAG.Bypass, (value) => (yes(TAG.Bypass, value) ? { bypass: true } : {})],
  [TAG.NCIB, (value) => (yes(TAG.NCIB, value) ? { ncib: true } : {})],
  [TAG.NoTradeKey, (value) => (value ? { stm: spellable(value.toLowerCase()) } : {})],
  [TAG.NoTradeFeat, readSelfTradeMode],
  [TAG.ShortMarkingExempt, readExemption],
  ...REFERENCE_TAGS.map((tag): [number, TagReader] => [tag, (value) => checkLength(tag, value)]),
];

export const CANADIAN_TAGS: readonly number[] = CANADIAN_READERS.map(([tag]) => tag);
