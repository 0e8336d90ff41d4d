import type { Amend } from '../../../shared/market/commands.ts';
import { isDisplayed } from '../../../shared/market/events.ts';
import { bookSideOf, type BookSide } from '../../../shared/market/orders.ts';
import { asPrice, floorToTick, isOnTick, tickAbove, tickBelow, type Price } from '../../../shared/market/price.ts';
import type { Level1 } from '../../../shared/market/quotes.ts';
import { isDarkVenue, type Venue } from '../../../shared/market/venues.ts';
import type { Book, Sided } from '../../../shared/protocol/market-data.ts';

/** One of the member's orders at a price, its parts taken together. */
export interface Resting {
  readonly id: string;
  readonly side: BookSide;
  /** Where it is shown: its limit, or the stop of an order that has yet to trigger. */
  readonly price: Price;
  /** What an order that is in no book waits for. */
  readonly waits: 'stop' | 'open' | 'close' | null;
  readonly limit: Price | null;
  readonly shares: number;
  readonly venue: Venue;
  /** Null where the queue is not public. */
  readonly queue: { readonly place: number; readonly sharesAhead: number } | null;
}

export interface PriceLevel {
  readonly price: Price;
  readonly sizes: Sided<number>;
  readonly own: Sided<readonly Resting[]>;
}

const LOWEST = tickAbove(asPrice(0));

/** The valid price so many ticks away, and never below the lowest. */
export function ticksFrom(price: Price, ticks: number): Price {
  let reached = price;
  for (let step = 0; step < Math.abs(ticks); step++)
    reached = ticks > 0 ? tickAbove(reached) : tickBelow(reached) || reached;
  return reached;
}

/** The last sale, held within the quote: in a wide market, the midpoint may be far from anything that trades. */
export function centreOf({ bid, ask, last }: Level1): Price {
  const within = Math.min(Math.max(last, bid ?? last), ask ?? Infinity);
  return floorToTick(asPrice(within)) || LOWEST;
}

/** Dark orders and pegs are left out: their price is the market's, not a limit that a drag could move. */
function restingOrders(book: Book): Resting[] {
  return book.own.flatMap(({ request, parts, stop, limit }): Resting[] => {
    const [part] = parts;
    const price = stop ?? part?.price;
    if (request.type !== 'order' || !part || !price || !isOnTick(price)) return [];
    if (isDarkVenue(part.venue)) return [];
    const queued = isDisplayed(part.place);
    return [
      {
        id: request.id,
        side: bookSideOf(request.side),
        price,
        waits: stop ? 'stop' : part.place === 'held' ? 'open' : part.place === 'moc' ? 'close' : null,
        limit,
        shares: parts.reduce((sum, each) => sum + each.quantity, 0),
        venue: part.venue,
        queue: queued ? { place: part.ordersAhead + 1, sharesAhead: part.sharesAhead } : null,
      },
    ];
  });
}

/** The amendment that takes an order to another row. A stop's limit keeps its distance from the stop. */
export function moveOf({ waits, price, limit }: Resting, to: Price): Pick<Amend, 'price' | 'stop'> {
  if (waits !== 'stop') return { price: to };
  return limit === null
    ? { stop: to }
    : { stop: to, price: floorToTick(asPrice(Math.max(limit + to - price, LOWEST))) };
}

/** Every valid price from `top` down, whether anything rests there or not. */
export function levelsOf(book: Book, top: Price, count: number): PriceLevel[] {
  const resting = restingOrders(book);
  const sizeAt = (side: BookSide, price: Price): number =>
    book.byPrice[side].reduce((sum, quote) => sum + (quote.price === price ? quote.size : 0), 0);
  const ownAt = (side: BookSide, price: Price): Resting[] =>
    resting.filter((each) => each.side === side && each.price === price);
  const levels: PriceLevel[] = [];
  for (let price = top; price > 0 && levels.length < count; price = tickBelow(price)) {
    levels.push({
      price,
      sizes: { bid: sizeAt('bid', price), ask: sizeAt('ask', price) },
      own: { bid: ownAt('bid', price), ask: ownAt('ask', price) },
    });
  }
  return levels;
}

/** The top price that keeps the market in the middle half of the rows. It moves only when it has to. */
export function topFollowing(top: Price | null, centre: Price, count: number): Price {
  const margin = Math.floor(count / 4);
  const inView = top !== null && centre <= ticksFrom(top, -margin) && centre >= ticksFrom(top, margin + 1 - count);
  return inView ? top : ticksFrom(centre, Math.floor((count - 1) / 2));
}
