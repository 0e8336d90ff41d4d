import { expect, test } from 'vitest';
import { announcementOf, ToldOrders } from '../../../../src-renderer/features/announcements/changes.ts';

const order = (id, changes = {}) => ({
  request: { type: 'order', id, side: 'buy', symbol: 'XYZ' },
  ...{ status: 'open', entered: 0, updated: 0, quantity: 500, filled: 0, left: 500, value: '0', rule: null },
  ...changes,
});
const PART = { updated: 5, filled: 200, left: 300, value: '2001' };
const EXPIRED = { ...PART, updated: 9, status: 'expired', left: 0, rule: 'session.expiry' };

test('a fill and an expiry are each told once, even after a rewind', () => {
  const told = new ToldOrders();
  const tell = (state) => announcementOf(told.changesIn([order('O1', state)]), 'en');
  expect([{}, PART, {}, PART, EXPIRED, PART, EXPIRED].map(tell)).toEqual([
    '',
    'O1 · Working, with 300 XYZ left. Bought 200 XYZ, average 10.005.',
    '',
    '',
    'O1 · Expired, with 300 XYZ untraded. Bought 200 XYZ, average 10.005.',
    '',
    '',
  ]);
});

test('the trader’s own cancel and a smaller size are no news', () => {
  const told = new ToldOrders();
  told.changesIn([order('O1'), order('O2')]);
  const cancelled = order('O1', { status: 'cancelled', left: 0, rule: 'order.cancel' });
  expect(told.changesIn([cancelled, order('O2', { quantity: 100, left: 100 })])).toEqual([]);
});

test('many orders make one line', () => {
  const orders = Array.from({ length: 40 }, (_, index) => order(`O${index}`, index < 2 ? EXPIRED : PART));
  expect(announcementOf(new ToldOrders().changesIn(orders), 'en')).toBe(
    '40 orders traded 8,000 shares in all. The market ended 2 orders. See Orders.',
  );
});

test('a child’s fill is news even on entry, as when a bracket stops out, and its cancelled rest is not', () => {
  const child = (id, state) => ({ ...order(id, state), request: { ...order(id).request, parent: 'P1' } });
  const killed = { status: 'cancelled', left: 0, rule: 'lit.fak' };
  const changes = new ToldOrders().changesIn([child('O1', killed), child('O2', { ...PART, ...killed, updated: 0 })]);
  expect(changes).toMatchObject([{ traded: 200, ended: false, onEntry: false }]);
});

test('on a paused clock, a fill soon after the entry is news, and a fill on entry is not', () => {
  const told = new ToldOrders();
  const filled = (id) => order(id, { ...PART, updated: 0 });
  told.noteArrivals([order('RESTS')]);
  told.noteArrivals([filled('RESTS'), filled('TAKES')]);
  expect(told.changesIn([filled('RESTS'), filled('TAKES')]).map(({ onEntry }) => onEntry)).toEqual([false, true]);
});
