import type { Booked, MarketEvent, Place } from '../../../shared/market/events.ts';
import type { Lot } from '../../../shared/market/lots.ts';

const ODD_PLACES: readonly Place[] = ['omega-odd', 'tsx-odd', 'olob', 'attached'];

/**
 * One order's events, with the `booked` ones moved to the end (board lots first) and cut to what still rests. A part
 * can be booked and then trade or be cancelled within one command, as a mixed lot's odd part is on Alpha.
 */
export function finalBookings(events: readonly MarketEvent[]): MarketEvent[] {
  const resting: Record<Lot, Booked | null> = { board: null, odd: null };
  const take = (lot: Lot, shares: number): void => {
    const part = resting[lot];
    resting[lot] = part && part.quantity > shares ? { ...part, quantity: part.quantity - shares } : null;
  };
  for (const event of events) {
    if (event.type === 'booked') resting[ODD_PLACES.includes(event.place) ? 'odd' : 'board'] = event;
    else if (event.type === 'trade') take(event.mark === 'odd' ? 'odd' : 'board', event.quantity);
    else if (event.type === 'cancelled' || event.type === 'expired')
      for (const lot of ['board', 'odd'] as const)
        if (event.left === 0 || resting[lot]?.quantity === event.quantity) resting[lot] = null;
  }
  const bookings = [resting.board, resting.odd].filter((part) => part !== null);
  return [...events.filter((event) => event.type !== 'booked'), ...bookings];
}
