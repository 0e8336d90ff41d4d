import { expect, test } from 'vitest';
import { boardLotFor } from '../../shared/market/lots.ts';
import { BELL } from '../../shared/market/venues.ts';
import { explain } from '../../src-main/explain/explain.ts';
import { findSubject } from '../../src-main/explain/subject.ts';
import { endOf, Replay } from '../../src-main/market/replay.ts';
import { forAllDays, TIMEOUT_MS, type Day } from '../market/days.ts';
import { faultsIn, pointsOf } from './checker.ts';

function* ordersOf({ setup, inputs }: Day) {
  const end = Math.max(BELL.end, inputs.at(-1)?.time ?? 0);
  const record = { setup, member: 100, end, inputs: (from) => inputs.slice(from), checkpointBefore: () => null };
  const replay = new Replay(record);
  const steps = Array.from(replay.steps(endOf(record)), (step) => replay.run(step));
  for (const { command } of inputs) {
    if (command.type !== 'order') continue;
    const found = pointsOf(steps, command.id, boardLotFor(setup.symbols[0].close));
    if (found.points.length + found.seen.length === 0) continue;
    yield { command, found, told: explain(findSubject(record, command.id), { language: 'en', xray: true }) };
  }
}

test('an explanation tells all that a client would point at, and denies none of it', { timeout: TIMEOUT_MS }, () => {
  const counts = { trade: 0, quote: 0, order: 0 };
  let blinded = 0;
  forAllDays(60, (day) => {
    for (const { command, found, told } of ordersOf(day)) {
      expect(faultsIn(told, command, found), command.id).toEqual([]);
      for (const { what } of found.points) counts[what]++;
      const ownEvents = told.timeline.filter(({ about }) => about !== 'market');
      blinded += faultsIn({ timeline: ownEvents }, command, found).length;
    }
  });
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(100);
  // The checker does fail an explanation that has only the order's own events.
  expect(blinded).toBeGreaterThan(counts.trade + counts.quote);
});
