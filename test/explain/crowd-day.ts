import { Blotter } from '../../shared/accounts/blotter.ts';
import { rulesOf } from '../../shared/market/profiles.ts';
import { marketSetup } from '../../shared/market/setup.ts';
import { clock, MINUTE_MS } from '../../shared/market/time.ts';
import { Crowd } from '../../src-main/agents/crowd/crowd.ts';
import { DEFAULT_SYMBOLS } from '../../src-main/agents/crowd/symbols.ts';
import { Sequencer } from '../../src-main/agents/sequencer.ts';
import { Market } from '../../src-main/market/market.ts';

/** A crowd's whole day in some of the default symbols, with every order's fate as it happened. */
export function crowdDay({ symbols, seed = 1, kind = 'normal', profile = 'combined' }) {
  const setup = marketSetup(symbols(DEFAULT_SYMBOLS), { seed, rules: rulesOf(profile) });
  const market = new Market(setup);
  const crowd = new Crowd(market, { kind, memberBroker: 100 });
  const inputs = [];
  const checkpoints = [];
  const blotter = new Blotter();
  const fills = new Map();
  const sequencer = new Sequencer(market, [['crowd', crowd]], {
    input: (command) => inputs.push({ time: market.time, command }),
    events(events) {
      for (const event of events) {
        blotter.apply(event);
        if (event.type !== 'trade') continue;
        for (const id of new Set([event.buyer.id, event.seller.id])) {
          if (id !== null) fills.set(id, [...(fills.get(id) ?? []), event]);
        }
      }
    },
  });
  for (let time = clock(7); time <= clock(17); time += 2 * MINUTE_MS) {
    sequencer.runTo(time);
    checkpoints.push({ position: inputs.length, snapshot: market.snapshot() });
  }
  const record = {
    setup,
    member: 100,
    end: market.time,
    *inputs(position) {
      for (let index = position; index < inputs.length; index++) yield inputs[index];
    },
    checkpointBefore: (time) => checkpoints.findLast(({ snapshot }) => snapshot.time < time) ?? null,
  };
  return { record, orders: [...blotter.all()], fillsOf: (id) => fills.get(id) ?? [] };
}

/** Draws evenly from every sort of order and fate, since a plain draw would be nearly all cancelled quotes. */
export function drawOrders(orders, count) {
  const sorts = Map.groupBy(orders, ({ request, status, filled, rule }) =>
    [
      request.type,
      request.kind,
      request.venue,
      status,
      rule,
      filled > 0,
      request.quantity % 100 > 0,
      Object.keys(request.instructions),
    ].join(),
  );
  const drawn = new Set();
  for (let round = 0; drawn.size < Math.min(count, orders.length); round++) {
    for (const sort of sorts.values()) if (drawn.size < count) drawn.add(sort[(round * 7919 + 13) % sort.length]);
  }
  return [...drawn];
}
