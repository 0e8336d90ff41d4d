import { Blotter } from '../../../shared/accounts/blotter.ts';
import type { Command } from '../../../shared/market/commands.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import { isWorking } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Rules } from '../../../shared/market/profiles.ts';
import { marketSetup, type SymbolSpec } from '../../../shared/market/setup.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Venue } from '../../../shared/market/venues.ts';
import { Market } from '../../market/market.ts';
import { fillIn, type Entry } from '../entry.ts';

export const fillKey = (id: string, price: Price): string => `${id} ${price}`;

export function addShares(counts: Map<string, number>, key: string, shares: number): void {
  counts.set(key, (counts.get(key) ?? 0) + shares);
}

/** One symbol's entries, run in a market. It counts the shares that each order has traded beyond the record's. */
export class Trial {
  readonly market: Market;
  readonly blotter = new Blotter();
  readonly surplus = new Map<string, number>();
  readonly venues = new Map<string, Set<Venue>>();

  constructor(spec: SymbolSpec, rules: Rules) {
    this.market = new Market(marketSetup([spec], { rules }));
  }

  run(time: Time, command?: Command): void {
    this.hear(this.market.advanceTo(Math.max(this.market.time, Math.floor(time))));
    if (command) this.hear(this.market.submit(command));
  }

  isWorking(id: string): boolean {
    const order = this.blotter.get(id);
    return order !== undefined && isWorking(order.status);
  }

  private hear(events: readonly MarketEvent[]): void {
    for (const event of events) {
      this.blotter.apply(event);
      if (event.type !== 'trade') continue;
      for (const id of new Set([event.buyer.id, event.seller.id])) {
        const key = fillKey(id ?? '', event.price);
        addShares(this.surplus, key, event.quantity);
        this.venues.set(key, (this.venues.get(key) ?? new Set<Venue>()).add(event.venue));
      }
    }
  }
}

/** Whether the record holds both sides of its every trade, as a venue's own log does. */
export function hasBothSides(spec: SymbolSpec, rules: Rules, entries: readonly Entry[]): boolean {
  const trial = new Trial(spec, rules);
  return entries.every((entry) => {
    trial.run(entry.time, entry.command);
    const fill = fillIn(entry);
    if (!fill) return true;
    addShares(trial.surplus, fillKey(fill.id, fill.price), -fill.quantity);
    return (trial.surplus.get(fillKey(fill.id, fill.price)) ?? 0) >= 0;
  });
}
