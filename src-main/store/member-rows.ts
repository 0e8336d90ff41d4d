import type { MemberFill, MemberOrder } from '../../shared/accounts/member.ts';
import { isBefore, type Instant } from '../../shared/market/day.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { Nbbo } from '../../shared/market/quotes.ts';
import { orderAfter } from './order-history.ts';
import { PackedList } from './packed-list.ts';
import type { Statements } from './statements.ts';

/** An event of the member's, numbered from 1. A trade between two of its orders is stored once for each. */
export interface MemberEvent extends Instant {
  readonly number: number;
  /** Null for a trade as the odd-lot dealer. */
  readonly orderId: string | null;
  readonly event: MarketEvent;
}

export type StoredEvent = readonly [position: number, orderId: string | null, event: MarketEvent];
export type FillTerms = Pick<
  MemberFill,
  'kind' | 'symbol' | 'side' | 'venue' | 'liquidity' | 'mark' | 'rule' | 'account' | 'accountName'
>;

export interface EventsRow {
  readonly first_event: number;
  /** JSON: the number of each of the order's events, less that of its first. */
  readonly events: string;
}

interface OrderRow extends EventsRow {
  readonly number: number;
  readonly last_event: number;
  readonly finished: number | null;
  readonly working: string | null;
}

type FillRow = Omit<MemberFill, keyof FillTerms | 'nbbo'> & Nbbo & { readonly terms: string };

const ORDERS = `SELECT number, first_event, last_event, events, finished, state AS working
  FROM member_orders LEFT JOIN member_working USING (number)`;
const FILLS = `SELECT fill.number, time, id AS orderId, fill.quantity, fill.price, bid, ask, fee, improvement, contra,
  shared.terms FROM member_fills AS fill JOIN member_terms AS shared ON shared.number = fill.terms
  LEFT JOIN member_orders ON member_orders.number = order_number`;
/** Picks the orders that have an event after `@after`, up to and including `@last`. */
const TOUCHED = `number IN (SELECT number FROM member_orders WHERE last_event > @after AND first_event <= @last)
  AND (last_event <= @last OR first_event > @after OR EXISTS
    (SELECT 1 FROM json_each(events) WHERE first_event + value > @after AND first_event + value <= @last))`;

const MOST_EARLIER_ORDERS = 20_000;

export function eventNumbers({ first_event, events }: EventsRow): number[] {
  return (JSON.parse(events) as number[]).map((offset) => first_event + offset);
}

/** The member's committed orders, events and fills: as they stand, or as they stood at an instant. */
export class MemberRows {
  protected readonly sql: Statements;
  protected readonly events: PackedList<StoredEvent>;
  protected readonly finishedOrders: PackedList<MemberOrder>;
  /** Orders as they stood after an event of their own, by its number. Seek after seek asks for those that rested long. */
  private readonly earlier = new Map<number, MemberOrder>();

  constructor(sql: Statements) {
    this.sql = sql;
    this.events = new PackedList(sql, 'member_event_list');
    this.finishedOrders = new PackedList(sql, 'member_order_list');
  }

  orders(upTo?: Instant): MemberOrder[] {
    const last = this.lastEvent(upTo);
    return this.ordersWhere(last, 'first_event <= ?', last);
  }

  order(id: string, upTo?: Instant): MemberOrder | null {
    const last = this.lastEvent(upTo);
    return this.ordersWhere(last, 'id = ? AND first_event <= ?', id, last)[0] ?? null;
  }

  workingOrders(): MemberOrder[] {
    return this.ordersWhere(Infinity, 'number IN (SELECT number FROM member_working)');
  }

  orderEvents(id: string, upTo?: Instant): MarketEvent[] {
    const row = this.eventsRow(id);
    return row ? this.numbersUpTo(row, this.lastEvent(upTo)).map((number) => this.eventAt(number).event) : [];
  }

  fills(upTo?: Instant): MemberFill[] {
    return this.fillsBetween(0, this.lastEvent(upTo));
  }

  get counts(): { orders: number; fills: number } {
    return {
      orders: this.sql.number('SELECT max(number) AS n FROM member_orders'),
      fills: this.sql.number('SELECT max(number) AS n FROM member_fills'),
    };
  }

  /** How many there were after this event. */
  countsAfter(event: number): { orders: number; fills: number } {
    const latest = (rows: string): number =>
      this.sql.number(`SELECT number AS n FROM ${rows} number DESC LIMIT 1`, event);
    return {
      orders: latest('member_orders WHERE first_event <= ? ORDER BY'),
      fills: latest('member_fills WHERE event <= ? ORDER BY event DESC,'),
    };
  }

  /** Zero if it is not the member's. Parent orders count too, which have events but no row among the orders. */
  firstEventOf(id: string): number {
    return this.sql.number(
      `SELECT first_event AS n FROM member_orders WHERE id = @id
       UNION ALL SELECT first_event FROM member_parents WHERE id = @id`,
      { id },
    );
  }

  isOwn(id: string): boolean {
    return this.firstEventOf(id) > 0;
  }

  /** The symbol of an order that anyone but the crowd has entered; null if the id is unused. */
  symbolOfOrder(id: string): string | null {
    return this.sql.first(
      ({ symbol }: { symbol: string }) => symbol,
      `SELECT shared.terms ->> 'symbol' AS symbol FROM member_orders
       JOIN member_terms AS shared ON shared.number = member_orders.terms WHERE id = @id
       UNION ALL SELECT symbol FROM other_orders WHERE id = @id`,
      { id },
    );
  }

  /** The number of the member's last event at or before an instant; zero if there is none. */
  lastEvent(upTo?: Instant): number {
    let [low, high] = [0, this.events.length];
    if (!upTo) return high;
    // A search by halves, which starts at the end since the present is asked for most.
    for (let next = high; low < high; next = Math.ceil((low + high) / 2)) {
      if (isBefore(upTo, this.eventAt(next))) high = next - 1;
      else low = next;
    }
    return low;
  }

  /** Here and below, `after` is left out and `last` is included. */
  eventsBetween(after: number, last: number): MemberEvent[] {
    return Array.from({ length: Math.max(0, last - after) }, (_, index) => this.eventAt(after + index + 1));
  }

  fillsBetween(after: number, last: number): MemberFill[] {
    const parsed = new Map<string, FillTerms>();
    const read = ({ bid, ask, terms, ...fill }: FillRow): MemberFill => {
      const shared = parsed.get(terms) ?? (JSON.parse(terms) as FillTerms);
      parsed.set(terms, shared);
      return Object.assign(fill, shared, { nbbo: { bid, ask } });
    };
    return this.sql.all(read, `${FILLS} WHERE event > ? AND event <= ? ORDER BY event, fill.number`, after, last);
  }

  /** The orders that these events touched, as they stood after event `asOf`. */
  ordersBetween(after: number, last: number, asOf: number): MemberOrder[] {
    return this.ordersWhere(asOf, TOUCHED, { after, last });
  }

  /**
   * The orders to put right when a reader goes from one event to another, either way, as they stood after the second.
   * One that was entered and finished between the two is left out, since it stands as it does in the present.
   */
  ordersChanged(from: number, to: number): MemberOrder[] {
    const where = `first_event <= @to AND (first_event <= @from OR last_event > @to) AND ${TOUCHED}`;
    return this.ordersWhere(to, where, { from, to, after: Math.min(from, to), last: Math.max(from, to) });
  }

  instantOfOrder(id: string): Instant | null {
    return this.instantOf(this.firstEventOf(id));
  }

  instantOfFill(number: number): Instant | null {
    return this.instantOf(this.sql.number('SELECT event AS n FROM member_fills WHERE number = ?', number));
  }

  /** The instant of the member's nearest event strictly before or after another, in one symbol if it is named. */
  instantBeside(from: Instant, direction: 'forward' | 'back', symbol: string | null): Instant | null {
    const { events } = this;
    const { length } = events;
    const step = direction === 'forward' ? 1 : -1;
    const start = step > 0 ? this.lastEvent(from) + 1 : this.lastEvent({ ...from, time: from.time - 1 });
    const quoted = JSON.stringify(symbol);
    for (let number = start; number >= 1 && number <= length; number += step) {
      if (symbol === null || (events.textAt(number).includes(quoted) && this.eventAt(number).event.symbol === symbol))
        return this.instantOf(number);
    }
    return null;
  }

  protected eventsRow(id: string): EventsRow | null {
    return this.sql.first((row: EventsRow) => row, 'SELECT first_event, events FROM member_orders WHERE id = ?', id);
  }

  protected ordersWhere(last: number, where: string, ...values: unknown[]): MemberOrder[] {
    const read = (row: OrderRow): MemberOrder | null => {
      if (row.last_event > last) return this.earlierOrder(row, last);
      return row.working ? (JSON.parse(row.working) as MemberOrder) : this.finishedOrders.at(row.finished ?? 0);
    };
    return this.sql.all(read, `${ORDERS} WHERE ${where} ORDER BY number`, ...values).filter((order) => order !== null);
  }

  private eventAt(number: number): MemberEvent {
    const [position, orderId, event] = this.events.at(number);
    return { number, position, time: event.time, orderId, event };
  }

  private instantOf(number: number): Instant | null {
    if (number === 0) return null;
    const { time, position } = this.eventAt(number);
    return { time, position };
  }

  private earlierOrder(row: OrderRow, last: number): MemberOrder | null {
    const { earlier } = this;
    const numbers = this.numbersUpTo(row, last);
    const key = numbers.at(-1) ?? 0;
    const order =
      earlier.get(key) ??
      numbers.reduce<MemberOrder | null>(
        (before, each) => orderAfter(before, this.eventAt(each).event, row.number),
        null,
      );
    if (earlier.size >= MOST_EARLIER_ORDERS) earlier.clear();
    if (order) earlier.set(key, order);
    return order;
  }

  private numbersUpTo(row: EventsRow, last: number): number[] {
    return this.sql.reading(() => eventNumbers(row)).filter((number) => number <= last);
  }
}
