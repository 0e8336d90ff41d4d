import type { Party, Trade } from '../../shared/market/events.ts';
import { ANONYMOUS_BROKER } from '../../shared/market/setup.ts';
import { BAR_MS, TAPE_LENGTH } from '../../shared/market/tape.ts';
import { isLitVenue } from '../../shared/market/venues.ts';
import type { Candle, Print } from '../../shared/protocol/market-data.ts';

/** `value` adds up each print's price times its shares. */
export type Bar = Omit<Candle, 'vwap'> & { readonly value: number };

/** One symbol's latest prints and all its bars, oldest first. */
export interface SymbolTape {
  prints: Print[];
  readonly bars: Bar[];
  /** The day's first shares are in no bar's value if they come from a checkpoint of format 1, which kept none. */
  readonly unvalued: number;
}

/** A list of values for each field: far smaller as JSON than the rows, and every checkpoint holds one. */
type Columns<Row> = { readonly [Key in keyof Row]?: readonly Row[Key][] };

export type SavedTape = Readonly<Record<string, { prints: Columns<Print>; bars: Columns<Bar>; unvalued?: number }>>;

function columnsOf<Row extends object>(rows: readonly Row[]): Columns<Row> {
  const columns: Partial<Record<keyof Row, unknown>> = {};
  for (const key of Object.keys(rows[0] ?? {}) as (keyof Row)[]) columns[key] = rows.map((row) => row[key]);
  return columns as Columns<Row>;
}

function rowsOf<Row extends { time: number }>(columns: Columns<Row>): Row[] {
  const entries = Object.entries(columns) as [string, readonly unknown[]][];
  const rowAt = (index: number): unknown => Object.fromEntries(entries.map(([key, values]) => [key, values[index]]));
  return (columns.time ?? []).map((_time, index) => rowAt(index) as Row);
}

export function publicBroker({ anonymous, broker }: Party): number {
  return anonymous ? ANONYMOUS_BROKER : broker;
}

export type PublicPrint = Omit<Print, 'number' | 'own'>;

/** A trade as anyone may see it. */
export function printOf(trade: Trade, boardLot: number): PublicPrint {
  const { time, symbol, venue, price, quantity, buyer, seller, taker, mark, setsLastSale, rule } = trade;
  return {
    time,
    symbol,
    venue,
    price,
    quantity,
    buyer: publicBroker(buyer),
    seller: publicBroker(seller),
    taker,
    mark,
    oddLot: mark === 'odd' || quantity < boardLot,
    dark: !isLitVenue(venue) || rule === 'lit.midpoint',
    setsLastSale,
    rule,
  };
}

function addToCandles(bars: Bar[], { time, price, quantity }: Trade): void {
  const start = time - (time % BAR_MS);
  const bar = bars.at(-1);
  if (bar?.time !== start) {
    bars.push({
      time: start,
      open: price,
      high: price,
      low: price,
      close: price,
      volume: quantity,
      value: price * quantity,
    });
    return;
  }
  const high = price > bar.high ? price : bar.high;
  const low = price < bar.low ? price : bar.low;
  const [volume, value] = [bar.volume + quantity, bar.value + price * quantity];
  bars[bars.length - 1] = { time: start, open: bar.open, high, low, close: price, volume, value };
}

/** What the market does not remember of its trades: time and sales, and the chart. */
export class Tape {
  private readonly symbols = new Map<string, SymbolTape>();

  constructor(saved: SavedTape = {}) {
    for (const [symbol, { prints, bars, unvalued }] of Object.entries(saved))
      this.symbols.set(symbol, {
        prints: rowsOf(prints),
        bars: rowsOf({ value: bars.time?.map(() => 0), ...bars }),
        unvalued: unvalued ?? bars.volume?.reduce((sum, volume) => sum + volume, 0) ?? 0,
      });
  }

  of(symbol: string): SymbolTape {
    return this.symbols.get(symbol) ?? { prints: [], bars: [], unvalued: 0 };
  }

  add(trade: Trade, boardLot: number, isOwn: (party: Party) => boolean): void {
    if (trade.suppressed) return;
    const { symbol, buyer, seller, setsLastSale } = trade;
    const tape = this.of(symbol);
    if (tape.prints.length === 0) this.symbols.set(symbol, tape);
    const sold = isOwn(seller);
    const own: Print['own'] = isOwn(buyer) ? (sold ? 'both' : 'buyer') : sold ? 'seller' : null;
    tape.prints.push(Object.assign(printOf(trade, boardLot), { number: (tape.prints.at(-1)?.number ?? 0) + 1, own }));
    if (tape.prints.length >= 2 * TAPE_LENGTH) tape.prints = tape.prints.slice(-TAPE_LENGTH);
    if (setsLastSale) addToCandles(tape.bars, trade);
  }

  save(): SavedTape {
    return Object.fromEntries(
      Array.from(this.symbols, ([symbol, { prints, bars, unvalued }]) => [
        symbol,
        { prints: columnsOf(prints.slice(-TAPE_LENGTH)), bars: columnsOf(bars), unvalued },
      ]),
    );
  }
}
