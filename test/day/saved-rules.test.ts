import { expect, test } from 'vitest';
import { rulesOf } from '../../shared/market/profiles.ts';
import { clock } from '../../shared/market/time.ts';
import { finish } from '../../shared/work.ts';
import { openDay } from '../../src-main/cli/open-day.ts';
import { openToWrite } from '../../src-main/store/database.ts';
import { Replay } from '../../src-main/market/replay.ts';
import { whatIf } from '../../src-main/reports/what-if.ts';
import { EMPTY_DAY, resumeDays, startDays, statuses, type } from './helpers.ts';

const PLAYED = rulesOf('2023', { 'alpha-delay': false, 'smart-books': false });

/** A day from a release that had neither switch, though today its profile has both on. */
async function olderDay() {
  const days = await startDays({ ...EMPTY_DAY, ...PLAYED });
  await type(days, 'sell 100 @ 10.01 on alpha broker=7', 'A: buy 100 @ 10.01 on alpha', 'wait 1s');
  days.close();
  const { file } = days.trading.store;
  const db = openToWrite(file);
  const paths = ['alpha-delay', 'smart-books'].map((name) => `$.setup.rules.switches."${name}"`);
  db.prepare(`UPDATE facts SET value = json_remove(value, ?, ?) WHERE key = 'day'`).run(paths);
  expect(db.prepare(`SELECT value FROM facts WHERE key = 'day'`).pluck().get()).not.toMatch(/alpha-delay|smart-books/);
  db.close();
  return { folder: days.folder.path, file };
}

test('a switch that a saved day does not name is off in its replays and what-if', async () => {
  const day = openDay((await olderDay()).file);
  expect(day.setup.rules).toEqual(PLAYED);
  const trades = [];
  new Replay(day).runTo(day.end, (event) => event.type === 'trade' && trades.push(event.time));
  expect(trades).toEqual([clock(10)]);
  const { alternatives } = finish(whatIf(day, 'A'));
  expect(alternatives.find(({ venue }) => venue === 'alpha-x').status).toBe('rejected');
  day.close();
});

test('it is off after a restart from a checkpoint, and in a branch', async () => {
  const days = resumeDays((await olderDay()).folder);
  expect(days.trading.store.checkpointAt(days.trading.store.end)).not.toBeNull();
  const goOn = async () => {
    expect(days.trading.day.setup.rules).toEqual(PLAYED);
    await type(days, 'B: buy 100 @ 9.00 on alpha', 'C: buy 100 @ 9.00 on alpha-x');
    expect(statuses(days)).toEqual(['A filled 100', 'B open 0', 'C rejected 0']);
  };
  await goOn();
  days.branch({ time: clock(10), position: 2 });
  await goOn();
});
