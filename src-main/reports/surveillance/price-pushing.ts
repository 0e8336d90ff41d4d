import type { BookSide } from '../../../shared/market/orders.ts';
import type { SymbolSpec } from '../../../shared/market/setup.ts';
import { MINUTE_MS, type Time } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import { opposite } from '../../market/sides.ts';
import type { AlertLog } from './alert-log.ts';
import { isForceful, largeQuantity, ordersOf, pushedBy, pushOf } from './push.ts';
import type { OwnerFill, Watched } from './watched.ts';

/** A pause this long ends a run. */
const PAUSE_MS = 5 * MINUTE_MS;
/** The ends of a run that are judged, and how many times the large quantity counts as large over each. */
const RUN_ENDS = [
  { length: 10 * MINUTE_MS, larges: 1 },
  { length: 30 * MINUTE_MS, larges: 2 },
] as const;
/** A change of side for this share of a run is two-way trading and ends it, except for the first one after a push. */
const TWO_WAY = 0.1;

/** The same, for the end of the session. */
const SESSION_ENDS = [
  { length: 2 * MINUTE_MS, larges: 1 },
  { length: 5 * MINUTE_MS, larges: 3 },
] as const;
const CLOSE_WATCHED_FROM = BELL.close - 15 * MINUTE_MS;
/** How many times its owner's earlier pace makes a burst. */
const BURST = 3;

const sharesOf = (fills: readonly OwnerFill[]): number => fills.reduce((sum, { trade }) => sum + trade.quantity, 0);

/** One owner's taking on one side, and what it has since traded on the other. */
interface Run {
  readonly takes: OwnerFill[];
  readonly returns: Set<Watched>;
  pushed: number;
  returned: number;
  /** Taken after it had begun to trade back. */
  resumed: number;
  latest: Time;
  /** The takes that made a push, once the owner has begun to trade back. */
  push: OwnerFill[] | null;
}

/** `surveillance.ramping` and `surveillance.marking-close`, in one symbol. */
export class PricePushing {
  private readonly log: AlertLog;
  private readonly large: number;
  private readonly runs: Record<BookSide, Map<string, Run>> = { bid: new Map(), ask: new Map() };
  private readonly lateFills = new Map<string, OwnerFill[]>();
  /** The side on which each owner has marked the close. */
  private readonly marked = new Map<string, BookSide>();

  constructor(spec: SymbolSpec, log: AlertLog) {
    this.log = log;
    this.large = largeQuantity(spec);
  }

  filled(fill: OwnerFill): void {
    this.checkReturn(fill);
    if (pushedBy(fill) > 0) this.extendRun(fill);
    if (fill.trade.time >= CLOSE_WATCHED_FROM && fill.trade.time < BELL.close) this.checkClose(fill);
  }

  private runOf(owner: string, side: BookSide, now: Time): Run | undefined {
    const run = this.runs[side].get(owner);
    return run && now - run.latest < PAUSE_MS ? run : undefined;
  }

  private extendRun(fill: OwnerFill): void {
    const { owner, side, trade } = fill;
    const run = this.runOf(owner, side, trade.time) ?? {
      takes: [],
      returns: new Set(),
      pushed: 0,
      returned: 0,
      resumed: 0,
      latest: 0,
      push: null,
    };
    this.runs[side].set(owner, run);
    run.takes.push(fill);
    run.pushed += pushedBy(fill);
    run.latest = trade.time;
    if (run.push && (run.resumed += pushedBy(fill)) >= TWO_WAY * run.pushed) this.runs[side].delete(owner);
  }

  private checkReturn({ owner, order, side, trade: { time, quantity } }: OwnerFill): void {
    const run = this.runOf(owner, opposite(side), time);
    if (!run) return;
    run.returns.add(order);
    run.returned += quantity;
    run.latest = time;
    if (run.returned < TWO_WAY * run.pushed) return;
    run.push ??= this.pushIn(run.takes);
    if (run.push && 2 * run.returned < run.pushed) return;
    this.runs[opposite(side)].delete(owner);
    if (run.push) this.log.raise('ramping', owner, time, [...ordersOf(run.push), ...run.returns]);
  }

  private pushIn(takes: readonly OwnerFill[]): OwnerFill[] | null {
    const end = takes.at(-1)?.trade.time ?? 0;
    for (const { length, larges } of RUN_ENDS) {
      const last = takes.filter(({ trade }) => end - trade.time <= length);
      if (isForceful(pushOf(last), larges * this.large)) return last;
    }
    return null;
  }

  private checkClose(fill: OwnerFill): void {
    const { owner, order, side, trade } = fill;
    const fills = this.lateFills.get(owner) ?? [];
    this.lateFills.set(owner, fills);
    fills.push(fill);
    const isTake = (each: OwnerFill): boolean => each.side === side && each.trade.setsLastSale && pushedBy(each) > 0;
    if (!isTake(fill)) return;
    if (this.marked.get(owner) === side) return this.log.raise('marking-close', owner, trade.time, [order]);
    for (const { length, larges } of SESSION_ENDS) {
      const from = BELL.close - length;
      if (trade.time < from) continue;
      const late = fills.filter((each) => each.trade.time >= from);
      const earlier = fills.filter(({ trade: { time } }) => time < from && time >= from - 2 * length);
      const takes = late.filter(isTake);
      const push = pushOf(takes);
      const shares = push.shares - sharesOf(late.filter((each) => each.side !== side));
      if (2 * shares <= BURST * sharesOf(earlier.filter((each) => each.side === side))) continue;
      // In a thin book, a few lots can set the close.
      const walksBook = larges === 1 && push.paysUp && push.steep;
      if (!walksBook && !isForceful({ ...push, shares }, larges * this.large)) continue;
      this.marked.set(owner, side);
      return this.log.raise('marking-close', owner, trade.time, ordersOf(takes));
    }
  }
}
