import { isBefore, type Instant } from '../../shared/market/day.ts';
import type { Why } from '../../shared/protocol/why.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { finish, type Work } from '../../shared/work.ts';
import type { Session } from '../day/session.ts';
import { TimelineReplay } from '../explain/explain.ts';
import { orderNamed, replayDiffers, subjectIn, type Subject } from '../explain/subject.ts';
import { Timeline, type ExplainOptions } from '../explain/timeline.ts';
import type { Market } from '../market/market.ts';
import { MOST_TIMELINE_ENTRIES, REFRESH_MS } from './pace.ts';
import type { RecentEvents } from './recent-events.ts';

/** A long life is replayed in slices, so that orders are not kept waiting. */
const SLICE_MS = 8;

/** A timeline is replayed until it reaches the present, and then follows the session's own events. */
type Following =
  | { readonly by: 'nothing' }
  | { readonly by: 'search'; readonly search: Work<Subject>; readonly cursor: number }
  | { readonly by: 'replay'; readonly replayed: TimelineReplay; cursor: number; busy: boolean }
  | { readonly by: 'events'; readonly timeline: Timeline; cursor: number };

/** Keeps one order's timeline up to date with the instant that a session shows. */
export class WhyFeed {
  private readonly name: string;
  private id: string;
  private readonly options: ExplainOptions;
  private session: Session | null = null;
  private following: Following = { by: 'nothing' };
  private goal: Instant = { time: -1, position: -1 };
  private told: { readonly at: number; readonly order: Timeline['order'] } | null = null;
  private untold = false;
  private sent = '';

  constructor(id: string, options: ExplainOptions) {
    this.name = this.id = id;
    this.options = options;
  }

  poll(session: Session, recent: RecentEvents): Why | undefined {
    let why: Why | undefined;
    try {
      why = this.work(session, recent);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.following = { by: 'nothing' };
      why = { explanation: null, problem: error.text };
    }
    // The time of a working order's timeline moves on by itself, which is no news.
    const news =
      why && JSON.stringify(why.explanation ? { ...why, explanation: { ...why.explanation, asOf: 0 } } : why);
    if (news === undefined || news === this.sent) return undefined;
    this.sent = news;
    return why;
  }

  private work(session: Session, recent: RecentEvents): Why | undefined {
    const { instant, rewound, market } = session.shown;
    if (session.clock.jump) return undefined;
    const { following } = this;
    const moved = isBefore(this.goal, instant);
    const lost = following.by === 'events' && (rewound || !recent.has(following.cursor));
    // An id that was not found is looked for again only once it is known to be in use, since a search reads the whole day.
    const found = following.by === 'nothing' && moved && session.hasOrder(this.id);
    if (session !== this.session || isBefore(instant, this.goal) || lost || found) this.begin(session, recent);
    else if (following.by === 'replay' && !following.busy && moved) {
      if (!rewound && recent.has(following.cursor))
        this.following = { by: 'events', timeline: following.replayed.timeline, cursor: following.cursor };
      else {
        following.replayed.extend(session.record, (this.goal = instant));
        Object.assign(following, { cursor: rewound ? -1 : recent.end, busy: true });
      }
    }
    return this.proceed(session, recent, market, instant);
  }

  private proceed(session: Session, recent: RecentEvents, market: Market, instant: Instant): Why | undefined {
    const { following } = this;
    if (following.by === 'events') {
      const { timeline } = following;
      for (const { events, seen } of recent.since(following.cursor))
        timeline.hear(
          events.filter((event) => event.symbol === timeline.symbol),
          market,
          seen?.get(timeline.symbol),
        );
      // A client's record goes on with the clock alone.
      this.untold ||= following.cursor !== recent.end || (timeline.isImported && isBefore(this.goal, instant));
      following.cursor = recent.end;
      this.goal = instant;
      // At once when the order has changed; otherwise a few times a second, and once more when the market stops.
      const { told } = this;
      const due = !told || told.order !== timeline.order || (this.untold && performance.now() - told.at > REFRESH_MS);
      return due ? this.tell(session, timeline, market) : undefined;
    }
    const deadline = performance.now() + SLICE_MS;
    if (following.by === 'search') {
      let step = following.search.next();
      while (!step.done && performance.now() < deadline) step = following.search.next();
      if (!step.done) return undefined;
      this.following = { by: 'replay', replayed: new TimelineReplay(step.value), cursor: following.cursor, busy: true };
      return this.proceed(session, recent, market, instant);
    }
    if (following.by === 'nothing' || !following.busy) return undefined;
    following.busy = !following.replayed.proceed(() => performance.now() > deadline);
    return following.busy ? undefined : this.tell(session, following.replayed.timeline, following.replayed.market);
  }

  private tell(session: Session, timeline: Timeline, market: Market): Why {
    this.told = { at: performance.now(), order: timeline.order };
    this.untold = false;
    // `session.record` commits, and only an imported order is replayed as it is told.
    const { record } = timeline.isImported ? session : session.store;
    const explanation = timeline.tell(market, this.options, { record, until: this.goal });
    const omitted = Math.max(0, explanation.timeline.length - MOST_TIMELINE_ENTRIES);
    const stored = session.store.order(this.id, this.goal);
    return {
      explanation: { ...explanation, timeline: explanation.timeline.toSpliced(MOST_TIMELINE_ENTRIES / 2, omitted) },
      omitted,
      own: stored !== null,
      differs: replayDiffers(stored, timeline.order),
    };
  }

  private begin(session: Session, recent: RecentEvents): void {
    const { options } = this;
    const { instant, rewound, market } = session.shown;
    const { store } = session;
    const id = (this.id = orderNamed(store.record, this.name));
    this.session = session;
    this.goal = instant;
    this.told = null;
    const entered = store.instantOfOrder(id);
    if (entered && isBefore(instant, entered)) {
      throw new InputError(
        `Order ${id} had not been sent yet at this time.`,
        `L’ordre ${id} n’avait pas encore été envoyé à cette heure.`,
      );
    }
    if (!entered && !options.xray) {
      throw new InputError(
        `You have no order ${id}. Turn on X-ray to follow another broker’s order.`,
        `Vous n’avez pas d’ordre ${id}. Activez les rayons X pour suivre l’ordre d’un autre courtier.`,
      );
    }
    // The X-ray tells of hidden orders as they stood at each step, which only a replay can see.
    const entry = rewound || options.xray ? null : recent.entryOf(id);
    // Only a replay needs the crowd's latest inputs to be committed.
    const search = subjectIn(entry === null ? session.record : store.record, store, id, instant);
    this.following =
      entry === null
        ? { by: 'search', search, cursor: rewound ? -1 : recent.end }
        : { by: 'events', timeline: new Timeline(finish(search), market), cursor: entry };
  }
}
