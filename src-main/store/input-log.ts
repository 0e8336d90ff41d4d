import type { Command, Input } from '../../shared/market/commands.ts';
import type { Time } from '../../shared/market/time.ts';
import { checkedData, pack, unpack, withChecksum, type Packing } from './blobs.ts';
import { damaged } from './errors.ts';
import { decodeInputs, InputEncoder } from './input-codec.ts';
import type { Statements } from './statements.ts';

interface Batch {
  readonly position: number;
  readonly data: Buffer;
}

function sealedEnd(sql: Statements): number {
  return sql.number('SELECT position + count AS n FROM input_batches ORDER BY position DESC LIMIT 1');
}

/** The sealed batch that holds a position, or else the tail. */
function batchAt(sql: Statements, position: number): Batch {
  const end = sealedEnd(sql);
  const sealed =
    position < end &&
    sql.first(
      (row: Batch) => ({ ...row, data: unpack(row.data) }),
      'SELECT position, data FROM input_batches WHERE position <= ? ORDER BY position DESC LIMIT 1',
      position,
    );
  if (sealed) return sealed;
  const pieces = sql.all(
    ({ data }: { data: Buffer }) => checkedData(data),
    'SELECT data FROM input_tail ORDER BY piece',
  );
  return { position: end, data: Buffer.concat(pieces) };
}

/** Holds one batch at a time, and no statement open between two inputs. */
export function* readInputs(sql: Statements, from: number, to: number): Generator<Input> {
  for (let position = from; position < to;) {
    const batch = batchAt(sql, position);
    const inputs = decodeInputs(batch.data);
    const next = (): Input | undefined => inputs.next().value;
    const first = position;
    for (let at = batch.position; at <= position && position < to; at++) {
      const input = sql.reading(next);
      if (!input) break;
      if (at < position) continue;
      yield input;
      position++;
    }
    if (position === first) throw damaged(sql.file, `input ${position} is missing`);
  }
}

/** Each commit adds a small piece to the tail. Sealing turns the whole tail into one compressed batch. */
export class InputLog {
  /** How many inputs the day has had, saved or not. */
  position: number;
  private readonly sql: Statements;
  private start: number;
  private encoder = new InputEncoder();
  /** Null until this log has written the tail in its own bytes. */
  private savedBytes: number | null = null;

  /** Goes on from a position. Anything after it is dropped at the first save. */
  constructor(sql: Statements, position: number) {
    this.sql = sql;
    this.position = this.start = batchAt(sql, position).position;
    if (this.start > position) throw damaged(sql.file, `input ${position} is missing`);
    for (const { time, command, sender } of readInputs(sql, this.start, position)) this.add(time, command, sender);
  }

  get unsealed(): number {
    return this.position - this.start;
  }

  add(time: Time, command: Command, sender: string | undefined): void {
    this.encoder.add(time, command, sender);
    this.position++;
  }

  save(seal: boolean, packing: Packing = 'quick'): void {
    const { sql } = this;
    const { bytes } = this.encoder;
    if (this.savedBytes === null) sql.run('DELETE FROM input_batches WHERE position >= ?', this.start);
    if (this.savedBytes === null || seal) sql.run('DELETE FROM input_tail');
    const saved = this.savedBytes ?? 0;
    if (seal && this.unsealed > 0) {
      sql.run('INSERT INTO input_batches VALUES (?, ?, ?)', this.start, this.unsealed, pack(bytes.from(0), packing));
      this.encoder = new InputEncoder();
      this.start = this.position;
    } else if (bytes.length > saved)
      sql.run('INSERT INTO input_tail (data) VALUES (?)', withChecksum(bytes.from(saved)));
    this.savedBytes = this.encoder.bytes.length;
  }
}
