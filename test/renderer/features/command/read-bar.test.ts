import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseAction } from '../../../../shared/language/actions.ts';
import { DEFAULT_ACCOUNTS } from '../../../../shared/market/day.ts';
import { rulesOf } from '../../../../shared/market/profiles.ts';
import { failureOf } from '../../../../shared/protocol/wire.ts';
import { readBar } from '../../../../src-renderer/features/command/read-bar.ts';
import { lineOf, typedPlace } from '../../../../src-renderer/features/command/shorthand.ts';

const CONTEXT = {
  symbols: ['XYZ', 'PNY'],
  symbol: 'XYZ',
  broker: 100,
  account: 'client',
  now: 0,
  accounts: DEFAULT_ACCOUNTS,
  ids: ['O26', 'O27', 'a', 'A'],
  switches: rulesOf('combined').switches,
  listingOf: (symbol) => (symbol === 'PNY' ? 'alpha' : 'tsx'),
  symbolOfOrder: () => null,
  newId: () => 'new',
};
const linesOf = (text, context = CONTEXT) => readBar(text, context).lines.map(lineOf).join('; ');

test.each([
  ['/buy 300 olbo', 'buy 300 olbo'],
  ['> sell 500 dark', 'sell 500 dark'],
  ['buy 100 at 18.40', 'buy 100 @ 18.40'],
  ['Buy 100 shares of pny at $0.40 on chix day', 'buy 100 pny @ 0.40 on chi-x'],
  ['b XYZ 2k 18.40 alpha', 'buy 2000 XYZ @ 18.40 on alpha'],
  ['acheter 1,5k à 18,40 sur omega', 'buy 1500 @ 18,40 on omega'],
  ['sell short 2.5K mkt', 'short 2500 @ market'],
  ['buy 100 @ mkt', 'buy 100 @ market'],
  ['x: buy 100 at market account=house', 'x: buy 100 @ market account=principal account-name=HOUSE'],
  ['buy 100 account=retail', 'buy 100 account=retail'],
  ['buy 1000 moc', 'buy 1000 moc on tsx'],
  ['buy 1000 PNY limit 0.40 loc', 'buy 1000 PNY @ 0.40 moc on alpha'],
  ['sell 100 stop 18.20', 'sell 100 stop=18.20 on tsx'],
  ['buy 10k @ 18.40 show=1k', 'buy 10000 @ 18.40 show=1000 on tsx'],
  ['buy 1000 moc on smart', 'buy 1000 moc on smart'],
  ['cancel o26', 'cancel O26'],
  ['cxl 26 o27', 'cancel O26; cancel O27'],
  ['cancel a', 'cancel a'],
  ['cancel nobody', 'cancel nobody'],
  ['amend o26 to 18.45', 'amend O26 price=18.45'],
  ['modify o26 qty 2k at 18', 'amend O26 qty=2000 price=18'],
  ['at 09:30', 'at 09:30'],
])('%j is %j', (text, lines) => {
  expect(linesOf(text)).toBe(lines);
});

test.each([
  ['pny', { type: 'symbol', name: 'PNY' }],
  ['account=house', { type: 'account', name: 'HOUSE' }],
  ['account retail', { type: 'account', name: 'RETAIL' }],
  ['help dark orders', { type: 'help', search: 'dark orders' }],
  ['cancel all', { type: 'cancel-all', scope: {} }],
  ['cancel all pny bids house', { type: 'cancel-all', scope: { symbol: 'PNY', side: 'bid', account: 'HOUSE' } }],
  ['cancel xyz', { type: 'cancel-all', scope: { symbol: 'XYZ' } }],
  ['flatten', { type: 'flatten', scope: { symbol: 'XYZ' } }],
  ['flatten pny account=house', { type: 'flatten', scope: { symbol: 'PNY', account: 'HOUSE' } }],
  ['flatten all', { type: 'flatten', scope: {} }],
  ['/ # nothing', null],
])('%j asks for %j', (text, request) => {
  expect(readBar(text, CONTEXT)).toEqual(request);
});

test('a symbol or an id keeps its name against any shorthand', () => {
  const context = { ...CONTEXT, symbols: ['XYZ', 'MKT', 'AT', 'HELP'], ids: ['all', 'xyz'] };
  const lines = ['buy 100 mkt', 'buy 100 at', 'cancel all', 'cancel xyz'];
  expect(lines.map((line) => linesOf(line, context))).toEqual(lines);
  expect(readBar('help', context)).toEqual({ type: 'symbol', name: 'HELP' });
});

test.each([
  ['/buy 2k at 18.40 on nowhere', 'nowhere'],
  ['b 2k at 18.4x', '18.4x'],
  ['buy 1.2345k', '1.2345k'],
  ['buy 100 18', '18'],
  ['/bye 100', 'bye'],
  ['buy 2k mkt offset=20', '20'],
  ['buy 100 account=hose', 'hose'],
  ['amend o26 500', '500'],
  ['flatten xyz pny', 'pny'],
  ['cancel all abc', 'abc'],
])('the fault in %j is %j', (text, word) => {
  let pieces;
  const fault = () => {
    try {
      [pieces] = readBar(text, CONTEXT).lines;
      return parseAction(lineOf(pieces), CONTEXT);
    } catch (error) {
      return pieces ? typedPlace(pieces, failureOf(error).word, text.length) : failureOf(error).word;
    }
  };
  const { column, length } = fault();
  expect(text.slice(column, column + length)).toBe(word);
});

test('every order in the scenarios means the same in the bar, unless the router would reject it', () => {
  const read = (line) => {
    try {
      return parseAction(line, CONTEXT);
    } catch {
      return null;
    }
  };
  const lines = globSync('test/scenarios/**/*.scenario').flatMap((file) => readFileSync(file, 'utf8').split('\n'));
  // The bar reads `loc` as `moc`, which says the same and which every profile takes.
  const valid = lines.filter((line) => read(line) && !/ loc\b/i.test(line));
  const changed = valid.filter((line) => JSON.stringify(read(linesOf(line))) !== JSON.stringify(read(line)));
  expect(valid.length).toBeGreaterThan(1_000);
  expect(
    changed.filter((line) => read(line).command.venue !== 'smart' && !/^(cancel|amend) [aA]\b/.test(line)),
  ).toEqual([]);
  expect(changed.length).toBeLessThan(30);
});
