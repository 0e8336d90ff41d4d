import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { checkFileSize, MAX_FILE_BYTES } from '../../shared/protocol/file-size.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { inFile } from '../../shared/wording/lines-error.ts';
import { textsIn, theList, twoOfAKind, type NamedText, type Noted } from './contents.ts';
import { decodeText } from './decode.ts';
import { SizeLimit, unpacked } from './unpack.ts';

const CHUNK_BYTES = 1 << 16;

const NOT_THERE = ['no such file or folder', 'fichier ou dossier introuvable'] as const;
const NOT_ALLOWED = ['permission to read it is denied', 'la lecture n’est pas permise'] as const;
const CAUSES: Readonly<Record<string, readonly [en: string, fr: string]>> = {
  ENOENT: NOT_THERE,
  ENOTDIR: NOT_THERE,
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EISDIR: ['this is a folder, not a file', 'c’est un dossier, et non un fichier'],
  EBUSY: ['another program has it locked', 'un autre programme l’a verrouillé'],
};

/** Turns the system's refusal to read into a message for the user. */
export function reading<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && typeof error.code === 'string')) throw error;
    const [en, fr] = CAUSES[error.code] ?? [`cannot be read (${error.code})`, `lecture impossible (${error.code})`];
    throw new InputError(en, fr);
  }
}

export function readBytes(path: string): Buffer {
  const file = openSync(path, 'r');
  try {
    const { size } = fstatSync(file);
    checkFileSize(size);
    // A pipe has no size and a live log grows, so the limit is also checked while reading.
    const chunks: Buffer[] = [];
    for (let total = 0; ;) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total, CHUNK_BYTES));
      const length = readSync(file, chunk);
      if (length === 0) return chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks);
      checkFileSize((total += length));
      chunks.push(chunk.subarray(0, length));
    }
  } finally {
    closeSync(file);
  }
}

/** Reads a user's text file, which may be packed, and parses it. Any `InputError` comes out as `PATH:LINE: cause`. */
export function readFile<T>(path: string, parse: (text: string) => T): T {
  return inFile(path, () => {
    const [file, other] = unpacked(
      { name: path, bytes: reading(() => readBytes(path)) },
      new SizeLimit(MAX_FILE_BYTES),
    );
    if (file && other) throw twoOfAKind(file.name, other.name);
    return parse(decodeText(file?.bytes ?? Buffer.alloc(0)));
  });
}

/** The texts in a user's file, which may also be a workbook or an archive of several. */
export function readTexts(path: string): Promise<NamedText[]> {
  return textsIn(
    { name: path, bytes: inFile(path, () => reading(() => readBytes(path))) },
    new SizeLimit(MAX_FILE_BYTES),
  );
}

export async function readList<T extends Noted>(path: string, parse: (text: string) => T): Promise<T> {
  return theList(await readTexts(path), parse);
}
