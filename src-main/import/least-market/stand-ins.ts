import type { OrderState } from '../../../shared/accounts/blotter.ts';
import { bookSideOf, isOnClose, type NewOrder, type OrderRequest } from '../../../shared/market/orders.ts';
import { asPrice, isOnTick, tickAbove, tickBelow, type Price } from '../../../shared/market/price.ts';
import type { PartStanding } from '../../../shared/market/standing.ts';
import type { VenueRow } from '../../../shared/market/venue-table.ts';
import { HOME_OF, isDarkVenue, LIT_VENUES, oddLotsOn, type Venue } from '../../../shared/market/venues.ts';
import type { Market } from '../../market/market.ts';
import { opposite, reaches } from '../../market/sides.ts';
import { homeOf, type Fill } from './fills.ts';

/** An order of the stand-in broker, before it has its id. */
export type StandIn = Pick<NewOrder, 'side' | 'quantity' | 'price' | 'venue'> &
  Partial<Pick<NewOrder, 'kind' | 'instructions' | 'account'>>;
export type Print = Pick<OrderRequest, 'quantity' | 'price'> & { readonly type: 'cross'; readonly venue: Venue };

/** It is protected, and has no delay, under every profile. */
const QUOTING_VENUE: Venue = 'chi-x';
const DIRECTED = { opr: 'dao' } as const;

/** Finds the fewest orders that give one of the client's orders a fill, in the market as it stands. */
export class StandIns {
  private readonly market: Market;
  private readonly order: NewOrder;
  private readonly boardLot: number;
  private readonly side: 'buy' | 'sell';

  constructor(market: Market, order: NewOrder) {
    this.market = market;
    this.order = order;
    this.boardLot = market.view(order.symbol).boardLot;
    this.side = order.side === 'buy' ? 'sell' : 'buy';
  }

  /** Orders that wait for the client's, which has `left` shares to trade. */
  waiting({ price, venue }: Pick<Fill, 'price' | 'venue'>, shares: number, left: number): StandIn[] {
    const { order, side, boardLot } = this;
    const home = homeOf(order);
    const retail =
      order.venue === 'smart' &&
      order.account === 'retail' &&
      this.market.setup.rules.switches.intraspread &&
      (!isOnTick(price) || venue === HOME_OF.dark);
    if (isDarkVenue(home) || retail) return this.hidden(retail ? HOME_OF.dark : home, price, shares, false);
    // Between two ticks, an order on a lit book can only have met a midpoint peg.
    if (order.kind === 'mid-peg' || !isOnTick(price))
      return order.venue !== 'smart' && this.takesPegs(home) ? this.hidden(home, price, shares, false) : [];
    const odd = shares % boardLot === left % boardLot || left < boardLot ? shares % boardLot : 0;
    const where = this.litVenue(venue, price);
    const lots = (quantity: number): StandIn[] =>
      quantity > 0 ? [{ side, quantity, price, venue: where, instructions: DIRECTED }] : [];
    const oddBook = LIT_VENUES.find((each) => this.oddLotsOn(each) === 'book');
    const inBook =
      order.venue === 'smart' ? !venue || !['dealer', 'both'].includes(this.oddLotsOn(venue) ?? '') : home === oddBook;
    if (odd > 0 && oddBook && inBook) {
      // The router takes an odd lot only at a better price than the quote, so whole lots at that price are gone first.
      return [...lots(shares - odd), { side, quantity: odd, price, venue: oddBook }];
    }
    // A dealer fills odd shares at the quote, which a whole lot must show.
    return lots(Math.ceil(shares / boardLot) * boardLot);
  }

  /** Orders that come to the client's where it rests. */
  incoming(price: Price, shares: number, parts: readonly PartStanding[]): StandIn[] {
    const { side, boardLot, order } = this;
    const board = parts.find(({ lot }) => lot === 'board');
    const odd = parts.find(({ lot }) => lot === 'odd');
    const venue = board?.venue ?? odd?.venue ?? homeOf(order);
    if (isDarkVenue(venue) || order.kind === 'mid-peg') return this.hidden(venue, price, shares, true);
    if (!isOnTick(price)) return [];
    const oddShares = parts.length === 0 || (odd && (!board || shares % boardLot === odd.quantity));
    const [rest, lot] = [oddShares ? shares % boardLot : 0, boardLot];
    const quantity = Math.min(
      Math.ceil((shares - rest) / lot) * lot,
      parts.length > 0 ? (board?.quantity ?? 0) : shares,
    );
    const now = { ...DIRECTED, duration: 'fak' } as const;
    const lots: StandIn[] = quantity > 0 ? [{ side, quantity, price, venue, instructions: now }] : [];
    if (rest === 0 || odd?.place === 'attached') return lots;
    const there = odd?.venue ?? venue;
    // Alpha's dealer waits for an order there, until the rules of 2024 let it follow the NBBO.
    const followsNbbo = this.oddLotsOn(there) === 'dealer' && this.market.setup.rules.switches['alpha-2024'];
    return this.oddLotsOn(there) === 'book'
      ? [...lots, { side, quantity: rest, price, venue: there, instructions: { duration: 'fak' } }]
      : [
          ...lots,
          { side, quantity: boardLot, price, venue: followsNbbo ? QUOTING_VENUE : there, instructions: DIRECTED },
        ];
  }

  /** The other side of a stop order, and a print that reaches its stop. */
  triggering(fill: Fill, shares: number, { left }: OrderState): (StandIn | Print)[] {
    const print = { type: 'cross', quantity: this.boardLot, price: fill.price, venue: homeOf(this.order) } as const;
    return [...this.waiting(fill, shares, left), print];
  }

  /** A print sets the close's price. At the opening a lot on each side does, unless the client's limit is enough. */
  inAuction({ price, limit, quantity }: Fill, closing: boolean): (StandIn | Print)[] {
    const { side, boardLot } = this;
    const venue = homeOf(this.order);
    if (!isOnTick(price)) return [];
    const lots = quantity - (quantity % boardLot);
    const lot = { quantity: boardLot, price, venue, instructions: DIRECTED };
    const pair: (StandIn | Print)[] = closing
      ? [{ type: 'cross', quantity: boardLot, price, venue }]
      : [
          { ...lot, side: 'buy' },
          { ...lot, side: 'sell' },
        ];
    const onClose = closing && !isOnClose(this.order.instructions.duration);
    const other: StandIn = onClose
      ? { side, quantity: lots, price: null, venue, instructions: { duration: 'moc' } }
      : { ...lot, side, quantity: lots };
    return [...(price === limit && lots > 0 && !closing ? [] : pair), ...(lots > 0 ? [other] : [])];
  }

  private oddLotsOn(venue: Venue): VenueRow['oddLots'] {
    return oddLotsOn(venue, this.market.setup.rules.switches);
  }

  private takesPegs(venue: Venue): boolean {
    return this.market.view(this.order.symbol).traits(venue).kinds.includes('mid-peg');
  }

  /** The fill's own venue where the order can reach it; otherwise one where no other order of the client's is in the way. */
  private litVenue(named: Venue | null, price: Price): Venue {
    const { order, market } = this;
    const home = homeOf(order);
    const view = market.view(order.symbol);
    const open = view.venues().filter((status) => status.protected && status.phase === 'continuous');
    if (named && (named === home || open.some(({ venue }) => venue === named))) return named;
    if (order.venue !== 'smart') return home;
    const side = bookSideOf(order.side);
    const isClear = (venue: Venue): boolean => {
      const best = view.best(venue, side);
      return best === null || !reaches(opposite(side), price, best);
    };
    return [home, ...open.map(({ venue }) => venue)].find(isClear) ?? home;
  }

  /** A quote with the fill's price at its middle, and an order on the other side of a dark book. */
  private hidden(venue: Venue, price: Price, quantity: number, incoming: boolean): StandIn[] {
    const { side, boardLot, order } = this;
    // An order would take a quote that its limit reaches, so that quote must lie beyond it.
    const reach =
      order.kind === 'regular' && !isDarkVenue(order.venue) && !incoming ? Math.abs((order.price ?? price) - price) : 0;
    const [bid, ask] = [tickBelow(asPrice(Math.max(1, price - reach))), tickAbove(asPrice(price + reach))];
    if (bid + ask !== 2 * price || bid === 0) return [];
    const lot = { quantity: boardLot, venue: QUOTING_VENUE, instructions: DIRECTED };
    const meetsSdl = incoming && order.instructions.comp !== 'dark';
    const terms: Partial<StandIn> =
      venue !== HOME_OF.dark
        ? { kind: 'mid-peg' }
        : meetsSdl
          ? { kind: 'sdl', account: 'retail' }
          : { kind: 'dark', instructions: order.kind === 'dark' ? { comp: 'both' } : {} };
    return [
      { ...lot, side: 'buy', price: bid },
      { ...lot, side: 'sell', price: ask },
      { side, quantity: Math.ceil(quantity / boardLot) * boardLot, price: null, venue, ...terms },
    ];
  }
}
