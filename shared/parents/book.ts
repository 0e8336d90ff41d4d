import type { MarketEvent, OrderEvent, ParentEvent, Party, Refused, Trade } from '../market/events.ts';
import { isWorking, type OrderRequest } from '../market/orders.ts';
import { isAlgorithm, type NewParent, type ParentChange, type ParentNote } from '../market/parents.ts';
import type { Time } from '../market/time.ts';
import { arrivalOf, isInInterval, type Child, type Parent } from './parent.ts';

function parentOf(request: NewParent, event: ParentEvent): Parent {
  const { time, closingAuction, closeEntry, boardLot } = event;
  const { exit } = request;
  return {
    request,
    entered: time,
    arrival: arrivalOf(event),
    closingAuction,
    closeEntry,
    boardLot,
    status: request.breach ? 'rejected' : exit ? 'held' : 'open',
    updated: time,
    wanted: exit ? 0 : request.quantity,
    price: request.price,
    until: request.instructions.until ?? null,
    rate: request.rate ?? null,
    target: exit?.target ?? null,
    stopLoss: exit?.stopLoss ?? null,
    filled: 0,
    value: 0,
    children: [],
    sent: 0,
    paused: false,
    ending: null,
    anchor: { time, filled: 0, followed: 0 },
    volume: 0,
    turnover: 0,
    announced: null,
    waiting: null,
    rejections: 0,
    rejectedFor: null,
    largest: null,
    entryWorking: exit !== undefined,
    trigger: null,
    stopped: false,
  };
}

/** Every parent order of a day, followed through the market's events. Live days and replays keep the same one. */
export class ParentBook {
  /** Told of what calls for a parent's attention at once. */
  onUrgent: (parent: Parent) => void = () => undefined;
  private readonly parents = new Map<string, Parent>();
  /** By symbol: those whose interval may still be running. */
  private readonly measuring = new Map<string, Set<Parent>>();
  private readonly byChild = new Map<string, Parent>();
  /** Brackets, by the order that they close. */
  private readonly byEntry = new Map<string, Parent>();

  constructor(saved: readonly Parent[] = []) {
    for (const parent of structuredClone(saved)) this.add(parent);
  }

  get size(): number {
    return this.parents.size;
  }

  get(id: string): Parent | undefined {
    return this.parents.get(id);
  }

  /** In order of entry. */
  all(): Parent[] {
    return [...this.parents.values()];
  }

  /** The parent of a working child. */
  parentOf(child: string): Parent | undefined {
    return this.byChild.get(child);
  }

  save(): Parent[] {
    return structuredClone(this.all());
  }

  hear(event: MarketEvent): void {
    if (event.type === 'parent') this.hearCommand(event);
    else if (this.parents.size === 0) return;
    else if (event.type === 'trade') this.hearTrade(event);
    else if (event.type === 'refused') this.hearRefusal(event);
    else if ('id' in event) this.hearOrder(event);
  }

  private add(parent: Parent): void {
    const { id, symbol, exit } = parent.request;
    this.parents.set(id, parent);
    this.measuring.set(symbol, (this.measuring.get(symbol) ?? new Set<Parent>()).add(parent));
    for (const child of parent.children) this.byChild.set(child.id, parent);
    if (exit && parent.entryWorking) this.byEntry.set(exit.of, parent);
  }

  private hearCommand(event: ParentEvent): void {
    const { command, time } = event;
    if (command.type === 'parent') this.add(parentOf(command, event));
    const parent = this.parents.get(command.id);
    if (!parent) return;
    if (command.type === 'parent-change') this.change(parent, command, time);
    if (command.type === 'parent-note') this.note(parent, command, time);
    else this.onUrgent(parent);
    this.settle(parent, time);
  }

  private change(parent: Parent, command: ParentChange, time: Time): void {
    if (command.change === 'cancel') parent.ending ??= 'cancelled';
    else if (command.change === 'pause') parent.paused = true;
    else {
      if (command.change === 'resume') parent.paused = false;
      parent.wanted = command.quantity ?? parent.wanted;
      parent.price = command.price ?? parent.price;
      parent.until = command.until ?? parent.until;
      parent.rate = command.rate ?? parent.rate;
      parent.target = command.target ?? parent.target;
      parent.stopLoss = command.stopLoss ?? parent.stopLoss;
      parent.anchor = { time, filled: parent.filled, followed: 0 };
      parent.rejections = 0;
      parent.largest = null;
      parent.waiting = null;
    }
  }

  private note(parent: Parent, { decision }: ParentNote, time: Time): void {
    if (decision.what === 'send') {
      parent.announced = { child: decision.child, role: decision.role };
      const resting = decision.role === 'lit' || decision.role === 'dark';
      if (!resting) parent.waiting = null;
    } else if (decision.what === 'replan') {
      parent.anchor = { time, filled: parent.filled, followed: 0 };
      parent.waiting = null;
    } else if (decision.what === 'wait') parent.waiting = decision.cause;
    else if (decision.what === 'stop') parent.stopped = true;
    else if (decision.what === 'give-up') parent.paused = true;
    else if (decision.what === 'expire') parent.ending ??= 'expired';
  }

  private hearTrade(trade: Trade): void {
    const measuring = this.measuring.get(trade.symbol);
    if (!measuring) return;
    const { time, quantity, price, mark, buyer, seller } = trade;
    for (const parent of measuring) {
      if (!isInInterval(parent, time)) {
        measuring.delete(parent);
        continue;
      }
      if (trade.suppressed) continue;
      parent.volume += quantity;
      parent.turnover += quantity * price;
      const buying = parent.request.side === 'buy';
      const own = this.byChild.get((buying ? buyer.id : seller.id) ?? '') === parent;
      const inLimit = parent.price === null || (buying ? price <= parent.price : price >= parent.price);
      if (!own && inLimit && mark !== 'open' && mark !== 'close') parent.anchor.followed += quantity;
    }
    this.fill(buyer, trade);
    if (seller.id !== buyer.id) this.fill(seller, trade);
    if (!trade.setsLastSale) return;
    for (const parent of measuring) {
      const { stopLoss, request } = parent;
      if (stopLoss === null || parent.trigger !== null || parent.status !== 'open') continue;
      if (parent.filled === parent.wanted || (request.side === 'buy' ? price < stopLoss : price > stopLoss)) continue;
      parent.trigger = price;
      this.onUrgent(parent);
    }
  }

  private fill({ id, left }: Party, { time, quantity, price }: Trade): void {
    if (id === null) return;
    this.followEntry(id, quantity, left > 0, time);
    const parent = this.byChild.get(id);
    const child = parent?.children.find((each) => each.id === id);
    if (!parent || !child) return;
    parent.filled += quantity;
    parent.value += quantity * price;
    child.filled += quantity;
    this.followEntry(parent.request.id, quantity, true, time);
    this.resize(parent, child, left === 0 ? 0 : child.left - quantity, time);
  }

  private hearOrder(event: OrderEvent): void {
    const { id, time } = event;
    if (event.type === 'accepted' || event.type === 'rejected') this.adopt(event.request, time);
    const ended = event.type === 'cancelled' || event.type === 'expired';
    if (event.type === 'rejected' || (ended && event.left === 0)) this.followEntry(id, 0, false, time);
    const parent = this.byChild.get(id);
    const child = parent?.children.find((each) => each.id === id);
    if (!parent || !child) return;
    if (ended) this.resize(parent, child, event.left, time);
    else if (event.type === 'rejected') {
      if (child.role !== 'hand') parent.rejections++;
      parent.rejectedFor = event.reason;
      if (event.reason.rule === 'limit.size') parent.largest = event.reason.limit;
      this.resize(parent, child, 0, time);
    } else if (event.type === 'accepted' && child.role !== 'hand') parent.rejections = 0;
    else if (event.type === 'delayed' && event.request !== 'order') {
      child.busyUntil = event.arrives;
      child.cancelling ||= event.request === 'cancel';
      this.onUrgent(parent);
    } else if (event.type === 'amended') {
      child.price = event.price;
      // An amendment that is still on its way may give back what this one took off.
      if (time >= child.busyUntil) this.resize(parent, child, event.left, time);
    }
  }

  private hearRefusal({ id, request, reason }: Refused): void {
    const parent = id === null ? undefined : this.byChild.get(id);
    const child = request === 'cancel' ? parent?.children.find((each) => each.id === id) : undefined;
    if (child) child.stuck = true;
    // Past its account's loss limit, a child cannot even follow the quote.
    if (!parent || reason.rule !== 'limit.loss' || !isAlgorithm(parent.request.strategy)) return;
    parent.rejections++;
    parent.rejectedFor = reason;
  }

  private adopt(request: OrderRequest, time: Time): void {
    const { id, venue, price, quantity } = request;
    const parent = request.parent === undefined ? undefined : this.parents.get(request.parent);
    if (!parent || this.byChild.has(id) || !isWorking(parent.status)) return;
    const role = parent.announced?.child === id ? parent.announced.role : 'hand';
    parent.children.push({
      id,
      role,
      venue,
      price,
      filled: 0,
      left: quantity,
      busyUntil: 0,
      cancelling: false,
      stuck: false,
    });
    parent.sent++;
    parent.announced = null;
    parent.updated = time;
    this.byChild.set(id, parent);
  }

  private resize(parent: Parent, child: Child, left: number, time: Time): void {
    child.left = left;
    if (left === 0) {
      parent.children = parent.children.filter((each) => each !== child);
      this.byChild.delete(child.id);
      if (child.role === 'close' && time >= parent.closingAuction) this.onUrgent(parent);
    }
    this.settle(parent, time);
  }

  private followEntry(id: string, filled: number, working: boolean, time: Time): void {
    const bracket = this.byEntry.get(id);
    if (!bracket) return;
    bracket.entryWorking = working;
    if (!working) this.byEntry.delete(id);
    if (!isWorking(bracket.status)) return;
    bracket.wanted += filled;
    this.settle(bracket, time);
    this.onUrgent(bracket);
  }

  private settle(parent: Parent, time: Time): void {
    const { status, filled, wanted, entryWorking, ending } = parent;
    if (isWorking(status)) {
      const complete = filled >= wanted && !entryWorking;
      parent.updated = time;
      if (parent.children.length > 0 || !(complete || ending))
        parent.status = parent.paused || wanted === 0 ? 'held' : 'open';
      else parent.status = complete && filled > 0 ? 'filled' : (ending ?? 'cancelled');
    }
    if (!isWorking(parent.status)) this.followEntry(parent.request.id, 0, false, time);
  }
}
