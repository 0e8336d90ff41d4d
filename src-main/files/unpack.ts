import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { crc32, gunzipSync } from 'node:zlib';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt } from '../../shared/wording/lines-error.ts';

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Buffer;
}

/** Deflate packs at most about a thousand to one, so this much unpacks to 16 MB. */
const CHUNK_BYTES = 16_384;
const MOST_ENTRIES = 2_000;
const DEEPEST = 3;
/** Folders, and the files that an archiver adds by itself. */
const ADDED_BY_ARCHIVERS = /\/$|(^|\/)(__MACOSX\/|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;

const isGzip = (bytes: Buffer): boolean => bytes.toString('hex', 0, 2) === '1f8b';
const isZip = (bytes: Buffer): boolean => /^504b(0304|0506)/.test(bytes.toString('hex', 0, 4));

/** How many unpacked bytes some files may still take. */
export class SizeLimit {
  left: number;
  private readonly most: number;

  constructor(most: number) {
    this.left = this.most = most;
  }

  check(bytes: number): void {
    if (bytes <= this.left) return;
    const megabytes = this.most / 1_000_000;
    throw new InputError(
      `the file is too large once unpacked: the size limit is ${megabytes} MB`,
      `le fichier est trop volumineux une fois décompressé : la limite est de ${megabytes} Mo`,
    );
  }

  take(bytes: number): void {
    this.check(bytes);
    this.left -= bytes;
  }
}

function damaged(): InputError {
  return new InputError(
    'the archive or workbook is damaged, cut short or locked by a password: ask for it again, or unpack it first',
    'l’archive ou le classeur est endommagé, tronqué ou protégé par un mot de passe : redemandez-le, ou décompressez-le d’abord',
  );
}

function gunzip(bytes: Buffer, limit: SizeLimit): Buffer {
  try {
    const unpacked = gunzipSync(bytes, { maxOutputLength: limit.left + 1 });
    limit.take(unpacked.length);
    return unpacked;
  } catch (error) {
    if (error instanceof RangeError) limit.check(Infinity);
    throw error instanceof InputError ? error : damaged();
  }
}

/** Each entry's size, as the archive's own directory gives it. */
function directoryOf(bytes: Buffer): Map<string, number> {
  const sizes = new Map<string, number>();
  let count = 0;
  try {
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (++count > MOST_ENTRIES)
          throw new InputError('an archive can hold at most 2,000 files', 'une archive compte au plus 2 000 fichiers');
        if (!ADDED_BY_ARCHIVERS.test(name)) sizes.set(name, originalSize);
        return false;
      },
    });
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  return sizes;
}

/** The directory refuses a large archive at once. It may lie, so the bytes are also counted as they come. */
export function unzip(bytes: Buffer, limit: SizeLimit, wanted: (name: string) => boolean = () => true): NamedBytes[] {
  const sizes = new Map([...directoryOf(bytes)].filter(([name]) => wanted(name)));
  limit.check([...sizes.values()].reduce((sum, size) => sum + size, 0));
  const chunks = new Map<string, Uint8Array[]>();
  const stream = new Unzip((file) => {
    const own: Uint8Array[] = [];
    const kept = sizes.has(file.name) && !chunks.has(file.name);
    if (!kept) return;
    chunks.set(file.name, own);
    file.ondata = (error, data) => {
      if (error) throw error;
      limit.take(data.length);
      own.push(data);
    };
    file.start();
  });
  stream.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
      stream.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  return Array.from(sizes, ([name, size]) => {
    const unpacked = Buffer.concat(chunks.get(name) ?? []);
    // The library does not give an entry's checksum, but a sound archive has it in its directory.
    const checksum = Buffer.alloc(4);
    checksum.writeUInt32LE(crc32(unpacked));
    if (unpacked.length !== size || bytes.lastIndexOf(checksum) < 0) throw damaged();
    return { name, bytes: unpacked };
  });
}

export function isWorkbook(bytes: Buffer): boolean {
  return isZip(bytes) && directoryOf(bytes).has('xl/workbook.xml');
}

/** The files inside gzip and zip archives; any other file, a workbook included, is itself. */
export function unpacked(file: NamedBytes, limit: SizeLimit, depth = 0): NamedBytes[] {
  const { name, bytes } = file;
  if (depth >= DEEPEST || !(isGzip(bytes) || isZip(bytes)) || isWorkbook(bytes)) return [file];
  if (isGzip(bytes)) return unpacked({ name, bytes: gunzip(bytes, limit) }, limit, depth + 1);
  const names = directoryOf(bytes);
  if (names.has('mimetype') || names.has('[Content_Types].xml')) {
    throw new InputError(
      'this is an office document, but not an .xlsx workbook: save it as .xlsx or CSV',
      'c’est un document de bureautique, mais pas un classeur .xlsx : enregistrez-le en .xlsx ou en CSV',
    );
  }
  const entries = unzip(bytes, limit);
  if (entries.length === 0) throw new InputError('the archive is empty', 'l’archive est vide');
  return entries.flatMap((entry) =>
    unpacked({ ...entry, name: entries.length === 1 ? name : `${name}/${excerpt(entry.name)}` }, limit, depth + 1),
  );
}
