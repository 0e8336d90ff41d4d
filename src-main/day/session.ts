import type { Instant } from '../../shared/market/day.ts';
import type { Time } from '../../shared/market/time.ts';
import { ParentBook } from '../../shared/parents/book.ts';
import type { ClockState, Rewound } from '../../shared/protocol/clock.ts';
import type { AgentKind } from '../agents/agent.ts';
import { Market } from '../market/market.ts';
import type { DayStore } from '../store/day-store.ts';
import { Clock, type ClockSetting } from './clock.ts';
import { DurableDay } from './durable-day.ts';
import { Rewind, type SeekTarget, type StepOptions } from './rewind.ts';
import { Tape } from './tape.ts';

/** What every view shows: the present, or the past during a rewind. */
export interface Shown {
  readonly market: Market;
  readonly tape: Tape;
  readonly parents: ParentBook;
  readonly instant: Instant;
  readonly rewound: boolean;
}

const CLOCK_FACT = 'clock';

/** A running day, with its clock and its rewind. Nothing of the member's reaches a view before it is committed. */
export class Session extends DurableDay {
  private readonly timer: Clock;
  private rewind: Rewind | null = null;
  private blank: Omit<Shown, 'rewound'> | null = null;

  constructor(store: DayStore, agents: readonly AgentKind[] = []) {
    super(store, agents);
    const day = {
      time: () => this.market.time,
      advance: (to: Time, stop: () => boolean) => this.advance(to, stop),
      commit: () => {
        this.tryCommit();
        if (!this.fault) store.foldLog();
      },
      settle: () => {
        this.settle();
      },
    };
    this.timer = new Clock(day, store.fact(CLOCK_FACT) as ClockSetting | null);
  }

  get shown(): Shown {
    this.settle();
    const { market, tape, parents, instant } = this.rewind?.shown ?? this.present;
    return { market, tape, parents, instant, rewound: this.rewound };
  }

  get rewound(): boolean {
    return this.rewind !== null;
  }

  get clock(): ClockState {
    const { instant, rewound } = this.shown;
    const { paused, speed } = this.timer.setting;
    return {
      time: instant.time,
      paused: paused || rewound || this.fault !== null,
      speed,
      jump: this.timer.jump,
      end: this.present.market.time,
      rewound: rewound ? instant : null,
    };
  }

  /** Runs the clock there at once. For more than a few seconds of a crowd's day, use `jumpTo`. */
  advanceTo(time: Time): void {
    this.trading(() => {
      while (!this.advance(time, () => false)) this.commit();
      this.requestCommit();
    });
  }

  /** Runs the clock forward in slices, between which the host goes on answering. A pause or another jump ends it. */
  async jumpTo(time: Time): Promise<void> {
    this.trading(() => {
      this.leaveRewind();
    });
    await this.timer.jumpTo(time);
    this.onChange();
    if (!this.closed) this.commit();
  }

  setClock(change: Partial<ClockSetting>): void {
    if (change.paused === false) this.trading(() => (this.rewind = null));
    if (change.paused) this.timer.endJump();
    this.timer.set(change);
    this.requestCommit();
  }

  /** Lets this much of the wall clock's time go by. */
  tick(elapsedMs: number): void {
    if (!this.fault && !this.rewind && !this.closed) this.timer.tick(elapsedMs);
  }

  /** Ends a jump, since another day is taking the screen. */
  hold(): void {
    this.timer.endJump();
    this.tryCommit();
  }

  rewindTo(target: SeekTarget): Rewound {
    this.hold();
    return this.moved((this.rewind ??= new Rewind(this.store, target)).seek(target));
  }

  rewindStep(options: StepOptions): Rewound {
    this.hold();
    return this.moved((this.rewind ??= new Rewind(this.store)).step(options));
  }

  leaveRewind(): void {
    this.rewind = null;
    this.onChange();
  }

  protected halt(): void {
    this.rewind = null;
    this.timer.endJump();
  }

  protected saveClock(): void {
    this.store.saveFact(CLOCK_FACT, this.timer.setting);
  }

  /** An empty market stands in for one that cannot be read back, since what is in memory was never saved. */
  private get present(): Omit<Shown, 'rewound'> {
    if (!this.unreadable) return this.live;
    return (this.blank ??= {
      market: new Market(this.day.setup),
      tape: new Tape(),
      parents: new ParentBook(),
      instant: { time: 0, position: 0 },
    });
  }

  /** Says whether it got there. Whatever goes wrong here is no user's mistake, and stops trading. */
  private advance(to: Time, stop: () => boolean): boolean {
    try {
      return this.live.advanceTo(to, () => this.fault !== null || stop());
    } catch (error) {
      this.fail(error);
      return false;
    } finally {
      this.onChange();
    }
  }

  private moved(rewound: Rewound): Rewound {
    this.onChange();
    return rewound;
  }
}
