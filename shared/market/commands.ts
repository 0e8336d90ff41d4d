import type { BookSide, DarkOffset, NewCross, NewOrder } from './orders.ts';
import type { ParentCommand } from './parents.ts';
import type { Price } from './price.ts';
import type { Reason } from './reasons.ts';
import type { Time } from './time.ts';
import type { Venue } from './venues.ts';

export interface Amend {
  readonly type: 'amend';
  readonly symbol: string;
  readonly id: string;
  /** The new total, fills included. */
  readonly quantity?: number;
  readonly price?: Price;
  readonly offset?: DarkOffset;
  readonly stop?: Price;
  /** Cancels the order, in place of a refusal, if `quantity` has been filled by the time that this arrives. */
  readonly ifFilled?: 'cancel';
  /** Set by the host when it breaks a hard limit of its account, or its parent's terms. The market then only says so. */
  readonly breach?: Reason;
}

export interface Cancel {
  readonly type: 'cancel';
  readonly symbol: string;
  readonly id: string;
}

export interface Halt {
  readonly type: 'halt' | 'resume';
  readonly symbol: string;
  /** `all` is a regulatory halt of the symbol. */
  readonly venue: Venue | 'all';
}

interface ForceOpen {
  readonly type: 'force-open';
  readonly symbol: string;
}

export type SignalMode = 'on' | 'off' | 'auto';

interface ForceSignal {
  readonly type: 'signal';
  readonly symbol: string;
  readonly side: BookSide;
  readonly mode: SignalMode;
}

/** Makes a broker the symbol's odd-lot dealer on Alpha. */
interface AppointDealer {
  readonly type: 'appoint';
  readonly symbol: string;
  readonly broker: number;
}

/** Bans a trader, or with no trader the whole member, from Alpha's odd lots in every symbol. */
interface BanFromOddLots {
  readonly type: 'bar' | 'unbar';
  readonly broker: number;
  readonly trader: string | null;
}

export type OperatorCommand = Halt | ForceOpen | ForceSignal | AppointDealer | BanFromOddLots;
export type Command = NewOrder | NewCross | Amend | Cancel | OperatorCommand | ParentCommand;

const OUTSIDE_SENDERS = ['screen', 'fix', 'scenario'] as const;
export type OutsideSender = (typeof OUTSIDE_SENDERS)[number];

/** A command with the time at which it was sent. */
export interface Input {
  readonly time: Time;
  readonly command: Command;
  /** One of `OUTSIDE_SENDERS`, or an agent's name. A saved day has it from format 2 on. */
  readonly sender?: string;
}

/** Whether it is not known to be an agent's. */
export function isFromOutside({ sender }: Input): boolean {
  return sender === undefined || OUTSIDE_SENDERS.some((each) => each === sender);
}

/** What stopped a command before the market, if anything did. */
export function breachIn(command: Command): Reason | undefined {
  return 'breach' in command ? command.breach : undefined;
}

/** Null for a command that concerns every symbol. */
export function symbolOf(command: Command): string | null {
  return 'symbol' in command ? command.symbol : null;
}

export function isParentCommand(command: Command): command is ParentCommand {
  return command.type === 'parent' || command.type === 'parent-change' || command.type === 'parent-note';
}
