import type { PassedOver, Precedence } from '../../../shared/market/events.ts';
import type { BookSide, Comp, Instructions } from '../../../shared/market/orders.ts';
import { midpoint, type Price } from '../../../shared/market/price.ts';
import type { HiddenHalf, Search } from '../books/hidden-book.ts';
import type { Bounds, BoundsTest } from '../books/stamp-tree.ts';
import { isSelfTrade, type OrderTerms, type Part } from '../orders/order.ts';
import { betters, reaches, type Spread } from '../sides.ts';
import type { DarkPrice } from './dark-price.ts';

/** A resting Dark order at the price at which it would trade now. */
export interface Offer {
  readonly part: Part;
  readonly pricing: DarkPrice;
}

/** What these rules read of a `Part`. An explanation builds one from events, and asks the same functions. */
export interface DarkPart {
  readonly order: OrderTerms & { readonly id: string };
  readonly left: number;
}

export function compOf({ comp = 'sdl' }: Instructions): Comp {
  return comp;
}

/** `dark.comp`: the COMP values that trade with an SDL order, and with a Dark order. */
export const COMPS_TAKING: Readonly<Record<'sdl' | 'dark', readonly Comp[]>> = {
  sdl: ['sdl', 'both'],
  dark: ['dark', 'both'],
};

export function takes(instructions: Instructions, kind: 'sdl' | 'dark'): boolean {
  return COMPS_TAKING[kind].includes(compOf(instructions));
}

/** `dark.midpoint` */
export function allowsMidpoint(side: BookSide, cap: Price | null, { bid, ask }: Spread): boolean {
  return reaches(side, cap, midpoint(bid, ask));
}

/** `dark.maq`: the fewest shares that another Dark order must bring; zero with no minimum. */
export function minimumOf({ order, left }: DarkPart): number {
  return Math.min(order.instructions.maq ?? 0, left);
}

/** `dark.self-trade` and `dark.maq`, between two Dark orders. */
export function obstacleBetween(a: DarkPart, b: DarkPart): Pick<PassedOver, 'rule' | 'maq'> | null {
  if (isSelfTrade(a.order, b.order)) return { rule: 'dark.self-trade', maq: null };
  const offered = Math.min(a.left, b.left);
  for (const part of [a, b]) {
    const minimum = minimumOf(part);
    if (offered < minimum) return { rule: 'dark.maq', maq: { of: part.order.id, minimum, offered } };
  }
  return null;
}

/** Whether `obstacleBetween` could find one between this order and any within these bounds. */
export function mayMeetObstacle(incoming: DarkPart, others: Readonly<Bounds>): boolean {
  if (others.hasSelfTradeKey && incoming.order.instructions.stm !== undefined) return true;
  return others.leastShares < minimumOf(incoming) || Math.min(others.largestMinimum, others.mostShares) > incoming.left;
}

/** A jitney order has no broker preference, but an anonymous one has. */
export function hasDarkPreference({ jitney }: Instructions): boolean {
  return jitney === undefined;
}

/** `dark.priority` at one price: the preference that puts `a` before `b` wherever they stand in the queue, if any. */
export function preferenceOver(incoming: DarkPart, a: DarkPart, b: DarkPart): 'broker' | 'smart-size' | null {
  const { broker, instructions } = incoming.order;
  const isOwn = ({ order }: DarkPart): boolean =>
    order.broker === broker && hasDarkPreference(order.instructions) && hasDarkPreference(instructions);
  if (isOwn(a) !== isOwn(b)) return isOwn(a) ? 'broker' : null;
  return a.left >= incoming.left && b.left < incoming.left ? 'smart-size' : null;
}

/** Of a book's orders at one price, those that `choose` could take or name: the first with each mix of preferences. */
export function contendersIn(half: HiddenHalf, price: Price, incoming: Part, { within, wanted }: Search): Part[] {
  const large: BoundsTest = (bounds) => bounds.mostShares >= incoming.left && (within?.(bounds) ?? true);
  const contenders: Part[] = [];
  for (const broker of [undefined, incoming.order.broker]) {
    const first = half.first(price, { broker, within, wanted });
    if (!first) break;
    const firstLarge = first.left < incoming.left && half.first(price, { broker, within: large, wanted });
    contenders.push(first);
    if (firstLarge) contenders.push(firstLarge);
  }
  return contenders;
}

export interface Choice {
  readonly offer: Offer;
  readonly precedence: Precedence;
}

/** `dark.priority`: price, then the preferences, then the queue. */
export function choose(incoming: Part, offers: readonly Offer[]): Choice | null {
  const [first] = offers;
  if (!first) return null;
  const { side } = first.part.order;
  let [chosen, head] = [first, first];
  for (const offer of offers) {
    const { part, pricing } = offer;
    if (betters(side, pricing.price, head.pricing.price)) chosen = head = offer;
    if (pricing.price !== head.pricing.price) continue;
    if (part.stamp < head.part.stamp) head = offer;
    const earlier = part.stamp < chosen.part.stamp && !preferenceOver(incoming, chosen.part, part);
    if (earlier || preferenceOver(incoming, part, chosen.part)) chosen = offer;
  }
  return { offer: chosen, precedence: preferenceOver(incoming, chosen.part, head.part) ?? 'round-robin' };
}
