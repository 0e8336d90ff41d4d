import { asPrice, tickAbove, tickBelow, type Price } from '../../../shared/market/price.ts';
import type { Band } from '../../../shared/market/quotes.ts';
import type { SymbolState } from '../symbol-state.ts';

const BASIS_POINTS = 10_000;

/** `open.band` */
export function priceBandAround(state: SymbolState, reference: Price): Band {
  const { settings } = state.setup;
  const width = Math.floor((reference * Math.round(settings['open-band-percent'] * 100)) / BASIS_POINTS);
  let low = reference;
  let high = reference;
  for (let ticks = 0; ticks < settings['open-band-ticks']; ticks++) {
    if (low > 0) low = tickBelow(low);
    high = tickAbove(high);
  }
  return {
    rule: 'open.band',
    low: asPrice(Math.max(0, Math.min(low, reference - width))),
    high: asPrice(Math.max(high, reference + width)),
  };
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
