import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { finish } from '../../shared/work.ts';
import { analyse } from '../../src-main/reports/analysis.ts';
import { enterLine } from '../../src-main/server/order-entry.ts';
import { compareLargeOrder } from '../../src-main/training/demo/large-order.ts';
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

  const { surveillance, quality } = finish(analyse(stepped.session.record, 'own')).report();
  expect(surveillance.alerts).toEqual([]);
  const reported = quality.total;
  expect(total).toMatchObject({
    shares: reported.filled,
    improvement: reported.improvement.amount,
    fees: reported.fees,
  });
});

test('Back and the chapters reach the start of any step, with the orders of that moment', async () => {
  const player = await startTour(true);
  const at = () => [player.state.step, player.session.market.time, player.session.store.orders()];
  await player.goTo(5);
  const fifth = at();
  await player.goTo(7);
  expect(at()[2].length).toBeGreaterThan(fifth[2].length);
  for (let step = 0; step < 2; step++) await player.steer('back').then(() => player.attach());
  expect(at()).toEqual(fifth);
  expect(fifth[1]).toBe(TOUR.steps[5].from);
  await expect(player.goTo(99)).rejects.toThrow('only 17 steps');
});

test('the large order fills both ways, and uses the special venues only where they exist', () => {
  const { quantity, withSpecial, without } = finish(compareLargeOrder());
  expect([withSpecial.filled, without.filled, without.onSpecialVenues]).toEqual([quantity, quantity, 0]);
  expect(withSpecial.onSpecialVenues).toBeGreaterThan(0);
  expect(withSpecial.cost).not.toBe(without.cost);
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
