import type { Bilingual } from '../../../shared/wording/bilingual.ts';

export const LIMITS = {
  messageBytes: 16_384,
  messagesPerSecond: 2_000,
  burstMessages: 10_000,
  connections: 64,
  logonMs: 10_000,
  /** How long a write may wait for the client to read. */
  stallMs: 10_000,
  backlogBytes: 32 * 1024 * 1024,
  /** Messages held while a gap is filled. More are let go, since the ResendRequest covers them. */
  heldMessages: 500,
  clockSkewMs: 120_000,
  /** How long a Logout is given to be answered or read. */
  logoutMs: 2_000,
  idLength: 64,
  clOrdIdLength: 128,
  /** Of a client's value that reports repeat: a name's 64 characters in UTF-8. */
  echoBytes: 256,
  workingOrders: 100_000,
  /** Cancels and replaces of one order inside a speed bump, where a paused clock would let them pile up. */
  pendingRequests: 16,
  /** A client's subscriptions, counting one for each symbol of each. */
  feeds: 500,
  /** Of one of those, while its client is behind. */
  waitingTrades: 50_000,
} as const;

export const BREACH = {
  size: {
    en: `more than ${LIMITS.messageBytes} bytes came with no message in them`,
    fr: `plus de ${LIMITS.messageBytes} octets sont arrivés sans aucun message`,
  },
  rate: {
    en: `the rate is above the limit of ${LIMITS.messagesPerSecond} messages a second`,
    fr: `le débit dépasse la limite de ${LIMITS.messagesPerSecond} messages par seconde`,
  },
  connections: {
    en: `the limit of ${LIMITS.connections} connections is reached`,
    fr: `la limite de ${LIMITS.connections} connexions est atteinte`,
  },
  logon: {
    en: `no Logon came within the limit of ${LIMITS.logonMs / 1_000} seconds`,
    fr: `aucun Logon reçu dans le délai de ${LIMITS.logonMs / 1_000} secondes`,
  },
  reading: { en: 'the client has stopped reading', fr: 'le client a cessé de lire' },
} as const satisfies Record<string, Bilingual>;

/** A token bucket. */
export class RateLimit {
  private tokens: number = LIMITS.burstMessages;
  private last = 0;

  /** Whether one more message may pass now. */
  allows(now: number): boolean {
    const earned = (Math.max(0, now - this.last) * LIMITS.messagesPerSecond) / 1_000;
    this.tokens = Math.min(LIMITS.burstMessages, this.tokens + earned) - 1;
    this.last = now;
    return this.tokens >= 0;
  }
}
