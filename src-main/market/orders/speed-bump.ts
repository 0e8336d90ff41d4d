import type { Amend, Cancel } from '../../../shared/market/commands.ts';
import type { Delayed } from '../../../shared/market/events.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Delay } from '../../../shared/market/venue-table.ts';
import type { SymbolState } from '../symbol-state.ts';
import type { Order, Part } from './order.ts';
import type { TradingVenue } from '../venues/trading-venue.ts';

/** `delay.exempt`. The size at entry decides for the order's whole life. */
function isExempt(state: SymbolState, request: OrderRequest): boolean {
  const minimum = state.spec.delayExemptSize ?? state.setup.settings['delay-exempt-size'];
  return request.instructions.postOnly === true && request.quantity > minimum;
}

export function isDelayed(state: SymbolState, venue: TradingVenue, request: OrderRequest): boolean {
  return venue.traits.delay !== null && !isExempt(state, request);
}

/** FNV-1a with a final mix, as an unsigned 32-bit number. Saved days replay their delays from it, so it must never change. */
function hashOf(text: string, seed: number): number {
  let hash = seed ^ 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

function delayOf({ name, traits }: TradingVenue): Delay {
  if (!traits.delay) throw new Error(`${name} has no speed bump`);
  return traits.delay;
}

function delayMs(state: SymbolState, venue: TradingVenue, order: Order, request: Delayed['request']): number {
  const { settings, seed } = state.setup;
  const delay = delayOf(venue);
  const least = delay.least(settings);
  const range = delay.most(settings) - least;
  // A hash and not a generator, so that the delay does not depend on who else is trading: an exported case repeats it.
  return range === 0 ? least : least + (hashOf(`${order.id} ${request} ${state.now}`, seed) % (range + 1));
}

function send(
  state: SymbolState,
  venue: TradingVenue,
  order: Order,
  request: Delayed['request'],
  takesMs = delayMs(state, venue, order, request),
): Time {
  const arrives = Math.max(order.lastArrival, state.now + takesMs);
  order.lastArrival = arrives;
  const { rule } = delayOf(venue);
  state.emit({
    type: 'delayed',
    time: state.now,
    symbol: state.symbol,
    rule,
    id: order.id,
    request,
    venue: venue.name,
    arrives,
  });
  return arrives;
}

export function delayPart(state: SymbolState, venue: TradingVenue, part: Part, visit = false): void {
  part.place = 'transit';
  part.arrives = send(state, venue, part.order, 'order');
  state.schedule(part.arrives, { kind: 'arrival', id: part.order.id, lot: part.lot, ...(visit && { visit }) });
}

export function delayRequest(state: SymbolState, venue: TradingVenue, order: Order, command: Amend | Cancel): void {
  state.schedule(send(state, venue, order, command.type), { kind: 'request', command });
}

/** Holds a request that meets no speed bump until the one before it has arrived. */
export function followEarlierRequest(
  state: SymbolState,
  venue: TradingVenue,
  order: Order,
  command: Amend | Cancel,
): void {
  state.schedule(send(state, venue, order, command.type, 0), { kind: 'request', command });
}

export function announceArrival(state: SymbolState, venue: TradingVenue, order: Order): void {
  const rule = isExempt(state, order.request) ? 'delay.exempt' : delayOf(venue).rule;
  state.emit({
    type: 'arrived',
    time: state.now,
    symbol: state.symbol,
    rule,
    id: order.id,
    venue: venue.name,
    nbbo: state.quote.nbbo,
  });
}
