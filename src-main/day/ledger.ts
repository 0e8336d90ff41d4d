import { accountOfFill } from '../../shared/accounts/account.ts';
import { fillOf } from '../../shared/accounts/fills.ts';
import { addToHoldings, carriedHoldings, type Holding, type Holdings } from '../../shared/accounts/holdings.ts';
import type { MemberFill, MemberOrder } from '../../shared/accounts/member.ts';
import type { MarketEvent, Party, Trade } from '../../shared/market/events.ts';
import { isWorking, type OrderRequest } from '../../shared/market/orders.ts';
import type { NewParent } from '../../shared/market/parents.ts';
import type { DayStore } from '../store/day-store.ts';
import type { MemberEvent } from '../store/member-rows.ts';
import { orderAfter } from '../store/order-history.ts';
import { isOwnOrder } from './ids.ts';
import { publicBroker } from './tape.ts';

const ROLES = ['buyer', 'seller'] as const;

/** Picks the member's events out of the market's, and turns them into rows. It holds only what is working or unsaved. */
export class Ledger {
  private readonly store: DayStore;
  /** Null between an order's entry and its first event. */
  private readonly orders = new Map<string, MemberOrder | null>();
  private readonly changed = new Set<string>();
  private readonly others = new Map<string, { symbol: string; position: number }>();
  /** The member's parent orders since the day was opened. The file knows the earlier ones. */
  private readonly parents = new Set<string>();
  private events: MemberEvent[] = [];
  private fills: { fill: MemberFill; event: number }[] = [];
  private held: Map<string, Holding> | null = null;
  private readonly counts: { orders: number; fills: number; events: number };

  constructor(store: DayStore) {
    this.store = store;
    this.counts = { ...store.counts, events: store.lastEvent() };
    for (const order of store.workingOrders()) this.orders.set(order.request.id, order);
  }

  get unsaved(): number {
    return this.events.length + this.others.size;
  }

  get orderCount(): number {
    return this.counts.orders;
  }

  /** Added up from the file when first wanted, and kept up from then on. */
  get holdings(): Holdings {
    if (this.held) return this.held;
    this.held = carriedHoldings(this.store.day.carried?.positions);
    for (const fill of [...this.store.fills(), ...this.fills.map((each) => each.fill)]) this.hold(fill);
    return this.held;
  }

  working(): MemberOrder[] {
    return [...this.orders.values()].filter((order) => order !== null).filter(({ status }) => isWorking(status));
  }

  /** Known for as long as the order is working or unsaved. */
  parentOf(id: string): string | undefined {
    return this.orders.get(id)?.request.parent;
  }

  symbolOfOrder(id: string): string | null {
    return this.orders.get(id)?.request.symbol ?? this.others.get(id)?.symbol ?? this.store.symbolOfOrder(id);
  }

  readonly isOwn = ({ id, broker }: Party): boolean =>
    id === null ? broker === this.store.day.member : this.orders.has(id);

  /** Notes an order that is not the crowd's, before its events. */
  enter(request: OrderRequest | NewParent, own: boolean, position: number): void {
    const { id, symbol } = request;
    if (request.type === 'parent' && own) this.parents.add(id);
    // A parent is no order of the market's, so the file keeps only its id and its events.
    if (request.type !== 'parent' && own) this.orders.set(id, null);
    else this.others.set(id, { symbol, position });
  }

  /** FIX lowers an order's quantity when shares are taken out and the rest stands, and its row must say the same. */
  restate(id: string, quantity: number): void {
    const order = this.orders.get(id);
    if (!order || order.quantity === quantity) return;
    const filled = order.filled === quantity && !isWorking(order.status);
    this.orders.set(id, { ...order, quantity, status: filled ? 'filled' : order.status });
    this.changed.add(id);
  }

  /** Returns whether the event is the member's. */
  hear(event: MarketEvent, position: number): boolean {
    if (event.type === 'trade') return this.hearTrade(event, position);
    const rowless = event.type === 'refused' || event.type === 'parent';
    if ((!rowless && this.orders.size === 0) || !('id' in event) || event.id === null) return false;
    if (!this.orders.has(event.id) && !(rowless && this.owns(event.id))) return false;
    this.record(event.id, event, position);
    return true;
  }

  save(): void {
    const { store } = this;
    const orders = [...this.changed].flatMap((id) => this.orders.get(id) ?? []);
    store.saveMember({ events: this.events, orders, fills: this.fills });
    for (const [id, { symbol, position }] of this.others) store.saveOtherOrder(id, symbol, position);
    for (const { request, status } of orders) if (!isWorking(status)) this.orders.delete(request.id);
    this.events = [];
    this.fills = [];
    this.others.clear();
    this.changed.clear();
  }

  owns(id: string): boolean {
    return this.parents.has(id) || isOwnOrder(this.store, id);
  }

  private hearTrade(trade: Trade, position: number): boolean {
    if (!this.isOwn(trade.buyer) && !this.isOwn(trade.seller)) return false;
    const roles = ROLES.filter((role) => this.isOwn(trade[role]));
    for (const id of new Set(roles.map((role) => trade[role].id))) this.record(id, trade, position);
    for (const role of roles) {
      const { id } = trade[role];
      const request = id === null ? undefined : this.orders.get(id)?.request;
      const fill: MemberFill = {
        ...fillOf(trade, role, this.store.day.setup.fees),
        number: ++this.counts.fills,
        kind: request?.kind ?? 'dealer',
        contra: publicBroker(trade[role === 'buyer' ? 'seller' : 'buyer']),
        ...accountOfFill(this.store.day.accounts, request, trade[role].side),
      };
      this.fills.push({ fill, event: this.counts.events });
      this.hold(fill);
    }
    return true;
  }

  private hold(fill: MemberFill): void {
    const requestOf = (id: string): OrderRequest | undefined => (this.orders.get(id) ?? this.store.order(id))?.request;
    if (this.held) addToHoldings(this.held, this.store.day.accounts, fill, requestOf);
  }

  private record(orderId: string | null, event: MarketEvent, position: number): void {
    this.events.push({ number: ++this.counts.events, position, time: event.time, orderId, event });
    if (orderId === null || event.type === 'refused' || event.type === 'parent') return;
    const before = this.orders.get(orderId) ?? null;
    this.orders.set(orderId, orderAfter(before, event, before?.number ?? ++this.counts.orders));
    this.changed.add(orderId);
  }
}
