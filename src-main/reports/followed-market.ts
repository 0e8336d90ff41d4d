import type { DayRecord } from '../../shared/market/record.ts';
import type { MarketSetup } from '../../shared/market/setup.ts';
import type { Standing } from '../../shared/market/standing.ts';
import type { Time } from '../../shared/market/time.ts';
import { STEPS_BETWEEN_PAUSES, type Work } from '../../shared/work.ts';
import { Market } from '../market/market.ts';
import { Replay } from '../market/replay.ts';
import type { SymbolView } from '../market/symbol-view.ts';

/** What a report reads of the market. */
export type MarketReading = Pick<Market, 'setup' | 'time' | 'view' | 'standing'>;

/** Each joining replays from a checkpoint, so past this many the rest join together. */
const MOST_JOININGS = 16;

/** A replayed market in which a symbol takes no commands until it joins. Symbols are independent, so none is needed sooner. */
export class FollowedMarket implements MarketReading {
  readonly setup: MarketSetup;
  /** Replaced whenever a symbol joins. */
  current: Market;
  private readonly followed: Set<string>;

  constructor(setup: MarketSetup, symbols: readonly string[]) {
    this.setup = setup;
    this.current = new Market(setup);
    this.followed = new Set(symbols);
  }

  get time(): Time {
    return this.current.time;
  }

  view(symbol: string): SymbolView {
    return this.current.view(symbol);
  }

  standing(symbol: string, id: string): Standing | null {
    return this.current.standing(symbol, id);
  }

  follows(symbol: string): boolean {
    return this.followed.has(symbol);
  }

  /** Brings a symbol up to the present, which lies `position` inputs into the record. Returns those that joined. */
  *join(record: DayRecord, symbol: string, position: number): Work<string[]> {
    const { time, setup } = this;
    const alone = this.followed.size < MOST_JOININGS;
    const replay = new Replay(record, { before: time, symbol: alone ? symbol : undefined });
    for (const step of replay.steps({ time, position })) {
      replay.run(step);
      if ((step.index + 1) % STEPS_BETWEEN_PAUSES === 0) yield;
    }
    replay.market.advanceTo(time);
    const present = this.current.snapshot();
    const symbols = { ...present.symbols, ...replay.market.snapshot().symbols };
    this.current = Market.restore(setup, { ...present, symbols });
    const joined = replay.market.setup.symbols.map(({ name }) => name).filter((name) => !this.follows(name));
    for (const name of joined) this.followed.add(name);
    return joined;
  }
}
