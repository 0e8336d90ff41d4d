import type { Ending, MarketEvent, Place } from '../../shared/market/events.ts';
import { boardLotFor } from '../../shared/market/lots.ts';
import type { Price } from '../../shared/market/price.ts';
import type { Switches } from '../../shared/market/profiles.ts';
import type { Quote, SymbolHalt } from '../../shared/market/quotes.ts';
import type { Reason } from '../../shared/market/reasons.ts';
import type { MarketSetup, SymbolSpec } from '../../shared/market/setup.ts';
import type { Time } from '../../shared/market/time.ts';
import type { RuleId } from '../../shared/rules/catalogue.ts';
import { removeFromBook } from './books/book.ts';
import type { Triggered } from './books/stops.ts';
import { ConsolidatedQuote } from './consolidated-quote.ts';
import type { EventSink } from './event-sink.ts';
import type { Order, Part } from './orders/order.ts';
import { PriceControls } from './controls/price-controls.ts';
import type { SweepOrder } from './router/sweep-order.ts';
import { restingPrice } from './sides.ts';
import { Timers, type Task } from './timers.ts';
import { OrderTable } from './orders/order-table.ts';

export interface OddLotBan {
  readonly broker: number;
  readonly trader: string | null;
}

/** What all the venues of one symbol share: the clock, the working orders, the NBBO, and the ways an order changes. */
export class SymbolState {
  readonly setup: MarketSetup;
  readonly spec: SymbolSpec;
  readonly symbol: string;
  readonly switches: Switches;
  readonly boardLot: number;
  readonly quote: ConsolidatedQuote;
  readonly orders = new OrderTable<Order>();
  readonly timers = new Timers();
  readonly triggered: Triggered[] = [];
  /** Null without the switch `price-controls`. */
  readonly controls: PriceControls | null;
  /** Stops that were triggered as a halt began, and enter when it ends. */
  waitingStops: readonly { readonly id: string; readonly print: Price }[] = [];
  now: Time = 0;
  stamp = 0;
  dealer: number | null;
  bans: readonly OddLotBan[] = [];
  /** The listing market's prices. It may open without one. */
  opened = false;
  openingPrice: Price | null = null;
  closingPrice: Price | null = null;
  halt: SymbolHalt | null = null;
  /** Something has happened that makes Alpha check its odd lots (`olob.trigger`). */
  oddLotsDue = false;
  private readonly sink: EventSink;

  constructor(setup: MarketSetup, spec: SymbolSpec, sweepOrder: SweepOrder, sink: EventSink) {
    this.setup = setup;
    this.spec = spec;
    this.symbol = spec.name;
    this.switches = setup.rules.switches;
    this.boardLot = boardLotFor(spec.close);
    this.quote = new ConsolidatedQuote(spec.close, sweepOrder);
    this.dealer = spec.dealer;
    this.sink = sink;
    this.controls = this.switches['price-controls'] ? new PriceControls(this) : null;
  }

  get eventCount(): number {
    return this.sink.count;
  }

  /** In order of first entry. */
  workingOrders(wanted: (order: Order) => boolean = () => true): Order[] {
    return this.orders
      .all()
      .filter(wanted)
      .sort((a, b) => a.sequence - b.sequence);
  }

  emit(event: MarketEvent): void {
    this.sink.add(event);
  }

  nextStamp(): number {
    return ++this.stamp;
  }

  schedule(time: Time, task: Task): void {
    this.timers.add({ time, sequence: this.nextStamp(), task });
  }

  /** Takes a part out of the market, and its order too if nothing else is left of it. */
  drop(part: Part): void {
    const { order } = part;
    removeFromBook(part);
    part.left = 0;
    if (part.lot === 'board') order.board = null;
    else order.odd = null;
    if (!order.board && !order.odd) this.orders.delete(order);
  }

  cancel(order: Order, rule: RuleId, facts: Ending | null = null): void {
    const quantity = order.left;
    this.dropAll(order);
    this.emit({ type: 'cancelled', time: this.now, symbol: this.symbol, rule, id: order.id, quantity, left: 0, facts });
  }

  /** Ends one part. An odd part that was waiting for it goes too. */
  endPart(part: Part, type: 'cancelled' | 'expired', rule: RuleId, facts: Ending | null = null): void {
    const { order } = part;
    const before = order.left;
    if (order.odd?.place === 'attached') this.dropAll(order);
    else this.drop(part);
    const { id, left } = order;
    this.emit({ type, time: this.now, symbol: this.symbol, rule, id, quantity: before - left, left, facts });
  }

  /** Rejects an order that fails a check only after it was accepted. */
  reject(order: Order, reason: Reason): void {
    this.dropAll(order);
    const { id, request } = order;
    this.emit({ type: 'rejected', time: this.now, symbol: this.symbol, rule: reason.rule, id, request, reason });
  }

  /** Moves a part that is in no book to another price. Its order's limit stays. */
  move(part: Part, to: Price, rule: RuleId, reference: Price, away: Quote | null = null): void {
    const from = part.price;
    part.price = to;
    this.emit({
      type: 'repriced',
      time: this.now,
      symbol: this.symbol,
      rule,
      id: part.order.id,
      from,
      to,
      reference,
      away,
    });
  }

  /** Gives what is left of a market order its limit. */
  setLimit(part: Part, reference: Price, rule: RuleId): void {
    const limit = restingPrice(part.order.side, reference);
    const { board } = part.order;
    part.order.limit = limit;
    // The board lots of a routed mixed lot may wait in Alpha DRK, which files them by the order's limit.
    const filed = board?.place === 'drk' ? board.level : null;
    if (board && filed) {
      filed.half.remove(board, filed);
      filed.half.add(board, limit);
    }
    this.move(part, limit, rule, reference);
  }

  announceBooked(part: Part, place: Place, rule: RuleId, price: Price | null, ahead: number): void {
    this.emit({
      type: 'booked',
      time: this.now,
      symbol: this.symbol,
      rule,
      id: part.order.id,
      venue: part.venue,
      place,
      quantity: part.left,
      shown: part.shown,
      price,
      ahead,
      nbbo: this.quote.nbbo,
    });
  }

  private dropAll(order: Order): void {
    if (order.board) this.drop(order.board);
    if (order.odd) this.drop(order.odd);
  }
}
