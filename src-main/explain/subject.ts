import type { OrderState } from '../../shared/accounts/blotter.ts';
import type { Instant } from '../../shared/market/day.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import type { Work } from '../../shared/work.ts';
import type { MemberRows } from '../store/member-rows.ts';
import { endOf, searchFor, type Subject } from './life.ts';

/** The member's rows say when its own orders were entered; anyone else's takes a search of the inputs. */
export function* subjectIn(record: DayRecord, rows: MemberRows | null, id: string, until?: Instant): Work<Subject> {
  const own = rows?.order(id, until);
  if (!own) return yield* searchFor(record, id, until);
  return {
    record,
    request: own.request,
    entered: own.entered,
    until: until ?? endOf(record),
  };
}

/** Whether a replay has made something else of an order than what was stored when it happened. */
export function replayDiffers(stored: OrderState | null | undefined, replayed: OrderState | undefined): boolean {
  if (!stored || !replayed) return false;
  return stored.status !== replayed.status || stored.filled !== replayed.filled || stored.updated !== replayed.updated;
}
