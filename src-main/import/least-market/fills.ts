import type { FillExpectation } from '../../../shared/language/expectations.ts';
import { SAME_TIME_MS } from '../../../shared/market/client-record.ts';
import { bookSideOf, isOnClose, type NewOrder, type OrderStatus } from '../../../shared/market/orders.ts';
import { isOnTick, type Price } from '../../../shared/market/price.ts';
import { SECOND_MS, within, type Time } from '../../../shared/market/time.ts';
import {
  BELL,
  DEFAULT_LISTING,
  HOME_OF,
  isListingMarket,
  LIT_VENUES,
  POST_VENUES,
  type Venue,
} from '../../../shared/market/venues.ts';
import { reaches } from '../../market/sides.ts';
import { fillIn, idIn, type Entry } from '../entry.ts';
import type { ImportRules } from '../rules.ts';

/** A fill in the record, and how the order must have come by it. */
export interface Fill extends FillExpectation {
  readonly time: Time;
  /** `taken` from an order that was there when `request` came, `given` to one that came later, or in an auction. */
  readonly how: 'taken' | 'given' | 'auction';
  /** The order's latest entry or amendment. */
  readonly request: Entry;
  readonly limit: Price | null;
}

/** One of the client's orders, as the record has it. */
export interface Recorded {
  order: NewOrder;
  readonly entry: Entry;
  readonly fills: Fill[];
  end: OrderStatus | null;
}

const CONTINUOUS = { from: BELL.open, to: BELL.close };

/** Where an order's board lots rest. */
export function homeOf({ venue, instructions }: NewOrder): Venue {
  return venue === 'smart' ? (instructions.post ?? DEFAULT_LISTING) : venue;
}

function howFilled(
  { order, entry: first }: Recorded,
  { time, price, request, limit, venue }: Fill,
  rules: ImportRules,
): Fill['how'] {
  const { duration, postOnly, bypass, stop } = order.instructions;
  const home = order.venue === 'smart' && venue ? venue : homeOf(order);
  const { auctions, extendedHours } = rules.traits(home);
  const opening = first.time < BELL.open && within(time, { from: BELL.open, to: BELL.open + SAME_TIME_MS });
  const closing =
    request.time < BELL.close &&
    time >= BELL.close &&
    home === DEFAULT_LISTING &&
    !(extendedHours && within(time, extendedHours));
  if (auctions && stop === undefined && (opening || closing || isOnClose(duration))) return 'auction';
  if (postOnly || stop !== undefined || (request.time < BELL.open && time >= BELL.open)) return 'given';
  const immediate = order.kind === 'sdl' || bypass === true || ['fak', 'fok', 'aon'].includes(duration ?? '');
  if (immediate || (limit === null && order.kind === 'regular')) return 'taken';
  // Only an incoming order gets a better price than its limit.
  const wait = price === limit || order.kind !== 'regular' ? SECOND_MS : SAME_TIME_MS;
  return time - request.time <= wait ? 'taken' : 'given';
}

type Terms = Pick<Fill, 'request' | 'limit'>;

/** An order's terms, and the request that a fill may have crossed with on the wire. */
interface OrderChanges {
  terms: Terms;
  change: { readonly time: Time; readonly before: Terms; ends: boolean } | null;
}

function fillOf(
  expected: FillExpectation,
  time: Time,
  recorded: Recorded,
  { terms, change }: OrderChanges,
  rules: ImportRules,
): Fill {
  const stale = !reaches(bookSideOf(recorded.order.side), terms.limit, expected.price);
  const crossed = change && time - change.time <= SAME_TIME_MS && (change.ends || stale);
  const fill: Fill = crossed
    ? { ...expected, ...change.before, time: change.time, how: 'given' }
    : { ...expected, ...terms, time, how: 'given' };
  return { ...fill, how: howFilled(recorded, fill, rules) };
}

/** The client's orders in one symbol's entries, which are in order of time. */
export function recordedOrders(entries: readonly Entry[], rules: ImportRules): Map<string, Recorded> {
  const orders = new Map<string, Recorded>();
  const changesOf = new Map<string, OrderChanges>();
  let changed: OrderChanges | undefined;
  for (const entry of entries) {
    const { command, expectation, time } = entry;
    const id = idIn(entry) ?? '';
    const [recorded, changes, expected] = [orders.get(id), changesOf.get(id), fillIn(entry)];
    if (command?.type === 'order') {
      orders.set(id, { order: command, entry, fills: [], end: null });
      changesOf.set(id, { terms: { request: entry, limit: command.price }, change: null });
    } else if (changes && (command?.type === 'amend' || command?.type === 'cancel')) {
      changed = changes;
      if (changes.change?.ends && time - changes.change.time <= SAME_TIME_MS) continue;
      changes.change = { time, before: changes.terms, ends: command.type === 'cancel' };
      if (command.type === 'amend' && command.price !== undefined && command.price !== changes.terms.limit)
        changes.terms = { request: entry, limit: command.price };
    } else if (expectation?.what === 'refused' && changed?.change) {
      changed.terms = changed.change.before;
      changed.change.ends = true;
    } else if (expected && recorded && changes) recorded.fills.push(fillOf(expected, time, recorded, changes, rules));
    else if (expectation?.what === 'order' && recorded) recorded.end = expectation.status;
  }
  return orders;
}

/** Where the broker's router must have left an order for its fills to happen, if not on the listing market. */
export function restingVenueOf({ order, fills }: Recorded, boardLot: number, rules: ImportRules): Venue | null {
  if (order.venue !== 'smart' || order.instructions.post !== undefined || order.quantity < boardLot) return null;
  const venues = fills.map(({ how, venue, price, time }): Venue | null => {
    if (!isOnTick(price))
      return order.price && fills.every((fill) => !isOnTick(fill.price)) ? HOME_OF['mid-peg'] : null;
    if (how === 'auction') return venue;
    const open = LIT_VENUES.find((each) => !isListingMarket(each) && within(time, rules.traits(each).hours));
    if (!within(time, CONTINUOUS)) return venue ?? open ?? null;
    return venue && (how === 'given' || !rules.traits(venue).protected) ? venue : null;
  });
  const venue = venues.find((each) => each !== null && POST_VENUES.includes(each) && rules.has(each)) ?? null;
  return venue === DEFAULT_LISTING ? null : venue;
}
