import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Blotter } from '../../shared/accounts/blotter.ts';
import { fillsOf } from '../../shared/accounts/fills.ts';
import { clock } from '../../shared/market/time.ts';
import { Replay } from '../../src-main/market/replay.ts';
import { CROWD_DAY, resumeDays, startDays, type } from './helpers.ts';

const RUNS = Number(process.env.BOARDLOT_WANDERS ?? 2);
const LINES = [
  'buy 250',
  'sell 1050 @ 9.99 on omega',
  'buy 2000 @ 10.01 on alpha show=200',
  'sell 500 dark',
  'buy 300 @ 10.02 on alpha-x',
  'buy 200 olbo',
  'cross 300 x-cop',
  'cancel O2',
  'amend O3 qty=4000',
  'appoint 100',
  'wait 1ms',
  'wait 4s',
];

const MOVES = {
  line: (days, pick) => type(days, LINES[pick % LINES.length], LINES[(pick >> 4) % LINES.length]),
  checkpoint: (days) => days.session.commit(undefined, true),
  jumpBack: (days, pick) => days.jumpTo(days.session.market.time - (pick % 3_000)),
  branchAtStep(days, pick) {
    for (let steps = pick % 3; steps >= 0; steps--) days.session.rewindStep({ direction: 'back', own: pick % 2 === 0 });
    days.branch(days.session.shown.instant);
  },
  async fault(days) {
    days.session.store.db.pragma('query_only = ON');
    await expect(type(days, 'buy 700')).rejects.toThrow('Trading has stopped');
    days.session.store.db.pragma('query_only = OFF');
    days.session.retry();
  },
};

const move = fc.tuple(fc.constantFrom(...Array(8).fill('line'), ...Object.keys(MOVES), 'restart'), fc.nat(4_095));
const wanders = fc.sample(fc.array(move, { minLength: 30, maxLength: 30 }), { seed: 5, numRuns: RUNS, unbiased: true });

test.each(wanders.map((moves, seed) => ({ seed, moves })))(
  'after trading, branching, faults and restarts in any order, the rows are what the inputs give (day $seed)',
  async ({ seed, moves }) => {
    let days = await startDays({ ...CROWD_DAY, seed, start: clock(9, 29, 55) });
    for (const [name, pick] of moves) {
      if (name === 'restart') {
        days.close();
        days = resumeDays(days.folder.path);
      } else await MOVES[name](days, pick);
    }
    await type(days, 'wait 10s', 'buy 100');
    const { record, store, market } = days.session;
    const blotter = new Blotter(({ broker }) => broker === record.member);
    const fills = [];
    const replay = new Replay(record);
    replay.runTo(record.end, (event) => {
      blotter.apply(event);
      if (event.type === 'trade') fills.push(...fillsOf(event, record.member, record.setup.fees));
    });
    expect(fills.length).toBeGreaterThan(0);
    expect(store.fills()).toMatchObject(fills);
    expect(store.orders()).toMatchObject([...blotter.all()]);
    expect(market.workingOrders('XYZ')).toEqual(replay.market.workingOrders('XYZ'));
  },
);
