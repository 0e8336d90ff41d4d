import { z } from 'zod';
import type { Money } from '../accounts/money.ts';
import type { OrderStatus, Side } from '../market/orders.ts';
import type { Price } from '../market/price.ts';
import type { Venue } from '../market/venues.ts';
import type { Bilingual } from '../wording/bilingual.ts';
import { NO_PARAMS, request, topic } from './wire.ts';

export const DEMO_PRACTICE = 'demo';

/** Measured from fills. A cross counts on both its sides. */
export interface Takings {
  readonly shares: number;
  /** Null where no fill has a quote to be measured against. */
  readonly improvement: Money | null;
  /** Negative is a rebate. */
  readonly fees: Money;
}

/** One of the tour's orders as it stands. */
export interface TourOrder extends Takings {
  readonly id: string;
  readonly label: Bilingual;
  readonly symbol: string;
  readonly status: OrderStatus;
  readonly quantity: number;
  readonly filled: number;
  /** Where it is booked at this instant. */
  readonly price: Price | null;
  readonly average: Money | null;
  readonly venues: readonly Venue[];
}

export interface TourSummary {
  readonly orders: readonly TourOrder[];
  /** What the presenter traded. */
  readonly presenter: Takings;
  readonly total: Takings;
}

export interface DemoState {
  readonly day: string;
  /** From 0. */
  readonly step: number;
  readonly steps: number;
  readonly title: Bilingual;
  readonly caption: Bilingual;
  readonly symbol: string;
  /** The panels to highlight. */
  readonly panels: readonly string[];
  /** Whether the first of them takes the whole screen. */
  readonly maximize: boolean;
  /** What the ticket is to show. */
  readonly ticket: {
    readonly side: Side;
    readonly quantity: number;
    readonly venue: Venue;
    readonly price: Price | null;
  } | null;
  /** The orders that this step is about, once they have been sent. */
  readonly orders: readonly TourOrder[];
  readonly takenOver: boolean;
  /** Set at the end. */
  readonly summary: TourSummary | null;
}

/** Null while the terminal shows anything else. */
export const demoTopic = topic<DemoState | null>()('demo', NO_PARAMS);

export const startDemo = request()('demo.start', z.object({ paused: z.boolean().optional() }));

export const DEMO_MOVES = ['pause', 'play', 'next', 'take-over'] as const;
export type DemoMove = (typeof DEMO_MOVES)[number];

/** `play` also goes on after a take-over. `next` answers once the market is there. */
export const steerDemo = request()('demo.steer', z.object({ move: z.enum(DEMO_MOVES) }));
