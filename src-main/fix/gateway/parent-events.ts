import type { MarketEvent, ParentEvent, Trade } from '../../../shared/market/events.ts';
import { isWorking } from '../../../shared/market/orders.ts';
import { orderLike } from '../../../shared/market/parents.ts';
import type { Time } from '../../../shared/market/time.ts';
import { unsentShares, type Parent } from '../../../shared/parents/parent.ts';
import { STATE } from '../codec/tags.ts';
import type { FixOrder } from './fix-order.ts';
import type { Trading } from './trading.ts';

/** What one batch of events did to a client's parent. */
interface ParentChanges {
  readonly trades: Trade[];
  change: 'amend' | 'cancel' | null;
}

function changeIn({ command }: ParentEvent): ParentChanges['change'] {
  return command.type === 'parent-change' && (command.change === 'amend' || command.change === 'cancel')
    ? command.change
    : null;
}

/**
 * A client knows its parent as one order. These are the events that such an order would have had: its children's fills
 * as its own, and a cancel or a replace as pending until the children that it concerns have come back.
 */
export function asOrderEvents(
  events: readonly MarketEvent[],
  trading: Trading,
  orderOf: (id: string) => FixOrder | undefined,
): MarketEvent[] {
  const { parents, ledger, market } = trading;
  if (parents.size === 0) return [];
  const touched = new Map<string, ParentChanges>();
  function touch(id: string | undefined): ParentChanges | undefined {
    const order = id === undefined ? undefined : orderOf(id);
    if (!order) return undefined;
    if (parents.get(order.id) && !touched.has(order.id)) touched.set(order.id, { trades: [], change: null });
    touch(order.bracket);
    return touched.get(order.id);
  }
  for (const event of events) {
    if (event.type === 'trade') {
      for (const role of ['buyer', 'seller'] as const) {
        const { id } = event[role];
        if (id === null) continue;
        touch(id);
        touch(ledger.parentOf(id))?.trades.push(event);
      }
    } else if (event.type === 'parent') {
      // A bracket is stored before its order, and reported after it.
      const changes = event.command.type === 'parent' && event.command.exit ? undefined : touch(event.id);
      if (changes) changes.change ??= changeIn(event);
    } else if ('id' in event && event.id !== null) {
      touch(event.id);
      touch(ledger.parentOf(event.id));
    }
  }
  return [...touched].flatMap(([id, changes]) => {
    const [order, parent] = [orderOf(id), parents.get(id)];
    return order && parent ? eventsOf(order, parent, changes, market.time, market.view(parent.request.symbol)) : [];
  });
}

function eventsOf(
  order: FixOrder,
  parent: Parent,
  { trades, change }: ParentChanges,
  time: Time,
  { nbbo, spec }: ReturnType<Trading['market']['view']>,
): MarketEvent[] {
  const { id, symbol, breach, side, exit } = parent.request;
  const { status, filled, wanted, price } = parent;
  const of = { id, symbol, time, rule: 'parent.control' } as const;
  const request = orderLike(parent.request);
  if (breach) return [{ ...of, type: 'rejected', rule: breach.rule, request, reason: breach }];
  const events: MarketEvent[] = order.status === STATE.PendingNew ? [{ ...of, type: 'accepted', request, nbbo }] : [];
  // A bracket covers as much as its order could fill, and that order may have grown.
  if (exit) order.quantity = Math.max(order.quantity, wanted);
  const total = exit ? order.quantity : wanted;
  const role = side === 'buy' ? 'buyer' : 'seller';
  const other = role === 'buyer' ? 'seller' : 'buyer';
  // Whether it is finished is told below. The other side has had its own report.
  for (const trade of trades)
    events.push({ ...trade, [role]: { ...trade[role], id, left: 1 }, [other]: { ...trade[other], id: null } });

  const working = isWorking(status);
  const fits = unsentShares(parent) >= 0;
  if (working && change && !(change === 'amend' && fits)) {
    events.push({ ...of, type: 'delayed', request: change, venue: spec.listing, arrives: time });
    return events;
  }
  // A replace down to what is filled went to the desk as a cancel.
  const pending = order.asked
    .filter(({ arrives }) => arrives !== null)
    .map(({ type, quantity = Infinity }) => (quantity <= order.filled ? 'cancel' : type));
  const asked = change ? [...pending, change] : pending;
  const amendments = asked.filter((type) => type === 'amend');
  if (working) {
    const amended = { quantity: total, price, offset: null, left: total - filled, kept: [] };
    return fits ? [...events, ...amendments.map(() => ({ ...of, ...amended, type: 'amended' as const }))] : events;
  }
  const ended = { ...of, quantity: order.quantity - filled, left: 0, facts: null };
  if (filled < order.quantity) {
    const [type, rule] =
      status === 'expired' ? (['expired', 'parent.entry'] as const) : (['cancelled', 'order.cancel'] as const);
    events.push({ ...ended, type, rule });
  }
  // Whatever that has not answered came too late.
  for (const type of asked)
    events.push({ ...of, type: 'refused', rule: 'order.done', request: type, reason: { rule: 'order.done' } });
  return events;
}
