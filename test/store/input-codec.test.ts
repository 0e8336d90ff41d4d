import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ACCOUNT_TYPES, DURATIONS, ORDER_KINDS, SIDES } from '../../shared/market/orders.ts';
import { MAX_PRICE } from '../../shared/market/price.ts';
import { VENUES } from '../../shared/market/venues.ts';
import { decodeInputs, InputEncoder } from '../../src-main/store/input-codec.ts';

const plain = { noNullPrototype: true };
const id = fc.oneof(fc.string({ minLength: 1, unit: 'binary' }), fc.constantFrom('\ud800', 'c.12', 'tsx'));
const symbol = fc.constantFrom('XYZ', 'ABC', 'buy');
const price = fc.oneof(fc.integer({ min: 1, max: MAX_PRICE }), fc.constantFrom(1, 2, 3));
const quantity = fc.integer({ min: 1, max: 100_000_000 });
const is = fc.constant;
const entry = {
  id,
  symbol,
  quantity,
  price: fc.option(price),
  venue: fc.constantFrom(...VENUES),
  broker: fc.integer({ min: 1, max: 999 }),
  account: fc.constantFrom(...ACCOUNT_TYPES),
  instructions: fc.oneof(
    is({ postOnly: true }),
    fc.record({ duration: fc.constantFrom(...DURATIONS), show: quantity, stm: id }, { requiredKeys: [], ...plain }),
  ),
};
const order = { ...entry, type: is('order'), kind: fc.constantFrom(...ORDER_KINDS), side: fc.constantFrom(...SIDES) };
const command = fc.oneof(
  fc.record({ ...order, trader: id, accountName: id, parent: id }, { requiredKeys: Object.keys(order), ...plain }),
  fc.record({ ...entry, type: is('cross'), kind: is('x-cop'), client: is(null) }, plain),
  fc.record({ type: is('cancel'), symbol, id }, plain),
  fc.record(
    { type: is('amend'), symbol, id, quantity, price, offset: fc.constantFrom(10, 50), ifFilled: is('cancel') },
    { requiredKeys: ['type', 'symbol', 'id'], ...plain },
  ),
  fc.record({ type: is('bar'), broker: is(7), trader: fc.option(id) }, plain),
);

function encode(inputs) {
  const encoder = new InputEncoder();
  for (const input of inputs) encoder.add(input.time, input.command, input.sender);
  return encoder.bytes.from(0);
}

test('every command comes back as it was', () => {
  const steps = fc.array(fc.tuple(fc.nat(1_000_000), command, fc.constantFrom(undefined, 'crowd', 'fix', 'XYZ')), {
    maxLength: 40,
  });
  const property = fc.property(steps, (pairs) => {
    let time = 0;
    const inputs = pairs.map(([wait, each, sender]) => ({
      time: (time += wait),
      command: each,
      ...(sender && { sender }),
    }));
    expect([...decodeInputs(encode(inputs))]).toStrictEqual(inputs);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a batch larger than the first buffer comes back whole', () => {
  const inputs = Array.from({ length: 20_000 }, (_, time) => ({
    time,
    command: { type: 'cancel', symbol: 'XYZ', id: `order-${time}` },
  }));
  expect([...decodeInputs(encode(inputs))]).toEqual(inputs);
});

test('a batch that is cut short is an error, not fewer inputs', () => {
  const bytes = encode([{ time: 5, command: { type: 'cancel', symbol: 'XYZ', id: 'A' } }]);
  expect(() => [...decodeInputs(bytes.subarray(0, -1))]).toThrow('ends too soon');
});
