import type { Time } from '../../../shared/market/time.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { excerpt, type Remark } from '../../../shared/wording/lines-error.ts';
import type { Row } from '../../files/row.ts';
import { dateOf, readStamp } from '../../files/time-of-day.ts';

export const TIME_COLUMNS = {
  time: [
    'heure',
    'timestamp',
    'horodatage',
    'temps',
    'date time',
    'date and time',
    'date et heure',
    'date heure',
    'order time',
    'entry time',
    'quote time',
    ...['time', 'timestamp', 'heure'].flatMap((name) =>
      ['utc', 'gmt', 'et', 'he', 'toronto'].flatMap((zone) => [name + zone, zone + name]),
    ),
  ],
  date: ['trade date', 'day', 'jour'],
};

/** Reads the times of one list, which must all lie in one day. */
export class ListClock {
  private first: { readonly date: string; readonly line: number } | null = null;

  private otherDays: { readonly line: number; count: number } | null = null;
  private readonly wanted: string | undefined;

  /** With `wanted`, a date as `YYYY-MM-DD`, the list may hold other days too. */
  constructor(wanted?: string) {
    this.wanted = wanted;
  }

  /** The list's day, if it names one. */
  get date(): string | null {
    return this.first?.date ?? null;
  }

  get notes(): Remark[] {
    if (!this.otherDays) return [];
    const { line, count } = this.otherDays;
    return [
      {
        line,
        text: {
          en: `rows of other days, passed over from here on: ${count}`,
          fr: `lignes d’autres jours, non lues à partir d’ici : ${count}`,
        },
      },
    ];
  }

  /** Null for a row of a day that is not wanted. */
  timeOf(row: Pick<Row<'time' | 'date'>, 'line' | 'has' | 'text' | 'read' | 'heading'>): Time | null {
    const day = row.has('date') ? dateOf(excerpt(row.text('date')).replace(/[\sT]0?0:00(:00)?$/, '')) : null;
    const inUtc = /utc|gmt/i.test(row.heading('time'));
    const { time, date } = row.read('time', (text) => readStamp(text, day, inUtc));
    if (date === null) return time;
    if (this.wanted !== undefined && date !== this.wanted && /^\d{4}-/.test(date)) {
      this.otherDays ??= { line: row.line, count: 0 };
      this.otherDays.count++;
      return null;
    }
    const first = (this.first ??= { date, line: row.line });
    if (date === first.date) return time;
    throw new InputError(
      `this row is dated ${date} and line ${first.line} ${first.date}: a scenario holds one day, so split the file, or write dates as YYYY-MM-DD and choose one with --date`,
      `cette ligne est datée du ${date} et la ligne ${first.line} du ${first.date} : un scénario ne couvre qu’un jour, divisez donc le fichier, ou écrivez les dates AAAA-MM-JJ et choisissez-en une avec --date`,
    );
  }
}

/** Rows of one time keep the file's order, which is read from the bottom if the file has its newest row first. */
export function inTimeOrder<T extends { readonly time: Time }>(rows: readonly T[]): { rows: T[]; moved: boolean } {
  const everMoves = (sign: number): boolean =>
    rows.some((row, at) => sign * (row.time - (rows[at - 1] ?? row).time) > 0);
  if (!everMoves(-1)) return { rows: [...rows], moved: false };
  return { rows: everMoves(1) ? rows.toSorted((a, b) => a.time - b.time) : rows.toReversed(), moved: true };
}
