// Never make these files again: they stand for what users stored with a release.
import Sqlite from 'better-sqlite3';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { rewindBranch, rewindLeave, rewindTo } from '../../shared/protocol/clock.ts';
import { newDay } from '../../shared/protocol/day.ts';
import { lessonListTopic, startLesson } from '../../shared/protocol/lessons.ts';
import { barsTopic } from '../../shared/protocol/market-data.ts';
import { enter } from '../../shared/protocol/orders.ts';
import { getPreferences } from '../../shared/protocol/preferences.ts';
import { whyTopic } from '../../shared/protocol/why.ts';
import { Replay } from '../../src-main/market/replay.ts';
import { startHost } from '../../src-main/server/host.ts';
import { SocketClient } from '../fix/gateway/socket-client.ts';
import { like, stamp } from '../fix/wire.ts';
import { Client } from '../server/client.ts';
import { statuses, tempFolder } from './helpers.ts';

const RELEASED = fileURLToPath(new URL('../store/fixtures/released-1/', import.meta.url));
const [CROWD, FIX] = ['2026-03-09-1', '2026-03-10-1'];
const stored = (name: string) => JSON.parse(readFileSync(join(RELEASED, `${name}.json`), 'utf8'));

async function opened(day = FIX) {
  const data = tempFolder();
  cpSync(RELEASED, data, { recursive: true });
  const host = await startHost({ data, paused: true, fix: { port: 0 } });
  onTestFinished(() => host.stop());
  if (day !== host.days.trading.day.id) host.days.open(day);
  const client = await Client.connect(host.url);
  const type = async (...lines: string[]) => {
    for (const line of lines) await client.ask(enter, { line, symbol: 'QUVO', key: crypto.randomUUID() });
  };
  return { data, host, days: host.days, client, type };
}

test.each([CROWD, FIX])('the day %s opens, reads as it happened, and explains each order as it did', async (id) => {
  const { data, days, client } = await opened(id);
  const { views, timelines } = stored(id);
  expect(days.warnings).toEqual([]);
  const db = new Sqlite(join(data, 'days', `${id}.db`), { readonly: true });
  for (const view of ['fills', 'orders']) expect(db.prepare(`SELECT * FROM ${view}`).all()).toMatchObject(views[view]);
  db.close();
  for (const [order, timeline] of Object.entries(timelines)) {
    const pushes = client.subscribe(whyTopic, { id: order, language: 'en', xray: false });
    await expect.poll(() => pushes.at(-1)?.differs, { timeout: 60_000 }).toBe(false);
    const told = pushes.at(-1).explanation.timeline.map(({ time, rule }) => `${time} ${rule}`);
    expect(told).toEqual(expect.arrayContaining(timeline));
  }
});

test('the day with a crowd rewinds, goes on and branches', async () => {
  const { days, client, type } = await opened(CROWD);
  await client.ask(rewindTo, { order: 'DARK' });
  expect(statuses(days)).toEqual(['RESTING open 0', 'MIXED filled 250', 'DARK open 0']);
  await client.ask(rewindLeave);
  const { position } = days.session.shown.instant;
  await type('wait 60s', 'cancel RESTING', 'LATER: buy 100');
  expect(statuses(days)).toEqual(expect.arrayContaining(['RESTING cancelled 0', 'LATER filled 100']));
  expect(days.session.shown.instant.position).toBeGreaterThan(position + 100);

  await client.ask(rewindTo, { order: 'MIXED' });
  await client.ask(rewindBranch);
  await type('wait 60s', 'OTHER: sell 100');
  expect(statuses(days)).toEqual(['RESTING open 0', 'MIXED filled 250', 'OTHER filled 100']);
});

test('its VWAP is that of every trade, though its checkpoints kept no values', async () => {
  const { days, client, type } = await opened(CROWD);
  const pushes = client.subscribe(barsTopic, { symbol: 'QUVO' });
  async function expectWholeDay() {
    let [value, volume] = [0, 0];
    new Replay(days.session.store.record).runTo(days.session.shown.instant, (event) => {
      if (event.type !== 'trade' || event.symbol !== 'QUVO' || !event.setsLastSale) return;
      value += event.price * event.quantity;
      volume += event.quantity;
    });
    await expect.poll(() => pushes.at(-1)?.bars.at(-1).vwap, { timeout: 60_000 }).toBe(Math.round(value / volume));
  }
  expect(days.session.shown.tape.of('QUVO').unvalued).toBeGreaterThan(0);
  await expectWholeDay();
  await type('wait 60s', 'buy 3000');
  await expectWholeDay();
  await client.ask(rewindTo, { order: 'DARK' });
  await expectWholeDay();
});

test('the FIX client logs on where it left off, and its working orders still trade and cancel', async () => {
  const { host, days, client, type } = await opened();
  await client.ask(rewindTo, { order: 'FIRM.PART' });
  expect(statuses(days)).toEqual(['FIRM.PART open 400']);
  await client.ask(rewindLeave);
  const fix = new SocketClient(Number(/port (\d+)/.exec(host.announcements.join())[1]), 'FIRM', 5);
  onTestFinished(() => void fix.socket.destroy());
  await fix.logOn();
  await type('sell 600 @ 23.20 on tsx broker=7');
  fix.send('F', `11=OUT|41=FAR2|55=QUVO|54=2|38=300|60=${stamp(Date.now())}`);
  await fix.until((message) => message[150] === '4');
  expect(fix.received).toMatchObject(like('35=A|34=7', '11=PART|39=2|14=1000|32=600', '11=OUT|41=FAR2|39=4'));
});

test('the preferences keep their values, the fees and the progress in lessons', async () => {
  const { days, client } = await opened();
  expect(await client.ask(getPreferences)).toEqual(stored('preferences').values);
  const day = await client.ask(newDay, { kind: null, paused: true });
  expect(day.setup.fees.tsx['from-5'].take).toBe('0.0031');
  const lists = client.subscribe(lessonListTopic);
  await client.ask(startLesson, { id: 'mixed-lots', resume: true });
  expect(statuses(days)).toEqual(['O1 open 0']);
  expect(lists.at(-1).lessons.filter(({ passed }) => passed)).toMatchObject([{ id: 'smart-limit', attempts: 1 }]);
});
