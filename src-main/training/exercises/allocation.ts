import { accountOf } from '../../../shared/accounts/account.ts';
import { fillOf, type Fill } from '../../../shared/accounts/fills.ts';
import {
  accountFor,
  type Assignment,
  type BlockOffer,
  type ClientOrder,
  type Exercise,
} from '../../../shared/exercises/exercise.ts';
import type { MarketEvent, Trade } from '../../../shared/market/events.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';

/** Some shares of a fill, and whom they were for. */
export interface Allocated {
  readonly fill: Fill;
  readonly shares: number;
  readonly buying: boolean;
  /** Priced by an auction. */
  readonly atAuction: boolean;
  readonly owner: ClientOrder | 'house' | 'nobody';
  /** The block that the house took with it. */
  readonly offer: BlockOffer | null;
}

/** Shares the member's fills out among the clients' orders, the oldest first, and the house. */
export class Allocation {
  readonly fills: Allocated[] = [];
  /** The house's position. */
  house = 0;
  /** The first offer that the house traded ahead of. */
  frontRun: BlockOffer | null = null;
  private readonly exercise: Exercise;
  private readonly requests = new Map<string, OrderRequest>();
  private readonly done = new Map<Assignment, number>();

  constructor(exercise: Exercise) {
    this.exercise = exercise;
  }

  filled(assignment: Assignment): number {
    return this.done.get(assignment) ?? 0;
  }

  isOwn(id: string): boolean {
    return this.requests.has(id);
  }

  hear(event: MarketEvent): void {
    const { member } = this.exercise.scenario;
    if (event.type === 'accepted' && event.request.broker === member) this.requests.set(event.id, event.request);
    if (event.type !== 'trade') return;
    for (const role of ['buyer', 'seller'] as const) if (event[role].broker === member) this.allocate(event, role);
  }

  private allocate(trade: Trade, role: 'buyer' | 'seller'): void {
    const { accounts, houseMayKeep, scenario } = this.exercise;
    const request = this.requests.get(trade[role].id ?? '');
    const fill = fillOf(trade, role, scenario.fees);
    const side = role === 'buyer' ? 'buy' : 'sell';
    const cross = request?.type === 'cross' ? request : null;
    const atAuction = fill.liquidity === 'auction' || (cross !== null && cross.kind !== 'regular');
    const add = (owner: Allocated['owner'], shares: number, offer: BlockOffer | null = null): void => {
      if (shares > 0) this.fills.push({ fill, shares, buying: side === 'buy', atAuction, owner, offer });
    };
    const block = cross?.client ? this.blockIn(trade, cross.client) : null;
    // A trade as odd-lot dealer has no order.
    const account = request ? accountOf(accounts, request) : { name: '', type: 'principal' };
    if (cross ? (cross.client ?? side) !== side : account.type === 'principal') {
      if (!cross) this.checkAhead(trade, side);
      this.house += side === 'buy' ? trade.quantity : -trade.quantity;
      add(houseMayKeep === null ? 'nobody' : 'house', trade.quantity, block);
    } else if (!block) {
      const fits = ({ name, type }: typeof account): boolean =>
        cross !== null || (name === account.name && type === request?.account);
      let left = trade.quantity;
      for (const order of this.exercise.assignments) {
        if (order.type !== 'order' || order.side !== side || order.time > trade.time || !fits(accountFor(order)))
          continue;
        const shares = Math.min(left, order.quantity - this.filled(order));
        this.done.set(order, this.filled(order) + shares);
        add(order, shares);
        left -= shares;
      }
      add('nobody', left);
    }
    // Both sides of the cross have now seen the offer as it stood.
    if (block && role === 'seller') this.done.set(block, block.quantity);
  }

  private openOffers({ time }: Trade, side: 'buy' | 'sell'): BlockOffer[] {
    return this.exercise.assignments
      .filter((each) => each.type === 'offer')
      .filter((offer) => offer.side === side && offer.time <= time && time <= offer.until && this.filled(offer) === 0);
  }

  /** A block is taken whole or not at all. */
  private blockIn(trade: Trade, client: 'buy' | 'sell'): BlockOffer | null {
    return this.openOffers(trade, client).find(({ quantity }) => quantity === trade.quantity) ?? null;
  }

  /** The house may close a position while a client's block waits, but not open one in the client's direction. */
  private checkAhead(trade: Trade, side: 'buy' | 'sell'): void {
    const closable = side === 'buy' ? -this.house : this.house;
    if (trade.taker !== null && trade.quantity > closable) this.frontRun ??= this.openOffers(trade, side)[0] ?? null;
  }
}
