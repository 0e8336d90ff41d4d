import type { Amend, Command } from '../../../shared/market/commands.ts';
import { bookSideOf, isWorking, type Bracket, type NewOrder, type Side } from '../../../shared/market/orders.ts';
import type { NewParent, ParentChange } from '../../../shared/market/parents.ts';
import { isOnTick, tickSize, type Price } from '../../../shared/market/price.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import type { Time } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import type { ParentBook } from '../../../shared/parents/book.ts';
import { identityOf, lastTimeFor, unsentShares, type Parent } from '../../../shared/parents/parent.ts';
import { reaches } from '../../market/sides.ts';

function offTick(field: 'price' | 'stop', price: Price | null | undefined): Reason | null {
  if (price === null || price === undefined || isOnTick(price)) return null;
  return { rule: 'price.tick', field, price, tick: tickSize(price) };
}

/** `side` is that of the order whose fills the bracket closes. */
function bracketBreach({ target, stopLoss }: Bracket, side: Side): Reason | null {
  const backwards = target && stopLoss && (side === 'buy' ? target <= stopLoss : target >= stopLoss);
  if (backwards) return { rule: 'bracket.exit', target, stopLoss };
  return offTick('price', target) ?? offTick('stop', stopLoss);
}

function untilBreach({ strategy }: NewParent, until: Time | undefined, now: Time): Reason | null {
  const earliest = strategy === 'by-hand' ? now : Math.max(now, BELL.open);
  return until !== undefined && until <= earliest ? { rule: 'parent.entry', cause: 'until', time: earliest } : null;
}

function parentBreach(request: NewParent, now: Time): Reason | null {
  const time = lastTimeFor(request);
  if (now >= time) return { rule: 'parent.entry', cause: 'too-late', time };
  return untilBreach(request, request.instructions.until, now) ?? offTick('price', request.price);
}

function sliceBreach(slice: NewOrder, parent: Parent | undefined): Reason | null {
  if (!parent || !isWorking(parent.status) || parent.ending) return { rule: 'parent.slice', cause: 'unknown' };
  const { symbol, side, broker, strategy } = parent.request;
  if (slice.symbol !== symbol || bookSideOf(slice.side) !== bookSideOf(side) || slice.broker !== broker)
    return { rule: 'parent.slice', cause: 'other-order' };
  if (parent.paused && strategy === 'by-hand') return { rule: 'parent.slice', cause: 'paused' };
  const unsent = Math.max(0, unsentShares(parent));
  if (slice.quantity > unsent) return { rule: 'parent.size', quantity: slice.quantity, unsent };
  return limitBreach(parent, slice.price);
}

function limitBreach({ request, price: limit }: Parent, price: Price | null | undefined): Reason | null {
  if (limit === null || price === null || price === undefined || reaches(bookSideOf(request.side), limit, price))
    return null;
  return { rule: 'parent.slice', cause: 'limit', limit };
}

function childAmendBreach({ id, quantity, price }: Amend, parent: Parent): Reason | null {
  const child = parent.children.find((each) => each.id === id);
  if (child && quantity !== undefined && quantity > child.filled + child.left)
    return { rule: 'parent.slice', cause: 'grows' };
  return limitBreach(parent, price);
}

function changeBreach(command: ParentChange, parent: Parent | undefined, now: Time): Reason | null {
  if (!parent) return { rule: 'parent.control', cause: 'not-parent' };
  const { change, quantity, price, until, rate, target, stopLoss } = command;
  const { request, filled, paused } = parent;
  if (!isWorking(parent.status) || parent.ending) return { rule: 'order.done' };
  if (change === 'pause' && paused) return { rule: 'parent.control', cause: 'paused' };
  if (change === 'resume' && !paused) return { rule: 'parent.control', cause: 'running' };
  if (change !== 'amend') return null;
  const terms = request.exit ? [target, stopLoss] : [quantity, price, until, parent.rate === null ? undefined : rate];
  const given = (values: readonly unknown[]): number => values.filter((value) => value !== undefined).length;
  if (given(terms) === 0 || given(terms) < given([quantity, price, until, rate, target, stopLoss]))
    return { rule: 'parent.control', cause: 'term' };
  if (request.exit) {
    const bracket = {
      target: target ?? parent.target ?? undefined,
      stopLoss: stopLoss ?? parent.stopLoss ?? undefined,
    };
    return bracketBreach(bracket, request.side === 'buy' ? 'sell' : 'buy');
  }
  if (quantity !== undefined && quantity <= filled) return { rule: 'amend.quantity', quantity, filled };
  return untilBreach(request, until, now) ?? offTick('price', price);
}

function bracketOf(entry: NewOrder | NewParent, bracket: Bracket, id: string): NewParent {
  const { symbol, quantity, broker, account, accountName, trader } = entry;
  return {
    type: 'parent',
    strategy: 'bracket',
    id,
    symbol,
    side: entry.side === 'buy' ? 'sell' : 'buy',
    quantity,
    price: null,
    broker,
    account,
    ...(accountName !== undefined && { accountName }),
    ...(trader !== undefined && { trader }),
    instructions: identityOf(entry),
    exit: { ...bracket, of: entry.id },
  };
}

/** The desk's checks. They are made before a command is stored, so that a replay needs only the market. */
export class Vetting {
  private readonly book: ParentBook;
  private readonly freeId: (stem: string, suffix: string) => string;

  constructor(book: ParentBook, freeId: (stem: string, suffix: string) => string) {
    this.book = book;
    this.freeId = freeId;
  }

  /** What is stored in a command's place; null if it has nothing to do with a parent. */
  vet(command: Command, now: Time): Command[] | null {
    switch (command.type) {
      case 'order':
        if (command.parent === undefined) return command.bracket ? this.entry(command, null, now) : null;
        return this.slice(command, this.book.get(command.parent), now);
      case 'parent':
        return this.entry(command, parentBreach(command, now), now);
      case 'parent-change':
        return [this.change(command, now)];
      case 'amend':
      case 'cancel':
        return this.book.size === 0 ? null : this.request(command, now);
      default:
        return null;
    }
  }

  private slice(slice: NewOrder, parent: Parent | undefined, now: Time): Command[] {
    const breach = sliceBreach(slice, parent);
    if (breach || !parent) return this.entry(slice, breach, now);
    const { side, account, accountName } = parent.request;
    // A Dark order may be unable to take a self-trade key, so each slice names its own.
    const instructions = { ...identityOf(parent.request), stm: undefined, stmMode: undefined, ...slice.instructions };
    const price = slice.price ?? parent.price;
    return this.entry({ ...slice, side, account, accountName, price, instructions }, null, now);
  }

  /** A bracket goes first, so that it sees every fill of its order. */
  private entry({ bracket, ...entry }: NewOrder | NewParent, refused: Reason | null, now: Time): Command[] {
    const exit = bracket && bracketOf(entry, bracket, this.freeId(entry.id, 'exit'));
    const breach = refused ?? (exit ? (parentBreach(exit, now) ?? bracketBreach(bracket, entry.side)) : null);
    if (breach) return [{ ...entry, breach }];
    return exit ? [exit, entry] : [entry];
  }

  private change(command: ParentChange, now: Time): ParentChange {
    const breach = changeBreach(command, this.book.get(command.id), now);
    return breach ? { ...command, breach } : command;
  }

  private request(command: Extract<Command, { type: 'amend' | 'cancel' }>, now: Time): Command[] | null {
    const { symbol, id } = command;
    const target = this.book.get(id);
    if (target) {
      // A bracket's price is its target.
      const price = target.request.exit ? 'target' : 'price';
      const terms = command.type === 'amend' && {
        quantity: command.quantity,
        [price]: command.price,
        stopLoss: command.stop,
      };
      return [this.change({ type: 'parent-change', symbol, id, change: command.type, ...terms }, now)];
    }
    if (command.type === 'cancel') return null;
    const parent = this.book.parentOf(id);
    const breach = parent ? childAmendBreach(command, parent) : null;
    return breach && [{ ...command, breach }];
  }
}
