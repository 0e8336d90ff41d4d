import type { Lot } from '../../shared/market/lots.ts';
import type { BookSide } from '../../shared/market/orders.ts';
import type { Nbbo, Quote, VenueStatus } from '../../shared/market/quotes.ts';
import type { SymbolView } from '../market/symbol-view.ts';

/** The public market around an order, as one of its own steps left it. Events alone do not show what was there already. */
export interface PublicMarket {
  readonly nbbo: Nbbo;
  readonly venues: readonly VenueStatus[];
  /** Whether the symbol is halted on every venue. */
  readonly halted: boolean;
  /** Each book's best displayed price. */
  readonly best: Readonly<Record<BookSide, readonly (Quote & { readonly lot: Lot })[]>>;
}

export function publicMarketOf(view: SymbolView): PublicMarket {
  const venues = view.venues();
  const best = (side: BookSide): PublicMarket['best'][BookSide] =>
    venues.flatMap(({ venue }) =>
      (['board', 'odd'] as const).flatMap((lot) => view.depth(venue, side, lot, 1).map((quote) => ({ ...quote, lot }))),
    );
  return { nbbo: view.nbbo, venues, halted: view.halt !== null, best: { bid: best('bid'), ask: best('ask') } };
}
