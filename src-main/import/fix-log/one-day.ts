import { clock, formatShortTime, LAST_INSTANT, within, type Time } from '../../../shared/market/time.ts';
import type { Destination } from '../../../shared/market/venues.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { MSG, STATE, TAG } from '../../fix/codec/tags.ts';
import { formatDay, inToronto } from '../../fix/codec/timestamps.ts';
import { destinationsNamed } from '../../fix/codec/venues.ts';
import type { ScenarioBuilder } from '../builder.ts';
import { WHOLE_DAY, type ImportRules } from '../rules.ts';
import type { LogEntry } from './entries.ts';
import { decodeLogged } from './log-lines.ts';

/** An entry on the scenario's clock. The fraction of a millisecond keeps the file's order among equal times. */
export interface TimedEntry {
  readonly entry: LogEntry;
  readonly time: Time;
}

export interface LogDay {
  readonly timed: readonly TimedEntry[];
  /** How much later everything happens than in the log. */
  readonly movedMs: number;
}

const USUAL_START = clock(10);

function chooseDay(days: ReadonlyMap<number, readonly TimedEntry[]>, builder: ScenarioBuilder): number {
  const all = [...days.keys()].sort((a, b) => a - b);
  const chosen = builder.date
    ? all.find((day) => formatDay(day) === builder.date)
    : (all.find((day) => days.get(day)?.some(({ entry }) => entry.type === MSG.NewOrderSingle)) ?? all[0]);
  const list = (some: readonly number[]): string =>
    some.slice(0, 10).map(formatDay).join(', ') + (some.length > 10 ? '…' : '');
  if (chosen === undefined) {
    throw new InputError(
      `the log has no order on ${builder.date}: its days are ${list(all)}`,
      `le journal n’a aucun ordre le ${builder.date} : ses jours sont ${list(all)}`,
    );
  }
  const others = all.filter((day) => day !== chosen);
  if (others.length === 0) return chosen;
  builder.assume({
    en: `a scenario is one day, and this is ${formatDay(chosen)}. Import the log’s other days (${list(others)}) with --date.`,
    fr: `un scénario couvre un seul jour, ici le ${formatDay(chosen)}. Importez les autres jours du journal (${list(others)}) avec --date.`,
  });
  for (const day of others) {
    const left = days.get(day) ?? [];
    builder.noteLine(left[0]?.entry.line ?? 1, {
      en: `the messages of ${formatDay(day)} (${left.length}, from this line) are left out; import them with --date ${formatDay(day)}`,
      fr: `les messages du ${formatDay(day)} (${left.length}, dès cette ligne) sont omis; importez-les avec --date ${formatDay(day)}`,
    });
  }
  return chosen;
}

/** Whether the log acknowledges orders, though every venue that it names is closed from its first line to its last. */
function isTakenWhileClosed(timed: readonly TimedEntry[], rules: ImportRules): boolean {
  const venues = new Set<Destination>();
  for (const { entry, time } of timed) {
    if (entry.type !== MSG.NewOrderSingle) continue;
    const venue = destinationsNamed(decodeLogged(entry).get(TAG.ExDestination) ?? '')[0] ?? 'smart';
    if (!rules.isClosed(venue, time)) return false;
    venues.add(venue);
  }
  const staysClosed = (venue: Destination): boolean => timed.every(({ time }) => rules.isClosed(venue, time));
  return venues.size > 0 && [...venues].every(staysClosed) && timed.some(({ entry }) => !entry.isRequest);
}

/** A test system takes orders at any hour. A log of nothing but rejections may be about the hour itself, and stays put. */
function shiftIntoHours(timed: readonly TimedEntry[], builder: ScenarioBuilder): LogDay {
  const unmoved = { timed, movedMs: 0 };
  // Quotes keep their own times, so a log that overlaps the day stays beside them.
  const overlaps = timed.some(({ time }) => within(time, WHOLE_DAY));
  if (overlaps && (builder.hasQuotes || !isTakenWhileClosed(timed, builder.rules))) return unmoved;
  const answers = timed.filter(({ entry }) => !entry.isRequest);
  if (answers.length > 0 && answers.every(({ entry }) => decodeLogged(entry).get(TAG.OrdStatus) === STATE.Rejected))
    return unmoved;
  const first = Math.floor(timed.reduce((least, { time }) => Math.min(least, time), Infinity));
  const [from, to] = [formatShortTime(first), formatShortTime(USUAL_START)];
  builder.assume({
    en: `the log starts at ${from} in Toronto, outside trading hours, so all its times are moved to start at ${to}.`,
    fr: `le journal commence à ${from}, heure de Toronto, hors séance : toutes ses heures sont décalées pour commencer à ${to}.`,
  });
  const movedMs = USUAL_START - first;
  return { timed: timed.map(({ entry, time }) => ({ entry, time: Math.min(LAST_INSTANT, time + movedMs) })), movedMs };
}

/** The entries of one Toronto day, in the file's order. */
export function oneDay(entries: readonly LogEntry[], builder: ScenarioBuilder): LogDay {
  const order = (index: number): number => (index + 1) / (entries.length + 2);
  let at = entries.find((entry) => entry.at !== null)?.at ?? null;
  if (at === null) {
    const start = formatShortTime(USUAL_START);
    builder.assume({
      en: `the log has no times, so everything happens at ${start}.`,
      fr: `le journal n’a aucune heure : tout a lieu à ${start}.`,
    });
    return { timed: entries.map((entry, index) => ({ entry, time: USUAL_START + order(index) })), movedMs: 0 };
  }
  const days = new Map<number, TimedEntry[]>();
  for (const [index, entry] of entries.entries()) {
    if (entry.at === null)
      builder.assume({
        en: 'a message with no usable time happened with the one before it.',
        fr: 'un message sans heure utilisable a eu lieu avec le précédent.',
      });
    at = entry.at ?? at;
    const { day, time } = inToronto(at);
    const timed = days.get(day) ?? [];
    days.set(day, timed);
    timed.push({ entry, time: time + order(index) });
  }
  const day = chooseDay(days, builder);
  builder.title = { en: `FIX log of ${formatDay(day)}`, fr: `Journal FIX du ${formatDay(day)}` };
  return shiftIntoHours(days.get(day) ?? [], builder);
}
