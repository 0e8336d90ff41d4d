import { bookSideOf, type BookSide, type Instructions, type NewOrder } from '../../../shared/market/orders.ts';
import type { Decision, Role, WaitCause, WithdrawCause } from '../../../shared/market/parents.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { MarketSetup } from '../../../shared/market/setup.ts';
import type { Time } from '../../../shared/market/time.ts';
import { traitsOf, type Venue } from '../../../shared/market/venues.ts';
import { identityOf, unsentShares, type Child, type Parent } from '../../../shared/parents/parent.ts';
import { opposite } from '../../market/sides.ts';
import type { SymbolView } from '../../market/symbol-view.ts';
import type { Send } from '../agent.ts';
import { Random, streamOf } from '../crowd/random.ts';
import { dueBy, inBoardLots } from './schedule.ts';

/** What an algorithm works with. The view is public data, so it knows no more than the member does. */
export interface Desk {
  readonly setup: MarketSetup;
  readonly view: SymbolView;
  readonly send: Send;
  readonly freeId: (stem: string, suffix: string) => string;
}

export type Slice = Pick<NewOrder, 'quantity' | 'price' | 'venue'> & Partial<Pick<NewOrder, 'kind' | 'instructions'>>;

/** One parent's look at the market, and the things that it can do there. Each is noted before it is done. */
export class Turn {
  readonly parent: Parent;
  readonly now: Time;
  readonly setup: MarketSetup;
  readonly view: SymbolView;
  readonly side: BookSide;
  readonly random: Random;
  private readonly desk: Desk;

  constructor(parent: Parent, now: Time, desk: Desk) {
    this.parent = parent;
    this.now = now;
    this.desk = desk;
    this.setup = desk.setup;
    this.view = desk.view;
    this.side = bookSideOf(parent.request.side);
    this.random = new Random(streamOf(desk.setup.seed, `slices of ${parent.request.id}`), now);
  }

  /** Its own side of the NBBO. */
  get near(): Price | null {
    return this.view.nbbo[this.side];
  }

  get far(): Price | null {
    return this.view.nbbo[opposite(this.side)];
  }

  get unsent(): number {
    return unsentShares(this.parent);
  }

  /** Whether an amendment or cancel is still inside a speed bump. */
  get busy(): boolean {
    return this.parent.children.some(({ busyUntil }) => busyUntil > this.now);
  }

  children(...roles: Role[]): Child[] {
    return this.parent.children.filter(({ role }) => roles.includes(role));
  }

  /** The protected books that are trading now. */
  litVenues(): Venue[] {
    const { setup, view } = this;
    return setup.venues.filter(
      (venue) => traitsOf(venue, setup.rules.switches).protected && view.phase(venue) === 'continuous',
    );
  }

  /** The router trades nothing before its posting venue opens, and cannot rest on one that is halted. */
  routerWords(): Instructions {
    const [post] = this.view.phase(this.view.spec.listing) === 'continuous' ? [] : this.litVenues();
    return post ? { post } : {};
  }

  note(decision: Decision): void {
    const { parent } = this;
    const { id, symbol } = parent.request;
    this.desk.send({ type: 'parent-note', symbol, id, decision, filled: parent.filled, due: dueBy(parent, this.now) });
  }

  wait(cause: WaitCause): void {
    if (this.parent.waiting !== cause) this.note({ what: 'wait', cause });
  }

  send(role: Exclude<Role, 'hand'>, slice: Slice): void {
    const { price, venue, kind = 'regular', instructions } = slice;
    const quantity = this.allowed(slice.quantity);
    const { request, sent } = this.parent;
    const { symbol, side, broker, account, accountName, trader } = request;
    const { stm, ...identity } = identityOf(request);
    const id = this.desk.freeId(request.id, String(sent + 1));
    // Two parents of one account would otherwise make wash trades. A Dark order takes a key only where it can meet another.
    const keyed = kind !== 'dark' || instructions?.comp !== undefined;
    const key = stm ?? `desk-${(accountName ?? account).toLowerCase().slice(0, 32)}`;
    this.note({ what: 'send', child: id, role, quantity, price, venue });
    this.desk.send({
      type: 'order',
      id,
      symbol,
      side,
      kind,
      quantity,
      price,
      venue,
      broker,
      account,
      ...(accountName !== undefined && { accountName }),
      ...(trader !== undefined && { trader }),
      parent: request.id,
      instructions: { ...instructions, ...identity, ...(keyed && { stm: key }) },
    });
  }

  /** Trades what it can up to a price, and leaves nothing in the book. */
  take(role: 'take' | 'finish' | 'seek' | 'stop', quantity: number, price: Price | null): void {
    const instructions: Instructions = {
      duration: 'fak',
      ...(role === 'take' && { route: 'all' }),
      stmMode: 'oldest',
      ...this.routerWords(),
    };
    const { parent } = this;
    // Above its account's size limit it sends several, for as long as each is filled.
    for (
      let left = Math.min(quantity, inBoardLots(this.unsent, parent)), traded = Infinity, asked = 0;
      left > 0 && traded >= asked;
      left -= traded
    ) {
      const before = parent.filled;
      asked = this.allowed(left);
      this.send(role, { quantity: asked, price, venue: 'smart', instructions });
      traded = parent.filled - before;
      // A rejection may just have told it of that limit.
      if (this.allowed(asked) < asked) asked = 0;
    }
  }

  follow({ id }: Child, price: Price): void {
    this.note({ what: 'follow', child: id, price });
    this.desk.send({ type: 'amend', symbol: this.parent.request.symbol, id, price });
  }

  withdraw(child: Child, cause: WithdrawCause, quantity = child.left): void {
    const { id, venue, left, filled } = child;
    if (child.cancelling || child.stuck || left === 0) return;
    const { symbol } = this.parent.request;
    // A halted venue takes cancels but no amendments.
    const whole = quantity >= left || venue === 'smart' || this.view.phase(venue) !== 'continuous';
    this.note({ what: 'withdraw', child: id, quantity: whole ? left : quantity, cause });
    if (whole) this.cancel(id);
    else this.desk.send({ type: 'amend', symbol, id, quantity: filled + left - quantity });
  }

  cancel(id: string): void {
    this.desk.send({ type: 'cancel', symbol: this.parent.request.symbol, id });
  }

  /** Withdraws resting shares until these can be sent. False if that has to wait for a speed bump. */
  makeRoom(shares: number): boolean {
    const { boardLot } = this.parent;
    let short = Math.ceil((shares - this.unsent) / boardLot) * boardLot;
    for (const child of [...this.children('dark').sort((a, b) => b.left - a.left), ...this.children('lit')]) {
      if (short <= 0) break;
      const { left } = child;
      this.withdraw(child, 'room', Math.min(left, short));
      short -= left;
    }
    return !this.busy;
  }

  private allowed(shares: number): number {
    const { parent } = this;
    return Math.min(shares, inBoardLots(parent.largest ?? Infinity, parent) || shares);
  }
}
