import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { MAX_PREFERENCE_BYTES } from '../../shared/protocol/preferences.ts';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { makeWhole } from './database.ts';
import { codeOf, writing } from './errors.ts';

const FORMAT = 1;
const MAX_FILE_BYTES = 16 * MAX_PREFERENCE_BYTES;
const saved = z.object({ format: z.literal(FORMAT), values: z.record(z.string(), z.unknown()) });

/** Settings that outlive a day: key to JSON, in one file. */
export class Preferences {
  /** Set if the file could not be read. */
  readonly warning: Bilingual | null = null;
  private readonly file: string;
  private values = new Map<string, unknown>();

  constructor(folder: string) {
    this.file = join(folder, 'preferences.json');
    try {
      this.values = new Map(Object.entries(saved.parse(JSON.parse(readFileSync(this.file, 'utf8'))).values));
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return;
      const kept = `${this.file}.${Date.now()}.unreadable`;
      writing(kept, () => {
        renameSync(this.file, kept);
      });
      this.warning = {
        en: `The preferences could not be read, so the defaults apply. The file is kept as ${kept}.`,
        fr: `Les préférences sont illisibles; les valeurs par défaut s’appliquent. Le fichier est conservé sous ${kept}.`,
      };
    }
  }

  all(): Record<string, unknown> {
    return Object.fromEntries(this.values);
  }

  /** Null if there is none. */
  get(key: string): unknown {
    return this.values.get(key) ?? null;
  }

  /** Null removes the key. Nothing changes unless it is saved. */
  set(key: string, value: unknown): void {
    const values = new Map(this.values);
    if (value === null || value === undefined) values.delete(key);
    else values.set(key, value);
    const text = JSON.stringify({ format: FORMAT, values: Object.fromEntries(values) });
    if (Buffer.byteLength(JSON.stringify(value ?? null)) > MAX_PREFERENCE_BYTES || text.length > MAX_FILE_BYTES) {
      throw new InputError(
        `the preference ${key} is too large: the limit is 1 MB each, and 16 MB in all`,
        `la préférence ${key} est trop volumineuse : la limite est de 1 Mo chacune, et de 16 Mo au total`,
      );
    }
    makeWhole(this.file, (draft) => {
      writeFileSync(draft, text);
    });
    this.values = values;
  }
}
