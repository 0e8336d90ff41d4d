import { expect, test } from 'vitest';
import { rulesOf } from '../../../../shared/market/profiles.ts';
import { VENUES } from '../../../../shared/market/venues.ts';
import { accept, complete } from '../../../../src-renderer/features/command/completion.ts';

const CONTEXT = {
  symbols: ['XYZ', 'DAX'],
  symbol: 'XYZ',
  broker: 100,
  account: 'client',
  now: 0,
  working: ['T2', 'b1'],
  venues: VENUES,
  switches: rulesOf('combined').switches,
  accounts: ['CLIENT', 'HOUSE'],
  symbolOfOrder: () => null,
  newId: () => 'new',
};
const wordsAfter = (text) => complete(text, text.length, CONTEXT).words;

test.each([
  ['s', ['sell', 'short', 'signal']],
  ['b1:s', ['sell', 'short']],
  ['buy ', []],
  ['BUY 100 da', ['DAX', 'dark']],
  ['buy 100 XYZ da', ['dark']],
  ['buy 100 @m', ['market']],
  ['buy 100 on alpha', ['alpha', 'alpha-x', 'alpha-drk']],
  ['buy 100 dark comp=', ['comp=sdl', 'comp=dark', 'comp=both']],
  ['buy 100 dark m', ['maq=']],
  ['buy 100 on tsx m', ['moo', 'moc']],
  ['buy 100 sho', ['show=']],
  ['cross 100 x-', ['x-cop', 'x-moc']],
  ['cancel ', ['T2', 'b1', 'all']],
  ['fl', ['flatten']],
  ['d', ['DAX']],
  ['buy 100 account=h', ['account=HOUSE']],
  ['amend T2 qty=200 ', ['price=', 'stop=', 'offset=']],
  ['halt ch', ['chi-x']],
  ['signal bid o', ['on', 'off']],
  ['at 09:2', ['09:29:50']],
  ['buy 100 # da', []],
  ['buy 100 constructor=', []],
  ['nonsense ', []],
])('%j completes to %j', (text, words) => {
  expect(wordsAfter(text)).toEqual(words);
});

test('only the words that the order takes are offered, each once', () => {
  const words = wordsAfter('buy 100 @ 10.00 dark offset=10 ');
  expect(words).toEqual(expect.arrayContaining(['comp=', 'maq=', 'anonymous']));
  expect(words.filter((word) => ['@', 'offset=', 'fok', 'show=', 'sdl', 'x-cop'].includes(word))).toEqual([]);
});

test('a word in the middle of the line is replaced whole', () => {
  const text = 'buy 100 on omxx fak';
  expect(accept(text, complete(text, 13, CONTEXT), 'omega')).toEqual({ text: 'buy 100 on omega fak', caret: 17 });
});

test('the caret stays against an equals sign', () => {
  const text = 'buy 100 dark of';
  expect(accept(text, complete(text, text.length, CONTEXT), 'offset=').text).toBe('buy 100 dark offset=');
});

test('only the venues of the day are offered', () => {
  const wordsOnDay = (text) => complete(text, text.length, { ...CONTEXT, venues: ['tsx', 'intraspread'] }).words;
  expect(wordsOnDay('buy 100 on ')).toEqual(['tsx', 'intraspread', 'smart']);
  expect(wordsOnDay('cross 100 on ')).toEqual(['tsx']);
  expect(wordsOnDay('buy 100 post=')).toEqual(['post=tsx']);
  expect(wordsOnDay('halt ')).toEqual(['tsx', 'intraspread', 'all']);
});
