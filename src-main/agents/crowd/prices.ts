import type { BookSide } from '../../../shared/market/orders.ts';
import { asPrice, ceilToTick, floorToTick, MAX_PRICE, tickSize, type Price } from '../../../shared/market/price.ts';

const LOWEST_PRICE = tickSize(asPrice(0));

/** 1 for a buyer and -1 for a seller: the direction in which a price grows keener. */
export function signOf(side: BookSide): 1 | -1 {
  return side === 'bid' ? 1 : -1;
}

/** How much keener one price is than another, for an order on this side. Unlike a product with the sign, it is never -0, which slows V8. */
export function keenerBy(side: BookSide, price: number, than: number): number {
  return side === 'bid' ? price - than : than - price;
}

/** The nearest valid price that lies at least this far behind another. A negative distance reaches through it. */
export function behind(side: BookSide, from: number, distance: number): Price {
  const price = Math.max(LOWEST_PRICE, Math.min(MAX_PRICE, Math.round(from - signOf(side) * distance)));
  return side === 'bid' ? floorToTick(asPrice(price)) : ceilToTick(asPrice(price));
}

/** A price, held back so that it does not reach the other side's. */
export function shortOf(side: BookSide, price: Price, far: Price | null): Price {
  return far === null || keenerBy(side, far, price) > 0 ? price : behind(side, far, 1);
}
