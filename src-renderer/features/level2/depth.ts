import type { Lot } from '../../../shared/market/lots.ts';
import { bookSideOf, type BookSide } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { LitVenue, Venue } from '../../../shared/market/venues.ts';
import { DEPTH_ORDERS, DEPTH_PRICES, type Book, type DepthOrder } from '../../../shared/protocol/market-data.ts';
import type { HiddenPart } from '../../services/book/hidden.ts';

export interface DepthRow {
  readonly price: Price;
  readonly size: number;
  readonly venues: readonly Venue[];
  /** Null in the view by price. */
  readonly broker: number | null;
  /** The id of the member's order in this row. */
  readonly own: string | null;
  readonly hidden: boolean;
  /** How many better prices are displayed. */
  readonly band: number;
}

export interface DepthView {
  readonly by: 'order' | 'price';
  readonly venue: LitVenue | 'all';
}

type Unbanded = Omit<DepthRow, 'band'>;

const HIDDEN_IN: Readonly<Record<Lot, readonly HiddenPart['what'][]>> = {
  board: ['dark', 'drk', 'midpoint', 'reserve'],
  odd: ['olob'],
};

const orderRow = ({ price, size, venue, broker, own }: DepthOrder): Unbanded => ({
  price,
  size,
  venues: [venue],
  broker,
  own,
  hidden: false,
});

function priceRows(book: Book, side: BookSide, wanted: (row: { venue: Venue }) => boolean): Unbanded[] {
  const own = new Map<Price | null, string>();
  for (const { request, parts } of book.own) {
    if (request.type !== 'order' || bookSideOf(request.side) !== side) continue;
    for (const part of parts)
      if (part.lot === 'board' && part.shown > 0 && wanted(part)) own.set(part.price, request.id);
  }
  return Array.from(
    Map.groupBy(book.byPrice[side].filter(wanted), (quote) => quote.price),
    ([price, quotes]) => ({
      price,
      size: quotes.reduce((sum, quote) => sum + quote.size, 0),
      venues: quotes.map((quote) => quote.venue),
      broker: null,
      own: own.get(price) ?? null,
      hidden: false,
    }),
  );
}

function hiddenRows(book: Book, parts: readonly HiddenPart[], side: BookSide, lot: Lot): Unbanded[] {
  const own = new Set(book.own.map(({ request }) => request.id));
  return parts.flatMap(({ order: { request }, part: { price, venue }, what, size }) =>
    request.type === 'order' && bookSideOf(request.side) === side && price !== null && HIDDEN_IN[lot].includes(what)
      ? [
          {
            price,
            size,
            venues: [venue],
            broker: request.broker,
            own: own.has(request.id) ? request.id : null,
            hidden: true,
          },
        ]
      : [],
  );
}

/** One side of Level 2, best price first, with any hidden parts behind the displayed shares at their prices. */
export function depthRows(
  book: Book,
  side: BookSide,
  lot: Lot,
  view: DepthView,
  hidden: readonly HiddenPart[],
): DepthRow[] {
  const wanted = ({ venue }: { venue: Venue }): boolean => view.venue === 'all' || venue === view.venue;
  // Each venue's book arrives cut to one depth, so a merged list is sure to have no gaps only down to that depth.
  const displayed =
    lot === 'board' && view.by === 'price'
      ? priceRows(book, side, wanted).slice(0, DEPTH_PRICES)
      : (lot === 'odd' ? book.oddLots : book.byOrder)[side].filter(wanted).slice(0, DEPTH_ORDERS).map(orderRow);
  const bands = [...new Set(displayed.map((row) => row.price))];
  const sign = side === 'bid' ? -1 : 1;
  return [
    ...displayed,
    ...hiddenRows(
      book,
      hidden.filter(({ part }) => wanted(part)),
      side,
      lot,
    ),
  ]
    .sort((a, b) => sign * (a.price - b.price))
    .map((row) => ({ ...row, band: bands.indexOf(row.price) }));
}

/** The lit venues whose quotes are not in the NBBO just now. */
export function venuesOutside(book: Book): Venue[] {
  return book.venues.filter((status) => !status.protected || status.phase !== 'continuous').map(({ venue }) => venue);
}
