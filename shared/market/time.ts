import { InputError } from '../wording/input-error.ts';

/** Milliseconds since midnight on Toronto's wall clock, whatever the computer's zone. */
export type Time = number;

export const SECOND_MS = 1_000;
export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const LAST_INSTANT: Time = 24 * HOUR_MS - 1;

export function clock(hours: number, minutes = 0, seconds = 0): Time {
  return hours * HOUR_MS + minutes * MINUTE_MS + seconds * SECOND_MS;
}

/** Includes its start and excludes its end. */
export interface Hours {
  readonly from: Time;
  readonly to: Time;
}

export function within(time: Time, hours: Hours): boolean {
  return time >= hours.from && time < hours.to;
}

/** Reads `HH:MM`, `HH:MM:SS` or `HH:MM:SS.mmm`. */
export function parseTime(text: string): Time {
  const match = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3}))?)?$/.exec(text);
  if (!match)
    throw new InputError(
      `"${text}" is not a time of day: write HH:MM, HH:MM:SS or HH:MM:SS.mmm`,
      `« ${text} » n’est pas une heure : écrivez HH:MM, HH:MM:SS ou HH:MM:SS.mmm`,
    );
  const [, hours, minutes, seconds = '0', fraction = ''] = match;
  return clock(Number(hours), Number(minutes), Number(seconds)) + Number(fraction.padEnd(3, '0'));
}

/** Always `HH:MM:SS.mmm`. */
export function formatTime(time: Time): string {
  const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  const fraction = String(time % SECOND_MS).padStart(3, '0');
  return `${two(time / HOUR_MS)}:${two((time / MINUTE_MS) % 60)}:${two((time / SECOND_MS) % 60)}.${fraction}`;
}

/** The shortest form that `parseTime` reads back: `09:30`, `09:29:50`, `10:00:00.003`. */
export function formatShortTime(time: Time): string {
  const length = time % MINUTE_MS === 0 ? 5 : time % SECOND_MS === 0 ? 8 : 12;
  return formatTime(time).slice(0, length);
}
