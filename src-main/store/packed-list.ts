import { pack, unpack } from './blobs.ts';
import { ByteReader, ByteWriter } from './bytes.ts';
import type { PACKED_LISTS } from './migrations.ts';
import type { Statements } from './statements.ts';
import { TemplateReader, TemplateWriter } from './templates.ts';

/** Enough to fill a few pages once compressed, so that little of one is left empty. Saved days depend on this number. */
const BATCH = 512;
const MOST_CACHED = 32;

/** A batch's values by their place in it. */
type Batch = (index: number) => string | undefined;

function packTexts(texts: readonly string[]): Buffer {
  const bytes = new ByteWriter();
  const writer = new TemplateWriter(bytes);
  for (const text of texts) writer.write(text);
  return pack(bytes.from(0), 'thorough');
}

function unpackBatch(blob: Buffer): Batch {
  const data = unpack(blob);
  // Templates begin with a zero. Format 3 kept a line of JSON for each value.
  if (data[0] !== 0) {
    const lines = data.toString().split('\n');
    return (index) => lines[index];
  }
  const reader = new TemplateReader(new ByteReader(data));
  const texts = Array.from({ length: BATCH }, () => reader.next());
  return (index) => texts[index]?.();
}

const firstOfBatch = (number: number): number => number - ((number - 1) % BATCH);

/**
 * A table that holds a growing list of JSON values, numbered from 1. Each of the latest is a row of text. Once they
 * make a whole batch they become one compressed row, which is about a twentieth of their size, since they are much alike.
 */
export class PackedList<Value> {
  private readonly sql: Statements;
  private readonly table: string;
  /** Batches by their first number, the least recently read first. */
  private readonly cache = new Map<number, Batch>();

  constructor(sql: Statements, table: (typeof PACKED_LISTS)[number]) {
    this.sql = sql;
    this.table = table;
  }

  get length(): number {
    const last = `number + iif(typeof(data) = 'blob', ${BATCH - 1}, 0)`;
    return this.sql.number(`SELECT ${last} AS n FROM ${this.table} ORDER BY number DESC LIMIT 1`);
  }

  at(number: number): Value {
    return this.sql.reading(() => JSON.parse(this.textAt(number)) as Value);
  }

  /** A value's JSON, for a search that need not parse each one. */
  textAt(number: number): string {
    const first = firstOfBatch(number);
    const batch = this.cache.get(first);
    this.cache.delete(first);
    const text = batch ? this.keep(first, batch)(number - first) : this.read(first, number);
    return this.sql.reading(() => {
      if (text === undefined) throw new RangeError(`${this.table} has no number ${number}`);
      return text;
    });
  }

  /** Returns its number. */
  push(value: Value): number {
    const number = this.length + 1;
    // A transaction that failed may have left the cache with what the file never held.
    this.cache.delete(firstOfBatch(number));
    this.insert(number, JSON.stringify(value));
    if (number % BATCH === 0) this.packBatch(firstOfBatch(number));
    return number;
  }

  /** Keeps only the first so many. */
  truncate(length: number): void {
    const first = firstOfBatch(length + 1);
    const kept = Array.from({ length: length + 1 - first }, (_, index) => this.textAt(first + index));
    this.sql.run(`DELETE FROM ${this.table} WHERE number >= ?`, first);
    this.cache.clear();
    for (const [index, text] of kept.entries()) this.insert(first + index, text);
  }

  /** After a migration, which leaves every value as text. */
  packAll(): void {
    const { length } = this;
    for (let first = 1; first + BATCH - 1 <= length; first += BATCH) this.packBatch(first);
  }

  private packBatch(first: number): void {
    const where = `FROM ${this.table} WHERE number BETWEEN ? AND ?`;
    const range = [first, first + BATCH - 1];
    const texts = this.sql.all(({ data }: { data: string }) => data, `SELECT data ${where} ORDER BY number`, ...range);
    if (texts.length < BATCH) return;
    this.sql.run(`DELETE ${where}`, ...range);
    this.insert(first, packTexts(texts));
  }

  private insert(number: number, data: string | Buffer): void {
    this.sql.run(`INSERT INTO ${this.table} VALUES (?, ?)`, number, data);
  }

  private read(first: number, number: number): string | undefined {
    const text = (row: { number: number; data: string | Buffer }): string | undefined => {
      if (typeof row.data !== 'string') return this.keep(first, unpackBatch(row.data))(number - first);
      return row.number === number ? row.data : undefined;
    };
    const query = `SELECT number, data FROM ${this.table} WHERE number BETWEEN ? AND ? ORDER BY number DESC LIMIT 1`;
    return this.sql.first(text, query, first, number) ?? undefined;
  }

  private keep(first: number, batch: Batch): Batch {
    const { cache } = this;
    if (cache.size >= MOST_CACHED) cache.delete(cache.keys().next().value ?? 0);
    cache.set(first, batch);
    return batch;
  }
}
