import type { ParentBook } from '../../shared/parents/book.ts';
import type { Parent } from '../../shared/parents/parent.ts';
import type { Why } from '../../shared/protocol/why.ts';
import { figuresIn } from '../agents/algorithms/figures.ts';
import type { Session } from '../day/session.ts';
import { ParentStory, replayParent } from '../explain/parent-story.ts';
import type { ExplainOptions } from '../explain/timeline.ts';

const REFRESH_MS = 400;
const MOST_ENTRIES = 300;

/** Keeps a parent's story up to date. The member's own is read from its stored events, and needs no replay. */
export class ParentWhy {
  private readonly options: ExplainOptions;
  private reading: { readonly book: ParentBook; readonly story: ParentStory; cursor: number } | null = null;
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
    const { store } = session;
    const { instant, market } = session.shown;
    const { id, symbol } = parent.request;
    const of = JSON.stringify([session.day.id, instant]);
    if (session.clock.jump || of === this.toldOf || performance.now() - this.toldAt < REFRESH_MS) return undefined;
    const own = store.isOwn(id);
    const story = own
      ? this.read(session, id)
      : replayParent(session.record, { id, symbol, entered: parent.entered }, instant).story;
    this.toldAt = performance.now();
    this.toldOf = of;
    return {
      explanation: story.tell(figuresIn(market, parent), instant.time, this.options.language, MOST_ENTRIES),
      omitted: Math.max(0, story.length - MOST_ENTRIES),
      own,
      differs: false,
    };
  }

  private read(session: Session, id: string): ParentStory {
    const { store } = session;
    const { parents: book, instant } = session.shown;
    if (this.reading?.book !== book) {
      const { time, position } = store.instantOfOrder(id) ?? instant;
      this.reading = { book, story: new ParentStory(id), cursor: store.lastEvent({ time, position: position - 1 }) };
    }
    const { reading } = this;
    const last = store.lastEvent(instant);
    for (const { event, orderId } of store.eventsBetween(reading.cursor, last)) reading.story.hear(event, orderId);
    reading.cursor = last;
    return reading.story;
  }
}
