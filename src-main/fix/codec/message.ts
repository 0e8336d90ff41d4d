import { isUtf8 } from 'node:buffer';
import { TAG } from './tags.ts';

export const SOH = '\x01';
export const FIX_4_2 = 'FIX.4.2';
export const FIX_4_4 = 'FIX.4.4';
export type Version = typeof FIX_4_2 | typeof FIX_4_4;

/** A tag that is no whole number above zero is kept as zero. */
export type Field = readonly [tag: number, value: string];

/** A field to send; one with no value is left out. */
export type OutgoingField = readonly [tag: number, value: string | number | null | undefined];

/** The length tag of each data field, whose value may hold any byte. Its data follows under the tag given here. */
export const DATA_AFTER: ReadonlyMap<number, number> = new Map([
  [TAG.SecureDataLen, TAG.SecureData],
  [TAG.SignatureLength, TAG.Signature],
  [TAG.RawDataLength, TAG.RawData],
  [TAG.XmlDataLen, TAG.XmlData],
  ...[348, 350, 352, 354, 356, 358, 360, 362, 364, 445].map((tag): [number, number] => [tag, tag + 1]),
]);

/** A message's fields in their order. On the wire its text is Latin-1, so that one character is one byte. */
export class FixMessage {
  readonly fields: readonly Field[];
  /** Set if it was too large to keep, and these are only its first fields. */
  readonly truncated: boolean;

  constructor(fields: readonly Field[], truncated = false) {
    this.fields = fields;
    this.truncated = truncated;
  }

  get type(): string {
    return this.get(TAG.MsgType) ?? '';
  }

  /** The tag's first value; an empty one counts as none. */
  get(tag: number): string | undefined {
    for (const [each, value] of this.fields) if (each === tag) return value || undefined;
    return undefined;
  }

  /** The values of a tag in a repeating group. */
  all(tag: number): string[] {
    return this.fields.flatMap(([each, value]) => (each === tag ? [value] : []));
  }

  /** Undefined unless the value is a whole number, zero or more. */
  integer(tag: number): number | undefined {
    const value = this.get(tag);
    return value !== undefined && /^\d{1,15}$/.test(value) ? Number(value) : undefined;
  }

  flag(tag: number): boolean {
    return this.get(tag) === 'Y';
  }
}

/** Splits text into fields. A piece with no `=` comes back whole, under tag zero. */
export function decode(text: string, separator: string = SOH): FixMessage {
  const fields: Field[] = [];
  for (let at = 0; at < text.length;) {
    let end = text.indexOf(separator, at);
    if (end < 0) end = text.length;
    const piece = text.slice(at, end);
    const name = /^\d{1,9}(?==)/.exec(piece)?.[0];
    const tag = Number(name ?? 0);
    const start = name !== undefined && tag > 0 ? at + name.length + 1 : at;
    const before = fields.at(-1);
    if (before && DATA_AFTER.get(before[0]) === tag && /^\d+$/.test(before[1])) {
      const stated = start + Number(before[1]);
      if (text.startsWith(separator, stated)) end = stated;
    }
    fields.push([tag, text.slice(start, end)]);
    at = end + separator.length;
  }
  return new FixMessage(fields);
}

/** A value as its sender meant it: UTF-8 if its bytes can be that, and otherwise as it stands. */
export function fromWire(value: string): string {
  if (!/[\xc2-\xf4]/.test(value) || /[\u0100-\uffff]/.test(value)) return value;
  const bytes = Buffer.from(value, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : value;
}

/** Text as the bytes of its UTF-8. */
export function toWire(text: string): string {
  return Buffer.from(text).toString('latin1');
}

export function checksum(text: string): string {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum += text.charCodeAt(index) & 0xff;
  return String(sum % 256).padStart(3, '0');
}

/** Fields as wire text. No value can end its field early, since control characters become spaces. */
export function encodeFields(fields: readonly OutgoingField[]): string {
  let text = '';
  for (const [tag, value] of fields) {
    if (value === null || value === undefined || value === '') continue;
    text += `${tag}=${String(value).replace(/[^ -\xff]/g, (char) => (char < ' ' ? ' ' : '?'))}${SOH}`;
  }
  return text;
}

/** Puts BeginString, BodyLength and CheckSum around fields that start with MsgType. */
export function seal(body: string, beginString: string = FIX_4_2): string {
  const text = `8=${beginString}${SOH}9=${body.length}${SOH}${body}`;
  return `${text}10=${checksum(text)}${SOH}`;
}

const PLAIN: Readonly<Record<string, string>> = {
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '–': '-',
  '—': '-',
  '−': '-',
  '×': 'x',
};

/** A sentence as printable ASCII, for Text. */
export function plainText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/g, (char) => PLAIN[char] ?? (/\s/.test(char) ? ' ' : '?'));
}
