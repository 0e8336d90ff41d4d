import type { MemberFill, MemberOrder } from '../../shared/accounts/member.ts';
import { isWorking } from '../../shared/market/orders.ts';
import { eventNumbers, MemberRows, type EventsRow, type FillTerms, type MemberEvent } from './member-rows.ts';
import { termsNumber } from './terms.ts';

/** What the member has done since the last commit. */
export interface MemberChanges {
  readonly events: readonly MemberEvent[];
  readonly orders: readonly MemberOrder[];
  /** Each with the number of its event. */
  readonly fills: readonly { readonly fill: MemberFill; readonly event: number }[];
}

function offsetsOf(numbers: readonly number[]): string {
  return JSON.stringify(numbers.map((number) => number - (numbers[0] ?? 0)));
}

/** Writes the member's rows. The keys of their terms are in the order that the migration to format 3 gives them. */
export class MemberWriter extends MemberRows {
  saveMember({ events, orders, fills }: MemberChanges): void {
    const histories = new Map<string, number[]>();
    for (const { number, position, orderId, event } of events) {
      this.events.push([position, orderId, event]);
      if (orderId === null) continue;
      const numbers = histories.get(orderId) ?? this.numbersOf(orderId);
      numbers.push(number);
      histories.set(orderId, numbers);
    }
    for (const order of orders) {
      const { id } = order.request;
      this.saveOrder(order, histories.get(id) ?? this.numbersOf(id));
      histories.delete(id);
    }
    // What is left changed no order: a refusal, or a parent's command.
    for (const [id, numbers] of histories) {
      if (this.eventsRow(id)) this.saveHistory(id, numbers);
      else if (!this.isOwn(id)) this.sql.run('INSERT INTO member_parents VALUES (?, ?)', id, numbers[0]);
    }
    for (const { fill, event } of fills) this.saveFill(fill, event);
  }

  /** Forgets all that came after this event. */
  protected cutMemberAt(last: number): void {
    const { sql } = this;
    const changedSince = this.ordersWhere(last, 'first_event <= ? AND last_event > ?', last, last);
    const refusedSince = sql.all(
      (row: EventsRow & { id: string }) => ({ id: row.id, numbers: eventNumbers(row) }),
      "SELECT id, first_event, events FROM member_orders WHERE last_event <= ? AND first_event + (events ->> '$[#-1]') > ?",
      last,
      last,
    );
    const kept = (numbers: readonly number[]): number[] => numbers.filter((number) => number <= last);
    const finished = sql.number('SELECT max(finished) AS n FROM member_orders WHERE last_event <= ?', last);
    sql.run('DELETE FROM member_fills WHERE event > ?', last);
    sql.run('DELETE FROM member_working WHERE number > ?', this.countsAfter(last).orders);
    sql.run('DELETE FROM member_orders WHERE first_event > ?', last);
    sql.run('DELETE FROM member_parents WHERE first_event > ?', last);
    this.events.truncate(last);
    this.finishedOrders.truncate(finished);
    for (const order of changedSince) this.saveOrder(order, kept(this.numbersOf(order.request.id)));
    for (const { id, numbers } of refusedSince) this.saveHistory(id, kept(numbers));
  }

  private numbersOf(id: string): number[] {
    const row = this.eventsRow(id);
    return row ? eventNumbers(row) : [];
  }

  private saveHistory(id: string, numbers: readonly number[]): void {
    this.sql.run('UPDATE member_orders SET events = ? WHERE id = ?', offsetsOf(numbers), id);
  }

  /** The columns are what the view `orders` needs. The whole order is kept apart, where it can be compressed. */
  private saveOrder(order: MemberOrder, numbers: readonly number[]): void {
    const { sql } = this;
    const { number, request, status, rule, entered, updated, quantity, price, filled, left } = order;
    const { id, symbol, kind, venue, broker, account, accountName = null, trader = null, instructions } = request;
    const side = request.type === 'cross' ? 'cross' : request.side;
    const terms = { symbol, side, kind, venue, status, rule, broker, account, accountName, trader, instructions };
    const finished = isWorking(status) ? null : this.finishedOrders.push(order);
    if (finished === null) sql.run('REPLACE INTO member_working VALUES (?, ?)', number, JSON.stringify(order));
    else sql.run('DELETE FROM member_working WHERE number = ?', number);
    sql.run(
      'REPLACE INTO member_orders VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)',
      ...[number, id, numbers[0], numbers.at(-1), offsetsOf(numbers), finished, termsNumber(sql, terms)],
      ...[request.parent ?? null, entered, updated, quantity, price, filled, left],
    );
  }

  private saveFill(fill: MemberFill, event: number): void {
    const { kind, symbol, side, venue, liquidity, mark, rule, account, accountName } = fill;
    const terms: FillTerms = { kind, symbol, side, venue, liquidity, mark, rule, account, accountName };
    this.sql.run(
      'INSERT INTO member_fills VALUES (?, ?, ?, (SELECT number FROM member_orders WHERE id = ?), ?, ?, ?, ?, ?, ?, ?, ?)',
      ...[fill.number, event, fill.time, fill.orderId, termsNumber(this.sql, terms), fill.quantity, fill.price],
      ...[fill.nbbo.bid, fill.nbbo.ask, fill.fee, fill.improvement, fill.contra],
    );
  }
}
