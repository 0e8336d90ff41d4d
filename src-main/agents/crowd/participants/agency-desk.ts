import type { BookSide, Instructions } from '../../../../shared/market/orders.ts';
import type { Price } from '../../../../shared/market/price.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { BELL, type Destination } from '../../../../shared/market/venues.ts';
import { opposite } from '../../../market/sides.ts';
import { FAK, Participant } from '../participant.ts';
import { keenerBy } from '../prices.ts';

/** The venues that it looks at before it leaves an order to the router. */
const LOOKS = 3;
const ROUTED = 0.05;
const ANONYMOUS_FAK: Instructions = { duration: 'fak', anonymous: true };

/** The steady flow of clients' orders that take the quote: on a venue of its choice if that has the price, or routed. */
export class AgencyDesk extends Participant<null> {
  readonly hours = this.context.tradingHours;
  protected readonly account = 'client';
  protected memory = null;

  protected pauseMs(time: Time): number {
    return this.flowPause(17_000, time);
  }

  protected turn(): void {
    const { context } = this;
    const side = context.clientSide();
    const far = side && context.farTouch(side);
    if (!side || !far) return;
    const [quantity, instructions] = [context.anySize(1, side), context.random.chance(0.25) ? ANONYMOUS_FAK : FAK];
    const venue = this.destination(side, far);
    if (venue) this.place(side, quantity, far, venue, instructions);
  }

  private destination(side: BookSide, far: Price): Destination | null {
    const { context } = this;
    for (let look = 0; look < LOOKS && !context.random.chance(ROUTED); look++) {
      const venue = context.anyVenue();
      if (!venue || context.arrivesAfter(venue, this.now, BELL.close)) continue;
      const there = context.view.best(venue, opposite(side));
      if (there !== null && keenerBy(side, far, there) >= 0) return venue;
    }
    return context.isTrading(context.spec.listing) ? 'smart' : null;
  }
}
