import { HOUR_MS } from '../../../shared/market/time.ts';
import { GATEWAY_COMP_ID, type FixSessionRow } from '../../../shared/protocol/fix.ts';
import { encodeFields, seal, type Draft } from '../codec/message.ts';
import { isAdmin, MSG, TAG } from '../codec/tags.ts';
import { formatTimestamp, inToronto, type Utc } from '../codec/timestamps.ts';
import type { Outbox } from './outbox.ts';
import { isRoutingTag, type Route } from './route.ts';
import type { FixStore, Sequence, StoredMessage } from './store.ts';

const RESEND_BATCH = 200;
const LISTED = 100;

/** With `resentAt`, a possible duplicate of the message. */
export function wireText(compId: string, { seq, type, time, body }: StoredMessage, resentAt?: Utc): string {
  const header = encodeFields([
    [TAG.MsgType, type],
    [TAG.SenderCompID, GATEWAY_COMP_ID],
    [TAG.TargetCompID, compId],
    [TAG.MsgSeqNum, seq],
    [TAG.PossDupFlag, resentAt === undefined ? null : 'Y'],
    [TAG.SendingTime, formatTimestamp(resentAt ?? time)],
    [TAG.OrigSendingTime, resentAt === undefined ? null : formatTimestamp(Math.min(time, resentAt))],
  ]);
  return seal(header + body);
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
  lastSent: Utc;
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

  constructor(keeper: Keeper) {
    this.keeper = keeper;
  }

  /** Null if that client is logged on already. */
  seat(compId: string, outbox: Outbox, peer: string, now: Utc): Seat | null {
    if (this.seats.has(compId)) return null;
    const seat = { sequence: this.keeper.store.sequence(compId), outbox, peer, route: [], lastSent: now };
    this.seats.set(compId, seat);
    return seat;
  }

  unseat(seat: Seat): void {
    if (this.seats.get(seat.sequence.compId) === seat) this.seats.delete(seat.sequence.compId);
  }

  /** Gives up on what is still in a client's outbox, and remembers that it never went out. */
  abandon({ sequence, outbox }: Seat): void {
    const lost = outbox.discard();
    const [first, last] = [lost[0], lost.at(-1)];
    if (first === undefined || last === undefined) return;
    this.keeper.store.markMessages(sequence.compId, first, last, true);
    this.keeper.requestCommit();
  }

  expect({ sequence }: Seat, nextIn: number): void {
    sequence.nextIn = nextIn;
    this.keeper.store.putSequence(sequence);
    this.keeper.requestCommit();
  }

  /** Numbers a message. An application message is stored, so a client that is away gets it by asking for a resend. */
  send(compId: string, type: string, fields: readonly Draft[], now: Utc): void {
    const route = fields.some(([tag]) => isRoutingTag(tag)) ? [] : (this.seats.get(compId)?.route ?? []);
    this.post(compId, type, encodeFields([...route, ...fields]), now);
  }

  /** Starts both numberings again, sends `logon`, then the reports that the client was never sent. */
  reset(seat: Seat, logon: readonly Draft[], now: Utc): void {
    const { sequence } = seat;
    this.abandon(seat);
    this.keeper.commit();
    const unsent = this.keeper.store.clearMessages(sequence.compId);
    [sequence.nextIn, sequence.nextOut] = [1, 1];
    this.send(sequence.compId, MSG.Logon, logon, now);
    for (const { type, body } of unsent) this.post(sequence.compId, type, body, now);
  }

  /** Answers a ResendRequest: stored messages as possible duplicates, and a gap fill for each run of others. */
  resend(seat: Seat, from: number, upTo: number): void {
    const { compId, nextOut } = seat.sequence;
    const to = Math.min(upTo, nextOut - 1);
    let next = from;
    seat.outbox.add((now) => {
      if (next > to) return null;
      const { store } = this.keeper;
      const first = next;
      const texts: string[] = [];
      const fillTo = (seq: number): void => {
        const body = encodeFields([...seat.route, [TAG.GapFillFlag, 'Y'], [TAG.NewSeqNo, seq]]);
        if (seq > next) texts.push(wireText(compId, { seq: next, type: MSG.SequenceReset, time: now, body }, now));
        next = seq;
      };
      const stored = store.messages(compId, next, to, RESEND_BATCH);
      for (const message of stored) {
        fillTo(message.seq);
        texts.push(wireText(compId, message, now));
        next++;
      }
      if (stored.length < RESEND_BATCH) fillTo(to + 1);
      store.markMessages(compId, first, next - 1, false);
      this.keeper.requestCommit();
      seat.lastSent = now;
      return texts;
    });
    this.keeper.requestCommit();
  }

  /** Those logged on, then the latest of the others. */
  rows(): FixSessionRow[] {
    const row = ({ compId, nextIn, nextOut }: Sequence, peer: string | null): FixSessionRow => ({
      compId,
      nextIn,
      nextOut,
      peer,
    });
    const seated = Array.from(this.seats.values(), ({ sequence, peer }) => row(sequence, peer));
    const others = this.keeper.store.latestSequences(LISTED).filter(({ compId }) => !this.seats.has(compId));
    return [...seated, ...others.map((sequence) => row(sequence, null))];
  }

  private post(compId: string, type: string, body: string, now: Utc): void {
    const { store } = this.keeper;
    const seat = this.seats.get(compId);
    const sequence = seat?.sequence ?? store.sequence(compId);
    const message = { seq: sequence.nextOut++, type, time: now, body };
    // A Reject is the one session message that is resent.
    const kept = !isAdmin(type) || type === MSG.Reject;
    store.putSequence(sequence);
    if (kept) store.addMessage(compId, message, !seat);
    if (seat) {
      seat.outbox.add({ text: wireText(compId, message), stored: kept ? message.seq : null });
      seat.lastSent = now;
    }
    this.keeper.requestCommit();
  }
}
