import type { BookSide } from '../../../shared/market/orders.ts';
import { formatPrice, type Price } from '../../../shared/market/price.ts';
import { LIT_VENUES, VENUE_INFO, type Venue } from '../../../shared/market/venues.ts';
import { DEPTH_PRICES } from '../../../shared/protocol/market-data.ts';
import type { PublicPrint } from '../../day/tape.ts';
import type { SymbolView } from '../../market/symbol-view.ts';
import type { OutgoingField } from '../codec/message.ts';
import { ENTRY_TYPE, TAG, UPDATE_ACTION } from '../codec/tags.ts';
import { formatTimestamp, utcOf } from '../codec/timestamps.ts';

const TOP_OF_BOOK = 1;
const ODD_LOT = 'odd lot';

/** A price of one book, or a trade. */
export interface Entry {
  readonly type: string;
  readonly price: Price;
  readonly size: number;
  /** Null for the NBBO, which is every protected venue's. */
  readonly venue: Venue | null;
  /** Neither version has a field for an odd lot, so the marks are words in Text. */
  readonly marks: string;
  readonly trade?: { readonly at: string; readonly buyer: number; readonly seller: number };
}

export type Update = readonly [action: string, entry: Entry];

/** Which part of a symbol's market a client wants. */
export interface Scope {
  readonly types: readonly string[];
  /** How many prices of each side; zero for all that Level 2 shows. */
  readonly depth: number;
  /** Null for all of them. */
  readonly venues: readonly Venue[] | null;
}

function sideEntries(view: SymbolView, side: BookSide, type: string, { depth, venues }: Scope): Entry[] {
  if (depth === TOP_OF_BOOK && venues === null) {
    const { [side]: price, [`${side}Size` as const]: size } = view.level1();
    return price === null ? [] : [{ type, price, size, venue: null, marks: '' }];
  }
  const lots = depth === TOP_OF_BOOK ? (['board'] as const) : (['board', 'odd'] as const);
  return lots.flatMap((lot) => {
    const quotes = LIT_VENUES.filter((venue) => venues?.includes(venue) ?? true)
      .flatMap((venue) => view.depth(venue, side, lot, DEPTH_PRICES))
      .sort((a, b) => (side === 'bid' ? b.price - a.price : a.price - b.price));
    const prices = new Set([...new Set(quotes.map(({ price }) => price))].slice(0, depth || undefined));
    const marks = lot === 'odd' ? ODD_LOT : '';
    return quotes.filter(({ price }) => prices.has(price)).map((quote) => ({ ...quote, type, marks }));
  });
}

/** Only what is displayed, since a view can reach nothing else. */
export function bookEntries(view: SymbolView, scope: Scope): Entry[] {
  const sides = [
    ['bid', ENTRY_TYPE.Bid],
    ['ask', ENTRY_TYPE.Offer],
  ] as const;
  return sides.flatMap(([side, type]) => (scope.types.includes(type) ? sideEntries(view, side, type, scope) : []));
}

export function tradeEntry(print: PublicPrint, date: string): Entry {
  const { price, quantity: size, venue, mark, buyer, seller } = print;
  const marks = [print.oddLot && ODD_LOT, print.dark && 'dark', mark !== 'odd' && mark].filter(Boolean).join(', ');
  const at = formatTimestamp(utcOf(date, print.time));
  return { type: ENTRY_TYPE.Trade, price, size, venue, marks, trade: { at, buyer, seller } };
}

/** What turns one book into another, deletions first. */
export function updatesBetween(before: readonly Entry[], after: readonly Entry[]): Update[] {
  const keyed = (entries: readonly Entry[]): Map<string, Entry> =>
    new Map(entries.map((entry) => [[entry.type, entry.venue, entry.price, entry.marks].join(), entry]));
  const [old, now] = [keyed(before), keyed(after)];
  const updates: Update[] = [];
  for (const [key, entry] of old) if (!now.has(key)) updates.push([UPDATE_ACTION.Delete, { ...entry, size: 0 }]);
  for (const [key, entry] of now)
    if (old.get(key)?.size !== entry.size)
      updates.push([old.has(key) ? UPDATE_ACTION.Change : UPDATE_ACTION.New, entry]);
  return updates;
}

/** In the order of the repeating group. Only an update names the symbol in each entry. */
export function entryFields({ type, price, size, venue, marks, trade }: Entry, symbol?: string): OutgoingField[] {
  const [date, time] = trade?.at.split('-') ?? [];
  return [
    [TAG.MDEntryType, type],
    [TAG.Symbol, symbol],
    [TAG.MDEntryPx, formatPrice(price)],
    [TAG.MDEntrySize, size],
    [TAG.MDEntryDate, date],
    [TAG.MDEntryTime, time],
    [TAG.MDMkt, venue && VENUE_INFO[venue].mic],
    [TAG.MDEntryBuyer, trade?.buyer],
    [TAG.MDEntrySeller, trade?.seller],
    [TAG.Text, marks],
  ];
}
