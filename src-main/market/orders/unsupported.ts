import { wordsOf, wordsOn, type OrderWord } from '../../../shared/market/order-words.ts';
import { isOnClose, isOnOpen, type NewCross, type NewOrder, type OrderRequest } from '../../../shared/market/orders.ts';
import type { Unsupported } from '../../../shared/market/reasons.ts';
import type { VenueRow } from '../../../shared/market/venue-table.ts';
import { POST_VENUES } from '../../../shared/market/venues.ts';
import type { SymbolState } from '../symbol-state.ts';
import type { Venues } from '../venues/index.ts';

const NOT_IN_AUCTIONS: readonly OrderWord[] = ['stop', 'post-only', 'bypass'];

/** `order.unsupported`: what the venue or the kind of order does not take. */
export function unsupportedIn(state: SymbolState, venues: Venues, request: OrderRequest): Unsupported | null {
  const venue = request.venue === 'smart' ? request.instructions.post : request.venue;
  const traits = venue && venues[venue].traits;
  if (venue && traits?.ownListingsOnly && state.spec.listing !== venue) return { cause: 'not-listed', venue };
  const unsupported =
    request.type === 'cross'
      ? inCross(venues[request.venue].traits, request)
      : inOrder(state, request.venue === 'smart' ? undefined : traits, request);
  const { attributed, anonymous } = request.instructions;
  return unsupported ?? (attributed && anonymous ? { cause: 'pair', word: 'attributed', other: 'anonymous' } : null);
}

function inCross(traits: VenueRow, { kind, venue, price, instructions }: NewCross): Unsupported | null {
  if (!traits.lit || !traits.kinds.includes(kind)) return { cause: 'kind', kind, venue };
  if ((kind === 'regular') === (price === null))
    return { cause: price === null ? 'needs-price' : 'takes-no-price', word: kind };
  const word = wordsOf(instructions).find(
    (each) => !wordsOn('cross', traits).includes(each) && each !== instructions.notSimulated,
  );
  return word ? { cause: 'word', word, kind, venue } : null;
}

/** The router has no traits. */
function inOrder(state: SymbolState, traits: VenueRow | undefined, order: NewOrder): Unsupported | null {
  const { kind, venue } = order;
  if (traits ? !traits.kinds.includes(kind) : kind !== 'regular') return { cause: 'kind', kind, venue };
  if (kind === 'smart-limit' && order.price === null) return { cause: 'needs-price', word: kind };
  const words = wordsOf(order.instructions);
  if (words.length === 0) return null;

  const oddLot = kind === 'regular' && order.quantity < state.boardLot;
  const taken = wordsOn(kind, traits);
  for (const word of words) {
    if (oddLot && word.startsWith('opr=')) continue;
    if (!taken.includes(word)) return { cause: 'word', word, kind, venue };
    if (oddLot && traits?.notOnOddLots.includes(word)) return { cause: 'odd-lot', word, venue };
  }
  const { show, post } = order.instructions;
  if (show !== undefined && show % state.boardLot !== 0) return { cause: 'show-lots', show, boardLot: state.boardLot };
  return post && !POST_VENUES.includes(post)
    ? { cause: 'post-venue', venue: post }
    : inAuctionOrder(state, order, words);
}

function inAuctionOrder(
  state: SymbolState,
  { venue, price, instructions }: NewOrder,
  words: readonly OrderWord[],
): Unsupported | null {
  const { duration } = instructions;
  const brief = duration === 'gtc' ? words.find((word) => word === 'until' || word === 'bypass') : undefined;
  if (brief) return { cause: 'pair', word: 'gtc', other: brief };
  if (!isOnOpen(duration) && !isOnClose(duration)) return null;
  if (isOnClose(duration) && venue !== 'smart' && venue !== state.spec.listing)
    return { cause: 'not-listing-market', venue };
  if (duration === 'moo' && price !== null) return { cause: 'takes-no-price', word: duration };
  if ((duration === 'loo' || duration === 'loc') && price === null) return { cause: 'needs-price', word: duration };
  const other = words.find((word) => NOT_IN_AUCTIONS.includes(word));
  return other ? { cause: 'pair', word: duration, other } : null;
}
