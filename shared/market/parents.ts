import type { RuleId } from '../rules/catalogue.ts';
import type { Bracket, NewOrder } from './orders.ts';
import type { Price } from './price.ts';
import type { Reason } from './reasons.ts';
import type { Time } from './time.ts';
import type { Destination } from './venues.ts';

export const ALGORITHMS = ['twap', 'vwap', 'pov', 'seek'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

/** How a parent order is worked. A `bracket` closes what another order has filled. */
export type Strategy = Algorithm | 'by-hand' | 'bracket';

/** The highest percentage of volume. Above it, an order would mostly be following itself. */
export const MAX_RATE = 50;

/** An order that the member's own desk holds. Only its children reach a venue. */
export interface NewParent extends Omit<NewOrder, 'type' | 'kind' | 'venue' | 'parent'> {
  readonly type: 'parent';
  readonly strategy: Strategy;
  /** For `pov`: the percentage of the market's volume. */
  readonly rate?: number;
  /** For `bracket`: the order whose fills it closes, and at what prices. */
  readonly exit?: Bracket & { readonly of: string };
}

export interface ParentTerms extends Bracket {
  /** The new total, fills included. */
  readonly quantity?: number;
  readonly price?: Price;
  readonly until?: Time;
  readonly rate?: number;
}

export interface ParentChange extends ParentTerms {
  readonly type: 'parent-change';
  readonly symbol: string;
  readonly id: string;
  readonly change: 'amend' | 'cancel' | 'pause' | 'resume';
  /** Set by the desk, on a change that it turns down. */
  readonly breach?: Reason;
}

/** What a child is for. `take` catches up with a schedule, `finish` ends it, and `seek` takes within Seek's limit. */
export type Role = 'lit' | 'dark' | 'take' | 'finish' | 'seek' | 'odd' | 'close' | 'target' | 'stop' | 'hand';

export type WithdrawCause = 'ahead' | 'room' | 'halt' | 'moved' | 'paused' | 'ended' | 'amended' | 'stopped';
export type WaitCause = 'open' | 'halt' | 'no-quote' | 'limit' | 'no-dark';

export type Decision =
  | {
      readonly what: 'send';
      readonly child: string;
      readonly role: Exclude<Role, 'hand'>;
      readonly quantity: number;
      readonly price: Price | null;
      readonly venue: Destination;
    }
  | { readonly what: 'follow'; readonly child: string; readonly price: Price }
  | { readonly what: 'withdraw'; readonly child: string; readonly quantity: number; readonly cause: WithdrawCause }
  | { readonly what: 'wait'; readonly cause: WaitCause }
  | { readonly what: 'stop'; readonly print: Price }
  | { readonly what: 'give-up'; readonly reason: Reason }
  | { readonly what: 'replan' | 'expire' };

/** An algorithm stores each decision before it acts, so a saved day tells why without running it again. */
export interface ParentNote {
  readonly type: 'parent-note';
  readonly symbol: string;
  readonly id: string;
  readonly decision: Decision;
  readonly filled: number;
  /** What its schedule called for; null if it has none. */
  readonly due: number | null;
}

/** These are inputs of the day, and change nothing in the market. */
export type ParentCommand = NewParent | ParentChange | ParentNote;

/** Why the desk turns down a parent, a slice or a change. */
export type ParentReason =
  | { readonly rule: 'parent.entry'; readonly cause: 'too-late' | 'until'; readonly time: Time }
  | { readonly rule: 'parent.control'; readonly cause: 'not-parent' | 'paused' | 'running' | 'term' }
  | { readonly rule: 'parent.slice'; readonly cause: 'unknown' | 'other-order' | 'paused' | 'grows' }
  | { readonly rule: 'parent.slice'; readonly cause: 'limit'; readonly limit: Price }
  | { readonly rule: 'parent.size'; readonly quantity: number; readonly unsent: number }
  | { readonly rule: 'bracket.exit'; readonly target: Price; readonly stopLoss: Price };

export function isAlgorithm(strategy: Strategy): strategy is Algorithm {
  return strategy !== 'by-hand' && strategy !== 'bracket';
}

const ROLE_RULES: Readonly<Record<Exclude<Role, 'hand'>, RuleId>> = {
  lit: 'algo.rest',
  dark: 'algo.dark',
  take: 'algo.take',
  finish: 'algo.finish',
  odd: 'algo.finish',
  seek: 'algo.seek',
  close: 'algo.close',
  target: 'bracket.exit',
  stop: 'bracket.stop',
};

const WITHDRAW_RULES: Readonly<Record<WithdrawCause, RuleId>> = {
  ahead: 'algo.schedule',
  room: 'parent.size',
  halt: 'algo.wait',
  moved: 'algo.finish',
  paused: 'parent.control',
  ended: 'parent.control',
  amended: 'parent.control',
  stopped: 'bracket.stop',
};

export function ruleOfParent(command: ParentCommand): RuleId {
  if (command.type === 'parent-change') return 'parent.control';
  if (command.type === 'parent') {
    const { breach, strategy } = command;
    if (breach) return breach.rule;
    if (strategy === 'by-hand') return 'parent.entry';
    return strategy === 'bracket' ? 'bracket.exit' : strategy === 'seek' ? 'algo.seek' : 'algo.schedule';
  }
  const { decision } = command;
  switch (decision.what) {
    case 'send':
      return ROLE_RULES[decision.role];
    case 'follow':
      return 'algo.rest';
    case 'withdraw':
      return WITHDRAW_RULES[decision.cause];
    case 'wait':
    case 'replan':
    case 'give-up':
      return 'algo.wait';
    case 'stop':
      return 'bracket.stop';
    case 'expire':
      return 'parent.entry';
  }
}

/** The routed order that has a parent's terms, for whatever shows or reports both alike. */
export function orderLike(parent: NewParent): NewOrder {
  const { id, symbol, side, quantity, price, broker, account, accountName, trader, instructions, bracket } = parent;
  const terms = { id, symbol, side, quantity, price, broker, account, accountName, trader, instructions, bracket };
  return { ...terms, type: 'order', kind: 'regular', venue: 'smart' };
}
