import type { Instant } from '../../shared/market/day.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { Checkpoint } from '../../shared/market/record.ts';
import { ParentBook } from '../../shared/parents/book.ts';
import type { Parent } from '../../shared/parents/parent.ts';
import { ALGORITHMS_AGENT } from '../agents/algorithms/algorithms.ts';
import { Replay, type Step } from '../market/replay.ts';
import type { DayStore } from '../store/day-store.ts';
import { isOwnParty } from './ids.ts';
import { Tape, type SavedTape } from './tape.ts';

/** A replay of a stored day that also rebuilds the tape and the parent orders. */
export class Playback extends Replay {
  readonly tape: Tape;
  readonly parents: ParentBook;
  /** The checkpoint that it started from. */
  readonly checkpoint: Checkpoint | null;
  readonly origin: Instant;
  /** How far the day was saved when it started. */
  readonly end: Instant;
  private readonly store: DayStore;

  /** Starts at the latest checkpoint that is not after this instant. */
  constructor(store: DayStore, from: Instant) {
    const checkpoint = store.checkpointAt(from);
    super({ ...store.record, checkpointBefore: () => checkpoint }, { before: from.time });
    const state =
      checkpoint && (store.sessionAt(checkpoint.position) as { tape: SavedTape; [ALGORITHMS_AGENT]?: Parent[] });
    this.store = store;
    this.checkpoint = checkpoint;
    this.end = store.end;
    this.tape = new Tape(state?.tape);
    this.parents = new ParentBook(state?.[ALGORITHMS_AGENT]);
    this.origin = this.instant;
  }

  override run(step: Step): readonly MarketEvent[] {
    const events = super.run(step);
    for (const event of events) this.parents.hear(event);
    for (const event of events)
      if (event.type === 'trade')
        this.tape.add(event, this.market.view(event.symbol).boardLot, (party) => isOwnParty(this.store, party));
    return events;
  }
}
