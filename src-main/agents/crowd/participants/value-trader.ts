import type { BookSide } from '../../../../shared/market/orders.ts';
import { MINUTE_MS, type Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { FAK, Participant, PLAIN, SESSION } from '../participant.ts';
import { behind, shortOf, signOf } from '../prices.ts';

const MOST_ORDERS = 30;
const PATIENCE_MS = 40 * MINUTE_MS;

/**
 * Has its own opinion of what the symbol is worth. It takes a price that is well on the wrong side of that opinion, and
 * otherwise leaves patient limit orders, which are the depth behind the makers.
 */
export class ValueTrader extends Participant<{ biasStrides: number }> {
  readonly hours = SESSION;
  protected readonly account = 'client';
  protected memory = { biasStrides: 0 };

  protected pauseMs(time: Time): number {
    // It builds its share of the book briskly, and tends it at leisure.
    return this.orders.length < MOST_ORDERS / 3 ? 1_500 : this.flowPause(9_000, time);
  }

  protected turn(): void {
    const { pit, memory } = this;
    const { random, consensus } = pit;
    memory.biasStrides = 0.95 * memory.biasStrides + 0.4 * random.bell();
    const worth = consensus.value + memory.biasStrides * consensus.stride;
    const side = pit.anySide();
    const far = pit.farTouch(side);
    this.prune(MOST_ORDERS, PATIENCE_MS);
    if (far !== null && signOf(side) * (worth - far) > consensus.stride && pit.isTrading(pit.spec.listing))
      this.place(side, pit.anySize(1.5), far, 'smart', FAK);
    else this.rest(side, worth);
  }

  private rest(side: BookSide, worth: number): void {
    const { pit } = this;
    const { random, consensus, view } = pit;
    const venue = pit.anyVenue();
    if (!venue || pit.arrivesAfter(venue, this.now, BELL.close)) return;
    const strides = 1 + 7 * random.size();
    const wanted = shortOf(side, behind(side, worth, strides * consensus.stride), pit.priceBehind(side, -0.5));
    const price = shortOf(side, wanted, side === 'bid' ? view.nbbo.ask : view.nbbo.bid);
    this.place(side, pit.anySize(1 + strides / 5), price, venue, random.chance(0.2) ? { anonymous: true } : PLAIN);
  }
}
