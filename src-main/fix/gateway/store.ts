import type { Database, Statement } from 'better-sqlite3';
import { HOUR_MS } from '../../../shared/market/time.ts';
import type { Check, Shown } from '../../../shared/protocol/fix.ts';
import { FIX_FORMAT } from '../../store/migrations.ts';
import { PackedList } from '../../store/packed-list.ts';
import { Statements } from '../../store/statements.ts';
import { termsNumber } from '../../store/terms.ts';
import { CANADIAN_TAGS } from '../codec/canadian-tags.ts';
import { fromWire, type OutgoingField } from '../codec/message.ts';
import type { Utc } from '../codec/timestamps.ts';
import { isOutstanding, type FixOrder } from './fix-order.ts';

/** A report that was sent follows the sessions into later days for this long. One never sent always does. */
const RESEND_MS = 7 * 24 * HOUR_MS;

const SEQUENCES = 'SELECT comp_id compId, next_in nextIn, next_out nextOut, began FROM fix_sessions';

export interface Sequence {
  readonly compId: string;
  nextIn: number;
  nextOut: number;
  /** When the numbers were last at 1; zero if that was in another trading day. */
  began: Utc;
}

export interface StoredMessage {
  readonly seq: number;
  readonly type: string;
  readonly time: Utc;
  /** The fields after the header, as wire text. */
  readonly body: string;
}

/** What is known of a stored message's way to its client. */
export const DELIVERY = { Received: 0, Unsent: 1, InDoubt: 2 } as const;
export type Delivery = (typeof DELIVERY)[keyof typeof DELIVERY];

/** The first answer to a request, where the order's status would not repeat it. */
export interface Answer {
  readonly type: string;
  readonly fields: readonly OutgoingField[];
}

/** Its `message` is a number in `fix_message_list`. */
interface MessageRow {
  readonly comp_id: string;
  readonly seq: number;
  readonly message: number;
  readonly delivery: Delivery;
}

type MessageList = PackedList<Omit<StoredMessage, 'seq'>>;

interface State {
  readonly day: string;
  readonly executions: number;
}

function stateIn(db: Database): State | undefined {
  return db.prepare<[], State>('SELECT day, executions FROM fix_state').get();
}

function outstandingIn(db: Database): FixOrder[] {
  const rows = db.prepare<[], string>('SELECT state FROM fix_outstanding ORDER BY rowid').pluck().all();
  return rows.map((state) => JSON.parse(state) as FixOrder);
}

/**
 * The gateway's tables, which live in the trading day's file so that a report commits with its fill.
 * Changes wait in memory for `save`, which the host calls inside that transaction.
 */
export class FixStore {
  readonly db: Database;
  /** The orders that were working in the day that this one has taken over from. */
  readonly leftBehind: readonly FixOrder[];
  /** Whether the sessions have been in another day since this one last ran. */
  readonly tookOver: boolean;
  /** The id of the day that it has taken over from, if this one has never run before. */
  readonly begunFrom: string | null;
  private executions: number;
  private writes: (() => void)[] = [];
  private readonly statements: Statements;
  private readonly messageList: MessageList;
  private readonly finishedOrders: PackedList<FixOrder>;
  private readonly changedSequences = new Map<string, Sequence>();
  private readonly changedOrders = new Map<string, FixOrder>();
  private readonly newClientIds = new Map<string, string | null>();
  private readonly newAnswers = new Map<string, Answer>();
  private readonly checklists = new Map<string, Map<Check, Shown>>();

  /** Sessions move on from the `previous` day. Orders and their ClOrdIDs stay with the day that holds them. */
  constructor(db: Database, day: string, previous: Database | null, now: Utc) {
    this.db = db;
    this.statements = new Statements(db, db.name);
    this.messageList = new PackedList(this.statements, 'fix_message_list');
    this.finishedOrders = new PackedList(this.statements, 'fix_order_list');
    const own = stateIn(db);
    const before = previous ? stateIn(previous) : undefined;
    if (own?.day !== day) {
      db.exec(`DELETE FROM fix_outstanding; DELETE FROM fix_order_list; DELETE FROM fix_client_ids; DELETE FROM fix_answers;
        DELETE FROM fix_order_ids WHERE tags IS NULL OR id NOT IN (SELECT id FROM member_orders);
        UPDATE fix_order_ids SET finished = NULL`);
    }
    this.tookOver = before !== undefined && before.day !== day;
    this.begunFrom = own ? null : (before?.day ?? null);
    this.leftBehind = previous && this.tookOver ? outstandingIn(previous) : [];
    if (previous && this.tookOver) this.takeSessionsFrom(previous, now);
    this.executions = Math.max(own?.executions ?? 0, before?.executions ?? 0);
    db.exec('DELETE FROM fix_state');
    this.sql('INSERT INTO fix_state VALUES (?, ?, ?)').run(FIX_FORMAT, day, this.executions);
  }

  save(now: Utc): void {
    for (const write of this.writes) write();
    for (const { compId, nextIn, nextOut, began } of this.changedSequences.values())
      this.sql('REPLACE INTO fix_sessions VALUES (?, ?, ?, ?, ?)').run(compId, nextIn, nextOut, now, began);
    for (const order of this.changedOrders.values()) this.saveOrder(order);
    if (this.writes.length > 0) this.sql('UPDATE fix_state SET executions = ?').run(this.executions);
    this.writes = [];
    for (const changes of [this.changedSequences, this.changedOrders, this.newClientIds, this.newAnswers])
      changes.clear();
  }

  nextExecId(): string {
    return `E${++this.executions}`;
  }

  sequence(compId: string): Sequence {
    const stored = (): unknown => this.sql(`${SEQUENCES} WHERE comp_id = ?`).get(compId);
    return (
      this.changedSequences.get(compId) ??
      (stored() as Sequence | undefined) ?? { compId, nextIn: 1, nextOut: 1, began: 0 }
    );
  }

  latestSequences(count: number): Sequence[] {
    return this.sql(`${SEQUENCES} ORDER BY used DESC LIMIT ?`).all(count) as Sequence[];
  }

  putSequence(sequence: Sequence): void {
    this.changedSequences.set(sequence.compId, sequence);
  }

  addMessage(compId: string, message: StoredMessage, delivery: Delivery): void {
    this.writes.push(() => {
      this.saveMessage(compId, message, delivery);
    });
  }

  /** With `only`, it leaves alone the messages of which something else is known. */
  markMessages(compId: string, from: number, to: number, delivery: Delivery, only: Delivery | null = null): void {
    this.later(
      `UPDATE fix_messages SET delivery = ? WHERE comp_id = ? AND seq BETWEEN ? AND ? AND delivery != ?
       AND delivery = coalesce(?, delivery)`,
      ...[delivery, compId, from, to, delivery, only],
    );
  }

  /** Only what has been saved. */
  messages(compId: string, from: number, to: number, count: number): StoredMessage[] {
    return this.messagesWhere('comp_id = ? AND seq BETWEEN ? AND ? ORDER BY seq LIMIT ?', compId, from, to, count);
  }

  /** Forgets a session's saved messages, and returns those that its client is not known to have. */
  clearMessages(compId: string): (StoredMessage & { delivery: Delivery })[] {
    this.later('DELETE FROM fix_messages WHERE comp_id = ?', compId);
    return this.messagesWhere('comp_id = ? AND delivery ORDER BY seq', compId);
  }

  outstandingOrders(): FixOrder[] {
    return outstandingIn(this.db);
  }

  order(id: string): FixOrder | undefined {
    const changed = this.changedOrders.get(id);
    if (changed) return changed;
    const state = this.sql('SELECT state FROM fix_outstanding WHERE id = ?').pluck().get(id) as string | undefined;
    if (state !== undefined) return JSON.parse(state) as FixOrder;
    const finished = this.statements.number('SELECT finished AS n FROM fix_order_ids WHERE id = ?', id);
    return finished === 0 ? undefined : this.finishedOrders.at(finished);
  }

  putOrder(order: FixOrder): void {
    this.changedOrders.set(order.id, order);
  }

  /** Keeps an order's Canadian tags for the view `order_tags`. */
  putTags({ id, echo }: FixOrder): void {
    const tags = echo.filter(([tag]) => CANADIAN_TAGS.includes(tag));
    if (tags.length === 0) return;
    const terms = Object.fromEntries(tags.map(([tag, value]) => [tag, fromWire(String(value))]));
    const query = 'INSERT INTO fix_order_ids (id, tags) VALUES (?, ?) ON CONFLICT DO UPDATE SET tags = excluded.tags';
    this.writes.push(() => this.sql(query).run(id, termsNumber(this.statements, terms)));
  }

  /** The order that a ClOrdID belongs to; null if it was used for no order, and undefined if it is unused. */
  orderIdOf(compId: string, clOrdId: string): string | null | undefined {
    const key = `${compId} ${clOrdId}`;
    if (this.newClientIds.has(key)) return this.newClientIds.get(key);
    return this.sql('SELECT order_id FROM fix_client_ids WHERE comp_id = ? AND cl_ord_id = ?')
      .pluck()
      .get(compId, clOrdId) as string | null | undefined;
  }

  addClientId(compId: string, clOrdId: string, orderId: string | null): void {
    this.newClientIds.set(`${compId} ${clOrdId}`, orderId);
    this.later('INSERT INTO fix_client_ids VALUES (?, ?, ?)', compId, clOrdId, orderId);
  }

  answer(compId: string, clOrdId: string): Answer | undefined {
    const query = 'SELECT type, fields FROM fix_answers WHERE comp_id = ? AND cl_ord_id = ?';
    const row = this.sql(query).get(compId, clOrdId) as { type: string; fields: string } | undefined;
    return row
      ? { type: row.type, fields: JSON.parse(row.fields) as OutgoingField[] }
      : this.newAnswers.get(`${compId} ${clOrdId}`);
  }

  addAnswer(compId: string, clOrdId: string, answer: Answer): void {
    this.newAnswers.set(`${compId} ${clOrdId}`, answer);
    this.later(
      'REPLACE INTO fix_answers VALUES (?, ?, ?, ?)',
      compId,
      clOrdId,
      answer.type,
      JSON.stringify(answer.fields),
    );
  }

  checks(compId: string): ReadonlyMap<Check, Shown> {
    return this.checklist(compId);
  }

  addCheck(compId: string, check: Check, shown: Shown): void {
    this.checklist(compId).set(check, shown);
    this.later('REPLACE INTO fix_checks VALUES (?, ?, ?, ?)', compId, check, shown.time, shown.evidence);
  }

  clearChecks(compId: string): void {
    this.checklist(compId).clear();
    this.later('DELETE FROM fix_checks WHERE comp_id = ?', compId);
  }

  private checklist(compId: string): Map<Check, Shown> {
    let checks = this.checklists.get(compId);
    if (checks) return checks;
    const rows = this.sql('SELECT item, time, evidence FROM fix_checks WHERE comp_id = ?').all(compId);
    checks = new Map((rows as (Shown & { item: Check })[]).map(({ item, ...shown }) => [item, shown]));
    this.checklists.set(compId, checks);
    return checks;
  }

  /** An outstanding order changes often, so only a finished one is compressed. */
  private saveOrder(order: FixOrder): void {
    const { id } = order;
    if (isOutstanding(order)) {
      const query = 'INSERT INTO fix_outstanding VALUES (?, ?) ON CONFLICT DO UPDATE SET state = excluded.state';
      this.sql(query).run(id, JSON.stringify(order));
      return;
    }
    this.sql('DELETE FROM fix_outstanding WHERE id = ?').run(id);
    this.sql(
      'INSERT INTO fix_order_ids (id, finished) VALUES (?, ?) ON CONFLICT DO UPDATE SET finished = excluded.finished',
    ).run(id, this.finishedOrders.push(order));
  }

  private saveMessage(compId: string, { seq, type, time, body }: StoredMessage, delivery: Delivery): void {
    const values = [compId, seq, this.messageList.push({ type, time, body }), delivery];
    this.sql('REPLACE INTO fix_messages VALUES (?, ?, ?, ?)').run(values);
  }

  private messagesWhere(where: string, ...values: unknown[]): (StoredMessage & { delivery: Delivery })[] {
    const rows = this.sql(`SELECT * FROM fix_messages WHERE ${where}`).all(values) as MessageRow[];
    return rows.map(({ seq, message, delivery }) => ({ ...this.messageList.at(message), seq, delivery }));
  }

  private takeSessionsFrom(previous: Database, now: Utc): void {
    this.db.exec(
      'DELETE FROM fix_sessions; DELETE FROM fix_messages; DELETE FROM fix_message_list; DELETE FROM fix_checks',
    );
    for (const row of previous.prepare('SELECT * FROM fix_checks').raw().iterate())
      this.sql('INSERT INTO fix_checks VALUES (?, ?, ?, ?)').run(row);
    for (const row of previous.prepare('SELECT comp_id, next_in, next_out, used FROM fix_sessions').raw().iterate())
      this.sql('INSERT INTO fix_sessions VALUES (?, ?, ?, ?, 0)').run(row);
    const list: MessageList = new PackedList(new Statements(previous, previous.name), 'fix_message_list');
    const rows = previous.prepare<[], MessageRow>('SELECT * FROM fix_messages ORDER BY message');
    for (const { comp_id, seq, message: number, delivery } of rows.iterate()) {
      const message = { ...list.at(number), seq };
      if (delivery === DELIVERY.Unsent || message.time > now - RESEND_MS) this.saveMessage(comp_id, message, delivery);
    }
  }

  private later(source: string, ...values: readonly (string | number | null)[]): void {
    this.writes.push(() => this.sql(source).run(values));
  }

  private sql(source: string): Statement {
    return this.statements.statement(source);
  }
}
