import { FIX_TRAFFIC_KEPT, type FixEntry, type fixTraffic } from '../../../shared/protocol/fix.ts';
import type { DataOf } from '../../../shared/protocol/wire.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';

/** Newest first. */
export function addEntries(kept: FixEntry[] | undefined, { reset, entries }: DataOf<typeof fixTraffic>): FixEntry[] {
  return [...entries.toReversed(), ...(reset ? [] : (kept ?? []))].slice(0, FIX_TRAFFIC_KEPT);
}

/** A field's value, in words where it is a code. */
export function fieldText(entry: FixEntry, name: string): string {
  const field = entry.fields.find((each) => each.name === name);
  return field?.meaning ?? field?.value ?? '';
}

export function isHeartbeat(entry: FixEntry): boolean {
  return entry.note === null && fieldText(entry, 'MsgType') === 'Heartbeat';
}

export function isError(entry: FixEntry): boolean {
  return (
    fieldText(entry, 'MsgType').endsWith('Reject') ||
    fieldText(entry, 'ExecType') === 'Rejected' ||
    (entry.note !== null && entry.direction !== null)
  );
}

export function summaryOf(entry: FixEntry, language: Language): string {
  if (entry.note) return entry.note[language];
  const traded = fieldText(entry, 'LastMkt') !== '';
  const [quantity, price, venue] = traded
    ? ['LastShares', 'LastPx', 'LastMkt']
    : ['OrderQty', 'Price', 'ExDestination'];
  const words = (...names: string[]): string[] => names.map((name) => fieldText(entry, name));
  const pairs = ['HeartBtInt', 'ResetSeqNumFlag', 'BeginSeqNo', 'EndSeqNo', 'NewSeqNo', 'RefSeqNum', 'PossDupFlag'].map(
    (name) => fieldText(entry, name) && `${name}=${fieldText(entry, name)}`,
  );
  return [
    ...words('ClOrdID', 'MDReqID', 'ExecType', 'Side', quantity, 'Symbol'),
    fieldText(entry, price) && `@ ${fieldText(entry, price)}`,
    ...words(venue, 'OrderWords'),
    ...pairs,
    traded ? '' : fieldText(entry, 'Text'),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The message as people write it, with `|` between fields. */
export function textOf(entry: FixEntry): string {
  return entry.fields.map(({ tag, value }) => (tag === 0 ? `${value}|` : `${tag}=${value}|`)).join('');
}
