import { accessSync, constants, existsSync, renameSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Day } from '../../shared/market/day.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import type { Time } from '../../shared/market/time.ts';
import { BELL } from '../../shared/market/venues.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import type { Market } from '../market/market.ts';
import { IN_MEMORY, isInUse, makeWhole, openToRead, removeDatabase } from '../store/database.ts';
import { DayStore } from '../store/day-store.ts';
import { removeStaleDrafts } from '../store/drafts.ts';
import { writing } from '../store/errors.ts';
import { limitNursery, tuneV8 } from './tune-v8.ts';
import { CROWD_FACT, LiveDay, type CrowdTerms } from './live-day.ts';
import { dayOf, type DayPlan } from './new-day.ts';

export interface RunDayOptions extends DayPlan {
  /** Where to save the day. A saved day that is already there is kept as `FILE.previous`; any other file is refused. */
  readonly file?: string | undefined;
  /** Multiplies the rate of everything that the crowd does. */
  readonly activity?: number | undefined;
  readonly until?: Time;
  readonly onEvents?: (events: readonly MarketEvent[]) => void;
  /** Called at each checkpoint. */
  readonly onProgress?: (time: Time, commands: number) => void;
}

/** Whether a saved day is in the way. Throws for anything else that is, and for a day that is open. */
function holdsDay(file: string): boolean {
  if (!existsSync(file) || (statSync(file).isFile() && statSync(file).size === 0)) return false;
  try {
    openToRead(file, false).close();
  } catch {
    throw new InputError(
      `${file} already exists, and is no saved day that this version can read. It was left untouched: choose another name.`,
      `${file} existe déjà et n’est pas une séance lisible par cette version. Il n’a pas été modifié : choisissez un autre nom.`,
    );
  }
  if (!writing(file, () => isInUse(file))) return true;
  throw new InputError(
    `${file} is open in another program. Close it, or choose another name.`,
    `${file} est ouvert dans un autre programme. Fermez-le, ou choisissez un autre nom.`,
  );
}

/** The file appears only once the day in it is complete. */
function withNewStore(file: string | undefined, day: Day, fill: (store: DayStore) => void): void {
  const make = (path: string): void => {
    const store = DayStore.create(path, day, file);
    try {
      // The finished file is flushed once, before it takes its name.
      store.db.pragma('synchronous = OFF');
      fill(store);
    } finally {
      store.close();
    }
  };
  if (file === undefined) {
    make(IN_MEMORY);
    return;
  }
  // Asked first, since SQLite calls a read-only folder a failed disk.
  writing(file, () => {
    accessSync(dirname(file), constants.W_OK);
  });
  const replacing = holdsDay(file);
  removeStaleDrafts(file);
  makeWhole(file, (draft) => {
    make(draft);
    if (!replacing) return;
    removeDatabase(`${file}.previous`);
    renameSync(file, `${file}.previous`);
  });
}

/** Runs a day with no screen, as fast as it will go. */
export function runDay(options: RunDayOptions): { commands: number; market: Market } {
  const { file, activity = 1, until = BELL.end, onEvents, onProgress } = options;
  tuneV8();
  let live!: LiveDay;
  withNewStore(file, dayOf(options), (store) => {
    store.saveFact(CROWD_FACT, { activity } satisfies CrowdTerms);
    live = new LiveDay(store);
    if (onEvents) live.listener = { events: onEvents };
    while (!live.advanceTo(until)) {
      live.commit();
      limitNursery();
      onProgress?.(live.market.time, live.instant.position);
    }
    live.commit({ checkpoint: true });
  });
  return { commands: live.instant.position, market: live.market };
}

function dayOfRecord({ setup, member }: DayRecord, title: string): Day {
  return dayOf({ setup, member, title });
}

function fillFrom(record: DayRecord, store: DayStore): void {
  const live = new LiveDay(store, [], { copied: true });
  const runTo = (time: Time): void => {
    while (!live.advanceTo(time)) live.commit();
    if (live.full) live.commit();
  };
  if (record.makers) store.saveFact('makers', record.makers);
  const clientRecord = record.clientRecord?.();
  if (clientRecord) store.saveFact('client-record', clientRecord);
  for (const { time, command } of record.inputs(0)) {
    runTo(time);
    live.submit(command, 'scenario');
  }
  runTo(record.end);
  live.commit({ checkpoint: true });
}

/** Saves a day that has no crowd, such as a scenario's run. */
export function saveRecord(file: string, record: DayRecord, title = ''): void {
  withNewStore(file, dayOfRecord(record, title), (store) => {
    fillFrom(record, store);
  });
}

/** The same, in memory. */
export function storeOf(record: DayRecord, title = ''): DayStore {
  const store = DayStore.create(IN_MEMORY, dayOfRecord(record, title));
  fillFrom(record, store);
  return store;
}
