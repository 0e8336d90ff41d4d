import { expect, test } from 'vitest';
import { crowdedDay, forAllDays, TIMEOUT_MS } from './days.ts';
import { compare } from './naive/compare.ts';

test(
  'the naive market and the real one agree on every trade, refusal, order, book, quote and phase',
  () => forAllDays(500, compare),
  TIMEOUT_MS,
);

test.each([1, 2, 3, 4, 5, 6])('they agree in crowded books of hidden orders, with seed %i', (seed) => {
  expect(() => compare(crowdedDay(seed, 600))).not.toThrow();
});
