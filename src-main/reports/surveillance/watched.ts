import type { Trade } from '../../../shared/market/events.ts';
import type { BookSide, OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Nbbo } from '../../../shared/market/quotes.ts';
import type { Time } from '../../../shared/market/time.ts';

export interface Watched {
  readonly request: OrderRequest;
  /** Whose shares it trades, in its symbol. Null where the order does not say. */
  readonly owner: string | null;
  readonly time: Time;
  readonly side: BookSide;
  /** Its shares, less those cancelled. */
  shares: number;
  price: Price | null;
  /** As its last event told it. */
  nbbo: Nbbo;
  /** Set while its limit waits in Alpha's odd-lot book: its trader's other such orders on that side. */
  waiting: Set<Watched> | null;
}

/** One owner's side of a trade with somebody else. */
export interface OwnerFill {
  readonly owner: string;
  readonly order: Watched;
  readonly side: BookSide;
  readonly trade: Trade;
  readonly took: boolean;
  /** What the order can still trade. */
  readonly left: number;
  /** The owner's shares bought less sold today, before this fill. */
  readonly position: number;
}

/** 1 for buying, and -1 for selling. */
export function signOf(side: BookSide): number {
  return side === 'bid' ? 1 : -1;
}

/** The shares that could be traded on a side and only close the position. */
export function closable(side: BookSide, position: number): number {
  return Math.max(0, -signOf(side) * position);
}

export function firmOf(broker: number, symbol: string): string {
  return `${broker}\nfirm\n${symbol}`;
}

/**
 * All principal accounts are the firm's. A client is known by the account's name, or failing that by the trader. An
 * order with neither could be any client's, unless its broker is `oneClient`.
 */
export function ownerOf(request: OrderRequest, oneClient: boolean): string | null {
  const { broker, account, accountName, trader, symbol } = request;
  if (account === 'principal' || (request.type === 'cross' && request.client !== null)) return firmOf(broker, symbol);
  if (request.type === 'cross') return null;
  if (accountName !== undefined) return `${broker}\naccount ${accountName.toUpperCase()}\n${symbol}`;
  return trader !== undefined || oneClient ? `${broker}\n${account} of ${trader ?? ''}\n${symbol}` : null;
}
