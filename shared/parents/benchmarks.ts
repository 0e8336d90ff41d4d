import { Exact, perShare, toCents, type Money } from '../accounts/money.ts';
import { isWorking, type OrderStatus } from '../market/orders.ts';
import type { NewParent } from '../market/parents.ts';
import { formatPrice, UNITS_PER_DOLLAR, type Price } from '../market/price.ts';
import type { Reason } from '../market/reasons.ts';
import type { Time } from '../market/time.ts';
import { MOST_REJECTIONS, quantityOf, workingShares, type Parent } from './parent.ts';

/** What the fills cost against one price, before fees. Above zero is worse than that price, for a buy or a sale. */
export interface Cost {
  readonly price: Money;
  /** In basis points, to two decimals. Null, like `dollars`, while nothing is filled. */
  readonly bps: number | null;
  readonly dollars: Money | null;
}

/** A parent order as it stands, and how well it has been worked. */
export interface ParentFigures {
  readonly request: NewParent;
  readonly status: OrderStatus;
  readonly paused: boolean;
  /** Why its children were being rejected, if it has paused itself. */
  readonly gaveUp: Reason | null;
  readonly entered: Time;
  readonly updated: Time;
  /** The terms, as amended. */
  readonly quantity: number;
  readonly price: Price | null;
  readonly until: Time | null;
  readonly rate: number | null;
  readonly target: Price | null;
  readonly stopLoss: Price | null;
  readonly filled: number;
  readonly left: number;
  /** Shares in working children. */
  readonly working: number;
  readonly average: Money | null;
  /** What its schedule called for, now or when it finished; null if it has none. */
  readonly due: number | null;
  /** All the shares that traded in its interval, and its own as a percentage of them. */
  readonly volume: number;
  readonly participation: number | null;
  readonly arrival: Cost;
  /** Null until something has traded in its interval. */
  readonly vwap: Cost | null;
  /** Null until the closing price is published. */
  readonly close: Cost | null;
}

function dollars(units: number): string {
  return new Exact(units).div(UNITS_PER_DOLLAR).toFixed();
}

/** The benchmark is `units` for so many `shares`, which keeps a VWAP exact. */
function costOf({ request, filled, value }: Parent, price: Money, units: number, shares = 1): Cost {
  if (filled === 0) return { price, bps: null, dollars: null };
  const atBenchmark = new Exact(units).times(filled).div(shares);
  const cost = new Exact(value).minus(atBenchmark).times(request.side === 'buy' ? 1 : -1);
  const bps = cost.div(atBenchmark).times(10_000).toDecimalPlaces(2).toNumber() + 0;
  return { price, bps, dollars: toCents(cost.div(UNITS_PER_DOLLAR)) };
}

export function figuresOf(parent: Parent, due: number | null, close: Price | null): ParentFigures {
  const { request, status, paused, entered, updated, price, until, rate, target, stopLoss } = parent;
  const { filled, volume, turnover, arrival } = parent;
  const quantity = Math.max(filled, quantityOf(parent));
  const vwap = perShare(dollars(turnover), volume);
  return {
    request,
    status,
    paused: paused && isWorking(status),
    gaveUp: status === 'held' && parent.rejections >= MOST_REJECTIONS ? parent.rejectedFor : null,
    entered,
    updated,
    quantity,
    price,
    until,
    rate,
    target,
    stopLoss,
    filled,
    left: isWorking(status) ? quantity - filled : 0,
    working: workingShares(parent),
    average: perShare(dollars(parent.value), filled),
    due,
    volume,
    participation: volume === 0 ? null : Math.round((filled / volume) * 10_000) / 100,
    arrival: costOf(parent, formatPrice(arrival), arrival),
    vwap: vwap === null ? null : costOf(parent, vwap, turnover, volume),
    close: close === null ? null : costOf(parent, formatPrice(close), close),
  };
}
