import type { Fill } from '../../shared/accounts/fills.ts';
import { midpoint, type Price } from '../../shared/market/price.ts';
import type { Nbbo } from '../../shared/market/quotes.ts';
import type { Time } from '../../shared/market/time.ts';
import { byHorizon, HORIZON_MS, HORIZONS, type Horizon } from '../../shared/reports/quality.ts';

export function midpointOf({ bid, ask }: Nbbo): Price | null {
  return bid === null || ask === null ? null : midpoint(bid, ask);
}

/** In price units, signed so that positive is good for the order. */
export function gainAgainst({ side, price }: Fill, reference: Price): number {
  return side === 'buy' ? reference - price : price - reference;
}

export type MarkoutListener<Row> = (row: Row, horizon: Horizon, priceUnits: number) => void;

/** `report.markout` for one symbol. A horizon takes the NBBO as it stands once all of that millisecond is over. */
export class Markouts<Row extends { readonly fill: Fill }> {
  private mid: Price | null;
  private readonly rows: Row[] = [];
  /** For each horizon, the first row that still waits for it. */
  private readonly waiting = byHorizon(() => 0);
  private readonly settled: MarkoutListener<Row>;

  constructor(nbbo: Nbbo, settled: MarkoutListener<Row>) {
    this.mid = midpointOf(nbbo);
    this.settled = settled;
  }

  add(row: Row): void {
    this.rows.push(row);
  }

  quote(time: Time, nbbo: Nbbo): void {
    this.settleBefore(time);
    this.mid = midpointOf(nbbo);
  }

  settleBefore(time: Time): void {
    if (this.waiting['1min'] === this.rows.length) return;
    for (const horizon of HORIZONS) this.waiting[horizon] = this.visit(horizon, time - 1, this.settled);
  }

  /** Tells of the horizons that end at this very time without settling them, since a live day may yet act in it. */
  peek(time: Time, listener: MarkoutListener<Row>): void {
    this.settleBefore(time);
    for (const horizon of HORIZONS) this.visit(horizon, time, listener);
  }

  private visit(horizon: Horizon, upTo: Time, listener: MarkoutListener<Row>): number {
    let index = this.waiting[horizon];
    for (let row = this.rows[index]; row && row.fill.time + HORIZON_MS[horizon] <= upTo; row = this.rows[++index]) {
      if (this.mid !== null) listener(row, horizon, gainAgainst(row.fill, this.mid));
    }
    return index;
  }
}
