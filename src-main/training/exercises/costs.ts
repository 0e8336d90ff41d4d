import { averagePrice, Exact, sumMoney, toCents, worth, type Money } from '../../../shared/accounts/money.ts';
import { CAUSES, type Cause, type Costs, type Outcome, type Performance } from '../../../shared/exercises/debrief.ts';
import type { ClientOrder, Exercise } from '../../../shared/exercises/exercise.ts';
import { boardLotFor } from '../../../shared/market/lots.ts';
import { UNITS_PER_DOLLAR, type Price } from '../../../shared/market/price.ts';
import { SECOND_MS, type Time } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import { busyness, DayPlan, SESSION_MS } from '../../agents/crowd/day-plan.ts';
import { statsOf } from '../../agents/crowd/symbol-stats.ts';
import { midpointOf } from '../../reports/markouts.ts';
import type { Allocated } from './allocation.ts';
import type { Prices } from './prices.ts';
import type { Run } from './run.ts';

/** A quote that the price has left behind is taken before the midpoint moves, so a fill is judged this much later. */
const SETTLE_MS = SECOND_MS;
const SMALL_LOTS = 5;

/** What one fill, or one second of risk, cost in dollars. */
export interface Charge {
  readonly time: Time;
  readonly id: string | null;
  readonly shares: number;
  readonly dollars: Partial<Record<Cause, number>>;
}

/** Quotes move in whole steps, so two days can stand a step apart by chance. That would swamp a small order's cost. */
function isTooSmallToMove(owner: Allocated['owner'], price: Price): boolean {
  return typeof owner === 'object' && owner.retail && owner.quantity < SMALL_LOTS * boardLotFor(price);
}

/** `undisturbed` are the prices of the same day without the member. What they did is luck, and is left out. */
function chargeFor({ fill, shares, buying, atAuction, owner, offer }: Allocated, undisturbed: Prices): Charge {
  const { time, price } = fill;
  const auction = atAuction ? undisturbed.auctions[time < BELL.close ? 'open' : 'close']?.price : undefined;
  const before = auction ?? undisturbed.midpointAt(time);
  const after = auction ?? (fill.liquidity === 'make' ? undisturbed.midpointAt(time + SETTLE_MS) : before);
  const midpoint = atAuction ? price : (midpointOf(fill.nbbo) ?? before);
  const paid = (units: number): number => ((buying ? shares : -shares) * units) / UNITS_PER_DOLLAR;
  const dollars = {
    spread: paid(price - midpoint),
    impact: isTooSmallToMove(owner, fill.price) ? 0 : paid(midpoint - before),
    pickedOff: paid(before - after),
    fees: (Number(fill.fee) * shares) / fill.quantity,
    commission: ((offer?.commission ?? 0) * -shares) / UNITS_PER_DOLLAR,
  };
  return { time, id: fill.orderId, shares, dollars };
}

/** For each second, the part of an order that its benchmark has traded by then. */
function scheduleOf(order: ClientOrder, seconds: readonly Time[], { auctions }: Prices): number[] {
  const { benchmark, time, until } = order;
  if (benchmark !== 'vwap') {
    const at = benchmark === 'arrival' ? time : (auctions[benchmark]?.time ?? BELL[benchmark]);
    return seconds.map((second) => Number(second >= at));
  }
  let volume = 0;
  const sums = seconds.map((second) => (volume += second > time && second <= until ? busyness(second) : 0));
  return sums.map((sum) => sum / (volume || 1));
}

/**
 * Leaving luck out would make waiting free. So each client, and the house, is charged a part of the standard deviation
 * of the luck that it was exposed to, spread over the seconds that it arose in.
 */
function riskCharges({ exercise, allocation, day }: Run, undisturbed: Prices): Charge[] {
  const { start, end, symbol, kind, riskCharge, assignments } = exercise;
  const { volatility } = statsOf(symbol, new DayPlan(day.market.setup, kind).scale);
  const perShare = ((riskCharge / 100) * volatility * symbol.close) / UNITS_PER_DOLLAR;
  const seconds = Array.from({ length: Math.ceil((end - start) / SECOND_MS) }, (_, at) => start + at * SECOND_MS);
  const risks = seconds.map(() => 0);
  for (const owner of ['house' as const, ...assignments.filter((each) => each.type === 'order')]) {
    const fills = allocation.fills.filter((each) => each.owner === owner);
    const schedule = owner === 'house' ? [] : scheduleOf(owner, seconds, undisturbed);
    const wanted = owner === 'house' ? 0 : owner.side === 'buy' ? owner.quantity : -owner.quantity;
    let [held, next] = [0, 0];
    const variances = seconds.map((second, at) => {
      for (let each = fills[next]; each && each.fill.time <= second; each = fills[++next])
        held += each.buying ? each.shares : -each.shares;
      const exposed = held - wanted * (schedule[at] ?? 0);
      return (exposed * exposed * busyness(second) * SECOND_MS) / SESSION_MS;
    });
    const deviation = Math.sqrt(variances.reduce((sum, each) => sum + each, 0));
    if (deviation === 0) continue;
    for (const [at, variance] of variances.entries()) risks[at] = (risks[at] ?? 0) + (perShare * variance) / deviation;
  }
  return seconds.map((time, at) => ({ time, id: null, shares: 0, dollars: { risk: risks[at] ?? 0 } }));
}

export function chargesOf(run: Run, undisturbed: Prices): Charge[] {
  return [...run.allocation.fills.map((each) => chargeFor(each, undisturbed)), ...riskCharges(run, undisturbed)];
}

export function sharesCharged(charges: readonly Charge[]): number {
  return charges.reduce((sum, { shares }) => sum + shares, 0);
}

export function costsOf(charges: readonly Charge[]): Costs {
  const parts = CAUSES.map(
    (cause) => [cause, toCents(charges.reduce((sum, { dollars }) => sum + (dollars[cause] ?? 0), 0))] as const,
  );
  return { ...(Object.fromEntries(parts) as Omit<Costs, 'total'>), total: sumMoney(parts.map(([, cost]) => cost)) };
}

function benchmarkOf({ benchmark, time, until }: ClientOrder, prices: Prices): number | null {
  if (benchmark === 'vwap') return prices.vwap(time, until);
  return benchmark === 'arrival' ? prices.midpointAt(time) : (prices.auctions[benchmark]?.price ?? null);
}

function outcomeOf(order: ClientOrder, { allocation, prices }: Run): Outcome {
  const fills = allocation.fills.filter(({ owner }) => owner === order);
  const average = averagePrice(fills.map(({ shares, fill }) => ({ quantity: shares, price: fill.price })));
  const units = benchmarkOf(order, prices);
  const benchmark = units === null ? null : new Exact(units).div(UNITS_PER_DOLLAR);
  const above = average === null || !benchmark ? null : new Exact(average).div(benchmark).minus(1).times(10_000);
  const bps =
    above &&
    above
      .times(order.side === 'buy' ? 1 : -1)
      .toDecimalPlaces(1)
      .toNumber() + 0;
  return { order, filled: allocation.filled(order), average, benchmark: benchmark?.toFixed(4) ?? null, bps };
}

/** What it still holds is valued at the last midpoint. */
function houseResult({ exercise, allocation, prices }: Run): Money | null {
  if (exercise.houseMayKeep === null) return null;
  const last = prices.midpointAt(exercise.end);
  const gains = allocation.fills
    .filter(({ owner }) => owner === 'house')
    .map(({ fill, shares, buying, offer }) => {
      const units = (buying ? last - fill.price : fill.price - last) + (offer?.commission ?? 0);
      return worth(shares, units).minus(fill.fee);
    });
  return toCents(Exact.sum(0, ...gains));
}

export function performanceOf(run: Run, charges: readonly Charge[]): Performance {
  const [shares, costs] = [sharesCharged(charges), costsOf(charges)];
  const orders = ordersIn(run.exercise);
  const cents = shares === 0 ? null : toCents(new Exact(costs.total).times(100).div(shares));
  return { shares, costs, cents, house: houseResult(run), outcomes: orders.map((order) => outcomeOf(order, run)) };
}

export function ordersIn({ assignments }: Exercise): ClientOrder[] {
  return assignments.filter((each) => each.type === 'order');
}
