import type { Account } from '../market/day.ts';
import type { Side } from '../market/orders.ts';
import { Exact, type Money } from './money.ts';

export const LIMIT_NAMES = ['size', 'position', 'loss'] as const;

/** An account's hard limits. One that is left out is off. */
export interface HardLimits {
  /** Shares in one order. */
  readonly size?: number | undefined;
  /** Shares in one symbol, long or short. */
  readonly position?: number | undefined;
  /** Whole dollars lost today, in all symbols and after fees. */
  readonly loss?: number | undefined;
}

/** By the name of one of the day's accounts. */
export type AccountLimits = Readonly<Record<string, HardLimits>>;

export function limitsFor(limits: AccountLimits, account: string): HardLimits {
  return (Object.hasOwn(limits, account) ? limits[account] : undefined) ?? {};
}

/** Whose limits an account has. A name that the day does not list counts with the first of its type, so none escapes. */
export function answerableAccount(accounts: readonly Account[], { name, type }: Account): string {
  const listed = accounts.find((each) => each.name === name) ?? accounts.find((each) => each.type === type);
  return (listed ?? accounts[0])?.name ?? name;
}

export function hasLimit(limits: HardLimits): boolean {
  return LIMIT_NAMES.some((name) => limits[name] !== undefined);
}

/** The limit that stops an order or an amendment, with the figures that it went by. */
export type LimitBreach = { readonly account: string; readonly limit: number } & (
  | { readonly rule: 'limit.size'; readonly quantity: number }
  /** `position` is negative when short, and is what would be held if this and the working orders all traded. */
  | { readonly rule: 'limit.position'; readonly position: number; readonly working: number }
  | { readonly rule: 'limit.loss'; readonly loss: Money }
);

/** What one account asks for on one side of a symbol, and where it stands. */
export interface Risk {
  readonly account: string;
  readonly side: Side;
  /** The order's total. */
  readonly quantity: number;
  /** What it could still trade. */
  readonly left: number;
  /** False for an amendment that adds no shares. */
  readonly grows: boolean;
  readonly held: number;
  /** Shares in the account's other working orders on this side. */
  readonly working: number;
  readonly today: () => Money;
}

export function breachOf({ size, position, loss }: HardLimits, risk: Risk): LimitBreach | null {
  const { account, quantity, left, grows, held, working } = risk;
  const sign = risk.side === 'buy' ? 1 : -1;
  if (grows && size !== undefined && quantity > size) return { rule: 'limit.size', account, limit: size, quantity };
  const reached = held + sign * (working + left);
  if (grows && position !== undefined && sign * reached > position)
    return { rule: 'limit.position', account, limit: position, position: reached, working };
  const reduces = left <= -sign * held;
  if (loss === undefined || reduces) return null;
  const lost = new Exact(risk.today()).negated();
  return lost.gte(loss) ? { rule: 'limit.loss', account, limit: loss, loss: lost.toFixed(2) } : null;
}
