import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { readFile } from '../../files/read.ts';
import { makeWhole } from '../../store/database.ts';
import { writing } from '../../store/errors.ts';
import { filesIn } from '../library.ts';
import { ATTEMPTS_EXTENSION, formatAttempt, parseAttempt, type KeptAttempt } from './attempt.ts';

/** The trainee's attempts, one file each. */
export class Attempts {
  /** Why files were left out. */
  readonly problems: Bilingual[] = [];
  private readonly folder: string;
  private readonly kept = new Map<string, KeptAttempt>();

  constructor(folder: string) {
    this.folder = folder;
    for (const file of filesIn(folder, ATTEMPTS_EXTENSION)) {
      try {
        const attempt = readFile(file, parseAttempt);
        this.kept.set(attempt.id, attempt);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.problems.push(error.text);
      }
    }
  }

  /** The oldest first. */
  at(exercise?: string): KeptAttempt[] {
    const attempts = [...this.kept.values()].filter((each) => each.exercise === (exercise ?? each.exercise));
    return attempts.sort((a, b) => Date.parse(a.started) - Date.parse(b.started));
  }

  get(id: string): KeptAttempt {
    const attempt = this.kept.get(id);
    if (!attempt) throw new InputError(`there is no attempt ${id}`, `la tentative ${id} n’existe pas`);
    return attempt;
  }

  /** It is remembered even if it cannot be written, so that it can still be exported. */
  keep(attempt: KeptAttempt): void {
    const isNew = !this.kept.has(attempt.id);
    this.kept.set(attempt.id, attempt);
    this.write(attempt);
    if (!isNew) return;
    // An earlier attempt on this seed could now be taken up again with knowledge of what comes.
    for (const other of this.at(attempt.exercise))
      if (other.id !== attempt.id && other.seed === attempt.seed && !other.result && !other.foresight)
        this.keep({ ...other, foresight: 'seed-seen' });
  }

  private write(attempt: KeptAttempt): void {
    const file = join(this.folder, attempt.id + ATTEMPTS_EXTENSION);
    writing(file, () => mkdirSync(this.folder, { recursive: true }));
    makeWhole(file, (draft) => writeFileSync(draft, formatAttempt(attempt)));
  }
}
