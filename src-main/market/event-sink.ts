import type { MarketEvent } from '../../shared/market/events.ts';

export const NO_EVENTS: readonly MarketEvent[] = [];

/** Where the events of the command in hand collect. */
export class EventSink {
  private events: MarketEvent[] | null = null;

  get count(): number {
    return this.events?.length ?? 0;
  }

  /** Most commands have one or two events, and a `push` would make room for seventeen. */
  add(event: MarketEvent): void {
    const { events } = this;
    if (!events) this.events = [event];
    else if (events.length === 1 && events[0]) this.events = [events[0], event];
    else events.push(event);
  }

  take(): readonly MarketEvent[] {
    const { events } = this;
    this.events = null;
    return events ?? NO_EVENTS;
  }
}
