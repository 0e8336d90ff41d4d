import { createAction, type UnknownAction } from '@reduxjs/toolkit';
import type { MemberOrder } from '../../../shared/accounts/member.ts';
import { Exact } from '../../../shared/accounts/money.ts';
import { orderLike } from '../../../shared/market/parents.ts';
import type { ParentFigures } from '../../../shared/parents/benchmarks.ts';
import { parentsTopic } from '../../../shared/protocol/parents.ts';
import { subscribe } from '../../app/connection.ts';
import { notify } from '../../app/notices.ts';
import { addSlice, store } from '../../app/store.ts';

/** By id, in order of entry. */
export type Parents = ReadonlyMap<string, ParentFigures>;

const arrived = createAction<Parents>('parents/arrived');

export const selectParents = addSlice<Parents>({
  reducerPath: 'parents',
  reducer: (parents: Parents = new Map(), action: UnknownAction) => (arrived.match(action) ? action.payload : parents),
});

export function followParents(): void {
  subscribe(
    parentsTopic,
    {},
    ({ reset, parents }) => {
      const all = new Map(reset ? [] : selectParents(store.getState()));
      for (const parent of parents) all.set(parent.request.id, parent);
      store.dispatch(arrived(all));
    },
    (failure) => notify(failure.text, 'error'),
  );
}

const orders = new WeakMap<ParentFigures, MemberOrder>();

/** A parent in the shape of an order, for whatever lists both. It holds no position: its children do. */
export function asOrder(parent: ParentFigures): MemberOrder {
  const { request, status, entered, updated, quantity, filled, left, price, until, average } = parent;
  const order = orders.get(parent) ?? {
    request: { ...orderLike(request), instructions: { ...request.instructions, until: until ?? undefined } },
    status,
    entered,
    updated,
    quantity,
    filled,
    left,
    price: price ?? parent.target,
    ...(parent.stopLoss !== null && { stop: parent.stopLoss }),
    rule: request.breach?.rule ?? (status === 'expired' ? 'parent.entry' : null),
    number: 0,
    value: new Exact(average ?? 0).times(filled).toFixed(),
    reason: request.breach ?? null,
    split: null,
    routes: [],
  };
  orders.set(parent, order);
  return order;
}
