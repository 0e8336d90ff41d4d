import { parse } from 'csv-parse/sync';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parsePrice } from '../../shared/market/price.ts';
import { parseTime } from '../../shared/market/time.ts';
import { csvPrice, writeCsv } from '../../shared/reports/csv.ts';

const row = ['Côté', 1500, csvPrice(parsePrice('10.005')), new Decimal('-0.23'), { time: parseTime('9:30') }, null];

describe('writeCsv', () => {
  test('writes English with commas and decimal points', () => {
    expect(writeCsv([row], 'en')).toBe('\uFEFFCôté,1500,10.005,-0.23,09:30:00.000,\r\n');
  });

  test('writes French with semicolons and decimal commas', () => {
    expect(writeCsv([row], 'fr')).toBe('\uFEFFCôté;1500;10,005;-0,23;09:30:00,000;\r\n');
  });

  test('never writes an exponent, NaN or a negative zero', () => {
    expect(writeCsv([[1e21, new Decimal('1e-9'), NaN, -0]], 'en')).toBe(
      '\uFEFF1000000000000000000000,0.000000001,,0\r\n',
    );
  });

  test.each([
    ['=1+1', "'=1+1"],
    ['+1', "'+1"],
    ['-1', "'-1"],
    ['@SUM(A1)', "'@SUM(A1)"],
    ['  =1', "'  =1"],
    ['\t=1', "\t'=1"],
    ['a;=1', "a;'=1"],
    ['a\n=1', "a\n'=1"],
    ['x-cop', 'x-cop'],
    ['buy 100 @ 10.00', 'buy 100 @ 10.00'],
  ])('text %j reads back as %j', (text, read) => {
    expect(parse(writeCsv([[text]], 'en'), { bom: true })).toEqual([[read]]);
  });

  test('text passed off as a number stays text', () => {
    expect(writeCsv([[{ number: '-1+cmd' }]], 'en')).toBe("\uFEFF'-1+cmd\r\n");
  });

  test('any text keeps its cell, and starts no formula under either separator', () => {
    const text = fc.string({ unit: fc.constantFrom(...'=+-@,;" \t\r\naé1') });
    fc.assert(
      fc.property(text, fc.constantFrom('en', 'fr'), (cell, language) => {
        const file = writeCsv([['a', cell, 'z']], language);
        const [[first, middle, last]] = parse(file, { bom: true, delimiter: language === 'en' ? ',' : ';' });
        expect([first, middle.replaceAll("'", ''), last]).toEqual(['a', cell, 'z']);
        for (const piece of file.split(/[,;\r\n]/)) expect(piece).not.toMatch(/^"? *[=+\-@]/);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
