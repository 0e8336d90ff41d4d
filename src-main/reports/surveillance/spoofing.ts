import type { Booked } from '../../../shared/market/events.ts';
import type { BookSide } from '../../../shared/market/orders.ts';
import { tickSize } from '../../../shared/market/price.ts';
import { MINUTE_MS, type Time } from '../../../shared/market/time.ts';
import { opposite } from '../../market/sides.ts';
import { WINDOW_MS, type AlertLog } from './alert-log.ts';
import { closable, signOf, type OwnerFill, type Watched } from './watched.ts';

const LEAST_LOTS = 10;
/** How many times the other side's size one side must show. */
const LOPSIDED = 4;
/** An order that has stood this long was at real risk of trading. */
const OLDEST_MS = 5 * MINUTE_MS;
/** Further behind the quote than both of these, an order misleads nobody. */
const NEAR_SHARE = 0.02;
const NEAR_TICKS = 10;
/** An owner is quoting both sides if its last orders, in the last two minutes, change side this often. */
const QUOTING = { orders: 20, changes: 6, ms: 2 * MINUTE_MS } as const;

/** An order on display near the quote. */
interface Display {
  shares: number;
  readonly since: Time;
  /** What its owner had traded on that side when it was entered. */
  readonly tradedBefore: number;
}

/** Trades on one side, made while the other side showed far more. */
interface Episode {
  readonly decoys: Set<Watched>;
  readonly traders: Set<Watched>;
  latest: Time;
  traded: number;
  withdrawn: number;
  tradedBefore: number;
}

interface OwnSide {
  readonly displays: Map<Watched, Display>;
  shown: number;
  traded: number;
  /** The one in which this side's orders are the decoys. */
  episode: Episode | null;
}

interface OwnBook extends Record<BookSide, OwnSide> {
  /** The most that it has lately shown on both sides at once, as a market maker does. */
  twoSided: { readonly shares: number; readonly time: Time };
  readonly latest: { readonly side: BookSide; readonly shares: number; readonly time: Time }[];
}

const newSide = (): OwnSide => ({ displays: new Map(), shown: 0, traded: 0, episode: null });

function isNearQuote(side: BookSide, { price, nbbo }: Booked): boolean {
  const best = nbbo[side];
  if (price === null || best === null) return true;
  return signOf(side) * (best - price) <= Math.max(NEAR_SHARE * best, NEAR_TICKS * tickSize(best));
}

/** What an owner who keeps quoting both sides has lately shown on one of them, in all. */
function quotedOn(side: BookSide, book: OwnBook, now: Time): number {
  const latest = book.latest.filter(({ time }) => now - time < QUOTING.ms);
  const changes = latest.filter((each, index) => each.side !== (latest[index - 1] ?? each).side).length;
  return changes < QUOTING.changes ? 0 : latest.reduce((sum, each) => sum + (each.side === side ? each.shares : 0), 0);
}

/** `surveillance.spoofing`, in one symbol. */
export class Spoofing {
  private readonly least: number;
  private readonly log: AlertLog;
  private readonly books = new Map<string, OwnBook>();

  constructor(boardLot: number, log: AlertLog) {
    this.least = LEAST_LOTS * boardLot;
    this.log = log;
  }

  booked(order: Watched, event: Booked): void {
    if (order.owner === null || event.place !== 'lit') return;
    if (!isNearQuote(order.side, event)) return this.withdraw(order, 0, event.time);
    const book = this.bookOf(order.owner);
    const own = book[order.side];
    const tradedBefore = own.displays.get(order)?.tradedBefore ?? own.traded - (order.shares - event.quantity);
    this.reduce(book, order, 0, event.time);
    own.displays.set(order, { shares: event.shown, since: event.time, tradedBefore });
    own.shown += event.shown;
    if (book.latest.push({ side: order.side, shares: event.shown, time: event.time }) > QUOTING.orders)
      book.latest.shift();
  }

  /** The order has only so many shares left, through no wish of its owner's. */
  lapse(order: Watched, left: number, now: Time): void {
    const book = order.owner === null ? undefined : this.books.get(order.owner);
    if (book) this.reduce(book, order, left, now);
  }

  /** Its owner has cut the order down to so many shares. */
  withdraw(order: Watched, left: number, now: Time): void {
    const { owner } = order;
    const book = owner === null ? undefined : this.books.get(owner);
    if (owner === null || !book) return;
    const own = book[order.side];
    const shares = this.reduce(book, order, left, now);
    const { episode } = own;
    if (!episode?.decoys.has(order) || now - episode.latest >= WINDOW_MS) return;
    episode.withdrawn += shares;
    // Whoever only sold what its bids had just bought was bidding in earnest.
    const earnest = own.traded - episode.tradedBefore >= episode.traded;
    if (earnest || episode.withdrawn < Math.max(this.least, 2 * episode.traded)) return;
    own.episode = null;
    const orders = [...episode.decoys, ...episode.traders].sort((a, b) => a.time - b.time);
    this.log.raise('spoofing', owner, now, orders);
  }

  filled(fill: OwnerFill): void {
    const { order, side, left, trade } = fill;
    const book = this.bookOf(fill.owner);
    const facing = book[opposite(side)];
    book[side].traded += trade.quantity;
    this.reduce(book, order, left, trade.time);
    const { episode: earlier } = facing;
    if (earlier && (trade.time - earlier.latest >= WINDOW_MS || facing.shown === 0)) facing.episode = null;
    for (const [decoy, { tradedBefore }] of this.decoysFor(fill, book)) {
      facing.episode ??= { decoys: new Set(), traders: new Set(), latest: 0, traded: 0, withdrawn: 0, tradedBefore };
      facing.episode.decoys.add(decoy);
      facing.episode.tradedBefore = Math.min(facing.episode.tradedBefore, tradedBefore);
    }
    if (!facing.episode) return;
    facing.episode.traders.add(order);
    facing.episode.traded += trade.quantity;
    facing.episode.latest = trade.time;
  }

  /** The fresh orders that face a fill, if they dwarf all that its owner wants on the fill's side. */
  private decoysFor({ order, side, left, took, trade, position }: OwnerFill, book: OwnBook): [Watched, Display][] {
    const facing = book[opposite(side)];
    const wanted = book[side].shown + (took ? order.shares : trade.quantity);
    const twoSided = trade.time - book.twoSided.time < WINDOW_MS ? book.twoSided.shares : 0;
    const dwarfing = Math.max(this.least, LOPSIDED * wanted, LOPSIDED * twoSided, 2 * left);
    // Offering what one holds is no pretence, and a market maker leans further still against its position.
    const needed = dwarfing + (took ? 1 : LOPSIDED) * closable(opposite(side), position);
    if (facing.shown < needed || facing.shown < 2 * quotedOn(side, book, trade.time)) return [];
    const fresh = [...facing.displays].filter(([, { since }]) => trade.time - since < OLDEST_MS);
    return fresh.reduce((sum, [, { shares }]) => sum + shares, 0) >= needed ? fresh : [];
  }

  /** Returns the shares taken off display. */
  private reduce(book: OwnBook, order: Watched, left: number, now: Time): number {
    const own = book[order.side];
    const display = own.displays.get(order);
    if (!display) return 0;
    const both = Math.min(book.bid.shown, book.ask.shown);
    if (both >= book.twoSided.shares || now - book.twoSided.time >= WINDOW_MS)
      book.twoSided = { shares: both, time: now };
    const shares = Math.max(0, display.shares - left);
    display.shares -= shares;
    own.shown -= shares;
    if (left === 0) own.displays.delete(order);
    return shares;
  }

  private bookOf(owner: string): OwnBook {
    let book = this.books.get(owner);
    if (!book)
      this.books.set(owner, (book = { bid: newSide(), ask: newSide(), twoSided: { shares: 0, time: 0 }, latest: [] }));
    return book;
  }
}
