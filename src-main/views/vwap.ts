import { asPrice } from '../../shared/market/price.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import type { Candle } from '../../shared/protocol/market-data.ts';
import { STEPS_BETWEEN_PAUSES } from '../../shared/work.ts';
import type { SymbolTape } from '../day/tape.ts';
import { endOf, Replay } from '../market/replay.ts';
import type { DayStore } from '../store/day-store.ts';

const STEPS_A_FRAME = 4 * STEPS_BETWEEN_PAUSES;

/** The value of a symbol's first shares, found by replaying it, since the checkpoints of format 1 lack it. */
class EarlyValues {
  /** The value of the day's trades, by the day's volume after each. */
  readonly byVolume = new Map([[0, 0]]);
  private readonly record: DayRecord;
  private readonly replay: Replay;
  private volume = 0;
  private value = 0;

  constructor(record: DayRecord, symbol: string) {
    this.record = record;
    this.replay = new Replay(record, { symbol });
  }

  /** Replays a little further, so that the host never waits for it. Says whether this volume has been reached. */
  reach(volume: number): boolean {
    for (let count = 0; count < STEPS_A_FRAME && this.volume < volume; count++) {
      const step = this.replay.nextStep(endOf(this.record));
      if (!step) break;
      for (const event of this.replay.run(step)) {
        if (event.type !== 'trade' || !event.setsLastSale) continue;
        this.volume += event.quantity;
        this.value += event.price * event.quantity;
        this.byVolume.set(this.volume, this.value);
      }
    }
    return this.volume >= volume;
  }
}

const found = new WeakMap<DayStore, Map<string, EarlyValues>>();
const NOTHING_EARLY: ReadonlyMap<number, number> = new Map([[0, 0]]);

/** The value of the tape's unvalued shares, by volume. Null until enough calls have been made to replay them. */
export function earlyValues(store: DayStore, symbol: string, tape: SymbolTape): ReadonlyMap<number, number> | null {
  if (tape.unvalued === 0) return NOTHING_EARLY;
  const symbols = found.get(store) ?? new Map<string, EarlyValues>();
  const values = symbols.get(symbol) ?? new EarlyValues(store.record, symbol);
  found.set(store, symbols.set(symbol, values));
  return values.reach(tape.unvalued) ? values.byVolume : null;
}

export function candlesOf({ bars, unvalued }: SymbolTape, early: ReadonlyMap<number, number> | null): Candle[] {
  let [daysVolume, daysValue] = [0, 0];
  return bars.map(({ value, ...bar }) => {
    daysVolume += bar.volume;
    daysValue += value;
    const before = early?.get(Math.min(daysVolume, unvalued));
    return { ...bar, vwap: before === undefined ? null : asPrice(Math.round((before + daysValue) / daysVolume)) };
  });
}
