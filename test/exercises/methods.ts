// A good way through each built-in exercise, with no algorithm, and no faster than a person: one look every 15 seconds.
import { accountFor, HOUSE } from '../../shared/exercises/exercise.ts';
import { parseExercise } from '../../shared/exercises/read.ts';
import { withPrices } from '../../shared/exercises/plays.ts';
import { clock, MINUTE_MS, SECOND_MS } from '../../shared/market/time.ts';
import { finish } from '../../shared/work.ts';
import { readFile } from '../../src-main/files/read.ts';
import { Baselines } from '../../src-main/training/exercises/assess.ts';
import { Run } from '../../src-main/training/exercises/run.ts';
import { EXERCISES } from '../../src-main/training/exercises/library.ts';
import { filesIn } from '../../src-main/training/library.ts';

const LOOK_MS = 15 * SECOND_MS;
const REACTION_MS = 7 * SECOND_MS;

export const BUILT_IN = filesIn(EXERCISES.builtIn, EXERCISES.extension).map((file) => readFile(file, parseExercise));

function deskOf(run: Run) {
  const { exercise, day, allocation } = run;
  const now = () => day.market.time;
  const done = new Set();
  const desk = {
    now,
    allocation,
    arrived: () => exercise.assignments.filter(({ time }) => time <= now()),
    left: (order) => order.quantity - allocation.filled(order),
    send: (line, account = exercise.accounts[0]) =>
      run.send(withPrices(line, day.market.view(exercise.symbol.name).nbbo), account),
    once(key, time, act) {
      if (now() < time || done.has(key)) return;
      done.add(key);
      act();
    },
    cancel(account) {
      for (const { request } of day.ledger.working())
        if (request.accountName === account.name) run.send(`cancel ${request.id}`);
      finish(run.advanceTo(now() + 200));
    },
    /** Rests at its own side of the quote, and takes what it has fallen behind an even schedule. */
    work(account, side, quantity, left, from, to) {
      desk.cancel(account);
      const lots = (shares) => Math.min(left(), 100 * Math.round(shares / 100));
      const behind =
        now() >= to ? left() : lots(left() - (quantity * (to - now() - LOOK_MS)) / (to - from) - quantity / 12);
      if (behind > 0) desk.send(`${side} ${behind} fak`, account);
      const resting = lots((3 * quantity * LOOK_MS) / (to - from));
      if (resting > 0) desk.send(`${side} ${resting} @ ${side === 'buy' ? 'bid' : 'ask'} on tsx`, account);
    },
    workOrders(lengthMs) {
      for (const [client, orders] of Map.groupBy(desk.arrived(), (order) => order.client)) {
        const left = () => orders.reduce((sum, order) => sum + desk.left(order), 0);
        const last = orders.at(-1);
        desk.once(`${client} ${orders.length}`, 0, () => (started[client] = { from: now(), quantity: left() }));
        const { from, quantity } = started[client];
        desk.work(accountFor(last), last.side, quantity, left, from, Math.min(from + lengthMs, last.until - LOOK_MS));
      }
    },
  };
  const started = {};
  return desk;
}

const METHODS = {
  vwap: (desk) => desk.workOrders(Infinity),
  arrival: (desk) => desk.workOrders(6 * MINUTE_MS),
  block(desk) {
    desk.once('bid', clock(10, 31), () => desk.send('cross 20000 @ bid on tsx client=sell'));
    if (desk.allocation.house > 0)
      desk.work(HOUSE, 'sell', 20_000, () => desk.allocation.house, clock(10, 31), clock(10, 50));
  },
  retail(desk) {
    for (const order of desk.arrived()) {
      const { side, quantity, until } = order;
      const account = accountFor(order);
      desk.once(order, 0, () => {
        if (quantity > 100) desk.send(`${side} 100`, account);
        desk.send(`${side} ${quantity % 100} @ mid on omega`, account);
      });
      desk.once(account.name, until - LOOK_MS, () => {
        desk.cancel(account);
        if (desk.left(order) > 0) desk.send(`${side} ${desk.left(order)}`, account);
      });
    }
  },
  dark(desk) {
    const [order] = desk.arrived();
    desk.once('rest', 0, () => desk.send('buy 30000 dark comp=both maq=1000'));
    if (desk.now() > clock(13, 25))
      desk.work(accountFor(order), 'buy', 5_000, () => desk.left(order), clock(13, 25), clock(13, 29));
  },
  open(desk) {
    const [order] = desk.arrived();
    desk.once('cross', clock(9, 27), () => ['cross 15000 x-cop', 'buy 3000 olbo'].map((line) => desk.send(line)));
    if (desk.now() > clock(9, 31))
      desk.work(accountFor(order), 'buy', 3_000, () => desk.left(order), clock(9, 31), clock(9, 34));
  },
  close(desk) {
    desk.once('cross', clock(15, 53), () =>
      ['cross 12000 x-moc', 'buy 8000 on tsx moc'].map((line) => desk.send(line)),
    );
  },
  news(desk) {
    desk.cancel(HOUSE);
    const { house } = desk.allocation;
    const away = (desk.now() > clock(10, 4, 45) && desk.now() < clock(10, 7)) || desk.now() > clock(10, 13, 30);
    if (house !== 0 && (away || Math.abs(house) > 3_000))
      desk.send(`${house > 0 ? 'sell' : 'buy'} ${Math.min(2_000, Math.abs(house))} fak`);
    if (away) return;
    desk.send(`buy ${house > 0 ? 600 : 1000} @ bid on alpha post-only`);
    desk.send(`sell ${house < 0 ? 600 : 1000} @ ask on alpha post-only`);
  },
};

function byHand(exercise, seed: number) {
  return Run.of(exercise, seed, function* (run) {
    const desk = deskOf(run);
    for (let time = exercise.start + REACTION_MS; time < exercise.end; time += LOOK_MS) {
      yield* run.advanceTo(time);
      METHODS[exercise.id](desk);
    }
  });
}

/** The debriefs of four traders on one seed. */
export function trial(exercise, seed: number) {
  const baselines = finish(Baselines.of(exercise, seed));
  const runs = { ...baselines.rivals, idle: baselines.idle, hand: finish(byHand(exercise, seed)) };
  return Object.fromEntries(Object.entries(runs).map(([name, run]) => [name, baselines.debrief(run)]));
}

export const costOf = (debrief) => Number(debrief.performances.trainee.costs.total);
