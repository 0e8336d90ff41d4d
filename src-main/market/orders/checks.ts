import type { Instructions, OrderRequest } from '../../../shared/market/orders.ts';
import { isOnTick, tickSize, type Price } from '../../../shared/market/price.ts';
import { profilesWith, SWITCHES, type Profile, type Switch } from '../../../shared/market/profiles.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import { defaultOffset } from '../../../shared/market/settings.ts';
import { isLitVenue, POST_VENUES, VENUE_INFO } from '../../../shared/market/venues.ts';
import { crossRejection } from '../auctions/crosses.ts';
import type { SymbolState } from '../symbol-state.ts';
import { unsupportedIn } from './unsupported.ts';
import type { Venues } from '../venues/index.ts';
import { LitBookVenue } from '../venues/lit-book-venue.ts';
import type { TradingVenue } from '../venues/trading-venue.ts';

/** Null for a request to the router. */
export function venueOf(venues: Venues, { venue }: OrderRequest): TradingVenue | null {
  return venue === 'smart' ? null : venues[venue];
}

/** The first rule that rejects a request, in the order of `order.checks`. The caller knows its hours, and often its venue. */
export function entryRejection(
  state: SymbolState,
  venues: Venues,
  request: OrderRequest,
  hoursRejection: Reason | null,
  venue = venueOf(venues, request),
): Reason | null {
  // The router tells of what its post venue's session forbids along with its hours, but those rules come last.
  const late = hoursRejection?.rule === 'session.hours' ? null : hoursRejection;
  const early =
    (needsNoSwitch(request, venue) ? null : profileRejection(state, request)) ??
    (late ? null : hoursRejection) ??
    untilRejection(state, venues, request) ??
    tickRejection('price', request.price) ??
    tickRejection('stop', request.instructions.stop ?? null);
  if (early) return early;
  const unsupported = venue?.hasTaken(request) ? null : unsupportedIn(state, venues, request);
  if (unsupported) return { rule: 'order.unsupported', ...unsupported };
  venue?.noteTaken(request);
  const word = request.instructions.notSimulated;
  if (word) return { rule: 'order.not-simulated', word };
  return (
    (request.quantity % state.boardLot === 0 ? null : oddLotRejection(state, venues, request)) ??
    intraSpreadRejection(state, request) ??
    late ??
    sessionRejection(state, venue, request) ??
    markerRejection(request)
  );
}

function markerRejection(request: OrderRequest): Reason | null {
  if (request.instructions.mgf && request.account !== 'retail') return { rule: 'tsx.mgf' };
  return request.instructions.sme && request.type === 'order' && request.side === 'short'
    ? { rule: 'order.markers' }
    : null;
}

/** What rejects a request only once it is at the book, because it depends on the quotes. */
export function bookRejection(state: SymbolState, venue: TradingVenue | null, request: OrderRequest): Reason | null {
  if (request.type === 'cross') return request.price === null ? null : crossRejection(state, request, request.price);
  if (!request.instructions.postOnly || request.instructions.stop !== undefined) return null;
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

/** The switch that takes a kind of order away again. */
const KIND_WITHDRAWN: Readonly<Partial<Record<OrderRequest['kind'], Switch>>> = {
  olbo: 'omega-2024',
  'x-cop': 'omega-2024',
  'x-moc': 'omega-2024',
};

/** Of the switches that a request needs and that are off, the first in the table of profiles. */
function missingSwitch({ switches, setup }: SymbolState, { kind, venue, instructions }: OrderRequest): Switch | null {
  const rests = venue === 'smart' ? instructions.post : venue;
  const needed: (Switch | false | undefined)[] = [
    rests && (venue !== 'smart' || POST_VENUES.includes(rests)) && VENUE_INFO[rests].needs,
    kind !== 'regular' && !(kind === 'mid-peg' && switches['lit-midpoint'] && isLitVenue(venue)) && KIND_NEEDS[kind],
    needsNewerTsx(instructions) && 'tsx-2024',
    instructions.attributed && 'omega-2024',
  ];
  if (kind === 'dark') {
    const { offset = defaultOffset(setup.settings), comp = 'sdl', maq, stm } = instructions;
    if (offset === 10) needed.push('dark-ten-percent');
    if (comp !== 'sdl' || maq !== undefined || stm !== undefined) needed.push('dark-to-dark');
  }
  const missing = needed.filter((name) => name && !switches[name]);
  return missing.length === 0 ? null : (SWITCHES.find((name) => missing.includes(name)) ?? null);
}

function needsNewerTsx({ longLife, mgf, duration }: Instructions): boolean {
  return longLife ?? mgf ?? duration === 'loc';
}

/** A regular order to a venue that the day has needs no switch but for these words. Most orders are such, and skip the search. */
function needsNoSwitch({ kind, instructions }: OrderRequest, venue: TradingVenue | null): boolean {
  return kind === 'regular' && venue?.enabled === true && !needsNewerTsx(instructions) && !instructions.attributed;
}

function profileRejection(state: SymbolState, request: OrderRequest): Reason | null {
  const needs = missingSwitch(state, request);
  const { profile } = state.setup.rules;
  const ended = KIND_WITHDRAWN[request.kind];
  const having = (name: Switch): Profile[] =>
    profilesWith(name).filter((each) => !ended || !profilesWith(ended).includes(each));
  if (needs) return { rule: 'profile.off', needs, profile, profiles: having(needs) };
  if (!ended || !state.switches[ended] || request.kind === 'regular') return null;
  return { rule: 'profile.off', needs: ended, profile, profiles: having(KIND_NEEDS[request.kind]), withdrawn: true };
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

function oddLotRejection(
  state: SymbolState,
  venues: Venues,
  { quantity, venue, kind, broker, trader }: OrderRequest,
): Reason | null {
  const { boardLot, switches, dealer } = state;
  const oddLots = venue === 'smart' ? 'dealer' : venues[venue].traits.oddLots;
  if (oddLots === 'dealer') {
    if (dealer === null)
      return venue === 'smart' && switches['omega-2013'] ? null : { rule: 'olob.no-dealer', quantity, boardLot };
    const ban = state.bans.find((each) => each.broker === broker && (each.trader === null || each.trader === trader));
    return ban ? { rule: 'surveillance.odd-lot', ...ban } : null;
  }
  const taken = oddLots === 'both' || (oddLots === 'book' && switches['omega-2013']);
  return taken && kind !== 'olbo' && kind !== 'mid-peg' ? null : { rule: 'lot.board-only', quantity, boardLot };
}

function intraSpreadRejection(state: SymbolState, { kind, account, instructions }: OrderRequest): Reason | null {
  if (kind === 'sdl') return account === 'retail' ? null : { rule: 'sdl.retail-only' };
  if (kind !== 'dark') return null;
  const { offset = defaultOffset(state.setup.settings), comp = 'sdl' } = instructions;
  return comp !== 'sdl' && offset !== 50 ? { rule: 'dark.comp' } : null;
}

/** Only the close and what follows it have such rules, and most days need not ask a venue before then. */
function sessionRejection(state: SymbolState, venue: TradingVenue | null, request: OrderRequest): Reason | null {
  const asks = state.closingPrice !== null || state.switches['tsx-2024'];
  return asks && venue ? venue.sessionRejection(request) : null;
}
