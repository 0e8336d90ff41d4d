import { expect, onTestFinished, test } from 'vitest';
import { clock } from '../../shared/market/time.ts';
import { jumpTo, rewindBranch, rewindTo } from '../../shared/protocol/clock.ts';
import { dayTopic, listDays } from '../../shared/protocol/day.ts';
import { demoTopic, startDemo, steerDemo } from '../../shared/protocol/demo.ts';
import { addLesson, lessonListTopic, lessonTopic, moveOn, startLesson } from '../../shared/protocol/lessons.ts';
import { enter } from '../../shared/protocol/orders.ts';
import { startHost } from '../../src-main/server/host.ts';
import { EMPTY_DAY, tempFolder } from '../day/helpers.ts';
import { SAMPLE } from '../lessons/sample.ts';
import { Client } from './client.ts';

const id = 'first-bid';

async function started(data = tempFolder(), newDay = EMPTY_DAY) {
  const host = await startHost({ data, newDay: newDay ?? undefined, paused: true });
  onTestFinished(() => host.stop());
  const client = await Client.connect(host.url);
  await client.ask(addLesson, { name: 'mine.scenario', base64: btoa(SAMPLE) });
  const [days, lessons, lists, demos] = [dayTopic, lessonTopic, lessonListTopic, demoTopic].map((topic) =>
    client.subscribe(topic),
  );
  return {
    ...{ host, client, data, days, lessons, demos },
    listed: () => lists.at(-1).lessons.find((lesson) => lesson.id === id),
    type: (line, symbol = 'XYZ') => client.ask(enter, { line, symbol, key: crypto.randomUUID() }),
    orders: () => host.days.session.store.orders(),
  };
}

test('going back in a lesson stays in it, and undoes only what came later', async () => {
  const { client, days, lessons, listed, type, orders } = await started();
  const ids = () => orders().map(({ request }) => request.id);
  await client.ask(startLesson, { id });
  for (const line of ['A: buy 100 @ 10.01 on alpha', 'B: buy 100 @ 9.90', 'wait 5s', 'cancel A', 'C: buy 100'])
    await type(line);
  await client.ask(moveOn, { task: 1 });
  expect(lessons.at(-1).grade.passed).toBe(false);

  // A grade that is only played again is not another try.
  await type('wait 1m');
  await client.ask(jumpTo, { time: clock(10, 0, 30) });
  expect(lessons.at(-1).grade.passed).toBe(false);
  expect(listed().attempts).toBe(1);

  expect(await client.ask(jumpTo, { time: clock(10, 0, 2) })).toEqual({ branched: false });
  expect([lessons.at(-1).grade, ids()]).toEqual([null, ['A', 'B']]);
  await client.ask(rewindTo, { order: 'A' });
  await client.ask(rewindBranch);
  expect(ids()).toEqual(['A']);
  await client.ask(moveOn, { task: 1 });
  expect(listed()).toMatchObject({ passed: true, attempts: 2 });

  await client.ask(jumpTo, { time: clock(7) });
  expect([lessons.at(-1).tasks.length, ids()]).toEqual([1, []]);
  expect(days.at(-1).aside).toBe('lesson');
  expect(await client.ask(listDays)).toHaveLength(1);
});

test('going back in the model answer does not hand the learner its orders', async () => {
  const { client, lessons, orders } = await started();
  await client.ask(startLesson, { id, watch: true });
  await client.ask(jumpTo, { time: clock(10, 0, 2) });
  expect([lessons.at(-1).watched, orders()]).toEqual([false, []]);
});

test('an attempt under way can be resumed after a restart, until it is graded', async () => {
  const first = await started();
  await first.client.ask(startLesson, { id });
  const lines = ['buy 100 @ 10.001', 'buy 100 @ 9.95 on alpha account=retail', 'wait 2s', 'amend O2 price=10.01'];
  for (const line of [...lines, 'wait 1s']) await first.type(line);
  const before = first.orders();
  await first.host.stop();

  const { host, client, listed, orders } = await started(first.data, null);
  await client.ask(startLesson, { id: 'mixed-lots', resume: true });
  expect([listed().underWay, orders()]).toEqual([true, []]);
  await client.ask(startLesson, { id, resume: true });
  expect([host.days.session.market.time, orders()]).toEqual([clock(10, 0, 3), before]);
  await client.ask(moveOn, { task: 1 });
  expect(listed()).toMatchObject({ passed: true, attempts: 1, underWay: false });
});

test('going back in the demo returns to that step of the same tour', async () => {
  const { host, client, days, demos, orders } = await started();
  await client.ask(startDemo, { paused: true });
  for (let step = 0; step < 3; step++) await client.ask(steerDemo, { move: 'next' });
  const [atOpen, { time }] = [orders(), host.days.session.clock];
  await client.ask(jumpTo, { time: clock(9, 30, 10) });
  expect(orders()).not.toEqual(atOpen);

  await client.ask(jumpTo, { time });
  expect(demos.at(-1)).toMatchObject({ step: 3, takenOver: false });
  expect([host.days.session.clock.paused, orders()]).toEqual([true, atOpen]);
  await client.ask(steerDemo, { move: 'take-over' });
  await client.ask(jumpTo, { time: clock(7) });
  expect(demos.at(-1)).toMatchObject({ step: 0, takenOver: true });
  expect(days.at(-1).aside).toBe('demo');
  expect(await client.ask(listDays)).toHaveLength(1);
});
