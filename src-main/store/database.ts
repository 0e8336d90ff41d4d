import Sqlite, { type Database } from 'better-sqlite3';
import { accessSync, closeSync, constants, existsSync, fsyncSync, openSync } from 'node:fs';
import { readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { checkChecksums, followChanges, writeChecksums } from './checksums.ts';
import { MARK_SUFFIX } from './commit-mark.ts';
import { codeOf, damaged, detailOf, isStorageError, UnreadableDay, writing } from './errors.ts';
import { checkFirstFormat, hasTable } from './first-format.ts';
import { APPLICATION_ID, FIX_FORMAT, MIGRATIONS, PACKED_LISTS } from './migrations.ts';
import { PackedList } from './packed-list.ts';
import { Statements } from './statements.ts';

export type { Database };
export const IN_MEMORY = ':memory:';

const LOCK_WAIT_MS = 1_000;
/** A little more than the thousand pages at which SQLite folds its log into the file. */
const LOG_BYTES = 4_500_000;
/** The header's two bytes that say whether a file uses WAL. */
const JOURNAL_BYTES = [18, 20] as const;

const CAN_SHRINK = 'PRAGMA auto_vacuum = INCREMENTAL';

type Migrations = readonly string[];

function versionOf(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/** The tables, views and indexes that are Boardlot's own. A user may have added others. */
function namesMadeBy(migrations: Migrations): string[] {
  const db = new Sqlite(IN_MEMORY).exec(migrations.join(';'));
  try {
    return db.prepare<[], string>('SELECT name FROM sqlite_schema').pluck().all();
  } finally {
    db.close();
  }
}

function migrate(db: Database, migrations: Migrations): Database {
  db.transaction(() => {
    const version = versionOf(db);
    for (const migration of migrations.slice(version)) db.exec(migration);
    // A copy in memory is only read, so compressing it would be time lost.
    for (const list of db.memory ? [] : PACKED_LISTS) new PackedList(new Statements(db, db.name), list).packAll();
    writeChecksums(db, version === 0 ? null : namesMadeBy(migrations));
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  })();
  return db;
}

function inMemory(image: Buffer): Database {
  return new Sqlite(image.fill(1, ...JOURNAL_BYTES));
}

export function copyInMemory(db: Database): Database {
  return followChanges(inMemory(db.serialize()));
}

function connectToRead(file: string): Database {
  // A writable connection would fold a leftover log into the file; a read-only one would leave an empty log behind.
  const db = new Sqlite(file, { readonly: existsSync(`${file}-wal`), fileMustExist: true, timeout: LOCK_WAIT_MS });
  try {
    db.pragma('query_only = ON');
    versionOf(db);
    return db;
  } catch (error) {
    db.close();
    // WAL needs a helper file, which a read-only folder cannot hold.
    if (/^SQLITE_(READONLY|CANTOPEN)/.test(codeOf(error)) && !existsSync(`${file}-wal`))
      return inMemory(readFileSync(file));
    throw error;
  }
}

function refuseStranger(db: Database, file: string, migrations: Migrations): void {
  if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new UnreadableDay(
      `${file} is not a saved Boardlot day. It was left untouched.`,
      `${file} n’est pas une séance Boardlot enregistrée. Il n’a pas été modifié.`,
    );
  }
  const version = versionOf(db);
  if (version > migrations.length) throw tooNew(file, `${version}`, migrations.length);
  // The gateway numbers the format of its rows apart.
  const fix = hasTable(db, 'fix_state') ? Number(db.prepare('SELECT max(format) FROM fix_state').pluck().get()) : 0;
  if (fix > FIX_FORMAT) throw tooNew(file, `FIX ${fix}`, FIX_FORMAT);
}

function tooNew(file: string, version: string, newest: number): UnreadableDay {
  return new UnreadableDay(
    `${file} was saved by a newer version of Boardlot (format ${version}; this version reads up to ${newest}). It was left untouched.`,
    `${file} provient d’une version plus récente de Boardlot (format ${version}; celle-ci lit jusqu’au format ${newest}). Il n’a pas été modifié.`,
  );
}

/** In one transaction, since a host may be writing. Unless `thorough`, only the definitions and the facts are read. */
function refuseDamaged(db: Database, file: string, thorough: boolean): void {
  db.transaction(() => {
    const verdict = thorough ? String(db.pragma('integrity_check(1)', { simple: true })) : 'ok';
    if (verdict !== 'ok') throw damaged(file, verdict.split('\n').at(-1));
    if (versionOf(db) !== 1) checkChecksums(db, file, (table) => thorough || table === 'facts');
    else if (thorough) checkFirstFormat(db, file);
  })();
}

function inspect(file: string, thorough: boolean, migrations: Migrations): Database {
  let db: Database | undefined;
  try {
    if (!statSync(file).isFile()) throw new UnreadableDay(`${file} is not a file`, `${file} n’est pas un fichier`);
    db = connectToRead(file);
    refuseStranger(db, file, migrations);
    refuseDamaged(db, file, thorough);
    return db;
  } catch (error) {
    db?.close();
    if (error instanceof UnreadableDay) throw error;
    if (codeOf(error) === 'ENOENT') throw new UnreadableDay(`${file} does not exist`, `${file} n’existe pas`);
    if (/^SQLITE_(CORRUPT|NOTADB|ERROR)/.test(codeOf(error)) || !isStorageError(error)) throw damaged(file, error);
    const detail = detailOf(error);
    throw new UnreadableDay(`cannot read ${file}: ${detail}`, `impossible de lire ${file} : ${detail}`);
  }
}

/**
 * Never changes the file. If `thorough`, every page and row is checked, and an older format is migrated in a copy in
 * memory. Otherwise the format stays as it is, since a list of days reads only what all formats have in common.
 */
export function openToRead(file: string, thorough = true, migrations = MIGRATIONS): Database {
  const db = inspect(file, thorough, migrations);
  if (!thorough || versionOf(db) === migrations.length) return db;
  try {
    return migrate(inMemory(db.serialize()), migrations);
  } catch (error) {
    throw damaged(file, error);
  } finally {
    db.close();
  }
}

function connectToWrite(file: string, prepare: (db: Database) => void): Database {
  return writing(file, () => {
    const db = new Sqlite(file, { timeout: LOCK_WAIT_MS });
    try {
      // On macOS, a plain sync leaves the data in the drive's own cache.
      db.pragma('fullfsync = ON');
      prepare(db);
      db.pragma('journal_mode = WAL');
      // One large commit, such as the close's, would otherwise leave the log at its size.
      db.pragma(`journal_size_limit = ${LOG_BYTES}`);
      // A commit must outlive a power cut, not only a crash.
      db.pragma('synchronous = FULL');
      return followChanges(db);
    } catch (error) {
      db.close();
      throw error;
    }
  });
}

/** An older format is backed up beside the file, then migrated. */
export function openToWrite(file: string, migrations = MIGRATIONS): Database {
  inspect(file, false, migrations).close();
  return connectToWrite(file, (db) => {
    const version = versionOf(db);
    if (version === migrations.length) return;
    copyDatabase(db, `${file}.v${version}.backup`);
    // A migration that makes the rows smaller leaves the file as large as it was.
    migrate(db, migrations).exec(`${CAN_SHRINK}; VACUUM`);
  });
}

/** Whether any connection, in this program or another, has the file open. */
export function isInUse(file: string): boolean {
  const db = new Sqlite(file, { fileMustExist: true, timeout: 0 });
  try {
    db.pragma('locking_mode = EXCLUSIVE');
    db.exec('BEGIN EXCLUSIVE');
    return false;
  } catch (error) {
    if (codeOf(error).startsWith('SQLITE_BUSY')) return true;
    throw error;
  } finally {
    db.close();
  }
}

export function createDatabase(file: string): Database {
  return connectToWrite(file, (db) => migrate(db.exec(CAN_SHRINK), MIGRATIONS));
}

function removeLogs(file: string): void {
  for (const suffix of ['-wal', '-shm', '-journal', MARK_SUFFIX]) rmSync(file + suffix, { force: true });
}

export function removeDatabase(file: string): void {
  rmSync(file, { force: true });
  removeLogs(file);
}

/** Makes a file whole or not at all: it is written under another name, which it drops only when it is on the disk. */
export function makeWhole(file: string, make: (draft: string) => void): void {
  const draft = `${file}.${process.pid}.draft`;
  writing(file, () => {
    accessSync(dirname(file), constants.W_OK);
    try {
      removeDatabase(draft);
      make(draft);
      flush(draft);
      // SQLite would apply the log of a deleted file to a new one of the same name.
      removeLogs(file);
      renameSync(draft, file);
    } finally {
      removeDatabase(draft);
    }
  });
}

function flush(file: string): void {
  const handle = openSync(file, 'r+');
  try {
    fsyncSync(handle);
  } finally {
    closeSync(handle);
  }
}

/** A compact copy of what is committed, in one file. `edit` may change it before it takes its name. */
export function copyDatabase(db: Database, file: string, edit?: (copy: Database) => void): void {
  makeWhole(file, (draft) => {
    // SQLite counts writing the copy as a change, though the source is only read.
    const guarded = db.pragma('query_only', { simple: true }) as number;
    db.pragma('query_only = OFF');
    try {
      db.prepare('VACUUM INTO ?').run(draft);
    } finally {
      db.pragma(`query_only = ${guarded}`);
    }
    if (!edit) return;
    const copy = new Sqlite(draft);
    try {
      edit(followChanges(copy));
      copy.exec('VACUUM');
    } finally {
      copy.close();
    }
  });
}
