import { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import { clock, HOUR_MS, LAST_INSTANT, type Time } from '../../shared/market/time.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt } from '../../shared/wording/lines-error.ts';
import { dateOf, excelDate } from './dates.ts';

const TORONTO = 'America/Toronto';
const LONGEST = 80;

export interface Timestamp {
  /** Toronto time. What is finer than a millisecond stays as a fraction, which only serves to sort by. */
  readonly time: Time;
  /** `YYYY-MM-DD` where the date is certain, otherwise as it was written; null for none. */
  readonly date: string | null;
}

const CLOCK =
  /(?:^|[\sT_,;-])(\d{1,2})(?::(\d\d)(?::(\d\d)(?:[.,:](\d{1,9}))?)?|\s?h(?:\s?(\d\d)(?:\s?(?:min|m|:)(?:\s?(\d\d)(?:[.,](\d{1,9}))?\s?s?)?)?)?|(?=\s?[ap]\.?\s?m))/i;
const COMPACT = /(?:^|[\sT_;,-])(\d{1,2})(\d\d)(\d\d)(?:[.,](\d{1,9}))?(?=Z?$)/i;
const SUFFIX = /^\s*(?:([ap])\.?\s?m\.?)?\s*(?:\(?(ET|EST|EDT|HE|HNE|HAE)\)?|(Z|UTC|GMT)?([+-]\d\d(?::?\d\d)?)?)$/i;

function notATime(text: string): InputError {
  const shown = excerpt(text);
  if (/^\d\d:\d\d[.,]\d$/.test(text)) {
    return new InputError(
      `"${shown}" has lost its hour, as Excel saves a time with fractions: format the column as hh:mm:ss.000 and save again`,
      `« ${shown} » a perdu son heure, comme Excel enregistre les fractions de seconde : donnez à la colonne le format hh:mm:ss,000 et enregistrez de nouveau`,
    );
  }
  return new InputError(
    `"${shown}" is not a time of day: write HH:MM, HH:MM:SS or HH:MM:SS.mmm`,
    `« ${shown} » n’est pas une heure : écrivez HH:MM, HH:MM:SS ou HH:MM:SS.mmm`,
  );
}

/** Excel's own number for a time: the fraction of a day, after the days since 1899 if there is a date. */
function fromSerial(text: string): Timestamp | null {
  const [, days, fraction] = /^(0|4\d{4}|[356]\d{4}(?=[.,]\d{4}))[.,](\d+)$/.exec(text) ?? [];
  if (days === undefined) return null;
  const time = new Decimal(`0.${fraction}`)
    .times(24 * HOUR_MS)
    .round()
    .toNumber();
  return { time: Math.min(time, LAST_INSTANT), date: days === '0' ? null : excelDate(Number(days)) };
}

function inToronto({ time, date }: Timestamp, offset: string, text: string): Timestamp {
  const midnight = DateTime.fromISO(`${date}T00:00${offset}`, { zone: TORONTO });
  if (!midnight.isValid) {
    throw new InputError(
      `"${excerpt(text)}" is in another time zone, so it needs a date written YYYY-MM-DD to be turned into Toronto time`,
      `« ${excerpt(text)} » est dans un autre fuseau : il faut une date écrite AAAA-MM-JJ pour la convertir à l’heure de Toronto`,
    );
  }
  const local = midnight.plus(Math.floor(time));
  return {
    time: clock(local.hour, local.minute, local.second) + local.millisecond + (time % 1),
    date: local.toISODate(),
  };
}

/**
 * Reads a time as people and spreadsheets write it. `day` is the row's date, where that has a column of its own, and
 * `inUtc` says that its header names that zone.
 */
export function readTimestamp(text: string, day: string | null = null, inUtc = false): Timestamp {
  if (text.length > LONGEST) throw notATime(text);
  const serial = fromSerial(text);
  if (serial) {
    const timestamp = { ...serial, date: serial.date ?? day };
    return inUtc ? inToronto(timestamp, 'Z', text) : timestamp;
  }
  const match = CLOCK.exec(text) ?? COMPACT.exec(text);
  const suffix = match && SUFFIX.exec(text.slice(match.index + match[0].length));
  if (!match || !suffix) throw notATime(text);
  const [hour = 0, minute = 0, second = 0] = [match[1], match[2] ?? match[5], match[3] ?? match[6]].map((part) =>
    Number(part ?? 0),
  );
  const fraction = (match[4] ?? match[7] ?? '').padEnd(9, '0');
  const [, half, eastern, utc, offset] = suffix;
  const before = text.slice(0, match.index).replace(/(?:,|\sà|\sat)?\s*$/, '');
  const date = before === '' ? day : dateOf(before);
  const afternoon = half?.toLowerCase() === 'p';
  if (hour > (half && !afternoon ? 12 : 23) || minute > 59 || second > 59 || (before !== '' && date === null))
    throw notATime(text);
  const hours = half ? (hour % 12) + (afternoon ? 12 : 0) : hour;
  const timestamp = { time: clock(hours, minute, second) + Number(fraction) / 1e6, date };
  return (utc ?? offset) || (inUtc && !eastern) ? inToronto(timestamp, offset ?? 'Z', text) : timestamp;
}
