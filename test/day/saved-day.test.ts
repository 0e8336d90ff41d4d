import Sqlite from 'better-sqlite3';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { fillsOf } from '../../shared/accounts/fills.ts';
import { parseScenario } from '../../shared/language/scenario.ts';
import { clock } from '../../shared/market/time.ts';
import { openDay } from '../../src-main/cli/open-day.ts';
import { dayFrom } from '../../src-main/day/new-day.ts';
import { runDay, saveRecord, storeOf } from '../../src-main/day/run-day.ts';
import { Replay } from '../../src-main/market/replay.ts';
import { runScenario } from '../../src-main/scenario/run.ts';
import { bookOf } from '../../src-main/views/books.ts';
import { CROWD_DAY, resumeDays, startDays, statuses, tempFolder, type } from './helpers.ts';

const FIXTURES = fileURLToPath(new URL('../store/fixtures/', import.meta.url));
const SCENARIO = `title Two fills
member 42
symbol XYZ close=10.00
S: sell 300 @ 10.01 on tsx broker=7
A: buy 100 @ 10.01 on tsx
wait 2s
B: buy 500 @ 10.01 on tsx
at 17:30
`;

describe('a scenario', () => {
  test('opens the same from its text and from the day that it was saved as', () => {
    const [text, saved] = ['case.scenario', 'case.out'].map((name) => join(tempFolder(), name));
    writeFileSync(text, SCENARIO);
    const { record } = runScenario(parseScenario(SCENARIO));
    saveRecord(saved, record, 'Replaced');
    // A read-only viewer leaves an empty log behind.
    new Sqlite(saved, { readonly: true }).exec('SELECT * FROM fills').close();
    saveRecord(saved, record, 'Two fills');
    for (const day of [openDay(text), openDay(saved)]) {
      expect([day.member, day.end, day.store.day.title]).toEqual([42, clock(17, 30), 'Two fills']);
      expect([...day.inputs(1)]).toEqual([...record.inputs(1)]);
      expect(day.store.fills().map((fill) => `${fill.orderId} ${fill.quantity}`)).toEqual(['A 100', 'B 200']);
      expect(day.store.orders().map((order) => order.status)).toEqual(['filled', 'expired']);
      day.close();
    }
    expect(readdirSync(join(saved, '..'))).toEqual(['case.out', 'case.out.previous']);
    const previous = openDay(`${saved}.previous`);
    expect(previous.store.day.title).toBe('Replaced');
    previous.close();
  });

  test('of any kind keeps the rows that its events give', () => {
    const folder = fileURLToPath(new URL('../scenarios/', import.meta.url));
    const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.scenario'));
    let compared = 0;
    for (const name of names.sort().filter((_name, index) => index % 4 === 0)) {
      const run = runScenario(parseScenario(readFileSync(join(folder, name), 'utf8')));
      const member = run.trades.at(-1)?.buyer.broker ?? run.record.member;
      const store = storeOf({ ...run.record, member });
      const fills = run.allTrades.flatMap((trade) => fillsOf(trade, member, run.record.setup.fees));
      expect(store.orders(), name).toMatchObject([...run.blotter.all()].filter((own) => own.request.broker === member));
      expect(store.fills(), name).toMatchObject(fills);
      compared += fills.length;
      store.close();
    }
    expect(compared).toBeGreaterThan(20);
  });

  test('is never saved over a file that is no saved day, or one that is in use', async () => {
    const { record } = runScenario(parseScenario(SCENARIO));
    const notes = join(tempFolder(), 'notes.txt');
    writeFileSync(notes, SCENARIO);
    expect(() => saveRecord(notes, record)).toThrow('already exists, and is no saved day');
    expect(readFileSync(notes, 'utf8')).toBe(SCENARIO);
    const { trading } = await startDays();
    expect(() => saveRecord(trading.store.file, record)).toThrow('is open in another program');
    const lost = join(tempFolder(), 'missing', 'out.db');
    expect(() => saveRecord(lost, record)).toThrow(`cannot write ${lost}: its folder is missing`);
  });
});

test('a day run with no screen replays from its file to the same events and the same market', () => {
  const file = join(tempFolder(), 'day.db');
  const trades = [[], []];
  const note = (list) => (event) => event.type === 'trade' && list.push(event);
  const onEvents = (events) => events.forEach(note(trades[0]));
  const { commands, market } = runDay({ ...dayFrom(CROWD_DAY), file, until: clock(9, 45), activity: 3, onEvents });
  const day = openDay(file);
  const whole = new Replay(day);
  whole.runTo(day.end, note(trades[1]));
  const fromCheckpoint = new Replay(day, { before: day.end - 1_000 });
  expect(fromCheckpoint.position).toBeGreaterThan(0);
  fromCheckpoint.runTo(day.end);
  expect(JSON.stringify(trades[1])).toBe(JSON.stringify(trades[0]));
  for (const replay of [whole, fromCheckpoint]) {
    expect(replay.position).toBe(commands);
    expect(replay.market.workingOrders('XYZ')).toEqual(market.workingOrders('XYZ'));
  }
  day.close();
});

// Never make these files again: they stand for the days that users have already saved.
test.each(readdirSync(FIXTURES).filter((name) => name.endsWith('.db')))(
  'the saved day %s still opens, reads as it happened, rewinds and goes on',
  async (name) => {
    const folder = tempFolder();
    const file = join(folder, 'days', name);
    mkdirSync(join(folder, 'days'));
    copyFileSync(join(FIXTURES, name), file);
    const days = resumeDays(folder);
    const db = new Sqlite(file, { readonly: true });
    const views = Object.fromEntries(
      ['fills', 'orders'].map((view) => [view, db.prepare(`SELECT * FROM ${view}`).all()]),
    );
    db.close();
    expect(views).toMatchObject(JSON.parse(readFileSync(join(FIXTURES, name.replace('.db', '.json')), 'utf8')));

    days.session.rewindTo({ order: 'RESTING' });
    expect(bookOf(days.session, 'XYZ').own).toMatchObject([{ request: { id: 'RESTING' } }]);
    days.session.leaveRewind();
    const { position } = days.session.shown.instant;
    await type(days, 'wait 30s', 'cancel RESTING');
    expect(statuses(days)[0]).toBe('RESTING cancelled 0');
    expect(days.session.shown.instant.position).toBeGreaterThan(position + 10);
  },
);

test('saving a day removes the drafts of an interrupted run, and no others', () => {
  const folder = tempFolder();
  const dead = spawnSync(process.execPath, ['--version']).pid;
  const kept = [`a.db.${process.ppid}.draft`, `b.db.${dead}.draft`];
  for (const name of [...kept, `a.db.${dead}.draft`, `a.db.${dead}.draft.${dead}.draft-wal`])
    writeFileSync(join(folder, name), 'x');
  saveRecord(join(folder, 'a.db'), runScenario(parseScenario(SCENARIO)).record);
  expect(readdirSync(folder).sort()).toEqual(['a.db', ...kept]);
});
