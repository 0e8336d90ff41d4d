import type { Day } from '../../../shared/market/day.ts';
import type { MarketEvent, ParentEvent } from '../../../shared/market/events.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import { ruleText } from '../codec/refusal.ts';
import { CANCEL_REJECT, RESTATEMENT, STATE, TAG } from '../codec/tags.ts';
import { isOutstanding, isWorking, TERMINAL, type FixOrder } from './fix-order.ts';
import { OrderChanges } from './order-changes.ts';
import { bracketOrder, dealerOrder, terminalOrder } from './new-order.ts';
import { asOrderEvents } from './parent-events.ts';
import type { Replies } from './replies.ts';
import type { FixStore } from './store.ts';
import type { Trading } from './trading.ts';

function idsIn(event: MarketEvent): readonly (string | null)[] {
  if (event.type !== 'trade') return ['id' in event ? event.id : null];
  return event.buyer.id === event.seller.id ? [event.buyer.id] : [event.buyer.id, event.seller.id];
}

/** Follows the clients' outstanding orders, and passes each the market's events that concern it. */
export class Reporter {
  private readonly store: FixStore;
  private readonly replies: Replies;
  private readonly changes: OrderChanges;
  private readonly outstanding = new Map<string, FixOrder>();
  private readonly counts = new Map<string, number>();

  constructor(store: FixStore, replies: Replies) {
    this.store = store;
    this.replies = replies;
    this.changes = new OrderChanges(store, replies);
    for (const order of store.outstandingOrders()) this.follow(order);
  }

  order(id: string): FixOrder | undefined {
    return this.outstanding.get(id) ?? this.store.order(id);
  }

  /** Stores an order, and follows it for as long as it can have more events. */
  keep(order: FixOrder): void {
    this.store.putOrder(order);
    this.follow(order);
  }

  countOf(compId: string): number {
    return this.counts.get(compId) ?? 0;
  }

  workingOf(compId: string): FixOrder[] {
    return [...this.outstanding.values()].filter((order) => order.compId === compId && isWorking(order));
  }

  /** Tells the drop copy of the terminal's orders that were working before it was asked for. */
  adoptTerminalOrders({ ledger, market }: Trading): void {
    for (const working of this.replies.hasDropCopy ? ledger.working() : []) {
      if (this.isReported(working.request)) continue;
      const order = terminalOrder(working.request, working);
      this.keep(order);
      this.changes.restate(order, RESTATEMENT.Renewal, 'Working since before the drop copy', market.time);
    }
  }

  /**
   * Tells clients that another day has taken over: the old day's orders stop, and this day's own work again. So do
   * the `gtc` orders that it carries over from the old one.
   */
  announceTakeOver({ carried }: Day): void {
    const renewed = new Set(carried?.from === this.store.begunFrom ? carried.orders.map(({ id }) => id) : []);
    // This happens between two days, so at no simulated time.
    const time = null;
    for (const order of this.store.leftBehind) {
      if (renewed.has(order.id)) {
        this.keep({ ...order, filledEarlier: order.filled });
        this.store.addClientId(order.compId, order.clOrdId, order.id);
        this.store.putTags(order);
        continue;
      }
      const text = ruleText('fix.day-changed');
      const ended: FixOrder = { ...order, asked: [], status: isWorking(order) ? STATE.DoneForDay : order.status };
      if (isWorking(order)) this.replies.report(ended, STATE.DoneForDay, time, [[TAG.Text, text]]);
      for (const asked of order.asked)
        this.replies.refuse(order.compId, asked, ended, CANCEL_REJECT.BrokerOption, text, time);
    }
    for (const order of this.outstanding.values()) {
      // Its client was told that these had failed, so what comes of them is news.
      order.asked = order.asked.map((asked) => ({ ...asked, clOrdId: null }));
      const rule = renewed.has(order.id) ? 'order.gtc' : 'fix.day-changed';
      if (isWorking(order)) this.changes.restate(order, RESTATEMENT.Renewal, ruleText(rule), time);
      this.store.putOrder(order);
    }
  }

  hear(events: readonly MarketEvent[], trading: Trading): void {
    if (this.replies.hasDropCopy) for (const event of events) this.hearForDropCopy(event, trading.day.member);
    if (this.outstanding.size === 0) return;
    const lives = new Map<string, MarketEvent[]>();
    const steps: [FixOrder, MarketEvent[], number][] = [];
    for (const event of events) if (event.type === 'parent') this.adoptBracket(event);
    for (const event of [...events, ...asOrderEvents(events, trading, (id) => this.outstanding.get(id))]) {
      for (const id of idsIn(event)) {
        const order = id === null ? undefined : this.outstanding.get(id);
        if (!order) continue;
        const life = lives.get(order.id) ?? [];
        lives.set(order.id, life);
        steps.push([order, life, life.push(event) - 1]);
      }
    }
    for (const [order, life, index] of steps) {
      this.changes.tell(order, life, index);
      this.keep(order);
      if (index === life.length - 1 && order.compId !== TERMINAL)
        trading.ledger.restate(order.id, order.quantity - (order.filledEarlier ?? 0));
    }
  }

  private hearForDropCopy(event: MarketEvent, member: number): void {
    if ((event.type === 'accepted' || event.type === 'rejected') && !this.isReported(event.request))
      this.keep(terminalOrder(event.request));
    if (event.type !== 'trade') return;
    for (const { id, broker, side } of [event.buyer, event.seller])
      if (id === null && broker === member) this.changes.traded(dealerOrder(event.symbol, side, event.quantity), event);
  }

  /** The children of a client's parent are reported as that parent. */
  private isReported({ id, parent = '' }: OrderRequest): boolean {
    return this.outstanding.has(id) || this.outstanding.has(parent);
  }

  private adoptBracket({ command }: ParentEvent): void {
    const entry = command.type === 'parent' && command.exit ? this.outstanding.get(command.exit.of) : undefined;
    if (command.type !== 'parent' || !entry) return;
    let clOrdId = `${entry.clOrdId}.exit`;
    while (this.store.orderIdOf(entry.compId, clOrdId) !== undefined) clOrdId += '+';
    this.store.addClientId(entry.compId, clOrdId, command.id);
    entry.bracket = command.id;
    this.keep(bracketOrder(entry, command, clOrdId));
  }

  private follow(order: FixOrder): void {
    const before = this.outstanding.size;
    if (isOutstanding(order)) this.outstanding.set(order.id, order);
    else this.outstanding.delete(order.id);
    const count = this.countOf(order.compId) + this.outstanding.size - before;
    if (count > 0) this.counts.set(order.compId, count);
    else this.counts.delete(order.compId);
  }
}
