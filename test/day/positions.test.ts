import { expect, test } from 'vitest';
import { valueHolding } from '../../shared/accounts/holdings.ts';
import { cancelWorking, previewLine } from '../../src-main/server/order-entry.ts';
import { blotterFeed } from '../../src-main/views/feeds.ts';
import { applyUpdate, EMPTY_BLOTTER } from '../../src-renderer/services/blotter/blotter.ts';
import { shortSaleWarning } from '../../src-renderer/services/entry/short-sale.ts';
import { startDays, statuses, type } from './helpers.ts';

const QUOTES = ['buy 9000 @ 10.00 on tsx broker=7', 'sell 9000 @ 10.10 on tsx broker=8'];

const blotterOf = ({ session }) => applyUpdate(EMPTY_BLOTTER, blotterFeed()(session));

/** As the screen works them out: account, shares, average cost, realised and open P&L. */
function positions(days) {
  return [...blotterOf(days).holdings.values()].map((holding) => {
    const value = valueHolding(holding, days.session.market.view(holding.symbol).level1());
    return [value.account.name, value.quantity, value.averageCost, value.realised, value.open].join(' ');
  });
}

test('each account has its own position, whatever the case of its name', async () => {
  const days = await startDays();
  await type(days, ...QUOTES, 'buy 1000 account-name=house', 'short 300', 'buy 100 account-name=acme');
  await type(days, 'sell 400 account=principal');
  expect(positions(days)).toEqual([
    'HOUSE 600 10.10 -40.00 -60.00',
    'CLIENT -300 10.00 0.00 0.00',
    'ACME 100 10.10 0.00 -10.00',
  ]);
});

test('an agency cross changes no position, in its own account or another', async () => {
  const days = await startDays();
  await type(days, ...QUOTES, 'buy 1000 account=principal');
  await type(days, 'cross 10000 @ 10.03 on omega', 'cross 10000 @ 10.03 on omega account=principal');
  expect(positions(days)).toEqual(['HOUSE 1000 10.10 0.00 -70.00']);
  expect(blotterOf(days).shares).toBe(41_000);
});

test('in a principal cross the house takes the other side', async () => {
  const days = await startDays();
  await type(days, ...QUOTES, 'cross 6000 @ 10.04 on omega client=buy');
  expect(positions(days)).toEqual(['CLIENT 6000 10.04 0.00 0.00', 'HOUSE -6000 10.04 0.00 0.00']);
  await type(days, 'cross 8000 @ 10.02 on omega client=sell account=principal');
  expect(positions(days)).toEqual(['CLIENT 6000 10.04 0.00 -120.00', 'HOUSE 2000 10.02 120.00 0.00']);
  expect(days.session.store.fills().map((fill) => `${fill.side} ${fill.account} ${fill.accountName}`)).toEqual([
    'buy client CLIENT',
    'sell principal HOUSE',
    'buy principal HOUSE',
    'sell client null',
  ]);
});

test('after the close, shares are valued at the closing price and not at a later print', async () => {
  const days = await startDays();
  await type(days, ...QUOTES, 'buy 1000', 'sell 100 broker=9', 'at 16:30');
  await type(days, 'buy 100 @ 11.00 on omega broker=7', 'sell 100 @ 11.00 on omega broker=8');
  expect(days.session.market.view('XYZ').last).toBe(110_000);
  expect(positions(days)).toEqual(['CLIENT 1000 10.10 0.00 -100.00']);
});

test('one account’s orders can be cancelled alone', async () => {
  const days = await startDays();
  await type(days, 'buy 100 @ 9.00', 'buy 100 @ 9.00 account=principal');
  await cancelWorking(days.session, { key: 'all', account: 'house' });
  expect(statuses(days)).toEqual(['O1 open 0', 'O2 cancelled 0']);
});

test('a sale of what the account does not hold draws a warning, unless it is marked short', async () => {
  const days = await startDays();
  await type(days, ...QUOTES, 'buy 1000', 'S: sell 600 @ 10.20');
  const warning = (line) =>
    shortSaleWarning(previewLine(days.session, { line, symbol: 'XYZ' }).command, blotterOf(days), 100)?.en;
  const fine = ['sell 400', 'short 5000', 'sell 1000 on tsx stop=9.90', 'amend S qty=1000', 'sell 5000 broker=7'];
  expect(fine.filter(warning)).toEqual([]);
  expect(warning('sell 100 account=principal')).toContain('HOUSE holds no XYZ');
  expect(warning('sell 100 ABC')).toContain('CLIENT holds no ABC');
  expect(warning('amend S qty=1100')).toContain('holds only 1,000 XYZ');
  expect(warning('sell 500')).toContain('with 600 already for sale');
});
