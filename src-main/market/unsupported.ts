import { wordsOf, wordsTaken, type OrderWord } from '../../shared/market/order-words.ts';
import { HOME_OF, type NewCross, type NewOrder, type OrderRequest } from '../../shared/market/orders.ts';
import type { Unsupported } from '../../shared/market/reasons.ts';
import { isLitVenue, type Destination } from '../../shared/market/venues.ts';
import type { Floor } from './floor.ts';

const NOT_ON_ODD_LOTS: Partial<Record<Destination, readonly OrderWord[]>> = {
  alpha: ['show', 'pi-iceberg', 'inside-match', 'moo', 'loo', 'moc', 'post-only', 'bypass'],
  omega: ['show', 'stop', 'aon'],
};
const NOT_IN_AUCTIONS: readonly OrderWord[] = ['stop', 'post-only', 'bypass'];

/** `order.unsupported`: what the venue or the kind of order does not take. */
export function unsupportedIn(floor: Floor, request: OrderRequest): Unsupported | null {
  const venue = request.venue === 'smart' ? request.instructions.post : request.venue;
  if (venue === 'tsx' && floor.spec.listing !== 'tsx') return { cause: 'not-listed', venue };
  return request.type === 'cross' ? inCross(request) : inOrder(floor, request);
}

function inCross({ kind, venue, price, instructions }: NewCross): Unsupported | null {
  if (kind === 'regular' ? !isLitVenue(venue) : venue !== 'omega') return { cause: 'kind', kind, venue };
  if ((kind === 'regular') === (price === null))
    return { cause: price === null ? 'needs-price' : 'takes-no-price', word: kind };
  const word = wordsOf(instructions).find((each) => each !== 'anonymous' && each !== instructions.notSimulated);
  return word ? { cause: 'word', word, kind, venue } : null;
}

function inOrder(floor: Floor, order: NewOrder): Unsupported | null {
  const { kind, venue } = order;
  if (kind === 'regular' ? venue === 'intraspread' : venue !== HOME_OF[kind]) return { cause: 'kind', kind, venue };
  if (kind === 'smart-limit' && order.price === null) return { cause: 'needs-price', word: kind };
  const words = wordsOf(order.instructions);
  if (words.length === 0) return null;

  const oddLot = kind === 'regular' && order.quantity < floor.boardLot;
  for (const word of words) {
    if (oddLot && word.startsWith('opr=')) continue;
    if (!wordsTaken(kind, venue).includes(word)) return { cause: 'word', word, kind, venue };
    if (oddLot && NOT_ON_ODD_LOTS[venue]?.includes(word)) return { cause: 'odd-lot', word, venue };
  }
  const { show, post } = order.instructions;
  if (show !== undefined && show % floor.boardLot !== 0) return { cause: 'show-lots', show, boardLot: floor.boardLot };
  return post === 'intraspread' ? { cause: 'post-venue', venue: post } : inAuctionOrder(floor, order, words);
}

function inAuctionOrder(
  floor: Floor,
  { venue, price, instructions }: NewOrder,
  words: readonly OrderWord[],
): Unsupported | null {
  const { duration } = instructions;
  if (duration !== 'moo' && duration !== 'loo' && duration !== 'moc') return null;
  if (duration === 'moc' && venue !== 'smart' && venue !== floor.spec.listing)
    return { cause: 'not-listing-market', venue };
  if (duration === 'moo' && price !== null) return { cause: 'takes-no-price', word: duration };
  if (duration === 'loo' && price === null) return { cause: 'needs-price', word: duration };
  const other = words.find((word) => NOT_IN_AUCTIONS.includes(word));
  return other ? { cause: 'pair', word: duration, other } : null;
}
