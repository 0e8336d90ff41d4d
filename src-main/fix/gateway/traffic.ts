import { FIX_TRAFFIC_KEPT, type FixEntry, type NamedField } from '../../../shared/protocol/fix.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { LEI_TAGS } from '../codec/canadian-tags.ts';
import { decode, fromWire, type Field } from '../codec/message.ts';
import { TAG, tagName, valueName } from '../codec/tags.ts';
import { inToronto, type Utc } from '../codec/timestamps.ts';
import type { OnNote } from './notices.ts';

const KEPT_BYTES = 2_048;
/** Nasdaq Canada's, for each side of a cross. */
const CROSS_LEI_TAGS = [20_205, 20_206, 20_207, 20_208];
const SECRETS: readonly number[] = [
  TAG.Password,
  TAG.NewPassword,
  TAG.RawData,
  TAG.SecureData,
  ...LEI_TAGS,
  ...CROSS_LEI_TAGS,
];

interface Entry {
  readonly id: number;
  readonly at: Utc;
  readonly party: string;
  readonly direction: FixEntry['direction'];
  /** A copy, since a slice of a string would keep the whole read alive. */
  readonly bytes: Buffer;
  readonly note: Bilingual | null;
}

function named([tag, value]: Field): NamedField {
  return {
    tag,
    name: tagName(tag),
    value: SECRETS.includes(tag) ? '•••' : fromWire(value),
    meaning: valueName(tag, value),
  };
}

/** The latest messages and notes, for the FIX panel. */
export class Traffic {
  private readonly latest: Entry[] = [];
  private count = 0;
  private readonly onAdd: () => void;
  private readonly onNote: OnNote | undefined;

  constructor(onAdd: () => void, onNote?: OnNote) {
    this.onNote = onNote;
    this.onAdd = onAdd;
  }

  add(at: Utc, party: string, direction: Entry['direction'], text: string, note: Bilingual | null = null): void {
    const bytes = Buffer.from(text.slice(0, KEPT_BYTES), 'latin1');
    this.latest[this.count % FIX_TRAFFIC_KEPT] = { id: ++this.count, at, party, direction, bytes, note };
    if (note) this.onNote?.(party, note);
    this.onAdd();
  }

  /** The entries after this id, oldest first. */
  after(id: number): FixEntry[] {
    const entries: FixEntry[] = [];
    for (let index = Math.max(id, this.count - FIX_TRAFFIC_KEPT); index < this.count; index++) {
      const entry = this.latest[index % FIX_TRAFFIC_KEPT];
      if (!entry) continue;
      const { at, bytes, ...rest } = entry;
      entries.push({ ...rest, time: inToronto(at).time, fields: decode(bytes.toString('latin1')).fields.map(named) });
    }
    return entries;
  }
}
