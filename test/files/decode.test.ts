import fc from 'fast-check';
import iconv from 'iconv-lite';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decode, decodeText } from '../../src-main/files/decode.ts';
import { onlyInputErrors, SEEDED } from './fuzz.ts';

const TEXT = 'title L’été à Montréal, 10 €\nsymbol XYZ close=10,00\n';

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16le', false],
  ['utf-16be', true],
  ['utf-16be', false],
  ['utf-32le', true],
  ['utf-32be', true],
  ['windows-1252', false],
])('reads %s (byte-order mark: %s) with any line ends', (encoding, addBOM) => {
  for (const end of ['\n', '\r\n', '\r', '\r\r\n'])
    expect(decodeText(iconv.encode(TEXT.replaceAll('\n', end), encoding, { addBOM }))).toBe(TEXT);
});

test('reads a file whose lines mix UTF-8 and Windows-1252', () => {
  expect(decodeText(Buffer.concat([Buffer.from('\ufeffété\n'), iconv.encode('côté\n', 'windows-1252')]))).toBe(
    'été\ncôté\n',
  );
});

test('a stray byte in UTF-8 leaves the accents around it whole, and is named', () => {
  const stray = Buffer.concat([Buffer.from('a\nÉrable '), Buffer.from([0xff]), Buffer.from(' côté\n')]);
  expect(decode(stray)).toMatchObject({
    text: 'a\nÉrable ÿ côté\n',
    notes: [{ line: 2, text: { en: expect.stringContaining('read as Windows-1252: "ÿ"') } }],
  });
});

test('Windows-1252 that happens to spell a character of UTF-8 is still Windows-1252', () => {
  const text = '«\u00a0exécuté\u00a0» «ANNULÉ»';
  expect(decode(iconv.encode(text, 'windows-1252'))).toEqual({ text, notes: [] });
});

test('drops the marks of joined files, a closing Ctrl-Z and a logger’s padding', () => {
  expect(decodeText(Buffer.from('\ufeffa\n\ufeffb\n\x1a'))).toBe('a\nb\n');
  expect(decodeText(Buffer.from(`8=FIX.4.2\x019=5\x01\n${'\0'.repeat(100)}`))).toBe('8=FIX.4.2\x019=5\x01\n');
});

test('reads only the bytes of a view', () => {
  expect(decodeText(new TextEncoder().encode('abcdef').subarray(2, 4))).toBe('cd');
});

test.each([
  [Buffer.from('PK\x03\x04rest'), /workbook.*save it as CSV/],
  [gzipSync('text'), /gzip/],
  [Buffer.from('SQLite format 3\0'), /SQLite/],
  [Buffer.from(Array.from({ length: 500 }, (_, at) => (at * 37) % 256)), /binary/],
  [Buffer.alloc(100), /binary/],
])('names what is not text (%#)', (bytes, message) => {
  expect(() => decodeText(bytes)).toThrow(message);
});

test('any bytes give text or an InputError', () => {
  fc.assert(
    fc.property(fc.constantFrom('', 'fffe', 'feff', 'efbbbf', 'fffe0000'), fc.uint8Array(), (mark, bytes) => {
      const text = onlyInputErrors(() => decodeText(Buffer.concat([Buffer.from(mark, 'hex'), bytes])));
      expect(text ?? '').not.toContain('\r');
    }),
    SEEDED,
  );
});
