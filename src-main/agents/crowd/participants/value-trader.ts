import type { Instructions } from '../../../../shared/market/orders.ts';
import { MINUTE_MS, type Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { Participant, PLAIN, SESSION } from '../participant.ts';
import { shortOf } from '../prices.ts';

const ANONYMOUS: Instructions = { anonymous: true };
const LONG_LIFE: Instructions = { longLife: true };
const MOST_ORDERS = 30;
const PATIENCE_MS = 40 * MINUTE_MS;

/** Leaves patient limit orders away from the quote, which are the depth behind the makers. */
export class ValueTrader extends Participant<null> {
  readonly hours = SESSION;
  protected readonly account = 'client';
  protected memory = null;

  protected pauseMs(time: Time): number {
    // It builds its share of the book briskly when it comes in, and tends it at leisure.
    return time < Math.max(BELL.open, this.context.day.start) + MINUTE_MS / 2 ? 1_500 : this.flowPause(15_000, time);
  }

  protected turn(): void {
    const { context } = this;
    const { random, view } = context;
    this.prune(MOST_ORDERS, PATIENCE_MS);
    const side = context.anySide();
    const venue = context.anyVenue();
    if (!venue || context.arrivesAfter(venue, this.now, BELL.close)) return;
    const steps = 2 + 8 * random.size();
    const price = shortOf(side, context.priceBehind(side, steps), side === 'bid' ? view.nbbo.ask : view.nbbo.bid);
    const patient = view.traits(venue).words.includes('long-life') ? LONG_LIFE : PLAIN;
    this.place(side, context.anySize(0.5 + steps / 8), price, venue, random.chance(0.2) ? ANONYMOUS : patient);
  }
}
