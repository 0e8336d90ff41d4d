import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { checksum, DATA_AFTER, decode, FixMessage, SOH } from './message.ts';
import { TAG } from './tags.ts';

export type Frame =
  | { readonly type: 'message'; readonly text: string; readonly message: FixMessage }
  | { readonly type: 'garbled'; readonly text: string; readonly cause: Bilingual }
  /** A run of bytes with no message in it is above the limit. Nothing follows. */
  | { readonly type: 'too-large' };

const START = '8=FIX';
const HEAD = new RegExp(`^8=FIX[^${SOH}]{0,8}${SOH}9=(\\d{1,20})${SOH}`);
const LONGEST_HEAD = 37;
const TRAILER = new RegExp(`${SOH}10=[^${SOH}]{0,8}${SOH}`);
const NEXT_HEAD = new RegExp(`8=FIX\\.\\d\\.\\d${SOH}9=`);
const DATA_FIELD = new RegExp(`${SOH}(?:${[...DATA_AFTER.keys()].join('|')})=`);
const TRAILER_LENGTH = '10=000'.length + 1;

const CAUSE = {
  head: { en: 'BodyLength (9) is not the second field', fr: 'BodyLength (9) n’est pas le deuxième champ' },
  length: { en: 'BodyLength (9) is wrong', fr: 'BodyLength (9) est erroné' },
  checksum: { en: 'CheckSum (10) is wrong', fr: 'CheckSum (10) est erroné' },
  type: { en: 'MsgType (35) is not the third field', fr: 'MsgType (35) n’est pas le troisième champ' },
  field: { en: 'a field is not of the form tag=value', fr: 'un champ n’a pas la forme numéro=valeur' },
} as const satisfies Record<string, Bilingual>;

/** Cuts a byte stream into messages, however the reads were split or joined, and picks up again after a garbled one. */
export class Framer {
  private readonly maxBytes: number;
  private buffer = '';
  private skipped = 0;
  /** The bytes that are still to come of a message that was too large. */
  private unwanted = 0;

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes;
  }

  *read(bytes: string): Generator<Frame> {
    this.buffer += bytes;
    for (let frame = this.next(); frame; frame = this.next()) {
      yield frame;
      if (frame.type === 'too-large') return;
    }
  }

  private next(): Frame | null {
    this.unwanted -= this.take(this.unwanted).length;
    const start = this.buffer.indexOf(START);
    // The buffer's last bytes may be the first of a message.
    this.skipped += this.take(start < 0 ? Math.max(0, this.buffer.length - START.length + 1) : start).length;
    if (this.skipped > this.maxBytes) return { type: 'too-large' };
    if (start < 0) return null;

    const head = HEAD.exec(this.buffer);
    if (!head) {
      const complete = this.buffer.length >= LONGEST_HEAD || TRAILER.test(this.buffer);
      return complete ? this.garbled(CAUSE.head) : null;
    }
    const bodyEnd = head[0].length + Number(head[1]);
    const end = bodyEnd + TRAILER_LENGTH;
    if (end > this.maxBytes || this.buffer.length < end) {
      if (this.endsEarly(bodyEnd)) return this.garbled(CAUSE.length);
      return this.buffer.length < this.maxBytes ? null : this.truncated(end);
    }
    if (!this.buffer.startsWith(`${SOH}10=`, bodyEnd - 1)) return this.garbled(CAUSE.length);
    if (this.buffer.slice(bodyEnd + 3, end) !== checksum(this.buffer.slice(0, bodyEnd)) + SOH)
      return this.garbled(CAUSE.checksum);

    const text = this.take(end);
    this.skipped = 0;
    const message = decode(text);
    if (message.fields[2]?.[0] !== TAG.MsgType) return { type: 'garbled', text, cause: CAUSE.type };
    if (message.fields.some(([tag, value]) => tag === 0 && !/^-?\d+=/.test(value)))
      return { type: 'garbled', text, cause: CAUSE.field };
    return { type: 'message', text, message };
  }

  /** A BodyLength that is too long must not swallow the messages behind it. Only a data field may hold a trailer. */
  private endsEarly(bodyEnd: number): boolean {
    const end = this.buffer.search(TRAILER);
    return end >= 0 && end < bodyEnd - 1 && !DATA_FIELD.test(this.buffer.slice(0, end));
  }

  /** Keeps the header of a message that is too large, so that it can be rejected and its number used up. */
  private truncated(end: number): Frame {
    const text = this.take(this.buffer.lastIndexOf(SOH, this.maxBytes - 1) + 1);
    [this.unwanted, this.skipped] = [end - text.length, 0];
    return { type: 'message', text, message: new FixMessage(decode(text).fields, true) };
  }

  private garbled(cause: Bilingual): Frame {
    const rest = this.buffer.slice(START.length);
    const trailer = TRAILER.exec(rest);
    const ends = [rest.search(NEXT_HEAD), trailer ? trailer.index + trailer[0].length : -1].filter((at) => at >= 0);
    return { type: 'garbled', text: this.take(START.length + (ends.length > 0 ? Math.min(...ends) : 0)), cause };
  }

  private take(length: number): string {
    const text = this.buffer.slice(0, length);
    this.buffer = this.buffer.slice(length);
    return text;
  }
}
