import iconv from 'iconv-lite';
import { isAscii, isUtf8 } from 'node:buffer';
import { checkFileSize } from '../../shared/protocol/file-size.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt, type Remark } from '../../shared/wording/lines-error.ts';

const SAMPLE = 4_096;
const LINE_FEED = 0x0a;

/** First bytes, in hex, of files that people mistake for text. */
const FORMATS: readonly (readonly [magic: string, en: string, fr: string])[] = [
  [
    '504b0304',
    'a workbook or zip archive: save it as CSV, or unpack it',
    'un classeur ou une archive zip : enregistrez-le en CSV ou décompressez-le',
  ],
  [
    'd0cf11e0',
    'an old or password-protected Excel or Word file: save it as .xlsx, CSV or plain text',
    'un fichier Excel ou Word ancien ou protégé : enregistrez-le en .xlsx, en CSV ou en texte brut',
  ],
  ['1f8b', 'a gzip archive: unpack it first', 'une archive gzip : décompressez-la d’abord'],
  ['255044462d', 'a PDF document', 'un document PDF'],
  ['7b5c727466', 'a rich text (RTF) document: save it as plain text', 'un document RTF : enregistrez-le en texte brut'],
  ['53514c69746520666f726d6174', 'an SQLite database', 'une base de données SQLite'],
];

// UTF-32 comes first, since its little-endian mark starts like UTF-16's.
const MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

type WideEncoding = (typeof MARKS)[number][1];

/** Without a mark, UTF-16 shows by the zero in one half of nearly every pair of bytes. */
function wideEncodingOf(bytes: Buffer, head: string): WideEncoding | null {
  const marked = MARKS.find(([mark]) => head.startsWith(mark));
  if (marked) return marked[1];
  const pairs = Math.floor(Math.min(bytes.length, SAMPLE) / 2);
  let [little, big] = [0, 0];
  for (let at = 0; at < pairs * 2; at += 2) {
    if (bytes[at] !== 0 && bytes[at + 1] === 0) little++;
    if (bytes[at] === 0 && bytes[at + 1] !== 0) big++;
  }
  if (little > pairs / 2) return 'utf-16le';
  return big > pairs / 2 ? 'utf-16be' : null;
}

export interface Decoded {
  readonly text: string;
  /** The first line that is not in the encoding of the rest, if there is one. */
  readonly notes: readonly Remark[];
}

/** A line's runs of bytes above ASCII, cut into characters of UTF-8 and single bytes that are none. */
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** An accent or a typographic mark in UTF-8, which no text in Windows-1252 spells by chance. */
const SURELY_UTF8 = /[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x82][\x80-\xbf]/;

/** A line that is not valid UTF-8 is either Windows-1252, or UTF-8 with stray bytes. */
function decodeLine(line: Buffer): { text: string; strays: string; hasUtf8: boolean } {
  const bytes = line.toString('latin1');
  const pieces = bytes.match(HIGH_BYTES) ?? [];
  const hasUtf8 = SURELY_UTF8.test(bytes) || pieces.filter(({ length }) => length > 1).length * 2 > pieces.length;
  let strays = '';
  const text = bytes.replace(HIGH_BYTES, (piece) => {
    const own = Buffer.from(piece, 'latin1');
    if (hasUtf8 && isUtf8(own)) return own.toString();
    const stray = iconv.decode(own, 'windows-1252');
    strays += stray;
    return stray;
  });
  return { text, strays, hasUtf8 };
}

/** Line by line where need be, since a log or a pasted file can mix UTF-8 with Windows-1252. */
function decodeNarrow(bytes: Buffer): Decoded {
  if (isUtf8(bytes)) return { text: bytes.toString('utf8'), notes: [] };
  const start = bytes.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0;
  const lines: string[] = [];
  let hasUtf8 = start > 0;
  let first: { readonly line: number; readonly strays: string } | undefined;
  for (let from = start; from < bytes.length;) {
    const line = bytes.subarray(from, bytes.indexOf(LINE_FEED, from) + 1 || bytes.length);
    const read = isUtf8(line) ? { text: line.toString(), strays: '', hasUtf8: !isAscii(line) } : decodeLine(line);
    lines.push(read.text);
    hasUtf8 ||= read.hasUtf8;
    if (read.strays) first ??= { line: lines.length, strays: excerpt(read.strays, 20) };
    from += line.length;
  }
  if (!hasUtf8 || !first) return { text: lines.join(''), notes: [] };
  const text = {
    en: `the file is in UTF-8, but has other bytes from here on, which are read as Windows-1252: "${first.strays}"`,
    fr: `le fichier est en UTF-8, mais contient d’autres octets à partir d’ici, qui sont lus en Windows-1252 : « ${first.strays} »`,
  };
  return { text: lines.join(''), notes: [{ line: first.line, text }] };
}

function withoutPadding(text: string): string {
  let end = text.length;
  // Loggers pad a file with zeros, and old editors end one with Ctrl-Z.
  while (end > 0 && '\0\x1a'.includes(text.charAt(end - 1))) end--;
  return end === 0 ? text : text.slice(0, end);
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE);
  // SOH separates FIX fields, and ESC colours logs.
  const strange = (sample.match(/\p{Cc}|\ufffd/gu) ?? []).filter((each) => !'\t\n\f\r\x01\x1b\x85'.includes(each));
  return text.includes('\0') || strange.length > Math.max(2, sample.length / 50);
}

/**
 * The one way from a user's bytes to text. It takes UTF-8, UTF-16 and UTF-32, with or without a byte-order
 * mark for the first two, and otherwise Windows-1252. Every line of the result ends in `\n`.
 */
export function decode(content: Uint8Array): Decoded {
  checkFileSize(content.byteLength);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const head = bytes.toString('hex', 0, 16);
  const format = FORMATS.find(([magic]) => head.startsWith(magic));
  if (format)
    throw new InputError(
      `this is not a text file but ${format[1]}`,
      `ce n’est pas un fichier texte, mais ${format[2]}`,
    );
  const wide = wideEncodingOf(bytes, head);
  const decoded = wide ? { text: iconv.decode(bytes, wide), notes: [] } : decodeNarrow(bytes);
  const text = withoutPadding(decoded.text);
  if (isBinary(text))
    throw new InputError(
      'this is not a text file: it holds binary data',
      'ce n’est pas un fichier texte : il contient des données binaires',
    );
  // Files joined end to end keep their marks, and a CRLF file converted again has two CRs.
  return { ...decoded, text: text.replaceAll('\ufeff', '').replace(/\r\r\n|\r\n?/g, '\n') };
}

export function decodeText(content: Uint8Array): string {
  return decode(content).text;
}
