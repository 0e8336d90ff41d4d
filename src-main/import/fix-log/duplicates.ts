import type { FixMessage } from '../../fix/codec/message.ts';
import { TAG } from '../../fix/codec/tags.ts';
import type { Chain } from './chains.ts';
import type { LogEntry } from './entries.ts';
import type { Report } from './reports.ts';

export function isResent(message: FixMessage): boolean {
  return message.flag(TAG.PossDupFlag) || message.flag(TAG.PossResend);
}

/** Recognises a message that came earlier in the log: resent, logged at both ends, or reported again on a drop copy. */
export class Duplicates {
  private readonly seen = new Set<string>();
  /** The session on which each fill of an order was first reported. */
  private readonly fills = new Map<Chain, Map<string, string>>();

  hasRequest({ session, clOrdId, type, seq, at }: LogEntry): boolean {
    return clOrdId !== undefined && this.has([session, clOrdId, type, seq, at]);
  }

  /** `home` is the session on which the order was sent. */
  hasReport({ session, clOrdId, line }: LogEntry, message: FixMessage, report: Report, home: string): boolean {
    const execId = message.get(TAG.ExecID);
    const identity =
      execId === undefined || execId === '0'
        ? [session, message.get(TAG.MsgSeqNum) ?? `line ${line}`]
        : [execId, message.get(TAG.OrderID)];
    return this.has([home, ...identity, clOrdId, report.execType, report.filled]);
  }

  /** A copy may have an ExecID of its own, as each side of a cross does, but it brings the order to the same total. */
  hasFill({ session }: LogEntry, message: FixMessage, report: Report, chain: Chain): boolean {
    // After a bust, the same total can be reached again.
    if (report.kind === 'correction') this.fills.delete(chain);
    if (report.kind !== 'fill' || !report.filled) return false;
    const fills = this.fills.get(chain) ?? new Map<string, string>();
    const key = [report.filled, report.lastShares, report.lastPrice].join(' ');
    const first = fills.get(key);
    this.fills.set(chain, fills.set(key, first ?? session));
    return first !== undefined && (first !== session || isResent(message) || chain.request?.type === 'cross');
  }

  private has(parts: readonly (string | number | null | undefined)[]): boolean {
    const { size } = this.seen;
    return this.seen.add(parts.join(' ')).size === size;
  }
}
