import { expect, test } from 'vitest';
import { parsePrice } from '../../../../shared/market/price.ts';
import { breachesOf } from '../../../../src-renderer/services/entry/limits.ts';

const LIMITS = { shares: 10_000, dollars: 50_000, percent: '5' };
const price = (text) => (text === null ? null : parsePrice(text));
const market = (bid, ask, last = '10.00') => ({ bid: price(bid), ask: price(ask), last: price(last) });
const order = (quantity, limit) => ({ quantity, price: price(limit), newQuantity: true, newPrice: true });
const broken = (exposure, quotes = market('10.00', '10.20'), limits = LIMITS) =>
  breachesOf(exposure, quotes, limits).map((breach) => breach.limit);

test('an order at a limit passes, and one beyond it does not', () => {
  expect(broken(order(5_000, '10.00'))).toEqual([]);
  expect(broken(order(5_001, '10.00'))).toEqual(['dollars']);
  expect(broken(order(10_000, '1.00'), market('1.00', '1.01'))).toEqual([]);
  expect(broken(order(10_001, '1.00'), market('1.00', '1.01'))).toEqual(['shares']);
});

test('distance counts from the nearer side of the NBBO, either way', () => {
  expect(['9.49', '9.50', '10.10', '10.71', '10.72'].map((limit) => broken(order(100, limit)).length)).toEqual([
    1, 0, 0, 0, 1,
  ]);
  expect(breachesOf(order(100, '102.00'), market('10.00', '10.20'), LIMITS)).toEqual([
    { limit: 'percent', percent: '900.0', most: '5', from: price('10.20') },
  ]);
});

test('with no quote, the last sale is the reference', () => {
  expect(broken(order(100, '10.51'), market(null, null))).toEqual(['percent']);
  expect(broken(order(5_001, null), market(null, null))).toEqual(['dollars']);
});

test('one tick from a penny stock is never far', () => {
  expect(broken(order(1_000, '0.06'), market('0.05', '0.055'))).toEqual([]);
  expect(broken(order(1_000, '0.065'), market('0.05', '0.055'))).toEqual(['percent']);
});

test('a low limit does not hide what a sale is worth', () => {
  expect(broken(order(6_000, '0.01'))).toEqual(['dollars', 'percent']);
});

test('an amendment is checked only for what it changes', () => {
  expect(broken({ ...order(100, '5.00'), newPrice: false })).toEqual([]);
  expect(broken({ ...order(20_000, '1.00'), newQuantity: false }, market('1.00', '1.01'))).toEqual([]);
});

test('a limit that is off asks nothing', () => {
  expect(broken(order(1e6, '99.00'), undefined, { shares: null, dollars: null, percent: null })).toEqual([]);
});
