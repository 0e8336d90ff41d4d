import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { clock } from '../../shared/market/time.ts';
import { jumpTo, rewindLeave, rewindTo } from '../../shared/protocol/clock.ts';
import { addExercise, exerciseListTopic, exerciseTopic } from '../../shared/protocol/exercises.ts';
import { exportAttempts, openAttempt, startExercise } from '../../shared/protocol/exercises.ts';
import { enter } from '../../shared/protocol/orders.ts';
import { startHost } from '../../src-main/server/host.ts';
import { formatAttempt, parseAttempt } from '../../src-main/training/exercises/attempt.ts';
import { boardlot } from '../boardlot.ts';
import { EMPTY_DAY, tempFolder } from '../day/helpers.ts';
import { SAMPLE } from '../exercises/sample.ts';
import { Client } from './client.ts';

const id = 'sample';

async function started(data = tempFolder()) {
  const host = await startHost({ data, newDay: EMPTY_DAY, paused: true });
  onTestFinished(() => host.stop());
  const client = await Client.connect(host.url);
  const [states, lists] = [exerciseTopic, exerciseListTopic].map((topic) => client.subscribe(topic));
  await client.ask(addExercise, { name: 'mine.exercise', base64: btoa(SAMPLE) });
  return {
    ...{ host, client, data },
    state: () => states.at(-1),
    attempts: () => lists.at(-1).exercises.find((exercise) => exercise.id === id).attempts,
    async type(account, ...lines) {
      for (const line of lines) await client.ask(enter, { line, account, symbol: 'XYZ', key: crypto.randomUUID() });
    },
  };
}

test('an attempt survives a restart, is scored once, and is graded from its export', async () => {
  const first = await started();
  await first.client.ask(startExercise, { id });
  expect(first.state().assignments.map(({ assignment }) => assignment.client)).toEqual(['OAK']);
  await first.type('OAK', 'buy 20000', 'P: buy 11000 twap until=10:03', 'buy 1000 @ 18.00 stop-loss=17', 'at 10:01:02');
  await first.host.stop();

  const { host, client, data, state, attempts, type } = await started(first.data);
  await client.ask(openAttempt, { attempt: attempts()[0].id });
  expect(host.days.session.market.time).toBe(clock(10, 1, 2));
  await type('ELM', 'sell 300', 'cancel O3', 'amend P qty=12000');
  // Looking at the past is no going back.
  await client.ask(rewindTo, { time: clock(10, 0, 30) });
  expect(state().assignments).toHaveLength(1);
  await client.ask(rewindLeave, {});
  await client.ask(jumpTo, { time: clock(11) });
  expect(host.days.session.market.time).toBe(clock(10, 4));
  const { debrief } = await client.until(() => state().ending);
  expect([debrief.fouls, debrief.goals.map(({ met }) => met), state().foresight]).toEqual([[], [true, true], null]);
  // The replay that is scored had the fills that the screen showed.
  expect(debrief.performances.trainee.outcomes.map(({ average }) => average)).toEqual(
    state()
      .assignments.slice(0, 2)
      .map(({ average }) => average),
  );

  await client.ask(jumpTo, { time: clock(10, 1) });
  expect(state()).toMatchObject({ foresight: 'went-back', ending: null });
  await type('ELM', 'sell 300', 'at 10:04');
  await client.until(() => state().ending);
  expect(state().ending.debrief.performances.trainee.outcomes[0].average).toBe(state().assignments[0].average);
  await client.ask(startExercise, { id });
  await type('OAK', 'wait 10s');
  expect(attempts().map(({ foresight, result }) => [foresight, result?.score])).toEqual([
    [null, debrief.score],
    ['went-back', 0],
    ['seed-seen', undefined],
  ]);

  const { text } = await client.ask(exportAttempts, { trainee: '=Zoé' });
  const [line] = text.split('\n');
  const forged = (trainee, change) =>
    formatAttempt({ ...parseAttempt(line), id: crypto.randomUUID(), trainee, ...change });
  const files = {
    a: `\ufeff${text.replaceAll('\n', '\r\n')}`,
    b: line.replace('=Zo\\u00e9', 'Bo'),
    c: `${forged('Cy').slice(0, 300)}\0\0\0\n${forged('Hal')}`,
    d: forged('Di', { result: { ...parseAttempt(line).result, score: 151 } }),
    e: forged('Ed', { text: parseAttempt(line).text.replace('0.03', '0.30') }),
    f: forged('Flo', { id: parseAttempt(line).id }),
    g: forged('Gus', { moves: parseAttempt(line).moves.slice(0, 2) }),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(data, `${name}.attempts`), content);
  const paths = Object.keys(files).map((name) => join(data, `${name}.attempts`));
  const given = join(data, 'exercises', 'sample.exercise');
  const { status, stdout, stderr } = boardlot(['grade', '--csv', '--exercise', given, ...paths]);
  expect(status).toBe(1);
  const rows = stdout.trim().split('\r\n').slice(1);
  expect(rows.map((row) => row.split(',').slice(0, 5).join(' ').trim())).toEqual([
    `'=Zoé sample 7 ${debrief.passed ? 'pass' : 'fail'} ${debrief.score}`,
    "'=Zoé sample 7 practice",
    "'=Zoé sample 7 unfinished",
    ...['Bo', 'Cy', 'Di', 'Ed', 'Flo', 'Gus'].map((name) => `${name} sample  not graded`),
    `Hal sample 7 ${debrief.passed ? 'pass' : 'fail'} ${debrief.score}`,
  ]);
  for (const told of [
    /b.attempts:1: edited or damaged/,
    /c.attempts:1: damaged/,
    new RegExp(`d.attempts:1: edited.* scores ${debrief.score}`),
    /e.attempts:1: its exercise is not the one/,
    /f.attempts:1: the same attempt as =Zoé’s/,
    /g.attempts:1: edited.* other fills/,
  ])
    expect(stderr).toMatch(told);
});

test('no way of seeing a seed twice earns a score', async () => {
  const { client, state, attempts, type } = await started();
  // Reading the brief shows nothing of the day.
  await client.ask(startExercise, { id });
  await client.ask(startExercise, { id });
  expect([state().foresight, attempts()]).toEqual([null, []]);
  await type('OAK', 'wait 2s');
  await client.ask(startExercise, { id });
  await type('OAK', 'at 10:03');
  await client.ask(openAttempt, { attempt: attempts()[0].id });
  expect(state().foresight).toBe('seed-seen');
  await expect(client.ask(startExercise, { id, seed: 8 })).rejects.toThrow('its own seed');

  await client.ask(startExercise, { id: 'retail', seed: 8 });
  await type('AMIRA', 'wait 1m');
  await client.ask(jumpTo, { time: clock(10) });
  expect(state().foresight).toBe('went-back');
});

test('the host answers while it starts and scores an exercise, and leaving at once loses no score', async () => {
  const { host, client, state, attempts, type } = await started();
  const starting = client.ask(startExercise, { id });
  const answers = [starting.then(() => 'start'), client.ask(rewindLeave, {}).then(() => 'other')];
  expect(await Promise.race(answers)).toBe('other');
  await starting;
  await type('OAK', 'buy 12000');

  await host.days.jumpTo(clock(10, 4));
  expect(attempts()[0].result).toBeNull();
  await host.days.jumpTo(clock(10, 1));
  await client.until(() => state().foresight);
  await client.until(() => attempts().length === 2);
  expect(attempts().map(({ foresight, result }) => [foresight, result !== null])).toEqual([
    [null, true],
    ['went-back', false],
  ]);
});

test('an exercise that its own algorithm fails is refused, with its file and line', async () => {
  const { client } = await started();
  const base64 = btoa(SAMPLE.replace('algorithm finish', 'algorithm sell 100'));
  await expect(client.ask(addExercise, { name: 'bad.exercise', base64 })).rejects.toThrow(
    /^bad.exercise:\d+: the algorithm fails/,
  );
});
