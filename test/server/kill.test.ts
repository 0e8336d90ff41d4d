import fc from 'fast-check';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { fillsOf } from '../../shared/accounts/fills.ts';
import { setClock } from '../../shared/protocol/clock.ts';
import { fixStatus } from '../../shared/protocol/fix.ts';
import { blotterTopic, enter } from '../../shared/protocol/orders.ts';
import { openDay } from '../../src-main/cli/open-day.ts';
import { Replay } from '../../src-main/market/replay.ts';
import { CROWD_DAY, startDays, type } from '../day/helpers.ts';
import { FixMember } from '../fix/fix-member.ts';
import { bundledServe } from './bundled-serve.ts';
import { Client } from './client.ts';
import { serve } from './serve-process.ts';

const KILLS = Number(process.env.BOARDLOT_KILLS ?? 20);
/** Each round has a new day, so that a long run's kills cost no more than its first. */
const KILLS_A_DAY = 20;
const ROUNDS = Array.from({ length: Math.ceil(KILLS / KILLS_A_DAY) }, (_, index) => index + 1);
const SENDERS = 4;
const LINES = ['buy 250', 'sell 250', 'buy 100 @ 9.00 on alpha', 'sell 300 dark', 'buy 100 @ 10.02 on alpha-x'];

/** What a member's own system would remember through every crash. */
class Member {
  sent = 0;
  acknowledged = new Set();
  unanswered = new Map();
  fills = new Map();
  systems = [new FixMember('KEEPS', false), new FixMember('RESETS', true)];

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

let main: string;
beforeAll(async () => {
  main = await bundledServe(['clock', 'fix', 'orders']);
});

async function reconnect(data, member) {
  const host = serve(['--data', data, '--fix-port', '0'], { main });
  onTestFinished(() => void host.child.kill('SIGKILL'));
  const url = await host.url;
  expect(host.output.stderr).toBe('');
  const client = await Client.connect(url);
  const updates = client.subscribe(blotterTopic);
  await client.until(() => updates.at(-1)?.complete);
  const [orders, fills] = ['orders', 'fills'].map((rows) => updates.flatMap((update) => update[rows]));
  member.check(orders, fills);
  const statuses = client.subscribe(fixStatus);
  const port = await client.until(() => statuses[0]?.port);
  for (const system of member.systems) {
    const [toldBefore, stored] = [system.fills, system.among(fills)];
    expect(stored.slice(0, toldBefore.length), 'an acknowledged fill was lost').toEqual(toldBefore);
    await system.logOn(port);
    expect(system.fills.slice(0, stored.length), 'a fill was left untold').toEqual(stored);
  }
  for (const [key, line] of member.unanswered) await member.send(client, key, line);
  return { host, client, updates };
}

test.each(ROUNDS)(
  `killed ${KILLS_A_DAY} times under load, the host keeps and tells every order and fill once (day %i)`,
  async (round) => {
    const days = await startDays({ ...CROWD_DAY, seed: round });
    await type(days, 'RESTING: buy 100 @ 1.00 on tsx');
    days.close();
    const data = days.folder.path;
    const member = new Member();

    for (const [answers, delayMs, deaf] of fc.sample(fc.tuple(fc.nat(8), fc.nat(40), fc.boolean()), {
      seed: round,
      numRuns: KILLS_A_DAY,
      unbiased: true,
    })) {
      const { host, client, updates } = await reconnect(data, member);
      await client.ask(setClock, { paused: false, speed: 30 });
      const enough = member.acknowledged.size + answers;
      const senders = Array.from({ length: SENDERS }, async () => {
        for (;;) {
          member.systems[member.sent % 2].trade(1, deaf);
          await member.sendNext(client);
        }
      }).map((sender) => sender.catch((error) => error.message));
      await client.until(() => member.acknowledged.size >= enough);
      // Not a wait for anything: it moves the kill off the moment of an answer.
      setTimeout(() => host.child.kill('SIGKILL'), delayMs);
      expect(await Promise.all(senders)).toEqual(Array(SENDERS).fill('the connection was lost'));
      await host.exit;
      member.note(updates);
      for (const system of member.systems) system.drop();
    }

    const { host, client } = await reconnect(data, member);
    await client.ask(setClock, { paused: true });
    for (const system of member.systems) await system.settle();
    const { events } = await client.ask(enter, { key: 'last', line: 'cancel RESTING', symbol: 'XYZ' });
    expect(events).toMatchObject([{ type: 'cancelled', quantity: 100 }]);
    host.child.kill('SIGKILL');
    await host.exit;

    const day = openDay(join(data, 'days', '2026-03-09-1.db'));
    const [orders, fills] = [day.store.orders(), day.store.fills()];
    member.check(orders, fills);
    const byFix = member.systems.flatMap((system) => system.ids);
    expect(orders).toHaveLength(member.sent + 1 + byFix.length);
    expect(orders.map(({ request }) => request.id)).toEqual(expect.arrayContaining(byFix));
    for (const system of member.systems) {
      expect(system.fills).toEqual(system.among(fills));
      expect([system.fills.length, system.recovered].map(Math.sign)).toEqual([1, 1]);
    }
    expect(fills.length).toBeGreaterThan(KILLS_A_DAY);
    // The inputs alone, from midnight, must give the very fills that the rows hold.
    const replayed = [];
    new Replay(day).runTo(day.end, (event) => {
      if (event.type === 'trade') replayed.push(...fillsOf(event, day.member, day.setup.fees));
    });
    expect(fills).toMatchObject(replayed);
    day.close();
  },
  120_000 * KILLS_A_DAY,
);
