import type { Instant } from '../../shared/market/day.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { Checkpoint } from '../../shared/market/record.ts';
import type { Time } from '../../shared/market/time.ts';
import type { Market } from '../market/market.ts';
import { Replay } from '../market/replay.ts';
import type { DayStore } from '../store/day-store.ts';
import { isOwnParty } from './ids.ts';
import { Tape, type SavedTape } from './tape.ts';

/** What a checkpoint holds beside the market. */
export interface SessionState {
  readonly tape: SavedTape;
  readonly crowd: unknown;
}

export function isBefore(a: Instant, b: Instant): boolean {
  return a.position === b.position ? a.time < b.time : a.position < b.position;
}

/** A stored day being run again from a checkpoint, with its tape. It only goes forward. */
export class Playback {
  readonly tape: Tape;
  /** The checkpoint that it started from, and the crowd's state there. */
  readonly checkpoint: Checkpoint | null;
  readonly origin: Instant;
  readonly crowdState: unknown;
  /** How far the day was saved when it started. */
  readonly end: Instant;
  private readonly store: DayStore;
  private readonly replay: Replay;

  /** Starts at the latest checkpoint that is not after this instant. */
  constructor(store: DayStore, from: Instant) {
    const checkpoint = store.checkpointAt(from);
    const state = checkpoint && (store.sessionAt(checkpoint.position) as SessionState);
    this.store = store;
    this.checkpoint = checkpoint;
    this.end = store.end;
    this.tape = new Tape(state?.tape);
    this.crowdState = state?.crowd ?? null;
    this.replay = new Replay({ ...store.record, checkpointBefore: () => checkpoint }, { before: from.time });
    this.origin = this.instant;
  }

  get market(): Market {
    return this.replay.market;
  }

  get instant(): Instant {
    return { time: this.market.time, position: this.replay.position };
  }

  /** With an infinite position, it runs every input up to and including the time. */
  runTo({ time, position }: Instant): this {
    const { replay, hear } = this;
    while (replay.next && replay.position < position && replay.next.time <= time) replay.step(hear);
    this.advanceTo(time);
    return this;
  }

  /** Runs the next input, or what the clock brings before it. Null once that would pass `limit`. */
  step(limit = this.end): MarketEvent[] | null {
    const { replay, market } = this;
    const input = replay.position < limit.position ? replay.next : null;
    if (market.nextDue <= (input?.time ?? limit.time)) return [...this.advanceTo(market.nextDue)];
    if (!input) return null;
    const events: MarketEvent[] = [];
    this.replay.step((event) => events.push(event));
    events.forEach(this.hear);
    return events;
  }

  private advanceTo(time: Time): readonly MarketEvent[] {
    const events = this.market.advanceTo(Math.max(time, this.market.time));
    events.forEach(this.hear);
    return events;
  }

  private readonly hear = (event: MarketEvent): void => {
    if (event.type === 'trade')
      this.tape.add(event, this.market.view(event.symbol).boardLot, (party) => isOwnParty(this.store, party));
  };
}
