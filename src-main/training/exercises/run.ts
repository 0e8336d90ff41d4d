import type { Exercise } from '../../../shared/exercises/exercise.ts';
import { parseAction, unusedId } from '../../../shared/language/actions.ts';
import type { Command } from '../../../shared/market/commands.ts';
import type { Account } from '../../../shared/market/day.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import { SECOND_MS, type Time } from '../../../shared/market/time.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import type { Work } from '../../../shared/work.ts';
import { practiceStore } from '../../day/days.ts';
import { LiveDay } from '../../day/live-day.ts';
import { Surveillance } from '../../reports/surveillance.ts';
import { ownQuote, type OwnQuote } from '../lessons/attempt.ts';
import { Allocation } from './allocation.ts';
import { planOf, sharesLeaked } from './market.ts';
import { Prices } from './prices.ts';

const BETWEEN_PAUSES_MS = 10 * SECOND_MS;

/** A command of the trainee's, as a line of the language. */
export interface Move {
  readonly time: Time;
  readonly line: string;
}

type DayState = Pick<LiveDay, 'market'> & { readonly ledger: Pick<LiveDay['ledger'], 'symbolOfOrder' | 'orderCount'> };

/** Reads a line that is not `at` or `wait`. With an account, a new order goes to it. */
export function commandOf(
  { symbol, scenario }: Exercise,
  { market, ledger }: DayState,
  line: string,
  account?: Account,
): Command {
  const action = parseAction(line, {
    symbols: [symbol.name],
    symbol: symbol.name,
    broker: scenario.member,
    account: account?.type ?? 'client',
    now: market.time,
    symbolOfOrder: (id) => ledger.symbolOfOrder(id),
    newId: () => unusedId(ledger.orderCount, (id) => ledger.symbolOfOrder(id) !== null),
  });
  if (action.type === 'clock') throw new InputError(`"${line}" is not an order`, `« ${line} » n’est pas un ordre`);
  const { command } = action;
  return account && 'account' in command ? { accountName: account.name, ...command } : command;
}

/** An exercise played without a screen, on the very day that the screen would have. */
export class Run {
  readonly exercise: Exercise;
  readonly day: LiveDay;
  readonly allocation: Allocation;
  readonly prices: Prices;
  readonly surveillance: Surveillance;
  readonly sent: { readonly time: Time; readonly command: Command }[] = [];
  /** Those of the member's orders. */
  readonly events: MarketEvent[] = [];
  /** Kept only where a goal asks for them. */
  readonly quotes: OwnQuote[] = [];
  /** When the member gave its order away, if it did. */
  leakedAt: Time | null = null;
  private leaked = 0;
  private readonly quoting: boolean;
  private readonly crowdStart: Time;

  private constructor(exercise: Exercise, seed: number) {
    const plan = planOf(exercise, seed);
    this.exercise = exercise;
    this.crowdStart = plan.start;
    this.day = new LiveDay(practiceStore(plan, exercise.id), plan.agents);
    this.allocation = new Allocation(exercise);
    this.prices = new Prices(exercise.symbol);
    this.surveillance = new Surveillance(plan.setup, exercise.scenario.member);
    this.quoting = exercise.goals.some(({ when }) => when.some(({ measure }) => measure === 'presence'));
    this.day.listener = {
      events: (events) => events.forEach((event) => this.prices.hear(event)),
      own: (events) => this.hearOwn(events),
    };
  }

  /** Runs from the start to the end, with whatever `play` does in between. */
  static *of(exercise: Exercise, seed: number, play?: (run: Run) => Iterable<void>): Work<Run> {
    const run = new Run(exercise, seed);
    try {
      yield* run.advanceTo(exercise.start);
      run.noteQuote();
      if (play) yield* play(run);
      yield* run.advanceTo(exercise.end);
      run.noteQuote();
      return run;
    } finally {
      run.day.store.close();
    }
  }

  static ofMoves(exercise: Exercise, seed: number, moves: readonly Move[]): Work<Run> {
    return Run.of(exercise, seed, function* (run) {
      for (const { time, line } of moves) {
        yield* run.advanceTo(time);
        run.send(line);
      }
    });
  }

  *advanceTo(time: Time): Work<void> {
    const { day } = this;
    do {
      const next = Math.min(time, Math.max(day.market.time, this.crowdStart) + BETWEEN_PAUSES_MS);
      while (!day.advanceTo(next)) day.commit();
      yield;
    } while (day.market.time < time);
  }

  send(line: string, account?: Account): Command {
    const command = commandOf(this.exercise, this.day, line, account);
    this.day.submit(command, 'screen');
    this.sent.push({ time: this.day.market.time, command });
    return command;
  }

  private hearOwn(events: readonly MarketEvent[]): void {
    const { allocation } = this;
    for (const event of events) {
      this.events.push(event);
      allocation.hear(event);
      this.surveillance.apply(event);
      this.leaked += sharesLeaked(event, (id) => allocation.isOwn(id));
      if (this.leaked > (this.exercise.leak ?? Infinity)) this.leakedAt ??= event.time;
    }
    this.noteQuote();
  }

  private noteQuote(): void {
    if (this.quoting) this.quotes.push(ownQuote(this.day.market, this.exercise.scenario));
  }
}
