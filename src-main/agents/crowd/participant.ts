import type { MarketEvent, Party, Trade } from '../../../shared/market/events.ts';
import type {
  AccountType,
  BookSide,
  Instructions,
  NewCross,
  NewOrder,
  OrderKind,
} from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import { LAST_INSTANT, type Hours, type Time } from '../../../shared/market/time.ts';
import { BELL, type Destination } from '../../../shared/market/venues.ts';
import { NEVER } from './alarms.ts';
import { busyness } from './day-plan.ts';
import { OwnOrders, type OwnOrder } from './own-orders.ts';
import { Random, streamOf } from './random.ts';
import type { SymbolContext } from './symbol-context.ts';
import { Timetable } from './timetable.ts';

export const SESSION: Hours = { from: BELL.open, to: BELL.close };
export const PLAIN: Instructions = {};
export const FAK: Instructions = { duration: 'fak' };

export type Identity = Pick<NewOrder, 'accountName' | 'trader'>;

export interface SavedParticipant {
  readonly due: Time;
  readonly nextTurn: Time;
  readonly position: number;
  readonly orders: readonly OwnOrder[];
  readonly memory: unknown;
}

/** Whom a participant trades for, and in which symbol. */
export interface Firm {
  readonly context: SymbolContext;
  readonly broker: number;
  /** For flow that comes from many firms: each order goes out under one of these. */
  readonly brokers?: readonly [number, ...number[]];
}

/** What a participant may be woken by, besides its own turn. */
export type Trigger = 'move' | 'quote' | 'phase' | 'imbalance' | 'fill';

/**
 * One trader in one symbol. It takes turns at random times. All that it remembers must be plain data in `memory`.
 * Its orders and its timetable are objects apart, since V8 is slow to read a field that two dozen classes inherit.
 */
export abstract class Participant<Memory = unknown> {
  abstract readonly hours: Hours;
  readonly broker: number;
  readonly own: OwnOrders;
  readonly timetable = new Timetable();
  /** Shares bought less shares sold. */
  position = 0;
  protected abstract readonly account: AccountType;
  protected abstract memory: Memory;
  protected readonly context: SymbolContext;
  protected readonly orders: readonly OwnOrder[];
  /** While the symbol is halted, everyone else withdraws and waits. */
  protected readonly worksInHalt: boolean = false;
  /** Whether it marks a sale short beyond its position. The others sell what their clients hold. */
  protected readonly sellsShort: boolean = false;
  protected now: Time = 0;
  private readonly firm: Firm;
  private readonly stream: number;

  constructor(firm: Firm) {
    this.firm = firm;
    this.context = firm.context;
    this.broker = firm.broker;
    this.own = new OwnOrders(this, firm.context);
    this.orders = this.own.list;
    const { day, spec } = firm.context;
    this.stream = streamOf(day.setup.seed, `${spec.name} ${firm.broker} ${new.target.name}`);
  }

  /** Everyone comes in within the first second, so that a day started at noon has a market at once. */
  start(time: Time): void {
    this.schedule(Math.max(time, this.hours.from) + new Random(this.stream).integer(1, 800));
  }

  act(now: Time): void {
    const { context, own, timetable, hours, stream, worksInHalt } = this;
    this.now = now;
    context.random.seed(stream, now);
    own.forgetFinished();
    if (now >= hours.to) {
      timetable.schedule(NEVER);
      own.cancelAll();
      return;
    }
    const ownTurn = now >= timetable.nextTurn;
    timetable.schedule(Math.min(hours.to, ownTurn ? this.drawTurn(context.random, now) : timetable.nextTurn));
    if (!worksInHalt && context.view.halt) own.cancelAll();
    else if (ownTurn) this.turn();
    else this.react?.();
  }

  hearHalt(time: Time): void {
    if (!this.worksInHalt) this.wake(time + 1);
  }

  /** Public news, or a fill of its own. It may only call `wake`: orders are sent from `turn` and `react`. */
  notice?(trigger: Trigger, time: Time, event: MarketEvent | null): void;

  hearFill({ side }: Party, trade: Trade): void {
    this.position += side === 'buy' ? trade.quantity : -trade.quantity;
    this.notice?.('fill', trade.time, trade);
  }

  save(): SavedParticipant {
    const { due, nextTurn } = this.timetable;
    return { due, nextTurn, position: this.position, orders: this.own.save(), memory: structuredClone(this.memory) };
  }

  load(saved: SavedParticipant): void {
    this.timetable.due = saved.due;
    this.timetable.nextTurn = saved.nextTurn;
    this.position = saved.position;
    this.memory = structuredClone(saved.memory) as Memory;
    for (const order of saved.orders) this.own.add(order);
  }

  /** The average time between turns, at this time of day. */
  protected abstract pauseMs(time: Time): number;

  protected abstract turn(): void;

  /** What it does when woken between turns. */
  protected react?(): void;

  /** Who is behind an odd or mixed lot. Without it, surveillance takes all of a broker's clients for one person. */
  protected identity?(): Identity;

  /** Sets its next turn. At the end of its hours it only withdraws its orders. */
  protected schedule(time: Time): void {
    this.timetable.schedule(Math.min(time, this.hours.to));
  }

  protected wake(time: Time): void {
    if (time > this.context.day.start) this.timetable.wake(time, this.hours);
  }

  /** The pause of flow that follows the symbol's pace and the time of day, up to a longest wait. */
  protected flowPause(averageMs: number, time: Time, longestMs = Infinity): number {
    return Math.min(longestMs, averageMs / (this.context.stats.pace * busyness(time)));
  }

  protected place(
    side: BookSide,
    quantity: number,
    price: Price | null,
    venue: Destination,
    instructions: Instructions = PLAIN,
    kind: OrderKind = 'regular',
  ): OwnOrder {
    const { context, own, firm, account, now } = this;
    const { day, spec, view } = context;
    const short = this.sellsShort && this.position < quantity;
    const id = day.nextId();
    const order = own.add({ id, side, venue, sent: now, price, left: quantity, filled: 0, leaving: false });
    const request: NewOrder = {
      type: 'order',
      id,
      symbol: spec.name,
      kind,
      side: side === 'bid' ? 'buy' : short ? 'short' : 'sell',
      quantity,
      price,
      venue,
      broker: anyBroker(firm),
      account,
      instructions,
    };
    const identity = quantity % view.boardLot === 0 ? undefined : this.identity?.();
    day.send(identity ? { ...request, ...identity } : request);
    return order;
  }

  protected cross(kind: NewCross['kind'], quantity: number, price: Price | null, venue: NewCross['venue']): void {
    const { day, spec } = this.context;
    const terms = {
      kind,
      quantity,
      price,
      venue,
      broker: anyBroker(this.firm),
      account: this.account,
      client: null,
      instructions: PLAIN,
    };
    day.send({ type: 'cross', id: day.nextId(), symbol: spec.name, ...terms });
  }

  /** Keeps the books bounded: cancels the oldest orders beyond a number, and any beyond an age. */
  protected prune(most: number, oldestMs = LAST_INSTANT): void {
    this.own.prune(most, this.now - oldestMs);
  }

  private drawTurn(random: Random, now: Time): Time {
    const next = now + 1 + Math.floor(this.pauseMs(now) * random.gap());
    // A long early-morning pause must not run on into the busiest minutes of the day.
    return now < BELL.open && next > BELL.open ? this.drawTurn(random, BELL.open) : next;
  }
}

function anyBroker({ context, broker, brokers }: Firm): number {
  return brokers ? context.random.pick(brokers) : broker;
}
