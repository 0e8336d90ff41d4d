import { expect, test } from 'vitest';
import { Blotter } from '../../../../shared/accounts/blotter.ts';
import { fillsOf } from '../../../../shared/accounts/fills.ts';
import { DEFAULT_FEES } from '../../../../shared/market/fees.ts';
import { childrenOf } from '../../../../src-renderer/features/orders/children.ts';
import { eventsOf } from '../../market.ts';

/** The rows that order `a` opens to, as "what venue filled/quantity left". */
function childrenAfter(...lines) {
  const events = eventsOf(...lines).flat();
  const blotter = new Blotter();
  for (const event of events) blotter.apply(event);
  const own = (type) => events.filter((event) => event.type === type && event.id === 'a');
  const order = { ...blotter.get('a'), split: own('split').at(-1) ?? null, routes: own('routed') };
  const fills = events.flatMap((event) => (event.type === 'trade' ? fillsOf(event, 100, DEFAULT_FEES) : []));
  return childrenOf(order, fills, 100).map(({ what, venue, filled, quantity, left }) =>
    `${what} ${venue} ${filled}/${quantity} ${left ?? ''}`.trim(),
  );
}

test('a plain order has no children', () => {
  expect(childrenAfter('a: buy 100 @ 10.00 on tsx')).toEqual([]);
});

test('a sweep and a post on one venue each keep their own fills', () => {
  expect(childrenAfter('sell 100 @ 10.02 on tsx broker=7', 'a: buy 500 @ 10.02', 'sell 300 on tsx broker=7')).toEqual([
    'route tsx 100/100',
    'route tsx 300/400',
  ]);
});

test('fills after an amendment go to the child that replaced the first', () => {
  expect(childrenAfter('a: buy 500 @ 10.00', 'amend a price=10.01', 'sell 200 on tsx broker=7')).toEqual([
    'route tsx 0/500',
    'route tsx 200/500',
  ]);
});

test('the parts add up to the order, after a part fill, an amendment and a cancel', () => {
  const lines = ['a: buy 250 @ 10.00 on omega', 'sell 30 @ 10.00 on omega broker=7'];
  expect(childrenAfter(...lines)).toEqual(['board omega 0/200 200', 'odd omega 30/50 20']);
  expect(childrenAfter(...lines, 'amend a qty=300')).toEqual(['board omega 0/200 200', 'odd omega 30/100 70']);
  expect(childrenAfter(...lines, 'cancel a')).toEqual(['board omega 0/200 0', 'odd omega 30/50 0']);
});
