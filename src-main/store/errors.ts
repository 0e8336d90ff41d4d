import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { InputError } from '../../shared/wording/input-error.ts';

/** What follows a file's name, or its log's, until the file is whole. */
export const DRAFT_ENDING = /(\.\d+\.draft)+(-\w+)?$/;

/** A file that cannot be used as a saved day. It is left as it was found. */
export class UnreadableDay extends InputError {
  override name = 'UnreadableDay';
}

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function detailOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function isBilingual(cause: unknown): cause is Bilingual {
  return typeof cause === 'object' && cause !== null && 'en' in cause && 'fr' in cause;
}

export function damaged(file: string, cause: unknown): UnreadableDay {
  if (cause instanceof UnreadableDay) return cause;
  const { en, fr } = isBilingual(cause) ? cause : { en: detailOf(cause), fr: detailOf(cause) };
  return new UnreadableDay(
    `${file} is damaged (${en}). It was left untouched.`,
    `${file} est endommagé (${fr}). Il n’a pas été modifié.`,
  );
}

/** Whether the disk, the file system or SQLite refused, as against a fault in Boardlot. */
export function isStorageError(error: unknown): boolean {
  return /^(SQLITE_(?!CONSTRAINT|ERROR|MISUSE)|E[A-Z]+$)/.test(codeOf(error));
}

/** Says in a user's words why a file could not be written. */
export function cannotWrite(path: string, error: unknown): InputError {
  const file = path.replace(DRAFT_ENDING, '');
  const code = codeOf(error);
  const because = (en: string, fr: string): InputError =>
    new InputError(`cannot write ${file}: ${en}`, `impossible d’écrire ${file} : ${fr}`);
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/.test(code)) return because('the disk is full', 'le disque est plein');
  if (/^(SQLITE_READONLY|SQLITE_PERM|EROFS|EACCES|EPERM)/.test(code))
    return because('the disk or the file is read-only', 'le disque ou le fichier est en lecture seule');
  if (code.startsWith('SQLITE_IOERR'))
    return because('the disk is full or has failed', 'le disque est plein ou défaillant');
  if (/^SQLITE_(BUSY|LOCKED)/.test(code))
    return because('another program has locked it', 'un autre programme l’a verrouillé');
  if (/^(SQLITE_CANTOPEN|ENOENT|ENOTDIR|EEXIST)/.test(code))
    return because('its folder is missing or read-only', 'son dossier est introuvable ou en lecture seule');
  return because(detailOf(error), detailOf(error));
}

/** Runs something that writes, and turns the disk's refusal into a message. */
export function writing<T>(file: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw isStorageError(error) ? cannotWrite(file, error) : error;
  }
}

/** For a write that the day can do without. */
export function evenIfRefused(act: () => void): void {
  try {
    act();
  } catch (error) {
    if (!isStorageError(error)) throw error;
  }
}
