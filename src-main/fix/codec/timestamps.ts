import { IANAZone } from 'luxon';
import { HOUR_MS, MINUTE_MS, type Time } from '../../../shared/market/time.ts';

/** Milliseconds since 1970, in UTC. */
export type Utc = number;

const DAY_MS = 24 * HOUR_MS;
const TORONTO = IANAZone.create('America/Toronto');
const TIMESTAMP = /^(\d{4})(\d\d)(\d\d)-([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.(\d{1,12}))?$/;

/** Reads `YYYYMMDD-HH:MM:SS[.sss]`. Digits finer than a millisecond are cut off. */
export function parseTimestamp(text: string | undefined): Utc | null {
  const match = TIMESTAMP.exec(text ?? '');
  if (!match) return null;
  const [year = 0, month = 0, day = 0, hours, minutes, seconds] = match.slice(1, 7).map(Number);
  const date = new Date(Date.UTC(year, month - 1, day));
  if (year < 1970 || date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return null;
  return Date.UTC(year, month - 1, day, hours, minutes, seconds, Number((match[7] ?? '').padEnd(3, '0').slice(0, 3)));
}

export function formatTimestamp(instant: Utc): string {
  return new Date(instant).toISOString().replace(/[-Z]/g, '').replace('T', '-');
}

const offsets = new Map<number, number>();

/** The zone's rules are slow to ask, and change only on the hour. */
function offsetMs(instant: Utc): number {
  const hour = Math.floor(instant / HOUR_MS);
  const offset = offsets.get(hour) ?? TORONTO.offset(instant) * MINUTE_MS;
  if (offsets.size > 1_000) offsets.clear();
  offsets.set(hour, offset);
  return offset;
}

export interface TorontoTime {
  /** Days since 1970 on Toronto's calendar. */
  readonly day: number;
  readonly time: Time;
}

export function inToronto(instant: Utc): TorontoTime {
  const local = instant + offsetMs(instant);
  const day = Math.floor(local / DAY_MS);
  return { day, time: local - day * DAY_MS };
}

/** `YYYY-MM-DD`. */
export function formatDay(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

/** The instant at which Toronto's clock shows this time on this date, `YYYY-MM-DD`. */
export function utcOf(date: string, time: Time): Utc {
  const local = Date.parse(date) + time;
  return local - offsetMs(local - offsetMs(local + 5 * HOUR_MS));
}
