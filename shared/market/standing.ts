import type { Place } from './events.ts';
import type { Lot } from './lots.ts';
import type { DarkOffset, OrderRequest } from './orders.ts';
import type { Price } from './price.ts';
import type { Time } from './time.ts';
import type { Venue } from './venues.ts';

export interface PartStanding {
  readonly venue: Venue;
  /** `held` is a stop, OLBO or X cross; `transit` is inside a speed bump; `overnight` is a `gtc` order after the close. */
  readonly place: Place | 'held' | 'transit' | 'overnight';
  readonly lot: Lot;
  readonly quantity: number;
  readonly shown: number;
  /** Its price now; null for a market order, and for a Dark order or peg that cannot trade now. */
  readonly price: Price | null;
  /** Orders and shares before it at its price. Public on `lit` and `omega-odd`, and hidden data elsewhere. */
  readonly ordersAhead: number;
  readonly sharesAhead: number;
  readonly arrives: Time | null;
  /** Time priority: lower is earlier. */
  readonly stamp: number;
}

/** A working order as it stands. Only its owner and the X-ray may see it. */
export interface Standing {
  readonly request: OrderRequest;
  readonly status: 'pending' | 'held' | 'open';
  readonly entered: Time;
  /** The total and the limit, as amended or repriced. */
  readonly quantity: number;
  readonly limit: Price | null;
  readonly offset: DarkOffset | null;
  /** As amended, while it has yet to trigger. */
  readonly stop?: Price;
  readonly filled: number;
  readonly left: number;
  readonly parts: readonly PartStanding[];
}
