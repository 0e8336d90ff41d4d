import { symbolOf, type Input } from '../../shared/market/commands.ts';
import type { Instant } from '../../shared/market/day.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import type { Time } from '../../shared/market/time.ts';
import { Market } from './market.ts';

export interface ReplayOptions {
  /** Start from the latest checkpoint before this time. By default, from midnight. */
  readonly before?: Time;
  /** Leave the other symbols out. */
  readonly symbol?: string;
}

/** One input, or (with no input) all that the market has scheduled for one time. */
export interface Step {
  /** How many steps this replay took before it. */
  readonly index: number;
  readonly time: Time;
  readonly input: Input | null;
}

export function endOf(record: DayRecord): Instant {
  return { time: record.end, position: Infinity };
}

/** Runs a recorded day again, a step at a time or up to an instant. It only goes forward. */
export class Replay {
  readonly market: Market;
  /** How many of the day's inputs lie behind. */
  position = 0;
  /** Null at the end of the record. */
  nextInput: Input | null = null;
  private inputs: Iterator<Input> = [].values();
  private stepsTaken = 0;
  private readonly symbol: string | null;

  constructor(record: DayRecord, { before, symbol }: ReplayOptions = {}) {
    const symbols = record.setup.symbols.filter((spec) => symbol === undefined || spec.name === symbol);
    const setup = { ...record.setup, symbols };
    const checkpoint = before === undefined ? null : record.checkpointBefore(before);
    this.market = checkpoint ? Market.restore(setup, checkpoint.snapshot) : new Market(setup);
    this.symbol = symbol ?? null;
    this.readFrom(record, checkpoint?.position ?? 0);
  }

  get instant(): Instant {
    return { time: this.market.time, position: this.position };
  }

  /** Takes the inputs from this record, as when a live day has run further since the replay began. */
  readFrom(record: DayRecord, position: number): void {
    this.position = position;
    this.inputs = record.inputs(position)[Symbol.iterator]();
    this.readAhead();
  }

  /** The step that comes next; null if it would pass `until`. */
  nextStep(until: Instant): Step | null {
    const input = this.inputWithin(until);
    const due = this.market.nextDue;
    if (due <= (input?.time ?? until.time)) return { index: this.stepsTaken, time: due, input: null };
    return input && { index: this.stepsTaken, time: input.time, input };
  }

  /** Runs the step that `nextStep` gave. */
  run({ time, input }: Step): readonly MarketEvent[] {
    this.stepsTaken++;
    const scheduled = this.market.advanceTo(time);
    if (!input) return scheduled;
    const events = this.market.submit(input.command);
    this.position++;
    this.readAhead();
    return events;
  }

  /** The steps up to an instant. The caller runs each, or leaves the loop. */
  *steps(until: Instant): Generator<Step> {
    for (let step = this.nextStep(until); step; step = this.nextStep(until)) yield step;
  }

  /** Runs every step up to an instant, or up to and including a time, and leaves the clock there. */
  runTo(target: Instant | Time, listener?: (event: MarketEvent) => void): this {
    const until = typeof target === 'number' ? { time: target, position: Infinity } : target;
    for (let step = this.nextStep(until); step; step = this.nextStep(until)) {
      const events = this.run(step);
      if (listener) for (const event of events) listener(event);
    }
    this.market.advanceTo(Math.max(until.time, this.market.time));
    return this;
  }

  private inputWithin({ time, position }: Instant): Input | null {
    const input = this.nextInput;
    return input && this.position < position && input.time <= time ? input : null;
  }

  private readAhead(): void {
    for (let read = this.inputs.next(); !read.done; read = this.inputs.next()) {
      if (this.symbol === null || (symbolOf(read.value.command) ?? this.symbol) === this.symbol) {
        this.nextInput = read.value;
        return;
      }
      this.position++;
    }
    this.nextInput = null;
  }
}
