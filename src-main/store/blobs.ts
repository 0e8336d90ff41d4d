import type { Database } from 'better-sqlite3';
import { brotliCompressSync, brotliDecompressSync, constants, crc32, inflateSync } from 'node:zlib';

const CHECKSUM_BYTES = 4;

const CHUNK_BYTES = 256 * 1024;
/** How zlib's data begins. Days before format 4 have it, and Brotli's first byte is odd with the window used here. */
const ZLIB = 0x78;

/** The live day waits for either. The thorough one takes six times as long, and saves about a third. */
export type Packing = 'quick' | 'thorough';
const QUALITY: Readonly<Record<Packing, number>> = { quick: 0, thorough: 5 };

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

export function pack(data: Buffer | string, packing: Packing): Buffer {
  const params = { [constants.BROTLI_PARAM_QUALITY]: QUALITY[packing] };
  return withChecksum(brotliCompressSync(data, { params, chunkSize: CHUNK_BYTES }));
}

export function unpack(blob: Buffer): Buffer {
  const data = checkedData(blob);
  return (data[0] === ZLIB ? inflateSync : brotliDecompressSync)(data, { chunkSize: CHUNK_BYTES });
}

export function checkBlobs(db: Database): void {
  for (const [table, column] of BLOBS)
    for (const blob of db.prepare<[], Buffer>(`SELECT ${column} FROM ${table}`).pluck().iterate()) checkedData(blob);
}
