import type { MemberFill, MemberOrder } from '../../shared/accounts/member.ts';
import type { ClientRecord } from '../../shared/market/client-record.ts';
import type { Input } from '../../shared/market/commands.ts';
import type { Day, Instant } from '../../shared/market/day.ts';
import type { MakerPlan } from '../../shared/market/makers.ts';
import { isWorking } from '../../shared/market/orders.ts';
import type { Checkpoint, DayRecord, MarketSnapshot } from '../../shared/market/record.ts';
import { setupAsPlayed, type SavedSetup } from '../../shared/market/setup.ts';
import { pack, unpack } from './blobs.ts';
import { CommitMark, lostCommits, markedCommits } from './commit-mark.ts';
import {
  copyDatabase,
  copyInMemory,
  createDatabase,
  IN_MEMORY,
  makeWhole,
  openToRead,
  openToWrite,
} from './database.ts';
import type { Database } from './database.ts';
import { damaged } from './errors.ts';
import { InputLog, readInputs } from './input-log.ts';
import { MemberRows, type MemberEvent } from './member-rows.ts';
import { Statements } from './statements.ts';

function jsonIn(data: Buffer): unknown {
  return JSON.parse(unpack(data).toString());
}

function readCheckpoint({ position, market }: { position: number; market: Buffer }): Checkpoint {
  return { position, snapshot: jsonIn(market) as MarketSnapshot };
}

function writeFact(sql: Statements, key: string, value: unknown): void {
  sql.run('INSERT OR REPLACE INTO facts VALUES (?, ?)', key, JSON.stringify(value));
}

/** One day's SQLite file. Whoever writes to it does so inside `transaction`. */
export class DayStore extends MemberRows {
  readonly day: Day;
  /** Only for a file that this store writes. */
  private mark: CommitMark | null = null;

  private constructor(db: Database, file: string, id?: string) {
    super(new Statements(db, file));
    try {
      const saved = this.needed('day') as Omit<Day, 'setup'> & { readonly setup: SavedSetup };
      this.day = { ...saved, setup: setupAsPlayed(saved.setup), ...(id !== undefined && { id }) };
    } catch (error) {
      db.close();
      throw damaged(file, error);
    }
  }

  /** `name` is the file as messages call it. */
  static create(file: string, day: Day, name = file): DayStore {
    const fill = (db: Database): Database => {
      const sql = new Statements(db, name);
      writeFact(sql, 'day', day);
      writeFact(sql, 'end', { time: 0, position: 0 });
      return db;
    };
    if (file === IN_MEMORY) return new DayStore(fill(createDatabase(file)), name);
    makeWhole(file, (draft) => {
      const db = createDatabase(draft);
      try {
        fill(db);
      } finally {
        db.close();
      }
    });
    return DayStore.toWrite(file, name);
  }

  /** With an id, the day goes by that: a file can be copied into the data folder under any name. */
  static open(file: string, id?: string): DayStore {
    DayStore.read(file).close();
    return DayStore.toWrite(file, file, id);
  }

  private static toWrite(file: string, name: string, id?: string): DayStore {
    const store = new DayStore(openToWrite(file), name, id);
    store.mark = new CommitMark(file);
    return store;
  }

  /** Changes nothing. Unless `thorough` is off, it first reads the whole file for damage. */
  static read(file: string, thorough = true): DayStore {
    const marked = markedCommits(file);
    const store = new DayStore(openToRead(file, thorough), file);
    try {
      if (store.commits < marked) throw lostCommits(file, marked - store.commits);
      return store;
    } catch (error) {
      store.close();
      throw error;
    }
  }

  get db(): Database {
    return this.sql.db;
  }

  get file(): string {
    return this.sql.file;
  }

  /** How far the day is saved. */
  get end(): Instant {
    return this.needed('end') as Instant;
  }

  /** The day as far as it is saved now. */
  get record(): DayRecord {
    const { time, position: count } = this.end;
    const makers = this.fact('makers') as MakerPlan | null;
    return {
      ...(makers && { makers }),
      clientRecord: () => this.fact('client-record') as ClientRecord | null,
      setup: this.day.setup,
      member: this.day.member,
      end: time,
      inputs: (position) => this.inputs(position, count),
      checkpointBefore: (before) => this.checkpointAt({ time: before - 1, position: count }),
    };
  }

  inputs(from: number, to: number): Iterable<Input> {
    return readInputs(this.sql, from, to);
  }

  /** The position of the latest checkpoint at or before an instant. */
  checkpointPosition({ time, position }: Instant): number | null {
    const query = 'SELECT position FROM checkpoints WHERE position <= ? AND time <= ? ORDER BY position DESC LIMIT 1';
    return this.sql.first((row: Instant) => row.position, query, position, time);
  }

  checkpointAt(instant: Instant): Checkpoint | null {
    const query = 'SELECT position, market FROM checkpoints WHERE position = ?';
    return this.sql.first(readCheckpoint, query, this.checkpointPosition(instant));
  }

  /** What the session saved beside the market at a checkpoint. */
  sessionAt(position: number): unknown {
    const query = 'SELECT session FROM checkpoints WHERE position = ?';
    return this.sql.first(({ session }: { session: Buffer }) => jsonIn(session), query, position);
  }

  /** A JSON value kept with the day, and copied to its branches. Null if there is none. */
  fact(key: string): unknown {
    const read = ({ value }: { value: string }): unknown => JSON.parse(value);
    return this.sql.first(read, 'SELECT value FROM facts WHERE key = ?', key);
  }

  /** What a client was told when it first sent this key. */
  answer(key: string): unknown {
    const read = ({ answer }: { answer: string }): unknown => JSON.parse(answer);
    return this.sql.first(read, 'SELECT answer FROM answers WHERE key = ?', key);
  }

  transaction(write: () => void): void {
    const counted = (): number => {
      write();
      const commits = this.commits + 1;
      this.saveFact('commits', commits);
      return commits;
    };
    const commits = this.db.transaction(counted).immediate();
    if (!this.db.inTransaction) this.mark?.write(commits);
  }

  inputLog(): InputLog {
    return new InputLog(this.sql, this.end.position);
  }

  saveFact(key: string, value: unknown): void {
    writeFact(this.sql, key, value);
  }

  saveAnswer(key: string, answer: unknown): void {
    this.sql.run('INSERT OR REPLACE INTO answers VALUES (?, ?)', key, JSON.stringify(answer));
  }

  saveCheckpoint({ position, snapshot }: Checkpoint, session: unknown): void {
    const [market, rest] = [snapshot, session].map((value) => pack(JSON.stringify(value)));
    this.sql.run('INSERT OR REPLACE INTO checkpoints VALUES (?, ?, ?, ?)', position, snapshot.time, market, rest);
  }

  saveEvent({ number, position, time, orderId, event }: MemberEvent): void {
    const values = [number, position, time, orderId, JSON.stringify(event)];
    this.sql.run('INSERT INTO member_events VALUES (?, ?, ?, ?, ?)', ...values);
  }

  /** After its events. */
  saveOrder(order: MemberOrder): void {
    this.sql.run(
      `INSERT OR REPLACE INTO member_orders
       SELECT ?, order_id, min(number), max(number), ?, ? FROM member_events WHERE order_id = ?`,
      order.number,
      Number(isWorking(order.status)),
      JSON.stringify(order),
      order.request.id,
    );
  }

  saveFill(fill: MemberFill, event: number): void {
    this.sql.run(
      `INSERT INTO member_fills VALUES (@number, @event, @time, @orderId, @kind, @symbol, @side, @venue, @quantity,
       @price, @liquidity, @mark, @rule, @bid, @ask, @fee, @improvement, @contra, @account, @accountName)`,
      { ...fill, ...fill.nbbo, event },
    );
  }

  saveOtherOrder(id: string, symbol: string, position: number): void {
    this.sql.run('INSERT INTO other_orders VALUES (?, ?, ?)', id, symbol, position);
  }

  copyTo(file: string): void {
    copyDatabase(this.db, file);
  }

  /** A new file that holds this day up to an instant. */
  branch(file: string, day: Day, at: Instant): void {
    copyDatabase(this.db, file, (copy) => {
      const branch = new DayStore(copy, file);
      branch.transaction(() => branch.cutAt(at, day));
    });
  }

  /** The same, for a day in memory. */
  branchInMemory(day: Day, at: Instant): DayStore {
    const copy = copyInMemory(this.db);
    new DayStore(copy, IN_MEMORY).cutAt(at, day);
    return new DayStore(copy, IN_MEMORY);
  }

  close(): void {
    this.db.close();
    this.mark?.remove();
    this.mark = null;
  }

  private get commits(): number {
    return Number(this.fact('commits'));
  }

  private cutAt({ time, position }: Instant, day: Day): void {
    const { sql } = this;
    this.saveFact('day', day);
    const last = this.lastEvent({ time, position });
    const changedSince = this.ordersWhere(last, 'first_event <= ? AND last_event > ?', last, last);
    sql.run('DELETE FROM member_events WHERE number > ?', last);
    sql.run('DELETE FROM member_fills WHERE event > ?', last);
    sql.run('DELETE FROM member_orders WHERE first_event > ?', last);
    for (const order of changedSince) this.saveOrder(order);
    sql.run('DELETE FROM other_orders WHERE position > ?', position);
    sql.run('DELETE FROM checkpoints WHERE position > ? OR time > ?', position, time);
    new InputLog(sql, position).save(false);
    this.saveFact('end', { time, position });
  }

  private needed(key: string): unknown {
    const value = this.fact(key);
    if (value === null) throw damaged(this.file, `its "${key}" is missing`);
    return value;
  }
}
