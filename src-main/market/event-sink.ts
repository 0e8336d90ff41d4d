import type { MarketEvent } from '../../shared/market/events.ts';

export const NO_EVENTS: readonly MarketEvent[] = [];

/** Where the events of the command in hand collect. */
export class EventSink {
  count = 0;
  /** Most commands have one or two events, and a `push` would make room for seventeen. */
  private first: MarketEvent | null = null;
  private events: MarketEvent[] | null = null;

  add(event: MarketEvent): void {
    const { first, events } = this;
    this.count++;
    if (events) events.push(event);
    else if (first) this.events = [first, event];
    else this.first = event;
  }

  take(): readonly MarketEvent[] {
    const { first, events } = this;
    this.count = 0;
    this.first = this.events = null;
    return events ?? (first ? [first] : NO_EVENTS);
  }
}
