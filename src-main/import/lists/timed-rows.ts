import type { Time } from '../../../shared/market/time.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { LinesError, type Remark } from '../../../shared/wording/lines-error.ts';
import { dateOf, readingsOf, withoutTime } from '../../files/dates.ts';
import type { Row } from '../../files/row.ts';
import { readTimestamp, type Timestamp } from '../../files/time-of-day.ts';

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

const DAYS_LISTED = 12;

/** A list of several days, none of which was chosen. */
export class DaysError extends LinesError {
  readonly days: readonly string[];

  constructor(line: number, days: readonly string[]) {
    const list = days.slice(0, DAYS_LISTED).join(', ') + (days.length > DAYS_LISTED ? '…' : '');
    const text = {
      en: `the list has several days (${list}), and a scenario holds one day: choose it with --date YYYY-MM-DD`,
      fr: `la liste couvre plusieurs jours (${list}), et un scénario n’en couvre qu’un : choisissez-le avec --date AAAA-MM-JJ`,
    };
    super([{ line, text }]);
    this.days = days;
  }
}

/** Whether a date as the file writes it can be this one. Day and month may stand in either order, and a date of no known form may be any. */
function mayBe(date: string, wanted: string): boolean {
  if (date === wanted || !/^\d{4}-/.test(wanted)) return date === wanted;
  const readings = readingsOf(date);
  return readings.length === 0 || readings.includes(wanted);
}

type Cells<Column extends string> = Pick<Row<Column | 'date'>, 'line' | 'has' | 'text' | 'read' | 'heading'>;

/** Reads the times of one list, which must all lie in one day. */
export class ListClock {
  /** The days that were read, each with its first line. */
  private readonly days = new Map<string, number>();
  private otherDays: { readonly line: number; count: number; readonly days: Set<string> } | null = null;
  private readonly wanted: string | undefined;

  /** With `wanted`, a date as `YYYY-MM-DD` or as the list writes it, the list may hold other days too. */
  constructor(wanted?: string) {
    this.wanted = wanted;
  }

  /** The list's day, if it names one. */
  get date(): string | null {
    return this.days.keys().next().value ?? null;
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
  timeOf<Column extends string>(row: Cells<Column>, column: Column): Time | null {
    const { time, date } = timestampIn(row, column);
    return this.takes(date, row.line) ? time : null;
  }

  /** For a row that has a day and no time. */
  isWanted<Column extends string>(row: Cells<Column>, column: Column): boolean {
    return this.takes(dayIn(row.text(row.has('date') ? 'date' : column)), row.line);
  }

  /** A second time in a row that was taken; null if it lies in another day. */
  laterTime<Column extends string>(row: Cells<Column>, column: Column): Time | null {
    const { time, date } = timestampIn(row, column);
    return date === null || this.days.size === 0 || this.days.has(date) ? time : null;
  }

  /** Call it once all rows are read. */
  checkOneDay(): void {
    const [, second] = this.days.values();
    if (second !== undefined) throw new DaysError(second, [...this.days.keys()]);
    if (this.days.size > 0 || !this.otherDays) return;
    const list = [...this.otherDays.days].slice(0, DAYS_LISTED).join(', ');
    throw new InputError(
      `the list has no row on ${this.wanted}: its days are ${list}`,
      `la liste n’a aucune ligne le ${this.wanted} : ses jours sont ${list}`,
    );
  }

  private takes(date: string | null, line: number): boolean {
    if (date === null) return true;
    if (this.wanted === undefined || mayBe(date, this.wanted)) {
      if (!this.days.has(date)) this.days.set(date, line);
      return true;
    }
    this.otherDays ??= { line, count: 0, days: new Set() };
    this.otherDays.count++;
    this.otherDays.days.add(date);
    return false;
  }
}

function dayIn(text: string): string | null {
  return dateOf(withoutTime(text));
}

function timestampIn<Column extends string>(row: Cells<Column>, column: Column): Timestamp {
  const day = row.has('date') ? dayIn(row.text('date')) : null;
  return row.read(column, (text) => readTimestamp(text, day, /utc|gmt/i.test(row.heading(column))));
}

/** Rows of one time keep the file's order, which is read from the bottom if the file has its newest row first. */
export function inTimeOrder<T extends { readonly time: Time }>(rows: readonly T[]): { rows: T[]; moved: boolean } {
  const everMoves = (sign: number): boolean =>
    rows.some((row, at) => sign * (row.time - (rows[at - 1] ?? row).time) > 0);
  if (!everMoves(-1)) return { rows: [...rows], moved: false };
  return { rows: everMoves(1) ? rows.toSorted((a, b) => a.time - b.time) : rows.toReversed(), moved: true };
}
