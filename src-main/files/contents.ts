import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt, inFile, type Remark } from '../../shared/wording/lines-error.ts';
import { decode } from './decode.ts';
import { isWorkbook, unpacked, type NamedBytes, type SizeLimit } from './unpack.ts';

export interface NamedText {
  readonly name: string;
  readonly text: string;
  /** What was doubtful in its bytes. */
  readonly notes?: readonly Remark[];
}

async function sheetsIn({ name, bytes }: NamedBytes, limit: SizeLimit): Promise<NamedText[]> {
  // Loaded only here, since it would slow the start of every command.
  const { sheetsOf } = await import('./workbook.ts');
  const sheets = await sheetsOf(bytes, limit).catch((error: unknown) =>
    inFile(name, () => {
      throw error;
    }),
  );
  if (sheets.length === 0) return [{ name, text: '' }];
  return sheets.map((sheet) => ({ ...sheet, name: sheets.length === 1 ? name : `${name}/${excerpt(sheet.name)}` }));
}

/** The texts in a user's file: itself, the files of an archive, or the sheets of a workbook. There is at least one. */
export async function textsIn(file: NamedBytes, limit: SizeLimit): Promise<NamedText[]> {
  const files = inFile(file.name, () => unpacked(file, limit));
  const texts: NamedText[] = [];
  for (const { name, bytes } of files) {
    if (inFile(name, () => isWorkbook(bytes))) texts.push(...(await sheetsIn({ name, bytes }, limit)));
    else {
      try {
        const { text, notes } = inFile(name, () => decode(bytes));
        texts.push({ name, text, ...(notes.length > 0 && { notes }) });
      } catch (error) {
        // A picture or a PDF beside the list is named later, as a file that was passed over.
        if (files.length === 1 || !(error instanceof InputError)) throw error;
        texts.push({ name, text: '' });
      }
    }
  }
  return texts;
}

export interface Noted {
  readonly notes: readonly Remark[];
}

/** Reads the one text that is such a list. If none is, every text's fault is thrown. */
export function theList<T extends Noted>(texts: readonly NamedText[], parse: (text: string) => T): T {
  const faults: InputError[] = [];
  const found = texts.flatMap(({ name, text, notes = [] }) => {
    try {
      const list = inFile(name, () => parse(text));
      return { name, list: { ...list, notes: [...notes, ...list.notes] } };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
      return [];
    }
  });
  const [first, second] = found;
  if (first && second) throw twoOfAKind(first.name, second.name);
  if (first) return first.list;
  throw new InputError(faults.map(({ text }) => text.en).join('\n'), faults.map(({ text }) => text.fr).join('\n'));
}

export function twoOfAKind(one: string, other: string): InputError {
  return new InputError(
    `${one} and ${other} could each be the file to read: give one of them by itself`,
    `${one} et ${other} peuvent tous deux être le fichier à lire : fournissez-en un seul`,
  );
}

/** Notes on a file, each as `FILE:LINE: cause`. */
export function placed(name: string, notes: readonly Remark[]): Bilingual[] {
  return notes.map(({ line, text }) => ({ en: `${name}:${line}: ${text.en}`, fr: `${name}:${line} : ${text.fr}` }));
}
