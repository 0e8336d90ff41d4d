import { expect, test } from 'vitest';
import { formatPrice } from '../../../shared/market/price.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { readPrice, readQuantity } from '../../../src-renderer/locales/numbers.ts';

test.each([
  ['0,50', '0.50'],
  ['0.50', '0.50'],
  [',5', '0.50'],
  ['0,495', '0.495'],
  [' 10,05 ', '10.05'],
  ['10', '10.00'],
  ['$10.05', '10.05'],
  ['10,05\u00a0$', '10.05'],
  ['1 250,50', '1250.50'],
  ['1\u202f250,500', '1250.50'],
  ['1,250.50', '1250.50'],
])('the price %j is %s', (text, price) => {
  expect(formatPrice(readPrice(text))).toBe(price);
});

test.each(['', '1,250', '10,005', '1.250,50', '1,25.50', '10 05', '1,2,3', '0', '-1', '1e2', '0x10', '1.00001', 'dix'])(
  'the price %j is refused',
  (text) => {
    expect(() => readPrice(text)).toThrow(InputError);
  },
);

test.each(['1000', '1,000', '1 000', '1\u00a0000', '1\u202f000', ' 1000 ', '1k', '1K'])(
  '%j is 1,000 shares',
  (text) => {
    expect(readQuantity(text)).toBe(1000);
  },
);

test.each(['', '0', '-100', '1.000', '1,00', '1,5', '10 00', '1 000,000', '1,5k', '1e3', '100000001', '100001k'])(
  'the quantity %j is refused',
  (text) => {
    expect(() => readQuantity(text)).toThrow(InputError);
  },
);
