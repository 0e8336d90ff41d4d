import type { BookSide } from '../../../../shared/market/orders.ts';
import { MINUTE_MS, type Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { FAK, isLive, Participant, SESSION, type OwnOrder } from '../participant.ts';
import { shortOf, signOf } from '../prices.ts';

interface Memory {
  /** The position that it is working towards, and when it gives up. */
  target: number;
  deadline: Time;
}

/** Works one large order after another: an iceberg that follows the quote, dark slices, and the odd sweep. */
export class Institution extends Participant<Memory> {
  readonly hours = SESSION;
  protected readonly account = 'client';
  protected memory: Memory = { target: 0, deadline: 0 };

  protected pauseMs(time: Time): number {
    return this.flowPause(10_000, time, 60_000);
  }

  protected turn(): void {
    const { pit, memory, now } = this;
    const { random } = pit;
    if (now >= memory.deadline) {
      this.cancelAll();
      memory.target = this.position + signOf(pit.anySide()) * pit.anySize(15 + 60 * pit.character.pace);
      memory.deadline = now + random.integer(8, 30) * MINUTE_MS;
      return;
    }
    const wanted = memory.target - this.position;
    const side = wanted > 0 ? 'bid' : 'ask';
    const working = this.orders.reduce((sum, order) => sum + order.left, 0);
    const spare = Math.abs(wanted) - working;
    const iceberg = this.orders.find(isLive);
    if (iceberg) this.follow(iceberg);
    if (spare < pit.view.boardLot) return;
    if (iceberg) this.take(side, Math.min(spare, pit.anySize(2)));
    else this.postIceberg(side, Math.min(spare, 8 * pit.character.clip));
  }

  private postIceberg(side: BookSide, quantity: number): void {
    const { pit } = this;
    const venue = pit.anyVenue();
    if (!venue || venue === 'alpha-x' || pit.arrivesAfter(venue, this.now, BELL.close)) return;
    const price = shortOf(side, pit.priceBehind(side, 0.5), pit.farTouch(side));
    this.place(side, quantity, price, venue, { show: pit.character.clip, anonymous: true });
  }

  private follow(iceberg: OwnOrder): void {
    const { pit } = this;
    const { side, price, venue } = iceberg;
    const wanted = shortOf(side, pit.priceBehind(side, 0.5), pit.farTouch(side));
    if (price === null || signOf(side) * (wanted - price) < 2 * pit.consensus.stride) return;
    if (venue !== 'smart' && pit.isTrading(venue)) this.reprice(iceberg, wanted);
    else this.cancel(iceberg);
  }

  private take(side: BookSide, quantity: number): void {
    const { pit } = this;
    const far = pit.farTouch(side);
    if (far === null) return;
    if (pit.random.chance(0.3)) {
      if (pit.isTrading(pit.spec.listing)) this.place(side, quantity, far, 'smart', FAK);
    } else if (pit.isTrading('alpha-drk') && !pit.arrivesAfter('alpha-drk', this.now, BELL.close))
      this.place(side, quantity, far, 'alpha-drk', FAK);
  }
}
