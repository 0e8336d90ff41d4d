import type { Database, Statement } from 'better-sqlite3';
import { HOUR_MS } from '../../../shared/market/time.ts';
import type { Check, Shown } from '../../../shared/protocol/fix.ts';
import { FIX_FORMAT } from '../../store/migrations.ts';
import { CANADIAN_TAGS } from '../codec/canadian-tags.ts';
import { fromWire, type Draft } from '../codec/message.ts';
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

/** What is known of a stored message's way to its client. The column is `unsent`, as format 1 named it. */
export const DELIVERY = { Received: 0, Unsent: 1, InDoubt: 2 } as const;
export type Delivery = (typeof DELIVERY)[keyof typeof DELIVERY];

/** The first answer to a request, where the order's status would not repeat it. */
export interface Answer {
  readonly type: string;
  readonly fields: readonly Draft[];
}

interface State {
  readonly day: string;
  readonly executions: number;
}

function stateIn(db: Database): State | undefined {
  return db.prepare<[], State>('SELECT day, executions FROM fix_state').get();
}

function outstandingIn(db: Database): FixOrder[] {
  const rows = db.prepare<[], string>('SELECT state FROM fix_orders WHERE outstanding ORDER BY rowid').pluck().all();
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
  private readonly statements = new Map<string, Statement>();
  private readonly changedSequences = new Map<string, Sequence>();
  private readonly changedOrders = new Map<string, FixOrder>();
  private readonly newClientIds = new Map<string, string | null>();
  private readonly newAnswers = new Map<string, Answer>();
  private readonly checklists = new Map<string, Map<Check, Shown>>();

  /** Sessions move on from the `previous` day. Orders and their ClOrdIDs stay with the day that holds them. */
  constructor(db: Database, day: string, previous: Database | null, now: Utc) {
    this.db = db;
    const own = stateIn(db);
    const before = previous ? stateIn(previous) : undefined;
    if (own?.day !== day) {
      db.exec(`DELETE FROM fix_orders; DELETE FROM fix_client_ids; DELETE FROM fix_answers;
        DELETE FROM fix_order_tags WHERE order_id NOT IN (SELECT id FROM member_orders)`);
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
    for (const order of this.changedOrders.values()) {
      this.sql(
        'INSERT INTO fix_orders VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET outstanding = excluded.outstanding, state = excluded.state',
      ).run(order.id, Number(isOutstanding(order)), JSON.stringify(order));
    }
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

  addMessage(compId: string, { seq, type, time, body }: StoredMessage, delivery: Delivery): void {
    this.later('REPLACE INTO fix_messages VALUES (?, ?, ?, ?, ?, ?)', compId, seq, type, time, body, delivery);
  }

  /** With `only`, it leaves alone the messages of which something else is known. */
  markMessages(compId: string, from: number, to: number, delivery: Delivery, only: Delivery | null = null): void {
    this.later(
      `UPDATE fix_messages SET unsent = ? WHERE comp_id = ? AND seq BETWEEN ? AND ? AND unsent != ?
       AND unsent = coalesce(?, unsent)`,
      ...[delivery, compId, from, to, delivery, only],
    );
  }

  /** Only what has been saved. */
  messages(compId: string, from: number, to: number, count: number): StoredMessage[] {
    return this.sql('SELECT * FROM fix_messages WHERE comp_id = ? AND seq BETWEEN ? AND ? ORDER BY seq LIMIT ?').all(
      compId,
      from,
      to,
      count,
    ) as StoredMessage[];
  }

  /** Forgets a session's saved messages, and returns those that its client is not known to have. */
  clearMessages(compId: string): (StoredMessage & { delivery: Delivery })[] {
    this.later('DELETE FROM fix_messages WHERE comp_id = ?', compId);
    const query = 'SELECT *, unsent AS delivery FROM fix_messages WHERE comp_id = ? AND unsent ORDER BY seq';
    return this.sql(query).all(compId) as (StoredMessage & { delivery: Delivery })[];
  }

  outstandingOrders(): FixOrder[] {
    return outstandingIn(this.db);
  }

  order(id: string): FixOrder | undefined {
    const changed = this.changedOrders.get(id);
    if (changed) return changed;
    const state = this.sql('SELECT state FROM fix_orders WHERE id = ?').pluck().get(id) as string | undefined;
    return state === undefined ? undefined : (JSON.parse(state) as FixOrder);
  }

  putOrder(order: FixOrder): void {
    this.changedOrders.set(order.id, order);
  }

  /** Keeps an order's Canadian tags for the view `order_tags`. */
  putTags({ id, echo }: FixOrder): void {
    for (const [tag, value] of echo)
      if (CANADIAN_TAGS.includes(tag))
        this.later('REPLACE INTO fix_order_tags VALUES (?, ?, ?)', id, tag, fromWire(String(value)));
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
      ? { type: row.type, fields: JSON.parse(row.fields) as Draft[] }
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

  private takeSessionsFrom(previous: Database, now: Utc): void {
    this.db.exec('DELETE FROM fix_sessions; DELETE FROM fix_messages; DELETE FROM fix_checks');
    for (const row of previous.prepare('SELECT * FROM fix_checks').raw().iterate())
      this.sql('INSERT INTO fix_checks VALUES (?, ?, ?, ?)').run(row);
    for (const row of previous.prepare('SELECT comp_id, next_in, next_out, used FROM fix_sessions').raw().iterate())
      this.sql('INSERT INTO fix_sessions VALUES (?, ?, ?, ?, 0)').run(row);
    for (const row of previous
      .prepare('SELECT * FROM fix_messages WHERE unsent = ? OR time > ?')
      .raw()
      .iterate(DELIVERY.Unsent, now - RESEND_MS))
      this.sql('INSERT INTO fix_messages VALUES (?, ?, ?, ?, ?, ?)').run(row);
  }

  private later(source: string, ...values: readonly (string | number | null)[]): void {
    this.writes.push(() => this.sql(source).run(values));
  }

  private sql(source: string): Statement {
    const statement = this.statements.get(source) ?? this.db.prepare(source);
    this.statements.set(source, statement);
    return statement;
  }
}
