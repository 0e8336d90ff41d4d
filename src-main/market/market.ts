import { isParentCommand, type Amend, type Command } from '../../shared/market/commands.ts';
import { concerns, type MarketEvent } from '../../shared/market/events.ts';
import type { OrderRequest } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import type { MarketSnapshot } from '../../shared/market/record.ts';
import { withListings, type MarketSetup } from '../../shared/market/setup.ts';
import type { Standing } from '../../shared/market/standing.ts';
import type { Time } from '../../shared/market/time.ts';
import { badInput } from '../../shared/wording/bad-input.ts';
import { refuseBadInput } from './orders/bad-input.ts';
import { EventSink, NO_EVENTS } from './event-sink.ts';
import { SymbolState } from './symbol-state.ts';
import { sweepOrderOf } from './router/sweep-order.ts';
import { loadSymbol, saveSymbol, seenBy, SNAPSHOT_FORMAT, type SavedSymbol } from './snapshot.ts';
import { echoOf } from './orders/parent-commands.ts';
import { standingOf } from './orders/standings.ts';
import { SymbolMarket } from './symbol-market.ts';
import { SymbolView } from './symbol-view.ts';

/**
 * The whole market, as a deterministic machine: commands and time in, events out. It starts at midnight.
 * It forgets finished orders, so keeping ids unique over a day is the sender's job.
 */
export class Market {
  readonly setup: MarketSetup;
  private now: Time = 0;
  private due: Time = 0;
  private readonly sink = new EventSink();
  private readonly symbols = new Map<string, SymbolMarket>();
  private readonly views = new Map<string, SymbolView>();
  /** Commands come in runs for one symbol. */
  private latest: SymbolMarket | null = null;

  constructor(given: MarketSetup) {
    const setup = (this.setup = withListings(given));
    const sweepOrder = sweepOrderOf(setup);
    for (const spec of setup.symbols) {
      if (this.symbols.has(spec.name)) throw badInput.repeatedSymbol(spec.name);
      const market = new SymbolMarket(new SymbolState(setup, spec, sweepOrder, this.sink));
      this.symbols.set(spec.name, market);
      this.views.set(spec.name, new SymbolView(market, () => this.now));
    }
    this.findDue();
  }

  /** The setup may list fewer symbols than the snapshot holds. */
  static restore(setup: MarketSetup, snapshot: MarketSnapshot): Market {
    if (snapshot.format !== SNAPSHOT_FORMAT) {
      throw badInput.snapshotFormat(snapshot.format, SNAPSHOT_FORMAT);
    }
    const market = new Market(setup);
    market.now = snapshot.time;
    for (const [name, symbol] of market.symbols) {
      if (!Object.hasOwn(snapshot.symbols, name)) throw badInput.unsavedSymbol(name);
      loadSymbol(symbol, snapshot.symbols[name] as SavedSymbol, snapshot.time);
    }
    market.findDue();
    return market;
  }

  get time(): Time {
    return this.now;
  }

  /** When something next happens by itself: a bell, an arrival, an expiry. Infinity if nothing will. */
  get nextDue(): Time {
    return this.due;
  }

  /** Runs everything scheduled up to and including this time. */
  advanceTo(time: Time): readonly MarketEvent[] {
    if (!(time >= this.now)) throw badInput.pastTime(this.now, time);
    if (time === Infinity) throw badInput.endlessTime();
    if (time < this.due) {
      this.now = time;
      return NO_EVENTS;
    }
    while (this.due <= time) {
      for (const symbol of this.symbols.values()) if (symbol.nextDue === this.due) symbol.runDue(this.due);
      this.findDue();
    }
    this.now = time;
    return this.sink.take();
  }

  /** Carries out a command now. Bad input throws an `InputError` and changes nothing; a rejection is an event. */
  submit(command: Command): readonly MarketEvent[] {
    if (isParentCommand(command)) return [echoOf(command, this.view(command.symbol), this.now)];
    if ('symbol' in command) {
      const symbol = this.symbolMarket(command.symbol);
      refuseBadInput(symbol.state, command);
      symbol.submit(command, this.now);
      this.due = Math.min(this.due, symbol.nextDue);
    } else {
      for (const symbol of this.symbols.values()) symbol.submit(command, this.now);
    }
    return this.sink.take();
  }

  /** A symbol's public data. */
  view(symbol: string): SymbolView {
    return this.views.get(symbol) ?? this.unknown(symbol);
  }

  /** Private: a working order with its place in the queue, or null once it is finished. */
  standing(symbol: string, id: string): Standing | null {
    const market = this.symbolMarket(symbol);
    const order = market.state.orders.get(id);
    return order ? standingOf(market, order, true) : null;
  }

  /** Private: where a working order is booked at this instant; null if it has no price just now. */
  bookedPrice(symbol: string, id: string): Price | null {
    const market = this.symbolMarket(symbol);
    const order = market.state.orders.get(id);
    return (order && standingOf(market, order, false).parts[0]?.price) ?? null;
  }

  /** Private: a symbol's working orders by first entry, hidden ones included, with their queues left uncounted. */
  workingOrders(symbol: string, wanted: (request: OrderRequest) => boolean = () => true): Standing[] {
    const market = this.symbolMarket(symbol);
    return market.state
      .workingOrders((order) => wanted(order.request))
      .map((order) => standingOf(market, order, false));
  }

  /** Private: the amendments that are on their way through a speed bump. */
  delayedAmendments(symbol: string): Amend[] {
    const tasks = this.symbolMarket(symbol)
      .state.timers.save()
      .map(({ task }) => task);
    return tasks.flatMap((task) => (task.kind === 'request' && task.command.type === 'amend' ? [task.command] : []));
  }

  snapshot(): MarketSnapshot {
    const symbols = Object.fromEntries(Array.from(this.symbols, ([name, symbol]) => [name, saveSymbol(symbol)]));
    return { format: SNAPSHOT_FORMAT, time: this.now, symbols };
  }

  /** A separate market that holds one symbol as it stands, to try things on. With a broker, it holds only what that broker can see. */
  fork(symbol: string, broker: number | null = null): Market {
    const source = this.symbolMarket(symbol);
    const saved = broker === null ? saveSymbol(source) : seenBy(broker, saveSymbol(source));
    const snapshot = { format: SNAPSHOT_FORMAT, time: this.now, symbols: { [symbol]: saved } };
    return Market.restore({ ...this.setup, symbols: [source.state.spec] }, snapshot);
  }

  /** The events that an order or amendment would have if nobody else acted, judged only on what its broker can see. */
  preview(command: OrderRequest | Amend, broker: number): MarketEvent[] {
    const trial = this.fork(command.symbol, broker);
    const events = trial.submit(command).filter((event) => concerns(event, command.id));
    const arrival = (): Time => Math.max(0, ...events.map((event) => (event.type === 'delayed' ? event.arrives : 0)));
    // A routed order can meet one speed bump after another.
    do events.push(...trial.advanceTo(Math.max(trial.time, arrival())).filter((event) => concerns(event, command.id)));
    while (arrival() > trial.time);
    return events;
  }

  private symbolMarket(symbol: string): SymbolMarket {
    if (this.latest?.state.symbol !== symbol) this.latest = this.symbols.get(symbol) ?? this.unknown(symbol);
    return this.latest;
  }

  private unknown(symbol: string): never {
    throw badInput.unknownSymbol(symbol);
  }

  private findDue(): void {
    this.due = Infinity;
    for (const symbol of this.symbols.values()) this.due = Math.min(this.due, symbol.nextDue);
  }
}
