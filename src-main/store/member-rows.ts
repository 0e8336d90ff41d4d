import type { MemberFill, MemberOrder } from '../../shared/accounts/member.ts';
import type { Instant } from '../../shared/market/day.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { Nbbo } from '../../shared/market/quotes.ts';
import { orderAfter } from './order-history.ts';
import type { Statements } from './statements.ts';

/** An event of the member's, numbered from 1. A trade between two of its orders is stored once for each. */
export interface MemberEvent extends Instant {
  readonly number: number;
  /** Null for a trade as the odd-lot dealer. */
  readonly orderId: string | null;
  readonly event: MarketEvent;
}

interface OrderRow {
  readonly number: number;
  readonly id: string;
  readonly last_event: number;
  readonly state: string;
}

const EVENTS = 'SELECT number, position, time, order_id AS orderId, event FROM member_events';
const ORDERS = 'SELECT number, id, last_event, state FROM member_orders';
const FILLS = `SELECT number, time, order_id AS orderId, kind, symbol, side, venue, quantity, price, liquidity, mark, rule,
  bid, ask, fee, improvement, contra, account, account_name AS accountName FROM member_fills`;

const EVERYTHING = Number.MAX_SAFE_INTEGER;

function readEvent(row: Omit<MemberEvent, 'event'> & { event: string }): MemberEvent {
  return { ...row, event: JSON.parse(row.event) as MarketEvent };
}

function readFill({ bid, ask, ...fill }: Omit<MemberFill, 'nbbo'> & Nbbo): MemberFill {
  return { ...fill, nbbo: { bid, ask } };
}

/** The member's committed orders, events and fills: as they stand, or as they stood at an instant. */
export class MemberRows {
  protected readonly sql: Statements;

  constructor(sql: Statements) {
    this.sql = sql;
  }

  orders(upTo?: Instant): MemberOrder[] {
    const last = this.lastEvent(upTo);
    return this.ordersWhere(last, 'first_event <= ? ORDER BY number', last);
  }

  order(id: string, upTo?: Instant): MemberOrder | null {
    const last = this.lastEvent(upTo);
    return this.ordersWhere(last, 'id = ? AND first_event <= ?', id, last)[0] ?? null;
  }

  workingOrders(): MemberOrder[] {
    return this.ordersWhere(EVERYTHING, 'working ORDER BY number');
  }

  orderEvents(id: string, upTo?: Instant): MarketEvent[] {
    return this.historyOf(id, this.lastEvent(upTo));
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

  /** Parent orders count too, which have events but no row among the orders. */
  isOwn(id: string): boolean {
    return this.sql.number('SELECT number AS n FROM member_events WHERE order_id = ? LIMIT 1', id) > 0;
  }

  /** The symbol of an order that anyone but the crowd has entered; null if the id is unused. */
  symbolOfOrder(id: string): string | null {
    return this.sql.first(
      ({ symbol }: { symbol: string }) => symbol,
      `SELECT state ->> '$.request.symbol' AS symbol FROM member_orders WHERE id = ?
       UNION ALL SELECT symbol FROM other_orders WHERE id = ?`,
      id,
      id,
    );
  }

  /** The number of the member's last event at or before an instant; zero if there is none. */
  lastEvent(upTo: Instant = { position: EVERYTHING, time: 0 }): number {
    return this.sql.number(
      `SELECT number AS n FROM member_events WHERE (position, time) <= (?, ?)
       ORDER BY position DESC, time DESC, number DESC LIMIT 1`,
      upTo.position,
      upTo.time,
    );
  }

  /** Here and below, `after` is left out and `last` is included. */
  eventsBetween(after: number, last: number): MemberEvent[] {
    return this.sql.all(readEvent, `${EVENTS} WHERE number > ? AND number <= ? ORDER BY number`, after, last);
  }

  fillsBetween(after: number, last: number): MemberFill[] {
    return this.sql.all(readFill, `${FILLS} WHERE event > ? AND event <= ? ORDER BY event, number`, after, last);
  }

  /** The orders that these events touched, as they stood after event `asOf`. */
  ordersBetween(after: number, last: number, asOf: number): MemberOrder[] {
    const touched = 'id IN (SELECT order_id FROM member_events WHERE number > ? AND number <= ?) ORDER BY number';
    return this.ordersWhere(asOf, touched, after, last);
  }

  instantOfOrder(id: string): Instant | null {
    return this.instantOf('SELECT min(number) AS n FROM member_events WHERE order_id = ?', id);
  }

  instantOfFill(number: number): Instant | null {
    return this.instantOf('SELECT event AS n FROM member_fills WHERE number = ?', number);
  }

  /** The instant of the member's nearest event strictly before or after another, in one symbol if it is named. */
  instantBeside(from: Instant, direction: 'forward' | 'back', symbol: string | null): Instant | null {
    const [beyond, order] = direction === 'forward' ? ['>', 'ASC'] : ['<', 'DESC'];
    return this.instantOf(
      `SELECT number AS n FROM member_events WHERE (position, time) ${beyond} (?, ?)
       AND (? IS NULL OR event ->> 'symbol' = ?) ORDER BY position ${order}, time ${order} LIMIT 1`,
      from.position,
      from.time,
      symbol,
      symbol,
    );
  }

  private instantOf(query: string, ...values: unknown[]): Instant | null {
    const number = this.sql.number(query, ...values);
    return this.sql.first((row: Instant) => row, 'SELECT time, position FROM member_events WHERE number = ?', number);
  }

  private historyOf(id: string, last: number): MarketEvent[] {
    const rows = this.sql.all(readEvent, `${EVENTS} WHERE order_id = ? AND number <= ? ORDER BY number`, id, last);
    return rows.map(({ event }) => event);
  }

  protected ordersWhere(last: number, where: string, ...values: unknown[]): MemberOrder[] {
    const read = ({ number, id, last_event, state }: OrderRow): MemberOrder | null =>
      last_event <= last
        ? (JSON.parse(state) as MemberOrder)
        : this.historyOf(id, last).reduce<MemberOrder | null>((order, event) => orderAfter(order, event, number), null);
    return this.sql.all(read, `${ORDERS} WHERE ${where}`, ...values).filter((order) => order !== null);
  }
}
