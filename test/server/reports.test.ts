import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { DEFAULT_MAKER_PLAN } from '../../shared/market/makers.ts';
import { parsePrice } from '../../shared/market/price.ts';
import { symbolSpec } from '../../shared/market/setup.ts';
import { clock } from '../../shared/market/time.ts';
import { jumpTo, rewindBranch, rewindLeave, rewindTo, setClock } from '../../shared/protocol/clock.ts';
import { newDay } from '../../shared/protocol/day.ts';
import { enter } from '../../shared/protocol/orders.ts';
import {
  alertsTopic,
  askMonths,
  askWhatIf,
  reportsTopic,
  setMakerTerms,
  takeRole,
} from '../../shared/protocol/reports.ts';
import { startHost } from '../../src-main/server/host.ts';
import { Client } from './client.ts';

const DAY = {
  kind: null,
  start: clock(10),
  date: '2026-03-02',
  symbols: [symbolSpec('XYZ', parsePrice('10'), { listing: 'alpha' })],
};
const LEAD = { symbol: 'XYZ', role: 'lead' };
const QUOTE = ['buy 500 @ 9.95 on alpha', 'sell 500 @ 10.05 on alpha'];

let data, host, client;
beforeEach(async () => {
  data = mkdtempSync(join(tmpdir(), 'boardlot-'));
  host = await startHost({ data, newDay: DAY, paused: true });
  client = await Client.connect(host.url);
});
afterEach(async () => {
  client.close();
  await host.stop();
  rmSync(data, { recursive: true });
});

async function send(...lines) {
  for (const line of lines) await client.ask(enter, { line, symbol: 'XYZ', key: randomUUID() });
}

function follow(xray = false) {
  const pushes = client.subscribe(reportsTopic, { fees: null, xray });
  return (holds) => client.until(() => pushes.at(-1)?.report && holds(pushes.at(-1).report) && pushes.at(-1));
}

test('other brokers’ odd lots reach only the X-ray, and their orders cannot be replayed', async () => {
  await send('theirs: buy 60 @ 9 on alpha broker=7', 'buy 60 @ 9 on alpha broker=7');
  expect(await follow(true)(() => true)).toMatchObject({ alerts: 1 });
  const plain = await follow()(() => true);
  expect(plain.alerts).toBe(0);
  expect(JSON.stringify(plain)).not.toContain('theirs');
  await expect(client.ask(askWhatIf, { id: 'theirs', fees: null })).rejects.toThrow('not one of your orders');
});

test('the scorecard follows the clock, a rewind, and new terms', async () => {
  const shows = follow();
  const presence = async (holds) => (await shows(holds)).report.makers.scorecards[0].presence;
  await send(...QUOTE);
  await client.ask(takeRole, LEAD);
  await client.ask(jumpTo, { time: clock(10, 2) });
  expect(await presence(({ end }) => end === clock(10, 2))).toMatchObject({ part: 120_000, met: true });
  await client.ask(rewindTo, { time: clock(10, 1) });
  expect(await presence(({ end }) => end === clock(10, 1))).toMatchObject({ part: 60_000 });
  await client.ask(rewindLeave, {});
  const { levels } = DEFAULT_MAKER_PLAN;
  await client.ask(setMakerTerms, { levels: { ...levels, 2: { ...levels[2], 'min-lots': '6' } } });
  expect(await presence(({ makers }) => makers.scorecards[0].minimumSize === 600)).toMatchObject({
    part: 0,
    whole: 120_000,
  });
});

test('a role that cannot be taken changes nothing', async () => {
  await expect(client.ask(takeRole, { ...LEAD, agreed: { 'min-lots': 'x' } })).rejects.toThrow('min-lots must be');
  await expect(client.ask(takeRole, { ...LEAD, symbol: 'ABC' })).rejects.toThrow('unknown symbol');
  expect(host.days.session.market.view('XYZ').dealer).toBe(90);
  await client.ask(takeRole, LEAD);
  await expect(client.ask(takeRole, LEAD)).rejects.toThrow('already have a role');
});

test('months add up the saved days, and count no branch twice', async () => {
  for (const date of ['2026-03-03', '2026-03-04', '2026-04-01']) {
    await client.ask(newDay, { ...DAY, date });
    await client.ask(setClock, { paused: true });
    await send(...QUOTE);
    await client.ask(takeRole, LEAD);
    await client.ask(jumpTo, { time: clock(11) });
    await send('sell 100 on alpha broker=7', 'buy 100 @ 9.95 on alpha');
  }
  await client.ask(rewindTo, { time: clock(10, 30) });
  await client.ask(rewindBranch, {});
  const { months } = await client.ask(askMonths, {});
  expect(months.map(({ month, days, benefits }) => [month, days, benefits[0].amount])).toEqual([
    ['2026-03', 2, '0.00'],
    ['2026-04', 1, '0.04'],
  ]);
});

test('the member hears of each of its own alerts once, and a rewind counts only the earlier ones', async () => {
  const pushes = client.subscribe(alertsTopic, {});
  const counted = (count) => client.until(() => pushes.at(-1)?.count === count);
  await counted(0);
  await send('buy 60 @ 9 on alpha broker=7', 'buy 60 @ 9 on alpha broker=7');
  await client.ask(jumpTo, { time: clock(10, 5) });
  await send('buy 100 @ 10 on omega', 'sell 100 @ 10 on omega');
  await counted(1);
  await client.ask(rewindTo, { time: clock(10, 1) });
  await counted(0);
  await client.ask(rewindLeave, {});
  await counted(1);
  expect(pushes.flatMap(({ fresh }) => fresh)).toEqual([{ pattern: 'self-trade', symbol: 'XYZ', time: clock(10, 5) }]);
  expect(await follow()(({ surveillance }) => surveillance.alerts.length > 0)).toMatchObject({ alerts: 1 });
});
