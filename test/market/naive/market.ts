import type { Command } from '../../../shared/market/commands.ts';
import type { MarketSetup, SymbolSpec } from '../../../shared/market/setup.ts';
import type { Venue } from '../../../shared/market/venues.ts';
import { closingAuction, followListingMarket, open } from './auctions.ts';
import { matchRestingDark, matchRestingDrk } from './dark.ts';
import { checkOddLots, moveShortPegs, moveSmartLimits } from './lit.ts';
import { Orders } from './orders.ts';
import { byTime, ranked, timeOf, World, type Limit, type Sign } from './world.ts';

const KINDS = ['expiry', 'bell', 'signal', 'recheck', 'arrival'] as const;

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
    const onTsx = spec.listing === 'tsx';
    const bell = (time: string, run: () => void) => this.tasks.push({ time: timeOf(time), kind: 'bell', run });
    bell('07:00', () => world.sessions.set('alpha', 'preopen').set(spec.listing, 'preopen'));
    bell('08:30', () => world.sessions.set('omega', 'continuous').set('chi-x', 'continuous'));
    bell('09:30', () => {
      if (onTsx) open(world, 'tsx');
      followListingMarket(world);
      this.tryAlpha();
      followListingMarket(world);
      if (world.on['smart-books']) world.sessions.set('alpha-x', 'continuous').set('alpha-drk', 'continuous');
    });
    bell('16:00', () => {
      if (onTsx) world.sessions.set('tsx', 'closing');
      else closingAuction(world);
      this.close('alpha', 'intraspread', 'alpha-x', 'alpha-drk');
    });
    bell('16:05', () => {
      if (onTsx) closingAuction(world);
      this.close('tsx');
    });
    bell('16:15', () => world.sessions.set('alpha', 'extended'));
    bell('17:00', () => this.close('alpha', 'omega', 'chi-x'));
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
        if (world.phase(command.venue) === 'continuous') world.halted.add(command.venue);
        else refuse('session.halt');
        break;
      case 'resume':
        if (!world.halted.delete(command.venue)) refuse('session.halt');
        break;
      case 'force-open':
        if (world.phase('alpha') === 'delayed') open(world, 'alpha', true);
        else refuse('open.delayed');
        break;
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

  private tryAlpha(): void {
    const { world } = this;
    if (!world.beforeOpen('alpha')) return;
    open(world, 'alpha');
    if (world.phase('alpha') !== 'delayed' || !world.on['live-opening']) return;
    const time = world.now + world.setup.settings['open-recheck-ms'];
    this.tasks.push({ time, kind: 'recheck', run: () => this.tryAlpha() });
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
    for (let seen = -1; seen !== world.moment;) {
      seen = world.moment;
      if (world.phase('alpha') === 'delayed' && world.on['live-opening'] && world.alphaChanged) open(world, 'alpha');
      followListingMarket(world);
      for (;;) {
        const [stop] = (world.triggered = byTime(world.triggered.filter((p) => p.left > 0 && !p.ticket.woken)));
        if (!stop) break;
        this.orders.wakeStop(stop);
      }
      moveShortPegs(world);
      checkOddLots(world);
      matchRestingDark(world);
      if (world.on['smart-books']) this.updateSignals();
      moveSmartLimits(world);
      matchRestingDrk(world);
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
