import { LAST_INSTANT, type Time } from '../../../shared/market/time.ts';

/** Later than any day. Infinity would not survive JSON. */
export const NEVER: Time = LAST_INSTANT + 1;

/** When each of several traders or symbols next acts. The times lie side by side, since every turn searches them. */
export class Alarms {
  private readonly times: Time[] = [];
  /** Null once the earliest may have been put off. */
  private known: Time | null = NEVER;

  get earliest(): Time {
    if (this.known !== null) return this.known;
    let earliest = NEVER;
    for (const time of this.times) earliest = Math.min(earliest, time);
    return (this.known = earliest);
  }

  /** Returns the new alarm's number. They count from zero. */
  add(): number {
    return this.times.push(NEVER) - 1;
  }

  get(alarm: number): Time {
    return this.times[alarm] ?? NEVER;
  }

  set(alarm: number, time: Time): void {
    if (this.known !== null && time <= this.known) this.known = time;
    else if (this.get(alarm) === this.known) this.known = null;
    this.times[alarm] = time;
  }

  /** The first alarm from this one on that is due; -1 if none is. */
  nextDue(from: number, now: Time): number {
    const { times } = this;
    if (this.earliest > now) return -1;
    for (let alarm = from; alarm < times.length; alarm++) if ((times[alarm] ?? NEVER) <= now) return alarm;
    return -1;
  }
}
