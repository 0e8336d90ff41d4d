import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseMapping } from '../../../src-main/import/options.ts';
import { previewOf } from '../../../src-main/import/preview.ts';
import { deskFile, opened } from '../desk.ts';

const sample = (name) => ({ name, text: readFileSync(`test/fixtures/brokers/${name}.csv`, 'utf8') });
const list = (text, map = [], options = {}) =>
  opened({ name: 'o.csv', text }, { mappings: [parseMapping(map)], ...options });
const fillsIn = ({ scenario }) => scenario.match(/(?<=^record )\S+ \S+ fill.*/gm);

describe('a broker’s export', () => {
  test.each([
    [
      'das-log',
      ['o1: buy 300 XYZ @ 10.00', 'amend o1 qty=300 price=10.02', 'cancel o1', 'o2: short 200 ABC @ 4.55'],
      ['o1 09:44 fill qty=100 price=10.02', 'o2 10:05:30 fill qty=200 price=4.55'],
    ],
    [
      'das-trades',
      ['71: buy 300 XYZ @ 10.02', '72: sell 300 XYZ @ 10.10', '73: short 137 ABC @ 4.60'],
      [
        '71 09:35:02 fill qty=100 price=10.01',
        '71 09:35:02 fill qty=200 price=10.02',
        '72 09:58:40 fill qty=300 price=10.10',
        '73 10:12 fill qty=137 price=4.60',
      ],
    ],
    [
      'das-executions',
      ['88: buy 100 XYZ @ 10.01', '89: short 200 ABC @ 4.60'],
      ['88 09:35:02 fill qty=100 price=10.01', '89 09:47:15 fill qty=200 price=4.60'],
    ],
    [
      'thinkorswim',
      ['o1: buy 300 XYZ', 'o2: sell 300 XYZ @ 10.40', 'cancel o2', 'o3: sell 300 XYZ on tsx stop=9.50'],
      ['o1 09:45:10 fill qty=300 price=10.01'],
    ],
    [
      'ib-activity',
      ['o1: buy 1000 XYZ @ 10.01', 'o2: sell 400 XYZ @ 10.18'],
      ['o1 09:45:10 fill qty=1000 price=10.01', 'o2 13:02:44 fill qty=400 average=10.1867'],
    ],
    [
      'ib-flex',
      ['77: buy 200 XYZ @ 10.01', '78: sell 200 XYZ @ 10.18'],
      ['77 09:45:10 fill qty=200 price=10.01 venue=tsx', '78 13:02:44 fill qty=200 price=10.18 venue=omega'],
    ],
    [
      'questrade-executions',
      ['o1: buy 100 XYZ.TO @ 10.01', 'o2: sell 100 XYZ.TO @ 10.18'],
      ['o1 09:45:10 fill qty=100 price=10.01', 'o2 13:02:44 fill qty=100 price=10.18'],
    ],
    [
      'questrade-activity',
      ['o1: buy 100 XYZ @ 10.01', 'o2: sell 50 ABC @ 4.60'],
      ['o1 10:00 fill qty=100 price=10.01 logged=unknown', 'o2 10:00:01 fill qty=50 price=4.60 logged=unknown'],
    ],
    [
      'webull',
      ['o1: buy 200 XYZ @ 10.05', 'o2: sell 200 XYZ @ 10.50', 'cancel o2'],
      ['o1 09:45:11 fill qty=200 average=10.02'],
    ],
  ])('%s is read, and runs to its own outcome', (name, actions, fills) => {
    const desk = opened(sample(name));
    expect([desk.actions, fillsIn(desk), desk.failures], desk.scenario).toEqual([actions, fills, []]);
    for (const id of actions.flatMap((line) => /^(\S+):/.exec(line)?.[1] ?? []))
      expect(desk.why(id).imported.agrees, id).toBe(true);
  });

  test.each(['thinkorswim', 'ib-activity'])('%s loses no row when a spreadsheet has saved it again', (name) => {
    const { text } = sample(name);
    const resaved = text
      .replace('C;P', '"C;P"')
      .replace(/"[^"]*"|,/g, (part) => (part === ',' ? ';' : part))
      .replace(/\n(?=;;3.9.26 10:30)/, '\n;;;\n');
    for (const each of [resaved, text.toLowerCase()]) expect(list(each).actions).toEqual(list(text).actions);
  });

  test('that calls a working order "Accepted" still has an order in each row', () => {
    const text =
      'Symbol,Status,Action,Qty,Limit price,Time placed\nXYZ,Canceled,Sell,100,9.50,09:46\nXYZ,Accepted,Sell,100,11.50,09:47';
    expect(list(text).actions).toEqual(['o1: sell 100 XYZ @ 9.50', 'cancel o1', 'o2: sell 100 XYZ @ 11.50']);
  });

  test('of several days names them, and gives the one that is asked for', () => {
    const text = 'Date,Time,Symbol,Side,Qty,Price\n03/09/2026,10:00,A,B,100,1\n03/10/2026,10:00,B,S,200,2';
    expect(() => list(text)).toThrow('several days (3/9/2026, 3/10/2026)');
    expect(previewOf({ name: 'o', text }, []).days).toEqual(['3/9/2026', '3/10/2026']);
    for (const date of ['2026-03-10', '3/10/2026'])
      expect(list(text, [], { date }).actions).toEqual(['o1: sell 200 B @ 2.00']);
    expect(() => list(text, [], { date: '2026-03-11' })).toThrow('no row on 2026-03-11');
  });
});

describe('a desk’s lists', () => {
  test.each([
    [
      'events-as-orders',
      ['o1: buy 300 XYZ @ 10.00', 'amend o1 qty=300 price=10.01', 'cancel o1', 'o2: sell 300 XYZ @ 10.01'],
      'no order id',
    ],
    ['trigger-ignored', ['o1: sell 300 XYZ @ 9.50 on tsx aon stop=9.55'], 'previous close'],
    ['broker-headers', ['o1: buy 300 XYZ @ 10.05'], 'trades without their orders'],
    ['type-column', ['o1: buy 300 XYZ @ 10.03'], '"Margin"'],
    ['gtc', ['o1: buy 300 XYZ @ 10.03'], 'good till cancelled'],
    [
      'broker-values',
      [
        'o1: buy 300 XYZ on tsx',
        'o2: sell 300 XYZ @ 10.03 on tsx',
        'o3: buy 300 XYZ @ 10.03 on tsx',
        'o4: buy 300 XYZ @ 10.03',
        'o5: buy 300 XYZ @ 10.03',
      ],
      /market order is no limit[^]*"NEO" is not simulated/,
    ],
  ])('%s', (name, actions, assumed) => {
    const desk = opened(`${name}.csv`);
    expect([desk.actions, desk.failures]).toEqual([actions, []]);
    expect(desk.scenario.match(/^# Assumed.*/gm).join('\n')).toMatch(assumed);
  });

  test('steps under the header "Status" are one order too', () => {
    const { text } = deskFile('events-as-orders.csv');
    expect(list(text.replace('Event', 'Status')).actions).toEqual(list(text).actions);
  });

  test.each([
    ['quotes-in-lots', 'tsx 300 10.02 a1/q2', /look like board lots.*--sizes lots/],
    ['quotes-nbbo', 'tsx 300 10.02 a1/q2', /no venue are the best of all venues[^]*look like board lots/],
    ['quotes-other-venue', 'chi-x 300 10.01 a1/q4', /"NEO" is not simulated; those quotes are put on chi-x/],
  ])('%s', (name, trade, assumed) => {
    const { trades, scenario } = opened('one-order.csv', { quotes: deskFile(`${name}.csv`) });
    expect(trades).toEqual([trade]);
    expect(scenario).toMatch(assumed);
  });

  test('sizes are what the user or the header says', () => {
    const quotes = deskFile('quotes-in-lots.csv');
    expect(opened('one-order.csv', { quotes }).notes).toContain(
      "quotes-in-lots.csv:2: XYZ's quoted sizes look like board lots",
    );
    expect(opened('one-order.csv', { quotes, sizes: 'shares' }).trades).toEqual([]);
    const text = quotes.text.replaceAll('size', 'size (lots)').replace(',3', ',200');
    expect(opened('one-order.csv', { quotes: { ...quotes, text } }).scenario).toContain('sell 20000 XYZ @ 10.02');
  });
});

describe('an unknown column', () => {
  const withColumn = (header, value) => `time,symbol,side,qty,price,${header}\n10:00,XYZ,sell,100,9.50,${value}`;

  test.each([
    ['Activation Price', '9.55'],
    ['Min Qty', '100'],
    ['Peg', 'Y'],
    ['Good Until', '14:00'],
    ['Extra', 'FOK'],
    ['', 'AON'],
    ['What', 'Cancelled'],
  ])('%j with %j stops the import', (header, value) => {
    expect(() => list(withColumn(header, value))).toThrow(
      /o.csv:1: an unknown column could change.*The headers are: time.*--map/,
    );
  });

  test.each([
    ['Min Qty', '0'],
    ['Peg', ''],
    ['Commission', '4.95'],
    ['Desk', 'East'],
  ])('%j with %j is only noted', (header, value) => {
    expect(list(withColumn(header, value))).toMatchObject({
      actions: ['o1: sell 100 XYZ @ 9.50'],
      notes: expect.stringContaining(header),
    });
  });

  test('is read, or passed over, as the user maps it', () => {
    const text = withColumn('Activation Price', '9.55');
    expect(list(text, ['activation price=stop']).actions).toEqual(['o1: sell 100 XYZ @ 9.50 on tsx stop=9.55']);
    expect(list(text, ['Activation Price=ignore']).actions).toEqual(['o1: sell 100 XYZ @ 9.50']);
    expect(() => list(text, ['Activation=stop'])).toThrow('no column has the header "Activation"');
    expect(() => list(text, ['Activation Price=halt'])).toThrow('is not HEADER=COLUMN');
  });

  test('can be every column', () => {
    const text = 'Bericht\nZeit;Wert;Richtung;Menge;Kurs\n10:00;XYZ;buy;100;9,50';
    expect(() => list(text)).toThrow('The headers are: Zeit, Wert, Richtung, Menge, Kurs.');
    expect(previewOf({ name: 'o', text }, [])).toMatchObject({
      rows: [['10:00', 'XYZ', 'buy', '100', '9,50']],
      problem: {},
    });
    expect(list(text, ['Zeit=time,Wert=symbol', 'side=Richtung', 'Menge=quantity', 'Kurs=prix']).actions).toEqual([
      'o1: buy 100 XYZ @ 9.50',
    ]);
  });
});
