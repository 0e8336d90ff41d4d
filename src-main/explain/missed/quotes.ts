import type { Ended, MarketEvent } from '../../../shared/market/events.ts';
import type { Lot } from '../../../shared/market/lots.ts';
import type { Quote } from '../../../shared/market/quotes.ts';
import type { Time } from '../../../shared/market/time.ts';
import { isDarkVenue, oddLotsOn, type Venue } from '../../../shared/market/venues.ts';
import { protectionOf } from '../../market/router/protection.ts';
import { betters, opposite, reaches } from '../../market/sides.ts';
import type { PublicMarket } from '../public-market.ts';
import type { SpecialMatching } from '../reasons.ts';
import {
  isHidden,
  isTrading,
  oddLotMatchingOn,
  type Inactive,
  type RestingOrder,
  type RestingPart,
} from '../resting-order.ts';

type Cause =
  | SpecialMatching
  | 'not-open'
  | 'extended'
  | 'hidden'
  | 'other-lot'
  | 'no-check'
  | 'unprotected'
  | 'resting'
  | 'directed'
  | 'terms'
  | 'unknown';

/** A displayed quote on the other side, at or through the order's price, that it did not take. */
export type MissedQuote = {
  readonly time: Time;
  readonly quote: Quote;
  readonly lot: Lot;
  /** Whether the same price on the same venue has been told already. */
  readonly again?: true;
  /** Where the order was, or was sent. */
  readonly home: Venue | 'smart';
} & ({ readonly cause: Cause } | { readonly cause: Inactive; readonly part: RestingPart });

const ENTERS: readonly MarketEvent['type'][] = ['accepted', 'arrived', 'activated'];

/** Finds the displayed quotes at or through an order's price that it did not take. */
export class MissedQuotes {
  private readonly resting: RestingOrder;
  private readonly inTransit: MissedQuote[] = [];
  private readonly told = new Set<string>();

  constructor(resting: RestingOrder) {
    this.resting = resting;
  }

  /** The quotes that stood after one of the order's own steps, whose own events these are. */
  afterOwnStep(own: readonly MarketEvent[], { best }: PublicMarket, time: Time): MissedQuote[] {
    const came = own.some((event) =>
      event.type === 'amended' ? event.kept.length === 0 : ENTERS.includes(event.type),
    );
    const tried = came && !own.some(({ type }) => type === 'rejected' || type === 'delayed' || type === 'held');
    const standing = best[opposite(this.resting.side)];
    const gone = own.some(({ type }) => type === 'arrived') ? this.goneInTransit(own, standing, time) : [];
    const left = standing.flatMap(({ lot, ...quote }) => {
      const waiting = this.missed(quote, lot, time);
      const miss = tried && (!waiting || waiting.cause === 'resting') ? this.onEntry(quote, lot, own, time) : null;
      return [miss ?? waiting].flatMap((each) => (each && this.once(each)) ?? []);
    });
    return [...gone, ...left];
  }

  /** Another order on the other side has been booked. */
  whileWaiting(quote: Quote, lot: Lot, time: Time): MissedQuote | null {
    const miss = this.missed(quote, lot, time);
    return miss && this.once(miss);
  }

  private missed(quote: Quote, lot: Lot, time: Time): MissedQuote | null {
    const { resting } = this;
    const part = resting.partFor(lot);
    if (!part || !resting.accepts(part, quote.price, resting.nbbo)) return null;
    // With no limit, every quote of the day would count as missed by a held order, or one for the close.
    if (part.price === null && (part.place === 'held' || part.place === 'moc')) return null;
    const [miss, inactive] = [{ time, quote, lot, home: part.venue }, resting.whyInactive(part)];
    return inactive ? { ...miss, cause: inactive, part } : { ...miss, cause: this.causeFor(part, quote.venue, lot) };
  }

  private causeFor(part: RestingPart, venue: Venue, lot: Lot): Cause {
    const status = this.resting.statusOf(venue);
    if (!isTrading(status)) return 'not-open';
    if (isHidden(part)) return 'hidden';
    const terms = this.resting.oddLotMatching(part.place);
    if (terms) return terms;
    if (part.place === 'olob') return status.protected ? 'no-check' : 'unprotected';
    if (part.lot !== lot) return 'other-lot';
    return status.protected ? 'resting' : 'unprotected';
  }

  /** A quote that the order reached as it came in, and left there. */
  private onEntry(quote: Quote, lot: Lot, own: readonly MarketEvent[], time: Time): MissedQuote | null {
    const { resting } = this;
    const { side, limit, order } = resting;
    const trades = own.filter((event) => event.type === 'trade');
    const cancels = own.filter((event): event is Ended => event.type === 'cancelled');
    const shares = [...trades, ...cancels].reduce((sum, { quantity }) => sum + quantity, resting.left);
    // A mixed lot's parts trade apart, so each is held only to the quotes of its own size of lot.
    const ownLot = lot === 'odd' ? lot : resting.lotOf(shares);
    if (!reaches(side, limit, quote.price) || !resting.holds(shares, ownLot)) return null;
    const part = resting[ownLot]?.place === 'attached' ? null : resting[ownLot];
    if (part && resting.whyInactive(part)) return null;
    const paidMore = trades.some(
      ({ quantity, price }) => resting.lotOf(quantity) === ownLot && betters(side, price, quote.price),
    );
    if (!paidMore && !part && !cancels.some(({ quantity }) => resting.holds(quantity, ownLot))) return null;
    // A hidden order with no limit is no market order: it rests at a price of its own.
    if (!paidMore && part && isHidden(part) && !resting.accepts(part, quote.price, resting.nbbo)) return null;
    // `terms` points to the sentence of a cancel or a new price, so it needs one.
    const toldAbove = own.some(({ type }) => type === 'cancelled' || type === 'repriced');
    const otherwise = toldAbove ? 'terms' : ownLot === lot ? 'unknown' : 'other-lot';
    return { cause: this.causeOnEntry(quote.venue, ownLot) ?? otherwise, time, quote, lot, home: order.venue };
  }

  /** `lot` is that of the order's own part. */
  private causeOnEntry(venue: Venue, lot: Lot): Cause | null {
    const { order, switches } = this.resting;
    const status = this.resting.statusOf(venue);
    if (!isTrading(status)) return 'not-open';
    if (isDarkVenue(order.venue) || order.kind === 'mid-peg') return 'hidden';
    const oddLots = oddLotsOn(order.venue, switches);
    const matching = lot === 'odd' ? oddLotMatchingOn(oddLots, switches) : null;
    if (matching) return matching;
    if (venue === order.venue) return null;
    if (status.phase === 'extended') return 'extended';
    if (!status.protected) return 'unprotected';
    if (lot === 'odd') return oddLots === 'dealer' ? 'no-check' : null;
    return protectionOf(order.instructions, 'route') === 'dao' ? 'directed' : null;
  }

  /** Of the quotes that stood during a delay, only those that the order then did not find are worth telling. */
  private goneInTransit(own: readonly MarketEvent[], standing: readonly Quote[], time: Time): MissedQuote[] {
    const { side, left } = this.resting;
    const fills = own.filter((event) => event.type === 'trade');
    const same = (quote: Quote) => (other: Pick<Quote, 'venue' | 'price'>) =>
      other.venue === quote.venue && other.price === quote.price;
    const mattered = ({ price }: Quote): boolean =>
      left > 0 ||
      own.some(({ type }) => type === 'cancelled') ||
      fills.some((fill) => betters(side, fill.price, price));
    return this.inTransit
      .splice(0)
      .filter(({ quote }) => !standing.some(same(quote)) && !fills.some(same(quote)) && mattered(quote))
      .map((miss) => ({ ...miss, time }));
  }

  private once(miss: MissedQuote): MissedQuote | null {
    if (miss.cause === 'transit') {
      this.inTransit.push(miss);
      return null;
    }
    const key = `${miss.cause} ${miss.quote.venue} ${miss.quote.price} ${miss.lot}`;
    if (this.told.has(key)) return { ...miss, again: true };
    this.told.add(key);
    return miss;
  }
}
