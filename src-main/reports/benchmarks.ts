import { feeOf, fillOf } from '../../shared/accounts/fills.ts';
import { sumMoney } from '../../shared/accounts/money.ts';
import type { MarketEvent, Trade } from '../../shared/market/events.ts';
import { DEFAULT_FEES, type FeeSchedule } from '../../shared/market/fees.ts';
import type { Price } from '../../shared/market/price.ts';
import { SECOND_MS, type Time } from '../../shared/market/time.ts';
import { ParentBook } from '../../shared/parents/book.ts';
import { isInInterval, type Parent } from '../../shared/parents/parent.ts';
import type { ParentFill, ParentHistory, ParentSummary, PathPoint } from '../../shared/reports/benchmarks.ts';
import { figuresAt } from '../agents/algorithms/figures.ts';
import { dueBy } from '../agents/algorithms/schedule.ts';

const MOST_POINTS = 400;

interface History {
  readonly fills: ParentFill[];
  path: PathPoint[];
  /** The least time between two points. It doubles whenever the path is thinned. */
  step: number;
}

/** A broker's parent orders against their benchmarks. A bracket has none: the market decides when it trades. */
export class Benchmarks {
  private readonly broker: number;
  private readonly book = new ParentBook();
  private readonly histories = new Map<Parent, History>();
  private readonly running = new Set<Parent>();

  constructor(broker: number) {
    this.broker = broker;
  }

  apply(event: MarketEvent): void {
    if (event.type === 'trade' && this.running.size > 0) {
      this.applyTrade(event);
      return;
    }
    this.book.hear(event);
    if (event.type !== 'parent' || event.command.type !== 'parent') return;
    const { broker, exit, breach } = event.command;
    const parent = this.book.get(event.id);
    if (!parent || broker !== this.broker || exit || breach) return;
    const start = { time: event.time, price: parent.arrival, filled: 0, due: dueBy(parent, event.time) };
    this.histories.set(parent, { fills: [], path: [start], step: SECOND_MS });
    this.running.add(parent);
  }

  summaries(now: Time, fees: FeeSchedule, closeOf: (symbol: string) => Price | null): ParentSummary[] {
    return Array.from(this.histories, ([parent, { fills }]) => ({
      ...figuresAt(parent, now, closeOf(parent.request.symbol)),
      fees: sumMoney(fills.map((fill) => feeOf(fill, fees))),
    }));
  }

  historyOf(id: string): ParentHistory {
    const parent = this.book.get(id);
    const { fills = [], path = [] } = (parent && this.histories.get(parent)) ?? {};
    return { fills: [...fills], path: [...path] };
  }

  private applyTrade(trade: Trade): void {
    const { time, symbol, venue, quantity, price } = trade;
    for (const parent of this.running) if (!isInInterval(parent, time)) this.running.delete(parent);
    for (const role of ['buyer', 'seller'] as const) {
      const child = trade[role].id;
      const parent = child === null ? undefined : this.book.parentOf(child);
      if (child === null || !parent) continue;
      const { liquidity } = fillOf(trade, role, DEFAULT_FEES);
      this.histories.get(parent)?.fills.push({ time, child, venue, quantity, price, liquidity });
    }
    this.book.hear(trade);
    for (const parent of this.running) {
      const history = parent.request.symbol === symbol ? this.histories.get(parent) : undefined;
      if (history && !trade.suppressed)
        extend(history, { time, price, filled: parent.filled, due: dueBy(parent, time) });
    }
  }
}

/** The last point is always the latest trade. */
function extend(history: History, point: PathPoint): void {
  const { path } = history;
  const [before, last] = [path.at(-2), path.at(-1)];
  if (before && last && last.time - before.time < history.step) path.pop();
  path.push(point);
  if (path.length <= MOST_POINTS) return;
  history.path = path.filter((_, index) => index % 2 === 0);
  history.step *= 2;
}
