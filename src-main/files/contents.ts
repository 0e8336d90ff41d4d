import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt, inFile } from '../../shared/wording/lines-error.ts';
import { decodeText } from './decode.ts';
import { isWorkbook, unpacked, type NamedBytes, type Room } from './unpack.ts';

export interface NamedText {
  readonly name: string;
  readonly text: string;
}

async function sheetsIn({ name, bytes }: NamedBytes, room: Room): Promise<NamedText[]> {
  // Loaded only here, since it would slow the start of every command.
  const { sheetsOf } = await import('./workbook.ts');
  const sheets = await sheetsOf(bytes, room).catch((error: unknown) =>
    inFile(name, () => {
      throw error;
    }),
  );
  if (sheets.length === 0) return [{ name, text: '' }];
  return sheets.map((sheet) => ({ ...sheet, name: sheets.length === 1 ? name : `${name}/${excerpt(sheet.name)}` }));
}

/** The texts in a user's file: itself, the files of an archive, or the sheets of a workbook. There is at least one. */
export async function textsIn(file: NamedBytes, room: Room): Promise<NamedText[]> {
  const files = inFile(file.name, () => unpacked(file, room));
  const texts: NamedText[] = [];
  for (const { name, bytes } of files) {
    if (inFile(name, () => isWorkbook(bytes))) texts.push(...(await sheetsIn({ name, bytes }, room)));
    else {
      try {
        texts.push({ name, text: inFile(name, () => decodeText(bytes)) });
      } catch (error) {
        // A picture or a PDF beside the list is named later, as a file that was passed over.
        if (files.length === 1 || !(error instanceof InputError)) throw error;
        texts.push({ name, text: '' });
      }
    }
  }
  return texts;
}

/** Reads the one text that is such a list. If none is, the first one's fault is thrown. */
export function theList<T>(texts: readonly NamedText[], parse: (text: string) => T): T {
  const faults: InputError[] = [];
  const found = texts.flatMap(({ name, text }) => {
    try {
      return { name, list: inFile(name, () => parse(text)) };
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
