import type { ByteReader, ByteWriter } from './bytes.ts';

// Saved days hold this format: see docs/database.md. JSON escapes these two characters, so no text has them.
const NUMBER = '\u0001';
const CAPITALS = '\u0002';
const VALUE = /[1-9]\d{0,8}|[A-Z]{2,5}/g;
const RADIX = 36;

const NEW = 0;

interface Template {
  /** Its text, cut at each value. */
  readonly pieces: readonly string[];
  readonly isCapitals: readonly boolean[];
  /** The values that it had last. */
  readonly latest: number[];
}

/**
 * Writes JSON texts as templates and values: the whole numbers, and the runs of capitals, such as symbols. A few
 * templates make most of a day's texts, and what is left compresses to half of what the texts would.
 */
export class TemplateWriter {
  private readonly bytes: ByteWriter;
  private readonly templates = new Map<string, { readonly number: number; readonly latest: number[] }>();
  /** The count of values before each one's latest use. */
  private readonly used = new Map<number, number>();
  private count = 0;

  constructor(bytes: ByteWriter) {
    this.bytes = bytes;
  }

  write(json: string): void {
    const { bytes, templates, used } = this;
    const values: number[] = [];
    const text = json.replace(VALUE, (value) => {
      const isCapitals = value >= 'A';
      values.push(parseInt(value, isCapitals ? RADIX : 10));
      return isCapitals ? CAPITALS : NUMBER;
    });
    let template = templates.get(text);
    bytes.number(template?.number ?? NEW);
    if (!template) {
      bytes.text(text);
      templates.set(text, (template = { number: templates.size + 1, latest: [] }));
    }
    for (const [place, value] of values.entries()) {
      const before = used.get(value);
      bytes.number(before === undefined ? NEW : this.count - before);
      if (before === undefined) bytes.signed(value - (template.latest[place] ?? 0));
      template.latest[place] = value;
      used.set(value, this.count++);
    }
  }
}

function templateOf(text: string): Template {
  const pieces = text.replaceAll(CAPITALS, NUMBER).split(NUMBER);
  let mark = -1;
  const isCapitals = pieces.slice(0, -1).map(({ length }) => text[(mark += length + 1)] === CAPITALS);
  return { pieces, isCapitals, latest: isCapitals.map(() => 0) };
}

export class TemplateReader {
  private readonly bytes: ByteReader;
  private readonly templates: Template[] = [];
  private readonly values: number[] = [];

  constructor(bytes: ByteReader) {
    this.bytes = bytes;
  }

  /** Most readers want only a few of the texts, so none is put together before it is asked for. */
  next(): () => string {
    const { bytes, templates, values } = this;
    const number = bytes.number();
    if (number === NEW) templates.push(templateOf(bytes.text()));
    const template = templates[(number === NEW ? templates.length : number) - 1];
    if (!template) throw new RangeError('a batch uses a template that it never spelt');
    const { pieces, isCapitals, latest } = template;
    const start = values.length;
    for (let place = 0; place < latest.length; place++) {
      const back = bytes.number();
      const value = back === NEW ? (latest[place] ?? 0) + bytes.signed() : values[values.length - back];
      if (value === undefined) throw new RangeError('a batch repeats a value that it never held');
      values.push((latest[place] = value));
    }
    return () => {
      let text = pieces[0] ?? '';
      for (let place = 0; place < latest.length; place++) {
        const value = values[start + place] ?? 0;
        text += `${isCapitals[place] ? value.toString(RADIX).toUpperCase() : value}${pieces[place + 1] ?? ''}`;
      }
      return text;
    };
  }
}
