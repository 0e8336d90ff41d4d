import { InputError } from '../wording/input-error.ts';
import { UNITS_PER_DOLLAR, type Price } from './price.ts';

export const MAX_QUANTITY = 100_000_000;

/** The two parts into which a mixed lot is split. */
export type Lot = 'board' | 'odd';

export function boardLotFor(previousClose: Price): number {
  if (previousClose >= UNITS_PER_DOLLAR) return 100;
  return previousClose >= UNITS_PER_DOLLAR / 10 ? 500 : 1_000;
}

export function isQuantity(shares: number): boolean {
  return Number.isInteger(shares) && shares > 0 && shares <= MAX_QUANTITY;
}

export function parseQuantity(text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)$/.test(text))
    throw new InputError(`"${text}" is not a quantity of shares`, `« ${text} » n’est pas un nombre d’actions`);
  const shares = Number(text);
  if (shares <= 0)
    throw new InputError(`quantity ${text} must be above zero`, `la quantité ${text} doit être supérieure à zéro`);
  // "1.000" is a thousand in some countries, so no decimal point is taken at all.
  if (text.includes('.'))
    throw new InputError(
      `quantity ${text} must be a whole number of shares`,
      `la quantité ${text} doit être un nombre entier d’actions`,
    );
  if (shares > MAX_QUANTITY)
    throw new InputError(
      `quantity ${text} is above the limit of 100,000,000 shares`,
      `la quantité ${text} dépasse la limite de 100 000 000 actions`,
    );
  return shares;
}

export function sharesIn(items: readonly { readonly quantity: number }[]): number {
  return items.reduce((sum, { quantity }) => sum + quantity, 0);
}
