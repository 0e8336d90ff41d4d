import { RECORD_WORDS, type ClientRecord, type QuoteSpan, type RecordEntry } from '../market/client-record.ts';
import { formatPrice } from '../market/price.ts';
import { formatShortTime } from '../market/time.ts';
import { VENUES } from '../market/venues.ts';
import type { Bilingual, Language } from '../wording/bilingual.ts';
import { type Line, type Word } from './line.ts';
import { brokerOf, orderIdOf, priceOf, quantityOf, symbolIn, timeOf } from './values.ts';

/** The set-up lines of an imported scenario. They start a line, so a symbol or an id may have the same name. */
export const RECORD_LINES: readonly string[] = ['record', 'quotes', 'stand-ins'];

const ASSUMED: Bilingual = { en: '# Assumed: ', fr: '# Hypothèse : ' };
const NAMES = ['qty', 'price', 'average', 'venue', 'ref', 'logged'] as const;

/** A client's text may hold what would end a word or the line. */
function escaped(text: string, unfit: RegExp): string {
  return text.replace(unfit, (character) => encodeURIComponent(character));
}

function unescaped(text: string): string {
  return text.replace(/(%[\dA-F]{2})+/g, (codes) => {
    try {
      return decodeURIComponent(codes);
    } catch {
      return codes;
    }
  });
}

function readEntry(line: Line): RecordEntry {
  const head = { id: orderIdOf(line.need('ID')), time: timeOf(line.need('TIME')), what: line.choice(RECORD_WORDS) };
  const { qty, price, average, venue, ref, logged } = line.pairs(NAMES, 'text');
  const text = unescaped(line.rest());
  return {
    ...head,
    ...(qty && { quantity: quantityOf(qty) }),
    ...(price && { price: priceOf(price) }),
    ...(average && { average: priceOf(average) }),
    ...(venue && { venue: unescaped(venue.text) }),
    ...(ref && { ref: unescaped(ref.text) }),
    ...(logged && { logged: logged.lower === 'unknown' ? 'unknown' : timeOf(logged) }),
    ...(text !== '' && { text }),
  };
}

/** Gathers an imported scenario's record from its lines. */
export class RecordReader {
  private imported = false;
  private standIns: number | null = null;
  private readonly entries: RecordEntry[] = [];
  private readonly quotes: QuoteSpan[] = [];
  private readonly assumptions: string[] = [];

  /** `word` is one of `RECORD_LINES`, and the line holds what follows it. */
  read(word: Word, line: Line, symbols: readonly string[]): void {
    this.imported = true;
    if (word.lower === 'record') this.entries.push(readEntry(line));
    else if (word.lower === 'stand-ins') this.standIns = brokerOf(line.need('BROKER'));
    else if (line.remaining <= 1) line.choice(['unknown']);
    else {
      const [symbol, venue] = [symbolIn(line.next(), symbols), line.choice(VENUES)];
      this.quotes.push({ symbol, venue, from: timeOf(line.need('FROM')), to: timeOf(line.need('TO')) });
    }
  }

  readComment(source: string): void {
    const mark = Object.values(ASSUMED).find((each) => source.startsWith(each));
    if (mark) this.assumptions.push(source.slice(mark.length).trim());
  }

  recordOf(commands: number): ClientRecord | null {
    const { entries, quotes, standIns, assumptions } = this;
    return this.imported ? { entries, quotes, standIns, assumptions, commands } : null;
  }
}

export function formatAssumption(text: string, language: Language): string {
  return ASSUMED[language] + text;
}

function formatEntry({ id, time, what, quantity, price, average, venue, ref, logged, text }: RecordEntry): string {
  const word = (name: string): string => escaped(name, /[\s#@%]/g);
  return [
    `record ${id} ${formatShortTime(time)} ${what}`,
    quantity && `qty=${quantity}`,
    price && `price=${formatPrice(price)}`,
    average && `average=${formatPrice(average)}`,
    venue && `venue=${word(venue)}`,
    ref && `ref=${word(ref)}`,
    logged !== undefined && `logged=${logged === 'unknown' ? logged : formatShortTime(logged)}`,
    text && `text ${escaped(text, /[#\r\n]|%(?=[\dA-F]{2})/g)}`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function formatRecord({ entries, quotes, standIns }: Omit<ClientRecord, 'assumptions' | 'commands'>): string[] {
  const spans = quotes.map(
    ({ symbol, venue, from, to }) => `quotes ${symbol} ${venue} ${formatShortTime(from)} ${formatShortTime(to)}`,
  );
  return [
    ...(spans.length > 0 ? spans : ['quotes unknown']),
    ...(standIns === null ? [] : [`stand-ins ${standIns}`]),
    ...entries.map(formatEntry),
  ];
}
