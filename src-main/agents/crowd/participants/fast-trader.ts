import type { MarketEvent } from '../../../../shared/market/events.ts';
import type { Lot } from '../../../../shared/market/lots.ts';
import type { BookSide, Instructions } from '../../../../shared/market/orders.ts';
import type { Price } from '../../../../shared/market/price.ts';
import type { Time } from '../../../../shared/market/time.ts';
import type { LitVenue } from '../../../../shared/market/venues.ts';
import { BOTH_SIDES, opposite } from '../../../market/sides.ts';
import { Participant, type Trigger } from '../participant.ts';
import { keenerBy, signOf } from '../prices.ts';

const LATENCY_MS = 1;
const REST_MS = 20;
/** What a quote must give away, in steps, to be worth the fee. */
const LEAST_GAIN = 0.15;
/** The most orders that it sends to one book at a time. */
const MOST_TAKES = 8;
/** How often it sends to the speed bumps first, and holds its other orders back so that no signal gives it away. */
const BUMPS_FIRST = 0.15;
const TAKE: Instructions = { duration: 'fak', opr: 'cancel', anonymous: true };

/**
 * Picks off quotes that the price has left behind, odd lots too, a millisecond after it moves and so before any maker.
 * A speed bump or a Smart Limit often gets a quote out of its way. It also unlocks a locked or crossed market.
 */
export class FastTrader extends Participant<{ restsUntil: Time }> {
  readonly hours = this.context.tradingHours;
  protected readonly account = 'principal';
  protected override readonly sellsShort = true;
  protected memory = { restsUntil: 0 };
  /** The smallest books first: they are the quickest to empty. */
  private readonly venues = [...this.context.shares].sort(([, a], [, b]) => a - b).map(([venue]) => venue);
  /** While the NBBO is not stale, only these can be. */
  private readonly unprotected = this.venues.filter((venue) => !this.context.view.traits(venue).protected);
  private readonly oddLotBooks = this.venues.filter((venue) => this.context.view.traits(venue).oddLots === 'book');

  override notice(trigger: Trigger, time: Time, event: MarketEvent | null): void {
    if (event?.type === 'quote' && !this.isStale('ask', event.nbbo.bid) && !this.isStale('bid', event.nbbo.ask)) return;
    if (trigger !== 'fill') this.wake(Math.max(time + LATENCY_MS, this.memory.restsUntil));
  }

  /** A quote on an unprotected book changes no NBBO, so it also looks of its own accord. */
  protected pauseMs(): number {
    return 2_000;
  }

  protected turn(): void {
    const { view, consensus } = this.context;
    const { bid, ask } = view.nbbo;
    if (bid !== null && ask !== null && bid >= ask) {
      const [side, price] = consensus.value > (bid + ask) / 2 ? (['bid', ask] as const) : (['ask', bid] as const);
      for (const venue of this.venues) this.take(side, venue, 'board', price);
    }
    this.react();
  }

  protected override react(): void {
    if (this.now > this.memory.restsUntil && this.context.random.chance(BUMPS_FIRST) && this.strikeBumpsFirst()) return;
    for (const side of BOTH_SIDES) {
      const { nbbo } = this.context.view;
      const venues = this.isStale(side, side === 'bid' ? nbbo.ask : nbbo.bid) ? this.venues : this.unprotected;
      // Order protection lets it take only the best price, so it goes round once for each.
      for (let round = 0, took = true; took && round < MOST_TAKES; round++) {
        took = false;
        for (const venue of venues) took = this.take(side, venue, 'board', null, round > 0) || took;
      }
      for (const venue of this.oddLotBooks) this.take(side, venue, 'odd', null);
    }
  }

  private strikeBumpsFirst(): boolean {
    const { context, memory, now } = this;
    let longest = 0;
    for (const venue of this.venues) {
      const delay = context.delayTo(venue);
      if (delay === 0 || delay >= REST_MS) continue;
      const { length: sent } = this.orders;
      for (const side of BOTH_SIDES) this.take(side, venue, 'board', null);
      if (this.orders.length > sent) longest = Math.max(longest, delay);
    }
    if (longest > 0) this.wake((memory.restsUntil = now + longest));
    return longest > 0;
  }

  /** Returns whether it traded. It takes a large order in pieces, since each piece changes what the next is worth. */
  private take(side: BookSide, venue: LitVenue, lot: Lot, locking: Price | null, again = false): boolean {
    const { context, now } = this;
    const { view } = context;
    const far = opposite(side);
    const best = view.best(venue, far, lot);
    if (best === null || !this.wants(side, best, locking)) return false;
    const delayed = context.delayTo(venue) > 0;
    if (!context.isTrading(venue) || (delayed && again)) return false;
    if (context.arrivesAfter(venue, now, view.traits(venue).hours.to)) return false;
    const away = side === 'bid' ? view.nbbo.ask : view.nbbo.bid;
    const most = lot === 'odd' ? view.boardLot - 1 : context.inLots(context.stepVolume / 2);
    let took = false;
    for (let takes = 0; takes < MOST_TAKES; takes++) {
      const [quote] = view.depth(venue, far, lot, 1);
      if (!quote || !this.wants(side, quote.price, locking)) break;
      if (lot === 'board' && !delayed && away !== null && keenerBy(side, quote.price, away) > 0) break;
      this.memory.restsUntil = now + REST_MS;
      if (this.place(side, Math.min(quote.size, most), quote.price, venue, TAKE).filled === 0) break;
      took = true;
    }
    return took;
  }

  /** The price that locks the market, if it is unlocking it, and otherwise any stale one. */
  private wants(side: BookSide, quoted: Price, locking: Price | null): boolean {
    return locking === null ? this.isStale(side, quoted) : quoted === locking;
  }

  /** Behind both the makers' opinion and the value. */
  private isStale(side: BookSide, quoted: Price | null): boolean {
    const { centre, value, step } = this.context.consensus;
    const sign = signOf(side);
    return quoted !== null && Math.min(sign * (centre - quoted), sign * (value - quoted)) >= LEAST_GAIN * step;
  }
}
