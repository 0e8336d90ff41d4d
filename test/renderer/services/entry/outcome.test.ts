import { expect, test } from 'vitest';
import { concerns } from '../../../../shared/market/events.ts';
import { outcomeOfEvents } from '../../../../src-renderer/services/entry/outcome.ts';
import { eventsOf } from '../../market.ts';

const OFFERS = ['sell 100 @ 10.02 on omega broker=7', 'sell 200 @ 10.03 on tsx broker=7'];

function outcomeAfter(...lines) {
  const own = eventsOf(...OFFERS, ...lines)
    .at(-1)
    .filter((event) => concerns(event, 'a'));
  return outcomeOfEvents(own, 'a');
}

test('a sweep is told as one sentence, then where the rest waits', () => {
  const { state, text } = outcomeAfter('a: buy 500 @ 10.03');
  expect(state).toBe('accepted');
  expect(text.en).toMatch(/^Traded 300 shares at an average of 10.0267 on Omega and TSX. Booked 200 shares at 10.03/);
  expect(text.fr).toMatch(/^Exécution de 300 actions au prix moyen de 10,0267 sur Omega et TSX/);
});

test('an amendment comes before the trades that it causes', () => {
  expect(outcomeAfter('a: buy 100 @ 10.00 on omega', 'amend a price=10.02').text.en).toMatch(
    /^Amended .* Traded 100 shares at 10.02 on Omega.$/,
  );
});

test('a rejection and a refusal name their rule', () => {
  expect(outcomeAfter('a: buy 150 dark')).toMatchObject({ state: 'rejected', rule: 'lot.board-only' });
  expect(outcomeAfter('cancel a')).toMatchObject({ state: 'rejected', rule: 'order.done' });
});
