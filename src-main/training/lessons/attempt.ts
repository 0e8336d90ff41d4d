import { setupOf } from '../../../shared/language/scenario.ts';
import type { Lesson } from '../../../shared/lessons/lesson.ts';
import { isFromOutside, type Command, type Input } from '../../../shared/market/commands.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import { hasMakerProgram } from '../../../shared/market/venues.ts';
import { Market } from '../../market/market.ts';
import { stopsOf } from './script.ts';

/** The learner's displayed orders on Alpha in the lesson's first symbol, from this time on. */
export interface OwnQuote {
  readonly time: Time;
  readonly orders: readonly { readonly buying: boolean; readonly price: Price; readonly shown: number }[];
}

/** One finished try at a lesson, played again from its inputs. What happens after the lesson's end is left out. */
export class Attempt {
  readonly lesson: Lesson;
  readonly market: Market;
  /** The learner's commands. */
  readonly sent: Command[] = [];
  readonly events: MarketEvent[] = [];
  /** From the first task on. */
  readonly quotes: OwnQuote[] = [];

  constructor(lesson: Lesson, inputs: Iterable<Input>) {
    this.lesson = lesson;
    this.market = new Market(setupOf(lesson.scenario));
    const { tasks, end } = stopsOf(lesson);
    const first = tasks[0] ?? end;
    const hear = (events: readonly MarketEvent[]): void => {
      this.events.push(...events);
      if (this.market.time >= first) this.noteQuote();
    };
    const runTo = (time: Time): void => {
      const { market } = this;
      while (market.time < time)
        hear(market.advanceTo(Math.min(market.nextDue, time, market.time < first ? first : time)));
    };
    for (const input of inputs) {
      if (input.time > end || (input.time === end && isFromOutside(input))) break;
      runTo(input.time);
      if (isFromOutside(input)) this.sent.push(input.command);
      hear(this.market.submit(input.command));
    }
    runTo(end);
  }

  private noteQuote(): void {
    this.quotes.push(ownQuote(this.market, this.lesson.scenario));
  }
}

export function ownQuote(market: Market, { member, symbols }: Lesson['scenario']): OwnQuote {
  const orders = market
    .workingOrders(symbols[0]?.name ?? '', ({ broker }) => broker === member)
    .flatMap(({ request, parts }) =>
      parts.flatMap(({ venue, place, price, shown }) =>
        hasMakerProgram(venue) && place === 'lit' && price !== null && request.type === 'order'
          ? [{ buying: request.side === 'buy', price, shown }]
          : [],
      ),
    );
  return { time: market.time, orders };
}
