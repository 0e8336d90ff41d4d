import type { MarketEvent, Party, Trade } from '../../../shared/market/events.ts';
import { instructionsOn } from '../../../shared/market/order-words.ts';
import { bookSideOf } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import { isDarkVenue, isLitVenue, traitsOf, type Venue } from '../../../shared/market/venues.ts';
import { makerOf, takerOf } from '../../../shared/wording/fill.ts';
import { sharesBroker } from '../../market/orders/order.ts';
import { betters, opposite, reaches } from '../../market/sides.ts';
import { obstacleBetween, preferenceOver, takes, type DarkPart } from '../../market/venues/dark-priority.ts';
import type { SpecialMatching } from '../reasons.ts';
import {
  isHidden,
  requeuedBy,
  type Inactive,
  type QueueEntry,
  type RestingOrder,
  type RestingPart,
} from '../resting-order.ts';

/** Why a trade at or through an order's price was never within its reach. */
export type OutOfReach =
  | SpecialMatching
  | 'auction-away'
  | 'other-lot'
  | 'dark-away'
  | 'hidden'
  | 'same-side'
  | 'same-side-unprotected'
  | 'dealer-check'
  | 'same-side-dark'
  | 'kept-apart'
  | 'ineligible';

/** Why a trade that a waiting order might have had went to another. */
export type TradeCause =
  | Inactive
  | OutOfReach
  | 'price'
  | 'time'
  | 'broker'
  | 'anonymous'
  | 'jitney'
  | 'long-life'
  | 'reserve'
  | 'bypass'
  | 'smart-size'
  | 'round-robin'
  | 'comp'
  | 'no-price'
  | 'drk-rank'
  | 'auction'
  | 'auction-price'
  | 'elsewhere'
  | 'unprotected'
  | 'directed'
  | 'extended'
  | 'cross'
  | 'odd-book'
  | 'dealer';

/** Another order's trade that this one might have had. */
export interface MissedTrade {
  readonly cause: TradeCause;
  readonly trade: Trade;
  /** Where the order was waiting, and at what price. */
  readonly venue: Venue;
  readonly place: RestingPart['place'];
  readonly price: Price | null;
  readonly left: number;
  readonly joined: QueueEntry;
}

/** As much of another order as a trade shows, in the form that the market's rules read. */
function partOf({ id, broker, anonymous }: Party, left: number): DarkPart {
  return { order: { id: id ?? '', broker, instructions: anonymous ? { anonymous } : {} }, left };
}

function isOutside({ place }: RestingPart): boolean {
  return place === 'held' || place === 'transit';
}

/** Tells which of the others' trades passed an order by. */
export class MissedTrades {
  private readonly resting: RestingOrder;
  /** The latest directed action order to trade; its trades with a reserve name the iceberg's rule, not its own. */
  private directed: string | null = null;
  /** The latest Dark order that a minimum or a self-trade key kept from this one. */
  private keptFrom: string | null = null;
  /** The incoming order that last traded with this one, until a display is refilled. */
  private takenBy: string | null = null;
  /** When each other working order joined its queue. One that is not listed joined before the replay began. */
  private readonly joinedAt = new Map<string, number>();

  constructor(resting: RestingOrder) {
    this.resting = resting;
  }

  followOwn(event: MarketEvent): void {
    if (event.type === 'trade') this.takenBy = event.taker && takerOf(event).id;
    else if (event.type === 'refilled' || event.type === 'booked') this.takenBy = null;
  }

  /** Takes every event that is not the order's own. */
  followOther(event: MarketEvent): MissedTrade | null {
    const miss = event.type === 'trade' ? this.missIn(event) : null;
    if (event.type === 'passed-over' && event.other === this.resting.order.id) this.keptFrom = event.id;
    for (const id of requeuedBy(event)) this.joinedAt.set(id, this.resting.nextSequence());
    const parties = event.type === 'trade' ? [event.buyer, event.seller] : 'left' in event ? [event] : [];
    for (const { id, left } of parties) if (id !== null && left === 0) this.joinedAt.delete(id);
    return miss;
  }

  private missIn(trade: Trade): MissedTrade | null {
    if (trade.rule === 'protect.dao') this.directed = takerOf(trade).id;
    const { resting } = this;
    const lot = resting.lotOf(trade.quantity);
    const part = resting.partFor(lot);
    if (!part) return null;
    const inactive =
      trade.taker === null && trade.venue === part.venue && part.lot === 'board' && !isOutside(part)
        ? null
        : resting.whyInactive(part);
    const cause = (part.lot === lot && !inactive ? this.causeAt(part, trade) : null) ?? this.otherCause(part, trade);
    if (!cause) return null;
    const { venue, place, joined } = part;
    return { cause, trade, venue, place, price: resting.priceAt(part, trade.nbbo), left: resting.left, joined };
  }

  /** The cause for any other trade at or through the order's price. */
  private otherCause(part: RestingPart, trade: Trade): TradeCause | null {
    const { resting } = this;
    const inactive = resting.whyInactive(part);
    const here = trade.venue === part.venue;
    const isOdd = trade.quantity < resting.boardLot;
    if (inactive === 'stop' && resting.stop !== undefined) {
      const atStop = reaches(opposite(resting.side), resting.stop, trade.price);
      if (atStop) return here && !isOdd ? null : inactive;
      if (part.price === null) return null;
    }
    if (!resting.accepts(part, trade.price, trade.nbbo)) return null;
    const inAuction = trade.mark === 'open' || trade.mark === 'close';
    if (inactive && !(inAuction && here && part.lot === 'odd')) return inactive;
    if (trade.mark === 'cross') return 'cross';
    const terms = part.place === 'midpoint' && here ? 'peg' : resting.oddLotMatching(part.place);
    if (terms) return terms;
    if (isOdd !== (part.lot === 'odd')) return part.place === 'olob' ? 'dealer-check' : 'other-lot';
    if (inAuction || trade.rule === 'tsx.opening') return 'auction-away';
    if (isHidden(part)) {
      if (!here) return 'hidden';
      if (bookSideOf(takerOf(trade).side) === resting.side) return 'same-side-dark';
      return takerOf(trade).id === this.keptFrom ? 'kept-apart' : 'ineligible';
    }
    if (isDarkVenue(trade.venue)) return 'dark-away';
    if (part.place === 'olob') return here ? 'dealer-check' : 'odd-book';
    if (isOdd && (trade.buyer.id === null || trade.seller.id === null)) return 'dealer';
    if (here) return 'ineligible';
    return isOdd || resting.statusOf(trade.venue).protected ? 'same-side' : 'same-side-unprotected';
  }

  /** A preference is named only where it let a later order past. */
  private wasPassed({ joined }: RestingPart, trade: Trade): boolean {
    return (this.joinedAt.get(makerOf(trade).id ?? '') ?? 0) > joined.sequence;
  }

  private causeAt(part: RestingPart, trade: Trade): TradeCause | null {
    const { side } = this.resting;
    const price = this.resting.priceAt(part, trade.nbbo);
    const here = trade.venue === part.venue;
    if (trade.mark === 'open' || trade.mark === 'close') {
      const inIt = here && (part.place === 'lit' || (part.place === 'moc' && trade.mark === 'close'));
      return inIt ? (reaches(side, price, trade.price) ? 'auction' : 'auction-price') : null;
    }
    if (part.place === 'moc' || part.place === 'attached' || part.place === 'tsx-odd') return null;
    const displayed = !isHidden(part);
    if (trade.mark === 'cross') return displayed && here && reaches(side, price, trade.price) ? 'cross' : null;
    if (bookSideOf(makerOf(trade).side) !== side) return null;
    if (part.place === 'midpoint')
      return here && trade.rule === 'lit.midpoint' ? this.pegCause(part, price, trade) : null;
    if (!displayed) return here ? this.darkCause(part, price, trade) : null;
    if (price === null) return null;
    const better = betters(side, trade.price, price);
    if (part.place === 'olob') return better || here ? null : 'odd-book';
    if (!here) return better ? null : this.awayCause(part, price, trade);
    return better ? 'price' : this.homeCause(part, price, trade);
  }

  private homeCause(part: RestingPart, price: Price, trade: Trade): TradeCause | null {
    const taker = takerOf(trade);
    // An incoming order leaves a resting one unfinished only for its reserve.
    if (taker.id === this.takenBy && trade.precedence !== 'reserve')
      return trade.price === price ? 'reserve' : 'bypass';
    if (trade.price !== price) return trade.rule === 'tsx.extended' ? 'time' : null;
    if (!this.wasPassed(part, trade)) return 'time';
    if (trade.precedence === 'long-life') return 'long-life';
    return trade.precedence === 'broker' ? this.brokerCause(trade) : 'time';
  }

  private pegCause(part: RestingPart, price: Price | null, trade: Trade): TradeCause {
    if (price === null) return 'no-price';
    return trade.precedence === 'broker' && this.wasPassed(part, trade) ? this.brokerCause(trade) : 'time';
  }

  private brokerCause(trade: Trade): TradeCause {
    const taker = partOf(takerOf(trade), 0).order;
    const { broker, venue, instructions: given } = this.resting.order;
    const instructions = venue === 'smart' ? given : instructionsOn(traitsOf(venue, this.resting.switches), given);
    if (broker !== taker.broker || sharesBroker({ broker, instructions }, taker)) return 'broker';
    return instructions.anonymous ? 'anonymous' : 'jitney';
  }

  private awayCause(part: RestingPart, price: Price, trade: Trade): TradeCause | null {
    if (part.place === 'omega-odd') return 'dealer';
    if (!isLitVenue(trade.venue) || trade.rule === 'tsx.opening') return null;
    if (trade.price === price) return 'elsewhere';
    if (trade.rule === 'extended.price' || trade.rule === 'tsx.extended') return 'extended';
    // Only a directed action order can trade through a protected quote.
    const home = this.resting.statusOf(part.venue);
    return takerOf(trade).id === this.directed || (home.protected && home.phase === 'continuous')
      ? 'directed'
      : 'unprotected';
  }

  private darkCause(part: RestingPart, price: Price | null, trade: Trade): TradeCause | null {
    const inDrk = part.place === 'drk';
    const kind = trade.rule === 'dark.midpoint' ? 'dark' : 'sdl';
    if (!inDrk && !takes(this.resting.order.instructions, kind)) return 'comp';
    if (price === null) return 'no-price';
    if (betters(this.resting.side, trade.price, price)) return trade.rule === 'drk.smart-peg' ? 'drk-rank' : 'price';
    // The three orders as they stood before the trade. Only board lots trade in the dark.
    const before = (party: Party): DarkPart =>
      partOf(party, party.left - (party.left % this.resting.boardLot) + trade.quantity);
    const [taker, maker] = [before(takerOf(trade)), before(makerOf(trade))];
    const own = { order: this.resting.order, left: this.resting.left };
    // A minimum or a self-trade key is no matter of priority, and has an event of its own.
    const ineligible = taker.order.id === this.keptFrom || (kind === 'dark' && obstacleBetween(taker, own));
    if (trade.price !== price || ineligible) return null;
    if (!this.wasPassed(part, trade)) return inDrk ? 'time' : 'round-robin';
    if (inDrk) return trade.precedence === 'broker' ? this.brokerCause(trade) : null;
    return preferenceOver(taker, maker, own);
  }
}
