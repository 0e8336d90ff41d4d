import type { Command } from '../../../shared/market/commands.ts';
import { MAX_QUANTITY } from '../../../shared/market/lots.ts';
import type { Announcement, Headline } from '../../../shared/market/news.ts';
import type { BookSide } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Switches } from '../../../shared/market/profiles.ts';
import type { MarketSetup, SymbolSpec } from '../../../shared/market/setup.ts';
import type { Hours, Time } from '../../../shared/market/time.ts';
import { BELL, longestDelay, type LitVenue, type Venue } from '../../../shared/market/venues.ts';
import { OrderTable } from '../../market/orders/order-table.ts';
import type { SymbolView } from '../../market/symbol-view.ts';
import { NEVER } from './alarms.ts';
import { Consensus, type ConsensusMemory } from './consensus.ts';
import type { DayPlan } from './day-plan.ts';
import { ImpactCurve } from './impact.ts';
import type { MarketNews } from './news.ts';
import type { FiledOrder } from './own-orders.ts';
import { behind, keenerBy, signOf } from './prices.ts';
import { Random } from './random.ts';
import type { SymbolStats } from './symbol-stats.ts';
import { venueShares } from './venue-shares.ts';

/** What the crowds of all symbols share. */
export interface DayContext {
  readonly setup: MarketSetup;
  readonly plan: DayPlan;
  readonly marketNews: MarketNews;
  /** Nobody acts before this. */
  readonly start: Time;
  readonly activity: number;
  readonly announcements?: readonly Announcement[] | undefined;
  readonly memberBroker: number;
  nextId(): string;
  send(command: Command): void;
  publish(headline: Headline): void;
}

/** The lit venues that are trading, and their shares added up. */
interface TradingVenues {
  readonly venues: readonly { readonly venue: LitVenue; readonly share: number }[];
  readonly total: number;
  readonly protectedVenue: Venue | undefined;
}

/** How much clients' sides follow the value's lead over the quotes, and the recent trend. */
const FOLLOW_LEAD = 1.4;
const FOLLOW_TREND = 0.6;
const MOST_ONE_SIDED = 0.9;

/** What every participant in one symbol knows: the public data, and the crowd's common opinion. */
export class SymbolContext {
  readonly day: DayContext;
  readonly view: SymbolView;
  readonly spec: SymbolSpec;
  readonly switches: Switches;
  readonly stats: SymbolStats;
  readonly consensus: Consensus;
  /** The shares that move the price by one step. */
  readonly stepVolume: number;
  /** Each lit venue's share of the quotes and of the clients' orders. */
  readonly shares: ReadonlyMap<LitVenue, number>;
  /** From when the first venue trades until the last one stops. */
  readonly tradingHours: Hours;
  /** The draws of whoever is acting. */
  readonly random = new Random(0);
  /** Everyone's working orders. */
  readonly orders = new OrderTable<FiledOrder>();
  /** Null once a phase has changed. */
  private trading: TradingVenues | null = null;
  private readonly delays: ReadonlyMap<Venue, number>;

  constructor(day: DayContext, view: SymbolView, stats: SymbolStats, consensus: ConsensusMemory) {
    const curve = new ImpactCurve(stats, view.spec.close, view.boardLot);
    this.day = day;
    this.view = view;
    this.spec = view.spec;
    this.switches = day.setup.rules.switches;
    this.stats = stats;
    this.consensus = new Consensus(curve, stats.step, consensus);
    this.stepVolume = curve.stepVolume;
    this.shares = venueShares(day.setup, view.spec);
    this.delays = new Map(day.setup.venues.map((venue) => [venue, longestDelay(venue, day.setup)]));
    const opens = [...this.shares.keys()]
      .map((venue) => view.traits(venue))
      .map(({ auctions, hours }) => (auctions ? BELL.open : hours.from));
    this.tradingHours = { from: Math.min(...opens), to: BELL.end };
  }

  /** Whether OLBO, X-COP and X-MOC can be sent now. */
  get takesOmegaAuctionOrders(): boolean {
    return this.switches['omega-2013'] && !this.switches['omega-2024'] && this.isTrading('omega');
  }

  /** A protected book that is trading now, the listing market if it is. */
  protectedVenue(): Venue | undefined {
    return (this.trading ?? this.findTrading()).protectedVenue;
  }

  isTrading(venue: Venue): boolean {
    return this.view.phase(venue) === 'continuous';
  }

  /** A lit venue that is trading now; null if none is. */
  anyVenue(): LitVenue | null {
    const { venues, total } = this.trading ?? this.findTrading();
    let draw = total * this.random.unit();
    for (const { venue, share } of venues) if ((draw -= share) < 0) return venue;
    return null;
  }

  hearPhase(): void {
    this.trading = null;
  }

  anySide(): BookSide {
    return this.random.chance(0.5) ? 'bid' : 'ask';
  }

  /**
   * The side of a client who wants to trade now. Clients lean the way that the price is about to go, and the way that
   * it has gone. Null for one whom a wide spread puts off.
   */
  clientSide(): BookSide | null {
    const { random, consensus } = this;
    const lean = FOLLOW_LEAD * consensus.lead + FOLLOW_TREND * consensus.memory.trend;
    const buys = random.chance((1 + Math.max(-MOST_ONE_SIDED, Math.min(MOST_ONE_SIDED, lean))) / 2);
    return random.chance(consensus.step / consensus.spread) ? (buys ? 'bid' : 'ask') : null;
  }

  /** The side of a hidden order, which is seldom left where the price is about to run through it. */
  safeSide(): BookSide {
    return this.consensus.lead + this.random.between(-0.6, 0.6) > 0 ? 'bid' : 'ask';
  }

  /** Whole board lots, about this many clips on average, and no more than the crowd would trade at one price. */
  anySize(clips: number, side?: BookSide): number {
    return this.inLots(Math.min(this.mostAtOnce(side), clips * this.stats.clip * (0.25 + 0.75 * this.random.size())));
  }

  /** The same for an order at the midpoint, which has no spread to make up for its size. */
  midpointSize(clips: number, side: BookSide): number {
    return Math.min(this.anySize(clips, side), this.inLots(this.mostAtOnce(side) / 2));
  }

  /** Whoever traded more than this with the crowd at one price could unwind it along the impact curve at a profit. */
  mostAtOnce(side?: BookSide): number {
    return this.stepVolume * (0.5 + 1.5 * Math.max(0, side ? signOf(side) * this.consensus.lead : 0));
  }

  /** The nearest number of board lots, and at least one. */
  inLots(shares: number): number {
    const { boardLot } = this.view;
    return boardLot * Math.max(1, Math.round(Math.min(shares, MAX_QUANTITY / 2) / boardLot));
  }

  /** The valid price this many steps behind the makers' best. */
  priceBehind(side: BookSide, steps: number): Price {
    return behind(side, this.consensus.best(side), steps * this.consensus.step);
  }

  /** The protected quote that an order on this side would take; null if there is none, or none worth taking. */
  farTouch(side: BookSide): Price | null {
    const { nbbo } = this.view;
    const far = side === 'bid' ? nbbo.ask : nbbo.bid;
    const { centre, spread, step } = this.consensus;
    return far !== null && keenerBy(side, far, centre) <= spread / 2 + step ? far : null;
  }

  /** Whether the midpoint is a fair price for this side. After someone has pushed the price, it is so for one side only. */
  isMidpointFair(side: BookSide): boolean {
    const { consensus } = this;
    const midpoint = (consensus.best('bid') + consensus.best('ask')) / 2;
    return keenerBy(side, midpoint, consensus.centre) <= consensus.step / 10;
  }

  /** The limit of a hidden order that follows the quote, which stops anyone from luring it with a quote of their own. */
  pegLimit(side: BookSide): Price {
    return behind(side === 'bid' ? 'ask' : 'bid', this.consensus.centre, 0);
  }

  /** Whether a venue's speed bump would hold an order until after this time. */
  arrivesAfter(venue: Venue, now: Time, time: Time): boolean {
    return now >= this.tooLateFrom(venue, time);
  }

  /** From when it would; never, where there is no speed bump. */
  tooLateFrom(venue: Venue, time: Time): Time {
    const delay = this.delayTo(venue);
    return delay > 0 ? time - delay : NEVER;
  }

  /** The most milliseconds that a request takes to reach a venue. */
  delayTo(venue: Venue): number {
    return this.delays.get(venue) ?? 0;
  }

  private findTrading(): TradingVenues {
    const venues = [...this.shares].flatMap(([venue, share]) => (this.isTrading(venue) ? [{ venue, share }] : []));
    const protectedVenue = [this.spec.listing, ...this.shares.keys()].find(
      (venue) => this.isTrading(venue) && this.view.traits(venue).protected,
    );
    return (this.trading = { venues, total: venues.reduce((sum, { share }) => sum + share, 0), protectedVenue });
  }
}
