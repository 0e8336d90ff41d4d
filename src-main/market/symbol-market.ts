import type { Command, OperatorCommand } from '../../shared/market/commands.ts';
import type { Nbbo } from '../../shared/market/quotes.ts';
import type { Time } from '../../shared/market/time.ts';
import { BELL } from '../../shared/market/venues.ts';
import { Amendments, refuse } from './amendments.ts';
import type { Floor } from './floor.ts';
import { OrderEntry } from './order-entry.ts';
import { Signal, type Signals } from './signal.ts';
import type { Task } from './timers.ts';
import { openVenues, type Venues } from './venues/index.ts';
import type { TradingVenue } from './venues/trading-venue.ts';

/** All the venues of one symbol. Symbols are independent of each other. */
export class SymbolMarket {
  readonly floor: Floor;
  readonly venues: Venues;
  readonly signals: Signals;
  /** The NBBO that the latest `quote` event told of. */
  published: Nbbo;
  private readonly enabled: readonly TradingVenue[];
  private readonly entry: OrderEntry;
  private readonly amendments: Amendments;

  constructor(floor: Floor) {
    this.floor = floor;
    this.signals = { bid: new Signal(floor, 'bid'), ask: new Signal(floor, 'ask') };
    this.venues = openVenues(floor, this.signals);
    this.entry = new OrderEntry(floor, this.venues);
    this.amendments = new Amendments(floor, this.venues, this.entry);
    this.published = floor.quote.nbbo;
    this.enabled = floor.setup.venues.map((name) => this.venues[name]).filter((venue) => venue.enabled);
    const hours = this.enabled.flatMap(({ traits }) => [traits.hours.from, traits.hours.to]);
    for (const time of new Set([...Object.values(BELL), ...hours])) floor.schedule(time, { kind: 'bell' });
  }

  get nextDue(): Time {
    return this.floor.timers.next?.time ?? Infinity;
  }

  submit(command: Command, now: Time): void {
    const { floor } = this;
    const { revision } = floor.quote;
    floor.now = now;
    if (command.type === 'order' || command.type === 'cross') this.entry.receive(command);
    else if (command.type === 'cancel' || command.type === 'amend') this.amendments.receive(command, false);
    else this.operate(command);
    // Most commands only add to or take from the depth of a lit book, and nothing follows from that.
    const inDepthOnly = floor.quote.revision === revision && !floor.oddLotsDue && this.staysInLitBooks(command);
    if (!inDepthOnly || this.venues.alpha.phase === 'delayed') this.settle();
  }

  /** Runs what is scheduled for this instant. */
  runDue(now: Time): void {
    const { floor } = this;
    floor.now = now;
    for (let timer = floor.timers.takeDue(now); timer; timer = floor.timers.takeDue(now)) {
      this.run(timer.task);
      // Whatever ends at one instant ends together, so that nothing trades in between.
      const next = this.nextDue === now ? floor.timers.next?.task.kind : undefined;
      if (next !== 'expiry' && next !== 'bell') this.settle();
    }
  }

  private staysInLitBooks(command: Command): boolean {
    if (command.type !== 'order') return command.type === 'cancel';
    return command.venue !== 'smart' && !this.venues[command.venue].settlesAfterEveryOrder;
  }

  private run(task: Task): void {
    switch (task.kind) {
      case 'bell':
        this.ring();
        break;
      case 'recheck':
        this.venues.alpha.recheckOnTimer();
        break;
      case 'arrival':
        this.entry.arrive(task.id, task.lot);
        break;
      case 'request':
        this.amendments.receive(task.command, true);
        break;
      case 'expiry':
        this.expire(task.id);
        break;
      case 'signal':
        // The signal goes off as the market settles.
        break;
    }
  }

  /** `open.sequence`: the listing market, then what Omega holds for its price, then the others. */
  private ring(): void {
    const { venues } = this;
    const { listing } = this.floor.spec;
    venues[listing].ring();
    venues.omega.followListingMarket();
    for (const venue of this.enabled) if (venue.name !== listing) venue.ring();
  }

  private expire(id: string): void {
    const order = this.floor.orders.get(id);
    if (order?.instructions.until !== this.floor.now) return;
    for (const part of order.parts) if (part.left > 0) this.floor.endPart(part, 'expired', 'session.expiry');
  }

  private operate(command: OperatorCommand): void {
    const { floor, venues } = this;
    const { now: time, symbol } = floor;
    switch (command.type) {
      case 'halt':
      case 'resume': {
        const venue = venues[command.venue];
        if (venue.setHalted(command.type === 'halt')) return;
        refuse(floor, command.type, null, { rule: 'session.halt', venue: venue.name, phase: venue.phase });
        return;
      }
      case 'force-open':
        if (venues.alpha.forceOpen()) return;
        refuse(floor, command.type, null, { rule: 'open.delayed', venue: 'alpha', phase: venues.alpha.phase });
        return;
      case 'signal':
        this.signals[command.side].memory.mode = command.mode;
        return;
      case 'appoint':
        floor.dealer = command.broker;
        floor.emit({ type: 'appointed', time, symbol, rule: 'maker.roles', broker: command.broker });
        return;
      case 'bar':
      case 'unbar': {
        const { broker, trader } = command;
        const barred = command.type === 'bar';
        const others = floor.bars.filter((bar) => bar.broker !== broker || bar.trader !== trader);
        floor.bars = barred ? [...others, { broker, trader }] : others;
        floor.emit({ type: 'barred', time, symbol, rule: 'surveillance.odd-lot', broker, trader, barred });
      }
    }
  }

  /** `market.settle`. Every step that changes anything says so in an event, and each is cheap when it has nothing to do. */
  private settle(): void {
    const { floor, venues, signals } = this;
    const { alpha, omega, intraspread } = venues;
    for (let seen = -1; seen !== floor.eventCount;) {
      seen = floor.eventCount;
      alpha.recheckIfChanged();
      omega.followListingMarket();
      intraspread.followAlpha();
      this.entry.enterTriggeredStops();
      alpha.moveShortPegs();
      alpha.checkOddLots();
      intraspread.matchResting();
      if (!floor.switches['smart-books']) continue;
      signals.bid.update();
      signals.ask.update();
      venues['alpha-x'].moveSmartLimits();
      venues['alpha-drk'].matchResting();
    }
    const { nbbo } = floor.quote;
    if (nbbo.bid === this.published.bid && nbbo.ask === this.published.ask) return;
    this.published = nbbo;
    floor.emit({ type: 'quote', time: floor.now, symbol: floor.symbol, rule: 'quote.nbbo', nbbo });
  }
}
