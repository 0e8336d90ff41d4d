import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../shared/language/scenario.ts';
import { kindOf } from '../../src-main/import/file-kinds.ts';
import { importFile } from '../../src-main/import/import.ts';
import { runScenario } from '../../src-main/scenario/run.ts';
import { damaged, onlyInputErrors, SEEDED } from '../files/fuzz.ts';
import { actions, imported, ORDERS, QUOTES } from './lists/samples.ts';

describe('what a header says of its values', () => {
  const listed = (header: string, row: string) => () => actions(imported(`${header}\n${row}`).scenario);

  test.each([
    ['Time (UTC)', '2026-03-09 14:00:01', 'start 10:00:01'],
    ['heure UTC', '2026-03-06 15:00:01', 'start 10:00:01'],
    ['Time (UTC)', '2026-03-09 10:00:01-04:00', 'start 10:00:01'],
  ])('%s turns %s into Toronto time', (header, time, start) => {
    expect(imported(`${header},symbol,side,quantity,price\n${time},XYZ,buy,100,10`).scenario).toContain(start);
  });

  test.each([
    ['Time (UTC),symbol,side,quantity,price', 'needs a date'],
    ['Time (PST),symbol,side,quantity,price', '"Time (PST)" is in another unit'],
    ['time,symbol,side,Quantity (board lots),price', '"Quantity (board lots)" is in another unit'],
    ['time,symbol,side,quantity,Prix [¢]', '"Prix [¢]" is in another unit'],
  ])('%j is not misread', (header, words) => {
    expect(listed(header, '14:00,XYZ,buy,100,10')).toThrow(words);
  });

  test('a price keeps no binary noise, but a real fifth decimal is still refused', () => {
    const priced = (price: string) =>
      listed('time,symbol,side,quantity,price (at entry)', `10:00,XYZ,buy,100,${price}`);
    expect(priced('10.050000000000001')()).toEqual(['o1: buy 100 XYZ @ 10.05']);
    expect(priced('0.45499999999999996')()).toEqual(['o1: buy 100 XYZ @ 0.455']);
    expect(priced('10.050000001')).toThrow('more than four decimals');
  });
});

test.each(['15 juillet 2026', 'mercredi 15 juil. 2026', '15-Jul-26', 'July 15, 2026', '15/07/2026', '46218'])(
  '--date finds the day written %j',
  (day) => {
    const text = `date;time;symbol;side;quantity;price\n14 juillet 2026;10:00;XYZ;buy;100;10\n${day};10:00;XYZ;sell;200;10`;
    expect(actions(importFile({ name: 'f', text }, { date: '2026-07-15' }).scenario)).toEqual([
      'o1: sell 200 XYZ @ 10.00',
    ]);
  },
);

test('a file is told by what it holds', () => {
  const texts = [
    ORDERS,
    QUOTES,
    'title A\nSYMBOL XYZ listing=alpha close=1',
    'x 8=FIX.4.2|9=5|35=D|11=a|55=XYZ|10=000|',
    'hello',
  ];
  expect(texts.map((text) => kindOf(text))).toEqual(['order-list', 'quote-list', 'scenario', 'fix-log', null]);
  expect(() => imported(QUOTES)).toThrow('this is a quote list');
});

test('damaged lists give an InputError or a scenario that runs', () => {
  const orders = `${ORDERS}10:00:01,XYZ,buy,250,10.05,alpha,a1,limit\n2024-03-15T15:00:02Z,XYZ,sell,100,,,d,dark maq=100\n10:01 AM,XYZ,buy,300,10.01,alpha,a1,amend\n`;
  const quotes = `${QUOTES}10:00,XYZ,tsx,10.00,500,10.02,300\n0.42,XYZ,omega,10.01,50,-,0\n`;
  expect(imported(orders, quotes).notes).toEqual([]);
  fc.assert(
    fc.property(
      fc.oneof(fc.tuple(damaged(orders), fc.constant(quotes)), fc.tuple(fc.constant(orders), damaged(quotes))),
      (files) => {
        const result = onlyInputErrors(() => imported(...files));
        if (result) expect(runScenario(parseScenario(result.scenario)).next).toBeNull();
      },
    ),
    SEEDED,
  );
});
