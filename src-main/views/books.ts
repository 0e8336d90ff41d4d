import type { QuoteSpan } from '../../shared/market/client-record.ts';
import { isDisplayed } from '../../shared/market/events.ts';
import type { Lot } from '../../shared/market/lots.ts';
import type { BookSide } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import type { PartStanding, Standing } from '../../shared/market/standing.ts';
import type { Time } from '../../shared/market/time.ts';
import { LISTING_MARKETS, LIT_VENUES, VENUES, type Venue } from '../../shared/market/venues.ts';
import { DEPTH_ORDERS, DEPTH_PRICES } from '../../shared/protocol/market-data.ts';
import type { Book, DepthOrder, Sided, WatchRow, Xray } from '../../shared/protocol/market-data.ts';
import { isOwnOrder } from '../day/ids.ts';
import type { Session } from '../day/session.ts';
import type { Market } from '../market/market.ts';
import type { SymbolView } from '../market/symbol-view.ts';

const MOST_OWN_ORDERS = 200;
const MOST_HIDDEN_ORDERS = 500;

function sided<T>(of: (side: BookSide) => T): Sided<T> {
  return { bid: of('bid'), ask: of('ask') };
}

function merged<Row extends { price: Price }>(side: BookSide, rowsOf: (venue: Venue) => Row[]): Row[] {
  return LIT_VENUES.flatMap(rowsOf).sort((a, b) => (side === 'bid' ? b.price - a.price : a.price - b.price));
}

function viewOf(market: Market, symbol: string): SymbolView | null {
  return market.setup.symbols.some(({ name }) => name === symbol) ? market.view(symbol) : null;
}

export function watchRows(market: Market): WatchRow[] {
  return market.setup.symbols.map(({ name, listing }) => {
    const view = market.view(name);
    const phases = Object.fromEntries(VENUES.map((venue) => [venue, view.phase(venue)])) as WatchRow['phases'];
    return { ...view.level1(), phase: phases[listing], phases };
  });
}

/** The queue on a hidden book would tell of other members' hidden orders. */
function withPublicQueue(part: PartStanding): PartStanding {
  return isDisplayed(part.place) ? part : { ...part, ordersAhead: 0, sharesAhead: 0 };
}

export function ownStanding(market: Market, symbol: string, id: string): Standing | null {
  const standing = market.standing(symbol, id);
  return standing && { ...standing, parts: standing.parts.map(withPublicQueue) };
}

function ownIds(session: Session, symbol: string): string[] {
  const { market, rewound } = session.shown;
  const orders = rewound
    ? market.workingOrders(symbol, ({ id }) => isOwnOrder(session.store, id))
    : session.ledger.working().filter(({ request }) => request.symbol === symbol);
  return orders.map(({ request }) => request.id);
}

// A client's record can be long, and never changes.
const quoteSpans = new WeakMap<Session, readonly QuoteSpan[] | undefined>();

function knownOf(session: Session, symbol: string, now: Time): Pick<Book, 'known'> {
  if (!quoteSpans.has(session)) quoteSpans.set(session, session.store.record.clientRecord?.()?.quotes);
  const spans = quoteSpans.get(session);
  if (!spans) return {};
  return { known: spans.some((span) => span.symbol === symbol && span.from <= now) ? 'best-quotes' : 'nothing' };
}

/** What the member may see of one symbol, at the instant shown. */
export function bookOf(session: Session, symbol: string): Book | null {
  const { market } = session.shown;
  const view = viewOf(market, symbol);
  if (!view) return null;
  const ids = ownIds(session, symbol);
  const own = new Set(ids);
  const orders = (venue: Venue, side: BookSide, lot: Lot): DepthOrder[] =>
    view.orders(venue, side, lot, DEPTH_ORDERS).map(({ id, ...row }) => ({ ...row, own: own.has(id) ? id : null }));
  return {
    symbol,
    time: market.time,
    level1: view.level1(),
    venues: view.venues(),
    byOrder: sided((side) => merged(side, (venue) => orders(venue, side, 'board'))),
    byPrice: sided((side) => merged(side, (venue) => view.depth(venue, side, 'board', DEPTH_PRICES))),
    oddLots: sided((side) => merged(side, (venue) => orders(venue, side, 'odd'))),
    indications: LISTING_MARKETS.flatMap((venue) => view.indication(venue) ?? []),
    imbalance: view.imbalance,
    signal: sided((side) => view.signal(side)),
    dealer: view.dealer,
    own: ids.slice(-MOST_OWN_ORDERS).flatMap((id) => ownStanding(market, symbol, id) ?? []),
    ...knownOf(session, symbol, market.time),
  };
}

export function xrayOf(market: Market, symbol: string): Xray | null {
  if (!viewOf(market, symbol)) return null;
  const orders = market
    .workingOrders(symbol)
    .filter(({ parts }) => parts.some(({ shown, quantity }) => shown < quantity))
    .slice(-MOST_HIDDEN_ORDERS)
    .flatMap(({ request }) => market.standing(symbol, request.id) ?? []);
  return { symbol, orders };
}
