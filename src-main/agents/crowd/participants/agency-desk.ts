import type { BookSide, Instructions } from '../../../../shared/market/orders.ts';
import type { Price } from '../../../../shared/market/price.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { BELL, type Destination } from '../../../../shared/market/venues.ts';
import { opposite } from '../../../market/sides.ts';
import { FAK, Participant } from '../participant.ts';
import { signOf } from '../prices.ts';

const SAME_SIDE_AGAIN = 0.65;
/** The venues that it looks at before it leaves an order to the router. */
const LOOKS = 3;
const ANONYMOUS_FAK: Instructions = { duration: 'fak', anonymous: true };

/** The steady flow of clients' orders that take the quote: on a venue of its choice if that has the price, or routed. */
export class AgencyDesk extends Participant<{ side: BookSide | null }> {
  readonly hours = { from: BELL.earlyOpen, to: BELL.end };
  protected readonly account = 'client';
  protected memory: { side: BookSide | null } = { side: null };

  protected pauseMs(time: Time): number {
    return this.flowPause(9_000, time, 90_000);
  }

  protected turn(): void {
    const { pit, memory } = this;
    const { random } = pit;
    const previous = memory.side ?? pit.anySide();
    const side = (memory.side = random.chance(SAME_SIDE_AGAIN) ? previous : opposite(previous));
    const far = pit.farTouch(side);
    const venue = far === null ? null : this.destination(side, far);
    if (venue) this.place(side, pit.anySize(1), far, venue, random.chance(0.25) ? ANONYMOUS_FAK : FAK);
  }

  private destination(side: BookSide, far: Price): Destination | null {
    const { pit } = this;
    for (let look = 0; look < LOOKS; look++) {
      const venue = pit.anyVenue();
      if (!venue || pit.arrivesAfter(venue, this.now, BELL.close)) continue;
      const there = pit.view.best(venue, opposite(side));
      if (there !== null && signOf(side) * (far - there) >= 0) return venue;
    }
    return pit.isTrading(pit.spec.listing) ? 'smart' : null;
  }
}
