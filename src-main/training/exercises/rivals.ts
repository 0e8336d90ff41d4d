import { limitsFor } from '../../../shared/accounts/limits.ts';
import { accountFor, type Exercise, type PlayStep, type RivalPlay } from '../../../shared/exercises/exercise.ts';
import { withPrices } from '../../../shared/exercises/plays.ts';
import type { Account } from '../../../shared/market/day.ts';
import { isWorking } from '../../../shared/market/orders.ts';
import { formatPrice, tickAbove, tickBelow, type Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import { hasMakerProgram, VENUES } from '../../../shared/market/venues.ts';
import { readEach } from '../../../shared/wording/lines-error.ts';
import type { Work } from '../../../shared/work.ts';
import { Run } from './run.ts';

/** It yields the time at which it wants to go on. */
type Playing = Generator<Time, void, void>;

/** Longer than any speed bump, so that a cancel has arrived. */
const CANCEL_MS = 50;
const MOST_SLICES = 200;
const MAKERS_VENUE = VENUES.find(hasMakerProgram) ?? 'smart';

function quoteIn({ day, exercise }: Run): Record<'bid' | 'ask', Price> {
  const { nbbo, last } = day.market.view(exercise.symbol.name);
  return { bid: nbbo.bid ?? last, ask: nbbo.ask ?? last };
}

function* cancelAll(run: Run, { name }: Account): Playing {
  const parents = run.day.parents.all().filter(({ status }) => isWorking(status));
  const orders = run.day.ledger.working().filter(({ request }) => request.parent === undefined);
  const working = [...parents, ...orders].filter(({ request }) => request.accountName === name);
  for (const { request } of working) run.send(`cancel ${request.id}`);
  if (working.length > 0) yield run.day.market.time + CANCEL_MS;
}

/** The shares that an account has yet to buy; below zero, to sell. */
function leftToBuy({ exercise, allocation, day }: Run, { name, type }: Account): number {
  if (type === 'principal') return -allocation.house;
  return exercise.assignments
    .filter((each) => each.time <= day.market.time && accountFor(each).name === name)
    .reduce((sum, each) => sum + (each.side === 'buy' ? 1 : -1) * (each.quantity - allocation.filled(each)), 0);
}

function* finish(run: Run, account: Account): Playing {
  const { size = Infinity } = limitsFor(run.exercise.limits, account.name);
  for (let slice = 0; slice < MOST_SLICES; slice++) {
    yield* cancelAll(run, account);
    const left = leftToBuy(run, account);
    if (left === 0) return;
    run.send(`${left > 0 ? 'buy' : 'sell'} ${Math.min(size, Math.abs(left))} fak`, account);
    yield run.day.market.time + CANCEL_MS;
  }
}

/** Joins the best bid and offer at each look, and stands a tick back on the side that would add to its position. */
function* quote(run: Run, account: Account, { size, everyMs, until }: Extract<PlayStep, { type: 'quote' }>): Playing {
  const { day, allocation } = run;
  while (day.market.time < until) {
    const best = quoteIn(run);
    const wanted = [
      { side: 'buy', price: allocation.house >= size ? tickBelow(best.bid) : best.bid },
      { side: 'sell', price: allocation.house <= -size ? tickAbove(best.ask) : best.ask },
    ];
    const working = day.ledger.working().filter(({ request }) => request.accountName === account.name);
    const stays = ({ request, price, left }: (typeof working)[number], each: (typeof wanted)[number]): boolean =>
      request.type === 'order' && request.side === each.side && price === each.price && left === size;
    const stale = working.filter((order) => !wanted.some((each) => stays(order, each)));
    for (const { request } of stale) run.send(`cancel ${request.id}`);
    if (stale.length > 0) yield day.market.time + CANCEL_MS;
    for (const each of wanted) {
      if (working.some((order) => stays(order, each))) continue;
      run.send(`${each.side} ${size} @ ${formatPrice(each.price)} on ${MAKERS_VENUE} post-only`, account);
    }
    yield Math.min(until, day.market.time + everyMs);
  }
  yield* cancelAll(run, account);
}

function* playing(run: Run, { steps, account }: RivalPlay): Playing {
  for (const step of steps) {
    if (step.type === 'clock') yield step.time;
    else if (step.type === 'line') run.send(withPrices(step.text, quoteIn(run)), account);
    else yield* step.type === 'finish' ? finish(run, account) : quote(run, account, step);
  }
}

/** Plays an exercise as a trainee would: from outside, within the limits, and with what the screen shows. */
export function runPlays(exercise: Exercise, seed: number, plays: readonly RivalPlay[]): Work<Run> {
  return Run.of(exercise, seed, function* (run) {
    const turns = plays.map((play) => ({ line: play.line, due: play.time, steps: playing(run, play) }));
    for (;;) {
      const soonest = Math.min(...turns.map(({ due }) => due));
      if (soonest >= exercise.end) return;
      yield* run.advanceTo(soonest);
      readEach(turns, (turn) => {
        if (turn.due === soonest) turn.due = turn.steps.next().value ?? Infinity;
      });
    }
  });
}
