// The properties that rewind, recovery and the ticket's preview rest on.
import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { symbolOf } from '../../shared/market/commands.ts';
import { concerns, type MarketEvent } from '../../shared/market/events.ts';
import type { Checkpoint } from '../../shared/market/record.ts';
import { LIT_VENUES } from '../../shared/market/venues.ts';
import { Market } from '../../src-main/market/market.ts';
import { Replay } from '../../src-main/market/replay.ts';
import { stepsOf, take, type Day } from './days.ts';

const throughJson = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

export function eventsOf(day: Day): MarketEvent[] {
  const market = new Market(day.setup);
  return stepsOf(day).flatMap((step) => take(market, step));
}

export function digestOf(days: readonly Day[]): string {
  return createHash('sha256')
    .update(JSON.stringify(days.map(eventsOf)))
    .digest('hex');
}

/** One market runs on; its twin is saved and restored before every step. */
export function aRestoredMarketGoesOnAlike(day: Day): void {
  const market = new Market(day.setup);
  let twin = new Market(day.setup);
  for (const step of stepsOf(day)) {
    twin = Market.restore(day.setup, throughJson(twin.snapshot()));
    equal(twin.nextDue, market.nextDue);
    deepStrictEqual(take(twin, step), take(market, step));
  }
}

export function symbolsAreIndependent(day: Day): void {
  const together = eventsOf(day);
  for (const spec of day.setup.symbols) {
    const inputs = day.inputs.filter(({ command }) => (symbolOf(command) ?? spec.name) === spec.name);
    const alone = eventsOf({ setup: { ...day.setup, symbols: [spec] }, inputs });
    deepStrictEqual(
      together.filter((event) => event.symbol === spec.name),
      alone,
    );
  }
}

export function aReplayFromACheckpointAgrees({ setup, inputs }: Day): void {
  const market = new Market(setup);
  const checkpoints: Checkpoint[] = [];
  const events: MarketEvent[] = [];
  inputs.forEach(({ time, command }, index) => {
    events.push(...market.advanceTo(time), ...market.submit(command));
    if (index % 20 === 0) checkpoints.push({ position: index + 1, snapshot: throughJson(market.snapshot()) });
  });
  const end = market.time + 3_600_000;
  events.push(...market.advanceTo(end));
  const checkpointBefore = (time: number) => checkpoints.findLast(({ snapshot }) => snapshot.time < time) ?? null;
  const record = { setup, member: 100, end, inputs: (from: number) => inputs.slice(from), checkpointBefore };
  for (const symbol of [undefined, ...setup.symbols.map((spec) => spec.name)]) {
    const before = inputs[inputs.length >> 1]?.time ?? 0;
    const replayed: MarketEvent[] = [];
    new Replay(record, { before, symbol }).runTo(end, (event) => replayed.push(event));
    const wanted = (event: MarketEvent) => event.time >= before && (symbol ?? event.symbol) === event.symbol;
    deepStrictEqual(replayed.filter(wanted), events.filter(wanted));
  }
}

/** A preview leaves the market as it was, and meets other brokers' orders only as Level 2 shows them. */
export function aPreviewIsHarmless(day: Day): void {
  const market = new Market(day.setup);
  const view = market.view('XYZ');
  const events = stepsOf(day).flatMap((step) => {
    if (typeof step === 'number' || step.type !== 'order') return take(market, step);
    const own = new Set(market.workingOrders('XYZ', ({ broker }) => broker === step.broker).map((o) => o.request.id));
    const rows = LIT_VENUES.flatMap((venue) =>
      ['bid', 'ask'].flatMap((side) => [...view.orders(venue, side), ...view.orders(venue, side, 'odd')]),
    );
    const shown = (id: string) => rows.reduce((shares, row) => shares + (row.id === id ? row.size : 0), 0);
    for (const event of market.preview(step, step.broker)) {
      ok(concerns(event, step.id));
      if (event.type === 'passed-over') ok(own.has(event.other));
      if (event.type !== 'trade') continue;
      const party = event.buyer.id === step.id ? event.seller : event.buyer;
      if (party.id === null || party.id === step.id || own.has(party.id)) continue;
      ok(event.quantity + party.left <= shown(party.id), `the preview shows hidden shares of ${party.id}`);
      ok(party.side !== 'short' && party.broker === rows.find((row) => row.id === party.id)?.broker);
    }
    return take(market, step);
  });
  deepStrictEqual(events, eventsOf(day));
}
