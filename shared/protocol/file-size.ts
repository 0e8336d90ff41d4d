import { InputError } from '../wording/input-error.ts';

const MEGABYTE = 1_000_000;

/** About 700,000 FIX messages. */
export const MAX_FILE_BYTES = 200 * MEGABYTE;

/** Throws for a file that is too large, before any of it is read. */
export function checkFileSize(bytes: number, limit = MAX_FILE_BYTES): void {
  if (bytes <= limit) return;
  const [size, most] = [Math.ceil(bytes / MEGABYTE), limit / MEGABYTE];
  throw new InputError(
    `the file is too large: ${size} MB, and the size limit is ${most} MB`,
    `le fichier est trop volumineux : ${size} Mo, alors que la limite est de ${most} Mo`,
  );
}
