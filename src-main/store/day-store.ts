import type { ClientRecord } from '../../shared/market/client-record.ts';
import type { Input } from '../../shared/market/commands.ts';
import type { Day, Instant } from '../../shared/market/day.ts';
import type { MakerPlan } from '../../shared/market/makers.ts';
import type { Checkpoint, DayRecord, MarketSnapshot } from '../../shared/market/record.ts';
import { setupAsPlayed, type SavedSetup } from '../../shared/market/setup.ts';
import { pack, unpack, type Packing } from './blobs.ts';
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
import { damaged, evenIfRefused } from './errors.ts';
import { InputLog, readInputs } from './input-log.ts';
import { MemberWriter } from './member-writer.ts';
import { PackedList } from './packed-list.ts';
import { Statements } from './statements.ts';

/** Later rows use free pages again. More than this, as when thousands of orders expire, go back to the disk. */
const MOST_FREE_PAGES = 500;

/** At about twenty pages a commit, this is well before SQLite would fold the log by itself. */
const FOLD_COMMITS = 20;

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
export class DayStore extends MemberWriter {
  readonly day: Day;
  private readonly answers = new PackedList<unknown>(this.sql, 'answer_list');
  /** Only for a file that this store writes. */
  private mark: CommitMark | null = null;

  private unfoldedCommits = 0;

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

  /** Changes nothing. With `thorough` off it is quick, and good only for `day`, `end`, `counts` and `record`. */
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
    const number = this.sql.number('SELECT answer AS n FROM answers WHERE key = ?', key);
    return number === 0 ? null : this.answers.at(number);
  }

  transaction(write: () => void): void {
    const counted = (): number => {
      write();
      const commits = this.commits + 1;
      this.saveFact('commits', commits);
      if (Number(this.sql.statement('PRAGMA freelist_count').pluck().get()) > MOST_FREE_PAGES)
        this.db.exec('PRAGMA incremental_vacuum');
      return commits;
    };
    const commits = this.db.transaction(counted).immediate();
    if (!this.db.inTransaction) this.mark?.write(commits);
    this.unfoldedCommits++;
  }

  /** Copies SQLite's log into the file once it has grown. Left to itself, SQLite does so while an order waits for its commit. */
  foldLog(): void {
    if (this.unfoldedCommits < FOLD_COMMITS) return;
    this.unfoldedCommits = 0;
    // The commits stand in the log, whatever becomes of this.
    evenIfRefused(() => void this.db.pragma('wal_checkpoint(PASSIVE)'));
  }

  inputLog(): InputLog {
    return new InputLog(this.sql, this.end.position);
  }

  saveFact(key: string, value: unknown): void {
    writeFact(this.sql, key, value);
  }

  saveAnswer(key: string, answer: unknown): void {
    this.sql.run('INSERT OR REPLACE INTO answers VALUES (?, ?)', key, this.answers.push(answer));
  }

  saveCheckpoint({ position, snapshot }: Checkpoint, session: unknown, packing: Packing = 'quick'): void {
    const [market, rest] = [snapshot, session].map((value) => pack(JSON.stringify(value), packing));
    this.sql.run('INSERT OR REPLACE INTO checkpoints VALUES (?, ?, ?, ?)', position, snapshot.time, market, rest);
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
    this.cutMemberAt(this.lastEvent({ time, position }));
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
