import type { MarketEvent } from '../../shared/market/events.ts';
import { bookSideOf, type NewOrder } from '../../shared/market/orders.ts';
import type { MarketSetup } from '../../shared/market/setup.ts';
import type { Time } from '../../shared/market/time.ts';
import type { Statement } from '../../shared/protocol/explanation.ts';
import type { Voice } from '../../shared/wording/voice.ts';
import type { Market } from '../market/market.ts';
import { opposite } from '../market/sides.ts';
import { missStatement } from './miss-statement.ts';
import { MissTracker, type Miss } from './miss-tracker.ts';
import { isDisplayed, quoteStatement, QuoteTracker, type QuoteMiss } from './quote-tracker.ts';
import type { Surroundings } from './surroundings.ts';
import { visitStatement, VisitTracker, type Visit } from './visit-tracker.ts';
import { WaitTracker } from './wait-tracker.ts';
import { Whereabouts } from './whereabouts.ts';

/** Trades, quotes or orders that passed an order by for one cause. It grows until the order's next event. */
export interface Passing {
  readonly time: Time;
  readonly what: 'trades' | 'quotes' | 'orders';
  tell(v: Voice, xray: boolean): Statement;
}

/** Gathers everything that the owner of a waiting order would point at, and why it was not theirs. */
export class PassersBy {
  readonly at: Whereabouts;
  readonly wait: WaitTracker;
  private readonly missTracker: MissTracker;
  private readonly quoteTracker: QuoteTracker;
  private readonly visitTracker: VisitTracker;
  private readonly add: (passing: Passing) => void;
  private readonly trades = new Map<string, [Miss, ...Miss[]]>();
  private readonly quotes = new Map<string, [QuoteMiss, ...QuoteMiss[]]>();
  private readonly visits = new Map<string, [Visit, ...Visit[]]>();

  constructor(order: NewOrder, boardLot: number, setup: MarketSetup, add: (passing: Passing) => void) {
    this.at = new Whereabouts(order, boardLot, setup);
    this.wait = new WaitTracker(this.at);
    this.missTracker = new MissTracker(this.at);
    this.quoteTracker = new QuoteTracker(this.at);
    this.visitTracker = new VisitTracker(this.at);
    this.add = add;
  }

  /** Before the order is entered: an order that is on its way now may come to it. */
  followEarlier(event: MarketEvent): void {
    this.visitTracker.follow(event);
  }

  followOwn(event: MarketEvent, seen: Surroundings): void {
    // Later in the order's life, the events tell of each change at its own moment.
    if (event.type === 'accepted') this.at.see(seen);
    this.at.followOwn(event);
    this.wait.followOwn(event, seen);
    this.missTracker.followOwn(event);
    if (event.type === 'trade') this.visitTracker.follow(event);
    for (const groups of [this.trades, this.quotes, this.visits]) groups.clear();
  }

  followOther(event: MarketEvent, market: Market): void {
    const { at, wait } = this;
    at.followOther(event);
    this.visitTracker.follow(event);
    // No tape shows it, so nobody could point at it.
    if (event.type === 'trade' && event.suppressed) return;
    wait.followOther(event);
    const miss = this.missTracker.followOther(event);
    if (miss) {
      wait.passed(miss.trade.venue, miss.trade.price);
      this.gather(this.trades, `${miss.cause} ${miss.venue}`, miss, 'trades', miss.trade.time, (all, v, xray) =>
        missStatement(all, at.side, xray, v),
      );
    }
    if (event.type !== 'booked' || event.price === null || !isDisplayed(event)) return;
    const request = this.visitTracker.requestOf(event.id) ?? market.standing(event.symbol, event.id)?.request;
    if (request?.type !== 'order' || bookSideOf(request.side) === at.side) return;
    const lot = event.quantity < at.boardLot ? 'odd' : 'board';
    if (lot === 'board') wait.quoted(event.price);
    this.addQuote(
      this.quoteTracker.whileWaiting({ venue: event.venue, price: event.price, size: event.shown }, lot, event.time),
    );
  }

  /** `own` are the order's own events in the step, and `seen` is needed only if there are any. */
  endStep(own: readonly MarketEvent[], seen: () => Surroundings): void {
    for (const visit of this.visitTracker.endStep(({ venue, price }) => this.wait.passed(venue, price))) {
      this.gather(this.visits, `${visit.cause} ${visit.part.venue}`, visit, 'orders', visit.time, visitStatement);
    }
    const last = own.at(-1);
    if (!last) return;
    const surroundings = seen();
    this.at.see(surroundings);
    for (const { lot, price } of surroundings.best[opposite(this.at.side)])
      if (lot === 'board') this.wait.quoted(price);
    for (const miss of this.quoteTracker.afterOwnStep(own, surroundings, last.time)) this.addQuote(miss);
  }

  private addQuote(miss: QuoteMiss | null): void {
    if (!miss) return;
    const { cause, quote, lot, time } = miss;
    this.wait.passed(quote.venue, quote.price);
    if (miss.again) return;
    this.gather(this.quotes, `${cause} ${quote.venue} ${lot}`, miss, 'quotes', time, (all, v) =>
      quoteStatement(all, this.at.side, v),
    );
  }

  private gather<Item>(
    groups: Map<string, [Item, ...Item[]]>,
    key: string,
    item: Item,
    what: Passing['what'],
    time: Time,
    tell: (all: [Item, ...Item[]], v: Voice, xray: boolean) => Statement,
  ): void {
    const earlier = groups.get(key);
    if (earlier) return void earlier.push(item);
    const all: [Item, ...Item[]] = [item];
    groups.set(key, all);
    this.add({ time, what, tell: (v, xray) => tell(all, v, xray) });
  }
}
