import type { OrderState } from '../../shared/accounts/blotter.ts';
import type { Instant } from '../../shared/market/day.ts';
import { isWorking } from '../../shared/market/orders.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import type { Explanation } from '../../shared/protocol/explanation.ts';
import type { Market } from '../market/market.ts';
import { Walk, type Subject } from './life.ts';
import { Story, type Telling } from './story.ts';

/** How long after an order is finished a late amendment or cancel is still looked for. */
const AFTERMATH_MS = 10 * 60_000;

/** Follows an order by replaying its symbol, in as many goes as its user wants. */
export class Inquiry {
  readonly story: Story;
  private readonly walk: Walk;
  private over = false;

  constructor(subject: Subject) {
    this.walk = new Walk(subject);
    this.story = new Story(subject, this.walk.market);
  }

  get market(): Market {
    return this.walk.market;
  }

  get order(): OrderState | undefined {
    return this.story.order;
  }

  /** Returns false if `stop` cut it short. */
  proceed(stop: () => boolean = () => false): boolean {
    const { walk, story } = this;
    for (let beat = this.over ? null : walk.next; beat; beat = walk.next) {
      const { order } = story;
      this.over = order !== undefined && !isWorking(order.status) && beat.time > order.updated + AFTERMATH_MS;
      if (this.over) break;
      if (stop()) return false;
      story.hear(walk.run(beat), walk.market);
    }
    if (!this.over) walk.finish();
    return true;
  }

  extend(record: DayRecord, until: Instant): void {
    if (!this.over) this.walk.extend(record, until);
  }

  tell(telling: Telling): Explanation {
    return this.story.tell(this.walk.market, telling);
  }
}

export function explain(subject: Subject, telling: Telling): Explanation {
  const inquiry = new Inquiry(subject);
  inquiry.proceed();
  return inquiry.tell(telling);
}
