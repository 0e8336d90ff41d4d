import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { analyse } from '../../src-main/reports/analysis.ts';
import { enterLine } from '../../src-main/server/order-entry.ts';
import { TourPlayer } from '../../src-main/training/demo/player.ts';
import { TOUR } from '../../src-main/training/demo/tour.ts';
import { startDays } from '../day/helpers.ts';

async function startTour(paused: boolean) {
  const player = new TourPlayer(await startDays());
  await player.start(paused);
  return player;
}

test('it lasts five minutes, its steps follow each other, and its words state no figure', () => {
  const { steps } = TOUR;
  const ms = steps.reduce((sum, { from, until, speed }) => sum + (until - from) / speed, 0);
  expect(Math.abs(ms - 300_000)).toBeLessThan(15_000);
  const times = steps.flatMap(({ from, actions, until }) => [from, ...actions.map(({ at }) => at), until]);
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  const words = steps.flatMap(({ title, caption }) => [title.en, title.fr, caption.en, caption.fr]);
  expect(words.filter((text) => /\d/.test(text.replace(/(Level|niveau) 2/, '')))).toEqual([]);
});

test('stepped through or left to run on an uneven computer, it makes the same fills, and every order trades', async () => {
  const stepped = await startTour(true);
  while (!stepped.state.summary) await stepped.steer('next');
  const fills = stepped.session.store.fills();

  const run = await startTour(false);
  const seen = new Set();
  for (let frame = 0; !run.state.summary; frame++) {
    seen.add(run.state.step);
    if (frame % 97 === 0) await run.steer('pause').then(() => run.steer('play'));
    run.session.tick([16.7, 900, 333][frame % 3]);
    await nextTurn();
  }
  expect([...seen]).toEqual([...TOUR.steps.keys()]);
  expect(run.session.store.fills()).toEqual(fills);
  expect(run.session.clock.paused).toBe(true);

  const { orders, total } = stepped.state.summary;
  expect(Object.fromEntries(orders.map(({ id, venues }) => [id, venues]))).toEqual({
    OLBO: ['omega'],
    'X-COP': ['omega'],
    ALPHA: ['alpha'],
    OMEGA: ['omega'],
    ROUTER: expect.arrayContaining(['intraspread', 'omega', 'alpha', 'tsx']),
    DARK: ['intraspread'],
    SDL: ['intraspread'],
    'SMART-LIMIT': ['alpha-x'],
    'SMART-PEG': ['alpha-drk'],
    'X-MOC': ['omega'],
  });
  expect(orders.filter(({ status }) => status !== 'filled')).toEqual([]);
  const shown = ({ orderId, time }) =>
    TOUR.steps.some(({ follow, from, until }) => follow.includes(orderId) && time >= from && time <= until);
  expect(fills.filter((fill) => !shown(fill))).toEqual([]);

  // What the captions say happens.
  const rulesOf = (id: string) => stepped.session.store.orderEvents(id).map(({ rule }) => rule);
  expect(rulesOf('ALPHA')).toContain('olob.mixed');
  expect(fills.some(({ orderId, mark }) => orderId === 'OMEGA' && mark === 'odd')).toBe(true);
  expect(rulesOf('SMART-LIMIT')).toEqual(expect.arrayContaining(['smart-limit.on', 'smart-limit.back']));
  expect(rulesOf('SMART-PEG')).toContain('drk.smart-peg');

  const work = analyse(stepped.session.record);
  let result = work.next();
  while (!result.done) result = work.next();
  const reported = result.value.report().quality.total;
  expect(total).toEqual({ shares: reported.filled, improvement: reported.improvement.amount, fees: reported.fees });
});

test('the presenter can take over, trade under any id, run the clock past a step, and go on', async () => {
  const player = await startTour(false);
  const { session } = player;
  await player.steer('take-over');
  expect(session.clock).toMatchObject({ paused: true, speed: 1 });
  await enterLine(session, { key: 'a', symbol: 'BRLQ', line: 'OLBO: buy 100 on omega' });
  await session.jumpTo(TOUR.steps[3].from + 1_000);
  await player.steer('play');
  expect(player.state).toMatchObject({ step: 3, takenOver: false, orders: [{ id: 'OLBO+', status: 'held' }, {}] });
  expect(session.clock).toMatchObject({ paused: false, speed: TOUR.steps[3].speed });
  expect(session.store.order('OLBO').status).toBe('filled');
});
