import type { QuoteSpan } from '../../../shared/market/client-record.ts';
import type { Command, Input } from '../../../shared/market/commands.ts';
import type { BookSide, Instructions, NewOrder } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import { formatShortTime, type Time } from '../../../shared/market/time.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { mayDelay, type ImportRules } from '../rules.ts';
import type { QuotedSide, QuoteRow } from './quote-list.ts';

export interface QuoteContext {
  readonly broker: number;
  readonly rules: ImportRules;
  boardLot(symbol: string): number;
  newId(): string;
  assume(text: Bilingual): void;
}

const DIRECTED: Instructions = { opr: 'dao' };
// Behind a speed bump a new quote can arrive before the old one's cancel; it then takes the old one out.
const DELAYED: Instructions = { ...DIRECTED, stm: 'quotes', stmMode: 'oldest' };

interface Change {
  readonly row: QuoteRow;
  readonly side: BookSide;
}

/** Turns quote rows into the orders of one outside broker, which neither route nor trade with each other. */
class Quoter {
  readonly inputs: Input[] = [];
  private readonly resting = new Map<string, { readonly id: string; readonly price: Price }>();
  private readonly context: QuoteContext;

  constructor(context: QuoteContext) {
    this.context = context;
  }

  /**
   * Sides that back away move first, and each new order enters before its old one leaves. So the market never
   * passes through a lock, or a missing side, that the rows do not show.
   */
  replace(time: Time, rows: readonly QuoteRow[]): void {
    const changes = rows.flatMap((row) => (['bid', 'ask'] as const).map((side) => ({ row, side })));
    const { true: first = [], false: then = [] } = Object.groupBy(
      changes,
      (change) => `${this.backsAway(change)}` as const,
    );
    for (const change of [...first, ...then]) {
      const { row, side } = change;
      const old = this.resting.get(placeOf(change));
      const quoted = row[side];
      const order = quoted && this.orderFor(row, side, quoted);
      if (order) this.resting.set(placeOf(change), { id: order.id, price: quoted.price });
      else this.resting.delete(placeOf(change));
      const commands: (Command | null | undefined)[] = [
        order,
        old && { type: 'cancel', symbol: row.symbol, id: old.id },
      ];
      for (const command of commands) if (command) this.inputs.push({ time, command });
    }
  }

  private backsAway(change: Change): boolean {
    const [old, quoted] = [this.resting.get(placeOf(change)), change.row[change.side]];
    if (!old || !quoted) return old !== undefined;
    return change.side === 'bid' ? quoted.price < old.price : quoted.price > old.price;
  }

  private orderFor({ symbol, venue }: QuoteRow, side: BookSide, { price, size }: QuotedSide): NewOrder | null {
    const boardLot = this.context.boardLot(symbol);
    const quantity = this.context.rules.traits(venue).oddLots === 'book' ? size : size - (size % boardLot);
    if (quantity < size || size < boardLot) {
      this.context.assume({
        en: `${symbol}'s quoted sizes are in shares. What is short of a board lot of ${boardLot} is left out, except on omega, which shows odd lots.`,
        fr: `les tailles cotées de ${symbol} sont en actions. Ce qui n’atteint pas un lot régulier de ${boardLot} est omis, sauf sur omega, qui affiche les lots irréguliers.`,
      });
    }
    if (quantity === 0) return null;
    return {
      type: 'order',
      kind: 'regular',
      id: this.context.newId(),
      side: side === 'bid' ? 'buy' : 'sell',
      symbol,
      quantity,
      price,
      venue,
      broker: this.context.broker,
      account: 'client',
      instructions: mayDelay(venue) ? DELAYED : DIRECTED,
    };
  }
}

function placeOf({ row, side }: Change): string {
  return `${row.symbol} ${row.venue} ${side}`;
}

function withinHours(rows: readonly QuoteRow[], context: QuoteContext): QuoteRow[] {
  const kept = rows.flatMap((row) => {
    const { venue, time } = row;
    const { from, to } = context.rules.traits(venue).hours;
    if (time >= from && time < to) return [row];
    const [opens, closes] = [formatShortTime(from), formatShortTime(to)];
    context.assume({
      en: `${venue} takes orders from ${opens} to ${closes}. Its earlier quotes enter at ${opens}, and its later ones are left out.`,
      fr: `${venue} accepte les ordres de ${opens} à ${closes}. Ses cotes antérieures entrent à ${opens}, et les suivantes sont omises.`,
    });
    return time < from ? [{ ...row, time: from }] : [];
  });
  return kept.sort((a, b) => a.time - b.time);
}

/** Says where orders meet empty books although quotes were given: often the files differ in their symbols or zone. */
export function quoteGaps(rows: readonly QuoteRow[], firstOrders: ReadonlyMap<string, Time>): Bilingual[] {
  const firstQuotes = new Map(rows.toReversed().map(({ symbol, time }) => [symbol, time]));
  return Array.from(firstOrders).flatMap(([symbol, sent]) => {
    const quoted = firstQuotes.get(symbol);
    if (quoted === undefined)
      return {
        en: `nobody else quotes ${symbol}: the quote list has no row for it.`,
        fr: `personne d’autre ne cote ${symbol} : la liste de cotes n’a aucune ligne pour ce symbole.`,
      };
    if (quoted <= sent) return [];
    const time = formatShortTime(Math.floor(quoted));
    return {
      en: `nobody else quotes ${symbol} before ${time}, its first row in the quote list.`,
      fr: `personne d’autre ne cote ${symbol} avant ${time}, sa première ligne dans la liste de cotes.`,
    };
  });
}

export function quoteSpans(rows: readonly QuoteRow[]): QuoteSpan[] {
  const spans = new Map<string, QuoteSpan>();
  for (const { symbol, venue, time } of rows) {
    const [book, to] = [`${symbol} ${venue}`, Math.floor(time)];
    spans.set(book, { symbol, venue, from: spans.get(book)?.from ?? to, to });
  }
  return [...spans.values()];
}

export function quoteInputs(rows: readonly QuoteRow[], context: QuoteContext): Input[] {
  const quoter = new Quoter(context);
  const together = new Map<string, QuoteRow>();
  let time = 0;
  for (const row of withinHours(rows, context)) {
    const book = `${row.symbol} ${row.venue}`;
    if (row.time !== time || together.has(book)) {
      quoter.replace(time, [...together.values()]);
      together.clear();
    }
    time = row.time;
    together.set(book, row);
  }
  quoter.replace(time, [...together.values()]);
  return quoter.inputs;
}
