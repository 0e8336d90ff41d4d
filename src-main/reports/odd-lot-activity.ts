import type { BookSide, OrderRequest } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import { MINUTE_MS, type Time } from '../../shared/market/time.ts';
import type { Alert, AlertOrder, Pattern } from '../../shared/reports/day-report.ts';

/** How close together orders must come to be read as one act. */
export const WINDOW_MS = MINUTE_MS;
/** How many of one owner's earlier orders a new one is compared with, so that a flood costs no more than its length. */
export const LOOK_BACK = 100;

export interface Watched {
  readonly request: OrderRequest;
  readonly time: Time;
  readonly side: BookSide;
  /** Its shares, less those cancelled. */
  shares: number;
  price: Price | null;
  working: boolean;
  /** Set while its limit waits in Alpha's odd-lot book: its owner's other such orders on that side. */
  waiting: Set<Watched> | null;
}

interface Sighting {
  readonly order: Watched;
  readonly time: Time;
}

/** An alert stays open to later orders of the same act. */
interface Case {
  readonly alert: Alert & { readonly orders: AlertOrder[] };
  readonly ids: Set<string>;
  latest: Time;
}

/** What one trader has lately done in one symbol. */
interface Activity {
  latest: Time;
  /** The odd lots that do not yet add up to a board lot, and when they last did. */
  readonly sent: Record<BookSide, { pieces: Sighting[]; split: Time }>;
  readonly resting: Record<BookSide, Set<Watched>>;
  dealt: (Sighting & { readonly quantity: number })[];
  moved: (Sighting & { readonly price: Price })[];
  readonly cases: Partial<Record<Pattern, Case>>;
}

export function ownerOf({ broker, trader, accountName, account, symbol }: OrderRequest): string {
  return `${broker}\n${trader ?? ''}\n${accountName ?? account}\n${symbol}`;
}

function newActivity(): Activity {
  const sent = { bid: { pieces: [], split: -Infinity }, ask: { pieces: [], split: -Infinity } };
  return { latest: 0, sent, resting: { bid: new Set(), ask: new Set() }, dealt: [], moved: [], cases: {} };
}

export function stopWaiting(order: Watched): void {
  order.waiting?.delete(order);
  order.waiting = null;
}

export function recent<T extends Sighting>(sightings: readonly T[], now: Time): T[] {
  return sightings.filter(({ time }) => now - time < WINDOW_MS);
}

/** Every owner's activity. One with nothing recent or resting is forgotten, since a day has tens of thousands. */
export class Activities {
  private readonly byOwner = new Map<string, Activity>();
  private swept: Time = 0;

  of({ request }: Watched, now: Time): Activity {
    if (now - this.swept >= WINDOW_MS) this.sweep(now);
    const owner = ownerOf(request);
    const activity = this.byOwner.get(owner) ?? newActivity();
    this.byOwner.set(owner, activity);
    activity.latest = now;
    return activity;
  }

  private sweep(now: Time): void {
    this.swept = now;
    for (const [owner, { latest, resting }] of this.byOwner)
      if (now - latest >= WINDOW_MS && resting.bid.size + resting.ask.size === 0) this.byOwner.delete(owner);
  }
}
