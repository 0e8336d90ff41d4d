import type { OrderRequest } from '../../shared/market/orders.ts';
import { isOnTick, tickSize, type Price } from '../../shared/market/price.ts';
import { profilesWith, SWITCHES, type Switch } from '../../shared/market/profiles.ts';
import type { Reason } from '../../shared/market/reasons.ts';
import { defaultOffset } from '../../shared/market/settings.ts';
import { oddLotsOn, POST_VENUES, VENUE_INFO } from '../../shared/market/venues.ts';
import { crossFault } from './auctions/crosses.ts';
import type { Floor } from './floor.ts';
import { unsupportedIn } from './unsupported.ts';
import type { Venues } from './venues/index.ts';
import { LitBookVenue } from './venues/lit-book-venue.ts';

/** The first rule that rejects a request, in the order of `order.checks`. The caller knows its hours. */
export function entryFault(
  floor: Floor,
  venues: Venues,
  request: OrderRequest,
  hoursFault: Reason | null,
): Reason | null {
  // The router tells of a post venue's `extended.price` along with its hours, but that rule comes last.
  const late = hoursFault?.rule === 'extended.price' ? hoursFault : null;
  const early =
    profileFault(floor, request) ??
    (late ? null : hoursFault) ??
    untilFault(floor, venues, request) ??
    tickFault('price', request.price) ??
    tickFault('stop', request.instructions.stop ?? null);
  if (early) return early;
  const unsupported = unsupportedIn(floor, venues, request);
  if (unsupported) return { rule: 'order.unsupported', ...unsupported };
  const word = request.instructions.notSimulated;
  if (word) return { rule: 'order.not-simulated', word };
  return lotFault(floor, request) ?? intraSpreadFault(floor, request) ?? late ?? extendedFault(floor, venues, request);
}

/** What rejects a request only once it is at the book, because it depends on the quotes. */
export function bookFault(floor: Floor, venues: Venues, request: OrderRequest): Reason | null {
  if (request.type === 'cross') return request.price === null ? null : crossFault(floor, request, request.price);
  if (!request.instructions.postOnly || request.venue === 'smart' || request.instructions.stop !== undefined)
    return null;
  const venue = venues[request.venue];
  return venue instanceof LitBookVenue ? venue.postOnlyFault(request) : null;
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
function missingSwitch({ switches, setup }: Floor, { kind, venue, instructions }: OrderRequest): Switch | null {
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

function profileFault(floor: Floor, request: OrderRequest): Reason | null {
  const needs = missingSwitch(floor, request);
  return needs && { rule: 'profile.off', needs, profile: floor.setup.rules.profile, profiles: profilesWith(needs) };
}

function untilFault(floor: Floor, venues: Venues, { venue, instructions: { until } }: OrderRequest): Reason | null {
  if (until === undefined || until > floor.now || venue === 'smart') return null;
  return { rule: 'session.hours', venue, phase: venues[venue].phase, what: 'until', hours: null, until };
}

function tickFault(field: 'price' | 'stop', price: Price | null): Reason | null {
  return price === null || isOnTick(price) ? null : { rule: 'price.tick', field, price, tick: tickSize(price) };
}

function lotFault(floor: Floor, { quantity, venue, kind, broker, trader }: OrderRequest): Reason | null {
  const { boardLot, switches, dealer } = floor;
  if (quantity % boardLot === 0) return null;
  if (venue === 'smart' || oddLotsOn(venue) === 'dealer') {
    if (dealer === null)
      return venue === 'smart' && switches['omega-2013'] ? null : { rule: 'olob.no-dealer', quantity, boardLot };
    const bar = floor.bars.find((each) => each.broker === broker && (each.trader === null || each.trader === trader));
    return bar ? { rule: 'surveillance.odd-lot', ...bar } : null;
  }
  return oddLotsOn(venue) === 'book' && switches['omega-2013'] && kind !== 'olbo'
    ? null
    : { rule: 'lot.board-only', quantity, boardLot };
}

function intraSpreadFault(floor: Floor, { kind, account, instructions }: OrderRequest): Reason | null {
  if (kind === 'sdl') return account === 'retail' ? null : { rule: 'sdl.retail-only' };
  if (kind !== 'dark') return null;
  const { offset = defaultOffset(floor.setup.settings), comp = 'sdl' } = instructions;
  return comp !== 'sdl' && offset !== 50 ? { rule: 'dark.comp' } : null;
}

export function extendedFault({ closingPrice }: Floor, venues: Venues, request: OrderRequest): Reason | null {
  if (closingPrice === null || request.venue === 'smart' || venues[request.venue].phase !== 'extended') return null;
  const plainLimit = request.type === 'order' && request.instructions.stop === undefined;
  return plainLimit && request.price === closingPrice ? null : { rule: 'extended.price', closingPrice };
}
