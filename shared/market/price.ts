import { Decimal } from 'decimal.js';
import { InputError } from '../wording/input-error.ts';

/** Ten-thousandths of a dollar, so that no binary fraction ever holds a price. */
export type Price = number & { readonly unit: 'price' };

export const UNITS_PER_DOLLAR = 10_000;
export const MAX_PRICE = 1_000_000_000 as Price;

const HALF_CENT = 50;
const CENT = 100;
export const WHOLE_CENTS_FROM = 5_000;

export function asPrice(units: number): Price {
  return units as Price;
}

/** Reads dollars written with a decimal point, such as `10.005` or `.5`. */
export function parsePrice(text: string, { allowZero = false } = {}): Price {
  if (!/^(\d+\.?\d*|\.\d+)$/.test(text)) {
    throw new InputError(
      `"${text}" is not a price: write dollars above zero, such as 10.05`,
      `« ${text} » n’est pas un prix : écrivez un montant supérieur à zéro, comme 10.05`,
    );
  }
  const dollars = new Decimal(text);
  if (dollars.decimalPlaces() > 4)
    throw new InputError(`price ${text} has more than four decimals`, `le prix ${text} a plus de quatre décimales`);
  if (dollars.isZero() && !allowZero)
    throw new InputError('a price must be above zero', 'un prix doit être supérieur à zéro');
  if (dollars.gt(toDollars(MAX_PRICE))) {
    throw new InputError(
      `price ${text} is above the limit of ${formatPrice(MAX_PRICE)}`,
      `le prix ${text} dépasse la limite de ${formatPrice(MAX_PRICE)}`,
    );
  }
  return asPrice(dollars.times(UNITS_PER_DOLLAR).toNumber());
}

export function toDollars(price: Price): Decimal {
  return new Decimal(price).div(UNITS_PER_DOLLAR);
}

/** Exact decimal text with two to four decimals: `10.00`, `10.005`, `0.4925`. */
export function formatPrice(price: Price): string {
  const dollars = toDollars(price);
  return dollars.toFixed(Math.max(2, dollars.decimalPlaces()));
}

export function tickSize(price: Price): Price {
  return asPrice(price < WHOLE_CENTS_FROM ? HALF_CENT : CENT);
}

export function isOnTick(price: Price): boolean {
  return price > 0 && price % tickSize(price) === 0;
}

/** The next valid price above any price, on a tick or not. */
export function tickAbove(price: Price): Price {
  const tick = tickSize(price);
  return asPrice(price - (price % tick) + tick);
}

/** The next valid price below; zero, which is no price, below the lowest. */
export function tickBelow(price: Price): Price {
  return floorToTick(asPrice(price - 1));
}

export function floorToTick(price: Price): Price {
  return asPrice(price - (price % tickSize(price)));
}

export function ceilToTick(price: Price): Price {
  return isOnTick(price) ? price : tickAbove(price);
}

/** Exact for any two valid prices, since half of a half cent is a whole unit. */
export function midpoint(bid: Price, ask: Price): Price {
  return asPrice((bid + ask) / 2);
}
