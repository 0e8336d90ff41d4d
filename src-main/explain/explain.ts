import type { OrderState } from '../../shared/accounts/blotter.ts';
import type { Instant } from '../../shared/market/day.ts';
import { isWorking } from '../../shared/market/orders.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import type { Explanation } from '../../shared/protocol/explanation.ts';
import type { Language } from '../../shared/wording/bilingual.ts';
import { replyFor } from '../../shared/wording/reply.ts';
import { Voice } from '../../shared/wording/voice.ts';
import { finish, STEPS_BETWEEN_PAUSES, type Work } from '../../shared/work.ts';
import type { Market } from '../market/market.ts';
import type { Replay } from '../market/replay.ts';
import { replayOf, type Subject } from './subject.ts';
import { Timeline, type ExplainOptions } from './timeline.ts';

/** How long after an order is finished a late amendment or cancel is still looked for. */
const LATE_REQUEST_MS = 10 * 60_000;

/** Follows an order by replaying its symbol, and can be paused and resumed. */
export class TimelineReplay {
  readonly timeline: Timeline;
  private readonly replay: Replay;
  private record: DayRecord;
  private until: Instant;
  private over = false;

  constructor(subject: Subject) {
    this.replay = replayOf(subject);
    this.record = subject.record;
    this.until = subject.until;
    this.timeline = new Timeline(subject, this.replay.market);
  }

  get market(): Market {
    return this.replay.market;
  }

  get order(): OrderState | undefined {
    return this.timeline.order;
  }

  /** Returns false if `stop` cut it short. */
  proceed(stop: () => boolean = () => false): boolean {
    const { replay, timeline } = this;
    if (this.over) return true;
    for (const step of replay.steps(this.until)) {
      const { order } = timeline;
      this.over = order !== undefined && !isWorking(order.status) && step.time > order.updated + LATE_REQUEST_MS;
      if (this.over) return true;
      if (stop()) return false;
      timeline.hear(replay.run(step), replay.market);
    }
    replay.runTo(this.until);
    return true;
  }

  /** Goes on in a day that has since run further. */
  extend(record: DayRecord, until: Instant): void {
    if (!this.over) this.replay.readFrom(record, Math.min(this.replay.position, this.until.position));
    this.record = record;
    this.until = until;
  }

  tell(options: ExplainOptions): Explanation {
    return this.timeline.tell(this.replay.market, options, { record: this.record, until: this.until });
  }
}

/** Follows an order as far as its subject asks. */
export function* replayed(subject: Subject): Work<TimelineReplay> {
  const replay = new TimelineReplay(subject);
  let steps = 0;
  while (!replay.proceed(() => ++steps % STEPS_BETWEEN_PAUSES === 0)) yield;
  return replay;
}

/** A short letter to the client, which tells of no other member's hidden order. */
export function* replyTo(subject: Subject, language: Language): Work<string> {
  return replyFor((yield* replayed(subject)).tell({ language, xray: false, forClient: true }), new Voice(language));
}

export function explain(subject: Subject, options: ExplainOptions): Explanation {
  return finish(replayed(subject)).tell(options);
}
