import type { Exercise } from '../../../shared/exercises/exercise.ts';
import { setupOf } from '../../../shared/language/scenario.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import { MINUTE_MS, type Time } from '../../../shared/market/time.ts';
import { isLitVenue } from '../../../shared/market/venues.ts';
import { EXERCISE_PRACTICE } from '../../../shared/protocol/exercises.ts';
import type { Agent, AgentKind, Send } from '../../agents/agent.ts';
import { Random, streamOf } from '../../agents/crowd/random.ts';
import { scriptKind, type Script } from '../../agents/script.ts';
import type { PracticePlan } from '../../day/days.ts';
import { preparedLines } from '../lessons/script.ts';

/** The crowd comes in this long before the start, so that the books are full and the chart has begun. */
const WARM_UP_MS = 5 * MINUTE_MS;

/** The shares that an event of the member's showed in a lit book, or took from one. */
export function sharesLeaked(event: MarketEvent, isOwn: (id: string) => boolean): number {
  if (event.type === 'booked') return event.place === 'lit' && isOwn(event.id) ? event.shown : 0;
  if (event.type === 'refilled') return isOwn(event.id) ? event.shown : 0;
  if (event.type !== 'trade' || event.taker === null || !isLitVenue(event.venue)) return 0;
  return isOwn(event[event.taker].id ?? '') ? event.quantity : 0;
}

interface Saved {
  readonly script: unknown;
  readonly own: readonly string[];
  readonly leaked: number;
}

/** The exercise's prepared orders. Their senders stay away once the member has given its order away. */
class Counterparties implements Agent {
  private readonly exercise: Exercise;
  private readonly script: Script;
  private readonly own: Set<string>;
  private leaked: number;

  constructor(exercise: Exercise, script: Script, saved?: Saved) {
    this.exercise = exercise;
    this.script = script;
    this.own = new Set(saved?.own);
    this.leaked = saved?.leaked ?? 0;
  }

  get nextDue(): Time {
    return this.script.nextDue;
  }

  act(now: Time, send: Send): void {
    const wary = this.leaked > (this.exercise.leak ?? Infinity);
    this.script.act(now, (command) => {
      if (!wary || command.type !== 'order') send(command);
    });
  }

  hear(events: readonly MarketEvent[]): void {
    this.script.hear(events);
    if (this.exercise.leak === null) return;
    for (const event of events) {
      if (event.type === 'accepted' && event.request.broker === this.exercise.scenario.member) this.own.add(event.id);
      this.leaked += sharesLeaked(event, (id) => this.own.has(id));
    }
  }

  save(): Saved {
    return { script: this.script.save(), own: [...this.own], leaked: this.leaked };
  }
}

function counterpartiesOf(exercise: Exercise): AgentKind {
  const prepared = preparedLines(exercise).filter(({ time }) => time < exercise.end);
  const script = scriptKind(EXERCISE_PRACTICE, [...prepared, { time: exercise.end }]);
  return {
    name: script.name,
    start: (market, position) => new Counterparties(exercise, script.start(market, position)),
    restore: (market, saved) =>
      new Counterparties(exercise, script.restore(market, (saved as Saved).script), saved as Saved),
  };
}

/** The market of one attempt, the same on the screen and in a replay. */
export function planOf(exercise: Exercise, seed: number): PracticePlan {
  const { id, scenario, symbol, start, kind, accounts, limits, headlines } = exercise;
  // One seed gives each exercise a different day, so that taking one tells nothing of another.
  const daySeed = streamOf(seed, `exercise ${id}`) >>> 0;
  const random = new Random(streamOf(daySeed, 'announcements'));
  return {
    ...{ name: EXERCISE_PRACTICE, kind, accounts, limits },
    setup: setupOf({ ...scenario, seed: daySeed }),
    member: scenario.member,
    start: start - WARM_UP_MS,
    earliest: start,
    agents: [counterpartiesOf(exercise)],
    announcements: headlines.map(({ from, to }) => ({ time: random.integer(from, to), symbol: symbol.name })),
  };
}
