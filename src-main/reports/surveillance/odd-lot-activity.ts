import type { BookSide } from '../../../shared/market/orders.ts';
import type { Time } from '../../../shared/market/time.ts';
import { WINDOW_MS } from './alert-log.ts';
import type { Watched } from './watched.ts';

/** How many of one trader's earlier orders a new one is compared with, so that a flood costs no more than its length. */
export const LOOK_BACK = 100;

interface Sighting {
  readonly order: Watched;
  readonly time: Time;
}

/** What one trader has lately done in one symbol. */
interface Activity {
  latest: Time;
  /** The odd lots that do not yet add up to a board lot, and when they last did. */
  readonly sent: Record<BookSide, { pieces: Sighting[]; split: Time }>;
  readonly resting: Record<BookSide, Set<Watched>>;
  dealt: (Sighting & { readonly quantity: number })[];
}

/** One broker, trader and account, in one symbol. */
export function traderOf({ request: { broker, trader, accountName, account, symbol } }: Watched): string {
  return `${broker}\n${trader ?? ''}\n${accountName ?? account}\n${symbol}`;
}

function newActivity(): Activity {
  const sent = { bid: { pieces: [], split: -Infinity }, ask: { pieces: [], split: -Infinity } };
  return { latest: 0, sent, resting: { bid: new Set(), ask: new Set() }, dealt: [] };
}

export function stopWaiting(order: Watched): void {
  order.waiting?.delete(order);
  order.waiting = null;
}

export function recent<T extends Sighting>(sightings: readonly T[], now: Time): T[] {
  return sightings.filter(({ time }) => now - time < WINDOW_MS);
}

/** Every trader's activity. One with nothing recent or resting is forgotten, since a day has tens of thousands. */
export class Activities {
  private readonly byTrader = new Map<string, Activity>();
  private swept: Time = 0;

  of(order: Watched, now: Time): Activity {
    if (now - this.swept >= WINDOW_MS) this.sweep(now);
    const trader = traderOf(order);
    const activity = this.byTrader.get(trader) ?? newActivity();
    this.byTrader.set(trader, activity);
    activity.latest = now;
    return activity;
  }

  private sweep(now: Time): void {
    this.swept = now;
    for (const [trader, { latest, resting }] of this.byTrader)
      if (now - latest >= WINDOW_MS && resting.bid.size + resting.ask.size === 0) this.byTrader.delete(trader);
  }
}
