import type { Command } from '../../../shared/market/commands.ts';
import type { DayKind } from '../../../shared/market/day.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import type { MarketSetup } from '../../../shared/market/setup.ts';
import type { Standing } from '../../../shared/market/standing.ts';
import type { Time } from '../../../shared/market/time.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import type { SymbolView } from '../../market/symbol-view.ts';
import { DayPlan } from './day-plan.ts';
import { crowdId } from './order-ids.ts';
import { NEVER } from './participant.ts';
import type { Day } from './pit.ts';
import { SymbolCrowd, type SavedSymbolCrowd } from './symbol-crowd.ts';

/** Goes up whenever the roster, or what a participant remembers, changes. */
export const CROWD_FORMAT = 2;

export interface CrowdOptions {
  readonly setup: MarketSetup;
  readonly kind: DayKind;
  /** No participant uses this broker number. */
  readonly memberBroker: number;
  readonly view: (symbol: string) => SymbolView;
  /** When a new crowd comes in, at the prices that it finds there. Midnight by default. */
  readonly start?: Time;
  /** Multiplies the rate of everything that the crowd does, but not how far prices move. 1 by default. */
  readonly activity?: number;
}

/** Plain JSON. */
export interface SavedCrowd {
  readonly format: number;
  readonly serial: number;
  readonly symbols: readonly SavedSymbolCrowd[];
}

/** Submits a command to the market at the current time, and returns its events. */
export type Send = (command: Command) => readonly MarketEvent[];

/**
 * Everyone in the market but the member. What it does depends only on its options and on what it hears, so long as
 * the clock stops at every `nextDue`, its own and the market's, as `runCrowd` does.
 */
export class Crowd {
  private due: Time = NEVER;
  private serial: number;
  private send: Send | null = null;
  private readonly crowds: readonly SymbolCrowd[];
  private readonly bySymbol = new Map<string, SymbolCrowd>();

  /** With `saved`, and the options that it had then, the crowd goes on exactly where it was. */
  constructor({ setup, kind, memberBroker, view, start = 0, activity = 1 }: CrowdOptions, saved?: SavedCrowd) {
    if (saved && saved.format !== CROWD_FORMAT) {
      throw new InputError(
        `the crowd was saved in format ${saved.format}; this version reads format ${CROWD_FORMAT}`,
        `la foule a été enregistrée au format ${saved.format}; cette version lit le format ${CROWD_FORMAT}`,
      );
    }
    this.serial = saved?.serial ?? 0;
    const day: Day = {
      setup,
      plan: new DayPlan(setup, kind),
      start,
      activity,
      memberBroker,
      nextId: () => crowdId(++this.serial),
      send: (command) => {
        if (this.send) this.dispatch(this.send(command));
      },
    };
    this.crowds = setup.symbols.map(({ name }, index) => {
      const crowd = new SymbolCrowd(day, view(name), saved?.symbols[index]);
      this.bySymbol.set(name, crowd);
      this.due = Math.min(this.due, crowd.due);
      return crowd;
    });
  }

  /** When someone next acts; Infinity once the day is over. What the crowd hears can bring it forward. */
  get nextDue(): Time {
    return this.due === NEVER ? Infinity : this.due;
  }

  /** Lets everyone who is due act. The market's clock must stand at `now`. */
  act(now: Time, send: Send): void {
    this.send = send;
    try {
      let due = NEVER;
      for (const crowd of this.crowds) {
        if (crowd.due <= now) crowd.act(now);
        if (crowd.due < due) due = crowd.due;
      }
      this.due = due;
    } finally {
      this.send = null;
    }
  }

  /** Takes the events of the clock and of others' commands. Those that `send` returns are heard already, and ignored here. */
  hear(events: readonly MarketEvent[]): void {
    if (this.send === null) this.dispatch(events);
  }

  /** Makes a new crowd the owner of an earlier one's working orders, and numbers its own orders after `serial`. */
  takeOver(orders: readonly Standing[], serial: number): void {
    this.serial = serial;
    for (const order of orders) this.bySymbol.get(order.request.symbol)?.takeOver(order);
  }

  save(): SavedCrowd {
    return { format: CROWD_FORMAT, serial: this.serial, symbols: this.crowds.map((crowd) => crowd.save()) };
  }

  private dispatch(events: readonly MarketEvent[]): void {
    for (const event of events) {
      // Half of all events only acknowledge an order, which tells its sender nothing new.
      if (event.type === 'accepted' || event.type === 'booked') continue;
      const crowd = this.bySymbol.get(event.symbol);
      if (!crowd) continue;
      crowd.hear(event);
      if (crowd.due < this.due) this.due = crowd.due;
    }
  }
}
