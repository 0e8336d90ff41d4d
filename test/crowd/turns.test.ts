import fc from 'fast-check';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import { expect, test } from 'vitest';
import { Alarms, NEVER } from '../../src-main/agents/crowd/alarms.ts';
import { Random } from '../../src-main/agents/crowd/random.ts';

test('the draws are those of xoroshiro128+, and seeding again starts them again', () => {
  const random = new Random(12_345, 678);
  const reference = xoroshiro128plusFromState(Object.values(random));
  const draws = Array.from({ length: 1_000 }, () => random.unit());
  expect(draws).toEqual(draws.map(() => (reference.next() >>> 0) / 2 ** 32));
  expect(random.seed(12_345, 678).unit()).toBe(draws[0]);
});

test('alarms give the earliest time, and those that are due in order of their numbers', () => {
  const change = fc.tuple(fc.nat(5), fc.oneof(fc.nat(9), fc.constant(NEVER)), fc.nat(6));
  fc.assert(
    fc.property(fc.array(change), (changes) => {
      const alarms = new Alarms();
      const times = Array.from({ length: 6 }, () => NEVER);
      expect(times.map(() => alarms.add())).toEqual([0, 1, 2, 3, 4, 5]);
      for (const [alarm, time, from] of changes) {
        alarms.set(alarm, (times[alarm] = time));
        expect(alarms.earliest).toBe(Math.min(...times));
        expect(alarms.nextDue(from, 4)).toBe(times.findIndex((each, index) => index >= from && each <= 4));
      }
    }),
    { seed: 1 },
  );
});
