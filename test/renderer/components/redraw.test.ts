import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { holdRedraws, redrawIn } from '../../../src-renderer/components/redraw.ts';

let frames;
let drawn;
const draw = (name) => () => drawn.push(name);

beforeEach(() => {
  [frames, drawn] = [[], []];
  vi.useFakeTimers();
  vi.stubGlobal('requestAnimationFrame', (callback) => frames.push(callback));
});

afterEach(() => {
  vi.runAllTimers();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('redraws wait until after the frame that shows the acknowledgement, and a cancelled one never runs', () => {
  redrawIn(5, draw('book'));
  const cancel = redrawIn(5, draw('chart'));
  const release = holdRedraws();
  vi.advanceTimersByTime(20);
  cancel();
  release();
  vi.advanceTimersByTime(20);
  frames[0]();
  expect(drawn).toEqual([]);
  vi.advanceTimersByTime(1);
  expect(drawn).toEqual(['book']);
});

test('a host that does not answer holds the prices for a tenth of a second, however many orders follow', () => {
  holdRedraws();
  redrawIn(0, draw('book'));
  vi.advanceTimersByTime(90);
  holdRedraws();
  expect(drawn).toEqual([]);
  vi.advanceTimersByTime(15);
  expect(drawn).toEqual(['book']);
});
