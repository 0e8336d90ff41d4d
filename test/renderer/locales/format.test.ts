import { describe, expect, test } from 'vitest';
import { asPrice, parsePrice } from '../../../shared/market/price.ts';
import { clock } from '../../../shared/market/time.ts';
import { FORMATS, missingDecimals } from '../../../src-renderer/locales/format.ts';

const both = (write) => [write(FORMATS.en), write(FORMATS.fr).replaceAll('\u00a0', ' ')];

describe('figures in English and Canadian French', () => {
  test.each([
    [(f) => f.quantity(1_234_567), '1,234,567', '1 234 567'],
    [(f) => f.shortQuantity(99_999), '99,999', '99 999'],
    [(f) => f.shortQuantity(999_999), '999K', '999 k'],
    [(f) => f.shortQuantity(1_249_999), '1.24M', '1,24 M'],
    [(f) => f.shortQuantity(24_680_000), '24.6M', '24,6 M'],
    [(f) => f.price(parsePrice('1250.4925')), '1,250.4925', '1 250,4925'],
    [(f) => f.price(parsePrice('.5')), '0.50', '0,50'],
    [(f) => f.price(asPrice(-50), { signed: true }), '−0.005', '−0,005'],
    [(f) => f.price(null), '–', '–'],
    [(f) => f.money('-1234.505'), '−$1,234.51', '−1 234,51 $'],
    [(f) => f.money('-0.004'), '$0.00', '0,00 $'],
    [(f) => f.percent('1.005', 2, { signed: true }), '+1.01%', '+1,01 %'],
    [(f) => f.time(clock(9, 5, 7) + 40), '09:05:07.040', '09:05:07.040'],
  ])('case %#', (write, en, fr) => {
    expect(both(write)).toEqual([en, fr]);
  });

  test('a real instant is told in Toronto time, on both sides of daylight saving', () => {
    expect(FORMATS.en.instant('2025-01-15T02:30:00Z')).toMatch(/Jan\.? 14, 2025.*21:30/);
    expect(FORMATS.en.instant('2025-07-15T02:30:00Z')).toMatch(/Jul\.? 14, 2025.*22:30/);
  });

  test('a price is padded to the decimals of its column', () => {
    expect(['10.01', '10.005', '0.4925'].map((text) => missingDecimals(parsePrice(text), 4))).toEqual([2, 1, 0]);
  });
});
