import type { OrderRequest } from '../../../shared/market/orders.ts';
import { isOnTick, tickSize, type Price } from '../../../shared/market/price.ts';
import { profilesWith, SWITCHES, type Switch } from '../../../shared/market/profiles.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import { defaultOffset } from '../../../shared/market/settings.ts';
import { oddLotsOn, POST_VENUES, VENUE_INFO } from '../../../shared/market/venues.ts';
import { crossRejection } from '../auctions/crosses.ts';
import type { SymbolState } from '../symbol-state.ts';
import { unsupportedIn } from './unsupported.ts';
import type { Venues } from '../venues/index.ts';
import { LitBookVenue } from '../venues/lit-book-venue.ts';

/** The first rule that rejects a request, in the order of `order.checks`. The caller knows its hours. */
export function entryRejection(
  state: SymbolState,
  venues: Venues,
  request: OrderRequest,
  hoursRejection: Reason | null,
): Reason | null {
  // The router tells of a post venue's `extended.price` along with its hours, but that rule comes last.
  const late = hoursRejection?.rule === 'extended.price' ? hoursRejection : null;
  const early =
    profileRejection(state, request) ??
    (late ? null : hoursRejection) ??
    untilRejection(state, venues, request) ??
    tickRejection('price', request.price) ??
    tickRejection('stop', request.instructions.stop ?? null);
  if (early) return early;
  const unsupported = unsupportedIn(state, venues, request);
  if (unsupported) return { rule: 'order.unsupported', ...unsupported };
  const word = request.instructions.notSimulated;
  if (word) return { rule: 'order.not-simulated', word };
  return (
    lotRejection(state, request) ??
    intraSpreadRejection(state, request) ??
    late ??
    extendedRejection(state, venues, request) ??
    markerRejection(request)
  );
}

function markerRejection(request: OrderRequest): Reason | null {
  return request.instructions.sme && request.type === 'order' && request.side === 'short'
    ? { rule: 'order.markers' }
    : null;
}

/** What rejects a request only once it is at the book, because it depends on the quotes. */
export function bookRejection(state: SymbolState, venues: Venues, request: OrderRequest): Reason | null {
  if (request.type === 'cross') return request.price === null ? null : crossRejection(state, request, request.price);
  if (!request.instructions.postOnly || request.venue === 'smart' || request.instructions.stop !== undefined)
    return null;
  const venue = venues[request.venue];
  return venue instanceof LitBookVenue ? venue.postOnlyRejection(request) : null;
}

/** The switch that brings each special kind of order. */
const KIND_NEEDS: Readonly<Record<Exclude<OrderRequest['kind'], 'regular'>, Switch>> = {
  dark: 'intraspread',
  sdl: 'intraspread',
  olbo: 'omega-2013',
  'x-cop': 'omega-2013',
  'x-moc': 'omega-2013',
  'smart-limit': 'smart-books',
  'smart-peg': 'smart-books',
  'mid-peg': 'smart-books',
  'primary-peg': 'smart-books',
};

/** Of the switches that a request needs and that are off, the first in the table of profiles. */
function missingSwitch({ switches, setup }: SymbolState, { kind, venue, instructions }: OrderRequest): Switch | null {
  const rests = venue === 'smart' ? POST_VENUES.find((each) => each === instructions.post) : venue;
  const forVenue = rests && VENUE_INFO[rests].needs;
  if (kind === 'regular') return forVenue && !switches[forVenue] ? forVenue : null;
  const needed = [forVenue, KIND_NEEDS[kind]];
  if (kind === 'dark') {
    const { offset = defaultOffset(setup.settings), comp = 'sdl', maq, stm } = instructions;
    if (offset === 10) needed.push('dark-ten-percent');
    if (comp !== 'sdl' || maq !== undefined || stm !== undefined) needed.push('dark-to-dark');
  }
  return SWITCHES.find((name) => !switches[name] && needed.includes(name)) ?? null;
}

function profileRejection(state: SymbolState, request: OrderRequest): Reason | null {
  const needs = missingSwitch(state, request);
  return needs && { rule: 'profile.off', needs, profile: state.setup.rules.profile, profiles: profilesWith(needs) };
}

function untilRejection(
  state: SymbolState,
  venues: Venues,
  { venue, instructions: { until } }: OrderRequest,
): Reason | null {
  if (until === undefined || until > state.now || venue === 'smart') return null;
  return { rule: 'session.hours', venue, phase: venues[venue].phase, what: 'until', hours: null, until };
}

function tickRejection(field: 'price' | 'stop', price: Price | null): Reason | null {
  return price === null || isOnTick(price) ? null : { rule: 'price.tick', field, price, tick: tickSize(price) };
}

function lotRejection(state: SymbolState, { quantity, venue, kind, broker, trader }: OrderRequest): Reason | null {
  const { boardLot, switches, dealer } = state;
  if (quantity % boardLot === 0) return null;
  if (venue === 'smart' || oddLotsOn(venue) === 'dealer') {
    if (dealer === null)
      return venue === 'smart' && switches['omega-2013'] ? null : { rule: 'olob.no-dealer', quantity, boardLot };
    const ban = state.bans.find((each) => each.broker === broker && (each.trader === null || each.trader === trader));
    return ban ? { rule: 'surveillance.odd-lot', ...ban } : null;
  }
  return oddLotsOn(venue) === 'book' && switches['omega-2013'] && kind !== 'olbo'
    ? null
    : { rule: 'lot.board-only', quantity, boardLot };
}

function intraSpreadRejection(state: SymbolState, { kind, account, instructions }: OrderRequest): Reason | null {
  if (kind === 'sdl') return account === 'retail' ? null : { rule: 'sdl.retail-only' };
  if (kind !== 'dark') return null;
  const { offset = defaultOffset(state.setup.settings), comp = 'sdl' } = instructions;
  return comp !== 'sdl' && offset !== 50 ? { rule: 'dark.comp' } : null;
}

export function extendedRejection({ closingPrice }: SymbolState, venues: Venues, request: OrderRequest): Reason | null {
  if (closingPrice === null || request.venue === 'smart' || venues[request.venue].phase !== 'extended') return null;
  const plainLimit = request.type === 'order' && request.instructions.stop === undefined;
  return plainLimit && request.price === closingPrice ? null : { rule: 'extended.price', closingPrice };
}
