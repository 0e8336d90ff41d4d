import { expect, test } from 'vitest';
import { parentSentence } from '../../shared/wording/parent.ts';
import { Voice } from '../../shared/wording/voice.ts';

test.each([
  ['alpha', 'l’enchère de clôture d’Alpha'],
  ['tsx', 'l’enchère de clôture de TSX'],
])('French elides before the name of %s only if it starts with a vowel', (venue, words) => {
  const decision = { what: 'send', child: 'P.1', role: 'close', quantity: 100, price: null, venue };
  const event = { command: { type: 'parent-note', decision, filled: 0, due: null }, nbbo: { bid: null, ask: null } };
  expect(parentSentence(event, new Voice('fr'))).toContain(words);
});
