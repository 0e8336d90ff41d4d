import type { Database, Statement } from 'better-sqlite3';
import { HOUR_MS } from '../../../shared/market/time.ts';
import { FIX_FORMAT } from '../../store/migrations.ts';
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

  /** Sessions move on from the `previous` day. Orders and their ClOrdIDs stay with the day that holds them. */
  constructor(db: Database, day: string, previous: Database | null, now: Utc) {
    this.db = db;
    const own = stateIn(db);
    const before = previous ? stateIn(previous) : undefined;
    if (own?.day !== day) db.exec('DELETE FROM fix_orders; DELETE FROM fix_client_ids');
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
    for (const changes of [this.changedSequences, this.changedOrders, this.newClientIds]) changes.clear();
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

  addMessage(compId: string, { seq, type, time, body }: StoredMessage, unsent: boolean): void {
    this.later('REPLACE INTO fix_messages VALUES (?, ?, ?, ?, ?, ?)', compId, seq, type, time, body, Number(unsent));
  }

  markMessages(compId: string, from: number, to: number, unsent: boolean): void {
    const flag = Number(unsent);
    this.later(
      'UPDATE fix_messages SET unsent = ? WHERE comp_id = ? AND seq BETWEEN ? AND ? AND unsent != ?',
      flag,
      compId,
      from,
      to,
      flag,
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

  /** Forgets a session's saved messages, and returns those that never went out. */
  clearMessages(compId: string): StoredMessage[] {
    this.later('DELETE FROM fix_messages WHERE comp_id = ?', compId);
    return this.sql('SELECT * FROM fix_messages WHERE comp_id = ? AND unsent ORDER BY seq').all(
      compId,
    ) as StoredMessage[];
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

  private takeSessionsFrom(previous: Database, now: Utc): void {
    this.db.exec('DELETE FROM fix_sessions; DELETE FROM fix_messages');
    for (const row of previous.prepare('SELECT comp_id, next_in, next_out, used FROM fix_sessions').raw().iterate())
      this.sql('INSERT INTO fix_sessions VALUES (?, ?, ?, ?, 0)').run(row);
    for (const row of previous
      .prepare('SELECT * FROM fix_messages WHERE unsent OR time > ?')
      .raw()
      .iterate(now - RESEND_MS))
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
