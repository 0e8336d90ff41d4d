import type { Command } from 'commander';
import type { OrderState } from '../../shared/accounts/blotter.ts';
import type { Instant } from '../../shared/market/day.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import { parseTime } from '../../shared/market/time.ts';
import { inFile } from '../../shared/wording/lines-error.ts';
import { finish } from '../../shared/work.ts';
import { findParent, type ParentEntry } from '../explain/parent-story.ts';
import { subjectIn, type Subject } from '../explain/subject.ts';
import { endOf } from '../market/replay.ts';
import { openDay } from './open-day.ts';

/** The arguments of a command that is about one order. */
export function aboutAnOrder(command: Command): Command {
  return command
    .argument('<file>', 'a .scenario file or a saved day')
    .argument('<id>', 'the order’s id')
    .option('--at <time>', 'follow it only as far as this time of day');
}

/** `stored` is the member's row of a saved day, where the order is followed to the day's end. */
export function withOrder(
  file: string,
  id: string,
  at: string | undefined,
  use: (subject: Subject, stored: OrderState | null) => void,
  useParent?: (record: DayRecord, parent: ParentEntry, until: Instant) => void,
): void {
  const time = at === undefined ? undefined : inFile('--at', () => parseTime(at));
  const day = openDay(file);
  try {
    const rows = day.scenario ? null : day.store;
    const until = time === undefined ? undefined : { time: Math.min(time, day.end), position: Infinity };
    const parent = useParent && !rows?.order(id) ? findParent(day, id, until ?? endOf(day)) : null;
    if (parent) return useParent?.(day, parent, until ?? endOf(day));
    use(
      inFile(file, () => finish(subjectIn(day, rows, id, until))),
      until ? null : (rows?.order(id) ?? null),
    );
  } finally {
    day.close();
  }
}
