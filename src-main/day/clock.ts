import { setImmediate as nextTurn } from 'node:timers/promises';
import { LAST_INSTANT, type Time } from '../../shared/market/time.ts';
import { BELL } from '../../shared/market/venues.ts';
import type { ClockState } from '../../shared/protocol/clock.ts';

export interface ClockSetting {
  readonly paused: boolean;
  readonly speed: number;
}

interface ClockedDay {
  time(): Time;
  /** Says whether it got there. */
  advance(to: Time, stop: () => boolean): boolean;
  commit(): void;
  /** Commits only if something cannot wait. */
  settle(): void;
}

/** The longest that the market may keep the host from answering. Beyond it, the clock runs slower than it was set. */
const SLICE_MS = 15;
/** How much of the crowd's doings a crash may take back, by the wall clock. The member's never wait. */
const COMMIT_EVERY_MS = 500;
/** A computer that wakes from sleep does not owe the market those hours. */
const LONGEST_TICK_MS = 1_000;

/** Turns the wall clock's time into the market's. */
export class Clock {
  setting: ClockSetting;
  jump: ClockState['jump'] = null;
  private readonly day: ClockedDay;
  /** The part of a millisecond that the last tick left over. */
  private carry = 0;
  private uncommittedMs = 0;

  constructor(day: ClockedDay, saved: ClockSetting | null) {
    this.day = day;
    this.setting = saved ?? { paused: true, speed: 1 };
  }

  set({ paused = this.setting.paused, speed = this.setting.speed }: Partial<ClockSetting>): void {
    this.setting = { paused, speed };
  }

  tick(elapsedMs: number): void {
    const { day } = this;
    if (this.setting.paused || this.jump) return;
    const span = this.carry + Math.min(elapsedMs, LONGEST_TICK_MS) * this.setting.speed;
    const last = day.time() < BELL.end ? BELL.end : LAST_INSTANT;
    this.carry = span % 1;
    this.slice(Math.min(day.time() + Math.floor(span), last), () => this.setting.paused);
    this.uncommittedMs += elapsedMs;
    if (day.time() === last) this.set({ paused: true });
    else if (this.uncommittedMs < COMMIT_EVERY_MS) return;
    this.uncommittedMs = 0;
    day.commit();
  }

  async jumpTo(to: Time): Promise<void> {
    const jump = (this.jump = { from: this.day.time(), to });
    const ended = (): boolean => this.jump !== jump;
    while (!ended() && !this.slice(to, ended)) await nextTurn();
    if (!ended()) this.jump = null;
  }

  endJump(): void {
    this.jump = null;
  }

  private slice(to: Time, interrupted: () => boolean): boolean {
    const deadline = performance.now() + SLICE_MS;
    const arrived = this.day.advance(to, () => interrupted() || performance.now() > deadline);
    this.day.settle();
    return arrived;
  }
}
