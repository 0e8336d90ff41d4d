import type { Instructions, NewOrder, OrderRequest } from '../../shared/market/orders.ts';
import type { PartStanding, Standing } from '../../shared/market/standing.ts';
import { isHidden } from '../explain/resting-order.ts';

/** A part of another's order, written as an order that goes straight to the same place. */
export interface StandIn {
  readonly part: PartStanding;
  readonly request: OrderRequest;
}

function wordsFor({ request, offset }: Standing, part: PartStanding, directed: boolean): Instructions {
  const { anonymous, stm, stmMode, jitney, attributed, longLife, duration, comp, maq } = request.instructions;
  const identity = { anonymous, stm, stmMode, jitney, attributed };
  if (part.place === 'dark') return { ...identity, offset: offset ?? undefined, comp, maq };
  if (part.place === 'moc') return { ...identity, duration };
  if (part.place !== 'lit' && part.place !== 'extended') return identity;
  return {
    ...identity,
    longLife,
    show: part.shown < part.quantity ? part.shown : undefined,
    duration: duration === 'moo' || duration === 'loo' ? duration : undefined,
    opr: directed ? 'dao' : undefined,
  };
}

/** `directed` lets them lock or cross another venue, as the real orders may have come to do. */
export function standInsFor(standing: Standing, directed: boolean): StandIn[] {
  const { request, limit, parts } = standing;
  const attached = parts.find((part) => part.place === 'attached')?.quantity ?? 0;
  return parts.flatMap((part): StandIn[] => {
    if (part.place === 'attached' || part.place === 'transit' || part.place === 'overnight') return [];
    if (request.type === 'cross' || part.place === 'held')
      return [{ part, request: { ...request, quantity: part.quantity, price: limit } }];
    const hidden = isHidden(part);
    const order: NewOrder = {
      type: 'order',
      id: request.id,
      symbol: request.symbol,
      kind: hidden ? request.kind : 'regular',
      // A short sale would be pegged afresh.
      side: request.side === 'short' ? 'sell' : request.side,
      quantity: part.quantity + attached,
      price: hidden ? limit : part.price,
      venue: part.venue,
      broker: request.broker,
      account: 'client',
      instructions: wordsFor(standing, part, directed),
    };
    return [{ part, request: order }];
  });
}

/**
 * No order can be entered with its display partly used. A routed order takes one display at a time, and for it
 * the rest of this display and a fresh iceberg at the back of the queue trade just as the one order did.
 */
export function splitDisplay(standing: Standing, { part, request }: StandIn): StandIn[] {
  const { show } = standing.request.instructions;
  if (show === undefined || part.shown >= show || part.shown === part.quantity || part.shown === 0)
    return [{ part, request }];
  return [
    { part, request: { ...request, quantity: part.shown, instructions: { ...request.instructions, show: undefined } } },
    {
      part: { ...part, stamp: Number.MAX_SAFE_INTEGER / 2 + part.stamp },
      request: { ...request, quantity: request.quantity - part.shown, instructions: { ...request.instructions, show } },
    },
  ];
}
