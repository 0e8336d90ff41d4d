import { expect, test } from 'vitest';
import { applyUpdate, EMPTY_BLOTTER } from '../../../../src-renderer/services/blotter/blotter.ts';

const update = (fields) => ({ reset: false, orders: [], fills: [], refusals: [], complete: true, ...fields });
const order = (number, status = 'open') => ({ number, status });
const fill = (side, quantity, improvement) => ({
  symbol: 'XYZ',
  account: 'client',
  side,
  quantity,
  price: 100_000,
  fee: '0.10',
  improvement,
});

test('orders stay in order of entry, each once, however their updates come', () => {
  const updates = [
    [order(1), order(4)],
    [order(2), order(4, 'filled')],
    [order(3), order(1, 'cancelled'), order(5)],
  ];
  const { orders } = updates.reduce((blotter, each) => applyUpdate(blotter, update({ orders: each })), EMPTY_BLOTTER);
  expect(orders).toEqual([order(1, 'cancelled'), order(2), order(3), order(4, 'filled'), order(5)]);
});

test('fills add up to a holding, and a reset forgets them', () => {
  const first = applyUpdate(EMPTY_BLOTTER, update({ fills: [fill('buy', 300, '1.50')] }));
  const second = applyUpdate(first, update({ fills: [fill('short', 500, null)] }));
  expect(second.holdings.get('CLIENT XYZ')).toMatchObject({
    bought: 300,
    sold: 500,
    position: { quantity: -200, fees: '0.20' },
  });
  expect([first.fills.length, second.fills.length, second.improvement]).toEqual([1, 2, '1.50']);
  expect(applyUpdate(second, update({ reset: true }))).toEqual({ ...EMPTY_BLOTTER, version: 1 });
});
