import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Lesson } from '../../shared/lessons/lesson.ts';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { inFile, lineError } from '../../shared/wording/lines-error.ts';
import { decodeText } from '../files/decode.ts';
import { readFile, reading } from '../files/read.ts';
import { makeWhole } from '../store/database.ts';
import { writing } from '../store/errors.ts';

type Titled = Pick<Lesson, 'id' | 'line' | 'title'>;

/** What a library holds: lessons, or exercises. */
export interface LibraryKind<Item extends Titled> {
  /** The French has its article. */
  readonly noun: Bilingual;
  readonly builtIn: string;
  readonly extension: string;
  /** `own` is true for a trainer's file. */
  read(text: string, own: boolean): Item;
}

export interface LibraryFile<Item> {
  readonly item: Item;
  readonly file: string;
  readonly own: boolean;
}

export function filesIn(folder: string, extension: string): string[] {
  const names = existsSync(folder) ? inFile(folder, () => reading(() => readdirSync(folder))) : [];
  return names
    .filter((name) => !name.startsWith('.') && name.toLowerCase().endsWith(extension))
    .sort()
    .map((name) => join(folder, name));
}

function taken({ id, line }: Titled, { title }: Titled, noun: Bilingual): InputError {
  return lineError(
    line,
    `the id ${id} already belongs to the ${noun.en} "${title.en}": choose another`,
    `l’identifiant ${id} appartient déjà à ${noun.fr} « ${title.fr} » : choisissez-en un autre`,
  );
}

/** The built-in files, then a trainer's own from a folder, each in the order of their names. */
export class Library<Item extends Titled> {
  readonly folder: string;
  readonly files = new Map<string, LibraryFile<Item>>();
  problems: Bilingual[] = [];
  private readonly kind: LibraryKind<Item>;

  constructor(kind: LibraryKind<Item>, folder: string) {
    this.kind = kind;
    this.folder = folder;
    this.reload();
  }

  reload(): void {
    this.files.clear();
    this.problems = [];
    for (const [folder, own] of [[this.kind.builtIn, false] as const, [this.folder, true] as const])
      this.noteProblem(() => {
        for (const file of filesIn(folder, this.kind.extension)) this.noteProblem(() => this.load(file, own));
      });
  }

  get(id: string): Item {
    const { noun } = this.kind;
    const found = this.files.get(id);
    if (!found) throw new InputError(`there is no ${noun.en} ${id}`, `${noun.fr} ${id} n’existe pas`);
    return found.item;
  }

  /** A new version of one of the trainer's files takes its place, and the old file is kept as FILE.previous. */
  add(name: string, bytes: Buffer): Item {
    const { noun, extension } = this.kind;
    const { text, item } = inFile(name, () => {
      const text = decodeText(bytes);
      const item = this.kind.read(text, true);
      const other = this.files.get(item.id);
      if (other && !other.own) throw taken(item, other.item, noun);
      return { text, item };
    });
    const earlier = this.files.get(item.id)?.file;
    let file = earlier ?? join(this.folder, `${item.id}${extension}`);
    for (let count = 2; !earlier && existsSync(file); count++)
      file = join(this.folder, `${item.id}-${count}${extension}`);
    writing(file, () => {
      mkdirSync(this.folder, { recursive: true });
      if (existsSync(file)) copyFileSync(file, `${file}.previous`);
    });
    makeWhole(file, (draft) => writeFileSync(draft, text));
    this.reload();
    return item;
  }

  private load(file: string, own: boolean): void {
    readFile(file, (text) => {
      const item = this.kind.read(text, own);
      const other = this.files.get(item.id);
      if (other) throw taken(item, other.item, this.kind.noun);
      this.files.set(item.id, { item, file, own });
    });
  }

  private noteProblem(read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.problems.push(error.text);
    }
  }
}
