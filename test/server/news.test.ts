import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ISSUER_SUBJECTS, MARKET_SUBJECTS } from '../../shared/market/news.ts';
import { parsePrice } from '../../shared/market/price.ts';
import { symbolSpec } from '../../shared/market/setup.ts';
import { clock } from '../../shared/market/time.ts';
import { rewindLeave, rewindTo } from '../../shared/protocol/clock.ts';
import { newDay } from '../../shared/protocol/day.ts';
import { newsTopic } from '../../shared/protocol/news.ts';
import { headlineText } from '../../shared/wording/headlines.ts';
import { startHost } from '../../src-main/server/host.ts';
import { Client } from './client.ts';

const symbols = [symbolSpec('XYZ', parsePrice('10'), { issuer: 'Zed Mills' }), symbolSpec('ABC', parsePrice('10'))];

test('headlines stop at the instant shown, and a day with no crowd has none', async () => {
  const data = mkdtempSync(join(tmpdir(), 'boardlot-'));
  const host = await startHost({ data, newDay: { kind: 'gap', seed: 1, start: clock(7, 5), symbols }, paused: true });
  const client = await Client.connect(host.url);
  onTestFinished(async () => {
    client.close();
    await host.stop();
    rmSync(data, { recursive: true });
  });
  const pushes = client.subscribe(newsTopic, {});
  const shown = (count) => client.until(() => pushes.at(-1)?.headlines.length === count && pushes.at(-1));

  expect((await shown(2)).headlines).toMatchObject([
    { time: clock(7), symbol: null, subject: 'overseas' },
    { time: clock(7), symbol: 'XYZ', subject: 'results' },
  ]);
  await client.ask(rewindTo, { time: clock(7) - 1 });
  await shown(0);
  await client.ask(rewindLeave, {});
  await shown(2);
  const { id } = await client.ask(newDay, { kind: null, start: clock(10), symbols, paused: true });
  expect((await shown(0)).day).toBe(id);
});

test('every headline has words of its own, and names the issuer or else the symbol', () => {
  const textsOf = (symbol, subjects) =>
    subjects.flatMap((subject) =>
      [true, false].flatMap((good) => Object.values(headlineText({ time: 0, symbol, subject, good }, symbols))),
    );
  const own = [...ISSUER_SUBJECTS, 'results'];
  for (const text of textsOf('XYZ', own)) expect(text).toContain('Zed Mills');
  for (const text of textsOf('ABC', own)) expect(text).toContain('ABC');
  const all = [...textsOf('XYZ', own), ...textsOf(null, [...MARKET_SUBJECTS, 'overseas'])];
  expect(new Set(all).size).toBe(all.length);
});
