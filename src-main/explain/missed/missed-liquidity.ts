import { isDisplayed, type MarketEvent } from '../../../shared/market/events.ts';
import { bookSideOf, type NewOrder } from '../../../shared/market/orders.ts';
import type { MarketSetup } from '../../../shared/market/setup.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Statement } from '../../../shared/protocol/explanation.ts';
import type { Voice } from '../../../shared/wording/voice.ts';
import type { Market } from '../../market/market.ts';
import { opposite } from '../../market/sides.ts';
import type { PublicMarket } from '../public-market.ts';
import { RestingOrder } from '../resting-order.ts';
import { NearestPrices } from './nearest-prices.ts';
import { orderStatement } from './order-reasons.ts';
import { MissedOrders, type MissedOrder } from './orders.ts';
import { quoteStatement } from './quote-reasons.ts';
import { MissedQuotes, type MissedQuote } from './quotes.ts';
import { tradeStatement } from './trade-reasons.ts';
import { MissedTrades, type MissedTrade } from './trades.ts';

/** Trades, quotes or orders that passed an order by for one cause. It grows until the order's next event. */
export interface MissGroup {
  readonly time: Time;
  readonly what: 'trades' | 'quotes' | 'orders';
  tell(v: Voice, xray: boolean): Statement;
}

/** The trades, quotes and incoming orders at a waiting order's price that it did not get, each with its cause. */
export class MissedLiquidity {
  readonly resting: RestingOrder;
  readonly nearest: NearestPrices;
  private readonly missedTrades: MissedTrades;
  private readonly missedQuotes: MissedQuotes;
  private readonly missedOrders: MissedOrders;
  private readonly add: (group: MissGroup) => void;
  private readonly trades = new Map<string, [MissedTrade, ...MissedTrade[]]>();
  private readonly quotes = new Map<string, [MissedQuote, ...MissedQuote[]]>();
  private readonly orders = new Map<string, [MissedOrder, ...MissedOrder[]]>();

  constructor(order: NewOrder, boardLot: number, setup: MarketSetup, add: (group: MissGroup) => void) {
    this.resting = new RestingOrder(order, boardLot, setup);
    this.nearest = new NearestPrices(this.resting);
    this.missedTrades = new MissedTrades(this.resting);
    this.missedQuotes = new MissedQuotes(this.resting);
    this.missedOrders = new MissedOrders(this.resting);
    this.add = add;
  }

  /** Before the order is entered: an order that is on its way now may come to it. */
  followEarlier(event: MarketEvent): void {
    this.missedOrders.follow(event);
  }

  followOwn(event: MarketEvent, seen: PublicMarket): void {
    // Later in the order's life, the events tell of each change at its own moment.
    if (event.type === 'accepted') this.resting.see(seen);
    this.resting.followOwn(event);
    this.nearest.followOwn(event, seen);
    this.missedTrades.followOwn(event);
    if (event.type === 'trade') this.missedOrders.follow(event);
    for (const groups of [this.trades, this.quotes, this.orders]) groups.clear();
  }

  followOther(event: MarketEvent, market: Market): void {
    const { resting, nearest } = this;
    resting.followOther(event);
    this.missedOrders.follow(event);
    // No tape shows it, so the order's owner cannot have seen it.
    if (event.type === 'trade' && event.suppressed) return;
    nearest.followOther(event);
    const miss = this.missedTrades.followOther(event);
    if (miss) {
      nearest.passed(miss.trade.venue, miss.trade.price);
      this.gather(this.trades, `${miss.cause} ${miss.venue}`, miss, 'trades', miss.trade.time, (all, v, xray) =>
        tradeStatement(all, resting.side, xray, v),
      );
    }
    if (event.type !== 'booked' || event.price === null || !isDisplayed(event.place)) return;
    const request = this.missedOrders.requestOf(event.id) ?? market.standing(event.symbol, event.id)?.request;
    if (request?.type !== 'order' || bookSideOf(request.side) === resting.side) return;
    const lot = resting.lotOf(event.quantity);
    if (lot === 'board') nearest.quoted(event.price);
    this.addQuote(
      this.missedQuotes.whileWaiting({ venue: event.venue, price: event.price, size: event.shown }, lot, event.time),
    );
  }

  /** `own` are the order's own events in the step, and `seen` is needed only if there are any. */
  endStep(own: readonly MarketEvent[], seen: () => PublicMarket): void {
    for (const miss of this.missedOrders.endStep(({ venue, price }) => this.nearest.passed(venue, price))) {
      this.gather(this.orders, `${miss.cause} ${miss.part.venue}`, miss, 'orders', miss.time, orderStatement);
    }
    const last = own.at(-1);
    if (!last) return;
    const publicMarket = seen();
    this.resting.see(publicMarket);
    for (const { lot, price } of publicMarket.best[opposite(this.resting.side)])
      if (lot === 'board') this.nearest.quoted(price);
    for (const miss of this.missedQuotes.afterOwnStep(own, publicMarket, last.time)) this.addQuote(miss);
  }

  private addQuote(miss: MissedQuote | null): void {
    if (!miss) return;
    const { cause, quote, lot, time } = miss;
    this.nearest.passed(quote.venue, quote.price);
    if (miss.again) return;
    this.gather(this.quotes, `${cause} ${quote.venue} ${lot}`, miss, 'quotes', time, (all, v) =>
      quoteStatement(all, this.resting.side, v),
    );
  }

  private gather<Item>(
    groups: Map<string, [Item, ...Item[]]>,
    key: string,
    item: Item,
    what: MissGroup['what'],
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
