import type { NewOrder } from '../../shared/market/orders.ts';
import type { MarketSetup } from '../../shared/market/setup.ts';
import type { Time } from '../../shared/market/time.ts';
import { BELL, traitsOf } from '../../shared/market/venues.ts';
import type { AgentKind } from './agent.ts';
import { scriptKind } from './script.ts';

export const CARRIED_ORDERS = 'carried';

/** When the venue that it rests on begins to take orders. A routed order rests on the listing market unless told. */
function entryTime({ venue, instructions: { post } }: NewOrder, { rules }: MarketSetup): Time {
  const place = venue === 'smart' ? post : venue;
  return place ? traitsOf(place, rules.switches).hours.from : BELL.preopen;
}

/** `order.gtc`: enters the orders of the day before again, in their order, through the usual checks. */
export function carriedOrdersKind(orders: readonly NewOrder[], setup: MarketSetup): AgentKind {
  const lines = orders.map((order) => ({ time: entryTime(order, setup), command: () => order }));
  return scriptKind(
    CARRIED_ORDERS,
    lines.sort((a, b) => a.time - b.time),
  );
}
