import type { Account } from '../market/day.ts';
import type { OrderRequest } from '../market/orders.ts';
import type { Price } from '../market/price.ts';
import type { Level1 } from '../market/quotes.ts';
import { accountOf, holderOf } from './account.ts';
import type { MemberFill } from './member.ts';
import { Exact, sumMoney, toCents, worth, type Money } from './money.ts';
import { addFill, FLAT, valuePosition, type Position, type PositionValue } from './position.ts';

/** Shares that an account brings from the day before. */
export interface CarriedPosition {
  readonly account: Account;
  readonly symbol: string;
  readonly quantity: number;
  /** As in `Position`. */
  readonly cost: string;
}

/** One account's day in one symbol. */
export interface Holding {
  readonly account: Account;
  readonly symbol: string;
  readonly position: Position;
  readonly bought: number;
  readonly sold: number;
  readonly carried: Pick<CarriedPosition, 'quantity' | 'cost'>;
}

/** By `holdingKey`. */
export type Holdings = ReadonlyMap<string, Holding>;

export const holdingKey = (account: string, symbol: string): string => `${account} ${symbol}`;

export function carriedHoldings(positions: readonly CarriedPosition[] = []): Map<string, Holding> {
  return new Map(
    positions.map(({ account, symbol, quantity, cost }) => {
      const position = { ...FLAT, quantity, cost, cash: new Exact(0).minus(cost).toFixed() };
      const holding = { account, symbol, position, bought: 0, sold: 0, carried: { quantity, cost } };
      return [holdingKey(account.name, symbol), holding];
    }),
  );
}

/** Adds a fill to the account that it belongs to. `requestOf` is asked only for a cross. */
export function addToHoldings(
  holdings: Map<string, Holding>,
  accounts: readonly Account[],
  fill: MemberFill,
  requestOf: (id: string) => OrderRequest | undefined,
): void {
  const { symbol, side, quantity } = fill;
  const cross = fill.liquidity === 'cross' && fill.orderId !== null ? requestOf(fill.orderId) : undefined;
  const account = cross ? holderOf(accounts, cross, side) : accountOf(accounts, fill);
  if (!account) return;
  const key = holdingKey(account.name, symbol);
  const before = holdings.get(key) ?? { account, symbol, position: FLAT, bought: 0, sold: 0, carried: FLAT };
  holdings.set(key, {
    ...before,
    position: addFill(before.position, fill),
    bought: before.bought + (side === 'buy' ? quantity : 0),
    sold: before.sold + (side === 'buy' ? 0 : quantity),
  });
}

export type Prices = Pick<Level1, 'last' | 'closingPrice' | 'previousClose'>;

/** The price at which open shares are valued. Prints after the close do not move it. */
export const markOf = ({ closingPrice, last }: Prices): Price => closingPrice ?? last;

const RESULTS = ['realised', 'open', 'fees', 'net', 'today'] as const;
export type Results = Readonly<Record<(typeof RESULTS)[number], Money>>;

export interface HoldingValue extends PositionValue, Pick<Holding, 'account' | 'symbol' | 'bought' | 'sold'> {
  readonly mark: Price;
  /** The net P&L, less what carried shares had already made by the previous close. */
  readonly today: Money;
}

export function valueHolding(holding: Holding, prices: Prices): HoldingValue {
  const { account, symbol, position, bought, sold, carried } = holding;
  const mark = markOf(prices);
  const earlier = worth(carried.quantity, prices.previousClose).minus(carried.cost);
  const gross = toCents(worth(position.quantity, mark).plus(position.cash).minus(earlier));
  const today = toCents(new Exact(gross).minus(position.fees));
  return { account, symbol, bought, sold, mark, today, ...valuePosition(position, mark) };
}

export function totalOf(rows: readonly Results[]): Results {
  return Object.fromEntries(RESULTS.map((name) => [name, sumMoney(rows.map((row) => row[name]))])) as Results;
}

/** Each account's rows, in the order of the day's accounts and then of names that it does not list. */
export function byAccount(accounts: readonly Account[], rows: readonly HoldingValue[]): [string, HoldingValue[]][] {
  const groups = new Map(accounts.map(({ name }): [string, HoldingValue[]] => [name, []]));
  for (const row of rows) groups.set(row.account.name, [...(groups.get(row.account.name) ?? []), row]);
  return [...groups].filter(([, group]) => group.length > 0);
}
