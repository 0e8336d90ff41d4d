import type { Accepted, Ended, MarketEvent, Trade } from '../../shared/market/events.ts';
import { boardLotFor } from '../../shared/market/lots.ts';
import { bookSideOf } from '../../shared/market/orders.ts';
import type { MarketSetup, SymbolSpec } from '../../shared/market/setup.ts';
import type { Time } from '../../shared/market/time.ts';
import { oddLotsOn, VENUES, type Destination } from '../../shared/market/venues.ts';
import type { Alert, OddLotBar, SurveillanceReport } from '../../shared/reports/day-report.ts';
import { AlertLog } from './surveillance/alert-log.ts';
import { stopWaiting } from './surveillance/odd-lot-activity.ts';
import { OddLots } from './surveillance/odd-lots.ts';
import { PricePushing } from './surveillance/price-pushing.ts';
import { Spoofing } from './surveillance/spoofing.ts';
import { WashTrades } from './surveillance/wash-trades.ts';
import { firmOf, ownerOf, signOf, type Watched } from './surveillance/watched.ts';

/** Every check on one symbol. */
interface Checks {
  readonly boardLot: number;
  readonly oddLots: OddLots;
  readonly washTrades: WashTrades;
  readonly spoofing: Spoofing;
  readonly pushing: PricePushing;
}

function checksOn(spec: SymbolSpec, log: AlertLog): Checks {
  const boardLot = boardLotFor(spec.close);
  return {
    boardLot,
    oddLots: new OddLots(boardLot, log),
    washTrades: new WashTrades(log),
    spoofing: new Spoofing(boardLot, log),
    pushing: new PricePushing(spec, log),
  };
}

function isOwnersWish({ request }: Watched, { type, rule, time }: Ended): boolean {
  return type === 'cancelled' ? rule === 'order.cancel' : time === request.instructions.until;
}

/**
 * The `surveillance.*` rules, over every broker's orders or only one's. A broker's alerts follow from the events of its
 * own orders alone, so the member's can be raised from its stored events, with no replay.
 */
export class Surveillance {
  /** The broker whose unnamed client orders are all one client's, as the member's positions take them to be. */
  oneClient: number | null;
  private readonly log = new AlertLog();
  private readonly checks: ReadonlyMap<string, Checks>;
  private readonly orders = new Map<string, Watched>();
  private readonly positions = new Map<string, number>();
  private readonly only: number | null;
  private bars: readonly OddLotBar[] = [];
  private readonly hasDealer: (venue: Destination) => boolean;

  constructor({ symbols, rules }: MarketSetup, only: number | null = null, oneClient = only) {
    const dealers: readonly Destination[] = VENUES.filter(
      (venue) => (oddLotsOn(venue, rules.switches) ?? 'book') !== 'book',
    );
    this.hasDealer = (venue) => dealers.includes(venue);
    this.only = only;
    this.oneClient = oneClient;
    this.checks = new Map(symbols.map((spec) => [spec.name, checksOn(spec, this.log)]));
  }

  /** Later orders may still join these; `report` gives a copy. */
  get alerts(): readonly Alert[] {
    return this.log.alerts;
  }

  apply(event: MarketEvent): void {
    const checks = this.checks.get(event.symbol);
    if (event.type === 'barred') {
      const { broker, trader } = event;
      const others = this.bars.filter((bar) => bar.broker !== broker || bar.trader !== trader);
      this.bars = event.barred ? [...others, { broker, trader }] : others;
    } else if (!checks) return;
    else if (event.type === 'trade') this.trade(checks, event);
    else if (event.type === 'accepted') this.accept(checks, event);
    else if ('id' in event && event.id !== null) {
      const order = this.orders.get(event.id);
      if (order) this.change(checks, order, event);
    }
  }

  report(): SurveillanceReport {
    return { alerts: this.alerts.map((alert) => ({ ...alert, orders: [...alert.orders] })), bars: this.bars };
  }

  private accept({ oddLots }: Checks, { id, request, time, nbbo }: Accepted): void {
    const { broker, quantity: shares, price } = request;
    if (broker !== (this.only ?? broker)) return;
    const side = request.type === 'order' ? bookSideOf(request.side) : 'bid';
    const owner = ownerOf(request, broker === this.oneClient);
    const order = { request, owner, time, side, shares, price, nbbo, waiting: null };
    this.orders.set(id, order);
    if (request.type === 'order' && this.hasDealer(request.venue)) oddLots.sentToDealer(order, time);
  }

  private change(checks: Checks, order: Watched, event: MarketEvent): void {
    const { oddLots, spoofing } = checks;
    const { time } = event;
    if (event.type === 'booked') {
      oddLots.booked(order, event);
      spoofing.booked(order, event);
      order.nbbo = event.nbbo;
    } else if (event.type === 'arrived' || event.type === 'activated') order.nbbo = event.nbbo;
    else if (event.type === 'routed' && this.hasDealer(event.venue)) oddLots.sentToDealer(order, time);
    else if (event.type === 'amended') {
      spoofing.withdraw(order, event.left, time);
      order.shares = event.quantity;
      order.price = event.price;
      if (!event.kept.includes('odd')) stopWaiting(order);
    } else if (event.type === 'rejected') {
      order.shares = 0;
      this.end(checks, order, time, false);
    } else if (event.type === 'cancelled' || event.type === 'expired') {
      const wished = isOwnersWish(order, event);
      if (wished) spoofing.withdraw(order, event.left, time);
      else spoofing.lapse(order, event.left, time);
      if (event.left === 0) this.end(checks, order, time, wished);
      order.shares -= event.quantity;
    }
  }

  private end({ oddLots, spoofing }: Checks, order: Watched, time: Time, cancelled: boolean): void {
    spoofing.lapse(order, 0, time);
    oddLots.ended(order, time, cancelled);
    this.orders.delete(order.request.id);
  }

  private trade(checks: Checks, trade: Trade): void {
    const [buy, sell] = [trade.buyer, trade.seller].map(({ id }) => (id === null ? undefined : this.orders.get(id)));
    if (trade.quantity < checks.boardLot) checks.oddLots.traded(buy, sell, trade);
    else if (buy && sell && !trade.suppressed) checks.washTrades.traded(buy, sell, trade);
    this.fill(checks, trade, 'buyer', buy, sell);
    this.fill(checks, trade, 'seller', sell, buy);
    if (buy && trade.buyer.left === 0) this.end(checks, buy, trade.time, false);
    if (sell && trade.seller.left === 0) this.end(checks, sell, trade.time, false);
  }

  private fill(checks: Checks, trade: Trade, role: 'buyer' | 'seller', order?: Watched, contra?: Watched): void {
    const { id, broker, left, side: asked } = trade[role];
    const owner = id === null ? firmOf(broker, trade.symbol) : (order?.owner ?? null);
    if (owner === null) return;
    if (order?.request.type === 'cross') {
      // Only the firm's side of a cross with a client changes a position.
      if ((order.request.client ?? asked) === asked) return;
    } else if (order && owner === contra?.owner) return checks.spoofing.lapse(order, left, trade.time);
    const side = bookSideOf(asked);
    const position = this.positions.get(owner) ?? 0;
    this.positions.set(owner, position + signOf(side) * trade.quantity);
    if (!order) return;
    const fill = { owner, order, side, trade, left, position, took: trade.taker === role };
    checks.spoofing.filled(fill);
    checks.pushing.filled(fill);
  }
}
