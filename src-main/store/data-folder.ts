import Sqlite from 'better-sqlite3';
import envPaths from 'env-paths';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { SavedDay } from '../../shared/protocol/day.ts';
import { dayIdField } from '../../shared/protocol/fields.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { removeDatabase, type Database } from './database.ts';
import { DayStore } from './day-store.ts';
import { codeOf, DRAFT_ENDING, UnreadableDay, writing } from './errors.ts';

const EXTENSION = '.db';

export function defaultDataFolder(): string {
  return envPaths('Boardlot', { suffix: '' }).data;
}

/** The operating system holds this lock, and drops it with the process, so a crash leaves nothing to clean up. */
function lock(folder: string): Database {
  const file = join(folder, 'lock');
  const db = new Sqlite(file, { timeout: 0 });
  try {
    db.pragma('journal_mode = MEMORY');
    return db.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    db.close();
    // It could be read, so nobody holds it, and it is meant to be empty.
    if (/^SQLITE_(NOTADB|CORRUPT)/.test(codeOf(error)) && statSync(file).size > 0) {
      truncateSync(file);
      return lock(folder);
    }
    if (!codeOf(error).startsWith('SQLITE_BUSY')) throw error;
    throw new InputError(
      `Boardlot is already running on the data in ${folder}. Close it, or choose another folder with --data.`,
      `Boardlot utilise déjà les données de ${folder}. Fermez-le, ou choisissez un autre dossier avec --data.`,
    );
  }
}

/** The folder of saved days. One host at a time may hold it. */
export class DataFolder {
  readonly path: string;
  private readonly days: string;
  private readonly lock: Database;

  constructor(path: string) {
    this.path = resolve(path);
    this.days = join(this.path, 'days');
    this.lock = writing(this.path, () => {
      if (statSync(this.path, { throwIfNoEntry: false })?.isFile())
        throw new InputError(
          `cannot write ${this.path}: it is a file, and the data needs a folder`,
          `impossible d’écrire ${this.path} : c’est un fichier, et il faut un dossier pour les données`,
        );
      mkdirSync(this.days, { recursive: true, mode: 0o700 });
      return lock(this.path);
    });
    // A draft is a file that a crash caught half made; it never held the only copy of anything.
    for (const name of readdirSync(this.days))
      if (DRAFT_ENDING.test(name)) rmSync(join(this.days, name), { force: true });
  }

  fileOf(id: string): string {
    return join(this.days, dayIdField.parse(id) + EXTENSION);
  }

  /** `2026-03-09-1`, then `-2`, and never a lower number than a day that is still there. */
  newId(date: string): string {
    const taken = this.ids().map((id) => Number(new RegExp(`^${date}-(\\d{1,9})$`).exec(id)?.[1] ?? 0));
    return `${date}-${Math.max(0, ...taken) + 1}`;
  }

  /** The latest written first. */
  ids(): string[] {
    return readdirSync(this.days)
      .flatMap((name) => (name.endsWith(EXTENSION) ? [name.slice(0, -EXTENSION.length)] : []))
      .filter((id) => dayIdField.safeParse(id).success)
      .map((id) => ({ id, ...this.sizeOf(id) }))
      .sort((a, b) => b.modified - a.modified)
      .map(({ id }) => id);
  }

  describe(id: string): Omit<SavedDay, 'current'> {
    const about = { id, ...this.sizeOf(id) };
    let store: DayStore | undefined;
    try {
      store = DayStore.read(this.fileOf(id), false);
      const { setup, ...day } = store.day;
      const summary = { ...day, id, seed: setup.seed, profile: setup.rules.profile, end: store.end.time };
      return { ...about, summary: { ...summary, ...store.counts }, problem: null };
    } catch (error) {
      if (!(error instanceof UnreadableDay)) throw error;
      return { ...about, summary: null, problem: error.text };
    } finally {
      store?.close();
    }
  }

  remove(id: string): void {
    const file = this.fileOf(id);
    if (!existsSync(file)) throw new InputError(`there is no saved day ${id}`, `la séance ${id} n’existe pas`);
    writing(file, () => {
      removeDatabase(file);
      for (const name of readdirSync(this.days))
        if (name.startsWith(`${id}${EXTENSION}.`) && name.endsWith('.backup')) rmSync(join(this.days, name));
    });
  }

  close(): void {
    this.lock.close();
  }

  private sizeOf(id: string): { bytes: number; modified: number } {
    const parts = ['', '-wal']
      .flatMap((suffix) => statSync(this.fileOf(id) + suffix, { throwIfNoEntry: false }) ?? [])
      .filter(({ size }, index) => index === 0 || size > 0);
    return {
      bytes: parts.reduce((sum, { size }) => sum + size, 0),
      modified: Math.round(Math.max(0, ...parts.map(({ mtimeMs }) => mtimeMs))),
    };
  }
}
