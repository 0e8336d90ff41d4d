import { Decimal } from 'decimal.js';
import type { Level1 } from '../../shared/market/quotes.ts';

type Traded = Pick<Level1, 'last' | 'previousClose'>;

export function percentChange({ last, previousClose }: Traded): Decimal {
  return new Decimal(last - previousClose).times(100).div(previousClose);
}

/** The class that colours a change since the previous close. */
export function trendOf({ last, previousClose }: Traded): 'up' | 'down' | 'muted' {
  return last > previousClose ? 'up' : last < previousClose ? 'down' : 'muted';
}
