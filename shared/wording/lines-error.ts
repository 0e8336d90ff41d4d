import type { Bilingual } from './bilingual.ts';
import { InputError } from './input-error.ts';

/** Something to say about one line of a file, counted from 1. */
export interface Remark {
  readonly line: number;
  readonly text: Bilingual;
}

/** Reading stops after this many problems; the rest usually have the same cause. */
export const MOST_PROBLEMS = 20;

/** A file that cannot be read, with the first problems in it. */
export class LinesError<Problem extends Remark = Remark> extends InputError {
  override name = 'LinesError';
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(
      problems.map(({ line, text }) => `line ${line}: ${text.en}`).join('\n'),
      problems.map(({ line, text }) => `ligne ${line} : ${text.fr}`).join('\n'),
    );
    this.problems = problems;
  }
}

export function lineError(line: number, en: string, fr: string): LinesError {
  return new LinesError([{ line, text: { en, fr } }]);
}

/** Reads each item in turn, and throws the `InputError`s together, each at its item's line. */
export function readEach<Item extends { readonly line: number }, T>(
  items: Iterable<Item>,
  read: (item: Item) => T,
): T[] {
  const values: T[] = [];
  const problems: Remark[] = [];
  for (const item of items) {
    try {
      values.push(read(item));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...problemsOf(error, item.line));
      if (problems.length >= MOST_PROBLEMS) break;
    }
  }
  if (problems.length > 0) throw new LinesError(problems);
  return values;
}

function problemsOf(error: InputError, line: number): readonly Remark[] {
  return error instanceof LinesError ? (error as LinesError).problems : [{ line, text: error.text }];
}

/** Users' text made fit to quote: one short line, with no control character. */
export function excerpt(text: string, most = 60): string {
  const plain = text.slice(0, most).replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, ' ');
  return text.length > most ? `${plain}…` : plain;
}

/** Runs a reader, and puts the file's name before whatever it complains of: `FILE:LINE: cause`. */
export function inFile<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problems = problemsOf(error, 0);
    const place = (line: number): string => (line > 0 ? `${name}:${line}` : name);
    throw new InputError(
      problems.map(({ line, text }) => `${place(line)}: ${text.en}`).join('\n'),
      problems.map(({ line, text }) => `${place(line)} : ${text.fr}`).join('\n'),
    );
  }
}
