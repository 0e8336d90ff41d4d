import type { BookSide } from '../../../shared/market/orders.ts';
import { formatPrice, isOnTick, type Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { LitVenue } from '../../../shared/market/venues.ts';
import type { Mapping, QuoteColumn } from '../../../shared/protocol/columns.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { readEach, type Remark } from '../../../shared/wording/lines-error.ts';
import type { TableForm } from '../../files/header.ts';
import { SYMBOL_HEADERS, VENUE_HEADERS } from '../../files/market-words.ts';
import type { Row } from '../../files/row.ts';
import { readTable } from '../../files/table.ts';
import { ImportRules } from '../rules.ts';
import { booksFor, CONSOLIDATED, venueNamed } from './quote-venues.ts';
import { inTimeOrder, ListClock, TIME_COLUMNS } from './timed-rows.ts';

export interface QuotedSide {
  readonly price: Price;
  readonly size: number;
}

/** One venue's best bid and offer from this time on. */
export interface QuoteRow extends Readonly<Record<BookSide, QuotedSide | null>> {
  readonly line: number;
  readonly time: Time;
  /** As the file spells it. */
  readonly symbol: string;
  readonly venue: LitVenue;
}

export interface QuoteList {
  /** In order of time. */
  readonly rows: readonly QuoteRow[];
  readonly moved: boolean;
  readonly date: string | null;
  /** Whether its headers say that its sizes count board lots. */
  readonly inLots: boolean;
  readonly assumed: readonly Bilingual[];
  readonly notes: readonly Remark[];
}

const SIZES = ['size', 'qty', 'quantity', 'volume', 'vol', 'sz', 'shares', 'taille', 'quantité', 'qté'];
const PRICES = ['price', 'px', 'prix', 'cours'];
const BIDS = [
  'bid',
  'best bid',
  'acheteur',
  'acheteuse',
  'achat',
  'demande',
  'demandé',
  'demandée',
  'meilleur acheteur',
  'offre d’achat',
  'ach',
];
const ASKS = [
  'ask',
  'best ask',
  'offer',
  'best offer',
  'vendeur',
  'vendeuse',
  'vente',
  'offre',
  'offert',
  'offerte',
  'meilleur vendeur',
  'offre de vente',
  'vend',
];

function joined(sides: readonly string[], nouns: readonly string[]): string[] {
  return sides.flatMap((side) =>
    nouns.flatMap((noun) => [
      side + noun,
      ...['', 'de', 'd', 'de la', 'de l', 'du', 'à l', 'à la'].map((link) => noun + link + side),
    ]),
  );
}

const LOTS = ['lots', 'size lots', 'size board lots', 'size in lots'];

export const QUOTE_FORM: TableForm<QuoteColumn> = {
  columns: {
    ...TIME_COLUMNS,
    symbol: SYMBOL_HEADERS,
    venue: VENUE_HEADERS,
    bid: [...BIDS, ...joined(BIDS, PRICES)],
    'bid size': ['bsize', ...joined([...BIDS, 'cours acheteur'], SIZES)],
    'bid lots': joined(BIDS, LOTS),
    'ask lots': joined(ASKS, LOTS),
    ask: [...ASKS, ...joined(ASKS, PRICES)],
    'ask size': ['asize', ...joined([...ASKS, 'cours vendeur'], SIZES)],
  },
  required: ['time', 'symbol', 'bid', 'bid size', 'ask', 'ask size'],
  alternatives: { time: ['date'], 'bid size': ['bid lots'], 'ask size': ['ask lots'] },
  numbers: ['bid', 'ask'],
};
type QuoteCells = Row<QuoteColumn>;

/** Feeds write a missing side as an empty cell, a dash or a zero. */
function sideOf(row: QuoteCells, side: BookSide): QuotedSide | null {
  const price = row.has(side) ? row.price(side, { allowZero: true }) : 0;
  const column = row.isColumn(`${side} lots`) ? (`${side} lots` as const) : (`${side} size` as const);
  if (price === 0 && !row.has(column)) return null;
  const size = row.quantity(column, { allowZero: true });
  if (size === 0) return null;
  const quoted = row.price(side);
  if (isOnTick(quoted)) return { price: quoted, size };
  throw new InputError(
    `no venue can show the price ${formatPrice(quoted)}: prices move in half cents below 0.50, and in cents from there`,
    `aucun marché ne peut afficher le prix ${formatPrice(quoted)} : l’échelon est d’un demi-cent sous 0.50, puis d’un cent`,
  );
}

function crossed(bid: QuotedSide, ask: QuotedSide): InputError {
  const [buying, selling] = [formatPrice(bid.price), formatPrice(ask.price)];
  return new InputError(
    `the bid ${buying} is not below the ask ${selling}: one venue's own quote cannot be locked or crossed`,
    `le cours acheteur ${buying} n’est pas inférieur au cours vendeur ${selling} : la cote d’un même marché ne peut être ni figée ni croisée`,
  );
}

/** "Offre" and "demande" each mean the bid to some and the ask to others, so the prices decide. */
function areSidesSwapped(rows: readonly Pick<QuoteRow, BookSide>[]): boolean {
  for (const { bid, ask } of rows) if (bid && ask && bid.price !== ask.price) return bid.price > ask.price;
  throw new InputError(
    '"offre" and "demande" are ambiguous here: name the columns "acheteur" and "vendeur"',
    '« offre » et « demande » sont ambigus ici : nommez les colonnes « acheteur » et « vendeur »',
  );
}

export interface QuoteOptions {
  readonly date?: string;
  readonly rules?: ImportRules;
  readonly mappings?: readonly Mapping[];
}

export function parseQuoteList(
  text: string,
  { date, rules = new ImportRules(), mappings = [] }: QuoteOptions = {},
): QuoteList {
  const clock = new ListClock(date);
  const { notes, columns, ...table } = readTable(text, { ...QUOTE_FORM, mappings }, (row) => {
    const time = clock.timeOf(row, row.isColumn('time') ? 'time' : 'date');
    if (time === null) return null;
    const [symbol, name] = [
      row.read('symbol', String),
      row.has('venue') ? row.read('venue', (cell) => venueNamed(cell, rules)) : CONSOLIDATED,
    ];
    return { line: row.line, time, symbol, name, bid: sideOf(row, 'bid'), ask: sideOf(row, 'ask') };
  });
  clock.checkOneDay();
  const values = table.values.filter((row) => row !== null);
  if (values.length === 0) throw new InputError('the list holds no quote', 'la liste ne contient aucune cote');
  const swapped =
    /demande/i.test(columns.get('bid') ?? '') && /offre/i.test(columns.get('ask') ?? '') && areSidesSwapped(values);
  const assumed: Bilingual[] = [];
  const books = booksFor(new Set(values.map(({ name }) => name)), rules, (each) => assumed.push(each));
  const locked: number[] = [];
  const rows = readEach(values, ({ name, ...given }): QuoteRow[] => {
    const row = swapped ? { ...given, bid: given.ask, ask: given.bid } : given;
    const venue = books.get(name);
    if (!row.bid || !row.ask || row.bid.price < row.ask.price) return venue ? [{ ...row, venue }] : [];
    if (name !== CONSOLIDATED) throw crossed(row.bid, row.ask);
    locked.push(row.line);
    return [];
  }).flat();
  const lockedNotes = locked.slice(0, 1).map((line) => ({
    line,
    text: {
      en: `locked or crossed quotes, which one book cannot show, passed over from here on: ${locked.length}`,
      fr: `cotes figées ou croisées, qu’un seul registre ne peut afficher, non lues à partir d’ici : ${locked.length}`,
    },
  }));
  return {
    ...inTimeOrder(rows),
    date: clock.date,
    inLots: columns.has('bid lots') || columns.has('ask lots'),
    assumed,
    notes: [...notes, ...clock.notes, ...lockedNotes],
  };
}
