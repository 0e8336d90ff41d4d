import { isBefore, type Instant } from '../../shared/market/day.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { Time } from '../../shared/market/time.ts';
import type { Rewound } from '../../shared/protocol/clock.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import type { DayStore } from '../store/day-store.ts';
import { repeatsTrade } from './ids.ts';
import { Playback } from './playback.ts';

export type SeekTarget = { readonly time: Time } | { readonly order: string } | { readonly fill: number };

export interface StepOptions {
  readonly direction: 'forward' | 'back';
  readonly symbol?: string | undefined;
  readonly own?: boolean | undefined;
}

/** A cursor over the committed part of a day. The events that it gives are not yet masked. */
export class Rewind {
  private readonly store: DayStore;
  private playback: Playback;

  constructor(store: DayStore, target: SeekTarget | null = null) {
    this.store = store;
    const start = target ? this.find(target) : store.end;
    this.playback = new Playback(store, start).runTo(start);
  }

  get shown(): Playback {
    return this.playback;
  }

  seek(target: SeekTarget): Rewound {
    this.goTo(this.find(target));
    return this.result('time' in target ? [] : this.ownEvents());
  }

  /** Stays where it is if there is no such event. */
  step({ direction, symbol, own = false }: StepOptions): Rewound {
    const from = this.playback.instant;
    if (own) {
      const instant = this.store.instantBeside(from, direction, symbol ?? null);
      if (instant) this.goTo(instant);
      return this.result(instant ? this.ownEvents() : []);
    }
    const wanted = (event: MarketEvent): boolean => symbol === undefined || event.symbol === symbol;
    const found = direction === 'forward' ? this.next(wanted) : this.previous(wanted);
    this.goTo(found ?? from);
    return this.result(found?.events.filter(wanted) ?? []);
  }

  private find(target: SeekTarget): Instant {
    const { store } = this;
    if ('time' in target) return { time: Math.min(target.time, store.end.time), position: Infinity };
    const instant = 'order' in target ? store.instantOfOrder(target.order) : store.instantOfFill(target.fill);
    if (instant) return instant;
    throw 'order' in target
      ? new InputError(`you have no order ${target.order}`, `vous n’avez pas d’ordre ${target.order}`)
      : new InputError(`you have no fill ${target.fill}`, `vous n’avez pas d’exécution ${target.fill}`);
  }

  private goTo(target: Instant): void {
    const { store, playback } = this;
    const { time, position } = playback.instant;
    const ahead = time <= target.time && position <= target.position;
    const nearest = position >= (store.checkpointPosition(target) ?? 0);
    const current = playback.end.position === store.end.position;
    if (!(ahead && nearest && current)) this.playback = new Playback(store, target);
    this.playback.runTo(target);
  }

  private next(wanted: (event: MarketEvent) => boolean): Rewound | null {
    this.goTo(this.playback.instant);
    const { playback } = this;
    for (const step of playback.steps(this.store.end)) {
      const events = playback.run(step);
      if (events.some(wanted)) return { ...playback.instant, events };
    }
    return null;
  }

  /** The market cannot run backwards, so each stretch between checkpoints is searched forwards, the latest first. */
  private previous(wanted: (event: MarketEvent) => boolean): Rewound | null {
    const from = this.playback.instant;
    for (let limit = from; limit.position > 0 || limit.time > 0;) {
      const search = new Playback(this.store, { time: limit.time, position: limit.position - 1 });
      let found: Rewound | null = null;
      for (const step of search.steps(limit)) {
        const events = search.run(step);
        if (events.some(wanted) && isBefore(search.instant, from)) found = { ...search.instant, events };
      }
      if (found) return found;
      limit = search.origin;
    }
    return null;
  }

  private ownEvents(): MarketEvent[] {
    const { store } = this;
    const { time, position } = this.playback.instant;
    const rows = store.eventsBetween(
      store.lastEvent({ time: time - 1, position }),
      store.lastEvent({ time, position }),
    );
    return rows.filter((row) => !repeatsTrade(store, row)).map(({ event }) => event);
  }

  private result(events: readonly MarketEvent[]): Rewound {
    return { ...this.playback.instant, events };
  }
}
