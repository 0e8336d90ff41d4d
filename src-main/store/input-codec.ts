import type { Amend, Command, Input } from '../../shared/market/commands.ts';
import type { Instructions, NewOrder } from '../../shared/market/orders.ts';
import { asPrice, type Price } from '../../shared/market/price.ts';
import type { Time } from '../../shared/market/time.ts';
import { ByteReader, ByteWriter } from './bytes.ts';
import { TemplateReader, TemplateWriter } from './templates.ts';

// Saved days hold this format: see docs/database.md. The rarer commands are kept as JSON, in templates.
/** Plain JSON, in days before format 4. */
const AS_JSON = 0;
const ORDER = 1;
const CANCEL = 2;
const AMEND = 3;
/** Stands before a command whose sender is not that of the one before. */
const SENDER = 4;
const AS_TEMPLATE = 5;

const NEW_WORD = 0;

/** Each field of `T`, so that one added to a command stops the build here and is not lost in silence. */
type Whole<T> = { [Key in keyof Required<T>]: T[Key] };

/** The latest value of one field, with its number. Most fields repeat, which spares looking them up. */
class Latest<Value> {
  value: Value | null = null;
  number = 0;
}

/** Writes one batch. A word is spelt once and then numbered; times and prices are differences. */
export class InputEncoder {
  readonly bytes = new ByteWriter();
  private readonly templates = new TemplateWriter(this.bytes);
  private readonly words = new Map<string, number>();
  /** The crowd shares a few sets of instructions among its orders, so most need not be spelt to be looked up. */
  private readonly instructionWords = new Map<Instructions, number>();
  private readonly latest = {
    symbol: new Latest<string>(),
    kind: new Latest<string>(),
    account: new Latest<string>(),
    trader: new Latest<string>(),
    instructions: new Latest<Instructions>(),
  };
  private readonly prices: number[] = [];
  private time: Time = 0;
  private sender: string | undefined;

  add(time: Time, command: Command, sender?: string): void {
    const { bytes, latest } = this;
    bytes.number(time - this.time);
    this.time = time;
    if (sender !== this.sender) {
      bytes.number(SENDER);
      this.word((this.sender = sender) ?? '');
    }
    if (
      command.type === 'order' &&
      !command.breach &&
      !command.bracket &&
      command.accountName === undefined &&
      command.parent === undefined
    ) {
      const symbol = this.head(ORDER, command);
      this.field(latest.kind, command.kind);
      this.word(command.side);
      this.word(command.venue);
      this.field(latest.account, command.account);
      this.field(latest.trader, command.trader ?? '');
      this.instructions(command.instructions);
      bytes.number(command.broker);
      bytes.number(command.quantity);
      this.price(symbol, command.price);
    } else if (command.type === 'cancel') {
      this.head(CANCEL, command);
    } else if (command.type === 'amend' && !command.breach && command.stop === undefined && !command.ifFilled) {
      const symbol = this.head(AMEND, command);
      bytes.number(command.quantity ?? 0);
      bytes.number(command.offset ?? 0);
      this.price(symbol, command.price ?? null);
    } else {
      bytes.number(AS_TEMPLATE);
      this.templates.write(JSON.stringify(command));
    }
  }

  private head(tag: number, { symbol, id }: { symbol: string; id: string }): number {
    this.bytes.number(tag);
    this.bytes.text(id);
    return this.field(this.latest.symbol, symbol);
  }

  private instructions(instructions: Instructions): void {
    const latest = this.latest.instructions;
    const known = latest.value === instructions ? latest.number : this.instructionWords.get(instructions);
    latest.value = instructions;
    latest.number = known ?? this.word(JSON.stringify(instructions));
    if (known === undefined) this.instructionWords.set(instructions, latest.number);
    else this.bytes.number(known);
  }

  private field(latest: Latest<string>, text: string): number {
    if (latest.value === text) this.bytes.number(latest.number);
    else {
      latest.number = this.word(text);
      latest.value = text;
    }
    return latest.number;
  }

  private word(text: string): number {
    const known = this.words.get(text);
    this.bytes.number(known ?? NEW_WORD);
    if (known !== undefined) return known;
    this.bytes.text(text);
    this.prices.push(0);
    this.words.set(text, this.words.size + 1);
    return this.words.size;
  }

  /** Zero stands for no price, so differences from zero up are moved by one. */
  private price(symbol: number, price: Price | null): void {
    const change = (price ?? 0) - (this.prices[symbol - 1] ?? 0);
    this.bytes.signed(price === null ? 0 : change < 0 ? change : change + 1);
    if (price !== null) this.prices[symbol - 1] = price;
  }
}

class InputDecoder {
  readonly bytes: ByteReader;
  private readonly templates: TemplateReader;
  private readonly words: string[] = [];
  private readonly prices = new Map<string, number>();
  private readonly instructions = new Map<string, Instructions>();
  private time: Time = 0;
  private sender = '';

  constructor(batch: Buffer) {
    this.bytes = new ByteReader(batch);
    this.templates = new TemplateReader(this.bytes);
  }

  next(): Input {
    this.time += this.bytes.number();
    const command = this.command();
    return this.sender === '' ? { time: this.time, command } : { time: this.time, command, sender: this.sender };
  }

  private command(): Command {
    const tag = this.bytes.number();
    if (tag === SENDER) {
      this.sender = this.word();
      return this.command();
    }
    if (tag === AS_TEMPLATE) return JSON.parse(this.templates.next()()) as Command;
    if (tag === AS_JSON) return JSON.parse(this.bytes.text()) as Command;
    const id = this.bytes.text();
    const symbol = this.word();
    if (tag === CANCEL) return { type: 'cancel', symbol, id };
    if (tag === ORDER) return this.order(id, symbol);
    if (tag === AMEND) return this.amend(id, symbol);
    throw new RangeError(`a batch of inputs holds the unknown tag ${tag}`);
  }

  private order(id: string, symbol: string): NewOrder {
    const kind = this.word() as NewOrder['kind'];
    const side = this.word() as NewOrder['side'];
    const venue = this.word() as NewOrder['venue'];
    const account = this.word() as NewOrder['account'];
    const trader = this.word();
    const instructions = this.instructionsOf(this.word());
    const broker = this.bytes.number();
    const quantity = this.bytes.number();
    const price = this.price(symbol);
    const order: Whole<Omit<NewOrder, 'trader' | 'accountName' | 'parent' | 'breach' | 'bracket'>> = {
      type: 'order',
      id,
      quantity,
      symbol,
      kind,
      side,
      price,
      venue,
      broker,
      account,
      instructions,
    };
    return trader === '' ? order : { ...order, trader };
  }

  private amend(id: string, symbol: string): Amend {
    const amend: { -readonly [Key in keyof Amend]: Amend[Key] } = { type: 'amend', symbol, id };
    const quantity = this.bytes.number();
    const offset = this.bytes.number();
    const price = this.price(symbol);
    if (quantity !== 0) amend.quantity = quantity;
    if (price !== null) amend.price = price;
    if (offset !== 0) amend.offset = offset as Amend['offset'];
    return amend;
  }

  private word(): string {
    const number = this.bytes.number();
    if (number === NEW_WORD) this.words.push(this.bytes.text());
    const word = this.words[(number === NEW_WORD ? this.words.length : number) - 1];
    if (word === undefined) throw new RangeError('a batch of inputs uses a word that it never spelt');
    return word;
  }

  private instructionsOf(text: string): Instructions {
    let instructions = this.instructions.get(text);
    if (!instructions) this.instructions.set(text, (instructions = JSON.parse(text) as Instructions));
    return instructions;
  }

  private price(symbol: string): Price | null {
    const code = this.bytes.signed();
    if (code === 0) return null;
    const price = (this.prices.get(symbol) ?? 0) + (code < 0 ? code : code - 1);
    this.prices.set(symbol, price);
    return asPrice(price);
  }
}

/** One at a time, since a seek seldom needs a whole batch. */
export function* decodeInputs(batch: Buffer): Generator<Input, undefined> {
  const decoder = new InputDecoder(batch);
  while (!decoder.bytes.done) yield decoder.next();
}
