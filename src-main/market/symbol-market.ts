import type { Command, OperatorCommand } from '../../shared/market/commands.ts';
import type { ParentCommand } from '../../shared/market/parents.ts';
import type { Nbbo } from '../../shared/market/quotes.ts';
import type { Time } from '../../shared/market/time.ts';
import { BELL } from '../../shared/market/venues.ts';
import { Halts } from './halts.ts';
import { Amendments, refuse } from './orders/amendments.ts';
import type { SymbolState } from './symbol-state.ts';
import { OrderEntry } from './orders/entry.ts';
import { Signal, type Signals } from './venues/signal.ts';
import type { Task } from './timers.ts';
import { openVenues, type Venues } from './venues/index.ts';
import { SETTLE_STEPS, type SettleHooks, type TradingVenue } from './venues/trading-venue.ts';

/** All the venues of one symbol. Symbols are independent of each other. */
export class SymbolMarket {
  readonly state: SymbolState;
  readonly venues: Venues;
  readonly signals: Signals;
  /** The NBBO that the latest `quote` event told of. */
  published: Nbbo;
  private readonly enabled: readonly TradingVenue[];
  private readonly settleSteps: readonly (() => void)[];
  private readonly entry: OrderEntry;
  private readonly amendments: Amendments;
  private readonly halts: Halts;

  constructor(state: SymbolState) {
    this.state = state;
    this.signals = { bid: new Signal(state, 'bid'), ask: new Signal(state, 'ask') };
    this.venues = openVenues(state, this.signals);
    this.entry = new OrderEntry(state, this.venues);
    this.amendments = new Amendments(state, this.venues, this.entry);
    this.published = state.quote.nbbo;
    this.enabled = state.setup.venues.map((name) => this.venues[name]).filter((venue) => venue.enabled);
    this.halts = new Halts(state, this.venues, this.enabled);
    const hooks = [this.settleHooks(), ...this.enabled.map((venue) => venue.settleHooks())];
    const steps = SETTLE_STEPS.flatMap((step) => hooks.flatMap((each) => each[step] ?? []));
    // The breaker comes before every step, so that nothing more trades once it has tripped.
    const checkBreaker = this.halts.checkBreaker.bind(this.halts);
    this.settleSteps = state.controls?.breaker ? steps.flatMap((step) => [checkBreaker, step]) : steps;
    const hours = this.enabled.flatMap(({ traits: { hours, moc } }) => [
      hours.from,
      hours.to,
      ...(moc ? [moc.imbalance, moc.extensionEnd] : []),
    ]);
    for (const time of new Set([...Object.values(BELL), ...hours])) state.schedule(time, { kind: 'bell' });
  }

  get nextDue(): Time {
    return this.state.timers.due;
  }

  submit(command: Exclude<Command, ParentCommand>, now: Time): void {
    const { state } = this;
    const { revision } = state.quote;
    state.now = now;
    if (command.type === 'order' || command.type === 'cross') this.entry.receive(command);
    else if (command.type === 'cancel' || command.type === 'amend') this.amendments.receive(command, false);
    else this.operate(command);
    // Most commands only add to or take from the depth of a lit book, and nothing follows from that.
    const inDepthOnly = state.quote.revision === revision && !state.oddLotsDue && this.staysInLitBooks(command);
    if (!inDepthOnly || this.venues.alpha.phase === 'delayed' || this.venues.tsx.phase === 'delayed') this.settle();
  }

  /** Runs what is scheduled for this instant. */
  runDue(now: Time): void {
    const { state } = this;
    state.now = now;
    for (let timer = state.timers.takeDue(now); timer; timer = state.timers.takeDue(now)) {
      this.run(timer.task);
      // Whatever ends at one instant ends together, so that nothing trades in between.
      const next = this.nextDue === now ? state.timers.next?.task.kind : undefined;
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
        this.onBell();
        break;
      case 'recheck':
        this.venues[task.venue ?? 'alpha'].recheckOnTimer();
        break;
      case 'reopen':
        this.halts.reopenOnTimer();
        break;
      case 'imbalance':
        this.venues.tsx.publishOnTimer();
        break;
      case 'arrival':
        this.entry.arrive(task.id, task.lot, task.visit);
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
  private onBell(): void {
    const { venues } = this;
    const { listing } = this.state.spec;
    venues[listing].onBell();
    venues.omega.followListingMarket();
    for (const venue of this.enabled) if (venue.name !== listing) venue.onBell();
  }

  private expire(id: string): void {
    const order = this.state.orders.get(id);
    if (order?.instructions.until !== this.state.now) return;
    for (const part of order.parts) if (part.left > 0) this.state.endPart(part, 'expired', 'session.expiry');
  }

  private operate(command: OperatorCommand): void {
    const { state } = this;
    const { now: time, symbol } = state;
    switch (command.type) {
      case 'halt':
      case 'resume': {
        const reason = this.halts.operate(command);
        if (reason) refuse(state, command.type, null, reason);
        return;
      }
      case 'force-open':
        this.forceOpen();
        return;
      case 'signal':
        this.signals[command.side].memory.mode = command.mode;
        return;
      case 'appoint':
        state.dealer = command.broker;
        state.emit({ type: 'appointed', time, symbol, rule: 'maker.roles', broker: command.broker });
        return;
      case 'bar':
      case 'unbar': {
        const { broker, trader } = command;
        const barred = command.type === 'bar';
        const others = state.bans.filter((ban) => ban.broker !== broker || ban.trader !== trader);
        state.bans = barred ? [...others, { broker, trader }] : others;
        state.emit({ type: 'barred', time, symbol, rule: 'surveillance.odd-lot', broker, trader, barred });
      }
    }
  }

  /** Every opening that is delayed runs, in `open.sequence`. */
  private forceOpen(): void {
    const { tsx, alpha, omega } = this.venues;
    const forced = tsx.forceOpen();
    if (forced) omega.followListingMarket();
    if (alpha.forceOpen() || forced) return;
    const { name, phase } = alpha.traits.auctions ? alpha : tsx;
    refuse(this.state, 'force-open', null, { rule: 'open.delayed', venue: name, phase });
  }

  private settleHooks(): SettleHooks {
    const { entry, signals } = this;
    const updateSignals = (): void => {
      signals.bid.update();
      signals.ask.update();
    };
    return {
      stops: entry.enterTriggeredStops.bind(entry),
      ...(this.state.switches['smart-books'] && { signals: updateSignals }),
    };
  }

  /** `market.settle`. Every step that changes anything says so in an event, and each is cheap when it has nothing to do. */
  private settle(): void {
    const { state } = this;
    for (let seen = -1; seen !== state.eventCount;) {
      seen = state.eventCount;
      for (const step of this.settleSteps) step();
    }
    const { nbbo } = state.quote;
    if (nbbo.bid === this.published.bid && nbbo.ask === this.published.ask) return;
    this.published = nbbo;
    state.emit({ type: 'quote', time: state.now, symbol: state.symbol, rule: 'quote.nbbo', nbbo });
  }
}
