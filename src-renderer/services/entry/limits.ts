import { Decimal } from 'decimal.js';
import { tickSize, toDollars, asPrice, type Price } from '../../../shared/market/price.ts';
import type { Level1 } from '../../../shared/market/quotes.ts';
import type { Format } from '../../locales/format.ts';
import type { EntryText } from './strings.ts';

/** Beyond any of these an order is sent only once confirmed. Null turns one off. */
export interface Limits {
  readonly shares: number | null;
  readonly dollars: number | null;
  /** Exact decimal text. */
  readonly percent: string | null;
}

export const DEFAULT_LIMITS: Limits = { shares: 25_000, dollars: 500_000, percent: '5' };

/** An order as it would stand once sent or amended. What an amendment leaves alone is not checked again. */
export interface Exposure {
  readonly quantity: number;
  readonly price: Price | null;
  readonly newQuantity: boolean;
  readonly newPrice: boolean;
}

export type Breach =
  | { readonly limit: 'shares'; readonly shares: number; readonly most: number }
  | { readonly limit: 'dollars'; readonly dollars: string; readonly most: number }
  | { readonly limit: 'percent'; readonly percent: string; readonly most: string; readonly from: Price };

type Market = Pick<Level1, 'bid' | 'ask' | 'last'>;

/** The point of the NBBO that is nearest to a price. The last sale stands in for a market with no quote. */
function nearest({ bid, ask, last }: Market, price: Price): Price {
  const sides = [bid ?? ask ?? last, ask ?? bid ?? last];
  return asPrice(Math.min(Math.max(price, Math.min(...sides)), Math.max(...sides)));
}

function distanceBreach(price: Price, market: Market, most: string): Breach | null {
  const from = nearest(market, price);
  const distance = Math.abs(price - from);
  // One tick is a large share of a penny stock's price, and never a slip of the finger.
  if (distance <= tickSize(from)) return null;
  const percent = new Decimal(distance).times(100).div(from);
  return percent.gt(most) ? { limit: 'percent', percent: percent.toFixed(1, Decimal.ROUND_UP), most, from } : null;
}

export function breachesOf(order: Exposure, market: Market, { shares, dollars, percent }: Limits): Breach[] {
  const breaches: Breach[] = [];
  if (order.newQuantity && shares !== null && order.quantity > shares)
    breaches.push({ limit: 'shares', shares: order.quantity, most: shares });
  // A sell priced under the bid trades at the bid, so a low limit must not hide the order's worth.
  const worth = toDollars(
    order.price === null ? (market.ask ?? market.last) : asPrice(Math.max(order.price, market.bid ?? 0)),
  ).times(order.quantity);
  if ((order.newQuantity || order.newPrice) && dollars !== null && worth.gt(dollars))
    breaches.push({ limit: 'dollars', dollars: worth.toFixed(2), most: dollars });
  const far =
    order.newPrice && order.price !== null && percent !== null && distanceBreach(order.price, market, percent);
  return far ? [...breaches, far] : breaches;
}

export function breachSentence(breach: Breach, t: EntryText, format: Format): string {
  switch (breach.limit) {
    case 'shares':
      return t('breach.shares', { shares: format.quantity(breach.shares), most: format.quantity(breach.most) });
    case 'dollars':
      return t('breach.dollars', { dollars: format.money(breach.dollars), most: format.money(breach.most, 0) });
    case 'percent':
      return t('breach.percent', {
        percent: format.percent(breach.percent, 1),
        from: format.price(breach.from),
        most: format.percent(breach.most, breach.most.split('.')[1]?.length ?? 0),
      });
  }
}
