import type { Database } from 'better-sqlite3';
import type { Day } from '../../../shared/market/day.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import { failureOf } from '../../../shared/protocol/wire.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { FixMessage } from '../codec/message.ts';
import type { Utc } from '../codec/timestamps.ts';
import { Connection } from './connection.ts';
import { BREACH, LIMITS } from './limits.ts';
import type { OnNote } from './notices.ts';
import { OrderDesk, type Trading } from './order-desk.ts';
import type { Link } from './outbox.ts';
import { Replies } from './replies.ts';
import { Reporter } from './reporter.ts';
import { Sessions } from './sessions.ts';
import { FixStore } from './store.ts';
import { Traffic } from './traffic.ts';

const NOT_LISTED: Bilingual = {
  en: 'this SenderCompID is no longer on the list',
  fr: 'ce SenderCompID ne figure plus dans la liste',
};

const NOT_OPENED: Bilingual = { en: 'another day could not be opened', fr: 'une autre séance n’a pas pu être ouverte' };

export interface GatewayHost {
  /** The trading day now running. */
  trading(): Trading;
  /** The real time. */
  now(): Utc;
  /** Something that the FIX panel shows has changed. */
  changed(): void;
  /** A connection was closed, or a message ignored. */
  readonly noted?: OnNote | undefined;
}

interface DayParts {
  readonly store: FixStore;
  readonly replies: Replies;
  readonly reporter: Reporter;
}

/**
 * The gateway without its sockets. It takes part in every commit of the trading day, port open or not,
 * so that a fill is stored for its client even while nobody can connect.
 */
export class Gateway {
  readonly sessions: Sessions;
  readonly traffic: Traffic;
  private allowed: readonly string[] = [];
  private readonly host: GatewayHost;
  private readonly connections = new Set<Connection>();
  private day: DayParts | null = null;
  private dayBefore: DayParts | null = null;
  private fault: Bilingual | null = null;
  /** True while a day is being opened, when the host's trading day is still the old one. */
  private opening = false;
  private unreleased = false;

  constructor(host: GatewayHost) {
    this.host = host;
    this.sessions = new Sessions(this);
    this.traffic = new Traffic(() => host.changed(), host.noted);
  }

  get store(): FixStore {
    return this.current.store;
  }

  get allow(): readonly string[] {
    return this.allowed;
  }

  private get current(): DayParts {
    // A day that failed to take over is closed, and the one before goes on. What was queued meanwhile never happened.
    if (this.day?.store.db.open === false && this.dayBefore?.store.db.open) {
      this.day = this.dayBefore;
      for (const connection of this.connections) connection.cut(NOT_OPENED, this.host.now());
    }
    if (!this.day) throw new Error('the FIX gateway has joined no day');
    return this.day;
  }

  opened(db: Database, day: Day, previous: Database | null): void {
    const now = this.host.now();
    const store = new FixStore(db, day.id, previous, now);
    const replies = new Replies(store, day.date, (compId, type, fields) =>
      this.sessions.send(compId, type, fields, this.host.now()),
    );
    this.dayBefore = this.day;
    this.day = { store, replies, reporter: new Reporter(store, replies) };
    this.fault = null;
    this.opening = true;
    try {
      if (store.tookOver) this.day.reporter.announceTakeOver(day);
      store.save(now);
    } finally {
      this.opening = false;
    }
  }

  heard(events: readonly MarketEvent[]): void {
    this.current.reporter.hear(events);
  }

  save(): void {
    // What waits after a fault belongs to commands that never happened.
    if (!this.fault) this.store.save(this.host.now());
  }

  committed(): void {
    if (!this.unreleased) return;
    this.unreleased = false;
    for (const connection of this.connections) connection.outbox.release(this.host.now());
    this.host.changed();
  }

  /** Not even a Logout can be sent now, since its number could not be stored. */
  failed(error: unknown): void {
    this.fault = failureOf(error).text;
    for (const connection of this.connections) connection.cut(this.fault, this.host.now());
  }

  requestCommit(): void {
    this.unreleased = true;
    if (!this.opening && !this.fault) this.host.trading().requestCommit();
  }

  commit(): void {
    this.host.trading().commit();
  }

  application(compId: string, message: FixMessage): void {
    const { store, reporter, replies } = this.current;
    // An order keeps some of these values, and a slice of a string would keep the whole read alive.
    const copy = new FixMessage(structuredClone(message.fields));
    new OrderDesk(this.host.trading(), store, reporter, replies).receive(compId, copy);
  }

  /** Null if the connection is turned away. */
  connect(link: Link, now: Utc): Connection | null {
    const connection = new Connection(link, this, now);
    const refusal = this.fault ?? (this.connections.size >= LIMITS.connections ? BREACH.connections : null);
    if (refusal) connection.drop(refusal, now);
    else this.connections.add(connection);
    return refusal ? null : connection;
  }

  disconnected(connection: Connection, now: Utc): void {
    this.connections.delete(connection);
    connection.lost(now);
  }

  tick(now: Utc): void {
    // A change of day leaves reports that are stored, but that no commit has released yet.
    if (this.unreleased) this.requestCommit();
    for (const connection of this.connections) connection.tick(now);
  }

  /** Sets the list of SenderCompIDs, and logs out whoever is no longer on it. */
  admitOnly(allow: readonly string[], now: Utc): void {
    this.allowed = allow;
    for (const connection of this.connections) {
      const { compId } = connection;
      if (compId !== null && allow.length > 0 && !allow.includes(compId)) connection.drop(NOT_LISTED, now);
    }
  }

  dismissAll(reason: Bilingual, now: Utc): void {
    for (const connection of this.connections) connection.dismiss(reason, now);
  }
}
