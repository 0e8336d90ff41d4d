import list from '../../../assets/symbols/default.json' with { type: 'json' };
import { parsePrice } from '../../../shared/market/price.ts';
import { DEFAULT_DEALER, symbolSpec, type SymbolSpec } from '../../../shared/market/setup.ts';

/** The fictional symbols of a day for which the user gave no list. */
export const DEFAULT_SYMBOLS: readonly SymbolSpec[] = list.map((row) =>
  symbolSpec(row.name, parsePrice(row.close), {
    issuer: row.issuer,
    liquidity: row.liquidity as SymbolSpec['liquidity'],
    kind: row.etf ? 'etf' : 'equity',
    listing: row.alphaListing ? 'alpha' : 'tsx',
    dealer: row.noDealer ? null : DEFAULT_DEALER,
    copBand: row.copBand === undefined ? null : parsePrice(row.copBand),
  }),
);
