import { parseAction } from '../../shared/language/actions.ts';
import { parsePrice } from '../../shared/market/price.ts';
import { marketSetup, symbolSpec } from '../../shared/market/setup.ts';
import { clock } from '../../shared/market/time.ts';
import { Market } from '../../src-main/market/market.ts';

/** Each line's events, in an empty XYZ at 10:00. */
export function eventsOf(...lines) {
  const market = new Market(marketSetup([symbolSpec('XYZ', parsePrice('10.00'))]));
  market.advanceTo(clock(10));
  const context = { symbols: ['XYZ'], symbol: 'XYZ', broker: 100, account: 'client', symbolOfOrder: () => null };
  return lines.map((line, index) => market.submit(parseAction(line, { ...context, newId: () => `n${index}` }).command));
}
