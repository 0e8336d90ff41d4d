import type { Command, Halt } from '../../../shared/market/commands.ts';
import type { MarketSetup, SymbolSpec } from '../../../shared/market/setup.ts';
import type { Venue } from '../../../shared/market/venues.ts';
import { closingAuction, followListingMarket, open } from './auctions.ts';
import { matchRestingDark, matchRestingDrk } from './dark.ts';
import { matchDayOrders, matchRestingPegs, moveShortPegs, moveSmartLimits } from './lit.ts';
import { checkOddLots, checkTsxOddLots } from './odd-lots.ts';
import { Orders } from './orders.ts';
import { publishImbalance } from './tsx.ts';
import { byTime, ranked, timeOf, World, type Limit, type Sign } from './world.ts';

const KINDS = ['expiry', 'bell', 'signal', 'recheck', 'arrival', 'imbalance'] as const;

interface Task {
  readonly time: number;
  readonly kind: (typeof KINDS)[number];
  readonly run: () => void;
}

/** The clock, the operator and `market.settle`. */
export class NaiveMarket {
  readonly world: World;
  private readonly orders: Orders;
  private tasks: Task[] = [];
  private readonly signals = ([1, -1] as Sign[]).map((sign) => ({
    sign,
    mode: 'auto',
    price: null as Limit,
    books: 0,
    until: 0,
  }));

  constructor(setup: MarketSetup, spec: SymbolSpec) {
    const world = (this.world = new World(setup, spec));
    this.orders = new Orders(world, (time, kind, run) => this.tasks.push({ time, kind, run }));
    const { on } = world;
    const onTsx = spec.listing === 'tsx';
    const newTsx = onTsx && on['tsx-2024'];
    const oldAlpha = !on['alpha-2024'];
    const bell = (time: string, run: () => void) => this.tasks.push({ time: timeOf(time), kind: 'bell', run });
    const start = (...venues: Venue[]) => {
      for (const venue of venues) if (world.firstHour(venue) === world.now) world.sessions.set(venue, 'continuous');
    };
    bell('07:00', () => {
      if (onTsx) world.sessions.set('tsx', 'preopen');
      if (oldAlpha) world.sessions.set('alpha', 'preopen');
    });
    bell('08:00', () => start('alpha', 'omega'));
    bell('08:30', () => start('omega', 'chi-x', 'cx2'));
    bell('09:30', () => {
      if (onTsx && !world.halt) open(world, 'tsx');
      followListingMarket(world);
      this.tryAlpha();
      followListingMarket(world);
      start('alpha-x', 'alpha-drk');
    });
    for (let time = timeOf('15:50'); newTsx && spec.kind !== 'etf' && time < timeOf('16:00'); time += 10_000) {
      const run = () =>
        world.phase('tsx') === 'continuous' ? publishImbalance(world, false) : (world.imbalance = null);
      this.tasks.push({ time, kind: 'imbalance', run });
    }
    bell('16:00', () => {
      if (newTsx) this.closeNewTsx();
      else if (onTsx) world.sessions.set('tsx', 'closing');
      else closingAuction(world);
      this.close(...(oldAlpha ? (['alpha'] as const) : []), 'intraspread', 'alpha-x', 'alpha-drk');
    });
    bell('16:05', () => {
      if (!onTsx || newTsx) return;
      closingAuction(world);
      this.close('tsx');
    });
    bell('16:10', () => newTsx && world.sessions.get('tsx') === 'closing' && this.closeNewTsx());
    bell('16:15', () => {
      if (oldAlpha) world.sessions.set('alpha', 'extended');
      if (newTsx) world.sessions.set('tsx', 'extended');
    });
    bell('17:00', () => this.close('tsx', 'alpha', 'omega', 'chi-x', 'cx2'));
  }

  advanceTo(time: number): void {
    for (;;) {
      const [task, next] = (this.tasks = ranked(this.tasks, (each) => [each.time, KINDS.indexOf(each.kind)]));
      if (!task || task.time > time) break;
      this.tasks.shift();
      this.world.now = task.time;
      task.run();
      if (next?.time !== task.time || (next.kind !== 'expiry' && next.kind !== 'bell')) this.settle();
    }
    this.world.now = time;
  }

  submit(command: Command): void {
    const { world } = this;
    const refuse = (rule: string) => world.tape.push(`refused null ${rule}`);
    switch (command.type) {
      case 'order':
      case 'cross':
        this.orders.receive(command);
        break;
      case 'amend':
      case 'cancel':
        this.orders.request(command);
        break;
      case 'halt':
      case 'resume': {
        const rule = this.haltOrResume(command);
        if (rule) refuse(rule);
        break;
      }
      case 'force-open': {
        const delayed = (['tsx', 'alpha'] as const).filter((venue) => world.phase(venue) === 'delayed');
        if (delayed.length === 0) refuse('open.delayed');
        for (const venue of delayed) {
          open(world, venue, true);
          followListingMarket(world);
        }
        break;
      }
      case 'signal':
        for (const signal of this.signals) if (signal.sign > 0 === (command.side === 'bid')) signal.mode = command.mode;
        break;
      case 'appoint':
        world.hasDealer = true;
        break;
      case 'bar':
        world.barred.add(command.broker);
        break;
      case 'unbar':
        world.barred.delete(command.broker);
    }
    this.settle();
  }

  /** Returns the rule that refuses it, if one does. */
  private haltOrResume({ type, venue }: Halt): string | undefined {
    const { world } = this;
    if (venue === 'all') {
      if (type === 'halt' ? world.halt?.until === null : !world.halt) return 'halt.regulatory';
      if (type === 'halt') world.halt = { until: null };
      else this.reopen();
    } else if (world.halt) return 'halt.regulatory';
    else if (type === 'resume') return world.halted.delete(venue) ? undefined : 'session.halt';
    else if (world.phase(venue) !== 'continuous') return 'session.halt';
    else world.halted.add(venue);
    return undefined;
  }

  private reopen(): void {
    const { world } = this;
    const late = world.now >= timeOf('09:30');
    const byAuction = late && world.beforeOpen(world.spec.listing);
    world.halt = null;
    world.haltEnded = world.now;
    world.halted.clear();
    if (byAuction) open(world, world.spec.listing, true, world.last);
    followListingMarket(world);
    if (late && world.unopened('alpha')) open(world, 'alpha');
    world.triggered.push(...world.waitingStops.splice(0).filter((piece) => world.phase(piece.venue) === 'continuous'));
  }

  private checkBreaker(): void {
    const { world } = this;
    if (!world.tripped) return;
    const until = world.now + 5 * 60_000;
    world.tripped = false;
    world.halt = { until };
    world.moment++;
    this.tasks.push({ time: until, kind: 'recheck', run: () => world.halt?.until === until && this.reopen() });
  }

  private tryAlpha(): void {
    const { world } = this;
    if (world.unopened('alpha') && !world.halt) open(world, 'alpha');
    if (!world.unopened('alpha') || !world.on['live-opening']) return;
    const time = world.now + world.setup.settings['open-recheck-ms'];
    this.tasks.push({ time, kind: 'recheck', run: () => this.tryAlpha() });
  }

  private closeNewTsx(): void {
    const { world } = this;
    const closed = closingAuction(world);
    world.sessions.set('tsx', closed ? 'closed' : 'closing');
    world.halted.delete('tsx');
    if (closed) world.imbalance = null;
    else publishImbalance(world, true);
  }

  private close(...venues: Venue[]): void {
    const { world } = this;
    for (const venue of venues) {
      world.sessions.set(venue, 'closed');
      world.halted.delete(venue);
      for (const piece of world.pieces.filter((each) => each.venue === venue && each.spot !== 'transit')) {
        if (piece.left > 0) world.endPiece(piece, 'session.expiry', 'expired');
      }
    }
  }

  private settle(): void {
    const { world } = this;
    const steps = [
      () => world.phase('tsx') === 'delayed' && open(world, 'tsx'),
      () =>
        world.phase('alpha') === 'delayed' && world.on['live-opening'] && world.alphaChanged && open(world, 'alpha'),
      matchDayOrders,
      followListingMarket,
      () => this.wakeStops(),
      moveShortPegs,
      checkOddLots,
      checkTsxOddLots,
      matchRestingDark,
      () => world.on['smart-books'] && this.updateSignals(),
      moveSmartLimits,
      matchRestingDrk,
      ...(['tsx', 'omega', 'chi-x'] as const).map((venue) => () => matchRestingPegs(world, venue)),
    ];
    for (let seen = -1; seen !== world.moment;) {
      seen = world.moment;
      for (const step of steps) {
        this.checkBreaker();
        step(world);
      }
    }
  }

  private wakeStops(): void {
    const { world } = this;
    while (!world.tripped) {
      const [stop] = byTime(world.triggered.filter((p) => p.left > 0 && !p.ticket.woken));
      world.triggered = stop ? world.triggered.filter((piece) => piece !== stop) : [];
      if (!stop) return;
      this.orders.wakeStop(stop);
    }
  }

  private updateSignals(): void {
    const { world } = this;
    for (const signal of this.signals) {
      const { sign, mode } = signal;
      const price = world.best(sign);
      const books = new Set(world.quoted(sign).flatMap((piece) => (piece.price === price ? piece.venue : []))).size;
      if (price !== signal.price) signal.until = 0;
      else if (signal.books >= 2 && books === 1) {
        signal.until = world.now + 10;
        this.tasks.push({ time: signal.until, kind: 'signal', run: () => undefined });
      }
      Object.assign(signal, { price, books });
      if (mode === 'auto' ? world.now < signal.until : mode === 'on') world.signalOn.add(sign);
      else world.signalOn.delete(sign);
    }
  }
}
