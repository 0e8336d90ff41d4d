import { setImmediate } from 'node:timers/promises';
import type { Input } from '../../shared/market/commands.ts';
import type { Instant } from '../../shared/market/day.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import type { Time } from '../../shared/market/time.ts';
import { failureOf } from '../../shared/protocol/wire.ts';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import type { Session } from '../day/session.ts';
import { Analysis, type Alerts } from '../reports/analysis.ts';

/** A report that changes faster than this cannot be read. */
const REFRESH_MS = 500;

/** The day up to the instant on screen, which a rewind can put in the past. */
export function shownRecord(session: Session): DayRecord {
  const { record } = session;
  const { time, position } = session.shown.instant;
  const end = Math.min(position, session.store.end.position);
  const inputs = (from: number): Iterable<Input> => session.store.inputs(from, end);
  return { ...record, end: Math.min(time, record.end), inputs };
}

interface Track {
  readonly analysis: Analysis;
  reached: Instant;
}

/** Follows one session with a replay of its own, in slices, and only while somebody asks. */
export class LiveReports {
  readonly session: Session;
  /** Grows whenever there is something new to show. */
  version = 0;
  problem: Bilingual | null = null;
  private readonly alerts: Alerts;
  private readonly changed: () => void;
  /** The past has a replay of its own, so that coming back from a rewind costs nothing. */
  private readonly tracks = new Map<'present' | 'past', Track>();
  private current: Analysis | null = null;
  private target = '';
  private busy = false;
  private resting = false;
  private stopped = false;
  private toldAt = 0;

  constructor(session: Session, alerts: Alerts, changed: () => void) {
    this.alerts = alerts;
    this.session = session;
    this.changed = changed;
  }

  /** Null while it is part of the way through. */
  get analysis(): Analysis | null {
    return this.busy || this.problem ? null : this.current;
  }

  get reading(): Time | null {
    return this.busy ? (this.current?.time ?? 0) : null;
  }

  /** Sets out for the instant on screen, unless it is there or on its way. */
  refresh(): void {
    if (this.busy || this.resting || this.stopped) return;
    const { instant, rewound } = this.session.shown;
    const target = JSON.stringify([instant, rewound]);
    if (target === this.target) return;
    this.target = target;
    this.busy = true;
    this.toldAt = performance.now();
    this.catchUp(rewound ? 'past' : 'present', instant).then(
      () => this.arrive(null),
      (error: unknown) => {
        this.tracks.clear();
        this.arrive(failureOf(error).text);
      },
    );
  }

  /** For a change that does not move the day, such as new terms. */
  invalidate(): void {
    this.target = '';
    this.changed();
  }

  stop(): void {
    this.stopped = true;
  }

  private async catchUp(name: 'present' | 'past', instant: Instant): Promise<void> {
    const record = shownRecord(this.session);
    const known = this.tracks.get(name);
    const usable = known && known.reached.position <= instant.position && known.analysis.canRead(record);
    const analysis = usable ? known.analysis : new Analysis(record, this.alerts);
    this.tracks.set(name, { analysis, reached: instant });
    this.current = analysis;
    const work = analysis.read(record);
    while (!this.stopped && !work.next().done) {
      if (performance.now() - this.toldAt >= REFRESH_MS) this.tell();
      await setImmediate();
    }
  }

  private arrive(problem: Bilingual | null): void {
    this.problem = problem;
    this.busy = false;
    this.resting = true;
    this.tell();
    setTimeout(() => {
      this.resting = false;
      if (!this.stopped) this.changed();
    }, REFRESH_MS).unref();
  }

  private tell(): void {
    this.toldAt = performance.now();
    this.version++;
    if (!this.stopped) this.changed();
  }
}
