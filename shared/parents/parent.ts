import type { ParentEvent } from '../market/events.ts';
import { isWorking, MARKERS, type Instructions, type OrderStatus } from '../market/orders.ts';
import { isAlgorithm, type NewParent, type Role, type WaitCause } from '../market/parents.ts';
import { midpoint, type Price } from '../market/price.ts';
import type { Reason } from '../market/reasons.ts';
import type { Time } from '../market/time.ts';
import { BELL, type Destination } from '../market/venues.ts';

/** After so many in a row, an algorithm pauses itself. */
export const MOST_REJECTIONS = 3;

/** A working child. */
export interface Child {
  readonly id: string;
  readonly role: Role;
  readonly venue: Destination;
  price: Price | null;
  filled: number;
  /** The most that it can still trade. */
  left: number;
  /** When its latest amendment or cancel leaves a speed bump. */
  busyUntil: Time;
  cancelling: boolean;
  /** Its venue has refused to cancel it, as the closing auction does in its last minutes. */
  stuck: boolean;
}

/** A parent order as the day's events leave it. It is plain JSON, and only the `ParentBook` changes it. */
export interface Parent {
  readonly request: NewParent;
  readonly entered: Time;
  readonly arrival: Price;
  readonly closingAuction: Time;
  readonly closeEntry: Time;
  readonly boardLot: number;
  /** `held` while it is paused, and for a bracket with nothing to close yet. */
  status: OrderStatus;
  updated: Time;
  /** The total last asked for. For a bracket, what its order has filled. */
  wanted: number;
  price: Price | null;
  until: Time | null;
  rate: number | null;
  target: Price | null;
  stopLoss: Price | null;
  filled: number;
  /** Its fills' shares times their prices. */
  value: number;
  children: Child[];
  /** How many children it has had. */
  sent: number;
  paused: boolean;
  /** How it will end once no child is working. */
  ending: 'cancelled' | 'expired' | null;
  /** Where its schedule starts, and what others have traded since then for POV to follow. */
  anchor: { readonly time: Time; readonly filled: number; followed: number };
  /** Every print of its interval, its own too. */
  volume: number;
  turnover: number;
  /** The child that its algorithm is about to send. */
  announced: { readonly child: string; readonly role: Role } | null;
  waiting: WaitCause | null;
  /** Of its algorithm's children, in a row. */
  rejections: number;
  rejectedFor: Reason | null;
  /** Its account's limit on one order's size, once a rejection has told of it. */
  largest: number | null;
  /** For a bracket: whether its order can still fill, the print that reached its stop, and whether it has acted on it. */
  entryWorking: boolean;
  trigger: Price | null;
  stopped: boolean;
}

/** The midpoint, or the last sale if there is none. */
export function arrivalOf({ nbbo: { bid, ask }, last }: ParentEvent): Price {
  return bid !== null && ask !== null ? midpoint(bid, ask) : last;
}

export function workingShares({ children }: Parent): number {
  return children.reduce((sum, { left }) => sum + left, 0);
}

/** What can still be sent. It is negative while children that an amendment cut are on their way out. */
export function unsentShares(parent: Parent): number {
  return parent.wanted - parent.filled - workingShares(parent);
}

/** A smaller total takes effect only as the children beyond it come back. */
export function quantityOf(parent: Parent): number {
  return parent.wanted - Math.min(0, unsentShares(parent));
}

export function joinsClosingAuction({ request, until, anchor, closingAuction, closeEntry }: Parent): boolean {
  return request.strategy === 'vwap' && anchor.time < closeEntry && (until === null || until >= closingAuction);
}

/** When it expires. */
export function endOf(parent: Parent): Time {
  if (joinsClosingAuction(parent)) return parent.closingAuction;
  return Math.min(parent.until ?? Infinity, lastTimeFor(parent.request));
}

/** A trader can still work an order in the closing auction and the extended session. */
export function lastTimeFor({ strategy }: NewParent): Time {
  return isAlgorithm(strategy) || strategy === 'bracket' ? BELL.close : BELL.end;
}

/** One that filled early is still measured against its whole time, or sending it at once would always match VWAP. */
export function isInInterval(parent: Parent, time: Time): boolean {
  return isWorking(parent.status) || (parent.status === 'filled' && parent.until !== null && time <= endOf(parent));
}

const IDENTITY: readonly string[] = ['anonymous', 'stm', 'stmMode', 'jitney', ...MARKERS];

/** The instructions that say whose an order is, which its children and its bracket carry too. */
export function identityOf({ instructions }: { readonly instructions: Instructions }): Instructions {
  return Object.fromEntries(Object.entries(instructions).filter(([name]) => IDENTITY.includes(name)));
}
