import type { Lot } from '../market/lots.ts';
import type { AccountType, CrossKind, OrderKind } from '../market/orders.ts';
import type { Price } from '../market/price.ts';
import type { Reason } from '../market/reasons.ts';
import type { Time } from '../market/time.ts';
import type { Venue } from '../market/venues.ts';
import type { RuleId } from '../rules/catalogue.ts';
import type { OrderState } from './blotter.ts';
import type { Fill } from './fills.ts';

/** A child that the router or order protection sent to a venue. */
export interface Route {
  readonly time: Time;
  readonly venue: Venue;
  readonly lot: Lot;
  readonly quantity: number;
  readonly price: Price | null;
  readonly rule: RuleId;
}

/** One of the member's orders. Its key is `request.id`. */
export interface MemberOrder extends OrderState {
  /** From 1, in order of entry. */
  readonly number: number;
  /** The exact dollars of its fills: `perShare(value, filled)` is the average price. */
  readonly value: string;
  /** Why it was rejected. */
  readonly reason: Reason | null;
  /** A mixed lot's two parts. */
  readonly split: { readonly board: number; readonly odd: number } | null;
  readonly routes: readonly Route[];
}

/** The member's side of a trade. A cross gives two, a buy and a sell. */
export interface MemberFill extends Fill {
  /** From 1, in order of time. */
  readonly number: number;
  readonly kind: OrderKind | CrossKind | 'dealer';
  /** The other side's broker; 1 if it is anonymous. */
  readonly contra: number;
  readonly account: AccountType;
  readonly accountName: string | null;
}
