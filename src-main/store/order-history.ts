import { Blotter } from '../../shared/accounts/blotter.ts';
import type { MemberOrder } from '../../shared/accounts/member.ts';
import { worth } from '../../shared/accounts/money.ts';
import type { MarketEvent } from '../../shared/market/events.ts';

type Extras = Pick<MemberOrder, 'value' | 'reason' | 'split' | 'routes'>;

const NEW: Extras = { value: '0', reason: null, split: null, routes: [] };

function extrasAfter(order: MemberOrder, event: MarketEvent): Partial<Extras> {
  switch (event.type) {
    case 'trade':
      return { value: worth(event.quantity, event.price).plus(order.value).toFixed() };
    case 'rejected':
      return { reason: event.reason };
    case 'split':
      return { split: { board: event.board, odd: event.odd } };
    case 'routed': {
      const { time, venue, lot, quantity, price, rule } = event;
      return { routes: [...order.routes, { time, venue, lot, quantity, price, rule }] };
    }
    default:
      return {};
  }
}

/** An order after one of its own events. Its first event makes it, with this number. */
export function orderAfter(before: MemberOrder | null, event: MarketEvent, number: number): MemberOrder | null {
  const [state = before] = new Blotter(() => true, before ? [before] : []).apply(event);
  if (!state) return null;
  const order = { ...NEW, ...before, ...state, number };
  return { ...order, ...extrasAfter(order, event) };
}
