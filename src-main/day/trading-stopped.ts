import { InputError } from '../../shared/wording/input-error.ts';
import { cannotWrite, detailOf, isStorageError } from '../store/errors.ts';

/** What every screen and client is told when a day cannot go on. */
export function tradingStopped(file: string, cause: unknown): InputError {
  const known = isStorageError(cause) ? cannotWrite(file, cause) : cause instanceof InputError ? cause : null;
  const detail = detailOf(cause);
  const { en, fr } = known?.text ?? { en: `Boardlot failed (${detail})`, fr: `Boardlot a échoué (${detail})` };
  const error = new InputError(
    `Trading has stopped: ${en.replace(/\.$/, '')}. The day stands as it was last saved.`,
    `La négociation est arrêtée : ${fr.replace(/\.$/, '')}. La séance reste telle qu’au dernier enregistrement.`,
  );
  return Object.assign(error, { cause });
}
