import { MSG } from '../../fix/codec/tags.ts';
import type { LogEntry } from './entries.ts';
import type { TimedEntry } from './one-day.ts';

const ANY_SESSION = '*';

function namesOf({ session, clOrdId, seq }: LogEntry): string[] {
  return [`${session} =${clOrdId ?? ''}`, `${ANY_SESSION} =${clOrdId ?? ''}`, `${session} @${seq ?? ''}`];
}

/** The name of the request that this message speaks of. */
function requestNamedBy(entry: LogEntry, trading: ReadonlySet<string>): string | null {
  const { session, isRequest, type, clOrdId, origClOrdId, seq } = entry;
  if (type === MSG.Reject || type === MSG.BusinessMessageReject) return seq === undefined ? null : `${session} @${seq}`;
  const name = isRequest ? origClOrdId : clOrdId;
  if (name === undefined || type === MSG.NewOrderSingle) return null;
  return `${trading.has(session) ? session : ANY_SESSION} =${name}`;
}

/**
 * The file's order, but a message that comes before the request it speaks of waits until the end. That happens
 * where files were joined in the wrong order, or hold all that was received before all that was sent.
 */
export function inCausalOrder(timed: readonly TimedEntry[], trading: ReadonlySet<string>): TimedEntry[] {
  const coming = new Set(timed.flatMap(({ entry }) => (entry.isRequest ? namesOf(entry) : [])));
  const [ready, requests, answers]: [TimedEntry[], TimedEntry[], TimedEntry[]] = [[], [], []];
  for (const item of timed) {
    const { entry } = item;
    const need = requestNamedBy(entry, trading);
    if (need !== null && coming.has(need)) (entry.isRequest ? requests : answers).push(item);
    else {
      ready.push(item);
      if (entry.isRequest) for (const name of namesOf(entry)) coming.delete(name);
    }
  }
  const byTime = (a: TimedEntry, b: TimedEntry): number => a.time - b.time;
  return [...ready, ...requests.sort(byTime), ...answers.sort(byTime)];
}
