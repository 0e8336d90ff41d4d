import type { Database } from 'better-sqlite3';
import { crc32, deflateSync, inflateSync } from 'node:zlib';

const CHECKSUM_BYTES = 4;

const BLOBS = [
  ['input_batches', 'data'],
  ['input_tail', 'data'],
  ['checkpoints', 'market'],
  ['checkpoints', 'session'],
] as const;

/** SQLite checks its own structure but not what a blob holds, so each starts with its CRC-32. */
export function withChecksum(data: Buffer): Buffer {
  const checksum = Buffer.alloc(CHECKSUM_BYTES);
  checksum.writeUInt32BE(crc32(data));
  return Buffer.concat([checksum, data]);
}

export function checkedData(blob: Buffer): Buffer {
  const data = blob.subarray(CHECKSUM_BYTES);
  if (blob.readUInt32BE() !== crc32(data)) throw new RangeError('a checksum is wrong');
  return data;
}

/** At the fastest level, since the live day waits for it. */
export function pack(data: Buffer | string): Buffer {
  return withChecksum(deflateSync(data, { level: 1, chunkSize: 1 << 18 }));
}

export function unpack(blob: Buffer): Buffer {
  return inflateSync(checkedData(blob));
}

export function checkBlobs(db: Database): void {
  for (const [table, column] of BLOBS)
    for (const blob of db.prepare<[], Buffer>(`SELECT ${column} FROM ${table}`).pluck().iterate()) checkedData(blob);
}
