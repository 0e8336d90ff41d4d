import { Decimal } from 'decimal.js';
import { UNITS_PER_DOLLAR, type Price } from '../market/price.ts';

/** Dollars as exact decimal text. An amount has two decimals; a figure for one share may have more. */
export type Money = string;

export const NO_MONEY: Money = '0.00';

/** Wide enough that the largest order at the highest price loses no digit. Halves round away from zero. */
export const Exact = Decimal.clone({ precision: 50, rounding: Decimal.ROUND_HALF_UP });

const PER_SHARE_DECIMALS = 6;

/** Rounding happens here, once for each row. A total only adds rounded rows, so it always equals their sum. */
export function toCents(dollars: Decimal.Value): Money {
  return new Exact(dollars).toDecimalPlaces(2).toFixed(2);
}

export function sumMoney(amounts: Iterable<Money | null>): Money {
  let sum = new Exact(0);
  for (const amount of amounts) if (amount !== null) sum = sum.plus(amount);
  return toCents(sum);
}

/** The exact dollars of so many shares at a price, or at a difference of prices. */
export function worth(quantity: number, priceUnits: number): Decimal {
  return new Exact(priceUnits).times(quantity).div(UNITS_PER_DOLLAR);
}

/** Dollars a share with two to six decimals; null for no shares. */
export function perShare(dollars: Decimal.Value, quantity: number): Money | null {
  if (quantity === 0) return null;
  const each = new Exact(dollars).div(quantity).toDecimalPlaces(PER_SHARE_DECIMALS);
  return each.toFixed(Math.max(2, each.decimalPlaces()));
}

export function averagePrice(fills: Iterable<{ readonly quantity: number; readonly price: Price }>): Money | null {
  let dollars = new Exact(0);
  let shares = 0;
  for (const { quantity, price } of fills) {
    dollars = dollars.plus(worth(quantity, price));
    shares += quantity;
  }
  return perShare(dollars, shares);
}
