import type { Input } from '../../shared/market/commands.ts';
import type { Instant } from '../../shared/market/day.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { OrderRequest } from '../../shared/market/orders.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import { formatShortTime, type Time } from '../../shared/market/time.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { finish, STEPS_BETWEEN_PAUSES, type Work } from '../../shared/work.ts';
import type { Market } from '../market/market.ts';
import { Replay } from '../market/replay.ts';

/** An order of a recorded day, and how far to follow it. */
export interface Subject {
  readonly record: DayRecord;
  readonly request: OrderRequest;
  readonly entered: Time;
  readonly until: Instant;
}

export function endOf(record: DayRecord): Instant {
  return { time: record.end, position: Infinity };
}

/** Searches the day's inputs for an order. */
export function* searchFor(record: DayRecord, id: string, end = endOf(record)): Work<Subject> {
  let position = 0;
  for (const { time, command } of record.inputs(0)) {
    if (position++ >= end.position || time > end.time) break;
    if (position % (10 * STEPS_BETWEEN_PAUSES) === 0) yield;
    if ((command.type === 'order' || command.type === 'cross') && command.id === id)
      return { record, request: command, entered: time, until: end };
  }
  const by = end.time < record.end ? formatShortTime(end.time) : '';
  throw new InputError(
    `there is no order "${id}"${by && ` by ${by}`} (ids are case-sensitive)`,
    `il n’y a pas d’ordre « ${id} »${by && ` à ${by}`} (la casse compte dans un identifiant)`,
  );
}

export function findSubject(record: DayRecord, id: string, { until }: { until?: Instant } = {}): Subject {
  return finish(searchFor(record, id, until));
}

/** One thing that happens in a symbol: a command, or whatever is scheduled for one instant. */
export interface Beat {
  /** From 0, in this walk. */
  readonly index: number;
  readonly time: Time;
  readonly input: Input | null;
}

/** Goes through the subject's symbol a beat at a time, from the checkpoint before it was entered. */
export class Walk {
  private readonly symbol: string;
  private replay: Replay;
  private until: Instant;
  private index = 0;

  constructor({ record, request, entered, until }: Subject) {
    this.replay = new Replay(record, { before: entered, symbol: request.symbol });
    this.symbol = request.symbol;
    this.until = until;
  }

  get market(): Market {
    return this.replay.market;
  }

  /** Goes on from here, in a day that has since run further. */
  extend(record: DayRecord, until: Instant): void {
    const here = { position: Math.min(this.replay.position, this.until.position), snapshot: this.market.snapshot() };
    const rest: DayRecord = { ...record, inputs: (position) => record.inputs(position), checkpointBefore: () => here };
    this.replay = new Replay(rest, { before: until.time, symbol: this.symbol });
    this.until = until;
  }

  /** The beat that `run` would run; null at the end. */
  get next(): Beat | null {
    const { index, replay, until } = this;
    const input =
      replay.next && replay.position < until.position && replay.next.time <= until.time ? replay.next : null;
    const due = this.market.nextDue;
    if (due <= (input?.time ?? until.time)) return { index, time: due, input: null };
    return input && { index, time: input.time, input };
  }

  run(beat: Beat): readonly MarketEvent[] {
    this.index++;
    if (!beat.input) return this.market.advanceTo(beat.time);
    const events: MarketEvent[] = [];
    this.replay.step((event) => events.push(event));
    return events;
  }

  /** Moves the clock to the end, once no beat is left. */
  finish(): void {
    this.market.advanceTo(Math.max(this.market.time, this.until.time));
  }
}
