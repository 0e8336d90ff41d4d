import { describe, expect, test } from 'vitest';
import { asPrice } from '../../shared/market/price.ts';
import { clock, SECOND_MS } from '../../shared/market/time.ts';
import { LiveDay } from '../../src-main/day/live-day.ts';
import { dayFrom } from '../../src-main/day/new-day.ts';
import { IN_MEMORY } from '../../src-main/store/database.ts';
import { DayStore } from '../../src-main/store/day-store.ts';
import { CROWD_DAY, startDays, statuses, type, XYZ } from './helpers.ts';

const START = clock(9, 31);
const ORDER = { type: 'order', symbol: 'XYZ', kind: 'regular', side: 'buy', venue: 'tsx', broker: 100 } as const;
const bid = (id: string, quantity: number) => ({
  ...{ ...ORDER, id, quantity, price: asPrice(50_000), account: 'client', instructions: {} },
});

/** Every ten seconds, bids a lot for each trade that it has heard. It has no code for a restart or a branch. */
function counter(state = { due: START, trades: 0, sent: 0 }) {
  return {
    get nextDue() {
      return state.due;
    },
    act(now, send) {
      state.due = now + 10 * SECOND_MS;
      send({ ...bid(`N${++state.sent}`, 100 * (state.trades + 1)), parent: 'N' });
    },
    hear: (events) => void (state.trades += events.filter((event) => event.type === 'trade').length),
    save: () => ({ ...state }),
  };
}
const COUNTER = { name: 'counter', start: () => counter(), restore: (_market, saved) => counter({ ...saved }) };

function runTo(live: LiveDay, time: number, checkpoint = false) {
  while (!live.advanceTo(time)) live.commit();
  live.commit({ checkpoint });
  return live;
}

function begun() {
  const store = DayStore.create(IN_MEMORY, dayFrom({ ...CROWD_DAY, symbols: [XYZ] }));
  store.saveFact('crowd', { start: clock(9, 30) });
  const live = runTo(new LiveDay(store, [COUNTER]), START + 25 * SECOND_MS, true);
  live.submit({ ...bid('MINE', 500), price: null }, 'screen');
  return runTo(live, START + 55 * SECOND_MS);
}

const inputsOf = ({ store }: LiveDay) => [...store.record.inputs(0)];

describe('an agent beside the crowd', () => {
  const end = START + 100 * SECOND_MS;

  test('has its name on its inputs, and its orders keep their parent', () => {
    const live = begun();
    const senders = Object.groupBy(inputsOf(live), ({ sender }) => sender);
    expect(Object.keys(senders)).toEqual(['crowd', 'counter', 'screen']);
    expect(senders.counter.map(({ command }) => `${command.parent} ${command.id}`).at(-1)).toBe('N N6');
    expect(live.store.order('N6').request.parent).toBe('N');
  });

  test('goes on after a restart, and in a branch, as if the day had never stopped', () => {
    const whole = runTo(begun(), end);
    expect(inputsOf(runTo(new LiveDay(begun().store, [COUNTER]), end))).toEqual(inputsOf(whole));
    const at = whole.store.instantOfOrder('N5');
    const branch = new LiveDay(whole.store.branchInMemory(whole.store.day, at), [COUNTER]);
    expect(branch.store.order('N6')).toBeNull();
    expect(inputsOf(runTo(branch, end))).toEqual(inputsOf(whole));
  });

  test('is found again even when the crowd is not', () => {
    const { store } = begun();
    const { sent, trades } = new LiveDay(store, [COUNTER]).agent(COUNTER).save();
    const checkpoint = store.checkpointAt(store.end);
    store.saveCheckpoint(checkpoint, { ...store.sessionAt(checkpoint.position), crowd: { format: 0 } });
    expect(trades).toBeGreaterThan(0);
    expect(new LiveDay(store, [COUNTER]).agent(COUNTER).save()).toMatchObject({ sent, trades });
  });
});

test('a branch from between two of the crowd’s commands of one millisecond meets the same crowd', async () => {
  const days = await startDays(CROWD_DAY);
  await type(days, 'wait 20s');
  const inputs = [...days.session.record.inputs(0)];
  const position = inputs.findLastIndex(({ time }, at) => time < START && time === inputs[at - 1].time);
  days.branch({ time: inputs[position].time, position });
  await days.jumpTo(START + 20 * SECOND_MS);
  expect([[...days.session.record.inputs(0)], statuses(days)]).toEqual([inputs, []]);
});
