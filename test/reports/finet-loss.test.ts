import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Exact, sumMoney, toCents } from '../../shared/accounts/money.ts';
import { readDate } from '../../src-main/files/dates.ts';
import { readContributions, readTrades } from '../../src-main/reports/finet-files.ts';
import { allocateLoss } from '../../src-main/reports/finet-loss.ts';

const EVENT = {
  defaulter: 'Maple',
  date: '2026-03-10',
  loss: '1000.00',
  collateral: '400.00',
  replaced: '100.00',
  mostDays: 30,
};
const FUND = [
  { participant: 'Maple', amount: '900.00', active: true },
  { participant: 'Birch', amount: '100.00', active: true },
  { participant: 'Cedar', amount: '200.00', active: true },
  { participant: 'Elm', amount: '700.00', active: false },
];
const trade = (date, seller, value, buyer = 'Maple') => ({ date, buyer, seller, value });
const owed = ({ shares }) => Object.fromEntries(shares.map(({ participant, amount }) => [participant, amount]));

describe('finet.loss', () => {
  test('counts whole days back from the day before the default, until five times the replaced positions', () => {
    const trades = [
      trade('2026-03-10', 'Elm', '9000.00'),
      trade('2026-03-09', 'Birch', '300.00'),
      trade('2026-03-09', 'Birch', '9000.00', 'Cedar'),
      trade('2026-03-06', 'maple.', '200.00', 'Cedar'),
      trade('2026-03-06', 'BIRCH', '100.00'),
      trade('2026-03-05', 'Elm', '9000.00'),
    ];
    const allocation = allocateLoss(EVENT, trades, FUND);
    expect(allocation).toMatchObject({
      basis: 'trades',
      reached: true,
      period: { from: '2026-03-06', to: '2026-03-09', days: 4 },
    });
    expect(owed(allocation)).toEqual({ Birch: '400.00', Cedar: '200.00' });
    expect(owed(allocateLoss({ ...EVENT, replaced: '60.00' }, trades, FUND))).toEqual({ Birch: '600.00' });
  });

  test('stops at the thirtieth day, where what there is counts', () => {
    const trades = [trade('2026-02-08', 'Birch', '1.00'), trade('2026-02-07', 'Cedar', '2.00')];
    expect(allocateLoss(EVENT, trades, FUND)).toMatchObject({
      reached: false,
      shares: [{ participant: 'Birch', amount: '600.00' }],
    });
    expect(owed(allocateLoss({ ...EVENT, mostDays: 365 }, trades, FUND))).toEqual({ Cedar: '400.00', Birch: '200.00' });
  });

  test('with no trades, follows the active survivors’ contributions', () => {
    expect(owed(allocateLoss(EVENT, [], FUND))).toEqual({ Cedar: '400.00', Birch: '200.00' });
    expect(() => allocateLoss(EVENT, [], [])).toThrow('nobody can bear the loss');
  });

  test('collateral that covers the loss leaves nothing to share', () => {
    expect(allocateLoss({ ...EVENT, collateral: '2000.00' }, [], [])).toMatchObject({ shared: '0.00', shares: [] });
  });

  test('the odd cents go to the largest remainders, then by name', () => {
    const share = (loss, ...values) =>
      owed(
        allocateLoss(
          { ...EVENT, loss, collateral: '0' },
          values.map((value, at) => trade('2026-03-09', 'CBA'[at], value)),
          [],
        ),
      );
    expect(share('1.00', '1', '1', '1')).toEqual({ A: '0.34', B: '0.33', C: '0.33' });
    expect(share('0.10', '52', '29', '19')).toEqual({ C: '0.05', B: '0.03', A: '0.02' });
  });

  test('shares add up to the loss, each within a cent of its due', () => {
    const dollars = fc.bigInt({ min: 1n, max: 10n ** 16n }).map((cents) => toCents(new Exact(String(cents)).div(100)));
    fc.assert(
      fc.property(dollars, fc.array(dollars, { minLength: 1, maxLength: 12 }), (loss, values) => {
        const trades = values.map((value, at) => trade('2026-03-09', `P${at}`, value));
        const { shares } = allocateLoss({ ...EVENT, loss, collateral: '0' }, trades, []);
        expect(sumMoney(shares.map(({ amount }) => amount))).toBe(loss);
        for (const { weight, amount } of shares)
          expect(new Exact(loss).times(weight).div(sumMoney(values)).minus(amount).abs().lt('0.01')).toBe(true);
      }),
      { seed: 1 },
    );
  });
});

describe('the files', () => {
  test('a file’s other dates settle whether the day or the month comes first', () => {
    const dates = (...cells) =>
      readTrades(`date,participant,value\n${cells.map((cell) => `${cell},B,1`).join('\n')}`, 'A').values.map(
        ({ date }) => date,
      );
    expect(dates('05/03/2026', '13/02/2026')).toEqual(['2026-03-05', '2026-02-13']);
    expect(dates('05/03/2026', '02/13/2026')).toEqual(['2026-05-03', '2026-02-13']);
    expect(() => dates('05/03/2026', '02/13/2026', '13/02/2026')).toThrow('ambiguous');
  });

  test('a French list of the defaulter’s own trades', () => {
    const text = 'Date;Contrepartie;Valeur;Compensée\n2026-03-09;Érable;1 234,50 $;oui\n2026-03-09;Orme;5,00;non\n';
    expect(readTrades(text, 'Maple').values).toEqual([trade('2026-03-09', 'Érable', '1234.50')]);
  });

  test.each([
    '2026-03-19',
    '2026/3/19',
    '20260319',
    '19/03/2026',
    '3/19/2026',
    '19.03.2026',
    'March 19, 2026',
    '19-Mar-2026',
    '19 mars 2026',
    '2026-03-19 14:05:00',
    '46100',
  ])('reads the date %s', (text) => {
    expect(readDate(text)).toBe('2026-03-19');
  });

  test.each([
    ['03/04/2026,A,B,1', 'line 2: column "date": 03/04/2026 is ambiguous'],
    ['2026-02-30,A,B,1', 'is not a date'],
    ['2026-03-09,A,B,-1', 'line 2: column "value": -1 must be dollars and cents'],
    ['2026-03-09,A,B,0.001', 'must be dollars and cents'],
    ['2026-03-09,A,,1', 'column "seller" is empty'],
    ['2026-03-09,,,1', 'names nobody'],
  ])('refuses the trade %s', (row, cause) => {
    expect(() => readTrades(`date,buyer,seller,value\n${row}`, 'A')).toThrow(cause);
  });

  test.each([
    ['birch,2', 'line 3: birch is already on line 2'],
    ['TOTAL,1', 'a row of totals'],
  ])('refuses the contribution %s', (row, cause) => {
    expect(() => readContributions(`participant,contribution\nBirch,1\n${row}`)).toThrow(cause);
  });
});
