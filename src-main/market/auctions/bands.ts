import { asPrice, tickAbove, tickBelow, type Price } from '../../../shared/market/price.ts';
import type { Band } from '../../../shared/market/quotes.ts';
import type { SymbolState } from '../symbol-state.ts';

const BASIS_POINTS = 10_000;

export interface Turnover {
  /** In price units. */
  readonly value: number;
  readonly shares: number;
}

/** The prices within a percentage of the average price of some trades, and never fewer than these ticks from it. */
export function bandAround(rule: Band['rule'], { value, shares }: Turnover, percent: number, ticks: number): Band {
  const points = Math.round(percent * 100);
  const divisor = BigInt(shares) * BigInt(BASIS_POINTS);
  const floor = (factor: number): Price => asPrice(Number((BigInt(value) * BigInt(factor)) / divisor));
  const ceil = (factor: number): Price => asPrice(Number((BigInt(value) * BigInt(factor) + divisor - 1n) / divisor));
  let [low, high] = [ceil(BASIS_POINTS), floor(BASIS_POINTS)];
  for (let count = 0; count < ticks; count++) {
    if (low > 0) low = tickBelow(low);
    high = tickAbove(high);
  }
  return {
    rule,
    low: asPrice(Math.min(low, ceil(Math.max(0, BASIS_POINTS - points)))),
    high: asPrice(Math.max(high, floor(BASIS_POINTS + points))),
  };
}

/** `open.band` */
export function priceBandAround({ setup: { settings } }: SymbolState, reference: Price): Band {
  return bandAround(
    'open.band',
    { value: reference, shares: 1 },
    settings['open-band-percent'],
    settings['open-band-ticks'],
  );
}

/** `open.market-band`. Alpha's own book is not trading yet, so the NBBO already leaves it out. */
export function marketBand(state: SymbolState): Band | null {
  const { copBand } = state.spec;
  if (copBand === null || !state.switches['live-opening']) return null;
  const { nbbo, last } = state.quote;
  const prices = [nbbo.bid ?? last, nbbo.ask ?? last, last];
  return {
    rule: 'open.market-band',
    low: asPrice(Math.max(0, Math.min(...prices) - copBand)),
    high: asPrice(Math.max(...prices) + copBand),
  };
}
