import type { Database } from 'better-sqlite3';
import { crc32 } from 'node:zlib';
import { damaged } from './errors.ts';

// SQLite checks its own structure, but not what a row holds. So the table `checksums` has a row for every table, view
// and index: the CRC-32 of its definition, and the sum of its rows' checksums, which any one changed row changes.

const LOW_32_BITS = 0xffff_ffff;

interface Checksum {
  readonly name: string;
  readonly definition: number;
  readonly content: number;
}

interface Part {
  readonly name: string;
  readonly type: string;
  readonly sql: string;
}

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Saved days hold its results, so it must never change. */
function rowChecksum(...values: unknown[]): number {
  const crc = crc32(JSON.stringify(values.map((value) => (Buffer.isBuffer(value) ? [crc32(value)] : value))));
  // A CRC is linear, so the same change to rows that are much alike could cancel out in their sum. This mix is not.
  const mixed = Math.imul(crc ^ (crc >>> 16), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0;
}

function partsOf(db: Database): Map<string, Part> {
  db.function('row_checksum', { varargs: true, deterministic: true }, rowChecksum);
  const query = "SELECT name, type, sql FROM sqlite_schema WHERE sql IS NOT NULL AND name NOT GLOB 'sqlite_*'";
  const parts = db.prepare<[], Part>(query).all();
  return new Map(parts.map((part) => [part.name, part]));
}

function hasRows({ name, type }: Part): boolean {
  return type === 'table' && name !== 'checksums';
}

function checksumOfRow(db: Database, table: string, row: string): string {
  const columns = db.prepare<[string], string>('SELECT name FROM pragma_table_info(?)').pluck().all(table);
  return `row_checksum(${columns.map((column) => `${row}.${quoted(column)}`).join()})`;
}

function contentOf(db: Database, part: Part): number {
  if (!hasRows(part)) return 0;
  const sum = `coalesce(sum(${checksumOfRow(db, part.name, 'each')}), 0) & ${LOW_32_BITS}`;
  return db
    .prepare(`SELECT ${sum} FROM ${quoted(part.name)} AS each`)
    .pluck()
    .get() as number;
}

function checksumsIn(db: Database): Checksum[] {
  return db.prepare<[], Checksum>('SELECT name, definition, content FROM checksums').all();
}

/** Takes the file as it stands for the truth: for a new one, and after a migration, where it keeps to the `own` parts. */
export function writeChecksums(db: Database, own: readonly string[] | null): void {
  db.exec('DELETE FROM checksums');
  const insert = db.prepare('INSERT INTO checksums VALUES (?, ?, ?)');
  for (const part of partsOf(db).values())
    if (own?.includes(part.name) ?? true) insert.run(part.name, crc32(part.sql), contentOf(db, part));
}

/** Keeps the sums in step with all that this connection writes. The triggers are its own, and are not in the file. */
export function followChanges(db: Database): Database {
  // Without this, the row that a REPLACE pushes out would stay in the sum.
  db.pragma('recursive_triggers = ON');
  const parts = partsOf(db);
  for (const { name } of checksumsIn(db)) {
    const part = parts.get(name);
    if (!part || !hasRows(part)) continue;
    const [added, removed] = [`+ ${checksumOfRow(db, name, 'new')}`, `- ${checksumOfRow(db, name, 'old')}`];
    for (const [change, sum] of Object.entries({ INSERT: added, DELETE: removed, UPDATE: `${added} ${removed}` })) {
      db.exec(`CREATE TEMP TRIGGER ${quoted(`${name} ${change}`)} AFTER ${change} ON main.${quoted(name)} BEGIN
        UPDATE checksums SET content = (content ${sum}) & ${LOW_32_BITS} WHERE name = '${name.replaceAll("'", "''")}';
      END`);
    }
  }
  return db;
}

/** Checks every definition, and the rows of the tables that `wanted` picks. What a user has added is not checked. */
export function checkChecksums(db: Database, file: string, wanted: (table: string) => boolean): void {
  const parts = partsOf(db);
  const checksums = checksumsIn(db);
  if (checksums.length === 0)
    throw damaged(file, { en: 'its checksums are gone', fr: 'ses sommes de contrôle manquent' });
  for (const { name, definition, content } of checksums) {
    const part = parts.get(name);
    if (!part) throw damaged(file, { en: `${name} is missing`, fr: `il manque ${name}` });
    if (crc32(part.sql) === definition && (!wanted(name) || contentOf(db, part) === content)) continue;
    throw damaged(file, {
      en: `a checksum is wrong: ${name} is not as it was saved`,
      fr: `une somme de contrôle est fausse : ${name} a changé depuis l’enregistrement`,
    });
  }
}
