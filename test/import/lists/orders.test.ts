import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../../shared/language/scenario.ts';
import { writeCsv } from '../../../shared/reports/csv.ts';
import { decodeText } from '../../../src-main/files/decode.ts';
import { importFile } from '../../../src-main/import/import.ts';
import { SEEDED } from '../../files/fuzz.ts';
import { actions, failures, imported, ORDERS } from './samples.ts';

describe('an order list', () => {
  const CLEAN = `${ORDERS}10:00:01,XYZ,buy,1500,10.05,alpha,a1,limit\n14:30:00.250,XYZ,short,100,,,,market\n`;

  test('becomes a scenario that says what it assumed', () => {
    expect(imported(CLEAN).scenario).toBe(`title Imported orders
# Assumed: an order with no venue goes to the router.
# Assumed: the rules are the default ones, which mix several years. For today’s market, import the file with --rules 2024.
# Assumed: the previous close of XYZ is 10.05 (its first price).
rules combined
symbol XYZ close=10.05
quotes unknown
start 10:00:01

a1: buy 1500 XYZ @ 10.05 on alpha

at 14:30:00.250
o1: short 100 XYZ
`);
  });

  test.each([
    'Heure de saisie,Code du titre,Sens de l’ordre,Nombre d’actions,Prix de l’ordre,Lieu de négociation,N°,Type',
    'Order Time,Order Symbol,Order Side,Number of shares,Order Price,Trading venue,Order ID,Order Type',
    'Time (ET),Stock symbol,Action,Shares,Limit Px,Exch,ID,Type',
    'Heure,Action,Sens,Nb d’actions,Prix unitaire,Venue ID,N°,Type',
  ])('reads the wordy header %j', (header) => {
    const { scenario, notes } = imported(CLEAN.replace(ORDERS, `${header}\n`));
    expect([scenario, notes]).toEqual([imported(CLEAN).scenario, []]);
  });

  test('does not take a spreadsheet’s error for a market order', () => {
    expect(() => imported(`${ORDERS}10:00,XYZ,buy,100,#N/A,,,`)).toThrow('o.csv:2: column "price"');
  });

  test('prefers a plain header to a wordy one', () => {
    const { scenario } = imported('time,symbol,side,quantity,price,trading price\n10:00,XYZ,buy,100,10.05,9.00');
    expect(actions(scenario)).toEqual(['o1: buy 100 XYZ @ 10.05']);
  });

  test('gives the same scenario from French Excel, and tells of the title', () => {
    const french =
      'Ordres du client\n\nHEURE;Symbole;Sens;Quantité;Prix;Marché;Identifiant;Type\n2024-03-15 10:00:01;xyz;Achat;1 500;10,05 $;XATS;a1;À cours limité\n;;;;;;;\n2024-03-15 14:30:00,25;xyz;Vente à découvert;100;;;;au marché';
    const { scenario, notes } = imported(french);
    expect(scenario).toBe(imported(CLEAN).scenario);
    expect(notes.map(({ en }) => en)).toEqual(['o.csv:1: text above the header, passed over: Ordres du client']);
  });

  test.each([
    ['buy,100,MKT,ALF,,', 'buy 100 XYZ on alpha'],
    ['S,100,0,Chi-X,,Market IOC', 'sell 100 XYZ on chi-x fak'],
    ['buy,100,10,XATS,,dark offset=10', 'buy 100 XYZ @ 10.00 dark offset=10'],
    ['buy,100,10,ISP,,', 'buy 100 XYZ @ 10.00 dark'],
    ['buy,100,,,,SDL', 'buy 100 XYZ sdl account=retail'],
    ['buy,100,10,,,Smart Limit', 'buy 100 XYZ @ 10.00 smart-limit'],
    ['buy,100,,tsx,,Market on Close', 'buy 100 XYZ on tsx moc'],
    ['buy,100,10,tsx,,stop-limit stop=9.90', 'buy 100 XYZ @ 10.00 on tsx stop=9.90'],
    ['cross,100,,,,X-COP', 'cross 100 XYZ x-cop'],
  ])('the row %j is %j', (row, line) => {
    expect(actions(imported(`${ORDERS}10:00,XYZ,${row}`).scenario)[0]).toBe(`o1: ${line}`);
  });

  test('runs on until a delayed order has arrived', () => {
    expect(failures(imported(`${ORDERS}10:00,XYZ,buy,100,10,ALX`).scenario, 'expect order o1 open')).toEqual([]);
  });

  test('takes amendments and cancels', () => {
    const rows = '10:00,XYZ,buy,100,10,tsx,a,\n10:00,XYZ,buy,200,10.01,tsx,a,replace\n10:00,,,,,,a,annulation';
    expect(actions(imported(ORDERS + rows).scenario).slice(1)).toEqual(['amend a qty=200 price=10.01', 'cancel a']);
  });

  test.each([
    [['10:02', '10:01', '10:01', '10:03'], 'bcad'],
    [['10:02', '10:01', '10:01', '10:00'], 'dcba'],
    [['10:00:00.0002', '10:00:00.0001', '10:01', '10:01'], 'bacd'],
  ])('rows at %j happen as %s', (times, order) => {
    const { scenario } = imported(
      ORDERS + times.map((time, at) => `${time},XYZ,buy,100,10,tsx,${'abcd'[at]}`).join('\n'),
    );
    expect(scenario.match(/^\w(?=:)/gm)?.join('')).toBe(order);
    expect(scenario).toContain('not the file’s');
  });

  test('respells ids and symbols, keeping them apart', () => {
    const rows = ['A/1', 'A 1', 'dealer', '', 'o1'].map((id) => `10:00,BBD B,buy,100,10,tsx,${id}`);
    const { scenario } = imported(ORDERS + rows.join('\n'));
    expect(scenario.match(/^\S+(?=: buy 100 BBD\.B)/gm)).toEqual(['A_1', 'A_1-1', 'dealer-1', 'o2', 'o1']);
    expect(scenario).toContain('A_1 stands for "A/1"');
  });

  test.each([
    ['10:00,XYZ,hold,100,10,tsx', 'o.csv:2: column "side": "hold" is not one of'],
    ['10:00,XYZ,buy,0,10,tsx', 'o.csv:2: column "quantity"'],
    ['10:00,XYZ,buy,-100,10,tsx', 'a purchase cannot have a negative quantity'],
    ['10:00,XYZ,buy,100,,tsx,,limit', 'a limit order needs a price'],
    ['10:00,XYZ,buy,100,10,tsx,,stop', 'needs its stop'],
    ['10:00,XYZ,buy,100,10,tsx,,vwap', '"vwap" is not an order type'],
    ['10:00,XYZ,buy,100,10,tsx,z,cancel', 'no earlier order'],
    ['10:00,XYZ,buy,100,10,tsx,a\n\n10:00,XYZ,buy,100,10,tsx,a', 'o.csv:4: the id a is already in use on line 2'],
    ['2024-03-15 10:00,XYZ,buy,100,10,tsx\n2024-03-18 10:00,XYZ,buy,100,10,tsx', 'a scenario holds one day'],
    ['', 'holds no order'],
  ])('refuses %j', (rows, message) => {
    expect(() => imported(ORDERS + rows)).toThrow(message);
  });

  test('takes one day of several when asked, and says what it left', () => {
    const text = `${ORDERS}2024-03-15 10:00,XYZ,buy,100,10,tsx\n2024-03-18 11:00,XYZ,sell,200,10,tsx`;
    const { scenario, notes } = importFile({ name: 'o.csv', text }, { date: '2024-03-18' });
    expect(actions(scenario)).toEqual(['o1: sell 200 XYZ @ 10.00 on tsx']);
    expect(notes.map(({ en }) => en)).toEqual(['o.csv:2: rows of other days, passed over from here on: 1']);
  });

  test('makes the list’s broker the member', () => {
    const { scenario } = imported('time,symbol,side,qty,price,broker\n10:00,A,buy,100,1,7\n10:00,A,buy,100,1,100');
    expect(parseScenario(scenario)).toMatchObject({
      member: 7,
      steps: [{ command: { broker: 7 } }, { command: { broker: 100 } }],
    });
  });

  test('takes previous closes for all symbols or for one', () => {
    const list = `${ORDERS}10:00,A,buy,100,10,tsx\n10:00,B,buy,100,10,tsx`;
    expect(imported(list, undefined, ['0,50', 'b=7']).scenario).toContain(
      '2024.\nrules combined\nsymbol A close=0.50\nsymbol B close=7.00',
    );
    expect(() => imported(list, undefined, ['C=7'])).toThrow('C, which is not in the file');
  });

  test('no id or symbol can add a line or a word', () => {
    const nasty = fc.string({
      unit: fc.constantFrom(...'\n\r\u2028\u0085 #:@/="aé', 'cancel a', ' fak'),
      minLength: 1,
      maxLength: 8,
    });
    fc.assert(
      fc.property(nasty, nasty, (id, symbol) => {
        const list = writeCsv(
          [ORDERS.trim().split(','), ['10:00', `x${symbol}`, 'buy', '100', '10', 'tsx', `x${id}`, '']],
          'en',
        );
        const { steps, symbols } = parseScenario(imported(decodeText(Buffer.from(list))).scenario);
        expect(symbols).toHaveLength(1);
        expect(
          steps.map((step) => step.type === 'command' && 'instructions' in step.command && step.command.instructions),
        ).toEqual([{}]);
      }),
      SEEDED,
    );
  });
});
