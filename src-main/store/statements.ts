import type { Statement } from 'better-sqlite3';
import type { Database } from './database.ts';
import { codeOf, damaged } from './errors.ts';

/** A connection's statements, each prepared once. */
export class Statements {
  readonly db: Database;
  readonly file: string;
  private readonly prepared = new Map<string, Statement>();

  constructor(db: Database, file: string) {
    this.db = db;
    this.file = file;
  }

  /** Returns the number of the row that it added, if it added one. */
  run(sql: string, ...values: unknown[]): number {
    return Number(this.statement(sql).run(...values).lastInsertRowid);
  }

  /** Each row through `read`. A row that cannot be read means a damaged file. */
  all<T>(read: (row: never) => T, sql: string, ...values: unknown[]): T[] {
    return this.reading(() => (this.statement(sql).all(...values) as never[]).map((row) => read(row)));
  }

  first<T>(read: (row: never) => T, sql: string, ...values: unknown[]): T | null {
    return this.reading(() => {
      const row = this.statement(sql).get(...values);
      return row === undefined ? null : read(row as never);
    });
  }

  /** The column named `n` of the first row, or zero. */
  number(sql: string, ...values: unknown[]): number {
    return this.first(({ n }: { n: number | null }) => n, sql, ...values) ?? 0;
  }

  reading<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      const unreadable = error instanceof SyntaxError || error instanceof RangeError;
      throw unreadable || /^(Z_|ERR__ERROR_|SQLITE_(CORRUPT|NOTADB|ERROR))/.test(codeOf(error))
        ? damaged(this.file, error)
        : error;
    }
  }

  statement(sql: string): Statement {
    let statement = this.prepared.get(sql);
    if (!statement) this.prepared.set(sql, (statement = this.db.prepare(sql)));
    return statement;
  }
}
