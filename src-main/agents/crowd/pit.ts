import type { Command } from '../../../shared/market/commands.ts';
import type { BookSide } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Switches } from '../../../shared/market/profiles.ts';
import type { MarketSetup, SymbolSpec } from '../../../shared/market/setup.ts';
import type { Time } from '../../../shared/market/time.ts';
import { longestDelay, type LitVenue, type Venue } from '../../../shared/market/venues.ts';
import type { SymbolView } from '../../market/symbol-view.ts';
import { characterOf, type Character } from './character.ts';
import { Consensus, type ConsensusMemory } from './consensus.ts';
import type { DayPlan } from './day-plan.ts';
import { behind, signOf } from './prices.ts';
import type { Random } from './random.ts';

/** What the crowds of all symbols share. */
export interface Day {
  readonly setup: MarketSetup;
  readonly plan: DayPlan;
  /** Nobody acts before this. */
  readonly start: Time;
  readonly activity: number;
  readonly memberBroker: number;
  nextId(): string;
  send(command: Command): void;
}

/** A venue stands here as often as brokers favour it. */
const HABITS = ['tsx', 'tsx', 'tsx', 'tsx', 'alpha', 'alpha', 'chi-x', 'chi-x', 'omega', 'alpha-x', 'alpha-x'] as const;

/** What every participant in one symbol can see. All of it is public. */
export class Pit {
  readonly day: Day;
  readonly view: SymbolView;
  readonly spec: SymbolSpec;
  readonly switches: Switches;
  readonly character: Character;
  readonly consensus: Consensus;
  readonly random: Random;
  /** How often participants act, against a liquid symbol on a normal day. */
  readonly pace: number;

  constructor(day: Day, view: SymbolView, random: Random, consensus: ConsensusMemory) {
    this.day = day;
    this.view = view;
    this.spec = view.spec;
    this.switches = day.setup.rules.switches;
    this.character = characterOf(view.spec);
    this.consensus = new Consensus(view.spec.close, this.character, day.activity, consensus);
    this.random = random;
    this.pace = this.character.pace * day.plan.temper.pace * day.activity;
  }

  isTrading(venue: Venue): boolean {
    return this.view.phase(venue) === 'continuous';
  }

  /** A lit venue that is trading now; null if none is. */
  anyVenue(): LitVenue | null {
    const first = this.random.integer(0, HABITS.length - 1);
    for (let offset = 0; offset < HABITS.length; offset++) {
      const venue = HABITS[(first + 3 * offset) % HABITS.length];
      if (venue && this.isTrading(venue)) return venue;
    }
    return null;
  }

  anySide(): BookSide {
    return this.random.chance(0.5) ? 'bid' : 'ask';
  }

  /** Whole board lots, about this many clips on average. */
  anySize(clips: number): number {
    return this.inLots(clips * this.character.clip * (0.25 + 0.75 * this.random.size()));
  }

  /** The nearest number of board lots, and at least one. */
  inLots(shares: number): number {
    const { boardLot } = this.view;
    return boardLot * Math.max(1, Math.round(shares / boardLot));
  }

  /** The valid price this many strides behind the consensus. */
  priceBehind(side: BookSide, strides: number): Price {
    return behind(side, this.consensus.price, strides * this.consensus.stride);
  }

  /** The protected quote that an order on this side would take; null if there is none, or none worth taking. */
  farTouch(side: BookSide): Price | null {
    const { nbbo } = this.view;
    const far = side === 'bid' ? nbbo.ask : nbbo.bid;
    const { price, stride } = this.consensus;
    return far !== null && signOf(side) * (far - price) <= 12 * stride ? far : null;
  }

  /** Whether a venue's speed bump would hold an order until after this time. */
  arrivesAfter(venue: Venue, now: Time, time: Time): boolean {
    const delay = longestDelay(venue, this.day.setup);
    return delay > 0 && now + delay >= time;
  }
}
