import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ByteReader, ByteWriter } from '../../src-main/store/bytes.ts';
import { TemplateReader, TemplateWriter } from '../../src-main/store/templates.ts';

function written(texts) {
  const bytes = new ByteWriter();
  const writer = new TemplateWriter(bytes);
  for (const text of texts) writer.write(text);
  return bytes.from(0);
}

const AWKWARD = [
  '007',
  '0',
  '999999999',
  '12345678901234567890',
  'ZZZZZ',
  'ABCDEFGHIJK',
  'A1B',
  '\u0001\u0002',
  '\ud800',
];

test('every JSON text comes back as it was, in whatever order it is asked for', () => {
  const value = fc.oneof(fc.jsonValue(), fc.array(fc.oneof(fc.constantFrom(...AWKWARD, 1, 371, 'AB'), fc.double())));
  const property = fc.property(fc.array(value.map((each) => JSON.stringify(each))), (texts) => {
    const reader = new TemplateReader(new ByteReader(written(texts)));
    const read = texts.map(() => reader.next());
    expect(read.toReversed().map((text) => text())).toEqual(texts.toReversed());
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('texts that differ only in numbers and symbols share a template, in the bytes that saved days hold', () => {
  const template = [...Buffer.from('["\u0002",\u0001,\u0001]')];
  // AB is 371 in base 36, and AC is one more.
  expect([...written(['["AB",5,5]', '["AC",4,5]'])]).toEqual([
    ...[0, template.length, ...template, 0, 0xe6, 0x05, 0, 10, 1],
    ...[1, 0, 2, 0, 1, 3],
  ]);
});
