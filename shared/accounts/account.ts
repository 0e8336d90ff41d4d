import { DEFAULT_ACCOUNTS, type Account } from '../market/day.ts';
import type { AccountType, NewCross, OrderRequest, Side } from '../market/orders.ts';

/** What an order or a fill says of its account. */
export interface AccountWords {
  readonly account: AccountType;
  readonly accountName?: string | null | undefined;
}

export function accountNamed(accounts: readonly Account[], name: string): Account | undefined {
  const wanted = name.toUpperCase();
  return accounts.find((account) => account.name.toUpperCase() === wanted);
}

/** The account named, even if the day does not list it. With no name, the day's first of that type. */
export function accountOf(accounts: readonly Account[], { account: type, accountName }: AccountWords): Account {
  if (accountName) return accountNamed(accounts, accountName) ?? { name: accountName.toUpperCase(), type };
  return [...accounts, ...DEFAULT_ACCOUNTS].find((each) => each.type === type) ?? { name: type.toUpperCase(), type };
}

/**
 * Whose position one side of a cross changes. An agency cross is between two clients, and changes none. In a principal
 * cross the house takes the side opposite the client, who is the order's account unless that is the house itself.
 */
function crossHolder(accounts: readonly Account[], cross: NewCross, side: Side): Account | null {
  if (cross.client === null) return null;
  const own = accountOf(accounts, cross);
  if (side === cross.client) return own.type === 'principal' ? null : own;
  return own.type === 'principal' ? own : accountOf(accounts, { account: 'principal' });
}

/** The account whose position this side of an order or cross changes, if there is one. */
export function holderOf(accounts: readonly Account[], request: OrderRequest, side: Side): Account | null {
  return request.type === 'cross' ? crossHolder(accounts, request, side) : accountOf(accounts, request);
}

/** The account that a fill shows: its order's, except that each side of a principal cross has its own. */
export function accountOfFill(
  accounts: readonly Account[],
  request: OrderRequest | undefined,
  side: Side,
): { readonly account: AccountType; readonly accountName: string | null } {
  if (!request) return { account: 'principal', accountName: null };
  if (request.type === 'order' || request.client === null)
    return { account: request.account, accountName: request.accountName ?? null };
  const holder = crossHolder(accounts, request, side);
  return { account: holder?.type ?? 'client', accountName: holder?.name ?? null };
}
