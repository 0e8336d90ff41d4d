import type { Expectation, FillExpectation } from '../../shared/language/expectations.ts';
import { formatCommand, formatExpectation, formatSetup } from '../../shared/language/format.ts';
import { formatAssumption, formatRecord } from '../../shared/language/record-lines.ts';
import { MAX_LINES, TOO_LONG } from '../../shared/language/scenario.ts';
import { isSymbolName, MAX_SCENARIO_SYMBOLS, TOO_MANY_SYMBOLS } from '../../shared/language/set-up.ts';
import { isName, isOrderId } from '../../shared/language/values.ts';
import type { RecordEntry } from '../../shared/market/client-record.ts';
import type { Command } from '../../shared/market/commands.ts';
import { boardLotFor } from '../../shared/market/lots.ts';
import { floorToTick, formatPrice, midpoint, type Price } from '../../shared/market/price.ts';
import type { Rules } from '../../shared/market/profiles.ts';
import { DEFAULT_MEMBER, marketSetup, MAX_BROKER, symbolSpec, type SymbolSpec } from '../../shared/market/setup.ts';
import { formatShortTime, LAST_INSTANT, type Time } from '../../shared/market/time.ts';
import type { Bilingual, Language } from '../../shared/wording/bilingual.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt, type Remark } from '../../shared/wording/lines-error.ts';
import { Closes } from './closes.ts';
import { fillIn, idIn, type Entry } from './entry.ts';
import { withLeastMarket, type Context } from './least-market/least-market.ts';
import type { QuoteRow } from './lists/quote-list.ts';
import { quoteGaps, quoteInputs, quoteSpans } from './lists/quote-orders.ts';
import { inShares, type SizeUnit } from './lists/quote-sizes.ts';
import { Names } from './names.ts';
import { ImportRules } from './rules.ts';

export type Text = string | Bilingual;

export interface BuilderOptions {
  /** In order of time. */
  readonly quotes?: readonly QuoteRow[];
  /** What the quotes' sizes count, if the user or the list has said. */
  readonly sizes?: SizeUnit;
  /** Previous closes by symbol; `*` stands for every other one. */
  readonly closes?: ReadonlyMap<string, Price>;
  /** The day to take from a log that holds several, as `YYYY-MM-DD`. */
  readonly date?: string;
  readonly rules?: ImportRules;
  /** Of the comments. */
  readonly language?: Language;
}

const LONGEST_COMMENT = 400;

function inOrder<Item extends { readonly time: Time }>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => a.time - b.time);
}

function namesIn(item: Command | Expectation): { ids: string[]; others: (string | null | undefined)[] } {
  if ('what' in item) {
    if (item.what === 'trade')
      return { ids: [item.buyer, item.seller].filter((id) => id !== '*' && id !== 'dealer'), others: [] };
    if (item.what === 'book') return { ids: item.rows.map((row) => row.id), others: [] };
  }
  return {
    ids: 'id' in item ? [item.id] : [],
    others:
      'instructions' in item
        ? [item.accountName, item.trader, item.instructions.stm]
        : ['trader' in item ? item.trader : null],
  };
}

/** Merges a client's timed actions, quotes and expectations into a scenario. No text given to it can add a word or a line. */
export class ScenarioBuilder {
  title: Text = { en: 'Imported orders', fr: 'Ordres importés' };
  member = DEFAULT_MEMBER;
  /** The lines that were skipped. They stay out of the scenario, so that a messy file gives the same one as a clean file. */
  readonly notes: Remark[] = [];
  readonly quoteNotes: Remark[] = [];
  readonly date: string | null;
  readonly rules: ImportRules;
  private readonly sizes: SizeUnit | undefined;
  private readonly language: Language;
  private readonly quotes: readonly QuoteRow[];
  private readonly closes: Closes;
  private readonly recorded: RecordEntry[] = [];
  /** The symbol of each order. */
  private readonly orders = new Map<string, string>();
  private readonly entries: Entry[] = [];
  private readonly assumptions = new Set<string>();
  private readonly brokers = new Set<number>();
  private readonly symbols = new Set<string>();
  private readonly firstOrders = new Map<string, Time>();
  /** The scenario runs on until its last delayed order has reached its book. */
  private lastArrival: Time = 0;
  private readonly ids = new Names(isOrderId, (text) => text.slice(0, 54).replace(/[\s#@:/\p{C}]/gu, '_') || '_');
  private readonly tickers = new Names(isSymbolName, (text) =>
    text
      .replace(/[^A-Z0-9._-]+/g, '.')
      .replace(/^(?![A-Z])/, 'S')
      .slice(0, 10),
  );

  constructor({
    quotes = [],
    sizes,
    closes = new Map(),
    date,
    rules = new ImportRules(),
    language = 'en',
  }: BuilderOptions = {}) {
    this.date = date ?? null;
    this.rules = rules;
    this.language = language;
    this.sizes = sizes;
    this.closes = new Closes(closes);
    this.quotes = quotes.map((row) => ({ ...row, symbol: this.symbolFor(row.symbol) }));
    for (const { time, symbol, bid, ask } of this.quotes) {
      const price = bid && ask ? floorToTick(midpoint(bid.price, ask.price)) : (bid ?? ask)?.price;
      if (price) this.closes.see(symbol, 'quote', time, price);
    }
  }

  get hasQuotes(): boolean {
    return this.quotes.length > 0;
  }

  /** Says at the top, once, what the files did not. */
  assume(text: Text): void {
    this.assumptions.add(this.say(text));
  }

  noteLine(line: number, text: Bilingual): void {
    this.notes.push({ line, text });
  }

  idFor(text: string): string {
    return this.renamed(text, this.ids.nameFor(text));
  }

  /** An id of the importer's own. Ask for the client's ids first, so that they keep their spelling. */
  newId(prefix: string): string {
    return this.ids.numbered(prefix);
  }

  symbolFor(text: string): string {
    const upper = text
      .normalize('NFKC')
      .trim()
      .toUpperCase()
      .replace(/(?<=\w)\.$/, '');
    return this.renamed(upper, this.tickers.nameFor(upper));
  }

  suggestClose(symbol: string, price: Price, why: Text): void {
    this.closes.suggest(symbol, price, why);
  }

  /** The previous close that the scenario will have. It does not change once asked for. */
  closeOf(symbol: string): Price {
    return this.closes.of(symbol, (price, why) =>
      this.assume({
        en: `the previous close of ${symbol} is ${formatPrice(price)} (${this.say(why)}).`,
        fr: `la clôture précédente de ${symbol} est de ${formatPrice(price)} (${this.say(why)}).`,
      }),
    );
  }

  seePrice(symbol: string, price: Price): void {
    this.closes.see(symbol, 'price', LAST_INSTANT, price);
  }

  hasOrder(id: string): boolean {
    return this.orders.has(id);
  }

  /** A time's fraction of a millisecond only decides the order. */
  command(time: Time, command: Command, comment: Text = ''): void {
    this.admit(command);
    const delay = command.type === 'order' ? this.rules.delayOn(command.venue) : 0;
    if (delay > 0) this.lastArrival = Math.min(LAST_INSTANT, Math.max(this.lastArrival, Math.floor(time) + delay));
    if (command.type === 'order')
      this.firstOrders.set(command.symbol, Math.min(time, this.firstOrders.get(command.symbol) ?? time));
    if ('broker' in command) this.brokers.add(command.broker);
    if (command.type === 'order' || command.type === 'cross') this.orders.set(command.id, command.symbol);
    if ('price' in command && command.price) this.closes.see(command.symbol, 'price', time, command.price);
    this.entries.push({ time, command, comment: this.say(comment) });
  }

  expect(time: Time, expectation: Expectation, comment: Text = ''): void {
    this.admit(expectation);
    this.add({ time, expectation, comment: this.say(comment) });
  }

  /** A fill whose price the record does not give exactly. */
  imply(time: Time, implied: FillExpectation): void {
    this.add({ time, implied, comment: '' });
  }

  comment(time: Time, text: Text): void {
    this.entries.push({ time, comment: this.say(text) });
  }

  /** Keeps what the client's file says of an order, for explanations to set beside the simulator's story. */
  record(entry: RecordEntry): void {
    this.recorded.push(entry);
  }

  /** Call it once, last. */
  text(): string {
    for (const { symbol } of this.quotes) this.symbols.add(symbol);
    if (this.symbols.size === 0) throw new InputError('the file holds no order', 'le fichier ne contient aucun ordre');
    if (this.symbols.size > MAX_SCENARIO_SYMBOLS) throw new InputError(TOO_MANY_SYMBOLS.en, TOO_MANY_SYMBOLS.fr);
    this.closes.checkGiven(this.symbols);
    const specs = [...this.symbols].map((symbol) => symbolSpec(symbol, this.closeOf(symbol)));
    let broker = MAX_BROKER;
    while (broker > 2 && (this.brokers.has(broker) || broker === this.member)) broker--;
    const quotes = this.quoteEntries(broker);
    const rules = this.rules.forScenario([...quotes, ...this.entries]);
    const entries = inOrder([...quotes, ...this.withStandIns(specs, broker, rules)]);
    let now = Math.floor(entries[0]?.time ?? 0);
    // A client's own broker number is written on each order, so that a line means the same when pasted elsewhere.
    const defaults = { broker: this.member === DEFAULT_MEMBER ? DEFAULT_MEMBER : NaN };
    const lines = [
      `title ${this.say(this.title).replaceAll('#', '')}`,
      ...Array.from(this.assumptions, (text) => formatAssumption(text, this.language)),
      ...formatSetup(marketSetup(specs, { rules }), this.member),
      ...formatRecord({
        entries: inOrder(this.recorded).map((entry) => ({ ...entry, time: Math.floor(entry.time) })),
        quotes: quoteSpans(this.quotes),
        standIns: entries.some(({ command }) => command?.type === 'order' && command.broker === broker) ? broker : null,
      }),
      `start ${formatShortTime(now)}`,
      '',
    ];
    for (const { time, command, expectation, comment } of entries) {
      const words = command
        ? formatCommand(command, defaults)
        : expectation && `expect ${formatExpectation(expectation)}`;
      if (Math.floor(time) > now) lines.push('', `at ${formatShortTime((now = Math.floor(time)))}`);
      if (words ?? comment) lines.push(comment === '' ? (words ?? '') : `${words ?? ''}  # ${comment}`.trimStart());
    }
    if (this.lastArrival > now) lines.push('', `at ${formatShortTime(this.lastArrival)}`);
    if (lines.length >= MAX_LINES)
      throw new InputError(`${TOO_LONG.en}: split the file`, `${TOO_LONG.fr} : divisez le fichier`);
    return `${lines.join('\n')}\n`;
  }

  say(text: Text): string {
    return excerpt(typeof text === 'string' ? text : text[this.language], LONGEST_COMMENT).trim();
  }

  private add(entry: Entry): void {
    const fill = fillIn(entry);
    if (fill) this.closes.see(this.orders.get(fill.id) ?? '', 'fill', entry.time, fill.price);
    this.entries.push(entry);
  }

  /** A symbol with no quotes gets the least market that its record implies. */
  private withStandIns(specs: readonly SymbolSpec[], broker: number, rules: Rules): Entry[] {
    const quoted = new Set(this.quotes.map(({ symbol }) => symbol));
    let latest = '';
    // A comment, or `expect refused`, stays with the line before it.
    const symbolOf = (entry: Entry): string => (latest = this.orders.get(idIn(entry) ?? '') ?? latest);
    const bySymbol = Map.groupBy(inOrder(this.entries), symbolOf);
    const context: Context = {
      broker,
      rules,
      importRules: this.rules,
      newId: () => {
        this.assume({
          en: `no quotes were given, so the market is unknown. The other side of each fill is a stand-in from broker ${broker}, and nobody else trades.`,
          fr: `aucune cote n’est fournie : le marché est inconnu. La contrepartie de chaque exécution est un substitut du courtier ${broker}, et personne d’autre ne négocie.`,
        });
        return this.newId('stand-in');
      },
      say: (text) => this.say(text),
      assume: (text) => this.assume(text),
      record: (entry) => this.record(entry),
    };
    const specOf = new Map(specs.map((spec) => [spec.name, spec]));
    return Array.from(bySymbol).flatMap(([symbol, entries]) => {
      const spec = specOf.get(symbol);
      const hasRecord = entries.some(({ expectation, implied }) => expectation ?? implied);
      return spec && hasRecord && !quoted.has(symbol) ? withLeastMarket(spec, entries, context) : entries;
    });
  }

  private quoteEntries(broker: number): Entry[] {
    if (!this.hasQuotes) return [];
    this.assume({
      en: `each quote is a pair of orders from broker ${broker}, and stands until its venue's next row. It comes before an order of the same time.`,
      fr: `chaque cote est une paire d’ordres du courtier ${broker}, valable jusqu’à la ligne suivante de son marché. Elle précède un ordre de la même heure.`,
    });
    for (const gap of quoteGaps(this.quotes, this.firstOrders)) this.assume(gap);
    const boardLot = (symbol: string): number => boardLotFor(this.closeOf(symbol));
    const rows = inShares(this.quotes, this.sizes, this.rules, boardLot, (line, text) => {
      this.assume(text);
      this.quoteNotes.push({ line, text });
    });
    const inputs = quoteInputs(rows, {
      broker,
      rules: this.rules,
      boardLot,
      newId: () => this.newId('q'),
      assume: (text) => this.assume(text),
    });
    return inputs.map(({ time, command }) => ({ time, command, comment: '' }));
  }

  private renamed(text: string, name: string): string {
    if (name !== text)
      this.assume({
        en: `${name} stands for "${excerpt(text, 100)}".`,
        fr: `${name} désigne « ${excerpt(text, 100)} ».`,
      });
    return name;
  }

  /** The last guard against text that would read as more than one word. */
  private admit(item: Command | Expectation): void {
    const { ids, others } = namesIn(item);
    const symbol = 'symbol' in item ? item.symbol : null;
    const bad =
      ids.find((id) => !isOrderId(id)) ??
      others.find((name) => typeof name === 'string' && !isName(name)) ??
      (symbol === null || isSymbolName(symbol) ? null : symbol);
    if (bad !== null)
      throw new InputError(
        `"${excerpt(bad)}" cannot be written in a scenario`,
        `« ${excerpt(bad)} » ne peut pas s’écrire dans un scénario`,
      );
    if (symbol !== null) this.symbols.add(symbol);
  }
}
