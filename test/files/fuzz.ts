import fc from 'fast-check';
import { InputError } from '../../shared/wording/input-error.ts';

/** `FUZZ_RUNS=100000` makes a long run. */
export const SEEDED = { seed: 20_111, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

/** Null where the reader refused in both languages; anything else that it throws fails the test. */
export function onlyInputErrors<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError && error.text.en && error.text.fr) return null;
    throw error;
  }
}

const SPLINTERS = [
  ...Array.from(',;"\t\n #@:/=*-.09|\u00a0\u2028\x01é'),
  ...[
    '1e9',
    '1,000',
    '99999999999999999999',
    '__proto__',
    'constructor',
    'dealer',
    'dark',
    'market',
    'cancel',
    '\ud800',
    '',
  ],
];

/** A good file with a few cuts and splices, which reaches much deeper than random text. */
export function damaged(sample: string) {
  const splinter = fc.oneof(
    fc.constantFrom(...SPLINTERS),
    fc.constantFrom(...sample.split(/[\s,;]+/)),
    fc.string({ maxLength: 4 }),
  );
  const edit = fc.tuple(fc.noBias(fc.nat(sample.length)), fc.nat(6), splinter);
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), sample));
}
