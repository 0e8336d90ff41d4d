import { SECOND_MS } from '../../../shared/market/time.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { plainText, type FixMessage, type OutgoingField } from '../codec/message.ts';
import { MSG, SESSION_REJECT, TAG } from '../codec/tags.ts';
import { formatTimestamp, parseTimestamp, type Utc } from '../codec/timestamps.ts';
import { versionOf } from '../codec/versions.ts';
import { LIMITS } from './limits.ts';
import { routeBack } from './route.ts';
import { isFromEarlierDay, type LiveSession, type Sessions } from './sessions.ts';
import { envelopeFault, fatalViolationIn, logonFault, violation, violationIn, type Violation } from './validation.ts';

/** The heartbeat interval plus FIX's "reasonable transmission time". */
const SILENCE_FACTOR = 1.2;
const ASK_AGAIN_MS = 10 * SECOND_MS;
/** Before FIX 4.2 this stood for "everything after"; some clients still send it. */
const OLD_INFINITY = 999_999;
const PROVOKED_GAP = 3;

const LOGGED_OUT: Bilingual = { en: 'the client logged out', fr: 'le client a fermé sa session' };
const SILENT: Bilingual = { en: 'no answer came to a TestRequest', fr: 'un TestRequest est resté sans réponse' };

const HOW_TO_RESET: Bilingual = {
  en: '. To start again from 1, log on with ResetSeqNumFlag (141=Y)',
  fr: '. Pour repartir de 1, ouvrez la session avec ResetSeqNumFlag (141=Y)',
};

export interface Listener {
  application(compId: string, message: FixMessage, now: Utc): void;
  /** The last message has been queued, and the connection should close. */
  ended(reason: Bilingual, now: Utc): void;
}

/** The session layer for one logon. It has no clock and no socket: messages and the time come in as arguments. */
export class SessionLayer {
  readonly live: LiveSession;
  /** Whether its Logon was accepted. */
  loggedOn = false;
  private readonly sessions: Sessions;
  private readonly listener: Listener;
  private heartbeatMs = 0;
  private lastHeard: Utc = 0;
  private testedAt: Utc | null = null;
  /** Messages beyond a gap. Null stands for one that was acted on when it came. */
  private readonly held = new Map<number, FixMessage | null>();
  /** The ResendRequest in force: the highest number seen when it was sent, and when it last made progress. */
  private gap: { readonly upTo: number; since: Utc } | null = null;
  private leaving: { readonly reason: Bilingual; readonly by: Utc } | null = null;
  private over = false;
  /** The latest TestRequest. Its answer shows that the client has every message before it. */
  private test: { readonly id: string; readonly seq: number } | null = null;
  private confirmed = 0;

  constructor(live: LiveSession, sessions: Sessions, listener: Listener) {
    this.live = live;
    this.sessions = sessions;
    this.listener = listener;
  }

  private get expected(): number {
    return this.live.sequence.nextIn;
  }

  logOn(message: FixMessage, now: Utc): void {
    const seq = message.integer(TAG.MsgSeqNum) ?? 0;
    const { sequence } = this.live;
    const asks = message.flag(TAG.ResetSeqNumFlag);
    // Most engines start each day at 1 without saying so, and it is their own clock that tells them when.
    const sent = parseTimestamp(message.get(TAG.SendingTime)) ?? now;
    const resets = asks || (seq === 1 && this.expected > 1 && isFromEarlierDay(sequence, sent));
    this.live.route = routeBack(message);
    this.live.version = versionOf(message) ?? this.live.version;
    const fault = logonFault(message, now) ?? (!resets && seq < this.expected ? this.tooLow(seq, HOW_TO_RESET) : null);
    if (fault) return this.drop(fault, now);
    if (resets || this.expected === 1) sequence.began = sent;
    const interval = message.integer(TAG.HeartBtInt) ?? 0;
    const reply: OutgoingField[] = [
      [TAG.EncryptMethod, 0],
      [TAG.HeartBtInt, interval],
      [TAG.ResetSeqNumFlag, asks ? 'Y' : null],
    ];
    [this.heartbeatMs, this.lastHeard, this.gap] = [interval * SECOND_MS, now, null];
    [this.loggedOn, this.test, this.confirmed] = [true, null, 0];
    this.held.clear();
    if (resets) this.sessions.reset(this.live, reply, now);
    else this.send(MSG.Logon, reply, now);
    this.hold(seq, null, now);
  }

  receive(message: FixMessage, now: Utc): void {
    [this.lastHeard, this.testedAt] = [now, null];
    const fault = envelopeFault(message, [this.live.version]);
    if (fault) return this.drop(fault, now);
    const seq = message.integer(TAG.MsgSeqNum) ?? 0;
    const fatal = fatalViolationIn(message, this.live.sequence.compId, now);
    if (fatal) {
      if (seq === this.expected) this.sessions.expect(this.live, seq + 1);
      this.reject(message, fatal, now);
      return this.drop(fatal.text, now);
    }
    const { type } = message;
    if (type === MSG.Logon && message.flag(TAG.ResetSeqNumFlag)) return this.logOn(message, now);
    if (type === MSG.SequenceReset && !message.flag(TAG.GapFillFlag)) {
      this.act(message, now);
      return this.catchUp(now);
    }
    if (seq < this.expected) {
      if (!message.flag(TAG.PossDupFlag)) return this.drop(this.tooLow(seq), now);
      const found = violationIn(message);
      if (found?.tag === TAG.OrigSendingTime) this.reject(message, found, now);
      return;
    }
    if (seq > this.expected && type === MSG.ResendRequest) {
      // With a gap on both sides, each would otherwise wait for the other.
      this.act(message, now);
      return this.hold(seq, null, now);
    }
    this.hold(seq, message, now);
    if (type === MSG.Logout && !this.over) this.logOut(LOGGED_OUT, now);
  }

  tick(now: Utc): void {
    if (this.leaving) {
      if (now >= this.leaving.by) this.end(this.leaving.reason, now);
      return;
    }
    if (this.gap && now - this.gap.since >= ASK_AGAIN_MS) this.askForResend(this.gap.upTo, now);
    if (this.heartbeatMs === 0) return;
    if (now - (this.testedAt ?? this.lastHeard) >= this.heartbeatMs * SILENCE_FACTOR) {
      if (this.testedAt !== null) return this.drop(SILENT, now);
      this.testedAt = now;
      this.sendTest(now);
    }
    if (now - (this.live.untestedSince ?? now) >= this.heartbeatMs) this.sendTest(now);
    if (now - this.live.lastSent >= this.heartbeatMs) this.send(MSG.Heartbeat, [], now);
  }

  sendTest(now: Utc): void {
    const seq = this.live.sequence.nextOut;
    this.test = { id: `${formatTimestamp(now)}/${seq}`, seq };
    this.live.untestedSince = null;
    this.send(MSG.TestRequest, [[TAG.TestReqID, this.test.id]], now);
  }

  /** Makes a gap in what the client receives. */
  sendAfterGap(now: Utc): void {
    this.sessions.skip(this.live, PROVOKED_GAP);
    this.send(MSG.Heartbeat, [], now);
  }

  /** Asks for the client's last message again. Its number is used, so it cannot be acted on twice. */
  askAgain(now: Utc): void {
    const last = this.expected - 1;
    this.send(
      MSG.ResendRequest,
      [
        [TAG.BeginSeqNo, last],
        [TAG.EndSeqNo, last],
      ],
      now,
    );
  }

  /** Hears a message after the end. A client counts its answer to our Logout, so we must too. */
  receiveLate(message: FixMessage): void {
    if (this.loggedOn && (message.type === MSG.Logout || message.type === MSG.Heartbeat))
      this.sessions.countLate(this.live, message.integer(TAG.MsgSeqNum));
  }

  /** Sends a Logout, and goes on listening for a moment. */
  logOut(reason: Bilingual, now: Utc): void {
    if (this.leaving) return;
    this.leaving = { reason, by: now + LIMITS.logoutMs };
    this.send(MSG.Logout, [[TAG.Text, reason === LOGGED_OUT ? null : plainText(reason.en)]], now);
  }

  /** Sends a Logout and listens no more. */
  drop(reason: Bilingual, now: Utc): void {
    this.logOut(reason, now);
    this.end(reason, now);
  }

  private end(reason: Bilingual, now: Utc): void {
    this.over = true;
    this.listener.ended(reason, now);
  }

  private hold(seq: number, message: FixMessage | null, now: Utc): void {
    if (seq === this.expected || (this.held.size < LIMITS.heldMessages && !this.held.has(seq)))
      this.held.set(seq, message);
    this.catchUp(now);
    if (seq > this.expected && !this.gap && !this.over) this.askForResend(seq, now);
  }

  /** Acts on every held message whose turn has come. */
  private catchUp(now: Utc): void {
    while (!this.over && this.held.has(this.expected)) {
      const message = this.held.get(this.expected);
      this.held.delete(this.expected);
      this.sessions.expect(this.live, this.expected + 1);
      if (this.gap) this.gap.since = now;
      if (message) this.act(message, now);
    }
    if (!this.gap || this.expected <= this.gap.upTo || this.over) return;
    this.gap = null;
    if (this.held.size > 0) this.askForResend(Math.max(...this.held.keys()), now);
  }

  private askForResend(upTo: number, now: Utc): void {
    this.gap = { upTo, since: now };
    this.send(
      MSG.ResendRequest,
      [
        [TAG.BeginSeqNo, this.expected],
        [TAG.EndSeqNo, 0],
      ],
      now,
    );
  }

  private act(message: FixMessage, now: Utc): void {
    const found = violationIn(message);
    // Rejecting a Reject could go on for ever.
    if (message.type === MSG.Reject) return;
    if (found) return this.reject(message, found, now);
    switch (message.type) {
      case MSG.Heartbeat:
        return this.answered(message.get(TAG.TestReqID));
      case MSG.TestRequest:
        return this.send(MSG.Heartbeat, [[TAG.TestReqID, message.get(TAG.TestReqID)]], now);
      case MSG.ResendRequest:
        return this.resend(message, now);
      case MSG.SequenceReset:
        return this.skip(message, now);
      case MSG.Logout:
        this.sessions.confirmWritten(this.live);
        return this.drop(this.leaving?.reason ?? LOGGED_OUT, now);
      case MSG.Logon:
        if (message.flag(TAG.PossDupFlag)) return;
        return this.reject(
          message,
          violation(
            null,
            TAG.MsgType,
            'is Logon, but the session is logged on',
            'vaut Logon, mais la session est ouverte',
          ),
          now,
        );
      default:
        return this.listener.application(this.live.sequence.compId, message, now);
    }
  }

  private answered(testId: string | undefined): void {
    if (!this.test || testId !== this.test.id) return;
    this.sessions.confirm(this.live, this.confirmed + 1, this.test.seq);
    [this.confirmed, this.test] = [this.test.seq, null];
  }

  private resend(message: FixMessage, now: Utc): void {
    // It lacks something, whatever it goes on to answer.
    [this.test, this.confirmed] = [null, 0];
    const from = message.integer(TAG.BeginSeqNo) ?? 0;
    const end = message.integer(TAG.EndSeqNo) ?? 0;
    const to = end === 0 || end === OLD_INFINITY ? Infinity : end;
    if (from >= 1 && from <= to) return this.sessions.resend(this.live, from, to);
    this.reject(
      message,
      violation(
        SESSION_REJECT.ValueIncorrect,
        TAG.BeginSeqNo,
        'must be from 1 to EndSeqNo',
        'doit aller de 1 à EndSeqNo',
      ),
      now,
    );
  }

  private skip(message: FixMessage, now: Utc): void {
    const next = message.integer(TAG.NewSeqNo) ?? 0;
    if (next < this.expected) {
      const found = violation(
        SESSION_REJECT.ValueIncorrect,
        TAG.NewSeqNo,
        `may not lower the sequence below ${this.expected}`,
        `ne peut ramener la séquence sous ${this.expected}`,
      );
      return this.reject(message, found, now);
    }
    this.sessions.expect(this.live, next);
    for (const seq of this.held.keys()) if (seq < next) this.held.delete(seq);
  }

  private reject(message: FixMessage, { reason, tag, text }: Violation, now: Utc): void {
    const fields: OutgoingField[] = [
      ...routeBack(message),
      [TAG.RefSeqNum, message.integer(TAG.MsgSeqNum)],
      [TAG.RefTagID, tag],
      [TAG.RefMsgType, message.type.slice(0, 20)],
      [TAG.SessionRejectReason, reason],
      [TAG.Text, plainText(text.en)],
    ];
    this.send(MSG.Reject, fields, now);
  }

  private tooLow(seq: number, advice?: Bilingual): Bilingual {
    return {
      en: `MsgSeqNum too low, expecting ${this.expected} but received ${seq}${advice?.en ?? ''}`,
      fr: `MsgSeqNum trop bas : ${this.expected} attendu, ${seq} reçu${advice?.fr ?? ''}`,
    };
  }

  private send(type: string, fields: readonly OutgoingField[], now: Utc): void {
    this.sessions.send(this.live.sequence.compId, type, fields, now);
  }
}
