import { z } from 'zod';
import type { Money } from '../accounts/money.ts';
import type { OrderStatus, Side } from '../market/orders.ts';
import type { Price } from '../market/price.ts';
import type { Time } from '../market/time.ts';
import type { Venue } from '../market/venues.ts';
import type { Bilingual } from '../wording/bilingual.ts';
import { NO_PARAMS, request, topic } from './wire.ts';

export const DEMO_PRACTICE = 'demo';

/** Measured from fills. A cross counts on both its sides. */
export interface Takings {
  readonly shares: number;
  /** Null where no fill has a quote to be measured against. */
  readonly improvement: Money | null;
  /** The shares whose fills have such a quote. */
  readonly measuredShares: number;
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

export interface WorkedOrder {
  readonly filled: number;
  readonly onSpecialVenues: number;
  /** What it paid with its fees, less the same shares at the midpoint on its arrival. */
  readonly cost: Money;
}

export interface LargeOrder {
  readonly symbol: string;
  readonly quantity: number;
  readonly from: Time;
  readonly until: Time;
  readonly withSpecial: WorkedOrder;
  readonly without: WorkedOrder;
}

export interface TourSummary {
  /** Null until it has been worked out. */
  readonly largeOrder: LargeOrder | null;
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
  /** Every step's title. */
  readonly chapters: readonly Bilingual[];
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

const DEMO_MOVES = ['pause', 'play', 'next', 'back', 'take-over'] as const;
export type DemoMove = (typeof DEMO_MOVES)[number];

/** `play` also goes on after a take-over. `next` answers once the market is there. */
export const steerDemo = request()('demo.steer', z.object({ move: z.enum(DEMO_MOVES) }));

/** Goes to the start of any step, earlier or later. */
export const showChapter = request()('demo.chapter', z.object({ step: z.int().min(0) }));
