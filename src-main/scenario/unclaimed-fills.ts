import type { FillExpectation } from '../../shared/language/expectations.ts';
import type { Trade } from '../../shared/market/events.ts';
import type { Price } from '../../shared/market/price.ts';
import type { Venue } from '../../shared/market/venues.ts';

/** Shares that traded in a row, and what lines with no venue then claimed of these or earlier ones. */
interface Batch {
  readonly shares: Map<Venue, number>;
  anywhere: number;
}

/** The unclaimed shares as they stood after each batch; a negative one means that too many were claimed. */
function balancesOf(batches: readonly Batch[]): number[] {
  let balance = 0;
  return batches.map(({ shares, anywhere }) => {
    for (const quantity of shares.values()) balance += quantity;
    return (balance -= anywhere);
  });
}

/** The most that can be claimed on a venue, from each batch. The latest go first, since fewer claims rest on them. */
function spareOn(venue: Venue, batches: readonly Batch[]): number[] {
  const balances = balancesOf(batches);
  const spare = batches.map(() => 0);
  let room = Infinity;
  for (const [index, { shares }] of [...batches.entries()].reverse()) {
    room = Math.min(room, balances[index] ?? 0);
    const most = Math.min(room, shares.get(venue) ?? 0);
    spare[index] = most;
    room -= most;
  }
  return spare;
}

const sum = (quantities: readonly number[]): number => quantities.reduce((total, each) => total + each, 0);

/**
 * The shares that each order has traded, by price, less those that an `expect fill` has claimed. A claim that names
 * no venue is tied to none, so that it never takes the shares that a later line names.
 */
export class UnclaimedFills {
  private readonly orders = new Map<string, Map<Price, Batch[]>>();
  private readonly trades: readonly Trade[];
  private counted = 0;

  /** `trades` goes on growing. */
  constructor(trades: readonly Trade[]) {
    this.trades = trades;
  }

  /** Claims the shares if they are all there, and otherwise none. */
  claim({ id, quantity, price, venue }: FillExpectation): boolean {
    const batches = this.of(id).get(price) ?? [];
    const latest = batches.at(-1);
    const unclaimed = balancesOf(batches).at(-1) ?? 0;
    if (!latest || unclaimed < quantity) return false;
    if (venue === null) latest.anywhere += quantity;
    else {
      const spare = spareOn(venue, batches);
      if (sum(spare) < quantity) return false;
      let wanted = quantity;
      for (const { shares } of batches.toReversed()) {
        const taken = Math.min(wanted, spare.pop() ?? 0);
        shares.set(venue, (shares.get(venue) ?? 0) - taken);
        wanted -= taken;
      }
    }
    if (unclaimed === quantity) this.of(id).delete(price);
    return true;
  }

  /** What to show in the place of a fill that is not there: shares at its price if there are any, else the oldest. */
  nearest({ id, price: wanted }: FillExpectation): FillExpectation | null {
    const prices = this.of(id);
    const price = prices.has(wanted) ? wanted : prices.keys().next().value;
    if (price === undefined) return null;
    const batches = prices.get(price) ?? [];
    for (const venue of new Set(batches.flatMap(({ shares }) => [...shares.keys()]))) {
      const quantity = sum(spareOn(venue, batches));
      if (quantity > 0) return { what: 'fill', id, quantity, price, venue };
    }
    return null;
  }

  private of(id: string): Map<Price, Batch[]> {
    for (const trade of this.trades.slice(this.counted)) {
      // A cross is one order on both sides.
      for (const party of new Set([trade.buyer.id, trade.seller.id])) if (party !== null) this.count(party, trade);
    }
    this.counted = this.trades.length;
    return this.orders.get(id) ?? new Map<Price, Batch[]>();
  }

  private count(id: string, { quantity, price, venue }: Trade): void {
    const prices = this.orders.get(id) ?? new Map<Price, Batch[]>();
    const batches = prices.get(price) ?? [];
    let batch = batches.at(-1);
    if (!batch || batch.anywhere > 0) batches.push((batch = { shares: new Map(), anywhere: 0 }));
    batch.shares.set(venue, (batch.shares.get(venue) ?? 0) + quantity);
    this.orders.set(id, prices.set(price, batches));
  }
}
