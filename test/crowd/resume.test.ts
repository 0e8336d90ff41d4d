import { expect, test } from 'vitest';
import { clock, MINUTE_MS } from '../../shared/market/time.ts';
import { crowdKind } from '../../src-main/agents/crowd/crowd.ts';
import { resumeAgents } from '../../src-main/agents/resume.ts';
import { Playing } from './playing.ts';

function resumeCrowd(market, options, { saved, ...past }) {
  return resumeAgents(market, [crowdKind(options)], { ...past, saved: { crowd: saved } })[0][1];
}

/** A day with a checkpoint at 12:01, and a member's order between then and 12:03. */
function interrupted() {
  const day = new Playing({ start: clock(12) }).to(clock(12, 1));
  const checkpoint = { position: day.inputs.length, snapshot: day.market.snapshot() };
  const saved = day.crowd.save();
  day.to(day.crowd.nextDue).order({ quantity: 5_000 });
  day.to(clock(12, 3));
  return { day, past: { checkpoint, saved, inputs: day.inputs.slice(checkpoint.position) } };
}

test('the crowd is found again from a checkpoint, or from midnight, and the inputs since', () => {
  const { day, past } = interrupted();
  expect(resumeCrowd(day.market, day.options, past).save()).toEqual(day.crowd.save());
  const whole = { checkpoint: null, saved: null, inputs: day.inputs };
  expect(resumeCrowd(day.market, day.options, whole).save()).toEqual(day.crowd.save());
});

test.each([
  ['was saved in another format', ({ saved }) => ({ saved: { ...saved, format: 0 } })],
  ['was not saved', () => ({ saved: null })],
  ['would have sent something else', ({ saved }) => ({ saved: { ...saved, serial: saved.serial + 1 } })],
  ['remembers things in another shape', ({ saved }) => ({ saved: { ...saved, symbols: [{ random: [1] }] } })],
])('a new crowd takes over the orders of one that %s', (_, change) => {
  const { day, past } = interrupted();
  const working = day.market.workingOrders(day.symbol);
  expect(working.length).toBeGreaterThan(30);
  const before = day.crowd.save();
  day.crowd = resumeCrowd(day.market, day.options, { ...past, ...change(past) });
  expect(day.crowd.save()).not.toEqual(before);
  const owned = JSON.stringify(day.crowd.save());
  expect(working.filter(({ request }) => !owned.includes(`"${request.id}"`))).toEqual([]);
  const { length: sent } = day.inputs;
  day.wait(45 * MINUTE_MS);
  expect(day.inputs.length - sent).toBeGreaterThan(1_000);
  expect(day.market.workingOrders(day.symbol).length).toBeGreaterThan(30);
  // A maker keeps its place at a price that stays on its ladder.
  const kept = working.filter(({ request }) => day.market.standing(day.symbol, request.id));
  expect(kept.filter(({ request }) => !request.instructions.postOnly)).toEqual([]);
  expect(kept.length).toBeLessThan(working.length / 2);
  const ids = day.commands.flatMap((command) => (command.type === 'order' ? [command.id] : []));
  expect(new Set(ids).size).toBe(ids.length);
});

test('a venue halted by the old crowd is resumed by the new', () => {
  const day = new Playing({ kind: 'halt', start: clock(9, 59), activity: 0.1 }).to(clock(9, 59));
  const isHalted = () => day.view.venues().some(({ phase }) => phase === 'halted');
  while (!isHalted() && day.market.time < clock(11)) day.wait(MINUTE_MS);
  expect(isHalted()).toBe(true);
  const checkpoint = { position: day.inputs.length, snapshot: day.market.snapshot() };
  day.crowd = resumeCrowd(day.market, day.options, { checkpoint, saved: null, inputs: [] });
  day.wait(30 * MINUTE_MS);
  expect(isHalted()).toBe(false);
});
