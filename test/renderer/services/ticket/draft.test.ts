import { expect, test } from 'vitest';
import { parseAction } from '../../../../shared/language/actions.ts';
import { formatCommand } from '../../../../shared/language/format.ts';
import { wordsOf, wordsTaken } from '../../../../shared/market/order-words.ts';
import { MARKERS, NOT_SIMULATED, ORDER_KINDS, PROTECTIONS } from '../../../../shared/market/orders.ts';
import { parsePrice } from '../../../../shared/market/price.ts';
import { marketSetup, symbolSpec } from '../../../../shared/market/setup.ts';
import { clock } from '../../../../shared/market/time.ts';
import { Market } from '../../../../src-main/market/market.ts';
import { describeOrder } from '../../../../src-renderer/features/ticket/describe.ts';
import { typeOf } from '../../../../src-renderer/services/entry/names.ts';
import {
  BLANK_DRAFT,
  lifetimesOf,
  TYPE_GROUPS,
  venuesOf,
  withVenue,
} from '../../../../src-renderer/services/ticket/draft.ts';
import { readDraft } from '../../../../src-renderer/services/ticket/read-draft.ts';

const SENDER = { id: 't1', symbol: 'XYZ', broker: 100, account: 'client' };
const read = (fields) => readDraft({ ...BLANK_DRAFT, quantity: '200', price: '10.05', ...fields }, SENDER);
const line = (fields) => formatCommand(read(fields).request, { id: true });

const EVERYTHING = {
  cap: '10.01',
  until: '15:00',
  offset: '50',
  comp: 'both',
  maq: '100',
  client: 'buy',
  post: 'omega',
  route: 'all',
  parent: 'P',
  target: '10.50',
  stopLoss: '9.50',
  show: '100',
  stop: '10.10',
  stm: 'k',
  stmMode: 'oldest',
  postOnly: true,
  bypass: true,
  anonymous: true,
};

function* everyRequest() {
  for (const type of Object.values(TYPE_GROUPS).flat())
    for (const venue of venuesOf({ ...BLANK_DRAFT, type }))
      for (const lifetime of lifetimesOf({ ...BLANK_DRAFT, type, venue }))
        for (const [index, opr] of PROTECTIONS.entries())
          for (const cap of type === 'on-open' ? ['', EVERYTHING.cap] : [EVERYTHING.cap])
            yield read({
              ...EVERYTHING,
              type,
              venue,
              lifetime,
              opr,
              cap,
              special: NOT_SIMULATED[index],
              marker: MARKERS[index],
              jitney: '8',
            }).request;
}

test.each([
  [{}, 'buy 200 XYZ @ 10.05'],
  [{ type: 'on-open', side: 'short', venue: 'alpha' }, 'short 200 XYZ on alpha moo'],
  [{ quantity: '1 000', price: '0,50', venue: 'omega' }, 'buy 1000 XYZ @ 0.50 on omega'],
  [{ type: 'dark', offset: '10' }, 'buy 200 XYZ dark offset=10'],
  [{ type: 'olbo', cap: '10,02', opr: 'reprice' }, 'buy 200 XYZ @ 10.02 olbo opr=reprice'],
  [{ type: 'x-cop', client: 'sell' }, 'cross 200 XYZ x-cop client=sell'],
  [{ type: 'cross' }, 'cross 200 XYZ @ 10.05 on tsx'],
  [{ venue: 'tsx', lifetime: 'until', until: '15 h 30' }, 'buy 200 XYZ @ 10.05 on tsx until=15:30'],
  [
    { ...EVERYTHING, type: 'sdl', lifetime: 'fak', stm: '' },
    'buy 200 XYZ @ 10.01 sdl anonymous parent=P target=10.50 stop-loss=9.50',
  ],
])('%j is "%s"', (fields, expected) => {
  expect(line(fields)).toBe(expected);
});

test.each([
  [{ type: 'stop', stop: '10.10' }, 'buy 200 XYZ on alpha stop=10.10'],
  [{ type: 'stop-limit', stop: '10.04', venue: 'omega' }, 'buy 200 XYZ @ 10.05 on omega stop=10.04'],
  [{ type: 'iceberg', show: '100' }, 'buy 200 XYZ @ 10.05 on alpha show=100'],
  [{ type: 'on-open', cap: '10.02' }, 'buy 200 XYZ @ 10.02 on alpha loo'],
  [{ type: 'on-close', venue: 'tsx' }, 'buy 200 XYZ on alpha moc'],
  [{ type: 'limit', stop: '10.10' }, 'buy 200 XYZ @ 10.05'],
])('%j in a symbol that Alpha lists is "%s"', (fields, expected) => {
  const draft = withVenue({ ...BLANK_DRAFT, quantity: '200', price: '10.05', ...fields }, 'alpha');
  expect(line(draft)).toBe(expected);
  expect(typeOf(read(draft).request)).toBe(fields.type);
});

test('a stop needs its stop, and an iceberg its display', () => {
  expect(Object.keys(read({ type: 'stop' }).problems)).toEqual(['stop']);
  expect(Object.keys(read({ type: 'iceberg' }).problems)).toEqual(['show']);
});

test('the button tells apart any two orders that the ticket can send', () => {
  const lines = new Map();
  for (const request of everyRequest())
    for (const left of [null, ...Object.keys(request.instructions)]) {
      const instructions = Object.fromEntries(Object.entries(request.instructions).filter(([name]) => name !== left));
      const order = { ...request, instructions };
      const { headline, terms } = describeOrder(order, 'CLIENT', 'en');
      const label = [headline, ...terms].join(' ');
      expect(lines.get(label) ?? formatCommand(order)).toBe(formatCommand(order));
      lines.set(label, formatCommand(order));
    }
  expect(lines.size).toBeGreaterThan(500);
});

test('each unreadable field is named, and a hidden one is not read', () => {
  const { request, problems } = read({ quantity: '1.5', price: '', venue: 'tsx', stm: 'a b', maq: 'x', cap: 'x' });
  expect(request).toBeNull();
  expect(Object.keys(problems)).toEqual(['quantity', 'price', 'stm']);
});

test('the ticket offers nothing that the market does not take', () => {
  const market = new Market(marketSetup([symbolSpec('XYZ', parsePrice('10'))]));
  const unsupported = new Set();
  for (const time of [clock(9), clock(15, 45)]) {
    market.advanceTo(time);
    for (const request of everyRequest())
      for (const event of market.preview(request, 100))
        if (event.rule === 'order.unsupported') unsupported.add(event.reason.cause);
  }
  // Which venue takes a MOC order depends on the symbol, and the preview says so.
  expect([...unsupported]).toEqual(['not-listing-market']);
});

test('the ticket offers every kind of order with every word that it takes', () => {
  const requests = [...everyRequest()].filter((request) => request.type === 'order');
  expect(new Set(requests.map((request) => request.kind))).toEqual(new Set(ORDER_KINDS));
  for (const alike of Map.groupBy(requests, ({ kind, venue }) => `${kind} ${venue}`).values()) {
    const [{ kind, venue }] = alike;
    const offered = new Set(alike.flatMap((request) => wordsOf(request.instructions)));
    expect(wordsTaken(kind, venue, BLANK_DRAFT.switches).filter((word) => !offered.has(word))).toEqual(
      kind === 'sdl' ? ['until'] : [],
    );
  }
});

test('the command line reads back as the same order', () => {
  const context = { ...SENDER, symbols: ['XYZ'], now: 0, symbolOfOrder: () => null, newId: () => 't1' };
  for (const request of everyRequest())
    expect(parseAction(formatCommand(request, { id: true }), context).command).toEqual(request);
});
