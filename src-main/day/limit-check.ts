import { accountOf, holderOf } from '../../shared/accounts/account.ts';
import { valueHolding, type Holding } from '../../shared/accounts/holdings.ts';
import {
  answerableAccount,
  breachOf,
  hasLimit,
  limitsFor,
  type AccountLimits,
  type LimitBreach,
} from '../../shared/accounts/limits.ts';
import type { MemberOrder } from '../../shared/accounts/member.ts';
import { sumMoney, type Money } from '../../shared/accounts/money.ts';
import { breachIn, type Amend, type Command } from '../../shared/market/commands.ts';
import type { Account } from '../../shared/market/day.ts';
import type { OrderRequest } from '../../shared/market/orders.ts';
import type { Market } from '../market/market.ts';
import type { DayStore } from '../store/day-store.ts';
import type { Ledger } from './ledger.ts';

export const LIMITS_FACT = 'limits';

/** As last set on the screen, or else as the day was made. */
function limitsOf(store: DayStore): AccountLimits {
  return (store.fact(LIMITS_FACT) as AccountLimits | null) ?? store.day.limits ?? {};
}

interface Asked {
  readonly request: OrderRequest;
  readonly quantity: number;
  readonly left: number;
  readonly grows: boolean;
}

function sidesOf(request: OrderRequest): readonly ('buy' | 'sell')[] {
  return request.type === 'cross' ? ['buy', 'sell'] : [request.side === 'buy' ? 'buy' : 'sell'];
}

/**
 * The stage before the market: it holds the member's orders to their accounts' hard limits. A command that breaks one
 * goes on with its `breach`, and is stored so. The market then only announces the refusal, and a replay needs neither
 * the limits nor the positions of the time.
 */
export class LimitCheck {
  private limits: AccountLimits = {};
  private on = false;
  private readonly accounts: readonly Account[];
  private readonly ledger: Ledger;
  private readonly market: Market;

  constructor(store: DayStore, ledger: Ledger, market: Market) {
    this.accounts = store.day.accounts;
    this.ledger = ledger;
    this.market = market;
    this.set(limitsOf(store));
  }

  get current(): AccountLimits {
    return this.limits;
  }

  set(limits: AccountLimits): void {
    this.limits = limits;
    this.on = Object.values(limits).some(hasLimit);
  }

  /** `own` says whether a new order is the member's. */
  checked<Sent extends Command>(command: Sent, own: boolean): Sent {
    const asked = this.on && !breachIn(command) ? this.askedBy(command, own) : null;
    const breach = asked && this.breachBy(asked);
    return breach ? { ...command, breach } : command;
  }

  private askedBy(command: Command, own: boolean): Asked | null {
    if (command.type === 'amend') return this.askedByAmendment(command);
    if (!own || (command.type !== 'order' && command.type !== 'cross')) return null;
    return { request: command, quantity: command.quantity, left: command.quantity, grows: true };
  }

  /** Null for one that can add no risk, or that the market will refuse anyway. */
  private askedByAmendment(amend: Amend): Asked | null {
    const order = this.ledger.working().find(({ request }) => request.id === amend.id);
    if (order?.request.type !== 'order') return null;
    const { quantity = order.quantity, price = order.price } = amend;
    const left = amend.quantity === undefined ? order.left : quantity - order.filled;
    const grows = left > order.left;
    const moves = price !== order.price || amend.offset !== undefined || amend.stop !== undefined;
    return left > 0 && (grows || moves) ? { request: order.request, quantity, left, grows } : null;
  }

  private breachBy({ request, ...asked }: Asked): LimitBreach | null {
    if (!this.market.setup.symbols.some(({ name }) => name === request.symbol)) return null;
    for (const side of sidesOf(request)) {
      const holder = holderOf(this.accounts, request, side);
      const account = this.answerable(holder ?? accountOf(this.accounts, request));
      const limits = limitsFor(this.limits, account);
      if (!hasLimit(limits)) continue;
      const holdings = [...this.ledger.holdings.values()].filter((each) => this.answerable(each.account) === account);
      // A side of a cross that changes no position has only its size to answer for.
      const breach = breachOf(holder ? limits : { size: limits.size }, {
        ...asked,
        account,
        side,
        held: holdings.reduce((sum, each) => sum + (each.symbol === request.symbol ? each.position.quantity : 0), 0),
        working: this.workingBeside(request, account, side),
        today: () => this.todayOf(holdings),
      });
      if (breach) return breach;
    }
    return null;
  }

  private answerable(account: Account): string {
    return answerableAccount(this.accounts, account);
  }

  private workingBeside({ id, symbol }: OrderRequest, account: string, side: 'buy' | 'sell'): number {
    const delayed = this.market.delayedAmendments(symbol);
    // An amendment that is still in a speed bump has been let through, so its shares count.
    const mostLeft = ({ request, left, filled }: MemberOrder): number =>
      Math.max(left, ...delayed.map((amend) => (amend.id === request.id ? (amend.quantity ?? 0) - filled : 0)));
    let shares = 0;
    for (const order of this.ledger.working()) {
      const { request } = order;
      if (request.id === id || request.symbol !== symbol || !sidesOf(request).includes(side)) continue;
      const holder = holderOf(this.accounts, request, side);
      if (holder && this.answerable(holder) === account) shares += mostLeft(order);
    }
    return shares;
  }

  private todayOf(holdings: readonly Holding[]): Money {
    return sumMoney(holdings.map((each) => valueHolding(each, this.market.view(each.symbol).level1()).today));
  }
}
