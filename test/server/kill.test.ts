import fc from 'fast-check';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fillsOf } from '../../shared/accounts/fills.ts';
import { setClock } from '../../shared/protocol/clock.ts';
import { blotterTopic, enter } from '../../shared/protocol/orders.ts';
import { openDay } from '../../src-main/cli/open-day.ts';
import { Replay } from '../../src-main/market/replay.ts';
import { CROWD_DAY, startDays, type } from '../day/helpers.ts';
import { Client } from './client.ts';
import { serve } from './serve-process.ts';

const KILLS = Number(process.env.BOARDLOT_KILLS ?? 20);
const SENDERS = 4;
const LINES = ['buy 250', 'sell 250', 'buy 100 @ 9.00 on alpha', 'sell 300 dark', 'buy 100 @ 10.02 on alpha-x'];

/** What a member's own system would remember through every crash. */
class Member {
  sent = 0;
  acknowledged = new Set();
  unanswered = new Map();
  fills = new Map();

  async send(client, key, line) {
    this.unanswered.set(key, line);
    const { command } = await client.ask(enter, { key, line, symbol: 'XYZ' });
    this.unanswered.delete(key);
    this.acknowledged.add(command.id);
  }

  /** The ids are the host's, so an order carried out twice would show as one too many. */
  sendNext(client) {
    return this.send(client, `sent${++this.sent}`, LINES[this.sent % LINES.length]);
  }

  note(updates) {
    for (const fill of updates.flatMap(({ fills }) => fills)) this.fills.set(fill.number, fill);
  }

  /** Everything that it was ever told is still so. */
  check(orders, fills) {
    const ids = new Set(orders.map(({ request }) => request.id));
    expect([...this.acknowledged].filter((id) => !ids.has(id))).toEqual([]);
    expect(fills.map(({ number }) => number)).toEqual(fills.map((_fill, index) => index + 1));
    expect(JSON.stringify(fills.slice(0, this.fills.size))).toBe(JSON.stringify([...this.fills.values()]));
  }
}

async function reconnect(data, member) {
  const host = serve(['--data', data]);
  onTestFinished(() => void host.child.kill('SIGKILL'));
  const url = await host.url;
  expect(host.output.stderr).toBe('');
  const client = await Client.connect(url);
  const updates = client.subscribe(blotterTopic);
  await client.until(() => updates.at(-1)?.complete);
  member.check(...['orders', 'fills'].map((rows) => updates.flatMap((update) => update[rows])));
  for (const [key, line] of member.unanswered) await member.send(client, key, line);
  return { host, client, updates };
}

test(
  `killed ${KILLS} times under load, the host keeps every order and fill once, and the day goes on`,
  async () => {
    const days = await startDays(CROWD_DAY);
    await type(days, 'RESTING: buy 100 @ 1.00 on tsx');
    days.close();
    const data = days.folder.path;
    const member = new Member();

    for (const [answers, delayMs] of fc.sample(fc.tuple(fc.nat(15), fc.nat(40)), {
      seed: 1,
      numRuns: KILLS,
      unbiased: true,
    })) {
      const { host, client, updates } = await reconnect(data, member);
      await client.ask(setClock, { paused: false, speed: 30 });
      const enough = member.acknowledged.size + answers;
      const senders = Array.from({ length: SENDERS }, async () => {
        for (;;) await member.sendNext(client);
      }).map((sender) => sender.catch((error) => error.message));
      await client.until(() => member.acknowledged.size >= enough);
      // Not a wait for anything: it moves the kill off the moment of an answer.
      setTimeout(() => host.child.kill('SIGKILL'), delayMs);
      expect(await Promise.all(senders)).toEqual(Array(SENDERS).fill('the connection was lost'));
      await host.exit;
      member.note(updates);
    }

    const { host, client } = await reconnect(data, member);
    const { events } = await client.ask(enter, { key: 'last', line: 'cancel RESTING', symbol: 'XYZ' });
    expect(events).toMatchObject([{ type: 'cancelled', quantity: 100 }]);
    host.child.kill('SIGKILL');
    await host.exit;

    const day = openDay(join(data, 'days', '2026-03-09-1.db'));
    const [orders, fills] = [day.store.orders(), day.store.fills()];
    member.check(orders, fills);
    expect(orders).toHaveLength(member.sent + 1);
    expect(fills.length).toBeGreaterThan(KILLS);
    // The inputs alone, from midnight, must give the very fills that the rows hold.
    const replayed = [];
    new Replay(day).runTo(day.end, (event) => {
      if (event.type === 'trade') replayed.push(...fillsOf(event, day.member, day.setup.fees));
    });
    expect(fills).toMatchObject(replayed);
    day.close();
  },
  30_000 * KILLS,
);
