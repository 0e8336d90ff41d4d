import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { parseScenario, type Scenario } from '../../shared/language/scenario.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import { storeOf } from '../day/run-day.ts';
import { readFile } from '../files/read.ts';
import { runScenario } from '../scenario/run.ts';
import { DayStore } from '../store/day-store.ts';

export interface OpenedDay extends DayRecord {
  /** Null for a saved day. */
  readonly scenario: Scenario | null;
  /** `store.day`, and the member's rows. For a scenario it is made in memory when first asked for. */
  readonly store: DayStore;
  close(): void;
}

const SQLITE_HEADER = 'SQLite format 3\0';

/** By its content; by its name too, so that a day whose header is damaged is called damaged. */
function isDatabase(file: string): boolean {
  if (/\.(db|sqlite3?)$/i.test(file)) return true;
  try {
    if (!statSync(file).isFile()) return false;
    const head = Buffer.alloc(SQLITE_HEADER.length);
    const handle = openSync(file, 'r');
    readSync(handle, head);
    closeSync(handle);
    return head.toString('latin1') === SQLITE_HEADER;
  } catch {
    // Reading it as a scenario will say what is wrong.
    return false;
  }
}

/** Opens a saved day or runs a scenario, and changes neither. */
export function openDay(file: string): OpenedDay {
  if (isDatabase(file)) {
    const store = DayStore.read(file);
    // A host may be writing this day: one read transaction sees it at one instant.
    store.db.exec('BEGIN');
    return { ...store.record, scenario: null, store, close: () => void store.db.close() };
  }
  const scenario = readFile(file, parseScenario);
  const { record } = runScenario(scenario);
  let store: DayStore | undefined;
  return {
    ...record,
    scenario,
    get store() {
      return (store ??= storeOf(record, scenario.title));
    },
    close: () => store?.close(),
  };
}
