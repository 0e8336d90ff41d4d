import type { OrderState } from '../../shared/accounts/blotter.ts';
import type { Instant } from '../../shared/market/day.ts';
import { isWorking } from '../../shared/market/orders.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import type { Explanation } from '../../shared/protocol/explanation.ts';
import type { Market } from '../market/market.ts';
import type { Replay } from '../market/replay.ts';
import { Story, type Telling } from './story.ts';
import { replayOf, type Subject } from './subject.ts';

/** How long after an order is finished a late amendment or cancel is still looked for. */
const AFTERMATH_MS = 10 * 60_000;

/** Follows an order by replaying its symbol, in as many goes as its user wants. */
export class Inquiry {
  readonly story: Story;
  private readonly replay: Replay;
  private until: Instant;
  private over = false;

  constructor(subject: Subject) {
    this.replay = replayOf(subject);
    this.until = subject.until;
    this.story = new Story(subject, this.replay.market);
  }

  get market(): Market {
    return this.replay.market;
  }

  get order(): OrderState | undefined {
    return this.story.order;
  }

  /** Returns false if `stop` cut it short. */
  proceed(stop: () => boolean = () => false): boolean {
    const { replay, story } = this;
    if (this.over) return true;
    for (const step of replay.steps(this.until)) {
      const { order } = story;
      this.over = order !== undefined && !isWorking(order.status) && step.time > order.updated + AFTERMATH_MS;
      if (this.over) return true;
      if (stop()) return false;
      story.hear(replay.run(step), replay.market);
    }
    replay.runTo(this.until);
    return true;
  }

  extend(record: DayRecord, until: Instant): void {
    if (this.over) return;
    this.replay.readFrom(record, Math.min(this.replay.position, this.until.position));
    this.until = until;
  }

  tell(telling: Telling): Explanation {
    return this.story.tell(this.replay.market, telling);
  }
}

export function explain(subject: Subject, telling: Telling): Explanation {
  const inquiry = new Inquiry(subject);
  inquiry.proceed();
  return inquiry.tell(telling);
}
