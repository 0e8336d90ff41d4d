import { createAction, type UnknownAction } from '@reduxjs/toolkit';
import type { MemberOrder } from '../../../shared/accounts/member.ts';
import type { Refused } from '../../../shared/market/events.ts';
import { blotterTopic } from '../../../shared/protocol/orders.ts';
import { subscribe } from '../../app/connection.ts';
import { notify } from '../../app/notices.ts';
import { addSlice, store, type RootState } from '../../app/store.ts';
import { EMPTY_BLOTTER, type MemberBlotter } from './blotter.ts';
import { asOrder, followParents, selectParents } from './parents.ts';
import { WholeDay } from './whole-day.ts';

const arrived = createAction<MemberBlotter>('blotter/arrived');

// Written without Immer, which would walk every fill to freeze it.
export const selectBlotter = addSlice<MemberBlotter>({
  reducerPath: 'blotter',
  reducer: (blotter: MemberBlotter = EMPTY_BLOTTER, action: UnknownAction) =>
    arrived.match(action) ? action.payload : blotter,
});

export const selectOrders = (state: RootState): readonly MemberOrder[] => selectBlotter(state).orders;

/** Whatever a line can amend or cancel: the orders, then the parents. */
export function ordersAndParents(state: RootState): MemberOrder[] {
  return [...selectOrders(state), ...Array.from(selectParents(state).values(), asOrder)];
}

/** It finds a parent too. */
export function findOrder(state: RootState, id: string): MemberOrder | undefined {
  const parent = selectParents(state).get(id);
  return parent ? asOrder(parent) : selectOrders(state).findLast((order) => order.request.id === id);
}

const day = new WholeDay();

/** The blotter shrinks to the instant shown, but the timeline must still offer what came later. */
export const wholeHistory = (): Pick<MemberBlotter, 'orders' | 'fills'> => day.whole;

/** Keeps the member's orders and fills in the store. */
export function followBlotter(onRefusal: (refusal: Refused) => void): void {
  followParents();
  subscribe(
    blotterTopic,
    { wholeDay: true },
    (update) => {
      day.apply(update);
      if (update.complete) store.dispatch(arrived(day.shown));
      update.refusals.forEach(onRefusal);
    },
    (failure) => notify(failure.text, 'error'),
  );
}
