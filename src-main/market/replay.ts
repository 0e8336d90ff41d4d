import { symbolOf, type Input } from '../../shared/market/commands.ts';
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

export type EventListener = (event: MarketEvent) => void;

/** Runs a recorded day again, as far and in as many steps as its user wants. */
export class Replay {
  readonly market: Market;
  /** How many of the day's inputs lie behind. */
  position: number;
  private readonly inputs: Iterator<Input>;
  private readonly symbol: string | null;
  private upcoming: Input | null = null;

  constructor(record: DayRecord, { before, symbol }: ReplayOptions = {}) {
    const symbols = record.setup.symbols.filter((spec) => symbol === undefined || spec.name === symbol);
    const setup = { ...record.setup, symbols };
    const checkpoint = before === undefined ? null : record.checkpointBefore(before);
    this.market = checkpoint ? Market.restore(setup, checkpoint.snapshot) : new Market(setup);
    this.position = checkpoint?.position ?? 0;
    this.inputs = record.inputs(this.position)[Symbol.iterator]();
    this.symbol = symbol ?? null;
    this.readAhead();
  }

  /** The input that `step` would run; null at the end of the record. */
  get next(): Input | null {
    return this.upcoming;
  }

  /** Runs the clock to the next input, then that input. */
  step(listener?: EventListener): void {
    const input = this.upcoming;
    if (!input) return;
    tell(listener, this.market.advanceTo(input.time));
    tell(listener, this.market.submit(input.command));
    this.position++;
    this.readAhead();
  }

  /** Runs everything up to and including this time. */
  runTo(time: Time, listener?: EventListener): void {
    while (this.upcoming && this.upcoming.time <= time) this.step(listener);
    tell(listener, this.market.advanceTo(Math.max(time, this.market.time)));
  }

  private readAhead(): void {
    for (let read = this.inputs.next(); !read.done; read = this.inputs.next()) {
      if (this.symbol === null || (symbolOf(read.value.command) ?? this.symbol) === this.symbol) {
        this.upcoming = read.value;
        return;
      }
      this.position++;
    }
    this.upcoming = null;
  }
}

function tell(listener: EventListener | undefined, events: readonly MarketEvent[]): void {
  if (listener) for (const event of events) listener(event);
}
