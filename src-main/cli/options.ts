import { Option } from 'commander';
import { wordAt } from '../../shared/language/line.ts';
import { wholeNumberOf } from '../../shared/language/values.ts';
import { LANGUAGES } from '../../shared/wording/bilingual.ts';
import { inFile } from '../../shared/wording/lines-error.ts';

/** `--lang`. `what` is the part of the output that it translates, besides any complaint about the input. */
export function languageOption(what: string): Option {
  return new Option('--lang <language>', `the language of ${what}`).choices(LANGUAGES).default('en');
}

/** Gathers the values of an option that may be repeated. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumberIn(flag: string, text: string, min: number, max: number): number {
  return inFile(flag, () => wholeNumberOf(wordAt(text, 0), min, max));
}
