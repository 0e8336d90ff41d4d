import type { SavedDay } from '../../shared/protocol/day.ts';
import type { MonthsResult } from '../../shared/protocol/reports.ts';
import type { DatedMakerDay, MakerDay } from '../../shared/reports/scorecard.ts';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import type { Days } from '../day/days.ts';
import { finishInTurns } from '../day/turns.ts';
import { makerMonths } from '../reports/benefits.ts';
import { makerDayOf, repeatsAnother } from '../reports/maker-days.ts';
import { DayStore } from '../store/day-store.ts';

/** The saved days' scorecards by month. A day is replayed again only once its file has changed. */
export class MakerMonths {
  private readonly days: Days;
  private readonly signal: AbortSignal;
  private known = new Map<string, { readonly stamp: string; readonly day: MakerDay }>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(days: Days, signal: AbortSignal) {
    this.days = days;
    this.signal = signal;
  }

  /** One at a time, so that a second request finds the first one's days done. */
  read(): Promise<MonthsResult> {
    const result = this.queue.then(() => this.readAll());
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async readAll(): Promise<MonthsResult> {
    const saved = this.days.list();
    const ids = new Set(saved.map(({ id }) => id));
    this.known = new Map([...this.known].filter(([id]) => ids.has(id)));
    const unread: Bilingual[] = saved.flatMap(({ problem }) => problem ?? []);
    const read: DatedMakerDay[] = [];
    for (const day of saved.toReversed()) {
      if (!day.summary || repeatsAnother(day.summary, ids)) continue;
      try {
        read.push({ date: day.summary.date, ...(await this.readDay(day)) });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        unread.push(error.text);
      }
    }
    return { months: makerMonths(read), unread };
  }

  private async readDay({ id, modified, bytes, current }: SavedDay): Promise<MakerDay> {
    const stamp = `${modified} ${bytes}`;
    const known = this.known.get(id);
    if (known?.stamp === stamp && !current) return known.day;
    const store = DayStore.read(this.days.folder.fileOf(id), false);
    try {
      const day = await finishInTurns(makerDayOf(store.record), this.signal);
      this.known.set(id, { stamp, day });
      return day;
    } finally {
      store.close();
    }
  }
}
