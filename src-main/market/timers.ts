import TinyQueue from 'tinyqueue';
import type { Amend, Cancel } from '../../shared/market/commands.ts';
import type { Lot } from '../../shared/market/lots.ts';
import type { Time } from '../../shared/market/time.ts';
import type { ListingMarket } from '../../shared/market/venues.ts';

export type Task =
  | { readonly kind: 'expiry'; readonly id: string }
  | { readonly kind: 'bell' | 'signal' | 'reopen' | 'imbalance' }
  /** With no venue, Alpha's opening is checked. */
  | { readonly kind: 'recheck'; readonly venue?: ListingMarket }
  /** On a `visit`, a routed part only takes what it can, and goes back to the router. */
  | { readonly kind: 'arrival'; readonly id: string; readonly lot: Lot; readonly visit?: true }
  | { readonly kind: 'request'; readonly command: Amend | Cancel };

export interface Timer {
  readonly time: Time;
  readonly sequence: number;
  readonly task: Task;
}

// A window excludes its end, so at one instant what ends goes before what arrives.
const RANK: Readonly<Record<Task['kind'], number>> = {
  expiry: 0,
  bell: 1,
  signal: 2,
  recheck: 3,
  reopen: 3,
  arrival: 4,
  request: 4,
  imbalance: 5,
};

function compare(a: Timer, b: Timer): number {
  return a.time - b.time || RANK[a.task.kind] - RANK[b.task.kind] || a.sequence - b.sequence;
}

/** What one symbol has scheduled. Tasks are plain data, so that a snapshot can hold them. */
export class Timers {
  /** The time of the next; Infinity if there is none. */
  due: Time = Infinity;
  private queue = new TinyQueue<Timer>([], compare);

  get next(): Timer | undefined {
    return this.queue.peek();
  }

  add(timer: Timer): void {
    this.queue.push(timer);
    this.due = Math.min(this.due, timer.time);
  }

  takeDue(time: Time): Timer | undefined {
    if (this.due > time) return undefined;
    const timer = this.queue.pop();
    this.due = this.next?.time ?? Infinity;
    return timer;
  }

  save(): Timer[] {
    return this.queue.data.toSorted(compare);
  }

  load(timers: readonly Timer[]): void {
    this.queue = new TinyQueue([...timers], compare);
    this.due = this.next?.time ?? Infinity;
  }
}
