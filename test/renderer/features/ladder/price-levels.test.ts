import { expect, test } from 'vitest';
import { formatPrice, parsePrice } from '../../../../shared/market/price.ts';
import { centreOf, levelsOf, ticksFrom, topFollowing } from '../../../../src-renderer/features/ladder/price-levels.ts';

const EMPTY = { own: [], byPrice: { bid: [], ask: [] } };
const pricesFrom = (top, count) => levelsOf(EMPTY, parsePrice(top), count).map(({ price }) => formatPrice(price));

test('levels change to half cents below fifty cents, and end at the lowest price', () => {
  expect(pricesFrom('0.52', 5)).toEqual(['0.52', '0.51', '0.50', '0.495', '0.49']);
  expect(pricesFrom('0.01', 5)).toEqual(['0.01', '0.005']);
  expect(formatPrice(ticksFrom(parsePrice('0.01'), -9))).toBe('0.005');
});

test('the centre is a valid price within the quote', () => {
  const centre = (bid, ask, last) =>
    formatPrice(centreOf({ bid: bid && parsePrice(bid), ask: ask && parsePrice(ask), last: parsePrice(last) }));
  expect(centre('10.00', '10.01', '10.005')).toBe('10.00');
  expect(centre('10.20', '10.30', '10.00')).toBe('10.20');
  expect(centre(null, '9.50', '10.00')).toBe('9.50');
  expect(centre(null, null, '0.001')).toBe('0.005');
});

test('the rows stay put until the market leaves their middle half', () => {
  const top = (from, centre) => formatPrice(topFollowing(from && parsePrice(from), parsePrice(centre), 21));
  expect(top(null, '10.00')).toBe('10.10');
  expect([top('10.10', '10.05'), top('10.10', '9.95')]).toEqual(['10.10', '10.10']);
  expect([top('10.10', '10.06'), top('10.10', '9.94')]).toEqual(['10.16', '10.04']);
});
