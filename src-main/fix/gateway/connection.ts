import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { Framer, type Frame } from '../codec/framer.ts';
import { encodeFields, plainText, type FixMessage } from '../codec/message.ts';
import { MSG, TAG } from '../codec/tags.ts';
import type { Utc } from '../codec/timestamps.ts';
import { Conversation, type Listener } from './conversation.ts';
import { BREACH, LIMITS, RateLimit } from './limits.ts';
import { Outbox, type Link } from './outbox.ts';
import { wireText, type Sessions } from './sessions.ts';
import type { Traffic } from './traffic.ts';
import { strangerFault } from './validation.ts';

const HUNG_UP: Bilingual = { en: 'the client hung up', fr: 'le client a coupé la connexion' };

export interface Surroundings extends Pick<Listener, 'application'> {
  readonly sessions: Sessions;
  readonly traffic: Traffic;
  readonly allow: readonly string[];
}

/** One socket's life: bytes into messages, the limits, the logon, and the parting. */
export class Connection {
  readonly outbox: Outbox;
  private readonly link: Link;
  private readonly around: Surroundings;
  private readonly opened: Utc;
  private readonly framer = new Framer(LIMITS.messageBytes);
  private readonly rate = new RateLimit();
  private conversation: Conversation | null = null;
  /** Set once it listens no more: when the socket goes, whether or not the client has read everything. */
  private closesBy: Utc | null = null;

  constructor(link: Link, around: Surroundings, now: Utc) {
    this.link = link;
    this.around = around;
    this.opened = now;
    this.outbox = new Outbox(link, (text, at) => around.traffic.add(at, this.party, 'out', text));
  }

  get compId(): string | null {
    return this.conversation?.seat.sequence.compId ?? null;
  }

  private get party(): string {
    return this.compId ?? this.link.peer;
  }

  receive(bytes: string, now: Utc): void {
    if (this.closesBy !== null) return;
    for (const frame of this.framer.read(bytes)) {
      this.take(frame, now);
      if (this.closesBy !== null) return;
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
    this.outbox.add({ text: wireText('UNKNOWN', { seq: 0, type: MSG.Logout, time: now, body }), stored: null });
    this.outbox.release(now);
    this.close(reason, now);
  }

  /** Closes with no further word, and without what has not been written yet. */
  cut(reason: Bilingual, now: Utc): void {
    this.outbox.discard();
    this.close(reason, now);
    this.link.destroy();
  }

  /** The client will send no more, though it may still be reading. */
  clientEnded(now: Utc): void {
    this.close(HUNG_UP, now);
  }

  /** The socket is gone. */
  lost(now: Utc): void {
    if (this.conversation) this.around.sessions.abandon(this.conversation.seat);
    this.close(HUNG_UP, now);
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
  }

  private take(frame: Frame, now: Utc): void {
    if (frame.type === 'too-large') return this.drop(BREACH.size, now);
    if (!this.rate.allows(now)) return this.drop(BREACH.rate, now);
    const { traffic } = this.around;
    if (frame.type === 'garbled')
      return traffic.add(now, this.party, 'in', frame.text, {
        en: `Ignored: ${frame.cause.en}`,
        fr: `Ignoré : ${frame.cause.fr}`,
      });
    traffic.add(
      now,
      this.compId ?? frame.message.get(TAG.SenderCompID)?.slice(0, LIMITS.idLength) ?? this.party,
      'in',
      frame.text,
    );
    if (this.conversation) this.conversation.receive(frame.message, now);
    else this.greet(frame.message, now);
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
