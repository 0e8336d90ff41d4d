import { Blotter } from '../../shared/accounts/blotter.ts';
import type { Expectation, FailedExpectation } from '../../shared/language/expectations.ts';
import { formatExpectation } from '../../shared/language/format.ts';
import { setupOf, type Scenario, type Step } from '../../shared/language/scenario.ts';
import type { Command, Input } from '../../shared/market/commands.ts';
import type { MarketEvent, Trade } from '../../shared/market/events.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import type { Time } from '../../shared/market/time.ts';
import { ParentBook } from '../../shared/parents/book.ts';
import type { RuleId } from '../../shared/rules/catalogue.ts';
import { Algorithms, ALGORITHMS_AGENT } from '../agents/algorithms/algorithms.ts';
import { Sequencer } from '../agents/sequencer.ts';
import { Market } from '../market/market.ts';
import { actualFor } from './check.ts';
import { UnclaimedFills } from './unclaimed-fills.ts';

/** Hears of each input before its events, and of the events that the clock brings. */
export interface RunObserver {
  input?(input: Input): void;
  events?(events: readonly MarketEvent[]): void;
}

/** Where a scenario is played. It tells the run's `hear` of every event, before its calls return. */
export interface ScenarioHost {
  readonly market: Market;
  submit(command: Command): void;
  advanceTo(time: Time): void;
}

interface Request {
  readonly type: 'amend' | 'cancel' | 'pause' | 'resume';
  readonly id: string;
  arrives: Time;
  refusedUnder: RuleId | null;
}

function idsEnteredIn({ steps }: Scenario): Set<string> {
  return new Set(
    steps.flatMap((step) => (step.type === 'command' && 'instructions' in step.command ? [step.command.id] : [])),
  );
}

/** A scenario being run, a step at a time. */
export class ScenarioRun {
  readonly scenario: Scenario;
  readonly blotter = new Blotter();
  readonly parents = new ParentBook();
  /** The public trades. */
  readonly trades: Trade[] = [];
  /** With the suppressed ones. */
  readonly allTrades: Trade[] = [];
  readonly fills = new UnclaimedFills(this.allTrades);
  readonly failures: FailedExpectation[] = [];
  /** How many trades have been checked or skipped. */
  checkedTrades = 0;
  expectations = 0;
  stepsDone = 0;
  latestRequest: Request | null = null;
  private readonly inputs: Input[] = [];
  private readonly observer: RunObserver;
  private readonly host: ScenarioHost;

  /** With no host, it plays on a market of its own. */
  constructor(scenario: Scenario, observer: RunObserver = {}, host?: ScenarioHost) {
    this.scenario = scenario;
    this.observer = observer;
    this.host = host ?? this.ownHost();
    this.advanceTo(scenario.start);
  }

  get market(): Market {
    return this.host.market;
  }

  /** The step that `step` would run; null once all have run. */
  get next(): Step | null {
    return this.scenario.steps[this.stepsDone] ?? null;
  }

  /** The day so far, for replaying, if it has a market of its own. */
  get record(): DayRecord {
    const inputs = [...this.inputs];
    const { setup, time } = this.market;
    return {
      setup,
      member: this.scenario.member,
      makers: this.scenario.makers,
      clientRecord: () => this.scenario.clientRecord ?? null,
      end: time,
      inputs: (position) => inputs.slice(position),
      checkpointBefore: () => null,
    };
  }

  step(): void {
    const step = this.next;
    if (!step) return;
    this.stepsDone++;
    if (step.type === 'clock') this.advanceTo(step.time);
    else if (step.type === 'command') this.submit(step.command);
    else if (step.type === 'skip') this.checkedTrades = this.trades.length;
    else this.check(step.expectation, step.line);
  }

  finish(): this {
    while (this.next) this.step();
    return this;
  }

  hear(events: readonly MarketEvent[]): void {
    const request = this.latestRequest;
    for (const event of events) {
      this.blotter.apply(event);
      this.parents.hear(event);
      if (event.type === 'trade') this.allTrades.push(event);
      if (event.type === 'trade' && !event.suppressed) this.trades.push(event);
      if (event.time !== request?.arrives || !('id' in event) || event.id !== request.id) continue;
      if (event.type === 'delayed' && event.request === request.type) request.arrives = event.arrives;
      // An earlier request for the same order can arrive at the same instant; the later answer stands.
      else if (event.type === 'refused' && event.request === request.type) request.refusedUnder = event.rule;
      else if (event.type === 'amended') request.refusedUnder = null;
    }
    if (events.length > 0) this.observer.events?.(events);
  }

  private ownHost(): ScenarioHost {
    const market = new Market(setupOf(this.scenario));
    let written: Set<string> | undefined;
    const isTaken = (id: string): boolean => (written ??= idsEnteredIn(this.scenario)).has(id);
    const sequencer = new Sequencer(market, [[ALGORITHMS_AGENT, new Algorithms(market, new ParentBook(), isTaken)]], {
      input: (command, sender) => {
        const input = { time: market.time, command, sender };
        this.inputs.push(input);
        this.observer.input?.(input);
      },
      events: (events) => this.hear(events),
    });
    return {
      market,
      submit: (command) => void sequencer.submit(command, 'scenario'),
      advanceTo: (time) => void sequencer.runTo(time),
    };
  }

  /** In the terminal, the user may have run the clock past it. */
  private advanceTo(time: Time): void {
    this.host.advanceTo(Math.max(time, this.market.time));
  }

  private submit(command: Command): void {
    if (command.type === 'amend' || command.type === 'cancel' || command.type === 'parent-change') {
      const type = command.type === 'parent-change' ? command.change : command.type;
      this.latestRequest = { type, id: command.id, arrives: this.market.time, refusedUnder: null };
    }
    this.host.submit(command);
  }

  private check(expectation: Expectation, line: number): void {
    this.expectations++;
    const unsaid = { symbol: this.scenario.symbols[0]?.name };
    const actual = actualFor(expectation, this, unsaid);
    if (actual !== null) this.failures.push({ line, expected: formatExpectation(expectation, unsaid), actual });
    // A trade that was reported once is not reported again by every later line.
    if (expectation.what === 'trade') this.checkedTrades = Math.min(this.checkedTrades + 1, this.trades.length);
    else if (expectation.what === 'no-trade') this.checkedTrades = this.trades.length;
  }
}

export function runScenario(scenario: Scenario, observer?: RunObserver): ScenarioRun {
  return new ScenarioRun(scenario, observer).finish();
}
