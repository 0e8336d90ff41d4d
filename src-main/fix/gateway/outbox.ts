import type { Utc } from '../codec/timestamps.ts';
import { LIMITS } from './limits.ts';

/** A client's socket, as much of it as the gateway needs. */
export interface Link {
  readonly peer: string;
  /** Whether a write is waiting for the client to read. */
  readonly blocked: boolean;
  /** Calls `done`, on a later turn, once the system has taken the bytes. */
  write(bytes: string, done: (now: Utc) => void): void;
  /** Ends our half of the stream, after what was written. */
  end(): void;
  destroy(): void;
}

export interface QueuedMessage {
  readonly text: string;
  readonly seq: number;
  /** Whether it is stored for resending. */
  readonly stored: boolean;
}

/** Yields a resend a little at a time, so that however long it is, it takes no memory. Null when it is over. */
export type Resend = (now: Utc) => string[] | null;

const WRITE_BYTES = 64 * 1024;
const RESEND_WEIGHT = 4_096;

const weightOf = (item: QueuedMessage | Resend): number =>
  typeof item === 'function' ? RESEND_WEIGHT : item.text.length;

/** What waits to go to one client: first for the commit, then for the client to read. */
export class Outbox {
  /** The MsgSeqNum of the last message that the socket was given, resends aside. */
  written = 0;
  private uncommitted: (QueuedMessage | Resend)[] = [];
  private ready: (QueuedMessage | Resend)[] = [];
  private next = 0;
  private bytes = 0;
  private writingSince: Utc | null = null;
  private ending = false;
  private readonly link: Link;
  private readonly onWrite: (text: string, now: Utc) => void;

  constructor(link: Link, onWrite: (text: string, now: Utc) => void) {
    this.link = link;
    this.onWrite = onWrite;
  }

  add(item: QueuedMessage | Resend): void {
    this.uncommitted.push(item);
    this.bytes += weightOf(item);
  }

  /** Everything added so far is safely stored, and may go. */
  release(now: Utc): void {
    for (const item of this.uncommitted) this.ready.push(item);
    this.uncommitted = [];
    this.pump(now);
  }

  /** Ends the stream once all is written. */
  finish(now: Utc): void {
    this.ending = true;
    this.pump(now);
  }

  /** Empties it. Returns the numbers of the stored messages that never went out. */
  discard(): number[] {
    const items = [...this.ready.slice(this.next), ...this.uncommitted];
    [this.ready, this.uncommitted, this.next, this.bytes, this.written] = [[], [], 0, 0, 0];
    return items.flatMap((item) => (typeof item === 'function' || !item.stored ? [] : [item.seq]));
  }

  /** Whether the system is refusing bytes, because the client has not read enough. */
  get isBlocked(): boolean {
    return this.link.blocked;
  }

  get isBehind(): boolean {
    return this.link.blocked || this.next < this.ready.length;
  }

  isStalled(now: Utc): boolean {
    const waited = this.writingSince === null || !this.link.blocked ? 0 : now - this.writingSince;
    return waited >= LIMITS.stallMs || this.bytes > LIMITS.backlogBytes;
  }

  private pump(now: Utc): void {
    if (this.writingSince !== null) return;
    let batch = '';
    for (let item = this.ready[this.next]; item && batch.length < WRITE_BYTES; item = this.ready[this.next]) {
      const texts = typeof item === 'function' ? item(now) : [item.text];
      if (texts === null || typeof item !== 'function') {
        this.next++;
        this.bytes -= weightOf(item);
      }
      if (typeof item !== 'function') this.written = item.seq;
      for (const text of texts ?? []) {
        batch += text;
        this.onWrite(text, now);
      }
    }
    if (this.next * 2 >= this.ready.length) [this.ready, this.next] = [this.ready.slice(this.next), 0];
    if (batch === '') {
      if (this.ending && this.uncommitted.length === 0) this.link.end();
      return;
    }
    this.writingSince = now;
    this.link.write(batch, (later) => {
      this.writingSince = null;
      this.pump(later);
    });
  }
}
