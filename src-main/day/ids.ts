import type { Day } from '../../shared/market/day.ts';
import type { Party } from '../../shared/market/events.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { isCrowdId } from '../agents/crowd/order-ids.ts';
import type { DayStore } from '../store/day-store.ts';
import type { MemberEvent } from '../store/member-rows.ts';

/** The crowd's ids are known by their form, so its million orders need no table. */
export function belongsToCrowd(day: Day, id: string): boolean {
  return day.kind !== null && isCrowdId(id);
}

export function refuseCrowdId(day: Day, id: string): void {
  if (!belongsToCrowd(day, id)) return;
  throw new InputError(
    `the id ${id} is kept for the crowd’s orders`,
    `l’identifiant ${id} est réservé aux ordres de la foule`,
  );
}

export function isOwnOrder(store: DayStore, id: string): boolean {
  return !belongsToCrowd(store.day, id) && store.isOwn(id);
}

/** Whether one side of a committed trade is the member's. */
export function isOwnParty(store: DayStore, { id, broker }: Party): boolean {
  return id === null ? broker === store.day.member : isOwnOrder(store, id);
}

/** A trade between two of the member's orders is stored for each. This is the seller's copy. */
export function repeatsTrade(store: DayStore, { event, orderId }: MemberEvent): boolean {
  return event.type === 'trade' && orderId !== event.buyer.id && isOwnParty(store, event.buyer);
}
