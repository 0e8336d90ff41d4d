import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Lesson } from '../../../shared/lessons/lesson.ts';
import { parseLesson } from '../../../shared/lessons/read.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { inFile, lineError, LinesError } from '../../../shared/wording/lines-error.ts';
import { decodeText } from '../../files/decode.ts';
import { readFile, reading } from '../../files/read.ts';
import { makeWhole } from '../../store/database.ts';
import { writing } from '../../store/errors.ts';
import { proveLesson } from './prove.ts';

export const BUILT_IN_LESSONS = fileURLToPath(new URL('../../../assets/lessons', import.meta.url));

export interface LessonFile {
  readonly lesson: Lesson;
  readonly file: string;
  readonly own: boolean;
}

function filesIn(folder: string): string[] {
  const names = existsSync(folder) ? inFile(folder, () => reading(() => readdirSync(folder))) : [];
  return names
    .filter((name) => /^[^.].*\.scenario$/i.test(name))
    .sort()
    .map((name) => join(folder, name));
}

/** A wrong lesson is worse than none, so a trainer's is shown only if it passes its own check. */
function provenLesson(text: string): Lesson {
  const lesson = parseLesson(text);
  const flaws = proveLesson(lesson);
  if (flaws.length > 0) throw new LinesError(flaws);
  return lesson;
}

function taken({ id, line }: Lesson, by: LessonFile): InputError {
  return lineError(
    line,
    `the id ${id} already belongs to the lesson "${by.lesson.title.en}": choose another`,
    `l’identifiant ${id} appartient déjà à la leçon « ${by.lesson.title.fr} » : choisissez-en un autre`,
  );
}

/** The built-in lessons, then a trainer's own from a folder, each in the order of their files' names. */
export class LessonLibrary {
  readonly folder: string;
  readonly files = new Map<string, LessonFile>();
  problems: Bilingual[] = [];

  constructor(folder: string) {
    this.folder = folder;
    this.reload();
  }

  reload(): void {
    this.files.clear();
    this.problems = [];
    for (const [folder, own] of [[BUILT_IN_LESSONS, false] as const, [this.folder, true] as const])
      this.noting(() => {
        for (const file of filesIn(folder)) this.noting(() => this.load(file, own));
      });
  }

  get(id: string): Lesson {
    const found = this.files.get(id);
    if (!found) throw new InputError(`there is no lesson ${id}`, `la leçon ${id} n’existe pas`);
    return found.lesson;
  }

  /** A new version of one of the trainer's lessons takes its place, and the old file is kept as FILE.previous. */
  add(name: string, bytes: Buffer): Lesson {
    const { text, lesson } = inFile(name, () => {
      const text = decodeText(bytes);
      const lesson = provenLesson(text);
      const other = this.files.get(lesson.id);
      if (other && !other.own) throw taken(lesson, other);
      return { text, lesson };
    });
    const earlier = this.files.get(lesson.id)?.file;
    let file = earlier ?? join(this.folder, `${lesson.id}.scenario`);
    for (let count = 2; !earlier && existsSync(file); count++)
      file = join(this.folder, `${lesson.id}-${count}.scenario`);
    writing(file, () => {
      mkdirSync(this.folder, { recursive: true });
      if (existsSync(file)) copyFileSync(file, `${file}.previous`);
    });
    makeWhole(file, (draft) => writeFileSync(draft, text));
    this.reload();
    return lesson;
  }

  private load(file: string, own: boolean): void {
    readFile(file, (text) => {
      const lesson = own ? provenLesson(text) : parseLesson(text);
      const other = this.files.get(lesson.id);
      if (other) throw taken(lesson, other);
      this.files.set(lesson.id, { lesson, file, own });
    });
  }

  private noting(read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.problems.push(error.text);
    }
  }
}
