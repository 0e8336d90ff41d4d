import type { Database } from 'better-sqlite3';
import type { Day } from '../../../shared/market/day.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import type { FixSettings, Provocation } from '../../../shared/protocol/fix.ts';
import { failureOf } from '../../../shared/protocol/wire.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { FixMessage } from '../codec/message.ts';
import { ruleText } from '../codec/refusal.ts';
import { symbolOf } from '../codec/requests.ts';
import { BUSINESS_REJECT, MSG, ORDER_REQUESTS } from '../codec/tags.ts';
import type { Utc } from '../codec/timestamps.ts';
import { Checklist } from './checklist.ts';
import { Connection } from './connection.ts';
import { BREACH, LIMITS } from './limits.ts';
import { MarketData } from './market-data.ts';
import type { OnNote } from './notices.ts';
import { OrderDesk } from './order-desk.ts';
import type { Link } from './outbox.ts';
import { Replies, type Send } from './replies.ts';
import { Reporter } from './reporter.ts';
import { Sessions } from './sessions.ts';
import { FixStore } from './store.ts';
import { isListed, type Trading } from './trading.ts';
import { Traffic } from './traffic.ts';

const NOT_LISTED: Bilingual = {
  en: 'this SenderCompID is no longer on the list',
  fr: 'ce SenderCompID ne figure plus dans la liste',
};

const NOT_OPENED: Bilingual = { en: 'another day could not be opened', fr: 'une autre séance n’a pas pu être ouverte' };

const PROVOKED: Bilingual = { en: 'it was cut from the FIX panel', fr: 'elle a été coupée depuis le panneau FIX' };

/** The SenderCompIDs that may log on, that get the drop copy, and whose orders go when they do. */
export type Lists = Pick<FixSettings, 'allow' | 'dropCopy' | 'cancelOnDisconnect'>;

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
  readonly checklist: Checklist;
  private readonly marketData: MarketData;
  private lists: Lists = { allow: [] };
  private readonly send: Send = (compId, type, fields) => this.sessions.send(compId, type, fields, this.host.now());
  private readonly host: GatewayHost;
  private readonly connections = new Set<Connection>();
  private day: DayParts | null = null;
  private dayBefore: DayParts | null = null;
  private fault: Bilingual | null = null;
  /** True while a day is being opened, when the host's trading day is still the old one. */
  private opening = false;
  private unreleased = false;
  private unreviewed = false;

  constructor(host: GatewayHost) {
    this.host = host;
    this.sessions = new Sessions(this);
    this.traffic = new Traffic(() => host.changed(), host.noted);
    this.checklist = new Checklist(this);
    this.marketData = new MarketData({
      send: this.send,
      trading: () => host.trading(),
      isBehind: (compId) => this.sessions.liveOf(compId)?.outbox.isBehind ?? true,
    });
  }

  get store(): FixStore {
    return this.current.store;
  }

  get allow(): readonly string[] {
    const { allow, dropCopy = [] } = this.lists;
    return allow.length > 0 ? [...allow, ...dropCopy] : [];
  }

  private get desk(): OrderDesk {
    const { store, reporter, replies } = this.current;
    return new OrderDesk(this.host.trading(), store, reporter, replies);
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
    const replies = new Replies(store, day.date, this.send, () => this.lists.dropCopy ?? []);
    this.dayBefore = this.day;
    this.day = { store, replies, reporter: new Reporter(store, replies) };
    this.fault = null;
    this.unreviewed = true;
    this.opening = true;
    try {
      if (store.tookOver) this.day.reporter.announceTakeOver(day);
      store.save(now);
    } finally {
      this.opening = false;
    }
  }

  heard(events: readonly MarketEvent[]): void {
    this.current.reporter.hear(events, this.host.trading());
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
    // An order keeps some of these values, and a slice of a string would keep the whole read alive.
    const copy = new FixMessage(structuredClone(message.fields));
    if (copy.type === MSG.MarketDataRequest) this.marketData.request(compId, copy);
    else if (ORDER_REQUESTS.includes(copy.type) && this.lists.dropCopy?.includes(compId))
      this.current.replies.rejectMessage(compId, copy, BUSINESS_REJECT.Other, ruleText('fix.drop-copy'));
    else this.desk.receive(compId, copy);
  }

  isHalted(message: FixMessage): boolean {
    const [trading, symbol] = [this.host.trading(), symbolOf(message) ?? ''];
    return isListed(trading, symbol) && trading.market.view(symbol).halt !== null;
  }

  left(compId: string): void {
    this.marketData.end(compId);
    this.cancelIfAway(compId);
  }

  /** Catches up with a new trading day, or new lists. Call it once that day has taken over. */
  review(): void {
    const trading = this.host.trading();
    if (trading.fault) return;
    this.unreviewed = false;
    this.marketData.follow();
    this.current.reporter.adoptTerminalOrders(trading);
    for (const compId of this.lists.cancelOnDisconnect ?? []) this.cancelIfAway(compId);
  }

  /** Does to a client what it cannot do to itself, for its checklist. */
  provoke(compId: string, what: Provocation, now: Utc): void {
    const connection = [...this.connections].find((each) => each.isOpen && each.compId === compId);
    const layer = connection?.layer;
    if (!layer) throw new InputError(`${compId} is not logged on`, `${compId} n’a pas de session ouverte`);
    if (what === 'test-request') layer.sendTest(now);
    else if (what === 'gap') layer.sendAfterGap(now);
    else if (what === 'resend') layer.askAgain(now);
    else if (what === 'reconnect') connection.cut(PROVOKED, now);
    else {
      const order = this.current.reporter.workingOf(compId).at(-1);
      if (!order) throw new InputError(`${compId} has no working order`, `${compId} n’a aucun ordre actif`);
      if (this.desk.cancel(order) !== null)
        throw new InputError(`${order.id} cannot be cancelled now`, `${order.id} ne peut pas être annulé maintenant`);
    }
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
    if (this.unreviewed) this.review();
    this.marketData.publish();
    // A change of day leaves reports that are stored, but that no commit has released yet.
    if (this.unreleased) this.requestCommit();
    for (const connection of this.connections) connection.tick(now);
  }

  /** Logs out whoever is no longer allowed. */
  configure(lists: Lists, now: Utc): void {
    this.lists = lists;
    const { allow } = this;
    for (const connection of this.connections) {
      const { compId } = connection;
      if (compId !== null && allow.length > 0 && !allow.includes(compId)) connection.drop(NOT_LISTED, now);
    }
    this.review();
  }

  dismissAll(reason: Bilingual, now: Utc): void {
    for (const connection of this.connections) connection.dismiss(reason, now);
  }

  private cancelIfAway(compId: string): void {
    if (!this.lists.cancelOnDisconnect?.includes(compId) || this.sessions.liveOf(compId)) return;
    // While trading is stopped nothing can trade, and the review after a retry cancels them.
    if (this.host.trading().fault) return;
    for (const order of this.current.reporter.workingOf(compId)) this.desk.cancel(order, 'cancel on disconnect');
  }
}
