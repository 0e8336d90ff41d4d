import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatTime } from '../../shared/market/time.ts';
import { readNumber } from '../../src-main/files/numbers.ts';
import { parseSymbolList } from '../../src-main/files/symbol-list.ts';
import { readTable } from '../../src-main/files/table.ts';
import { readTimestamp } from '../../src-main/files/time-of-day.ts';
import { damaged, onlyInputErrors, SEEDED } from './fuzz.ts';

const FORM = {
  columns: { name: ['nom'], size: ['quantité'], price: ['prix'] },
  required: ['name', 'size', 'price'],
  numbers: ['price'],
} as const;
const table = (text: string) =>
  readTable(text, FORM, (row) => [row.text('name'), row.quantity('size'), row.decimal('price')]);

describe('a table', () => {
  test.each([
    'name,size,price\na,1500,1234.5\nb,20,0.495',
    'NAME , Size , Price (CAD)\n a , "1500" , $1234.50\nb,20.00,.495,,\n',
    'Nom;Quantité;Prix\na;1\u00a0500;1\u202f234,50 $\n;;\nb;20;0,495',
    'sep=;\nnom;QUANTITE;prix\na;1.500;1.234,5\nb;20;0,495',
    'price\tname\tsize\n1,234.50\ta\t1,500\n0.495\tb\t20',
    'name|size|price\n="a"|1500|1234.5\nb|\'20|0.495',
    'Prices, by name\n\n,name,size,price\n,a,"1,500","1,234.5"\n\n,b,20,0.495\n,,,',
    'name,size,price\na,1500,"1234,5"\nname,size,price\nb,20,"0,495"',
  ])('reads %j', (text) => {
    expect(table(text).values).toEqual([
      ['a', 1500, '1234.5'],
      ['b', 20, '0.495'],
    ]);
  });

  test('tells of every line and column that it passes over', () => {
    const { notes } = table(
      'My list\nname,size,price,memo\n# checked\na,1,2,"two\nlines"\nname,size,price,memo\nTotal,1,2',
    );
    expect(notes.map(({ line, text }) => `${line} ${text.en}`)).toEqual([
      '1 text above the header, passed over: My list',
      '2 unknown column, passed over: memo',
      '3 comment, passed over: # checked',
      '4 a quoted cell runs on to line 5',
      '6 repeated header, passed over: name,size,price,memo',
      '7 row of totals, passed over: Total,1,2',
    ]);
  });

  test.each([
    ['', 'the file is empty'],
    ['a,1,2', 'no header row'],
    ['Title\nname,price\na,1', 'line 2: the header has no column for size'],
    ['name,size,price,prix', 'could both be price'],
    ['name,size,price\na,1,10,05', 'line 2: the row has 4 cells'],
    ['name,size,price\na,1', 'line 2: the row has only 2'],
    ['name,size,price\na,1,2\n"b,1,2\nc,1,2', 'line 3: a quotation mark is opened'],
    [
      'name,size,price\n"a\nb",1,2\n\nc,,2\nd,1,x',
      'line 5: column "size" is empty\nline 6: column "price": "x" is not a number',
    ],
    ['name,size,price\na,1,"1,234"', '1,234 is ambiguous'],
    ['name,size,price\na,1.000,10.05', '1.000 is ambiguous'],
    ['name;size;price\na;1,000;10,05', '1,000 is ambiguous'],
    ['name;size;price\na;1;10,05\nb;1;1.234', 'line 3: column "price": 1.234 is ambiguous'],
    ['name,size,price\na,1.23E+04,1', 'rounded by a spreadsheet'],
    ['name,size,price\na,1.5,1', 'whole number'],
    ['name,size,price\na,-100,1', 'above zero'],
  ])('refuses %j', (text, message) => {
    expect(() => table(text)).toThrow(message);
  });

  test('lets the file’s other numbers settle three digits after a comma', () => {
    expect(table('name,size,price\na,1,"1,234"\nb,1,2.50').values[0]?.[2]).toBe('1234');
    expect(table('name,size,price\na,1,"1,234"\nb,1,"2,50"').values[0]?.[2]).toBe('1.234');
    expect(table('name;size;price\na;1;10,005').values[0]?.[2]).toBe('10.005');
  });
});

test.each([
  ['(1,234.50)', '-1234.5'],
  ['−5', '-5'],
  ['-$5.25', '-5.25'],
  ['1,234,567', '1234567'],
  ['CAD 10', '10'],
  ['1.23450E+03', '1234.5'],
  ['-0', '0'],
])('the number %s is %s', (text, value) => expect(readNumber(text, null, 'amount')).toBe(value));

test.each(['1,23,4', '10 05', '1.2.3', '.', '12abc', 'Infinity', '0x10', '10 USD'])('%s is no number', (text) => {
  expect(() => readNumber(text, null, 'amount')).toThrow('not a number');
});

describe('a time', () => {
  test.each([
    ['9:30', '09:30:00.000', null],
    ['14:05:06,25', '14:05:06.250', null],
    ['2:05:06 PM', '14:05:06.000', null],
    ['12:05 p.m.', '12:05:00.000', null],
    ['12:05 am', '00:05:00.000', null],
    ['14 h 05', '14:05:00.000', null],
    ['14h05min06s', '14:05:06.000', null],
    ['140506', '14:05:06.000', null],
    ['10:00:00.123999', '10:00:00.123', null],
    ['0.416666667', '10:00:00.000', null],
    ['45366,5', '12:00:00.000', '2024-03-15'],
    ['2024-03-15 10:00:01', '10:00:01.000', '2024-03-15'],
    ['20240315-10:00:01 ET', '10:00:01.000', '2024-03-15'],
    ['03/04/2024 10:00', '10:00:00.000', '3/4/2024'],
    ['2024-03-08T15:00:00Z', '10:00:00.000', '2024-03-08'],
    ['2024-03-11T15:00:00Z', '11:00:00.000', '2024-03-11'],
    ['2024-07-02T07:00:00-07:00', '10:00:00.000', '2024-07-02'],
  ])('%s is %s', (text, time, date) => {
    const timestamp = readTimestamp(text);
    expect([formatTime(Math.floor(timestamp.time)), timestamp.date]).toEqual([time, date]);
  });

  test.each([
    ['30:00.5', 'lost its hour'],
    ['05:12.3', 'lost its hour'],
    ['15:00:00Z', 'needs a date'],
    ['24:00', 'not a time'],
    ['10:61', 'not a time'],
    ['10.30', 'not a time'],
    ['2024-03-15', 'not a time'],
    ['10:00 PST', 'not a time'],
    ['about 10:00', 'not a time'],
  ])('%s is refused', (text, message) => {
    expect(() => readTimestamp(text)).toThrow(message);
  });
});

describe('a symbol list', () => {
  const LIST =
    'symbol,close,listing,dealer,cop-band,issuer,kind,liquidity\nabc,12.50,alpha,none,0.25,"Abc, Inc.",etf,1\nXY.B,0.095,,7,,,,\n';

  test('gives every field, and defaults for empty cells', () => {
    expect(parseSymbolList(LIST).symbols).toEqual([
      {
        name: 'ABC',
        close: 125_000,
        listing: 'alpha',
        dealer: null,
        copBand: 2_500,
        delayExemptSize: null,
        issuer: 'Abc, Inc.',
        kind: 'etf',
        liquidity: 1,
      },
      {
        name: 'XY.B',
        close: 950,
        listing: 'tsx',
        dealer: 7,
        copBand: null,
        delayExemptSize: null,
        issuer: '',
        kind: 'equity',
        liquidity: 2,
      },
    ]);
  });

  test('reads the same in French', () => {
    const french =
      'Symbole;Clôture;Marché;Courtier;Bande;Émetteur;Genre;Liquidité\nABC;12,50;XATS;aucun;0,25;Abc, Inc.;FNB;élevée\nxy.b;0,095;;007,0;;;;2,0';
    expect(parseSymbolList(french).symbols).toEqual(parseSymbolList(LIST).symbols);
  });

  test.each([
    ['symbol,close\nA,1\na,2', 'line 3: A is already on line 2'],
    ['symbol,close\ndark,1', 'cannot be a symbol'],
    ['symbol,close\nA,0', 'above zero'],
    ['symbol,close,listing\nA,1,nyse', 'not one of: tsx, alpha'],
    ['symbol,close', 'no symbol'],
    [`symbol,close\n${Array.from({ length: 501 }, (_, at) => `S${at},1`).join('\n')}`, 'the limit is 500'],
  ])('refuses a bad list (%#)', (text, message) => {
    expect(() => parseSymbolList(text)).toThrow(message);
  });

  test('a damaged list gives symbols or an InputError', () => {
    fc.assert(
      fc.property(damaged(LIST), (text) =>
        (onlyInputErrors(() => parseSymbolList(text))?.symbols ?? []).every(
          ({ close }) => Number.isInteger(close) && close > 0,
        ),
      ),
      SEEDED,
    );
  });
});
