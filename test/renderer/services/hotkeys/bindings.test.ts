import { expect, test } from 'vitest';
import {
  belongsToField,
  bindingsFrom,
  changesIn,
  chordOf,
  DEFAULT_BINDINGS,
  HOT_KEY_GROUPS,
  isReserved,
  rebind,
} from '../../../../src-renderer/services/hotkeys/bindings.ts';

const press = ({ altGraph = false, ...rest }) => ({ code: '', getModifierState: () => altGraph, ...rest });

test.each([
  [{ key: 'b' }, 'B'],
  [{ key: 'B' }, 'B'],
  [{ key: 'N', shiftKey: true }, 'Shift+N'],
  [{ key: '?', shiftKey: true }, '?'],
  [{ key: '/', shiftKey: true }, '/'],
  [{ key: 'F9', shiftKey: true }, 'Shift+F9'],
  [{ key: '∫', code: 'KeyB', altKey: true }, 'Alt+B'],
  [{ key: 'a', code: 'KeyQ', altKey: true }, 'Alt+A'],
  [{ key: '§', code: 'KeyO', altKey: true, ctrlKey: true, altGraph: true }, '§'],
  [{ key: 'Alt', altKey: true }, null],
])('%j is %j', (fields, chord) => {
  expect(chordOf(press(fields), false)).toBe(chord);
});

test('the defaults are distinct and free, and none trades on a bare letter', () => {
  const chords = Object.values(DEFAULT_BINDINGS);
  expect(new Set(chords).size).toBe(chords.length);
  expect(chords.filter(isReserved)).toEqual([]);
  expect(Object.values(HOT_KEY_GROUPS.send).filter((chord) => !chord.startsWith('Alt+'))).toEqual([]);
});

test('Option is Alt on a Mac, even where the browser calls it AltGr', () => {
  expect(chordOf(press({ key: '∫', code: 'KeyB', altKey: true, altGraph: true }), true)).toBe('Alt+B');
});

test.each([
  ['a letter', false, { key: 'b', code: 'KeyB' }, true],
  ['Option+X in Canadian French', true, { key: '»', code: 'KeyX', altKey: true }, true],
  ['a no-break space', true, { key: '\u00a0', code: 'KeyL', altKey: true }, true],
  ['an accent', true, { key: 'Dead', code: 'KeyH', altKey: true }, true],
  ['a Latin letter from a Cyrillic Mac', true, { key: 'x', code: 'KeyX', altKey: true }, true],
  ['a Mac’s keyboard on another system', false, { key: '@', code: 'KeyL', altKey: true }, true],
  ['AltGr', false, { key: '»', code: 'KeyX', altKey: true, ctrlKey: true, altGraph: true }, true],
  ['Ctrl+Alt for AltGr', false, { key: '@', code: 'Digit2', altKey: true, ctrlKey: true }, true],
  ['Alt+X', false, { key: 'x', code: 'KeyX', altKey: true }, false],
  ['Alt+/', false, { key: '/', code: 'Slash', altKey: true }, false],
  ['Ctrl+Alt+X', false, { key: 'x', code: 'KeyX', altKey: true, ctrlKey: true }, false],
  ['Ctrl+B on a Mac', true, { key: 'b', code: 'KeyB', ctrlKey: true }, false],
  ['Option+F8', true, { key: 'F8', code: 'F8', altKey: true }, false],
])('whether a field keeps %s', (_name, mac, fields, kept) => {
  expect(belongsToField(press(fields), mac)).toBe(kept);
});

test('a chord that is given away leaves its old action, also once stored', () => {
  const bindings = rebind(rebind(DEFAULT_BINDINGS, 'flatten', 'B'), 'sell', 'Alt+L');
  expect(changesIn(bindings)).toEqual({ buy: null, sell: 'Alt+L', flatten: 'B' });
  expect(bindingsFrom({ ...changesIn(bindings), unknown: 'Q' })).toEqual(bindings);
});
