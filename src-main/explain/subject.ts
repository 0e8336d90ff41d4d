import type { OrderState } from '../../shared/accounts/blotter.ts';
import type { Instant } from '../../shared/market/day.ts';
import type { OrderRequest } from '../../shared/market/orders.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import { formatShortTime, formatTime, type Time } from '../../shared/market/time.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { notAtAnyVenue } from '../../shared/wording/parent-reason.ts';
import { Voice } from '../../shared/wording/voice.ts';
import { finish, STEPS_BETWEEN_PAUSES, type Work } from '../../shared/work.ts';
import { endOf, Replay } from '../market/replay.ts';
import type { MemberRows } from '../store/member-rows.ts';
import { recordSentence } from './imported/record-words.ts';

/** The order that an explanation or a case is about, and how far into its day to follow it. */
export interface Subject {
  readonly record: DayRecord;
  readonly request: OrderRequest;
  readonly entered: Time;
  readonly until: Instant;
}

/** The order that a client's name for any of its requests, such as a later ClOrdID, stands for. */
export function orderNamed(record: DayRecord, name: string): string {
  const entries = record.clientRecord?.()?.entries ?? [];
  return (entries.find(({ id }) => id === name) ?? entries.find(({ ref }) => ref === name))?.id ?? name;
}

/** An order that the import could not simulate still has its record. */
function refuseLeftOut(record: DayRecord, id: string): void {
  const entries = record.clientRecord?.()?.entries.filter((entry) => entry.id === id) ?? [];
  const why = entries.find(({ what }) => what === 'left-out')?.text;
  if (why === undefined) return;
  const said = (v: Voice): string =>
    entries
      .flatMap((entry) => (entry.what === 'left-out' ? [] : `\n${formatTime(entry.time)}  ${recordSentence(entry, v)}`))
      .join('');
  throw new InputError(
    `order ${id} is not simulated: ${why}. The record says:${said(new Voice('en'))}`,
    `l’ordre ${id} n’est pas simulé : ${why}. Le relevé dit :${said(new Voice('fr'))}`,
  );
}

/** Searches the day's inputs for an order. */
function* searchFor(record: DayRecord, id: string, end = endOf(record)): Work<Subject> {
  let position = 0;
  for (const { time, command } of record.inputs(0)) {
    if (position++ >= end.position || time > end.time) break;
    if (position % (10 * STEPS_BETWEEN_PAUSES) === 0) yield;
    if (command.type === 'parent' && command.id === id) throw notAtAnyVenue(id);
    if ((command.type === 'order' || command.type === 'cross') && command.id === id)
      return { record, request: command, entered: time, until: end };
  }
  refuseLeftOut(record, id);
  const by = end.time < record.end ? formatShortTime(end.time) : '';
  throw new InputError(
    `there is no order "${id}"${by && ` by ${by}`} (ids are case-sensitive)`,
    `il n’y a pas d’ordre « ${id} »${by && ` à ${by}`} (la casse compte dans un identifiant)`,
  );
}

export function findSubject(record: DayRecord, name: string, { until }: { until?: Instant } = {}): Subject {
  return finish(subjectIn(record, null, name, until));
}

/** A replay of the order's symbol alone, from the last checkpoint before the order was entered. */
export function replayOf({ record, request, entered }: Subject): Replay {
  return new Replay(record, { before: entered, symbol: request.symbol });
}

/** The member's rows say when its own orders were entered; anyone else's takes a search of the inputs. */
export function* subjectIn(record: DayRecord, rows: MemberRows | null, name: string, until?: Instant): Work<Subject> {
  const id = orderNamed(record, name);
  const own = rows?.order(id, until);
  if (!own) return yield* searchFor(record, id, until);
  return { record, request: own.request, entered: own.entered, until: until ?? endOf(record) };
}

/** Whether a replay has made something else of an order than what was stored when it happened. */
export function replayDiffers(stored: OrderState | null | undefined, replayed: OrderState | undefined): boolean {
  if (!stored || !replayed) return false;
  return stored.status !== replayed.status || stored.filled !== replayed.filled || stored.updated !== replayed.updated;
}
