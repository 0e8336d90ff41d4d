import { feeOf, fillsOf, improvementPerShare, type Fill } from '../../shared/accounts/fills.ts';
import { perShare, worth, type Money } from '../../shared/accounts/money.ts';
import type { Accepted, MarketEvent, OrderEvent } from '../../shared/market/events.ts';
import type { FeeSchedule } from '../../shared/market/fees.ts';
import type { Lot } from '../../shared/market/lots.ts';
import type { Price } from '../../shared/market/price.ts';
import { VENUES, type Destination } from '../../shared/market/venues.ts';
import {
  byHorizon,
  ORDER_TYPES,
  type Horizon,
  type MeasuredFill,
  type OrderType,
  type QualityReport,
  type QualityRow,
} from '../../shared/reports/quality.ts';
import type { MarketReading } from './followed-market.ts';
import { gainAgainst, Markouts, midpointOf } from './markouts.ts';
import { orderTypeOf } from './order-type.ts';
import { Tally } from './tally.ts';

/** The finest split of the report. Every table merges these, which is why all have the same total. */
interface Cell {
  readonly destination: Destination;
  readonly venue: Destination;
  readonly type: OrderType;
  readonly tally: Tally;
}

interface Followed {
  readonly destination: Destination;
  readonly type: OrderType;
  readonly boardLot: number;
  /** Where each part's unfilled shares count. */
  readonly home: Record<Lot, Destination>;
  /** Two for a cross. */
  readonly sides: number;
  unfilled: number;
  arrival: Price | null;
}

interface Row {
  fill: Fill;
  readonly cell: Cell;
  readonly slippage: Money | null;
  readonly markouts: Partial<Record<Horizon, number>>;
}

const DESTINATIONS: readonly Destination[] = [...VENUES, 'smart'];

/** Execution quality of one broker's orders, or of one of them, kept up as the market's events come. */
export class ExecutionQuality {
  private readonly market: MarketReading;
  private readonly member: number;
  private readonly only: string | null;
  private fees: FeeSchedule;
  private readonly cells = new Map<string, Cell>();
  private readonly working = new Map<string, Followed>();
  private readonly markouts = new Map<string, Markouts<Row>>();
  private readonly rows: Row[] = [];
  private orders = 0;
  private rejected = 0;

  constructor(market: MarketReading, member: number, only: string | null = null) {
    this.market = market;
    this.member = member;
    this.only = only;
    this.fees = market.setup.fees;
    for (const { name } of market.setup.symbols) {
      const markouts = new Markouts<Row>(market.view(name).nbbo, (row, horizon, units) => {
        row.markouts[horizon] = units;
        row.cell.tally.markouts[horizon].add(row.fill.quantity, units);
      });
      this.markouts.set(name, markouts);
    }
  }

  apply(event: MarketEvent): void {
    if (event.type === 'quote') this.markouts.get(event.symbol)?.quote(event.time, event.nbbo);
    else if (event.type === 'trade') {
      for (const fill of fillsOf(event, this.member, this.fees)) if (this.wants(fill.orderId)) this.addFill(fill);
    } else if (event.type === 'accepted') {
      if (event.request.broker === this.member && this.wants(event.id)) this.follow(event);
    } else if (event.type !== 'refused' && event.type !== 'parent' && 'id' in event) this.change(event);
  }

  /** Charges every fill, past and to come, by another schedule. What the router did stays as it was. */
  chargeBy(fees: FeeSchedule): void {
    if (JSON.stringify(fees) === JSON.stringify(this.fees)) return;
    this.fees = fees;
    for (const { tally } of this.cells.values()) tally.forgetFees();
    for (const row of this.rows) {
      row.fill = { ...row.fill, fee: feeOf(row.fill, fees) };
      row.cell.tally.charge(row.fill.fee);
    }
  }

  report(): QualityReport {
    const cells = [...this.cells.values()];
    for (const markouts of this.markouts.values()) {
      markouts.peek(this.market.time, ({ cell, fill }, horizon, units) => {
        const tally = new Tally();
        tally.markouts[horizon].add(fill.quantity, units);
        cells.push({ ...cell, tally });
      });
    }
    return {
      orders: this.orders,
      rejected: this.rejected,
      total: cells.reduce((sum, { tally }) => sum.merge(tally), new Tally()).quality,
      byVenue: rowsOf(cells, ({ venue }) => ({ venue, type: null })),
      byType: rowsOf(cells, ({ type }) => ({ venue: null, type })),
      byVenueAndType: rowsOf(cells, ({ venue, type }) => ({ venue, type })),
      byDestination: rowsOf(cells, ({ destination }) => ({ venue: destination, type: null })),
    };
  }

  fills(): MeasuredFill[] {
    const latest = new Map<Row, Row['markouts']>();
    for (const markouts of this.markouts.values()) {
      markouts.peek(this.market.time, (row, horizon, units) => {
        latest.set(row, { ...(latest.get(row) ?? row.markouts), [horizon]: units });
      });
    }
    return this.rows.map((row) => {
      const markouts = byHorizon((horizon) => {
        const units = (latest.get(row) ?? row.markouts)[horizon];
        return units === undefined ? null : perShare(worth(1, units), 1);
      });
      return { ...row.fill, type: row.cell.type, slippage: row.slippage, markouts };
    });
  }

  private wants(id: string | null): boolean {
    return this.only === null || id === this.only;
  }

  private follow({ request, nbbo }: Accepted): void {
    const { boardLot } = this.market.view(request.symbol);
    const cross = request.type === 'cross';
    const order: Followed = {
      destination: request.venue,
      type: orderTypeOf(request, boardLot),
      boardLot,
      home: { board: request.venue, odd: request.venue },
      sides: cross ? 2 : 1,
      unfilled: 0,
      arrival: cross ? null : midpointOf(nbbo),
    };
    this.orders++;
    this.working.set(request.id, order);
    this.setUnfilled(order, request.quantity * order.sides);
  }

  private change(event: OrderEvent): void {
    const order = this.working.get(event.id);
    if (event.type === 'rejected' && event.request.broker === this.member && this.wants(event.id)) {
      this.rejected++;
      if (order) this.setUnfilled(order, 0);
      else this.orders++;
      this.working.delete(event.id);
    }
    if (!order) return;
    if (event.type === 'activated') order.arrival = midpointOf(event.nbbo);
    else if (event.type === 'amended') this.setUnfilled(order, event.left);
    else if (event.type === 'routed' && (event.rule === 'router.post' || event.rule === 'router.odd')) {
      const { unfilled } = order;
      this.setUnfilled(order, 0);
      order.home[event.lot] = event.venue;
      this.setUnfilled(order, unfilled);
    } else if ((event.type === 'cancelled' || event.type === 'expired') && event.left === 0)
      this.working.delete(event.id);
  }

  private setUnfilled(order: Followed, shares: number): void {
    const odd = (shares % order.boardLot) - (order.unfilled % order.boardLot);
    this.cell(order, order.home.odd).tally.unfilled += odd;
    this.cell(order, order.home.board).tally.unfilled += shares - order.unfilled - odd;
    order.unfilled = shares;
  }

  private addFill(fill: Fill): void {
    const { orderId, quantity } = fill;
    const order = orderId === null ? undefined : this.working.get(orderId);
    const cell = this.cell(order ?? { destination: 'alpha', type: 'dealer' }, fill.venue);
    const { tally } = cell;
    if (order) this.setUnfilled(order, order.unfilled - quantity);
    else tally.dealt += quantity;
    if (orderId !== null && order?.unfilled === 0) this.working.delete(orderId);
    tally.fills++;
    tally.value.add(quantity, fill.price);
    tally.charge(fill.fee);
    const improvement = improvementPerShare(fill);
    if (improvement !== null) tally.improvement.add(quantity, improvement);
    const arrival = order?.arrival ?? null;
    const slippage = arrival === null ? null : tally.slippage.add(quantity, -gainAgainst(fill, arrival));
    const row = { fill, cell, slippage, markouts: {} };
    this.rows.push(row);
    this.markouts.get(fill.symbol)?.add(row);
  }

  private cell({ destination, type }: Pick<Cell, 'destination' | 'type'>, venue: Destination): Cell {
    const key = `${destination} ${venue} ${type}`;
    const cell = this.cells.get(key) ?? { destination, venue, type, tally: new Tally() };
    this.cells.set(key, cell);
    return cell;
  }
}

function rowsOf(cells: readonly Cell[], labelOf: (cell: Cell) => Pick<QualityRow, 'venue' | 'type'>): QualityRow[] {
  const rank = (cell: Cell): number => {
    const { venue, type } = labelOf(cell);
    return (venue ? DESTINATIONS.indexOf(venue) : 0) * ORDER_TYPES.length + (type ? ORDER_TYPES.indexOf(type) : 0);
  };
  const groups = Map.groupBy(
    cells.toSorted((a, b) => rank(a) - rank(b)),
    rank,
  );
  return [...groups.values()]
    .flatMap(([first, ...rest]) => {
      if (!first) return [];
      const sum = rest.reduce((tally, cell) => tally.merge(cell.tally), new Tally().merge(first.tally));
      return [{ ...labelOf(first), ...sum.quality }];
    })
    .filter((row) => row.ordered > 0 || row.filled > 0);
}
