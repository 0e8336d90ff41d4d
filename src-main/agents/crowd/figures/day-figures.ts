import type { MarketEvent, Trade } from '../../../../shared/market/events.ts';
import { asPrice, tickSize, UNITS_PER_DOLLAR, type Price } from '../../../../shared/market/price.ts';
import type { Nbbo } from '../../../../shared/market/quotes.ts';
import type { SymbolSpec } from '../../../../shared/market/setup.ts';
import { MINUTE_MS, type Time } from '../../../../shared/market/time.ts';
import { BELL, isDarkVenue, VENUES, type Venue } from '../../../../shared/market/venues.ts';
import { SESSION_MS } from '../day-plan.ts';

export const PERIOD_MS = 30 * MINUTE_MS;
const WHOLE_CENTS_FROM = asPrice(UNITS_PER_DOLLAR / 2);

/** One symbol's day. Its quotes are weighed by the time that they stood, from 09:30 to 16:00. */
export class SymbolFigures {
  readonly spec: SymbolSpec;
  volume = 0;
  low: Price | null = null;
  high: Price | null = null;
  last: Price | null = null;
  lockedMs = 0;
  readonly msBySpreadTicks = new Map<number, number>();
  private nbbo: Nbbo = { bid: null, ask: null };
  private since: Time = BELL.open;

  constructor(spec: SymbolSpec) {
    this.spec = spec;
  }

  addTrade({ quantity, price, setsLastSale }: Trade): void {
    this.volume += quantity;
    if (!setsLastSale) return;
    this.last = price;
    if (this.low === null || price < this.low) this.low = price;
    if (this.high === null || price > this.high) this.high = price;
  }

  addQuote(nbbo: Nbbo, time: Time): void {
    const { bid, ask } = this.nbbo;
    const ms = Math.min(time, BELL.close) - this.since;
    this.nbbo = nbbo;
    if (ms <= 0) return;
    this.since += ms;
    if (bid === null || ask === null) return;
    if (bid >= ask) this.lockedMs += ms;
    const ticks = ticksUpTo(ask) - ticksUpTo(bid);
    this.msBySpreadTicks.set(ticks, (this.msBySpreadTicks.get(ticks) ?? 0) + ms);
  }
}

/** What `boardlot simulate` reports of a day, gathered from its events. */
export class DayFigures {
  readonly symbols: ReadonlyMap<string, SymbolFigures>;
  readonly volumeByVenue = Object.fromEntries(VENUES.map((venue) => [venue, 0])) as Record<Venue, number>;
  /** By half hour from 09:30. The last includes the closing auction; trades outside the session are in none. */
  readonly volumeByPeriod: number[] = new Array<number>(SESSION_MS / PERIOD_MS).fill(0);
  events = 0;
  rejected = 0;
  trades = 0;
  volume = 0;
  oddLotTrades = 0;
  oddLotVolume = 0;
  darkTrades = 0;
  private end: Time = BELL.open;

  constructor(symbols: readonly SymbolSpec[]) {
    this.symbols = new Map(symbols.map((spec) => [spec.name, new SymbolFigures(spec)]));
  }

  get darkVolume(): number {
    return VENUES.filter(isDarkVenue).reduce((sum, venue) => sum + this.volumeByVenue[venue], 0);
  }

  add(event: MarketEvent): void {
    this.events++;
    const { type } = event;
    if (type === 'trade') this.addTrade(event);
    else if (type === 'quote') this.symbols.get(event.symbol)?.addQuote(event.nbbo, event.time);
    else if (type === 'rejected' || type === 'refused') this.rejected++;
  }

  /** Counts the quotes that still stand when the clock stops. */
  finish(time: Time): void {
    this.end = Math.min(time, BELL.close);
    for (const symbol of this.symbols.values()) symbol.addQuote({ bid: null, ask: null }, time);
  }

  /** From 0 to 1, averaged over these symbols. */
  lockedShare(symbols: readonly SymbolFigures[] = [...this.symbols.values()]): number {
    const ms = symbols.reduce((sum, symbol) => sum + symbol.lockedMs, 0);
    return ms === 0 ? 0 : ms / (symbols.length * (this.end - BELL.open));
  }

  /** In ticks; null if none of these symbols ever had both a bid and an offer. */
  medianSpread(symbols: readonly SymbolFigures[] = [...this.symbols.values()]): number | null {
    const spells = symbols.flatMap((symbol) => [...symbol.msBySpreadTicks]).sort(([a], [b]) => a - b);
    let ms = spells.reduce((sum, [, each]) => sum + each, 0) / 2;
    return spells.find(([, each]) => (ms -= each) <= 0)?.[0] ?? null;
  }

  private addTrade(trade: Trade): void {
    const { venue, quantity, time, mark } = trade;
    this.trades++;
    this.volume += quantity;
    this.volumeByVenue[venue] += quantity;
    this.symbols.get(trade.symbol)?.addTrade(trade);
    if (isDarkVenue(venue)) this.darkTrades++;
    if (mark === 'odd') {
      this.oddLotTrades++;
      this.oddLotVolume += quantity;
    }
    if (time < BELL.open || (time >= BELL.close && mark !== 'close')) return;
    const period = Math.floor((Math.min(time, BELL.close - 1) - BELL.open) / PERIOD_MS);
    this.volumeByPeriod[period] = (this.volumeByPeriod[period] ?? 0) + quantity;
  }
}

function ticksUpTo(price: Price): number {
  const halfCents = Math.min(price, WHOLE_CENTS_FROM);
  return halfCents / tickSize(asPrice(0)) + (price - halfCents) / tickSize(WHOLE_CENTS_FROM);
}
