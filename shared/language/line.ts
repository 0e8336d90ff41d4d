import { InputError } from '../wording/input-error.ts';

const LONGEST_VALUE = 100;

export interface Word {
  readonly text: string;
  readonly lower: string;
  /** Where it starts in its line, from 0. */
  readonly column: number;
}

function printable(message: string): string {
  return message.replace(/(\S{80})\S+/g, '$1…').replace(/[\p{Cc}\p{Cf}]/gu, '\ufffd');
}

/** Bad input that can be pointed at. An empty word stands for the end of the line. */
export class WordError extends InputError {
  override name = 'WordError';
  readonly word: Word;

  constructor(word: Word, en: string, fr: string) {
    // The text quotes the word, which can be anything at any length.
    super(printable(en), printable(fr));
    this.word = word;
  }
}

export function wordAt(text: string, column: number): Word {
  return { text, lower: text.toLowerCase(), column };
}

/** Reads a word's value, and points any error at that word. */
export function valueOf<T>(word: Word, read: (text: string) => T): T {
  if (word.text.length > LONGEST_VALUE)
    throw new WordError(word, `"${word.text}" is too long`, `« ${word.text} » est trop long`);
  try {
    return read(word.text);
  } catch (error) {
    throw error instanceof InputError && !(error instanceof WordError)
      ? new WordError(word, error.text.en, error.text.fr)
      : error;
  }
}

export function choiceOf<const T extends string>(word: Word, choices: readonly T[]): T {
  const choice = choices.find((each) => each === word.lower);
  if (choice !== undefined) return choice;
  const list = choices.join(', ');
  if (word.text === '')
    throw new WordError(word, `one of these is missing: ${list}`, `il manque l’un de ces mots : ${list}`);
  throw new WordError(
    word,
    `"${word.text}" is not one of: ${list}`,
    `« ${word.text} » n’est pas l’un de ces mots : ${list}`,
  );
}

/** Splits `name=value`. The value is null if there is no `=`. */
export function pairOf(word: Word): { readonly name: Word; readonly value: Word | null } {
  const at = word.text.indexOf('=');
  if (at < 0) return { name: word, value: null };
  return {
    name: wordAt(word.text.slice(0, at), word.column),
    value: wordAt(word.text.slice(at + 1), word.column + at + 1),
  };
}

// `@` stands alone even when it is written against its price.
const WORD = /@|[^\s@]+/g;
const LABEL = /^(\s*)([^\s:#]+)\s*:/;

function wordsIn(text: string, from: number): Word[] {
  const words: Word[] = [];
  WORD.lastIndex = from;
  for (let match = WORD.exec(text); match; match = WORD.exec(text)) words.push(wordAt(match[0], match.index));
  return words;
}

/** The `ID` of a line that starts with `ID:`. */
export function labelOf(source: string): string | undefined {
  return LABEL.exec(source)?.[2];
}

/** One line's words, read from left to right. */
export class Line {
  /** The line without its comment. */
  readonly text: string;
  private words: Word[];
  private index = 0;

  constructor(source: string) {
    const comment = source.indexOf('#');
    this.text = comment < 0 ? source : source.slice(0, comment);
    this.words = wordsIn(this.text, 0);
  }

  get done(): boolean {
    return this.index >= this.words.length;
  }

  get remaining(): number {
    return this.words.length - this.index;
  }

  peek(ahead = 0): Word {
    return this.words[this.index + ahead] ?? wordAt('', this.text.trimEnd().length);
  }

  next(): Word {
    const word = this.peek();
    if (!this.done) this.index++;
    return word;
  }

  /** The next word, which must be there. `form` is how the language's page writes it, such as `QTY`. */
  need(form: string): Word {
    if (this.done) throw new WordError(this.peek(), `${form} is missing`, `il manque ${form}`);
    return this.next();
  }

  take(lower: string): boolean {
    const found = this.peek().lower === lower;
    if (found) this.index++;
    return found;
  }

  choice<const T extends string>(choices: readonly T[]): T {
    return choiceOf(this.next(), choices);
  }

  /** Takes `ID:` from the start of the line, with or without a space on either side of the colon. */
  label(): Word | null {
    const match = LABEL.exec(this.text);
    if (!match) return null;
    const [whole, indent = '', id = ''] = match;
    this.words = wordsIn(this.text, whole.length);
    return wordAt(id, indent.length);
  }

  /** The rest of the line, as it was written. */
  rest(): string {
    const { column } = this.peek();
    this.index = this.words.length;
    return this.text.slice(column).trim();
  }

  /** Reads `name=value` words, each name at most once, to the end or through the word `last`. */
  pairs<Name extends string>(names: readonly Name[], last?: string): Partial<Record<Name, Word>> {
    const values: Partial<Record<Name, Word>> = {};
    while (!this.done && !(last && this.take(last))) {
      const pair = pairOf(this.next());
      const name = choiceOf(pair.name, names);
      if (values[name]) throw givenTwice(pair.name);
      values[name] = needValue(pair);
    }
    return values;
  }

  end(): void {
    const word = this.peek();
    if (!this.done)
      throw new WordError(word, `"${word.text}" is not expected here`, `« ${word.text} » n’est pas attendu ici`);
  }
}

export function needValue({ name, value }: ReturnType<typeof pairOf>): Word {
  if (value?.text) return value;
  throw new WordError(
    name,
    `${name.text} needs a value: ${name.text}=…`,
    `${name.text} exige une valeur : ${name.text}=…`,
  );
}

export function givenTwice(word: Word): WordError {
  return new WordError(word, `${word.text} is given twice`, `${word.text} figure deux fois`);
}
