import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAction } from '../../shared/language/actions.ts';
import type { Expectation } from '../../shared/language/expectations.ts';
import { formatCommand, formatExpectation, formatSetup } from '../../shared/language/format.ts';
import { parseScenario, setupOf } from '../../shared/language/scenario.ts';
import { isName, isOrderId } from '../../shared/language/values.ts';
import type { Command } from '../../shared/market/commands.ts';
import { DEFAULT_FEES } from '../../shared/market/fees.ts';
import * as orders from '../../shared/market/orders.ts';
import { asPrice, MAX_PRICE } from '../../shared/market/price.ts';
import { PROFILES, rulesOf, SWITCHES } from '../../shared/market/profiles.ts';
import { DEFAULT_SETTINGS } from '../../shared/market/settings.ts';
import { marketSetup, symbolSpec } from '../../shared/market/setup.ts';
import { LAST_INSTANT } from '../../shared/market/time.ts';
import { PHASES, VENUES } from '../../shared/market/venues.ts';
import { SEEDED } from '../files/fuzz.ts';

const { constantFrom: among, record } = fc;
// Symbols and ids that are also words of the language are the likeliest to be misread.
const SYMBOLS = ['XYZ', 'BB.B', 'SHOW', 'EMPTY', 'X', 'MARKET'];
const symbol = among(...SYMBOLS);
const id = fc
  .oneof(among('title', 'expect', 'buy', 'empty', 'a=b', '-', 'é1'), fc.string({ minLength: 1 }))
  .filter(isOrderId);
const name = fc.string({ minLength: 1 }).filter(isName);
const quantity = fc.integer({ min: 1, max: 100_000_000 });
const price = fc.integer({ min: 1, max: MAX_PRICE }).map(asPrice);
const broker = fc.integer({ min: 1, max: 999 });
const venue = among(...VENUES);
const side = among('bid', 'ask');
const some = <T extends object>(fields: { [K in keyof T]: fc.Arbitrary<T[K]> }) => record(fields, { requiredKeys: [] });
const merged = (...parts: fc.Arbitrary<object>[]) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));

const instructions = some({
  duration: among(...orders.DURATIONS),
  until: fc.nat(LAST_INSTANT),
  show: quantity,
  stop: price,
  postOnly: among(true),
  bypass: among(true),
  anonymous: among(true),
  opr: among(...orders.PROTECTIONS),
  stm: name.map((key) => key.toLowerCase()),
  stmMode: among('newest', 'oldest'),
  offset: among(10, 50),
  comp: among(...orders.COMPS),
  maq: quantity,
  post: venue,
  notSimulated: among(...orders.NOT_SIMULATED),
});
const entry = merged(
  record({ id, symbol, quantity, broker, account: among(...orders.ACCOUNT_TYPES), instructions }),
  some({ accountName: name, trader: name }),
);
const command: fc.Arbitrary<Command> = fc.oneof(
  merged(
    entry,
    record({
      type: among('order'),
      kind: among(...orders.ORDER_KINDS),
      side: among(...orders.SIDES),
      price: fc.option(price),
      venue: among(...VENUES, 'smart'),
    }),
  ),
  merged(
    entry,
    record({
      type: among('cross'),
      kind: among('regular', 'x-cop', 'x-moc'),
      price,
      venue,
      client: among('buy', 'sell', null),
    }),
  ),
  merged(record({ type: among('amend'), id, symbol: among('XYZ'), quantity }), some({ price, offset: among(10, 50) })),
  record({ type: among('cancel'), id, symbol: among('XYZ') }),
  record({ type: among('halt', 'resume'), venue, symbol }),
  record({ type: among('force-open'), symbol }),
  record({ type: among('signal'), side, mode: among('on', 'off', 'auto'), symbol }),
  record({ type: among('appoint'), broker, symbol }),
  record({ type: among('bar', 'unbar'), broker, trader: fc.option(name) }),
);

const party = fc.oneof(id, among('*', 'dealer'));
const expectation: fc.Arbitrary<Expectation> = fc.oneof(
  record({
    what: among('trade'),
    venue,
    quantity,
    price,
    buyer: party,
    seller: party,
    mark: among(null, 'odd', 'open', 'close', 'cross'),
  }),
  merged(
    record({ what: among('order'), id, status: among(...orders.ORDER_STATUSES) }),
    some({ filled: fc.nat(9), left: fc.nat(9), price, rule: among('lit.fak') }),
  ),
  record({ what: among('fill'), id, quantity, price, venue: fc.option(venue) }),
  record({ what: among('no-trade') }),
  record({ what: among('refused'), rule: among('order.done') }),
  record({ what: among('nbbo'), symbol, bid: fc.option(price), ask: fc.option(price) }),
  record({ what: among('last'), symbol, price }),
  record({
    what: among('book'),
    venue,
    symbol,
    side,
    lot: among('board', 'odd'),
    rows: fc.array(record({ id, size: quantity, price }), { maxLength: 3 }),
  }),
  record({ what: among('phase'), venue, symbol, phase: among(...PHASES) }),
  record({ what: among('signal'), side, on: fc.boolean(), symbol }),
);

const HEAD = SYMBOLS.map((each) => `symbol ${each} close=1\n`).join('');
const unsaid = among({}, { symbol: 'XYZ' });

test('a command reads back as it was written, in a file and in the command bar', () => {
  const context = {
    symbols: SYMBOLS,
    symbol: 'XYZ',
    broker: 100,
    account: 'client',
    now: 0,
    symbolOfOrder: () => null,
    newId: () => '',
  } as const;
  fc.assert(
    fc.property(command, unsaid, (given, left) => {
      const line = formatCommand(given, left);
      expect(parseAction(line, context)).toEqual({ type: 'command', command: given });
      expect(parseScenario(HEAD + line).steps).toEqual([{ type: 'command', command: given, line: SYMBOLS.length + 1 }]);
    }),
    SEEDED,
  );
});

test('an expectation reads back as it was written', () => {
  fc.assert(
    fc.property(expectation, unsaid, (given, left) => {
      expect(parseScenario(`${HEAD}expect ${formatExpectation(given, left)}`).steps).toEqual([
        { type: 'expect', expectation: given, line: SYMBOLS.length + 1 },
      ]);
    }),
    SEEDED,
  );
});

test('a market’s set-up reads back as it was written', () => {
  const spec = fc
    .tuple(
      symbol,
      price,
      record({
        listing: among('tsx', 'alpha'),
        dealer: fc.option(broker),
        copBand: fc.option(price),
        delayExemptSize: fc.option(fc.nat(9)),
        kind: among('equity', 'etf'),
        liquidity: among(1, 2, 3),
      }),
    )
    .map((parts) => symbolSpec(...parts));
  const rules = fc
    .tuple(among(...PROFILES), fc.dictionary(among(...SWITCHES), fc.boolean()))
    .map((parts) => rulesOf(...parts));
  const settings = among(DEFAULT_SETTINGS, {
    ...DEFAULT_SETTINGS,
    'open-band-percent': 2.55,
    'random-delay-min-ms': 5,
    'random-delay-max-ms': 9,
  });
  const fees = among(DEFAULT_FEES, {
    ...DEFAULT_FEES,
    omega: { ...DEFAULT_FEES.omega, 'from-5': { take: '0.004', make: '-0.000001' } },
  });
  const specs = fc.uniqueArray(spec, { minLength: 1, selector: (each) => each.name });
  fc.assert(
    fc.property(specs, record({ rules, settings, fees, seed: fc.nat() }), broker, (symbols, rest, member) => {
      const scenario = parseScenario(formatSetup(marketSetup(symbols, rest), member).join('\n'));
      expect([setupOf(scenario), scenario.member]).toEqual([marketSetup(symbols, rest), member]);
    }),
    SEEDED,
  );
});
