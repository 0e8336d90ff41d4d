import { HOUR_MS } from '../../../shared/market/time.ts';
import { GATEWAY_COMP_ID, type FixSessionRow } from '../../../shared/protocol/fix.ts';
import { encodeFields, FIX_4_2, seal, SOH, type OutgoingField, type Version } from '../codec/message.ts';
import { isAdmin, MSG, TAG } from '../codec/tags.ts';
import { formatTimestamp, inToronto, type Utc } from '../codec/timestamps.ts';
import { inVersion } from '../codec/versions.ts';
import type { Outbox } from './outbox.ts';
import { isRoutingTag, type Route } from './route.ts';
import { DELIVERY, type FixStore, type Sequence, type StoredMessage } from './store.ts';

const RESEND_BATCH = 200;
const LISTED = 100;
const POSSIBLE_RESEND = encodeFields([[TAG.PossResend, 'Y']]);
/** Stale prices would mislead, so a resend fills the gap over them. */
const MARKET_DATA: readonly string[] = [MSG.MarketDataSnapshot, MSG.MarketDataUpdate, MSG.MarketDataRequestReject];

/** With `resentAt`, a possible duplicate of the message. */
export function wireText(
  compId: string,
  version: Version,
  { seq, type, time, body }: StoredMessage,
  resentAt?: Utc,
): string {
  const header = encodeFields([
    [TAG.MsgType, type],
    [TAG.SenderCompID, GATEWAY_COMP_ID],
    [TAG.TargetCompID, compId],
    [TAG.MsgSeqNum, seq],
    [TAG.PossDupFlag, resentAt === undefined ? null : 'Y'],
    [TAG.SendingTime, formatTimestamp(resentAt ?? time)],
    [TAG.OrigSendingTime, resentAt === undefined ? null : formatTimestamp(Math.min(time, resentAt))],
  ]);
  return seal(header + inVersion(version, type, body), version);
}

/** Whether a midnight, in UTC or in Toronto, or a change of trading day has come since the numbers were at 1. */
export function isFromEarlierDay({ began }: Sequence, now: Utc): boolean {
  const utcDay = (instant: Utc): number => Math.floor(instant / (24 * HOUR_MS));
  return utcDay(began) < utcDay(now) || inToronto(began).day < inToronto(now).day;
}

/** A session while its client is logged on. */
export interface LiveSession {
  readonly sequence: Sequence;
  readonly outbox: Outbox;
  readonly peer: string;
  /** Its Logon's, for a message that has none of its own. */
  route: Route;
  version: Version;
  lastSent: Utc;
  /** From this number on, nothing has been left out of what this connection was given. */
  unbrokenFrom: number;
  /** When the oldest report that no TestRequest has followed was sent. */
  untestedSince: Utc | null;
}

/** What the sessions need of the day that holds them. It changes when another day takes over. */
export interface SessionHost {
  readonly store: FixStore;
  requestCommit(): void;
  commit(): void;
}

/** Every client's numbering and stored messages, whether it is connected or not. */
export class Sessions {
  private readonly host: SessionHost;
  private readonly attached = new Map<string, LiveSession>();
  /** Those that have ended, until their sockets go or their clients log on again. */
  private readonly closing = new Map<string, LiveSession>();

  constructor(host: SessionHost) {
    this.host = host;
  }

  /** Null if that client is logged on already. */
  attach(compId: string, outbox: Outbox, peer: string, now: Utc): LiveSession | null {
    if (this.attached.has(compId)) return null;
    const sequence = this.host.store.sequence(compId);
    const unproven = { unbrokenFrom: sequence.nextOut, untestedSince: null };
    const live: LiveSession = { sequence, outbox, peer, route: [], version: FIX_4_2, lastSent: now, ...unproven };
    this.closing.delete(compId);
    this.attached.set(compId, live);
    return live;
  }

  liveOf(compId: string): LiveSession | undefined {
    return this.attached.get(compId);
  }

  detach(live: LiveSession): void {
    const { compId } = live.sequence;
    if (this.attached.get(compId) !== live) return;
    this.attached.delete(compId);
    this.closing.set(compId, live);
  }

  /** Its socket has gone. */
  forget(live: LiveSession): void {
    if (this.isLatest(live)) this.closing.delete(live.sequence.compId);
  }

  /** Gives up on what is still in a client's outbox, and remembers that it never went out. */
  abandon(live: LiveSession): void {
    const lost = live.outbox.discard();
    const [first, last] = [lost[0], lost.at(-1)];
    if (first === undefined || last === undefined || !this.isLatest(live)) return;
    this.host.store.markMessages(live.sequence.compId, first, last, DELIVERY.Unsent);
    this.host.requestCommit();
  }

  /** The client has shown that it has these messages, so a reset will not bring them again. */
  confirm(live: LiveSession, from: number, to: number): void {
    if (from > to || !this.isLatest(live)) return;
    this.host.store.markMessages(live.sequence.compId, from, to, DELIVERY.Received, DELIVERY.InDoubt);
    this.host.requestCommit();
  }

  /** The client has logged out or closed cleanly, having read what this connection was given. */
  confirmWritten(live: LiveSession): void {
    if (!live.outbox.isBlocked) this.confirm(live, live.unbrokenFrom, live.outbox.written);
  }

  /** Counts a message that came after the session had ended, if it is the next. */
  countLate(live: LiveSession, seq: number | undefined): void {
    const sequence = this.host.store.sequence(live.sequence.compId);
    if (seq === sequence.nextIn && this.isLatest(live)) this.expect({ sequence }, seq + 1);
  }

  /** Leaves numbers unused, as if their messages had been lost on the way. */
  skip({ sequence }: LiveSession, count: number): void {
    sequence.nextOut += count;
    this.host.store.putSequence(sequence);
  }

  expect({ sequence }: Pick<LiveSession, 'sequence'>, nextIn: number): void {
    sequence.nextIn = nextIn;
    this.host.store.putSequence(sequence);
    this.host.requestCommit();
  }

  /** Numbers a message. An application message is stored, so a client that is away gets it by asking for a resend. */
  send(compId: string, type: string, fields: readonly OutgoingField[], now: Utc): void {
    const route = fields.some(([tag]) => isRoutingTag(tag)) ? [] : (this.attached.get(compId)?.route ?? []);
    this.post(compId, type, encodeFields([...route, ...fields]), now);
  }

  /** Starts both numberings again, sends `logon`, then the reports that the client is not known to have. */
  reset(live: LiveSession, logon: readonly OutgoingField[], now: Utc): void {
    const { sequence } = live;
    this.confirmWritten(live);
    this.abandon(live);
    this.host.commit();
    const owed = this.host.store.clearMessages(sequence.compId);
    [sequence.nextIn, sequence.nextOut, live.unbrokenFrom] = [1, 1, 1];
    this.send(sequence.compId, MSG.Logon, logon, now);
    for (const { type, body, delivery } of owed) {
      // A Reject names a number, and the old ones mean nothing now.
      if (type === MSG.Reject) continue;
      const marked = delivery === DELIVERY.InDoubt && !`${SOH}${body}`.includes(SOH + POSSIBLE_RESEND);
      this.post(sequence.compId, type, marked ? POSSIBLE_RESEND + body : body, now);
    }
  }

  /** Answers a ResendRequest: stored messages as possible duplicates, and a gap fill for each run of others. */
  resend(live: LiveSession, from: number, upTo: number): void {
    const { compId, nextOut } = live.sequence;
    const to = Math.min(upTo, nextOut - 1);
    let next = from;
    // Committed before any of them goes, since a crash may come between the two.
    this.host.store.markMessages(compId, from, to, DELIVERY.InDoubt);
    live.untestedSince ??= live.lastSent;
    live.outbox.add((now) => {
      if (next > to) {
        if (to >= live.unbrokenFrom - 1) live.unbrokenFrom = Math.min(live.unbrokenFrom, from);
        return null;
      }
      const { store } = this.host;
      const texts: string[] = [];
      const fillTo = (seq: number): void => {
        const body = encodeFields([...live.route, [TAG.GapFillFlag, 'Y'], [TAG.NewSeqNo, seq]]);
        if (seq > next)
          texts.push(wireText(compId, live.version, { seq: next, type: MSG.SequenceReset, time: now, body }, now));
        next = seq;
      };
      const stored = store.messages(compId, next, to, RESEND_BATCH);
      for (const message of stored) {
        fillTo(message.seq);
        texts.push(wireText(compId, live.version, message, now));
        next++;
      }
      if (stored.length < RESEND_BATCH) fillTo(to + 1);
      live.lastSent = now;
      return texts;
    });
    this.host.requestCommit();
  }

  /** Those logged on, then the latest of the others. */
  rows(): FixSessionRow[] {
    const row = ({ compId, nextIn, nextOut }: Sequence, live?: LiveSession): FixSessionRow => ({
      compId,
      nextIn,
      nextOut,
      peer: live?.peer ?? null,
      version: live?.version ?? null,
    });
    const connected = Array.from(this.attached.values(), (live) => row(live.sequence, live));
    const others = this.host.store.latestSequences(LISTED).filter(({ compId }) => !this.attached.has(compId));
    return [...connected, ...others.map((sequence) => row(sequence))];
  }

  /** What an earlier connection learns is of numbers that a later one may have used again. */
  private isLatest(live: LiveSession): boolean {
    const { compId } = live.sequence;
    return (this.attached.get(compId) ?? this.closing.get(compId)) === live;
  }

  private post(compId: string, type: string, body: string, now: Utc): void {
    const { store } = this.host;
    const live = this.attached.get(compId);
    const sequence = live?.sequence ?? store.sequence(compId);
    const message = { seq: sequence.nextOut++, type, time: now, body };
    // A Reject is the one session message that is resent.
    const kept = isAdmin(type) ? type === MSG.Reject : !MARKET_DATA.includes(type);
    store.putSequence(sequence);
    if (kept) store.addMessage(compId, message, live ? DELIVERY.InDoubt : DELIVERY.Unsent);
    if (live) {
      live.outbox.add({ text: wireText(compId, live.version, message), seq: message.seq, stored: kept });
      if (kept) live.untestedSince ??= now;
      live.lastSent = now;
    }
    this.host.requestCommit();
  }
}
