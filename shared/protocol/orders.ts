import { z } from 'zod';
import type { CarriedPosition } from '../accounts/holdings.ts';
import type { MemberFill, MemberOrder } from '../accounts/member.ts';
import type { Command } from '../market/commands.ts';
import type { Account } from '../market/day.ts';
import type { MarketEvent, Refused } from '../market/events.ts';
import type { Standing } from '../market/standing.ts';
import type { Time } from '../market/time.ts';
import { orderIdField, symbolField } from './fields.ts';
import { request, topic } from './wire.ts';

/** In events, of which an order has about four. */
export const BLOTTER_PAGE = 4_000;

/** How a rewind's instant differs from the whole day. */
export interface PastBlotter {
  /** How many orders and fills there were. */
  readonly orders: number;
  readonly fills: number;
  /** Orders as they stood then. Those of earlier updates still hold, until an update has no `past`. */
  readonly changed: readonly MemberOrder[];
}

/** Never conflated away. A long history comes in pages. */
export interface BlotterUpdate {
  /** Forget all orders and fills first: the first page, another day, or a rewind. */
  readonly reset: boolean;
  /** With a reset: the accounts, and what they held before the first fill. */
  readonly opening?: { readonly accounts: readonly Account[]; readonly positions: readonly CarriedPosition[] };
  /** New and changed orders as they now stand. */
  readonly orders: readonly MemberOrder[];
  /** New fills, oldest first. */
  readonly fills: readonly MemberFill[];
  /** Amendments and cancels refused since the subscription began, such as one that a speed bump made late. */
  readonly refusals: readonly Refused[];
  /** False while more pages are coming. */
  readonly complete: boolean;
  /** Only with `wholeDay`, while the screen shows less than all that was sent. */
  readonly past?: PastBlotter;
}

/** With `wholeDay`, a rewind is no reset: the subscriber keeps what it has, and is told of the `past`. */
export const blotterTopic = topic<BlotterUpdate>()('blotter', z.object({ wholeDay: z.boolean().optional() }));

export interface OrderDetail {
  readonly order: MemberOrder;
  /** Its own events. Another member's order id reads `*`, and an anonymous broker 1. */
  readonly events: readonly MarketEvent[];
  /** Its parts and where they wait; null once it is finished. */
  readonly standing: Standing | null;
}

/** Conflated. Null if the member has no such order at the instant shown. */
export const orderTopic = topic<OrderDetail | null>()('order', z.object({ id: orderIdField }));

const typed = z.object({
  /** One action of the scenario language. */
  line: z.string().max(2_000),
  /** For a line that names none. */
  symbol: symbolField,
  /** The name of one of the day's accounts, for a line that names none; by default the first. */
  account: z.string().max(64).optional(),
});

/** Made by the client for each thing that the user sends. The same key again gets the first answer and does nothing. */
const key = z.string().min(1).max(64);

export type Entered =
  | { readonly type: 'clock'; readonly time: Time }
  | {
      readonly type: 'command';
      readonly time: Time;
      readonly command: Command;
      /** Its own events at that instant. A rejection or refusal is among them; it is no failure. */
      readonly events: readonly MarketEvent[];
    };

/** Answers after the commit. An unreadable line is a failure that points at its word. */
export const enter = request<Entered>()('order.enter', typed.extend({ key }));

export interface Preview {
  /** Null for a line that moves the clock. */
  readonly command: Command | null;
  /** What an order, cross or amendment would do now, judged on what the member can see. None for other lines. */
  readonly events: readonly MarketEvent[];
}

/** Changes nothing. It fails as `enter` would. */
export const preview = request<Preview>()('order.preview', typed);

/** Sends a cancel for each of the member's working orders: in one symbol, on one side, or of one account, if named. */
export const cancelAll = request<{ count: number }>()(
  'order.cancel-all',
  z.object({
    key,
    symbol: symbolField.optional(),
    side: z.enum(['bid', 'ask']).optional(),
    account: z.string().max(64).optional(),
  }),
);
