import {
  expectationOf,
  formatCommand,
  formatExpectation,
  formatRules,
  type Unsaid,
} from '../../shared/language/format.ts';
import { underRules, type Scenario, type Step } from '../../shared/language/scenario.ts';
import type { RulesChoice } from '../../shared/language/set-up.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import { SWITCHES } from '../../shared/market/profiles.ts';
import { formatTime, type Time } from '../../shared/market/time.ts';
import { VENUES } from '../../shared/market/venues.ts';
import type { Comparison, Difference, Pair } from '../../shared/protocol/comparison.ts';
import type { Language } from '../../shared/wording/bilingual.ts';
import { reasonSentence } from '../../shared/wording/sentence.ts';
import { describeOrder } from './check.ts';
import { ScenarioRun } from './run.ts';

interface Fact {
  readonly time: Time | null;
  readonly text: string;
  /** Explains it, and is not compared. */
  readonly why?: string;
}

const VERDICTS = { en: { holds: 'holds', fails: 'fails: ' }, fr: { holds: 'vérifiée', fails: 'échoue : ' } };

/** What became of everything in a scenario under one set of rules. */
class Outcome {
  readonly run: ScenarioRun;
  private readonly facts = new Map<string, Fact[]>();
  private readonly failures: ReadonlyMap<number, string>;
  private readonly unsaid: Unsaid;
  private readonly language: Language;
  private lastArrival: Time = 0;

  constructor(scenario: Scenario, unsaid: Unsaid, language: Language) {
    this.unsaid = unsaid;
    this.language = language;
    this.run = new ScenarioRun(scenario, {
      events: (events) => {
        for (const event of events) this.hear(event);
      },
    }).finish();
    // Otherwise the last orders would end as pending under one profile only because of its delay.
    while (this.lastArrival > this.run.market.time) this.run.hear(this.run.market.advanceTo(this.lastArrival));
    this.failures = new Map(this.run.failures.map(({ line, actual }) => [line, actual]));
  }

  ofStep(step: Step): Fact[] {
    if (step.type === 'expect') {
      const [actual, { holds, fails }] = [this.failures.get(step.line), VERDICTS[this.language]];
      return [{ time: null, text: actual === undefined ? holds : fails + actual }];
    }
    const order = isOrder(step) ? this.run.blotter.get(step.command.id) : undefined;
    if (!order) return [];
    const end = formatExpectation(describeOrder(this.run.market, order));
    return [...(this.facts.get(order.request.id) ?? []), { time: null, text: end }];
  }

  ofSymbol(symbol: string): Fact[] {
    const view = this.run.market.view(symbol);
    const halted = VENUES.filter((venue) => ['delayed', 'halted'].includes(view.phase(venue)));
    return [
      formatExpectation({ what: 'nbbo', symbol, ...view.nbbo }, this.unsaid),
      formatExpectation({ what: 'last', symbol, price: view.last }, this.unsaid),
      ...halted.map((venue) =>
        formatExpectation({ what: 'phase', venue, symbol, phase: view.phase(venue) }, this.unsaid),
      ),
    ].map((text) => ({ time: null, text }));
  }

  private hear(event: MarketEvent): void {
    const { time } = event;
    if (event.type === 'delayed') this.lastArrival = Math.max(this.lastArrival, event.arrives);
    else if (event.type === 'trade') {
      const text = formatExpectation(expectationOf(event)) + (event.suppressed ? ' suppressed' : '');
      for (const id of new Set([event.buyer.id, event.seller.id])) this.add(id, { time, text });
    } else if (event.type === 'rejected' || event.type === 'refused') {
      const text = `${event.type === 'refused' ? `${event.request} ` : ''}${event.type} ${event.rule}`;
      this.add(event.id, { time, text, why: reasonSentence(event.reason, this.language) });
    }
  }

  private add(id: string | null, fact: Fact): void {
    if (id !== null && !this.facts.get(id)?.push(fact)) this.facts.set(id, [fact]);
  }
}

function isOrder(step: Step): step is Step & { type: 'command'; command: { type: 'order' | 'cross' } } {
  return step.type === 'command' && (step.command.type === 'order' || step.command.type === 'cross');
}

function differenceOf(line: number | null, subject: () => string, [a, b]: Pair<readonly Fact[]>): Difference[] {
  const same = (field: 'text' | 'time'): boolean =>
    a.length === b.length && a.every((fact, at) => fact[field] === b[at]?.[field]);
  if (same('text') && same('time')) return [];
  const say = ({ time, text, why }: Fact): string =>
    `${time === null ? '' : `${formatTime(time)} `}${text}${why ? ` — ${why}` : ''}`;
  return [{ line, subject: subject(), outcomes: [a.map(say), b.map(say)], onlyInTime: same('text') }];
}

/** Runs a scenario under two sets of rules, and lists the orders, expectations and closing quotes that differ. */
export function compare(scenario: Scenario, rules: Pair<RulesChoice>, language: Language = 'en'): Comparison {
  const unsaid = {
    symbol: scenario.symbols.length === 1 ? scenario.symbols[0]?.name : undefined,
    broker: scenario.member,
  };
  const [a, b] = [
    new Outcome(underRules(scenario, rules[0]), unsaid, language),
    new Outcome(underRules(scenario, rules[1]), unsaid, language),
  ];
  const [first, second] = [a.run.market.setup.rules, b.run.market.setup.rules];
  const subjectOf = (step: Step): string =>
    step.type === 'command'
      ? formatCommand(step.command, unsaid)
      : step.type === 'expect'
        ? `expect ${formatExpectation(step.expectation, unsaid)}`
        : '';
  const orderLines = new Set(scenario.steps.filter(isOrder).map((step) => step.line));
  const differences = [
    ...scenario.steps.flatMap((step) =>
      differenceOf(step.line, () => subjectOf(step), [a.ofStep(step), b.ofStep(step)]),
    ),
    ...scenario.symbols.flatMap(({ name }) => differenceOf(null, () => name, [a.ofSymbol(name), b.ofSymbol(name)])),
  ];
  return {
    rules: [formatRules(first), formatRules(second)],
    switches: SWITCHES.filter((name) => first.switches[name] !== second.switches[name]).map((name) => ({
      name,
      on: [first.switches[name], second.switches[name]],
    })),
    orders: orderLines.size,
    differingOrders: differences.filter(({ line }) => line !== null && orderLines.has(line)).length,
    differences,
  };
}
