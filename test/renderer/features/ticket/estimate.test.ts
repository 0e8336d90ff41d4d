import { expect, test } from 'vitest';
import { concerns } from '../../../../shared/market/events.ts';
import { marketSetup } from '../../../../shared/market/setup.ts';
import { parsePrice } from '../../../../shared/market/price.ts';
import { outcomeOfEvents } from '../../../../src-renderer/services/entry/outcome.ts';
import { costOf, stepsOf } from '../../../../src-renderer/features/ticket/estimate.ts';
import { eventsOf } from '../../market.ts';

const BOOKS = [
  'buy 500 @ 10.00 on tsx broker=7',
  'sell 100 @ 10.02 on alpha broker=7',
  'sell 100 @ 10.02 on omega broker=7',
  'sell 20 @ 10.01 on omega broker=7',
  'sell 100 dark comp=both',
];
const eventsFor = (line) =>
  eventsOf(...BOOKS, `a: ${line}`)
    .at(-1)
    .filter((event) => concerns(event, 'a'));

test('a mixed lot that trades whole on Alpha leaves nothing resting', () => {
  const events = eventsFor('buy 250 @ 10.02 on alpha');
  expect(stepsOf(events).map(({ type }) => type)).toEqual(['split', 'trade', 'trade', 'trade']);
  expect(costOf(events, 'a', parsePrice('10'), marketSetup([]))).toEqual({ value: '2505.00', fee: '0.38' });
  expect(outcomeOfEvents(events, 'a').text.en).toBe('Traded 250 shares at 10.02 on Alpha and Omega.');
});

test('every share is shown once: traded, resting or cancelled', () => {
  const ways = ['', 'fak', 'on alpha', 'on alpha fak', 'on alpha fok', 'on alpha opr=cancel', 'on alpha opr=reprice'];
  const lines = [...ways, 'on omega', 'on omega fak', 'on omega opr=cancel'].flatMap((way) =>
    [50, 150, 250, 450].flatMap((quantity) => ['', '@ 10.01', '@ 10.02'].map((price) => [quantity, `${price} ${way}`])),
  );
  for (const [quantity, terms] of [...lines, [300, 'dark comp=both']]) {
    const shown = stepsOf(eventsFor(`buy ${quantity} ${terms}`))
      .filter(({ type }) => ['trade', 'booked', 'cancelled'].includes(type))
      .reduce((sum, step) => sum + step.quantity, 0);
    expect(shown, `buy ${quantity} ${terms}`).toBe(quantity);
  }
});
