import { parseQuantity } from '../market/lots.ts';
import { parsePrice, type Price } from '../market/price.ts';
import { MAX_BROKER } from '../market/setup.ts';
import { parseTime, type Time } from '../market/time.ts';
import { isRuleId, type RuleId } from '../rules/catalogue.ts';
import { valueOf, WordError, type Word } from './line.ts';

export const MAX_NAME_LENGTH = 64;
const THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+$/;

/** Takes `1,000` for a thousand. */
export function quantityOf(word: Word): number {
  return valueOf(word, (text) => parseQuantity(THOUSANDS.test(text) ? text.replaceAll(',', '') : text));
}

/** Takes `0,50` for fifty cents, but not `1,000`, which could be a dollar or a thousand. */
export function priceOf(word: Word, allowZero = false): Price {
  const { text } = word;
  if (THOUSANDS.test(text)) {
    throw new WordError(
      word,
      `price ${text} is ambiguous: write it with a decimal point and no separator`,
      `le prix ${text} est ambigu : écrivez-le avec un point décimal, sans séparateur`,
    );
  }
  return valueOf(word, () => parsePrice(/^\d*,\d+$/.test(text) ? text.replace(',', '.') : text, { allowZero }));
}

export function timeOf(word: Word): Time {
  return valueOf(word, parseTime);
}

export function wholeNumberOf(word: Word, min: number, max: number): number {
  const value = /^\d+$/.test(word.text) ? Number(word.text) : NaN;
  if (value >= min && value <= max) return value;
  throw new WordError(
    word,
    `"${word.text}" is not a whole number from ${min} to ${max}`,
    `« ${word.text} » n’est pas un nombre entier de ${min} à ${max}`,
  );
}

export function brokerOf(word: Word): number {
  return wholeNumberOf(word, 1, MAX_BROKER);
}

export function ruleOf(word: Word): RuleId {
  if (isRuleId(word.lower)) return word.lower;
  throw new WordError(word, `there is no rule "${word.text}"`, `la règle « ${word.text} » n’existe pas`);
}

/** Whether text can be a key, trader or account name in a line. */
export function isName(text: string): boolean {
  return text.length <= MAX_NAME_LENGTH && /^[^\s#@\p{Cc}]+$/u.test(text);
}

/** Whether text can be an order's id. `dealer` and `*` stand for others in `expect trade`. */
export function isOrderId(text: string): boolean {
  return isName(text) && !/[:/]/.test(text) && text !== '*' && text !== 'dealer';
}

export function nameOf(word: Word): string {
  if (isName(word.text)) return word.text;
  throw new WordError(
    word,
    `a name has at most ${MAX_NAME_LENGTH} characters, and no control character`,
    `un nom compte au plus ${MAX_NAME_LENGTH} caractères, sans caractère de commande`,
  );
}

export function orderIdOf(word: Word): string {
  if (isOrderId(word.text)) return word.text;
  throw new WordError(
    word,
    `"${word.text}" cannot be an id: use at most ${MAX_NAME_LENGTH} characters, without : / @ or #, and not "dealer" or "*"`,
    `« ${word.text} » ne peut pas servir d’identifiant : au plus ${MAX_NAME_LENGTH} caractères, sans : / @ ni #, et ni « dealer » ni « * »`,
  );
}

export function symbolIn(word: Word, symbols: readonly string[]): string {
  const symbol = word.text.toUpperCase();
  if (symbols.includes(symbol)) return symbol;
  throw new WordError(word, `unknown symbol "${word.text}"`, `symbole inconnu : « ${word.text} »`);
}
