import type { PartStanding, Standing } from '../../../shared/market/standing.ts';
import type { Order, Part } from './order.ts';
import type { SymbolMarket } from '../symbol-market.ts';

function queueAhead({ state, venues }: SymbolMarket, part: Part): Part[] {
  if (part.place === 'held' || part.place === 'olob') return [];
  if (part.place !== 'dark' && part.place !== 'drk' && part.place !== 'midpoint') {
    const ahead: Part[] = [];
    for (let other = part.previous; other; other = other.previous) ahead.push(other);
    const longLife = part.place === 'lit' && venues[part.venue].phase === 'continuous' ? part.level?.longLife : null;
    if (!longLife) return ahead;
    return longLife.has(part) ? ahead.filter((other) => longLife.has(other)) : [...new Set([...ahead, ...longLife])];
  }
  // A dark book has no levels: its queue is whoever stands at the same price just now.
  const venue = venues[part.venue];
  const price = venue.priceOf(part);
  if (price === null) return [];
  return state
    .workingOrders(({ board }) => board?.place === part.place && board.venue === part.venue)
    .map((order) => order.board)
    .filter(
      (other): other is Part =>
        other?.place === part.place &&
        other.order.side === part.order.side &&
        other.stamp < part.stamp &&
        venue.priceOf(other) === price,
    );
}

function partStanding(market: SymbolMarket, part: Part, queue: boolean): PartStanding {
  const { venue, place, lot, left, shown, arrives, stamp } = part;
  if (place === 'incoming') throw new Error(`order ${part.order.id} is still being entered`);
  const ahead = queue ? queueAhead(market, part) : [];
  const booked = place === 'attached' ? (part.order.board ?? part) : part;
  return {
    venue,
    place,
    lot,
    quantity: left,
    shown,
    arrives,
    stamp,
    price: place === 'transit' ? part.price : market.venues[venue].priceOf(booked),
    ordersAhead: ahead.length,
    sharesAhead: ahead.reduce((sum, other) => sum + (shown > 0 ? other.shown : other.left), 0),
  };
}

/** Counting the queue ahead takes time in proportion to it, so it is done only when asked for. */
export function standingOf(market: SymbolMarket, order: Order, queue: boolean): Standing {
  const { request, entered, quantity, limit, offset, filled, left } = order;
  const parts = order.parts.map((part) => partStanding(market, part, queue));
  const status = parts.some(({ place }) => place === 'transit')
    ? 'pending'
    : parts.some(({ place }) => place === 'held' || place === 'overnight')
      ? 'held'
      : 'open';
  const stop = order.activated ? null : order.stop;
  return { request, status, entered, quantity, limit, offset, filled, left, parts, ...(stop && { stop }) };
}
