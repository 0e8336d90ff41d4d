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
import { within, type Hours, type Time } from '../../../shared/market/time.ts';
import { BELL, type Destination } from '../../../shared/market/venues.ts';
import { NEVER } from './alarms.ts';
import { busyness } from './day-plan.ts';
import { Random, streamOf } from './random.ts';
import type { SymbolContext } from './symbol-context.ts';

export const SESSION: Hours = { from: BELL.open, to: BELL.close };
export const PLAIN: Instructions = {};
export const FAK: Instructions = { duration: 'fak' };

/** What a participant knows of one of its orders. */
export interface OwnOrder {
  readonly id: string;
  readonly side: BookSide;
  readonly venue: Destination;
  readonly sent: Time;
  price: Price | null;
  left: number;
  filled: number;
  /** Its cancel has been sent, and may still be in a speed bump. */
  leaving: boolean;
}

export type Identity = Pick<NewOrder, 'accountName' | 'trader'>;

export interface SavedParticipant {
  readonly due: Time;
  readonly nextTurn: Time;
  readonly position: number;
  readonly orders: readonly OwnOrder[];
  readonly memory: unknown;
}

/** Whom a participant trades for, in which symbol, and the way by which the events of its orders find it again. */
export interface Firm {
  readonly context: SymbolContext;
  readonly broker: number;
  /** For flow that comes from many firms: each order goes out under one of these. */
  readonly brokers?: readonly [number, ...number[]];
  register(order: OwnOrder, owner: Participant): void;
}

/** What a participant may be woken by, besides its own turn. */
export type Trigger = 'move' | 'quote' | 'phase' | 'imbalance' | 'fill';

/** One trader in one symbol. It takes turns at random times. All that it remembers must be plain data in `memory`. */
export abstract class Participant<Memory = unknown> {
  abstract readonly hours: Hours;
  readonly broker: number;
  /** When it next acts. */
  due: Time = NEVER;
  /** Shares bought less shares sold. */
  position = 0;
  protected abstract readonly account: AccountType;
  protected abstract memory: Memory;
  protected readonly context: SymbolContext;
  /** Oldest first. One that finishes stays, with nothing left, until the next time that the participant acts. */
  protected readonly orders: OwnOrder[] = [];
  /** While the symbol is halted, everyone else withdraws and waits. */
  protected readonly worksInHalt: boolean = false;
  /** Whether it marks a sale short beyond its position. The others sell what their clients hold. */
  protected readonly sellsShort: boolean = false;
  protected now: Time = 0;
  /** Counts the changes to its orders. */
  protected revision = 0;
  private hasFinished = false;
  private nextTurn: Time = NEVER;
  private readonly firm: Firm;
  private readonly stream: number;

  constructor(firm: Firm) {
    this.firm = firm;
    this.context = firm.context;
    this.broker = firm.broker;
    const { day, spec } = firm.context;
    this.stream = streamOf(day.setup.seed, `${spec.name} ${firm.broker} ${new.target.name}`);
  }

  /** Everyone comes in within the first second, so that a day started at noon has a market at once. */
  start(time: Time): void {
    this.schedule(Math.max(time, this.hours.from) + new Random(this.stream).integer(1, 800));
  }

  act(now: Time): void {
    this.now = now;
    this.context.random.seed(this.stream, now);
    if (this.hasFinished) this.forgetFinished();
    if (now >= this.hours.to) {
      this.due = this.nextTurn = NEVER;
      this.cancelAll();
      return;
    }
    const ownTurn = now >= this.nextTurn;
    this.schedule(ownTurn ? this.drawTurn(now) : this.nextTurn);
    if (this.context.view.halt && !this.worksInHalt) this.cancelAll();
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

  /** One of its orders has a new size or price. */
  hearChange({ left }: OwnOrder): void {
    this.revision++;
    if (left === 0) this.hasFinished = true;
  }

  save(): SavedParticipant {
    const { due, nextTurn, position } = this;
    const orders = this.orders.filter((order) => order.left > 0).map((order) => ({ ...order }));
    return { due, nextTurn, position, orders, memory: structuredClone(this.memory) };
  }

  load(saved: SavedParticipant): void {
    this.due = saved.due;
    this.nextTurn = saved.nextTurn;
    this.position = saved.position;
    this.memory = structuredClone(saved.memory) as Memory;
    for (const order of saved.orders) this.own({ ...order });
  }

  own(order: OwnOrder): void {
    this.revision++;
    this.orders.push(order);
    this.firm.register(order, this);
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
    this.due = this.nextTurn = Math.min(time, this.hours.to);
  }

  protected wake(time: Time): void {
    if (time < this.due && time > this.context.day.start && within(time, this.hours)) this.due = time;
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
    const { day, spec, view } = this.context;
    const id = day.nextId();
    const order: OwnOrder = { id, side, venue, sent: this.now, price, left: quantity, filled: 0, leaving: false };
    this.own(order);
    const request: NewOrder = {
      type: 'order',
      id,
      symbol: spec.name,
      kind,
      side: side === 'bid' ? 'buy' : this.sellsShort && this.position < quantity ? 'short' : 'sell',
      quantity,
      price,
      venue,
      broker: this.anyBroker(),
      account: this.account,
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
      broker: this.anyBroker(),
      account: this.account,
      client: null,
      instructions: PLAIN,
    };
    day.send({ type: 'cross', id: day.nextId(), symbol: spec.name, ...terms });
  }

  protected reprice(order: OwnOrder, price: Price): void {
    if (isLive(order)) this.context.day.send({ type: 'amend', symbol: this.context.spec.name, id: order.id, price });
  }

  protected cancel(order: OwnOrder): void {
    if (!isLive(order)) return;
    this.revision++;
    order.leaving = true;
    this.context.day.send({ type: 'cancel', symbol: this.context.spec.name, id: order.id });
  }

  protected cancelAll(): void {
    for (const order of this.orders) this.cancel(order);
  }

  /** Keeps the books bounded: cancels the oldest orders beyond a number, and any beyond an age. */
  protected prune(most: number, oldestMs = Infinity): void {
    const { orders } = this;
    let count = orders.length;
    for (const order of orders) {
      if (count-- <= most && this.now - order.sent <= oldestMs) return;
      this.cancel(order);
    }
  }

  private anyBroker(): number {
    const { brokers } = this.firm;
    return brokers ? this.context.random.pick(brokers) : this.broker;
  }

  private forgetFinished(): void {
    const { orders } = this;
    this.hasFinished = false;
    let kept = 0;
    for (const order of orders) if (order.left > 0) orders[kept++] = order;
    while (orders.length > kept) orders.pop();
  }

  private drawTurn(now: Time): Time {
    const { random } = this.context;
    const next = now + 1 + Math.floor(this.pauseMs(now) * random.gap());
    // A long early-morning pause must not run on into the busiest minutes of the day.
    return now < BELL.open && next > BELL.open ? this.drawTurn(BELL.open) : next;
  }
}

export function isLive(order: OwnOrder): boolean {
  return order.left > 0 && !order.leaving;
}
