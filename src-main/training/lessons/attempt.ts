import { formatCommand } from '../../../shared/language/format.ts';
import type { Lesson } from '../../../shared/lessons/lesson.ts';
import type { Command, Input } from '../../../shared/market/commands.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Market } from '../../market/market.ts';
import { ScenarioRun } from '../../scenario/run.ts';

/** The learner's displayed orders on Alpha in the lesson's first symbol, from this time on. */
export interface OwnQuote {
  readonly time: Time;
  readonly orders: readonly { readonly buying: boolean; readonly price: Price; readonly shown: number }[];
}

/**
 * One try at a lesson. It sends the prepared orders as the clock reaches them, so the learner may move on with the
 * panel's button or with the clock. Whoever owns the market tells `hear` of every event.
 */
export class Attempt {
  readonly lesson: Lesson;
  readonly script: ScenarioRun;
  readonly events: MarketEvent[] = [];
  readonly quotes: OwnQuote[] = [];
  /** How many tasks have been set. */
  turn = 0;
  /** What happens in the market after this is not graded. */
  over = false;
  private readonly prepared: Input[] = [];
  private readonly renamed = new Map<string, string>();

  constructor(lesson: Lesson, market: Market, submit: (command: Command) => void) {
    this.lesson = lesson;
    const send = (written: Command): void => {
      const command = this.withFreeId(written);
      this.prepared.push({ time: market.time, command });
      submit(command);
    };
    this.script = new ScenarioRun(lesson.scenario, {}, { market, submit: send, advanceTo: () => undefined });
  }

  get market(): Market {
    return this.script.market;
  }

  get nextDue(): Time {
    const { next } = this.script;
    return next === null ? Infinity : next.type === 'clock' ? next.time : this.market.time;
  }

  /** When the next task is set, or else when the lesson ends. */
  get nextStop(): Time {
    const before = this.lesson.tasks[this.turn]?.line ?? Infinity;
    const last = this.lesson.scenario.steps.findLast(({ type, line }) => type === 'clock' && line < before);
    return Math.max(last?.type === 'clock' ? last.time : 0, this.market.time);
  }

  /** Runs what is due, and says whether the clock should now wait for the learner. */
  run(): boolean {
    while (this.nextDue <= this.market.time) this.script.step();
    this.over = this.script.next === null;
    const reached = this.lesson.tasks.filter(({ line }) => line < (this.script.next?.line ?? Infinity)).length;
    const stop = reached > this.turn || this.over;
    this.turn = reached;
    if (stop) this.noteQuote();
    return stop;
  }

  hear(events: readonly MarketEvent[]): void {
    if (this.over) return;
    this.script.hear(events);
    this.events.push(...events);
    if (this.turn > 0) this.noteQuote();
  }

  /** Of all that the market was sent, what the lesson itself did not send. */
  learnersAmong(inputs: Iterable<Input>): Input[] {
    let matched = 0;
    return [...inputs].flatMap(({ time, command }) => {
      const own = this.prepared[matched];
      if (own?.time !== time || formatCommand(own.command) !== formatCommand(command)) return [{ time, command }];
      matched++;
      return [];
    });
  }

  /** The learner may have taken an id that a prepared order was to have. */
  private withFreeId(command: Command): Command {
    if (!('id' in command)) return command;
    if (command.type === 'order' || command.type === 'cross') {
      let { id } = command;
      for (let count = 1; this.script.blotter.get(id); count++) id = `prepared${count}`;
      this.renamed.set(command.id, id);
    }
    return { ...command, id: this.renamed.get(command.id) ?? command.id };
  }

  private noteQuote(): void {
    const { member, symbols } = this.lesson.scenario;
    const orders = this.market
      .workingOrders(symbols[0]?.name ?? '', ({ broker }) => broker === member)
      .flatMap(({ request, parts }) =>
        parts.flatMap(({ venue, place, price, shown }) =>
          venue === 'alpha' && place === 'lit' && price !== null && request.type === 'order'
            ? [{ buying: request.side === 'buy', price, shown }]
            : [],
        ),
      );
    this.quotes.push({ time: this.market.time, orders });
  }
}
