import type { Bilingual } from './bilingual.ts';

/** Bad input from a user or a file. Its text is fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError';
  readonly text: Bilingual;

  constructor(en: string, fr: string) {
    super(en);
    this.text = { en, fr };
  }
}
