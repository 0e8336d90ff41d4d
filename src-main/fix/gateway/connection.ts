import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { Framer, type Frame } from '../codec/framer.ts';
import { decode, encodeFields, FIX_4_2, plainText, type FixMessage } from '../codec/message.ts';
import { MSG, TAG } from '../codec/tags.ts';
import type { Utc } from '../codec/timestamps.ts';
import type { Checklist, Exchange } from './checklist.ts';
import { Conversation, type Listener } from './conversation.ts';
import { BREACH, LIMITS, RateLimit } from './limits.ts';
import { Outbox, type Link } from './outbox.ts';
import { wireText, type Sessions } from './sessions.ts';
import type { Traffic } from './traffic.ts';
import { strangerFault } from './validation.ts';

/** The checklist has no use for a snapshot's entries. */
const CHECKED_BYTES = 2_048;

const HUNG_UP: Bilingual = { en: 'the client hung up', fr: 'le client a coupé la connexion' };

export interface Surroundings extends Pick<Listener, 'application'> {
  readonly checklist: Checklist;
  readonly sessions: Sessions;
  readonly traffic: Traffic;
  readonly allow: readonly string[];
  /** Whether a request is for a symbol that is halted. */
  isHalted(message: FixMessage): boolean;
  /** A session is no longer logged on. */
  left(compId: string): void;
}

/** One socket's life: bytes into messages, the limits, the logon, and the parting. */
export class Connection {
  readonly outbox: Outbox;
  conversation: Conversation | null = null;
  private readonly link: Link;
  private readonly around: Surroundings;
  private readonly opened: Utc;
  private readonly framer = new Framer(LIMITS.messageBytes);
  private readonly rate = new RateLimit();
  private readonly exchange: Exchange = {};
  /** Set once it listens no more: when the socket goes, whether or not the client has read everything. */
  private closesBy: Utc | null = null;
  /** Set once it will not even count the client's parting words. */
  private deaf = false;

  constructor(link: Link, around: Surroundings, now: Utc) {
    this.link = link;
    this.around = around;
    this.opened = now;
    this.outbox = new Outbox(link, (text, at) => this.wrote(text, at));
  }

  get compId(): string | null {
    return this.conversation?.seat.sequence.compId ?? null;
  }

  get isOpen(): boolean {
    return this.closesBy === null;
  }

  private get party(): string {
    return this.compId ?? this.link.peer;
  }

  receive(bytes: string, now: Utc): void {
    if (this.deaf) return;
    for (const frame of this.framer.read(bytes)) {
      if (this.isOpen) this.take(frame, now);
      else this.takeLate(frame, now);
      if (frame.type === 'too-large' || (!this.isOpen && !this.rate.allows(now))) this.deaf = true;
      if (this.deaf) return;
    }
  }

  tick(now: Utc): void {
    if (this.closesBy !== null) {
      if (now >= this.closesBy) this.link.destroy();
    } else if (!this.conversation) {
      if (now - this.opened >= LIMITS.logonMs) this.drop(BREACH.logon, now);
    } else if (this.outbox.isStalled(now)) {
      this.around.sessions.abandon(this.conversation.seat);
      this.drop(BREACH.reading, now);
    } else this.conversation.tick(now);
  }

  /** Asks a client to log out. */
  dismiss(reason: Bilingual, now: Utc): void {
    if (this.conversation && this.closesBy === null) this.conversation.logOut(reason, now);
    else this.close(reason, now);
  }

  /** Tells the client why, and closes. */
  drop(reason: Bilingual, now: Utc): void {
    if (this.closesBy !== null) return;
    if (this.conversation) return this.conversation.drop(reason, now);
    // Number zero belongs to no session, so it disturbs none.
    const body = encodeFields([[TAG.Text, plainText(reason.en)]]);
    this.outbox.add({
      text: wireText('UNKNOWN', FIX_4_2, { seq: 0, type: MSG.Logout, time: now, body }),
      seq: 0,
      stored: false,
    });
    this.outbox.release(now);
    this.close(reason, now);
  }

  /** Closes with no further word, and without what has not been written yet. */
  cut(reason: Bilingual, now: Utc): void {
    this.deaf = true;
    this.outbox.discard();
    this.close(reason, now);
    this.link.destroy();
  }

  /** The client will send no more, though it may still be reading. */
  clientEnded(now: Utc): void {
    this.close(HUNG_UP, now);
  }

  /** The client has closed its socket, and left nothing unread in it. */
  clientReadAll(): void {
    if (this.conversation) this.around.sessions.confirmWritten(this.conversation.seat);
  }

  /** The socket is gone. */
  lost(now: Utc): void {
    if (this.conversation) this.around.sessions.abandon(this.conversation.seat);
    this.close(HUNG_UP, now);
    if (this.conversation) this.around.sessions.forget(this.conversation.seat);
  }

  private close(reason: Bilingual, now: Utc): void {
    if (this.closesBy !== null) return;
    this.closesBy = now + LIMITS.partingMs;
    if (this.conversation) this.around.sessions.unseat(this.conversation.seat);
    this.around.traffic.add(now, this.party, null, '', {
      en: `Closed: ${reason.en}`,
      fr: `Connexion fermée : ${reason.fr}`,
    });
    this.outbox.finish(now);
    if (this.conversation) this.around.left(this.party);
  }

  private wrote(text: string, now: Utc): void {
    this.around.traffic.add(now, this.party, 'out', text);
    if (this.conversation?.loggedOn)
      this.around.checklist.see(this.party, this.exchange, 'out', decode(text.slice(0, CHECKED_BYTES)), now);
  }

  private takeLate(frame: Frame, now: Utc): void {
    if (frame.type !== 'message' || !this.conversation) return;
    this.around.traffic.add(now, this.party, 'in', frame.text);
    this.conversation.receiveLate(frame.message);
  }

  private take(frame: Frame, now: Utc): void {
    if (frame.type === 'too-large') return this.drop(BREACH.size, now);
    if (!this.rate.allows(now)) return this.drop(BREACH.rate, now);
    const { traffic } = this.around;
    if (frame.type === 'garbled') {
      const { en, fr } = frame.cause;
      traffic.add(now, this.party, 'in', frame.text, { en: `Ignored: ${en}`, fr: `Ignoré : ${fr}` });
      if (!this.conversation)
        this.close({ en: `the first message was garbled: ${en}`, fr: `le premier message était altéré : ${fr}` }, now);
      return;
    }
    const { message } = frame;
    traffic.add(
      now,
      this.compId ?? message.get(TAG.SenderCompID)?.slice(0, LIMITS.idLength) ?? this.party,
      'in',
      frame.text,
    );
    if (!this.conversation) return this.greet(message, now);
    if (message.type === MSG.NewOrderSingle && this.around.isHalted(message))
      this.exchange.inHalt = message.get(TAG.ClOrdID);
    this.around.checklist.see(this.party, this.exchange, 'in', message, now);
    this.conversation.receive(message, now);
  }

  private greet(message: FixMessage, now: Utc): void {
    const { sessions, allow } = this.around;
    const fault = strangerFault(message, allow);
    if (fault) return this.close(fault, now);
    const compId = message.get(TAG.SenderCompID) ?? '';
    const seat = sessions.seat(compId, this.outbox, this.link.peer, now);
    if (!seat)
      return this.close({ en: `${compId} is logged on already`, fr: `${compId} a déjà une session ouverte` }, now);
    this.conversation = new Conversation(seat, sessions, {
      application: (...args) => this.around.application(...args),
      ended: (reason, at) => this.close(reason, at),
    });
    this.conversation.logOn(message, now);
  }
}
