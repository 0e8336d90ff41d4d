import type { Booked, MarketEvent, Trade } from '../../shared/market/events.ts';
import { boardLotFor } from '../../shared/market/lots.ts';
import { bookSideOf } from '../../shared/market/orders.ts';
import type { Nbbo } from '../../shared/market/quotes.ts';
import type { MarketSetup } from '../../shared/market/setup.ts';
import type { Time } from '../../shared/market/time.ts';
import { oddLotsOn } from '../../shared/market/venues.ts';
import type { Alert, OddLotBar, Pattern, SurveillanceReport } from '../../shared/reports/day-report.ts';
import { Activities, LOOK_BACK, ownerOf, recent, stopWaiting, WINDOW_MS, type Watched } from './odd-lot-activity.ts';

/** `surveillance.odd-lot`, over every broker's orders, or one's. */
export class Surveillance {
  private readonly boardLots: ReadonlyMap<string, number>;
  /** As each stood before the command in hand. */
  private readonly quotes = new Map<string, Nbbo>();
  private readonly orders = new Map<string, Watched>();
  private readonly activities = new Activities();
  private readonly alerts: Alert[] = [];
  private readonly only: number | null;
  private bars: readonly OddLotBar[] = [];

  constructor({ symbols }: MarketSetup, only: number | null) {
    this.only = only;
    this.boardLots = new Map(symbols.map(({ name, close }) => [name, boardLotFor(close)]));
  }

  apply(event: MarketEvent): void {
    if (event.type === 'quote') this.quotes.set(event.symbol, event.nbbo);
    else if (event.type === 'trade') this.trade(event);
    else if (event.type === 'barred') {
      const { broker, trader } = event;
      const others = this.bars.filter((bar) => bar.broker !== broker || bar.trader !== trader);
      this.bars = event.barred ? [...others, { broker, trader }] : others;
    } else if (event.type === 'accepted') {
      const { request, time } = event;
      if (request.broker !== (this.only ?? request.broker)) return;
      const side = request.type === 'order' ? bookSideOf(request.side) : 'bid';
      const order = {
        request,
        time,
        side,
        shares: request.quantity,
        price: request.price,
        working: true,
        waiting: null,
      };
      this.orders.set(event.id, order);
      if (request.type === 'order' && oddLotsOn(request.venue) === 'dealer') this.checkSplitting(order, time);
    } else if ('id' in event && event.id !== null) {
      const order = this.orders.get(event.id);
      if (order) this.change(order, event);
    }
  }

  report(): SurveillanceReport {
    return { alerts: this.alerts.map((alert) => ({ ...alert, orders: [...alert.orders] })), bars: this.bars };
  }

  private change(order: Watched, event: MarketEvent): void {
    if (event.type === 'booked') this.booked(order, event);
    else if (event.type === 'routed' && oddLotsOn(event.venue) === 'dealer') this.checkSplitting(order, event.time);
    else if (event.type === 'amended') {
      order.shares = event.quantity;
      order.price = event.price;
      if (!event.kept.includes('odd')) stopWaiting(order);
    } else if (event.type === 'rejected') {
      order.shares = 0;
      this.end(order);
    } else if (event.type === 'cancelled' || event.type === 'expired') {
      order.shares -= event.quantity;
      if (event.left === 0) this.end(order);
    }
  }

  private end(order: Watched): void {
    order.working = false;
    stopWaiting(order);
    this.orders.delete(order.request.id);
  }

  private isOddLot({ request, shares }: Watched): boolean {
    return shares < (this.boardLots.get(request.symbol) ?? 0);
  }

  /** Odd lots sent to Alpha on one side that could have been a board lot. */
  private checkSplitting(order: Watched, now: Time): void {
    if (!this.isOddLot(order)) return;
    const sent = this.activities.of(order, now).sent[order.side];
    const earlier = recent(sent.pieces, now).filter((each) => each.order.shares > 0 && this.isOddLot(each.order));
    sent.pieces = [...earlier.filter((each) => each.order !== order), { order, time: now }];
    const pieces = sent.pieces.map((each) => each.order);
    const shares = pieces.reduce((sum, each) => sum + each.shares, 0);
    if (this.isOddLot({ ...order, shares }) && now - sent.split >= WINDOW_MS) return;
    sent.pieces = [];
    sent.split = now;
    this.raise('splitting', now, pieces);
  }

  private booked(order: Watched, { place, price, time, symbol }: Booked): void {
    if (place === 'attached') stopWaiting(order);
    if (place === 'olob' && order.price !== null && this.isOddLot(order)) {
      const { resting } = this.activities.of(order, time);
      order.waiting = resting[order.side].add(order);
      const [facing] = resting[order.side === 'bid' ? 'ask' : 'bid'];
      if (facing) this.raise('both-sides', time, [facing, order]);
    }
    const before = this.quotes.get(symbol)?.[order.side] ?? null;
    if (place !== 'lit' || price === null || before === null) return;
    if (order.side === 'bid' ? price <= before : price >= before) return;
    const activity = this.activities.of(order, time);
    activity.moved = [
      ...recent(activity.moved.slice(-LOOK_BACK), time).filter((each) => each.order.working),
      { order, time, price },
    ];
  }

  private trade(trade: Trade): void {
    const [buy, sell] = [trade.buyer, trade.seller].map(({ id }) => (id === null ? undefined : this.orders.get(id)));
    if (trade.quantity < (this.boardLots.get(trade.symbol) ?? 0)) {
      const either = buy ?? sell;
      if (buy && sell) this.checkMatch(buy, sell, trade);
      else if (either && (trade.buyer.id === null || trade.seller.id === null)) this.checkDealt(either, trade);
    }
    if (buy && trade.buyer.left === 0) this.end(buy);
    if (sell && trade.seller.left === 0) this.end(sell);
  }

  /** An odd lot with one owner on both sides. A cross has two, unless the firm crosses with itself. */
  private checkMatch(buy: Watched, sell: Watched, { time }: Trade): void {
    const { request } = buy;
    const oneOwner =
      request.type === 'cross'
        ? request.account === 'principal' && request.client === null
        : ownerOf(request) === ownerOf(sell.request);
    if (oneOwner) this.raise('wash', time, [buy, sell]);
  }

  private checkDealt(order: Watched, { time, quantity, price, buyer, seller, rule }: Trade): void {
    stopWaiting(order);
    if (rule === 'olob.mixed') return;
    const mover = recent(this.activities.of(order, time).moved, time).find(
      (each) => each.order.working && each.order.side !== order.side && each.price === price,
    );
    if (mover) this.raise('moving-price', time, [mover.order, order]);
    if (!this.isOddLot(order)) return;

    const activity = this.activities.of(order, time);
    const dealt = recent(activity.dealt.slice(-LOOK_BACK), time);
    const undone = dealt.find((each) => each.order.side !== order.side && each.quantity === quantity);
    activity.dealt = undone ? dealt.filter((each) => each !== undone) : [...dealt, { order, time, quantity }];
    if (undone) this.raise('wash', time, [undone.order, order]);
    else if (buyer.broker === seller.broker && order.request.account === 'principal') this.raise('wash', time, [order]);
  }

  private raise(pattern: Pattern, time: Time, orders: readonly Watched[]): void {
    const [first] = orders;
    if (!first) return;
    const { cases } = this.activities.of(first, time);
    let open = cases[pattern];
    if (!open || time - open.latest >= WINDOW_MS) {
      const { symbol, broker, trader = null } = first.request;
      const alert = { number: this.alerts.length + 1, pattern, time, symbol, broker, trader, orders: [] };
      open = cases[pattern] = { alert, ids: new Set(), latest: time };
      this.alerts.push(open.alert);
    }
    open.latest = time;
    for (const { request, time: entered, shares, price } of orders) {
      const { id, venue } = request;
      if (open.ids.has(id)) continue;
      open.ids.add(id);
      const side = request.type === 'cross' ? 'cross' : request.side;
      open.alert.orders.push({ id, time: entered, side, quantity: shares, price, venue });
    }
  }
}
