import type { OrderWords } from '../../../shared/language/order-words.ts';
import { MAX_NAME_LENGTH } from '../../../shared/language/values.ts';
import type { FixMessage } from './message.ts';
import { TagError, type FixRule } from './refusal.ts';

/** `words` is what tag 9100 and the tags read so far have said. `date` is the simulated day's, where there is one. */
export type TagReader = (value: string, words: OrderWords, message: FixMessage, date?: string) => OrderWords;
export type TagReaders = readonly (readonly [tag: number, read: TagReader])[];

export function isZero(value: string): boolean {
  return /^-?(0+\.?0*|\.0+)$/.test(value);
}

/** Text as a name that the scenario language can spell. */
export function spellable(text: string): string {
  return text
    .replace(/[\s#@\p{Cc}]+/gu, '_')
    .slice(0, MAX_NAME_LENGTH)
    .toWellFormed();
}

export function notTaken(tag: number, value: string, rule: FixRule = 'order.unsupported'): never {
  throw new TagError(tag, rule, { en: `"${value}" is not simulated`, fr: `« ${value} » n’est pas simulé` });
}

export function yes(tag: number, value: string): boolean {
  if (/^[YN]$/i.test(value)) return value.toUpperCase() === 'Y';
  throw new TagError(tag, 'fix.bad-input', { en: `"${value}" is not Y or N`, fr: `« ${value} » n’est ni Y ni N` });
}

/** What a code stands for. */
export function meaningOf<T>(tag: number, code: string, codes: ReadonlyMap<string, T>): T {
  const meaning = codes.get(code.toUpperCase());
  if (meaning !== undefined) return meaning;
  const list = [...codes.keys()].join(', ');
  throw new TagError(tag, 'fix.bad-input', {
    en: `"${code}" is not one of ${list}`,
    fr: `« ${code} » n’est pas parmi ${list}`,
  });
}

export const matching =
  (pattern: RegExp) =>
  (value: string): boolean =>
    pattern.test(value);
