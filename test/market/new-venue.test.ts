import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';

// The row goes into a fresh copy of the table before anything else reads it, as if it had been written there.
vi.resetModules();
afterAll(() => vi.resetModules());
const { clock } = await import('../../shared/market/time.ts');
const { LIT_BOOK, VENUE_TABLE } = await import('../../shared/market/venue-table.ts');
VENUE_TABLE.lynx = {
  ...LIT_BOOK,
  name: 'Lynx',
  mic: 'LYNX',
  tapeCode: 'LYX',
  fees: { take: '0.0026', make: '-0.0020' },
  hours: { from: clock(8), to: clock(16, 30) },
  brokerPreference: true,
};

const { parseScenario } = await import('../../shared/language/scenario.ts');
const { DEFAULT_FEES } = await import('../../shared/market/fees.ts');
const { feesField } = await import('../../shared/protocol/day.ts');
const { finish } = await import('../../shared/work.ts');
const { DESTINATIONS } = await import('../../src-main/files/market-words.ts');
const { venuesNamed } = await import('../../src-main/fix/codec/venues.ts');
const { whatIf } = await import('../../src-main/reports/what-if.ts');
const { runScenario } = await import('../../src-main/scenario/run.ts');
const { resumeDays, startDays, statuses, tempFolder, type } = await import('../day/helpers.ts');

function play(lines: string, setUp = '') {
  const events = [];
  const scenario = parseScenario(`${setUp}\nsymbol XYZ close=10.00\n${lines.replaceAll('; ', '\n')}`);
  expect(runScenario(scenario, { events: (batch) => events.push(...batch) }).failures).toEqual([]);
  return events;
}

test('a venue that is only a row trades by its row’s hours and priority, and counts in the NBBO', () => {
  play(`start 07:59
    early: buy 100 @ 10.00 on lynx
    expect order early rejected rule=session.hours
    at 08:00
    first: sell 100 @ 10.01 on lynx broker=7
    own: sell 100 @ 10.01 on lynx broker=8
    expect nbbo - x 10.01
    b: buy 100 @ 10.01 on lynx broker=8
    expect trade lynx 100 @ 10.01 b/own
    odd: buy 50 @ 10.01 on lynx
    expect order odd rejected rule=lot.board-only
    at 16:30
    expect order first expired`);
});

const FREE = ['tsx', 'alpha', 'omega', 'chi-x', 'lynx'].map((venue) => `fee ${venue} take=0`).join('\n');

test.each([
  ['by default', '', 'omega alpha lynx tsx chi-x'],
  ['when it pays the taker', 'fee lynx take=-0.001', 'lynx omega alpha tsx chi-x'],
  ['when it is dearest', 'fee lynx take=0.003', 'omega alpha tsx chi-x lynx'],
  ['when all fees are equal', FREE, 'omega alpha lynx tsx chi-x'],
])('the router takes it by its fee: %s', (_, fees, order) => {
  const offers = ['lynx', 'chi-x', 'tsx', 'alpha', 'omega'].map((venue) => `sell 100 @ 10.01 on ${venue}`);
  const trades = play(`${offers.join('; ')}; buy 500 @ 10.01`, fees).filter(({ type }) => type === 'trade');
  expect(trades.map(({ venue }) => venue).join(' ')).toBe(order);
});

test('FIX and users’ files know its codes', () => {
  expect([venuesNamed('LYNX'), venuesNamed('lyx')]).toEqual([['lynx'], ['lynx']]);
  expect(DESTINATIONS.find('LYX')).toBe('lynx');
});

test('a new day charges its fee, and keeps its orders over a restart', async () => {
  const days = await startDays();
  await type(days, 'sell 100 @ 10.01 on lynx broker=7', 'B: buy 300 @ 10.01 on lynx');
  days.close();
  const again = resumeDays(days.folder.path);
  await type(again, 'sell 100 @ 10.01 on lynx broker=7');
  expect(statuses(again)).toEqual(['B open 200']);
  expect(again.trading.store.db.prepare('SELECT venue, fee FROM fills').raw().all()).toEqual([
    ['lynx', '0.26'],
    ['lynx', '-0.20'],
  ]);
});

test('fees that were saved before it keep their rates, and give it its own', () => {
  const { lynx, ...saved } = { ...DEFAULT_FEES, tsx: DEFAULT_FEES.omega };
  expect(feesField.parse(saved)).toEqual({ ...saved, lynx });
});

test('a day of the first release opens and goes on with the venues that it had', async () => {
  const folder = tempFolder();
  mkdirSync(join(folder, 'days'));
  copyFileSync('test/store/fixtures/format-1.db', join(folder, 'days', 'old.db'));
  const days = resumeDays(folder);
  const { store } = days.trading;
  const { fills } = JSON.parse(readFileSync('test/store/fixtures/format-1.json', 'utf8'));
  expect(store.db.prepare('SELECT * FROM fills').all()).toMatchObject(fills);

  const had = ['tsx', 'alpha', 'intraspread', 'alpha-x', 'alpha-drk', 'omega', 'chi-x'];
  const shown = days.session.shown.market.view('XYZ').venues();
  expect(shown.map(({ venue }) => venue)).toEqual(had);
  await expect(type(days, 'buy 100 @ 9.00 on lynx')).rejects.toThrow('this day was made before lynx was added');
  await type(days, 'NEW: buy 100 @ 9.00 on chi-x');
  expect(statuses(days)).toContain('NEW open 0');
  const { alternatives } = finish(whatIf(store.record, 'NEW'));
  expect(alternatives.map(({ venue }) => venue).sort()).toEqual([...had, 'smart'].sort());
});
