import { isWorking } from '../../shared/market/orders.ts';
import type { Time } from '../../shared/market/time.ts';
import type { Parent } from '../../shared/parents/parent.ts';
import type { Why } from '../../shared/protocol/why.ts';
import { figuresIn } from '../agents/algorithms/figures.ts';
import type { Session } from '../day/session.ts';
import { ParentStory, replayParent } from '../explain/parent-story.ts';
import type { ExplainOptions } from '../explain/timeline.ts';
import type { DayStore } from '../store/day-store.ts';
import type { MemberEvent } from '../store/member-rows.ts';
import { EVENTS_A_FRAME, MOST_TIMELINE_ENTRIES, REFRESH_MS } from './pace.ts';

/** The stored events of one of the member's parents and of its children. Each is read once, however the screen moves. */
class ParentEvents {
  readonly events: MemberEvent[] = [];
  /** The number and the time of the last event that was looked at. */
  read: number;
  readTime: Time = 0;
  private readonly store: DayStore;
  private readonly id: string;
  private readonly ids: Set<string | null>;

  constructor(store: DayStore, id: string) {
    this.store = store;
    this.id = id;
    this.ids = new Set([id]);
    this.read = store.firstEventOf(id) - 1;
  }

  readTowards(last: number): void {
    for (const row of this.store.eventsBetween(this.read, Math.min(last, this.read + EVENTS_A_FRAME))) {
      const { number, time, orderId, event } = row;
      if ((event.type === 'accepted' || event.type === 'rejected') && event.request.parent === this.id)
        this.ids.add(orderId);
      if (this.ids.has(orderId)) this.events.push(row);
      [this.read, this.readTime] = [number, time];
    }
  }
}

const byStore = new WeakMap<DayStore, Map<string, ParentEvents>>();

/** Keeps a parent's story up to date. The member's own is read from its stored events, and needs no replay. */
export class ParentWhy {
  private readonly options: ExplainOptions;
  private toldAt = -Infinity;
  private toldOf = '';

  constructor(options: ExplainOptions) {
    this.options = options;
  }

  /** Whether the member may be told of it. */
  mayTell({ store }: Session, { request }: Parent): boolean {
    return this.options.xray || store.isOwn(request.id);
  }

  poll(session: Session, parent: Parent): Why | undefined {
    if (session.clock.jump) return undefined;
    const { instant, market } = session.shown;
    const { id, symbol } = parent.request;
    const own = session.store.isOwn(id);
    const events = own ? ownEvents(session, parent) : [];
    const of = JSON.stringify([session.day.id, instant, events?.length]);
    if (!events || of === this.toldOf || performance.now() - this.toldAt < REFRESH_MS) return undefined;
    const story = own
      ? new ParentStory(id)
      : replayParent(session.record, { id, symbol, entered: parent.entered }, instant).story;
    for (const { event, orderId } of events) story.hear(event, orderId);
    this.toldAt = performance.now();
    this.toldOf = of;
    return {
      explanation: story.tell(figuresIn(market, parent), instant.time, this.options.language, MOST_TIMELINE_ENTRIES),
      omitted: Math.max(0, story.length - MOST_TIMELINE_ENTRIES),
      own,
      differs: false,
    };
  }
}

/** Null until enough has been read. A finished parent need not wait for the rest, which can hold only late refusals. */
function ownEvents({ store, shown }: Session, { request: { id }, status, updated }: Parent): MemberEvent[] | null {
  const parents = byStore.get(store) ?? new Map<string, ParentEvents>();
  const found = parents.get(id) ?? new ParentEvents(store, id);
  byStore.set(store, parents.set(id, found));
  const last = store.lastEvent(shown.instant);
  found.readTowards(last);
  const enough = found.read >= last || (!isWorking(status) && found.readTime > updated);
  return enough ? found.events.filter(({ number }) => number <= last) : null;
}
