import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { Framer, type Frame } from '../codec/framer.ts';
import { decode, encodeFields, FIX_4_2, plainText, type FixMessage } from '../codec/message.ts';
import { MSG, TAG } from '../codec/tags.ts';
import type { Utc } from '../codec/timestamps.ts';
import type { Checklist, CheckProgress } from './checklist.ts';
import { BREACH, LIMITS, RateLimit } from './limits.ts';
import { Outbox, type Link } from './outbox.ts';
import { SessionLayer, type Listener } from './session-layer.ts';
import { wireText, type Sessions } from './sessions.ts';
import type { Traffic } from './traffic.ts';
import { firstMessageFault } from './validation.ts';

/** The checklist has no use for a snapshot's entries. */
const CHECKED_BYTES = 2_048;

const HUNG_UP: Bilingual = { en: 'the client hung up', fr: 'le client a coupé la connexion' };

export interface ConnectionHost extends Pick<Listener, 'application'> {
  readonly checklist: Checklist;
  readonly sessions: Sessions;
  readonly traffic: Traffic;
  readonly allow: readonly string[];
  /** Whether a request is for a symbol that is halted. */
  isHalted(message: FixMessage): boolean;
  /** A session is no longer logged on. */
  left(compId: string): void;
}

/** One socket's life: bytes into messages, the limits, the logon and the close. */
export class Connection {
  readonly outbox: Outbox;
  layer: SessionLayer | null = null;
  private readonly link: Link;
  private readonly host: ConnectionHost;
  private readonly opened: Utc;
  private readonly framer = new Framer(LIMITS.messageBytes);
  private readonly rate = new RateLimit();
  private readonly progress: CheckProgress = {};
  /** Set once it listens no more: when the socket goes, whether or not the client has read everything. */
  private closesBy: Utc | null = null;
  /** Set once it will not even count the client's last messages. */
  private ignoresInput = false;

  constructor(link: Link, host: ConnectionHost, now: Utc) {
    this.link = link;
    this.host = host;
    this.opened = now;
    this.outbox = new Outbox(link, (text, at) => this.wrote(text, at));
  }

  get compId(): string | null {
    return this.layer?.live.sequence.compId ?? null;
  }

  get isOpen(): boolean {
    return this.closesBy === null;
  }

  private get party(): string {
    return this.compId ?? this.link.peer;
  }

  receive(bytes: string, now: Utc): void {
    if (this.ignoresInput) return;
    for (const frame of this.framer.read(bytes)) {
      if (this.isOpen) this.take(frame, now);
      else this.takeLate(frame, now);
      if (frame.type === 'too-large' || (!this.isOpen && !this.rate.allows(now))) this.ignoresInput = true;
      if (this.ignoresInput) return;
    }
  }

  tick(now: Utc): void {
    if (this.closesBy !== null) {
      if (now >= this.closesBy) this.link.destroy();
    } else if (!this.layer) {
      if (now - this.opened >= LIMITS.logonMs) this.drop(BREACH.logon, now);
    } else if (this.outbox.isStalled(now)) {
      this.host.sessions.abandon(this.layer.live);
      this.drop(BREACH.reading, now);
    } else this.layer.tick(now);
  }

  /** Asks a client to log out. */
  dismiss(reason: Bilingual, now: Utc): void {
    if (this.layer && this.closesBy === null) this.layer.logOut(reason, now);
    else this.close(reason, now);
  }

  /** Tells the client why, and closes. */
  drop(reason: Bilingual, now: Utc): void {
    if (this.closesBy !== null) return;
    if (this.layer) return this.layer.drop(reason, now);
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
    this.ignoresInput = true;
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
    if (this.layer) this.host.sessions.confirmWritten(this.layer.live);
  }

  /** The socket is gone. */
  lost(now: Utc): void {
    if (this.layer) this.host.sessions.abandon(this.layer.live);
    this.close(HUNG_UP, now);
    if (this.layer) this.host.sessions.forget(this.layer.live);
  }

  private close(reason: Bilingual, now: Utc): void {
    if (this.closesBy !== null) return;
    this.closesBy = now + LIMITS.logoutMs;
    if (this.layer) this.host.sessions.detach(this.layer.live);
    this.host.traffic.add(now, this.party, null, '', {
      en: `Closed: ${reason.en}`,
      fr: `Connexion fermée : ${reason.fr}`,
    });
    this.outbox.finish(now);
    if (this.layer) this.host.left(this.party);
  }

  private wrote(text: string, now: Utc): void {
    this.host.traffic.add(now, this.party, 'out', text);
    if (this.layer?.loggedOn)
      this.host.checklist.see(this.party, this.progress, 'out', decode(text.slice(0, CHECKED_BYTES)), now);
  }

  private takeLate(frame: Frame, now: Utc): void {
    if (frame.type !== 'message' || !this.layer) return;
    this.host.traffic.add(now, this.party, 'in', frame.text);
    this.layer.receiveLate(frame.message);
  }

  private take(frame: Frame, now: Utc): void {
    if (frame.type === 'too-large') return this.drop(BREACH.size, now);
    if (!this.rate.allows(now)) return this.drop(BREACH.rate, now);
    const { traffic } = this.host;
    if (frame.type === 'garbled') {
      const { en, fr } = frame.cause;
      traffic.add(now, this.party, 'in', frame.text, { en: `Ignored: ${en}`, fr: `Ignoré : ${fr}` });
      if (!this.layer)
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
    if (!this.layer) return this.takeFirst(message, now);
    if (message.type === MSG.NewOrderSingle && this.host.isHalted(message))
      this.progress.inHalt = message.get(TAG.ClOrdID);
    this.host.checklist.see(this.party, this.progress, 'in', message, now);
    this.layer.receive(message, now);
  }

  private takeFirst(message: FixMessage, now: Utc): void {
    const { sessions, allow } = this.host;
    const fault = firstMessageFault(message, allow);
    if (fault) return this.close(fault, now);
    const compId = message.get(TAG.SenderCompID) ?? '';
    const live = sessions.attach(compId, this.outbox, this.link.peer, now);
    if (!live)
      return this.close({ en: `${compId} is logged on already`, fr: `${compId} a déjà une session ouverte` }, now);
    this.layer = new SessionLayer(live, sessions, {
      application: (...args) => this.host.application(...args),
      ended: (reason, at) => this.close(reason, at),
    });
    this.layer.logOn(message, now);
  }
}
