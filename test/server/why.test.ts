import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { clock } from '../../shared/market/time.ts';
import { jumpTo, rewindLeave, rewindTo } from '../../shared/protocol/clock.ts';
import { enter } from '../../shared/protocol/orders.ts';
import { caseOf, whyTopic } from '../../shared/protocol/why.ts';
import { DEFAULT_SYMBOLS } from '../../src-main/agents/crowd/symbols.ts';
import { explain } from '../../src-main/explain/explain.ts';
import { findSubject } from '../../src-main/explain/subject.ts';
import { startHost } from '../../src-main/server/host.ts';
import { Client } from './client.ts';

const data = mkdtempSync(join(tmpdir(), 'boardlot-why-'));
afterAll(() => rmSync(data, { recursive: true, force: true }));

test('a story that follows the live market is the one that a replay tells, through jumps and rewinds', async () => {
  const symbols = DEFAULT_SYMBOLS.slice(0, 2);
  const host = await startHost({
    data,
    paused: true,
    newDay: { kind: 'normal', seed: 1, symbols, start: clock(9, 31) },
  });
  try {
    const client = await Client.connect(host.url);
    const { session } = host.days;
    await client.ask(enter, {
      line: 'o: buy 9000 @ 17.00 on omega',
      symbol: symbols[0].name,
      account: 'CLIENT',
      key: 'k'.repeat(16),
    });
    const pushes = client.subscribe(whyTopic, { id: 'o', language: 'en', xray: false });
    const agrees = async () => {
      const subject = findSubject(session.record, 'o', { until: session.shown.instant });
      const { timeline, waiting } = explain(subject, { language: 'en', xray: false });
      await expect
        .poll(() => pushes.at(-1), { timeout: 60_000 })
        .toMatchObject({ explanation: { timeline, waiting }, differs: false });
      return timeline.length;
    };
    const atEntry = await agrees();
    // A short jump stays within the recent events; a long one leaves them behind.
    for (const time of [clock(9, 32), clock(10), clock(10, 1)]) {
      await client.ask(jumpTo, { time });
      await agrees();
    }
    await client.ask(rewindTo, { order: 'o' });
    expect(await agrees()).toBe(atEntry);
    await client.ask(rewindLeave, {});
    expect(await agrees()).toBeGreaterThan(atEntry);

    // The host answers other requests while it makes a case, and while it searches the day for another's order.
    const exported = client.ask(caseOf, { id: 'o' });
    const answers = [exported.then(() => 'case'), client.ask(rewindLeave, {}).then(() => 'other')];
    expect(await Promise.race(answers)).toBe('other');
    expect((await exported).text).toContain('expect order o open');
    const theirs = [...session.record.inputs(0)].findLast(({ command }) => command.type === 'order').command.id;
    const told = client.subscribe(whyTopic, { id: theirs, language: 'en', xray: true });
    expect(await client.until(() => told.at(-1))).toMatchObject({ explanation: { id: theirs }, own: false });
  } finally {
    await host.stop();
  }
});
