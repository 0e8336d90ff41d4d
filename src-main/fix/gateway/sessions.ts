import { HOUR_MS } from '../../../shared/market/time.ts';
import { GATEWAY_COMP_ID, type FixSessionRow } from '../../../shared/protocol/fix.ts';
import { encodeFields, FIX_4_2, seal, SOH, type Draft, type Version } from '../codec/message.ts';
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
export interface Seat {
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
export interface Keeper {
  readonly store: FixStore;
  requestCommit(): void;
  commit(): void;
}

/** Every client's numbering and stored messages, whether it is connected or not. */
export class Sessions {
  private readonly keeper: Keeper;
  private readonly seats = new Map<string, Seat>();
  /** Those that have been left, until their sockets go or their clients log on again. */
  private readonly parting = new Map<string, Seat>();

  constructor(keeper: Keeper) {
    this.keeper = keeper;
  }

  /** Null if that client is logged on already. */
  seat(compId: string, outbox: Outbox, peer: string, now: Utc): Seat | null {
    if (this.seats.has(compId)) return null;
    const sequence = this.keeper.store.sequence(compId);
    const unproven = { unbrokenFrom: sequence.nextOut, untestedSince: null };
    const seat: Seat = { sequence, outbox, peer, route: [], version: FIX_4_2, lastSent: now, ...unproven };
    this.parting.delete(compId);
    this.seats.set(compId, seat);
    return seat;
  }

  seatOf(compId: string): Seat | undefined {
    return this.seats.get(compId);
  }

  unseat(seat: Seat): void {
    const { compId } = seat.sequence;
    if (this.seats.get(compId) !== seat) return;
    this.seats.delete(compId);
    this.parting.set(compId, seat);
  }

  /** Its socket has gone. */
  forget(seat: Seat): void {
    if (this.isLatest(seat)) this.parting.delete(seat.sequence.compId);
  }

  /** Gives up on what is still in a client's outbox, and remembers that it never went out. */
  abandon(seat: Seat): void {
    const lost = seat.outbox.discard();
    const [first, last] = [lost[0], lost.at(-1)];
    if (first === undefined || last === undefined || !this.isLatest(seat)) return;
    this.keeper.store.markMessages(seat.sequence.compId, first, last, DELIVERY.Unsent);
    this.keeper.requestCommit();
  }

  /** The client has shown that it has these messages, so a reset will not bring them again. */
  confirm(seat: Seat, from: number, to: number): void {
    if (from > to || !this.isLatest(seat)) return;
    this.keeper.store.markMessages(seat.sequence.compId, from, to, DELIVERY.Received, DELIVERY.InDoubt);
    this.keeper.requestCommit();
  }

  /** The client has taken its leave in good order, having read what this connection was given. */
  confirmWritten(seat: Seat): void {
    if (!seat.outbox.isBlocked) this.confirm(seat, seat.unbrokenFrom, seat.outbox.written);
  }

  /** Counts a message that came after the session had ended, if it is the next. */
  countLate(seat: Seat, seq: number | undefined): void {
    const sequence = this.keeper.store.sequence(seat.sequence.compId);
    if (seq === sequence.nextIn && this.isLatest(seat)) this.expect({ sequence }, seq + 1);
  }

  /** Leaves numbers unused, as if their messages had been lost on the way. */
  skip({ sequence }: Seat, count: number): void {
    sequence.nextOut += count;
    this.keeper.store.putSequence(sequence);
  }

  expect({ sequence }: Pick<Seat, 'sequence'>, nextIn: number): void {
    sequence.nextIn = nextIn;
    this.keeper.store.putSequence(sequence);
    this.keeper.requestCommit();
  }

  /** Numbers a message. An application message is stored, so a client that is away gets it by asking for a resend. */
  send(compId: string, type: string, fields: readonly Draft[], now: Utc): void {
    const route = fields.some(([tag]) => isRoutingTag(tag)) ? [] : (this.seats.get(compId)?.route ?? []);
    this.post(compId, type, encodeFields([...route, ...fields]), now);
  }

  /** Starts both numberings again, sends `logon`, then the reports that the client is not known to have. */
  reset(seat: Seat, logon: readonly Draft[], now: Utc): void {
    const { sequence } = seat;
    this.confirmWritten(seat);
    this.abandon(seat);
    this.keeper.commit();
    const owed = this.keeper.store.clearMessages(sequence.compId);
    [sequence.nextIn, sequence.nextOut, seat.unbrokenFrom] = [1, 1, 1];
    this.send(sequence.compId, MSG.Logon, logon, now);
    for (const { type, body, delivery } of owed) {
      // A Reject names a number, and the old ones mean nothing now.
      if (type === MSG.Reject) continue;
      const marked = delivery === DELIVERY.InDoubt && !`${SOH}${body}`.includes(SOH + POSSIBLE_RESEND);
      this.post(sequence.compId, type, marked ? POSSIBLE_RESEND + body : body, now);
    }
  }

  /** Answers a ResendRequest: stored messages as possible duplicates, and a gap fill for each run of others. */
  resend(seat: Seat, from: number, upTo: number): void {
    const { compId, nextOut } = seat.sequence;
    const to = Math.min(upTo, nextOut - 1);
    let next = from;
    // Committed before any of them goes, since a crash may come between the two.
    this.keeper.store.markMessages(compId, from, to, DELIVERY.InDoubt);
    seat.untestedSince ??= seat.lastSent;
    seat.outbox.add((now) => {
      if (next > to) {
        if (to >= seat.unbrokenFrom - 1) seat.unbrokenFrom = Math.min(seat.unbrokenFrom, from);
        return null;
      }
      const { store } = this.keeper;
      const texts: string[] = [];
      const fillTo = (seq: number): void => {
        const body = encodeFields([...seat.route, [TAG.GapFillFlag, 'Y'], [TAG.NewSeqNo, seq]]);
        if (seq > next)
          texts.push(wireText(compId, seat.version, { seq: next, type: MSG.SequenceReset, time: now, body }, now));
        next = seq;
      };
      const stored = store.messages(compId, next, to, RESEND_BATCH);
      for (const message of stored) {
        fillTo(message.seq);
        texts.push(wireText(compId, seat.version, message, now));
        next++;
      }
      if (stored.length < RESEND_BATCH) fillTo(to + 1);
      seat.lastSent = now;
      return texts;
    });
    this.keeper.requestCommit();
  }

  /** Those logged on, then the latest of the others. */
  rows(): FixSessionRow[] {
    const row = ({ compId, nextIn, nextOut }: Sequence, seat?: Seat): FixSessionRow => ({
      compId,
      nextIn,
      nextOut,
      peer: seat?.peer ?? null,
      version: seat?.version ?? null,
    });
    const seated = Array.from(this.seats.values(), (seat) => row(seat.sequence, seat));
    const others = this.keeper.store.latestSequences(LISTED).filter(({ compId }) => !this.seats.has(compId));
    return [...seated, ...others.map((sequence) => row(sequence))];
  }

  /** What an earlier connection learns is of numbers that a later one may have used again. */
  private isLatest(seat: Seat): boolean {
    const { compId } = seat.sequence;
    return (this.seats.get(compId) ?? this.parting.get(compId)) === seat;
  }

  private post(compId: string, type: string, body: string, now: Utc): void {
    const { store } = this.keeper;
    const seat = this.seats.get(compId);
    const sequence = seat?.sequence ?? store.sequence(compId);
    const message = { seq: sequence.nextOut++, type, time: now, body };
    // A Reject is the one session message that is resent.
    const kept = isAdmin(type) ? type === MSG.Reject : !MARKET_DATA.includes(type);
    store.putSequence(sequence);
    if (kept) store.addMessage(compId, message, seat ? DELIVERY.InDoubt : DELIVERY.Unsent);
    if (seat) {
      seat.outbox.add({ text: wireText(compId, seat.version, message), seq: message.seq, stored: kept });
      if (kept) seat.untestedSince ??= now;
      seat.lastSent = now;
    }
    this.keeper.requestCommit();
  }
}
