import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { feeOf } from '../../shared/accounts/fills.ts';
import { averagePrice, sumMoney, toCents, worth } from '../../shared/accounts/money.ts';
import { addFill, FLAT, valuePosition } from '../../shared/accounts/position.ts';
import { DEFAULT_FEES } from '../../shared/market/fees.ts';
import { parsePrice } from '../../shared/market/price.ts';
import { analysisOf, QUOTED } from '../reports/day.ts';

const fill = (side, quantity, price, fee = '0.00') => ({ side, quantity, price: parsePrice(price), fee });

test('halves round away from zero, and zero has no sign', () => {
  expect(['0.125', '-0.105', '-0.004'].map(toCents)).toEqual(['0.13', '-0.11', '0.00']);
});

test('the largest order at the highest price loses no digit', () => {
  expect(sumMoney([toCents(worth(99_999_999, 999_999_999)), '0.01'])).toBe('9999999890000.01');
});

test('an average price has up to six decimals, and no shares have none', () => {
  expect(averagePrice([fill('buy', 100, '10.00'), fill('buy', 200, '10.01')])).toBe('10.006667');
  expect(averagePrice([])).toBeNull();
});

test('a fee follows the fill’s own price band', () => {
  const at = (price) =>
    feeOf({ venue: 'tsx', quantity: 1000, price: parsePrice(price), liquidity: 'take' }, DEFAULT_FEES);
  expect([at('0.99'), at('1.00')]).toEqual(['0.27', '2.70']);
});

test.each([
  ['buy 100 on tsx', [['take', '0.27', '0.00']]],
  ['sell 100 @ 10.01 on tsx\nbuy 100 on tsx broker=8', [['make', '-0.23', null]]],
  ['sell 100 dark\nbuy 100 sdl account=retail broker=8', [['make', '0.00', '1.00']]],
  ['sell 30 @ 10.05 on omega broker=8\nbuy 30 @ 10.05 on omega', [['take', '0.00', '-0.90']]],
  ['appoint 100\nbuy 50 on alpha broker=8', [['dealer', '-0.11', null]]],
  ['buy 100 moc on tsx\nat 16:05', [['auction', '0.27', null]]],
  [
    'cross 100 @ 10.01 on tsx',
    [
      ['cross', '0.00', null],
      ['cross', '0.00', null],
    ],
  ],
  [
    'sell 100 @ 10.01 on alpha broker=8\nbuy 150 on alpha',
    [
      ['take', '0.25', '0.00'],
      ['take', '0.13', null],
    ],
  ],
])('the liquidity, fee and improvement of %j', (lines, expected) => {
  const fills = analysisOf(QUOTED + lines).fills();
  expect(fills.map(({ liquidity, fee, improvement }) => [liquidity, fee, improvement])).toEqual(expected);
});

describe('a position', () => {
  test('keeps its average cost as it shrinks, and starts afresh when it flips', () => {
    const mark = parsePrice('10.10');
    const long = [fill('buy', 100, '10.00', '0.25'), fill('buy', 200, '10.03'), fill('sell', 100, '10.05')].reduce(
      addFill,
      FLAT,
    );
    expect(valuePosition(long, mark)).toEqual({
      quantity: 200,
      averageCost: '10.02',
      realised: '3.00',
      open: '16.00',
      fees: '0.25',
      net: '18.75',
    });
    expect(valuePosition(addFill(long, fill('short', 500, '10.00', '-0.05')), mark)).toEqual({
      quantity: -300,
      averageCost: '10.00',
      realised: '-1.00',
      open: '-30.00',
      fees: '0.20',
      net: '-31.20',
    });
  });

  test('once flat, has realised exactly its sales less its purchases', () => {
    const fills = fc.array(
      fc.record({
        side: fc.constantFrom('buy', 'sell'),
        quantity: fc.integer({ min: 1, max: 9999 }),
        price: fc.integer({ min: 50, max: 999_999 }),
        fee: fc.constant('0.00'),
      }),
    );
    fc.assert(
      fc.property(fills, (trades) => {
        const { quantity } = trades.reduce(addFill, FLAT);
        const all = [...trades, fill(quantity > 0 ? 'sell' : 'buy', Math.abs(quantity), '1.00')];
        const units = all.reduce((sum, each) => sum + (each.side === 'buy' ? -1 : 1) * each.quantity * each.price, 0);
        expect(valuePosition(all.reduce(addFill, FLAT), 123)).toMatchObject({
          averageCost: null,
          realised: toCents(worth(1, units)),
          open: '0.00',
        });
      }),
      { seed: 1 },
    );
  });
});
