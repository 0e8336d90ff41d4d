import { LAST_INSTANT, type Time } from '../../../shared/market/time.ts';

/** Later than any day. Infinity would not survive JSON. */
export const NEVER: Time = LAST_INSTANT + 1;

/** When each of several traders or symbols next acts. The busy ones stay at the front, so a turn reads few of them. */
export class Alarms {
  earliest: Time = NEVER;
  /** Each alarm's time and then its number, the earliest first. */
  private readonly queue: number[] = [];

  /** Returns the new alarm's number. They count from zero. */
  add(): number {
    const alarm = this.queue.length / 2;
    this.queue.push(NEVER, alarm);
    return alarm;
  }

  set(alarm: number, time: Time): void {
    const { queue } = this;
    let at = 0;
    while (at < queue.length && queue[at + 1] !== alarm) at += 2;
    for (; at > 0 && this.timeAt(at - 2) > time; at -= 2) this.move(at - 2, at);
    for (; this.timeAt(at + 2) < time; at += 2) this.move(at + 2, at);
    queue[at] = time;
    queue[at + 1] = alarm;
    this.earliest = this.timeAt(0);
  }

  /** The lowest number from this one up whose alarm is due; -1 if there is none. */
  nextDue(from: number, now: Time): number {
    let next = -1;
    for (let at = 0; at < this.queue.length && this.timeAt(at) <= now; at += 2) {
      const alarm = this.queue[at + 1] ?? -1;
      if (alarm >= from && (next < 0 || alarm < next)) next = alarm;
    }
    return next;
  }

  private timeAt(at: number): Time {
    return at < this.queue.length ? (this.queue[at] ?? NEVER) : NEVER;
  }

  private move(from: number, to: number): void {
    const { queue } = this;
    queue[to] = queue[from] ?? NEVER;
    queue[to + 1] = queue[from + 1] ?? -1;
  }
}
